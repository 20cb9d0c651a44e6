//! Builds and takes apart generic and boxed types.

use super::{ClassId, Type};

/// How a wildcard is bounded. A bare `?` extends `Object`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bound {
    Extends,
    Super,
}

impl Type {
    pub const PRIMITIVES: [Type; 8] = [
        Type::Boolean,
        Type::Char,
        Type::Byte,
        Type::Short,
        Type::Int,
        Type::Long,
        Type::Float,
        Type::Double,
    ];

    /// Returns a class with these type arguments, or the plain class if there are none.
    pub fn generic(class: ClassId, args: Vec<Type>) -> Type {
        match args.is_empty() {
            true => Type::Class(class),
            false => Type::Generic(class, args.into()),
        }
    }

    /// Returns the wildcard `?`.
    pub fn unknown() -> Type {
        Type::Wildcard(Bound::Extends, Type::Object.into())
    }

    pub fn class(&self) -> Option<ClassId> {
        match self {
            Type::Class(class) | Type::Generic(class, _) => Some(*class),
            _ => None,
        }
    }

    /// Returns the number of a type parameter.
    pub fn parameter(&self) -> Option<u32> {
        match self {
            Type::Parameter(id, _) => Some(*id),
            _ => None,
        }
    }

    /// Returns the box of a primitive type, and any other type as it is.
    pub fn boxed(&self) -> Type {
        match self.is_primitive() {
            true => Type::Boxed(self.clone().into()),
            false => self.clone(),
        }
    }

    /// Returns the name of a primitive type's box.
    pub fn box_name(&self) -> Option<&'static str> {
        Some(match self {
            Type::Boolean => "Boolean",
            Type::Char => "Character",
            Type::Byte => "Byte",
            Type::Short => "Short",
            Type::Int => "Integer",
            Type::Long => "Long",
            Type::Float => "Float",
            Type::Double => "Double",
            _ => return None,
        })
    }

    /// Returns the name of a box, under which the API table lists its static members.
    pub fn box_owner(&self) -> Option<&'static str> {
        match self {
            Type::Boxed(primitive) => primitive.box_name(),
            _ => None,
        }
    }

    /// Returns the type of a value that is read from a place of this type.
    pub fn when_read(self) -> Type {
        match self {
            Type::Wildcard(Bound::Extends, bound) => (*bound).clone(),
            Type::Wildcard(Bound::Super, _) => Type::Object,
            other => other,
        }
    }

    /// Returns the type of the values that a place of this type takes. Java takes none for
    /// `? extends`, but inference here leaves such a wildcard where Java's finds a type.
    pub fn when_written(self) -> Type {
        match self {
            Type::Wildcard(_, bound) => (*bound).clone(),
            other => other,
        }
    }

    /// Yields the types that this one is directly made of.
    pub fn parts(&self) -> impl Iterator<Item = &Type> {
        let (first, last): (&[Type], Option<&Type>) = match self {
            Type::Array(part) | Type::List(part) | Type::Wildcard(_, part) => (&[], Some(part)),
            Type::Map(key, value) => (std::slice::from_ref(key), Some(value)),
            Type::Func(func) => (&func.params, Some(&func.result)),
            Type::Generic(_, args) => (args, None),
            _ => (&[], None),
        };
        first.iter().chain(last)
    }

    /// Returns the same kind of type with each of its parts changed.
    pub fn map_parts(&self, change: impl Fn(&Type) -> Type) -> Type {
        match self {
            Type::Array(element) => Type::array(change(element)),
            Type::List(element) => Type::list(change(element)),
            Type::Wildcard(bound, part) => Type::Wildcard(*bound, change(part).into()),
            Type::Map(key, value) => Type::map(change(key), change(value)),
            Type::Func(func) => Type::func(
                func.params.iter().map(&change).collect(),
                change(&func.result),
            ),
            Type::Generic(class, args) => Type::Generic(*class, args.iter().map(change).collect()),
            _ => self.clone(),
        }
    }

    /// Counts this type and all the types inside it.
    pub fn size(&self) -> usize {
        1 + self.parts().map(Type::size).sum::<usize>()
    }
}
