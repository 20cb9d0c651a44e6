//! Finds the type that a simple or a qualified name means where the checker is.

use super::generics::Substitution;
use super::{Checker, library};
use crate::compiler::api::{self, RobotKind};
use crate::compiler::index::Symbol;
use crate::compiler::source::FileId;
use crate::compiler::syntax::ast::{JavaImport, Name};
use crate::compiler::typed::{ClassId, Type};

/// These package names may stand before a built-in name, as in `java.awt.Color`.
pub(super) const JAVA_ROOTS: [&str; 3] = ["java", "javax", "robocode"];

/// Library code writes this before one of the API table's types that a class of its own hides.
const BUILTIN_PACKAGE: &str = "builtin";

/// Returns the primitive type that a class such as `Integer` boxes.
pub(super) fn primitive_boxed_by(name: &str) -> Option<Type> {
    let mut primitives = Type::PRIMITIVES.into_iter();
    primitives.find(|primitive| primitive.box_name() == Some(name))
}

fn find<'t>(types: &'t [(&str, Type)], name: &str) -> Option<&'t Type> {
    let found = types.iter().rev().find(|(other, _)| *other == name);
    found.map(|(_, ty)| ty)
}

fn host_type(name: &str) -> Option<Type> {
    // Robocode paints only on a `Graphics2D`.
    let name = if name == "Graphics" {
        "Graphics2D"
    } else {
        name
    };
    let host = api::table().host_type_named(name)?;
    Some(Type::Host(host.id))
}

/// Splits a path where its package ends, by Java's convention that only a class has a capital.
fn split_package(parts: &[Name]) -> (String, &[Name]) {
    let is_package = |part: &&Name| part.text.starts_with(char::is_lowercase);
    let length = parts.iter().take_while(is_package).count();
    let (package, rest) = parts.split_at(length.min(parts.len().saturating_sub(1)));
    let package: Vec<&str> = package.iter().map(|part| part.text.as_str()).collect();
    (package.join("."), rest)
}

impl<'a> Checker<'a> {
    /// Looks a simple name up among the types that the script declares, nearest first.
    pub(super) fn own_type(&mut self, name: &Name) -> Option<Type> {
        let text = name.text.as_str();
        if let Some(ty) = find(&self.context.types, text) {
            return Some(self.referred_to(name, ty.clone()));
        }
        let classes: Vec<ClassId> = self.self_and_outers(self.context.class).collect();
        for class in classes {
            let found = find(&self.class_info(class).own_parameters, text)
                .cloned()
                .or_else(|| self.nested_type(class, name))
                .or_else(|| find(&self.class_info(class).local_types, text).cloned());
            if let Some(ty) = found {
                return Some(self.referred_to(name, ty));
            }
        }
        self.declared_type(name.span.file, name)
    }

    /// Looks up a class or enum that `file` declares at its top level.
    pub(super) fn declared_type(&mut self, file: FileId, name: &Name) -> Option<Type> {
        let ty = self.names_of(file).types.get(name.text.as_str())?.clone();
        let (is_private, span) = match ty {
            Type::Class(id) => (self.program[id].is_private, self.program[id].span),
            Type::Enum(id) => (self.program[id].is_private, self.program[id].span),
            _ => return Some(ty),
        };
        if span.file == file {
            self.check_access(name, is_private, None, span);
        }
        Some(self.referred_to(name, ty))
    }

    /// Looks up a class or enum that is declared in `class` or in one of its ancestors.
    pub(super) fn nested_type(&mut self, class: ClassId, name: &Name) -> Option<Type> {
        self.link(class);
        let in_library = self.is_library(name.span.file);
        self.self_and_ancestors(class).find_map(|owner| {
            let types = &self.class_names[owner.0 as usize].types;
            let ty = types.get(name.text.as_str())?;
            let tree = ty.class().and_then(|it| self.class_info(it).tree);
            let is_hidden = tree.is_some_and(|tree| {
                (tree.modifiers.is_private && owner != class)
                    || (!in_library && self.declared.internal.contains(&tree.name.span))
            });
            (!is_hidden).then(|| ty.clone())
        })
    }

    pub(super) fn referred_to(&mut self, name: &Name, ty: Type) -> Type {
        match ty {
            Type::Class(id) => self.record_reference(name.span, Symbol::Class(id)),
            Type::Enum(id) => self.record_reference(name.span, Symbol::Enum(id)),
            Type::Host(id) => self.record_reference(name.span, Symbol::HostType(id)),
            _ => {}
        }
        ty
    }

    pub(super) fn java_imports(&self, file: FileId) -> &'a [JavaImport] {
        &self.units[&file].tree.java_imports
    }

    /// Returns the import that names this very class.
    pub(super) fn import_of(&self, name: &Name) -> Option<&'a JavaImport> {
        self.java_imports(name.span.file).iter().find(|import| {
            let last = import.path.parts.last();
            !import.is_wildcard && !import.is_static && last.is_some_and(|it| it.text == name.text)
        })
    }

    /// Looks a simple name up among the imported, built-in and library types. With
    /// `wants_class`, a library class comes before a type of the API table.
    pub(super) fn standard_type(&mut self, name: &Name, wants_class: bool) -> Option<Type> {
        let found = match self.import_of(name) {
            Some(import) => {
                self.unrecorded(|it| it.qualified_type(&import.path.parts, wants_class))
            }
            None => self
                .imported_member_type(name)
                .or_else(|| self.builtin_type(name, None, wants_class)),
        };
        Some(self.referred_to(name, found?))
    }

    /// Finds a nested class that an import such as `java.util.Map.*` brings in.
    fn imported_member_type(&mut self, name: &Name) -> Option<Type> {
        self.java_imports(name.span.file).iter().find_map(|import| {
            let owner = import_owner(import, &name.text)?;
            let owner = self.unrecorded(|this| this.qualified_type(owner, true))?;
            self.nested_type(owner.class()?, name)
        })
    }

    fn builtin_type(
        &mut self,
        name: &Name,
        package: Option<&str>,
        wants_class: bool,
    ) -> Option<Type> {
        let (text, file) = (name.text.as_str(), name.span.file);
        let simple = Type::simple(text).or_else(|| Some(primitive_boxed_by(text)?.boxed()));
        if simple.is_some() {
            return simple;
        }
        if let Some(class) = self.robocode_class(text) {
            return Some(Type::Class(class));
        }
        // In a bare script, `Condition` is the built-in that takes a lambda.
        let keeps_host = text == "Condition" && !wants_class && !self.is_java(file);
        let in_library = self.is_library(file);
        let class = match package {
            _ if keeps_host => None,
            Some(package) => self.library_class(&format!("{package}.{text}")),
            None => library::path_named(text, in_library).and_then(|it| self.library_class(it)),
        };
        let is_visible = |class: &ClassId| {
            in_library || !self.declared.internal.contains(&self.program[*class].span)
        };
        let class = class.filter(is_visible).map(Type::Class);
        class.or_else(|| host_type(text))
    }

    /// Returns a base class of robots, or one of the interfaces that mark a robot.
    fn robocode_class(&mut self, name: &str) -> Option<ClassId> {
        match name {
            "Droid" => Some(self.marker_interface("Droid")),
            "BorderSentry" => Some(self.marker_interface("BorderSentry")),
            _ => Some(self.robot_class(RobotKind::named(name)?)),
        }
    }

    /// Finds a class by the name that it has in `package`.
    pub(super) fn package_type(
        &mut self,
        package: &str,
        name: &Name,
        wants_class: bool,
    ) -> Option<Type> {
        let file = name.span.file;
        let root = package.split('.').next().unwrap_or(package);
        if self.is_own_package(package, file)
            && let Some(ty) = self.declared_type(file, name)
        {
            return Some(ty);
        }
        let ty = match root {
            BUILTIN_PACKAGE if self.is_library(file) => host_type(&name.text),
            "roboscript" if self.is_library(file) => {
                self.support_class(&name.text).map(Type::Class)
            }
            _ if JAVA_ROOTS.contains(&root) => self.builtin_type(name, Some(package), wants_class),
            _ => None,
        };
        Some(self.referred_to(name, ty?))
    }

    fn is_own_package(&self, package: &str, file: FileId) -> bool {
        let own = self.units[&file].tree.package.as_ref();
        own.is_some_and(|own| own.joined(".") == package)
    }

    /// Finds a type by a path that starts with its package, as an import's does.
    pub(super) fn qualified_type(&mut self, parts: &[Name], wants_class: bool) -> Option<Type> {
        let (package, rest) = split_package(parts);
        let (first, nested) = rest.split_first()?;
        let ty = match package.is_empty() {
            true => self.declared_type(first.span.file, first)?,
            false => self.package_type(&package, first, wants_class)?,
        };
        self.nested_path(ty, nested)
    }

    pub(super) fn nested_path(&mut self, outer: Type, path: &[Name]) -> Option<Type> {
        path.iter().try_fold(outer, |outer, name| {
            let ty = self.nested_type(outer.class()?, name)?;
            Some(self.referred_to(name, ty))
        })
    }

    /// Returns the type arguments that an inner class takes from the classes around it.
    pub(super) fn outer_arguments(&self, class: ClassId) -> Vec<Type> {
        let info = self.class_info(class);
        let inherited = &info.parameters[info.own_parameters.len()..];
        let seen: Option<Substitution> = info.outer.and_then(|outer| {
            let mut around = self.self_and_outers(self.context.class);
            let seer = around.find(|&it| self.program.is_subclass(it, outer))?;
            Some(self.substitution(&self.this_type(seer), outer))
        });
        let argument = |parameter: &Type| match &seen {
            Some(seen) => self.member_type(parameter, seen),
            None => Type::unknown(),
        };
        inherited.iter().map(argument).collect()
    }
}

/// Returns the path of the class whose member `name` an import may bring in.
pub(super) fn import_owner<'i>(import: &'i JavaImport, name: &str) -> Option<&'i [Name]> {
    let (last, before) = import.path.parts.split_last()?;
    if import.is_wildcard {
        let is_class = import.is_static || last.text.starts_with(char::is_uppercase);
        return is_class.then_some(&import.path.parts[..]);
    }
    (import.is_static && last.text == name).then_some(before)
}
