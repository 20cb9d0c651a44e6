//! The Java type, and the zero value, of each of a script's types.

use super::code::{self, Code};
use super::helpers::{Fixed, Helper, TypeKind};
use super::imports::{self, JavaClass};
use super::project::Project;
use super::writer::Writer;
use crate::compiler::api;
use crate::compiler::source::FileId;
use crate::compiler::typed::*;

impl Project<'_> {
    /// Returns a type as the class for the file `from` writes it, or as any other class does.
    pub fn type_name(&self, ty: &Type, from: Option<FileId>) -> String {
        if let Type::Array(element) = ty {
            return format!("{}[]", self.type_name(element, from));
        }
        let arguments = type_arguments(ty)
            .into_iter()
            .map(|argument| self.type_name(argument, from));
        self.raw_type_name(ty, from) + &code::angle_brackets(arguments)
    }

    /// Returns a type without its type arguments.
    pub fn raw_type_name(&self, ty: &Type, from: Option<FileId>) -> String {
        let nested = |name: &str, file: FileId| {
            if from == Some(file) {
                name.to_owned()
            } else {
                format!("{}.{name}", self.names.module(file))
            }
        };
        match ty {
            Type::Array(element) => format!("{}[]", self.raw_type_name(element, from)),
            Type::Class(id) if let Some(jdk_name) = &self.program[*id].jdk_name => jdk_name.clone(),
            Type::Class(id) => nested(self.names.class(*id), self.program[*id].span.file),
            Type::Enum(id) => nested(self.names.enumeration(*id), self.program[*id].span.file),
            Type::List(element) => self.import(Helper::List(TypeKind::of(element))),
            Type::Map(key, value) => {
                self.import(Helper::Map(TypeKind::of(key), TypeKind::of(value)))
            }
            Type::Func(func) => self.import(Helper::function(&func.params, &func.result)),
            Type::Host(id) => self.import(JavaClass::Library(api::table().host_type(*id).java)),
            Type::Vec => self.import(Fixed::Vec),
            Type::Rect => self.import(Fixed::Rect),
            Type::Color => self.import(imports::COLOR),
            Type::String | Type::Text => "String".to_owned(),
            _ => ty.builtin_name(),
        }
    }
}

impl Writer<'_> {
    pub fn type_name(&self, ty: &Type) -> String {
        self.project.type_name(ty, Some(self.file))
    }

    pub fn raw_type_name(&self, ty: &Type) -> String {
        self.project.raw_type_name(ty, Some(self.file))
    }

    pub fn boxed_name(&self, ty: &Type) -> String {
        if ty.is_primitive() {
            self.java_lang(TypeKind::of(ty).boxed_name())
        } else {
            self.raw_type_name(ty)
        }
    }

    /// Names a class of `java.lang`. In a subclass of `Point2D`, `Double` alone would be another.
    pub fn java_lang(&self, name: &str) -> String {
        let is_hidden = matches!(name, "Double" | "Float")
            && self
                .class
                .is_some_and(|class| self.project.extends_jdk(class));
        if is_hidden {
            format!("java.lang.{name}")
        } else {
            name.to_owned()
        }
    }

    /// Tells whether Java makes a conversion without a cast.
    pub fn widens(&self, from: &Type, to: &Type) -> bool {
        const RISING: [Type; 6] = [
            Type::Byte,
            Type::Short,
            Type::Int,
            Type::Long,
            Type::Float,
            Type::Double,
        ];
        let rank = |ty: &Type| RISING.iter().position(|it| it == ty);
        match (from, to) {
            _ if from == to => true,
            (Type::Null, _) | (_, Type::Object | Type::Text) => true,
            (Type::Char, _) => rank(to) > rank(&Type::Short),
            (Type::Class(class), Type::Class(ancestor)) => {
                self.program.is_subclass(*class, *ancestor)
            }
            (Type::Host(host), Type::Host(ancestor)) => {
                api::table().lineage(*host).any(|up| up.id == *ancestor)
            }
            (Type::Array(from), Type::Array(to)) => !from.is_primitive() && self.widens(from, to),
            _ => from.is_numeric() && rank(to) > rank(from),
        }
    }

    /// Returns the type of the cell that holds a variable which changes and which a lambda
    /// captures. It is an array of one element, except that Java has no arrays of generic types.
    pub fn cell_type(&self, ty: &Type) -> String {
        if is_generic(ty) {
            format!("{}<{}>", self.class(Fixed::Cell), self.type_name(ty))
        } else {
            format!("{}[]", self.type_name(ty))
        }
    }

    pub fn new_cell(&self, ty: &Type, value: &str) -> String {
        let cell = self.cell_type(ty);
        if is_generic(ty) {
            format!("new {cell}({value})")
        } else {
            format!("new {cell} {{{value}}}")
        }
    }

    pub fn zero(&self, ty: &Type) -> Code {
        match ty {
            Type::Boolean => Code::atom("false"),
            Type::Char => code::literal(&Constant::Char(0)),
            _ if is_value_object(ty) => Code::atom(self.type_name(ty)).field("ZERO"),
            _ if ty.is_numeric() => Code::atom("0"),
            _ => Code::atom("null"),
        }
    }
}

/// Returns the types directly inside an array, collection or function type.
pub fn components(ty: &Type) -> Vec<&Type> {
    match ty {
        Type::Array(element) | Type::List(element) => vec![element],
        Type::Map(key, value) => vec![key, value],
        Type::Func(func) => func.params.iter().chain([&func.result]).collect(),
        _ => Vec::new(),
    }
}

/// A primitive component is part of the helper's name, and only the others are type arguments.
fn type_arguments(ty: &Type) -> Vec<&Type> {
    components(ty)
        .into_iter()
        .filter(|component| TypeKind::of(component) == TypeKind::Object)
        .collect()
}

pub fn is_generic(ty: &Type) -> bool {
    !type_arguments(innermost(ty)).is_empty()
}

/// Returns the type that is left when all of an array's dimensions are taken away.
pub fn innermost(ty: &Type) -> &Type {
    match ty {
        Type::Array(element) => innermost(element),
        _ => ty,
    }
}

/// Tells whether a type is never null in a script, although it is a class in Java.
pub fn is_value_object(ty: &Type) -> bool {
    matches!(ty, Type::Vec | Type::Rect)
}
