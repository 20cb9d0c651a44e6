//! The kinds of type that lists, maps and functions are specialised for.

use crate::compiler::typed::Type;

/// A primitive type, `void`, or any reference type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TypeKind {
    Boolean,
    Char,
    Byte,
    Short,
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
    pub const VALUES: [TypeKind; 9] =
        [Boolean, Char, Byte, Short, Int, Long, Float, Double, Object];

    pub fn of(ty: &Type) -> TypeKind {
        match ty {
            Type::Boolean => Boolean,
            Type::Char => Char,
            Type::Byte => Byte,
            Type::Short => Short,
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
            Byte => "Byte",
            Short => "Short",
            Int => "Int",
            Long => "Long",
            Float => "Float",
            Double => "Double",
            Object => "Object",
            Void => "Void",
        }
    }

    /// Returns the letter that stands for this kind in a long name.
    pub(super) fn initial(self) -> &'static str {
        if self == Byte { "Y" } else { &self.name()[..1] }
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
        while !text.is_empty() {
            let spelt = |spelling: fn(TypeKind) -> &'static str| {
                TypeKind::VALUES
                    .into_iter()
                    .find_map(|kind| Some((kind, text.strip_prefix(spelling(kind))?)))
            };
            let (kind, rest) = spelt(TypeKind::name).or_else(|| spelt(TypeKind::initial))?;
            text = rest;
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
