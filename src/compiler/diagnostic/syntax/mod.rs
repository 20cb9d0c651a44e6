//! The errors that the parser reports, by subject.

mod declarations;
mod expressions;
mod literals;
mod punctuation;
mod statements;
mod tokens;

pub use declarations::{DeclarationProblem, ModifierTarget};
pub use expressions::ExpressionProblem;
pub use literals::{FloatType, LiteralProblem};
pub use punctuation::{Expected, PunctuationProblem};
pub use statements::StatementProblem;
pub use tokens::{PythonConstruct, RustConstruct, TokenProblem};

use super::{Problem, Wording};
use crate::compiler::limits;

/// Nesting that would overflow the stack of a later pass. The parser gives up on such a file.
#[derive(Clone, Copy, Debug)]
pub enum TooDeep {
    Code,
    Type,
}

impl Problem for TooDeep {
    fn wording(self) -> Wording {
        match self {
            Self::Code => Wording::error(format!(
                "this code is nested more than {} levels deep",
                limits::NESTING
            ))
            .help(
                "each bracket, chained operator and `else if` is a level; \
                 move parts into variables or functions",
            ),
            Self::Type => Wording::error(format!(
                "this type is nested more than {} levels deep",
                limits::TYPE_DEPTH
            )),
        }
    }
}
