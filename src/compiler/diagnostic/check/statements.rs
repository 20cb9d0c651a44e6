//! Mistakes within one statement.

use super::{Callable, Warning, a};
use crate::compiler::diagnostic::Severity;
use crate::compiler::diagnostic::{Problem, Wording};

/// A statement that is wrong whatever path leads to it.
pub enum StatementError {
    UnusedValue {
        advice: UnusedValueAdvice,
    },
    /// The assignment is not even a `boolean`; one that is gets the warning of the same name.
    AssignmentAsCondition,
    NotIterable {
        ty: String,
        is_number: bool,
    },
    LoopVariableType {
        variable: String,
        declared: String,
        element: String,
    },
    SwitchType {
        ty: String,
    },
    DuplicateCase {
        line: usize,
    },
    NonConstantCase,
    DuplicateLabel {
        label: String,
    },
    MisplacedLabel {
        label: String,
    },
    UnknownLabel {
        label: String,
    },
    MisplacedContinue,
    MisplacedBreak,
    MisplacedReturn,
    /// `found` is the value's type, if a function could be declared to return it.
    ReturnValueInVoid {
        callable: Callable,
        found: Option<String>,
    },
    ReturnWithoutValue {
        callable: Callable,
        result: String,
    },
}

impl Problem for StatementError {
    fn wording(self) -> Wording {
        match self {
            Self::UnusedValue { advice } => {
                Wording::error("this value is worked out and then not used").help(advice.help())
            }
            Self::AssignmentAsCondition => Wording {
                severity: Severity::Error,
                ..Warning::AssignmentAsCondition.wording()
            },
            Self::NotIterable { ty, is_number } => {
                Wording::error(format!("a `for` loop cannot go through {}", a(&ty))).help(
                    if is_number {
                        "to count, write `for (int i = 0; i < n; i++)`"
                    } else {
                        "it needs an array, a list, a map or a string"
                    },
                )
            }
            Self::LoopVariableType {
                variable,
                declared,
                element,
            } => Wording::error(format!(
                "each element is {}, not {}",
                a(&element),
                a(&declared)
            ))
            .help(format!("write `for ({element} {variable} : ...)`")),
            Self::SwitchType { ty } => {
                Wording::error(format!("a `switch` cannot choose by {}", a(&ty))).help(
                    "it takes an `int`, a `char`, a `string` or an enum; use `if` for the rest",
                )
            }
            Self::DuplicateCase { line } => {
                Wording::error(format!("this case is already handled on line {line}"))
            }
            Self::NonConstantCase => {
                Wording::error("a case needs a value that is known before the script runs").help(
                    "use a literal or a `final` variable that holds one; for anything \
                     else, use `if`",
                )
            }
            Self::DuplicateLabel { label } => {
                Wording::error(format!("the label `{label}` is already in use here"))
            }
            Self::MisplacedLabel { label } => Wording::error(
                "a name and `:` is a label, which goes before a loop, `switch`, `if` or block",
            )
            .help(format!(
                "to declare a variable, put its type first: `int {label} = 0;`"
            )),
            Self::UnknownLabel { label } => {
                Wording::error(format!("no loop around here has the label `{label}`"))
            }
            Self::MisplacedContinue => Wording::error("`continue` is only for loops")
                .help("to leave a function early, use `return`"),
            Self::MisplacedBreak => Wording::error("`break` is only for loops and `switch`")
                .help("to leave a function early, use `return`"),
            Self::MisplacedReturn => {
                Wording::error("`return` is only for the inside of a function")
                    .help("check the braces above it")
            }
            Self::ReturnValueInVoid { callable, found } => Wording::error(format!(
                "{callable} is `void`, so it cannot return a value"
            ))
            .help(match found {
                Some(found) => format!("write `return;`, or change `void` to `{found}`"),
                None => "write `return;` on its own".to_owned(),
            }),
            Self::ReturnWithoutValue { callable, result } => {
                Wording::error(format!("{callable} must return {}", a(&result)))
            }
        }
    }
}

/// What the author may have meant by an expression that has no effect.
pub enum UnusedValueAdvice {
    Assign,
    CompoundAssign {
        variable: String,
        operator: &'static str,
    },
    General,
}

impl UnusedValueAdvice {
    fn help(self) -> String {
        match self {
            Self::Assign => "`==` compares; to assign, write `=`".to_owned(),
            Self::CompoundAssign { variable, operator } => {
                format!("to change `{variable}`, write `{operator}=`")
            }
            Self::General => "a statement assigns something or calls a function".to_owned(),
        }
    }
}
