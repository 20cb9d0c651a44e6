//! The `roboscript` command.

mod cli;
mod console;
mod contest;
mod editor;
mod robocode;
mod storage;

use clap::Parser;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

const USAGE_OR_ENVIRONMENT: u8 = 2;

fn main() -> ExitCode {
    env_logger::init();
    let command = cli::Command::parse();
    match roboscript::compiler::with_large_stack(|| command.run())
        .unwrap_or_else(|error| Err(error.into()))
    {
        Ok(code) => code,
        Err(error) if error.is::<storage::script::ScriptFailed>() => ExitCode::FAILURE,
        // The reader of a pipe, such as `head`, has seen all it wants.
        Err(error) if is_closed_output(&error) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(anstream::stderr(), "\x1b[1;31merror:\x1b[0m {error:#}");
            ExitCode::from(USAGE_OR_ENVIRONMENT)
        }
    }
}

/// Only a bare error counts: one with context came from some other pipe.
fn is_closed_output(error: &anyhow::Error) -> bool {
    error.chain().count() == 1
        && error
            .downcast_ref::<std::io::Error>()
            .is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}
