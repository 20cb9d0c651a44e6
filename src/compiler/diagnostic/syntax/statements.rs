//! Syntax errors in statements.

use super::NO_EXCEPTIONS;
use crate::compiler::diagnostic::{Problem, Wording};

#[derive(Clone, Copy, Debug)]
pub enum StatementProblem<'a> {
    MisspeltKeyword {
        written: &'a str,
        meant: &'a str,
    },
    /// A variable's declaration is the whole body of an `if` or a loop.
    DeclarationAsBody,
    /// A for-each loop has `in` or `of` in place of its colon.
    ForEachWord {
        word: &'a str,
    },
    MixedCaseStyles,
    SeveralStatementsAfterArrow,
    StatementBeforeFirstCase,
    ElseWithoutIf,
    CaseOutsideSwitch,
    Try,
    Throw,
    NestedRule,
    /// A `package` line, an `import` or an annotation is inside a block.
    NestedHeader,
}

impl Problem for StatementProblem<'_> {
    fn wording(self) -> Wording {
        match self {
            Self::MisspeltKeyword { written, meant } => {
                Wording::error(format!("`{written}` is not a word of the language"))
                    .help(format!("did you mean `{meant}`?"))
            }
            Self::DeclarationAsBody => {
                Wording::error("this variable would be gone as soon as it was declared")
                    .help("declare it earlier, or put `{ }` around it and the code that uses it")
            }
            Self::ForEachWord { word } => {
                Wording::error(format!("a loop over items uses `:`, not `{word}`"))
                    .help("write `for (var item : items)`")
            }
            Self::MixedCaseStyles => {
                Wording::error("the cases of one `switch` all use `:` or all use `->`")
            }
            Self::SeveralStatementsAfterArrow => {
                Wording::error("a case with `->` has one statement")
                    .help("put `{ }` around its statements")
            }
            Self::StatementBeforeFirstCase => {
                Wording::error("the statements of a `switch` come after a `case` or `default`")
            }
            Self::ElseWithoutIf => Wording::error("this `else` has no `if`").help(
                "check for a `;` right after the `if (...)`, \
                 or for several statements that need `{ }` around them",
            ),
            Self::CaseOutsideSwitch => {
                Wording::error("a `case` or `default` belongs directly inside a `switch`")
                    .help("check the braces around it")
            }
            Self::Try => Wording::error(NO_EXCEPTIONS).help(
                "keep the code inside `try` and delete the rest; \
                 test with `if` for what could go wrong",
            ),
            Self::Throw => Wording::error(NO_EXCEPTIONS)
                .help("to stop with an error, write `assert(false, \"what went wrong\");`"),
            Self::NestedRule => {
                Wording::error("a `when` rule belongs at the top level of the file")
                    .help("move it outside all braces, or use `if` here")
            }
            Self::NestedHeader => Wording::error("this line belongs at the top of the file")
                .help("move it outside all braces"),
        }
    }
}
