//! The subcommands. Each module has the command's `Args` and its `run`.

mod battle;
mod bench;
mod build;
mod check;
mod doctor;
mod export;
mod fmt;
mod gui;
mod inspect;
mod install;
mod lsp;
mod new;
mod repl;
mod run;
mod test;
mod uninstall;

use anyhow::Result;
use clap::{CommandFactory, Parser};
use std::process::ExitCode;

/// A scripting language for Robocode robots.
#[derive(Parser)]
#[command(name = "roboscript", version)]
pub enum Command {
    /// Write a commented starter robot
    New(new::Args),
    /// Report errors and warnings
    Check(check::Args),
    /// Run `main` without a battle
    Run(run::Args),
    /// Run a script's `test...` functions without a battle
    Test(test::Args),
    /// Package a robot or a team as a jar
    Build(build::Args),
    /// Write a script as Java source
    Export(export::Args),
    /// Fight robots and print the results
    Battle(battle::Args),
    /// Open Robocode's window with these scripts in its robot list
    Gui(gui::Args),
    /// Measure a robot over many battles
    Bench(bench::Args),
    /// Add the runtime jar to Robocode
    Install(install::Args),
    /// Remove the runtime jar from Robocode
    Uninstall(uninstall::Args),
    /// Show which Java and Robocode were found, and what to fix
    Doctor(doctor::Args),
    /// Format scripts
    Fmt(fmt::Args),
    /// Try the language line by line
    Repl(repl::Args),
    /// Serve an editor over standard input and output
    Lsp(lsp::Args),
    /// Show a script's tokens, syntax tree or bytecode
    Inspect(inspect::Args),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

impl Command {
    pub fn run(self) -> Result<ExitCode> {
        match self {
            Command::New(args) => new::run(args),
            Command::Check(args) => check::run(args),
            Command::Run(args) => run::run(args),
            Command::Test(args) => test::run(args),
            Command::Build(args) => build::run(args),
            Command::Export(args) => export::run(args),
            Command::Battle(args) => battle::run(args),
            Command::Gui(args) => gui::run(args),
            Command::Bench(args) => bench::run(args),
            Command::Install(args) => install::run(args),
            Command::Uninstall(args) => uninstall::run(args),
            Command::Doctor(args) => doctor::run(args),
            Command::Fmt(args) => fmt::run(args),
            Command::Repl(args) => repl::run(args),
            Command::Lsp(args) => lsp::run(args),
            Command::Inspect(args) => inspect::run(args),
            Command::Completions { shell } => {
                let mut script: Vec<u8> = Vec::new();
                clap_complete::generate(shell, &mut Command::command(), "roboscript", &mut script);
                std::io::Write::write_all(&mut std::io::stdout(), &script)?;
                Ok(ExitCode::SUCCESS)
            }
        }
    }
}
