//! Syntax errors in statements.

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
    TryAlone,
    /// `word` is `catch` or `finally`.
    WithoutTry {
        word: &'a str,
    },
    NestedStaticBlock,
    NestedRule,
    /// A `package` or `extends` line, an `import` or a robot's annotation is inside braces.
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
            Self::TryAlone => Wording::error("this `try` has no `catch` or `finally`")
                .help("add `catch (Exception e) { ... }` after its `}`"),
            Self::WithoutTry { word } => Wording::error(format!("this `{word}` has no `try`"))
                .help("it belongs right after the `}` of a `try { ... }`"),
            Self::NestedStaticBlock => {
                Wording::error("a `static` block belongs in a class or at the top level")
                    .help("move it out of this function, or remove `static`")
            }
            Self::NestedRule => {
                Wording::error("a `when` rule belongs at the top level of the file")
                    .help("move it outside all braces, or use `if` here")
            }
            Self::NestedHeader => Wording::error("this line belongs at the top of the file")
                .help("move it outside all braces"),
        }
    }
}
