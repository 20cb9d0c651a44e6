//! Diagnostics about the tools' own work rather than about a place in a script.

use super::{Problem, Severity, Wording};
use crate::compiler::limits;

#[derive(Clone, Copy, Debug)]
pub enum ToolProblem {
    /// This stands in for the first diagnostic that was left out, and has its severity.
    TooManyDiagnostics(Severity),
    FormattingChangesMeaning,
}

impl Problem for ToolProblem {
    fn wording(self) -> Wording {
        match self {
            Self::TooManyDiagnostics(severity) => Wording {
                severity,
                message: format!(
                    "more problems follow; only {} are shown",
                    limits::DIAGNOSTICS
                ),
                help: None,
            },
            Self::FormattingChangesMeaning => {
                Wording::error("formatting would change what this code means").help(
                    "the file was left as it is; this is a bug in `roboscript fmt`, \
                     so please report it",
                )
            }
        }
    }
}
