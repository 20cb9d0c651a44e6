//! `roboscript dap` is the debug adapter that an editor starts.

use super::terminal;
use std::io::IsTerminal;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> anyhow::Result<ExitCode> {
    if std::io::stdin().is_terminal() {
        terminal::note(
            "This command is for an editor to start. Waiting for its messages; Ctrl-C stops.",
        );
    }
    crate::editor::dap::serve()?;
    Ok(ExitCode::SUCCESS)
}
