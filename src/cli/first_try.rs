//! Points the way when a robot's file is given where a command belongs.

use crate::storage::files;
use clap::error::ErrorKind;
use std::path::Path;
use std::process::ExitCode;

/// Answers arguments that name no command to run.
pub fn reject(error: &clap::Error) -> ExitCode {
    match advice() {
        Some(advice) if error.kind() == ErrorKind::InvalidSubcommand => {
            super::terminal::error(advice);
            ExitCode::from(super::USAGE_OR_ENVIRONMENT)
        }
        _ => error.exit(),
    }
}

/// Returns the commands to try, if the first argument is a robot's file or a script's name.
fn advice() -> Option<String> {
    let argument = std::env::args_os().nth(1)?;
    let mut file = argument.to_string_lossy().into_owned();
    if Path::new(&format!("{file}.rs")).is_file() {
        file += ".rs";
    }
    let is_script = files::has_extension(&file, "rs");
    let is_other_robot = ["java", "jar", "team"]
        .iter()
        .any(|kind| files::has_extension(&file, kind));
    if file.contains(' ') {
        file = format!("\"{file}\"");
    }
    let mut lines = vec![
        format!("put a command before {file}"),
        format!("  To fight:                   roboscript battle {file} sample.Walls"),
        format!("  To watch it fight:          roboscript battle {file} sample.Walls --gui"),
    ];
    if is_script {
        lines.extend([
            format!("  To look for mistakes:       roboscript check {file}"),
            format!("  To run main with no battle: roboscript run {file}"),
        ]);
    }
    (is_script || is_other_robot).then(|| lines.join("\n"))
}
