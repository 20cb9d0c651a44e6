use crate::console::{self, Console};
use crate::storage::script::{Script, ScriptFailed};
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
    let script = Script::load(&args.file, Purpose::Robot)?;
    if args.portable {
        return crate::robocode::run_portable(&script);
    }
    let mut console = Console::new(console::compile(&script.analysis));
    if let Some(error) = console.run(&[EntryPoint::Startup, EntryPoint::Main])? {
        console.report(&error)?;
        return Err(ScriptFailed.into());
    }
    Ok(ExitCode::SUCCESS)
}
