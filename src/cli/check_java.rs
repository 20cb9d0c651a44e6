//! Shows the Java compiler's errors in the two forms that `check` prints.

use super::terminal;
use crate::robocode::package::java_check::JavaError;
use serde_json::{Value, json};

pub fn print(error: &JavaError) {
    terminal::error(format_args!(
        "{}\n --> {}:{}:{}\n{}\n",
        error.message,
        error.file.display(),
        error.line,
        error.column,
        error.excerpt.join("\n")
    ));
}

/// Uses the fields of a script's diagnostic. The compiler marks a place and not a range.
pub fn to_json(error: &JavaError) -> Value {
    let details: Vec<&str> = error
        .excerpt
        .iter()
        .skip(2)
        .map(|line| line.trim())
        .collect();
    json!({
        "file": error.file.to_string_lossy(),
        "severity": "error",
        "message": error.message,
        "help": (!details.is_empty()).then(|| details.join("\n")),
        "fix": null,
        "line": error.line,
        "column": error.column,
        "end_line": error.line,
        "end_column": error.column + 1,
    })
}
