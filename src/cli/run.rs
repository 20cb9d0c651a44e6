//! `roboscript run` runs a script's `main` without a battle.

use super::diagnostics::{load_script, print_runtime_error};
use super::terminal;
use crate::console::{self, Console};
use crate::robocode::{Toolchain, portable};
use anyhow::Result;
use roboscript::compiler::Purpose;
use roboscript::engine::vm::EntryPoint;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// The script
    file: PathBuf,
    /// Run it as Java, the way a portable jar does
    #[arg(long)]
    portable: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let script = load_script(&args.file, Purpose::Robot)?;
    if args.portable {
        let tools = Toolchain::find(None, &terminal::notifier())?;
        let is_success = portable::run(&tools, &script, &mut terminal::script_output())?;
        return Ok(super::exit_code(is_success));
    }
    let executable = console::compile(&script.analysis);
    let mut console = Console::new(executable.clone(), terminal::script_output());
    let error = console.run(&[EntryPoint::Startup, EntryPoint::Main])?;
    if let Some(error) = &error {
        print_runtime_error(error, &executable.sources);
    }
    Ok(super::exit_code(error.is_none()))
}
