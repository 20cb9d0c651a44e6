//! Mistakes in written types.

use crate::compiler::diagnostic::{Problem, Wording};

/// A type that cannot be written as it is, or where it is.
pub enum TypeError {
    VoidValue,
    UnexpectedTypeArguments,
    BoxedType { boxed: String, primitive: String },
    MisplacedVar,
    FunctionAsKey,
    ListWithoutElementType,
    MapWithoutTypes,
}

impl Problem for TypeError {
    fn wording(self) -> Wording {
        match self {
            Self::VoidValue => {
                Wording::error("`void` means \"no value\", so nothing can have that type")
                    .help("only a function's result can be `void`")
            }
            Self::UnexpectedTypeArguments => {
                Wording::error("only `List` and `Map` take types between `<` and `>`")
            }
            Self::BoxedType { boxed, primitive } => {
                Wording::error(format!("`{boxed}` is a type only between `<` and `>`"))
                    .help(format!("write `{primitive}`"))
            }
            Self::MisplacedVar => {
                Wording::error("`var` is only for a variable that is given a value at once")
                    .help("write the type here")
            }
            Self::FunctionAsKey => {
                Wording::error("functions cannot be compared, so they cannot be keys")
            }
            Self::ListWithoutElementType => Wording::error("a list needs the type of its elements")
                .help("write it like `List<double>`"),
            Self::MapWithoutTypes => Wording::error("a map needs the types of its keys and values")
                .help("write it like `Map<string, int>`"),
        }
    }
}
