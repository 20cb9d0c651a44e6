//! The types of the language, and constants of those types.

mod constant;
mod generic;

pub use constant::Constant;
pub use generic::Bound;

use std::sync::Arc;

/// The index of a class or an interface in the checked program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(pub u32);

/// The index of an enum in the checked program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct EnumId(pub u32);

/// The index of a host type in the API table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct HostTypeId(pub u16);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    Boolean,
    Char,
    Byte,
    Short,
    Int,
    Long,
    Float,
    Double,
    String,
    /// A `vec` is a value: it is never null, and it is zero by default.
    Vec,
    /// A `rect` is a value, like a `vec`.
    Rect,
    /// A colour may be null, but it is compared by value.
    Color,
    /// An `Object` holds any value.
    Object,
    Array(Arc<Type>),
    List(Arc<Type>),
    Map(Arc<Type>, Arc<Type>),
    Func(Arc<FuncType>),
    Class(ClassId),
    Enum(EnumId),
    /// A host object lives in Java, as an event or a bullet does.
    Host(HostTypeId),
    /// The literal `null` has this type until it is converted.
    Null,
    /// The type variables `T`, `K` and `V` occur only in the API table.
    Variable(char),
    /// In the API table, such a parameter takes any value and receives its printed text.
    Text,
    /// A generic class with its type arguments. This and the next three are erased before a back
    /// end sees the program.
    Generic(ClassId, Arc<[Type]>),
    /// A type parameter of a class or a method has a number and its name.
    Parameter(u32, Arc<str>),
    /// This is a type argument such as `? extends Wave`.
    Wildcard(Bound, Arc<Type>),
    /// A box such as `Integer` holds a value of this primitive type, or is null.
    Boxed(Arc<Type>),
    /// This occurs only in a program with errors.
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FuncType {
    pub params: Vec<Type>,
    pub result: Type,
}

impl Type {
    pub fn array(element: Type) -> Type {
        Type::Array(Arc::new(element))
    }

    pub fn list(element: Type) -> Type {
        Type::List(Arc::new(element))
    }

    pub fn map(key: Type, value: Type) -> Type {
        Type::Map(Arc::new(key), Arc::new(value))
    }

    pub fn func(params: Vec<Type>, result: Type) -> Type {
        Type::Func(Arc::new(FuncType { params, result }))
    }

    /// Returns the built-in type that one word names.
    pub fn simple(name: &str) -> Option<Type> {
        Some(match name {
            "void" => Type::Void,
            "boolean" => Type::Boolean,
            "char" => Type::Char,
            "byte" => Type::Byte,
            "short" => Type::Short,
            "int" => Type::Int,
            "long" => Type::Long,
            "float" => Type::Float,
            "double" => Type::Double,
            "string" | "String" => Type::String,
            "vec" => Type::Vec,
            "rect" => Type::Rect,
            "Color" => Type::Color,
            "Object" => Type::Object,
            _ => return None,
        })
    }

    pub fn is_integral(&self) -> bool {
        matches!(
            self,
            Type::Char | Type::Byte | Type::Short | Type::Int | Type::Long
        )
    }

    pub fn is_numeric(&self) -> bool {
        self.is_integral() || matches!(self, Type::Float | Type::Double)
    }

    pub fn is_primitive(&self) -> bool {
        self.is_numeric() || *self == Type::Boolean
    }

    pub fn is_nullable(&self) -> bool {
        !self.is_primitive() && !matches!(self, Type::Void | Type::Vec | Type::Rect)
    }

    /// Returns the element type of an array or a list.
    pub fn element(&self) -> Option<&Type> {
        match self {
            Type::Array(element) | Type::List(element) => Some(element),
            _ => None,
        }
    }

    /// Spells a type, using `name` for the types inside it. Classes, enums and host types come out
    /// as `?`, because only `Program::type_name` and `Type::builtin_name` can look their names up.
    pub(super) fn name_with(&self, name: &dyn Fn(&Type) -> String) -> String {
        let word = match self {
            Type::Array(element) if matches!(**element, Type::Func(_)) => {
                return format!("({})[]", name(element));
            }
            Type::Array(element) => return format!("{}[]", name(element)),
            Type::List(element) => return format!("List<{}>", name(element)),
            Type::Map(key, value) => return format!("Map<{}, {}>", name(key), name(value)),
            Type::Func(func) => {
                let params: Vec<String> = func.params.iter().map(name).collect();
                return format!("func({}) -> {}", params.join(", "), name(&func.result));
            }
            Type::Variable(letter) => return letter.to_string(),
            Type::Generic(class, args) => {
                let args: Vec<String> = args.iter().map(name).collect();
                return format!("{}<{}>", name(&Type::Class(*class)), args.join(", "));
            }
            Type::Wildcard(..) if *self == Type::unknown() => "?",
            Type::Wildcard(Bound::Extends, bound) => return format!("? extends {}", name(bound)),
            Type::Wildcard(Bound::Super, bound) => return format!("? super {}", name(bound)),
            Type::Parameter(_, name) => name,
            Type::Boxed(primitive) => primitive.box_name().unwrap_or("?"),

            Type::Void => "void",
            Type::Boolean => "boolean",
            Type::Char => "char",
            Type::Byte => "byte",
            Type::Short => "short",
            Type::Int => "int",
            Type::Long => "long",
            Type::Float => "float",
            Type::Double => "double",
            Type::String => "string",
            Type::Vec => "vec",
            Type::Rect => "rect",
            Type::Color => "Color",
            Type::Object => "Object",
            Type::Null => "null",
            Type::Text => "any",
            Type::Class(_) | Type::Enum(_) | Type::Host(_) | Type::Error => "?",
        };
        word.to_owned()
    }
}
