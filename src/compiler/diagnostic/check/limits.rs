//! Scripts that exceed one of the compiler's limits.

use crate::compiler::diagnostic::{Problem, Wording};
use crate::compiler::limits::{
    ANCESTORS, FILE_ITEMS, FUNCTION_SIZE, LAMBDA_VARIABLES, MEMBERS, OVERLOADS, PARAMETERS,
    TYPE_DEPTH, TYPES,
};

/// Each variant names what there is too much of.
pub enum LimitError {
    Parameters,
    FileItems,
    LambdaVariables,
    TypeDepth,
    FunctionSize,
    Ancestors,
    ClassMembers,
    EnumConstants,
    Overloads,
    Types,
}

impl Problem for LimitError {
    fn wording(self) -> Wording {
        match self {
            Self::Parameters => Wording::error(format!("more than {PARAMETERS} parameters")),
            Self::FileItems => Wording::error(format!(
                "this file has more than {FILE_ITEMS} different names, constants and lambdas"
            ))
            .help("move a part of it into a module"),
            Self::LambdaVariables => Wording::error(format!(
                "this lambda has more than {LAMBDA_VARIABLES} parameters and outer variables"
            ))
            .help("gather them in an object"),
            Self::TypeDepth => Wording::error(format!(
                "this variable's type is nested more than {TYPE_DEPTH} levels deep"
            )),
            Self::FunctionSize => Wording::error(format!(
                "this is too large: it has more than {FUNCTION_SIZE} statements and expressions"
            ))
            .help("split it into smaller functions, or keep large tables in a data file"),
            Self::Ancestors => Wording::error(format!(
                "more than {ANCESTORS} classes and interfaces are inherited from"
            )),
            Self::ClassMembers => Wording::error(format!(
                "this class has more than {MEMBERS} fields and methods"
            )),
            Self::EnumConstants => {
                Wording::error(format!("this enum has more than {MEMBERS} constants"))
            }
            Self::Overloads => {
                Wording::error(format!("more than {OVERLOADS} functions have this name"))
            }
            Self::Types => Wording::error(format!(
                "this robot has more than {TYPES} classes, interfaces and enums"
            )),
        }
    }
}
