//! Calls that fit no function.

use super::{Mismatch, a};
use crate::compiler::diagnostic::{Problem, Wording};

/// A mistake in a call. `signatures` lists the overloads of what is called.
pub enum CallError {
    NotAFunction {
        callee: String,
        ty: String,
        advice: Option<CallAdvice>,
    },
    FunctionValueArity {
        callee: String,
        ty: String,
        count: usize,
    },
    Arity {
        name: String,
        count: usize,
        signatures: Vec<String>,
    },
    ArgumentMismatch {
        mismatch: Mismatch,
        signatures: Vec<String>,
    },
    UnsuitableArguments {
        name: String,
        signatures: Vec<String>,
    },
    NoMatchingOverload {
        name: String,
        arguments: Vec<String>,
        signatures: Vec<String>,
    },
    Ambiguous {
        first: String,
        second: String,
    },
    UnknownElementType {
        name: String,
    },
    UnorderedElements {
        element: String,
    },
    SearchForFunction,
    EqualsArity,
    TakesNoArguments {
        name: String,
    },
    AbstractSuperMethod {
        name: String,
    },
    MisplacedConstructorCall {
        keyword: String,
    },
    SuperArgumentsWithoutParent {
        class: String,
    },
    NoDefaultConstructor {
        class: String,
        parent: String,
    },
}

impl Problem for CallError {
    fn wording(self) -> Wording {
        match self {
            Self::NotAFunction { callee, ty, advice } => {
                Wording::error(format!("`{callee}` is {}, not a function", a(&ty)))
                    .or_help(advice.map(CallAdvice::help))
            }
            Self::FunctionValueArity { callee, ty, count } => Wording::error(format!(
                "`{callee}` is {}, so it cannot take {count} here",
                a(&ty)
            )),
            Self::Arity {
                name,
                count,
                signatures,
            } => {
                let given = match count {
                    0 => "without arguments".to_owned(),
                    1 => "with 1 argument".to_owned(),
                    _ => format!("with {count} arguments"),
                };
                let help = if matches!(name.as_str(), "print" | "println") && count > 1 {
                    "join the parts with `+`, not `,`".to_owned()
                } else {
                    usage(&signatures)
                };
                Wording::error(format!("`{name}` cannot be called {given}")).help(help)
            }
            Self::ArgumentMismatch {
                mismatch,
                signatures,
            } => mismatch.wording().or_help(Some(usage(&signatures))),
            Self::UnsuitableArguments { name, signatures } => {
                Wording::error(format!("`{name}` cannot take these arguments"))
                    .help(usage(&signatures))
            }
            Self::NoMatchingOverload {
                name,
                arguments,
                signatures,
            } => Wording::error(format!("`{name}` cannot take `({})`", arguments.join(", ")))
                .help(usage(&signatures)),
            Self::Ambiguous { first, second } => {
                Wording::error(format!("this could call `{first}` or `{second}`"))
                    .help("cast an argument to say which")
            }
            Self::UnknownElementType { name } => Wording::error(format!(
                "`{name}` needs an array or list whose type is known"
            )),
            Self::UnorderedElements { element } => Wording::error(format!(
                "{} has no order of its own to sort by",
                a(&element)
            ))
            .help(
                "give a function that compares two, such as `(a, b) -> \
                 Double.compare(a.score, b.score)`",
            ),
            Self::SearchForFunction => {
                Wording::error("functions cannot be compared, so they cannot be searched for")
            }
            Self::EqualsArity => Wording::error("`equals` takes one argument"),
            Self::TakesNoArguments { name } => {
                Wording::error(format!("`{name}` takes no arguments"))
            }
            Self::AbstractSuperMethod { name } => Wording::error(format!(
                "`{name}` is abstract there, so `super` has no body to call"
            )),
            Self::MisplacedConstructorCall { keyword } => Wording::error(format!(
                "`{keyword}(...)` must be the first statement of a constructor"
            )),
            Self::SuperArgumentsWithoutParent { class } => Wording::error(format!(
                "`{class}` extends no class, so `super` takes no arguments"
            )),
            Self::NoDefaultConstructor { class, parent } => Wording::error(format!(
                "`{parent}` has no public constructor without parameters"
            ))
            .help(format!(
                "give `{class}` a constructor that starts with `super(...)`"
            )),
        }
    }
}

/// Shows how a function is called, by its first few overloads.
fn usage(signatures: &[String]) -> String {
    const SHOWN: usize = 5;
    let shown = &signatures[..signatures.len().min(SHOWN)];
    let quoted: Vec<String> = shown
        .iter()
        .map(|signature| format!("`{signature}`"))
        .collect();
    format!("it is called as {}", quoted.join(" or "))
}

/// What the author may have meant by calling a value that is no function.
pub enum CallAdvice {
    RemoveParentheses,
    Multiply,
    Index,
}

impl CallAdvice {
    fn help(self) -> String {
        match self {
            Self::RemoveParentheses => "remove the `()`".to_owned(),
            Self::Multiply => "to multiply, write `*` before the `(`".to_owned(),
            Self::Index => "an element is read with `[ ]`".to_owned(),
        }
    }
}
