//! `roboscript lsp` serves an editor over standard input and output.

use super::terminal;
use std::io::IsTerminal;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// Changes nothing; some editors always pass it
    #[arg(long, hide = true)]
    stdio: bool,
}

pub fn run(_args: Args) -> anyhow::Result<ExitCode> {
    if std::io::stdin().is_terminal() {
        terminal::note(
            "This command is for an editor to start. Waiting for its messages; Ctrl-C stops.",
        );
    }
    crate::editor::lsp::serve()
}
