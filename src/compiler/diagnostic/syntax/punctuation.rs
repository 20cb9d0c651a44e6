//! Errors about text that is missing or belongs nowhere.

use crate::compiler::diagnostic::{Problem, Wording};

#[derive(Clone, Copy, Debug)]
pub enum PunctuationProblem<'a> {
    /// The indentation may show the line after which the `}` belongs.
    UnclosedBrace {
        belongs_after_line: Option<usize>,
    },
    UnopenedBrace,
    /// `keyword` is a reserved word that stands in the place of what was expected.
    Missing {
        expected: Expected,
        after: &'a str,
        keyword: Option<&'a str>,
    },
    MissingOpenParen {
        after: &'a str,
    },
    MissingConditionalColon,
    MissingCaseColon,
    MissingForSeparator,
    MissingEnumSeparator,
    MissingBody,
    MissingSemicolon,
    MissingSemicolonOrOperator {
        before: &'a str,
    },
    ColonForSemicolon,
    CallWithoutParens {
        function: &'a str,
        argument: &'a str,
    },
    MissingCloser {
        closer: &'a str,
    },
    /// A second value follows the first, so an operator may be missing instead of the bracket.
    MissingCloserOrOperator {
        closer: &'a str,
        before: &'a str,
        in_arguments: bool,
    },
    CommaInIndex,
    /// A closing bracket follows a complete statement.
    UnopenedCloser {
        closer: &'a str,
    },
    /// A closing bracket stands where a statement should start.
    StrayCloser {
        closer: &'a str,
    },
    StrayInParameters {
        text: &'a str,
    },
    StrayInArray {
        text: &'a str,
    },
    Stray {
        text: &'a str,
    },
}

/// A part of the grammar that the parser looked for and did not find.
#[derive(Clone, Copy, Debug)]
pub enum Expected {
    Name,
    Type,
    Value,
    Statement,
    Declaration,
    DoWhileCondition,
}

impl Expected {
    fn description(self) -> &'static str {
        match self {
            Self::Name => "a name",
            Self::Type => "a type",
            Self::Value => "a value",
            Self::Statement => "a statement or `{`",
            Self::Declaration => "a declaration",
            Self::DoWhileCondition => "the `do` loop's `while (condition);`",
        }
    }
}

impl Problem for PunctuationProblem<'_> {
    fn wording(self) -> Wording {
        match self {
            Self::UnclosedBrace { belongs_after_line } => {
                let help = match belongs_after_line {
                    Some(line) => format!("by the layout, its `}}` belongs after line {line}"),
                    None => "add a `}` where the block ends".to_owned(),
                };
                Wording::error("this `{` is never closed").help(help)
            }
            Self::UnopenedBrace => Wording::error("this `}` has no `{` to close")
                .help("remove it, or add the `{` that is missing above it"),
            Self::Missing {
                expected,
                after,
                keyword,
            } => {
                let expected = expected.description();
                let error = Wording::error(format!("expected {expected} after `{after}`"));
                match keyword {
                    Some(keyword) => error.help(format!(
                        "`{keyword}` is a word of the language, and cannot be used here"
                    )),
                    None => error,
                }
            }
            Self::MissingOpenParen { after } => {
                let inside = match after {
                    "for" => "int i = 0; i < 10; i++",
                    _ => "...",
                };
                Wording::error(format!("expected `(` after `{after}`")).help(format!(
                    "the parentheses are needed: `{after} ({inside}) {{ ... }}`"
                ))
            }
            Self::MissingConditionalColon => Wording::error("expected `:` here")
                .help("a choice is written `condition ? ifTrue : ifFalse`"),
            Self::MissingCaseColon => {
                Wording::error("expected `:` here").help("a case is written `case 1:`")
            }
            Self::MissingForSeparator => {
                Wording::error("a `for` loop has three parts with `;` between them")
                    .help("write `for (int i = 0; i < 10; i++)`, or `for (int x : items)`")
            }
            Self::MissingEnumSeparator => Wording::error("expected `,` or `;` here")
                .help("an enum has `,` between its constants, and `;` before its other members"),
            Self::MissingBody => Wording::error("expected `{` to start the body"),
            Self::MissingSemicolon => {
                Wording::error("missing `;` at the end of this statement").help("add `;` here")
            }
            Self::MissingSemicolonOrOperator { before } => {
                Wording::error(format!("expected `;` or an operator before `{before}`"))
            }
            Self::ColonForSemicolon => Wording::error("a statement ends with `;`, not `:`"),
            Self::CallWithoutParens { function, argument } => {
                Wording::error(format!("unexpected `{argument}` after `{function}`")).help(format!(
                    "a call needs parentheses, as in `{function}({argument})`"
                ))
            }
            Self::MissingCloser { closer } => {
                Wording::error(format!("missing `{closer}`")).help(format!("add `{closer}` here"))
            }
            Self::MissingCloserOrOperator {
                closer,
                before,
                in_arguments,
            } => {
                let between = if in_arguments {
                    "a `,` or an operator"
                } else {
                    "an operator"
                };
                Wording::error(format!("expected `{closer}` before `{before}`")).help(format!(
                    "or is {between}, such as `+`, missing between them?"
                ))
            }
            Self::CommaInIndex => {
                Wording::error("each index needs its own brackets").help("write `grid[x][y]`")
            }
            Self::UnopenedCloser { closer } => {
                Wording::error(format!("this `{closer}` has nothing to close"))
                    .help("remove it, or add the bracket that opens it")
            }
            Self::StrayCloser { closer } => {
                Wording::error(format!("this `{closer}` has nothing to close")).help("remove it")
            }
            Self::StrayInParameters { text } => {
                Wording::error(format!("unexpected `{text}` among the parameters"))
                    .help("each is a type and then a name, as in `(double x, int count)`")
            }
            Self::StrayInArray { text } => {
                Wording::error(format!("unexpected `{text}` in this array"))
                    .help("put a `,` between the elements, as in `{1, 2, 3}`")
            }
            Self::Stray { text: ":" } => Wording::error("`:` cannot stand here")
                .help("a block has no `:` before it, and goes between `{` and `}`"),
            Self::Stray { text } => Wording::error(format!("`{text}` cannot stand here")),
        }
    }
}
