//! `roboscript completions` prints a completion script for a shell.

use anyhow::Result;
use clap::CommandFactory;
use std::io::Write;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    shell: clap_complete::Shell,
}

pub fn run(args: Args) -> Result<ExitCode> {
    // `generate` would panic on a closed pipe, so it writes to memory.
    let mut script: Vec<u8> = Vec::new();
    let mut command = super::Command::command();
    clap_complete::generate(args.shell, &mut command, "roboscript", &mut script);
    std::io::stdout().write_all(&script)?;
    Ok(ExitCode::SUCCESS)
}
