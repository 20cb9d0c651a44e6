//! Mistakes in written types.

use crate::compiler::diagnostic::{Problem, Wording};

/// A type that cannot be written as it is, or where it is.
pub enum TypeError {
    VoidValue,
    TypeArguments { ty: String, count: usize },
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
            Self::TypeArguments { ty, count } => {
                let types = match count {
                    0 => "no types".to_owned(),
                    1 => "one type".to_owned(),
                    _ => format!("{count} types"),
                };
                Wording::error(format!("`{ty}` takes {types} between `<` and `>`"))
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
