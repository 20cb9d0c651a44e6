//! The kinds of type that lists, maps and functions are specialised for.

use crate::compiler::typed::Type;

/// A primitive type, `void`, or any reference type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TypeKind {
    Boolean,
    Char,
    Int,
    Long,
    Float,
    Double,
    Object,
    Void,
}

use TypeKind::*;

impl TypeKind {
    /// The kinds that a variable can have.
    pub const VALUES: [TypeKind; 7] = [Boolean, Char, Int, Long, Float, Double, Object];

    pub fn of(ty: &Type) -> TypeKind {
        match ty {
            Type::Boolean => Boolean,
            Type::Char => Char,
            Type::Int => Int,
            Type::Long => Long,
            Type::Float => Float,
            Type::Double => Double,
            Type::Void => Void,
            _ => Object,
        }
    }

    /// Returns the word that stands for this kind in a helper's name, as in `IntList`.
    pub fn name(self) -> &'static str {
        match self {
            Boolean => "Boolean",
            Char => "Char",
            Int => "Int",
            Long => "Long",
            Float => "Float",
            Double => "Double",
            Object => "Object",
            Void => "Void",
        }
    }

    pub(super) fn named(name: &str) -> Option<TypeKind> {
        TypeKind::VALUES
            .into_iter()
            .chain([Void])
            .find(|kind| kind.name() == name)
    }

    /// Reads a run of names or of their initials, such as `IntObject` or `IO`.
    pub(super) fn parse_all(mut text: &str) -> Option<Vec<TypeKind>> {
        let mut kinds: Vec<TypeKind> = Vec::new();
        while let Some(initial) = text.chars().next() {
            let kind = TypeKind::VALUES
                .into_iter()
                .find(|kind| kind.name().starts_with(initial))?;
            text = text.strip_prefix(kind.name()).unwrap_or(&text[1..]);
            kinds.push(kind);
        }
        Some(kinds)
    }

    /// Returns the class of `java.lang` that holds a value of this kind.
    pub fn boxed_name(self) -> &'static str {
        match self {
            Char => "Character",
            Int => "Integer",
            _ => self.name(),
        }
    }

    /// Returns the Java type, for which a reference type takes the type variable.
    pub(super) fn java_type(self, variable: &str) -> String {
        match self {
            Object => variable.to_owned(),
            _ => self.name().to_lowercase(),
        }
    }
}

/// Returns `<K, V>` with only the variables that stand for reference types, or nothing.
pub(super) fn type_variables<'a>(
    variables: impl IntoIterator<Item = (TypeKind, &'a str)>,
) -> String {
    let generic = variables.into_iter().filter(|(kind, _)| *kind == Object);
    crate::export::code::angle_brackets(generic.map(|(_, variable)| variable.to_owned()))
}
