//! The state of writing one of a script's files as a Java class: scopes, types and places.

use super::code::{self, Code};
use super::comments::Comments;
use super::names::first_free;
use super::project::Project;
use super::{helpers, layout};
use crate::compiler::api;
use crate::compiler::source::{FileId, SourceFile, Span};
use crate::compiler::typed::*;

/// More than this many, and naming what may have been null is no help.
const SUSPECTS_NAMED: usize = 3;

#[derive(Clone)]
pub struct Variable {
    /// Absent for one that the exporter adds.
    pub id: Option<LocalId>,
    pub name: String,
    pub is_in_cell: bool,
}

/// What an error report says of one statement.
#[derive(Default)]
struct Origin {
    function: String,
    /// What it uses that may be null, as the script has it.
    suspects: Vec<String>,
}

pub struct Writer<'a> {
    pub project: &'a Project<'a>,
    pub program: &'a Program,
    pub file: FileId,
    source: &'a SourceFile,
    pub comments: Comments<'a>,
    pub class: Option<ClassId>,
    /// The script's name for the function being written.
    pub function: String,
    /// In the initialiser of a field, Java forbids naming a later field without a prefix.
    pub is_in_initialiser: bool,
    pub variables: Vec<Variable>,
    /// The script's and Java's names of the labels around here.
    pub labels: Vec<(String, String)>,
    /// Declarations that must come before the statement being written.
    pub temporaries: String,
    temporary_count: usize,
    origin: usize,
    origins: Vec<Origin>,
    places: Vec<(u32, usize)>,
}

impl<'a> Writer<'a> {
    pub fn new(project: &'a Project<'a>, file: FileId) -> Writer<'a> {
        let source = project.sources.file(file);
        Writer {
            project,
            program: project.program,
            file,
            source,
            comments: Comments::of(&source.text),
            class: None,
            function: String::new(),
            is_in_initialiser: false,
            variables: Vec::new(),
            labels: Vec::new(),
            temporaries: String::new(),
            temporary_count: 0,
            origin: 0,
            origins: vec![Origin::default()],
            places: Vec::new(),
        }
    }

    pub fn source_text(&self) -> &'a str {
        &self.source.text
    }

    /// Marks the first line of a statement.
    pub fn begin_statement(&mut self, offset: u32) -> String {
        self.origin = self.origins.len();
        self.origins.push(Origin {
            function: self.function.clone(),
            suspects: Vec::new(),
        });
        self.place(offset)
    }

    /// Marks a further line of the current statement.
    pub fn place(&mut self, offset: u32) -> String {
        self.places.push((offset, self.origin));
        layout::place(self.places.len() - 1)
    }

    /// The columns of `ScriptError`'s table that follow the line of Java.
    pub fn describe_place(&self, number: usize, file_name: &str) -> String {
        let (offset, origin) = self.places[number];
        let (position, Origin { function, suspects }) =
            (self.source.position(offset), &self.origins[origin]);
        let suspects = if suspects.len() > SUSPECTS_NAMED {
            String::new()
        } else {
            suspects.join(" or ")
        };
        format!(
            "{file_name}:{}:{}\t{function}\t{suspects}",
            position.line, position.column
        )
    }

    /// Notes that the current statement fails if this value is null.
    pub fn suspect(&mut self, value: &Expr) {
        use ExprKind::*;
        let is_this = matches!(value.kind, Local(id) if self.program[id].name == "this");
        let is_new = matches!(
            value.kind,
            New(..) | NewArray(_) | ArrayLiteral(_) | Concat(_) | EnumConstant(..)
        );
        if value.ty.is_nullable() && value.constant.is_none() && !is_this && !is_new {
            let words: Vec<&str> = self
                .project
                .sources
                .text(value.span)
                .split_whitespace()
                .take(40)
                .collect();
            let text = words.join(" ");
            let name = if text.len() > 60 {
                "a value here".to_owned()
            } else {
                format!("`{text}`")
            };
            let suspects = &mut self.origins[self.origin].suspects;
            if suspects.len() <= SUSPECTS_NAMED && !suspects.contains(&name) {
                suspects.push(name);
            }
        }
    }

    /// What goes between two parts of an expression: a line break where the script has one.
    pub fn gap(&mut self, after: u32, next: Span, otherwise: &str) -> String {
        if self.source.line_of(after) >= self.source.line_of(next.start) {
            return otherwise.to_owned();
        }
        let trailing = self.comments.after(after);
        let between = self.comments.lines_in(after as usize..next.start as usize);
        let between: String = between
            .lines()
            .map(|line| format!("{}{line}\n", layout::CONTINUED))
            .collect();
        format!(
            "{trailing}\n{between}{}{}",
            layout::CONTINUED,
            self.place(next.start)
        )
    }

    /// Brings a variable into scope, and gives its name.
    pub fn declare(&mut self, id: LocalId, is_in_cell: bool) -> String {
        let wanted = self.project.names.variable(&self.program[id].name);
        let name = first_free(wanted, |name| !self.has_variable(name));
        self.variables.push(Variable {
            id: Some(id),
            name: name.clone(),
            is_in_cell,
        });
        name
    }

    /// Brings a variable of the exporter's own into scope.
    pub fn invent(&mut self, stem: &str) -> String {
        let numbered = (2..).map(|number| format!("{stem}{number}"));
        let mut names = std::iter::once(stem.to_owned())
            .chain(numbered)
            .map(|name| self.project.names.invented(&name));
        let name = names
            .find(|name| !self.has_variable(name))
            .unwrap_or_default();
        self.variables.push(Variable {
            id: None,
            name: name.clone(),
            is_in_cell: false,
        });
        name
    }

    /// Declares a variable before the current statement. It is numbered, to clash with none inside the statement.
    pub fn temporary(&mut self, stem: &str, ty: &Type) -> String {
        self.temporary_count += 1;
        let name = self
            .project
            .names
            .invented(&format!("{stem}{}", self.temporary_count));
        self.temporaries += &format!("{} {name};\n", self.type_name(ty));
        name
    }

    pub fn has_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable.name == name)
    }

    pub fn scoped<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        let (count, origin) = (self.variables.len(), self.origin);
        let outer_temporaries = std::mem::take(&mut self.temporaries);
        let written = write(self);
        self.variables.truncate(count);
        (self.temporaries, self.origin) = (outer_temporaries, origin);
        written
    }

    pub fn type_name(&self, ty: &Type) -> String {
        self.project.type_name(ty, Some(self.file))
    }

    /// The type that holds a shared variable. Java has no arrays of generic types.
    pub fn cell_type(&self, ty: &Type) -> String {
        if is_generic(ty) {
            format!("Cell<{}>", self.type_name(ty))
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
}

impl Project<'_> {
    /// As the class of the file `from` writes it.
    pub fn type_name(&self, ty: &Type, from: Option<FileId>) -> String {
        let nested = |name: &str, file: FileId| match from == Some(file) {
            true => name.to_owned(),
            false => format!("{}.{name}", self.names.module(file)),
        };
        let name = match ty {
            Type::Array(element) => return format!("{}[]", self.type_name(element, from)),
            Type::Class(id) => nested(self.names.class(*id), self.program[*id].span.file),
            Type::Enum(id) => nested(self.names.enumeration(*id), self.program[*id].span.file),
            Type::List(element) => format!("{}List", helpers::kind(element)),
            Type::Map(key, value) => format!("{}{}Map", helpers::kind(key), helpers::kind(value)),
            Type::Func(func) => helpers::function_name(&func.params, &func.result),
            Type::Host(id) => api::table()
                .host_type(*id)
                .java
                .rsplit('.')
                .next()
                .unwrap_or_default()
                .to_owned(),
            Type::String | Type::Text => "String".to_owned(),
            Type::Vec => "Vec".to_owned(),
            Type::Rect => "Rect".to_owned(),
            _ => ty.builtin_name(),
        };
        name + &helpers::type_arguments(
            type_arguments(ty)
                .into_iter()
                .map(|inner| self.type_name(inner, from)),
        )
    }

    /// Without its type arguments.
    pub fn raw_type_name(&self, ty: &Type, from: Option<FileId>) -> String {
        match ty {
            Type::Array(element) => format!("{}[]", self.raw_type_name(element, from)),
            _ => self
                .type_name(ty, from)
                .split('<')
                .next()
                .unwrap_or_default()
                .to_owned(),
        }
    }
}

/// The types directly inside a collection or function type.
pub fn parts(ty: &Type) -> Vec<&Type> {
    match ty {
        Type::Array(element) | Type::List(element) => vec![element],
        Type::Map(key, value) => vec![key, value],
        Type::Func(func) => func.params.iter().chain([&func.result]).collect(),
        _ => Vec::new(),
    }
}

fn type_arguments(ty: &Type) -> Vec<&Type> {
    parts(ty)
        .into_iter()
        .filter(|part| helpers::kind(part) == "Object")
        .collect()
}

pub fn is_generic(ty: &Type) -> bool {
    !type_arguments(innermost(ty)).is_empty()
}

/// The type of an array's last dimension's elements.
pub fn innermost(ty: &Type) -> &Type {
    if let Type::Array(element) = ty {
        innermost(element)
    } else {
        ty
    }
}

/// Java would start these as null.
pub fn is_value_object(ty: &Type) -> bool {
    matches!(ty, Type::Vec | Type::Rect)
}

pub fn zero(ty: &Type) -> Code {
    match ty {
        Type::Boolean => Code::atom("false"),
        Type::Char => code::literal(&Constant::Char(0)),
        Type::Vec => Code::atom("Vec.ZERO"),
        Type::Rect => Code::atom("Rect.ZERO"),
        _ if ty.is_numeric() => Code::atom("0"),
        _ => Code::atom("null"),
    }
}
