//! Mistakes that show only when control flow and calls are followed.

use super::Callable;
use crate::compiler::diagnostic::{Problem, Wording};

/// Code that cannot run, cannot end, or takes a turn where it may not.
pub enum FlowError {
    MissingReturn { callable: Callable, result: String },
    Unreachable { after: UnreachableAfter },
    LoopNeverRuns,
    EndlessStartup,
    RecursiveConstructor,
    TurnAtStartup { callee: String },
    TurnInCondition { callee: String },
}

impl Problem for FlowError {
    fn wording(self) -> Wording {
        match self {
            Self::MissingReturn { callable, result } => Wording::error(format!(
                "{callable} can reach its end without returning a value"
            ))
            .help(format!(
                "every way through it must `return` a value of type `{result}`"
            )),
            Self::Unreachable { after } => Wording::error("this code can never run")
                .help(format!("{}; move it up, or remove it", after.help())),
            Self::LoopNeverRuns => {
                Wording::error("this is always false, so the loop can never run")
            }
            Self::EndlessStartup => {
                Wording::error("this never ends, so the robot would never start")
                    .help("move it into `void main() { ... }`")
            }
            Self::RecursiveConstructor => {
                Wording::error("this constructor ends up calling itself through `this(...)`")
            }
            Self::TurnAtStartup { callee } => Wording::error(format!(
                "`{callee}` takes a turn, which cannot happen before `main` starts"
            ))
            .help("move it to `main`"),
            Self::TurnInCondition { callee } => Wording::error(format!(
                "`{callee}` takes a turn, which a condition may not do"
            ))
            .help("move it into the rule's block"),
        }
    }
}

/// The kind of statement that stands before unreachable code.
pub enum UnreachableAfter {
    Jump,
    EndlessLoop,
    Other,
}

impl UnreachableAfter {
    fn help(self) -> String {
        match self {
            Self::Jump => "the statement before it always jumps away".to_owned(),
            Self::EndlessLoop => "the loop before it never ends".to_owned(),
            Self::Other => "no way through the code before it leads here".to_owned(),
        }
    }
}
