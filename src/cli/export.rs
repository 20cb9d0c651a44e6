//! `roboscript export` writes a script as Java source.

use super::terminal;
use crate::robocode::package::source_tree;
use anyhow::Result;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// The script
    file: PathBuf,
    /// The folder to write the packages in [default: the script's name and `-java`, in the current one]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Replace files that differ from the new ones
    #[arg(long)]
    force: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let tree = source_tree::write(&args.file, args.output, args.force, &terminal::notifier())?;
    writeln!(anstream::stdout(), "{}", tree.main.display())?;
    writeln!(
        anstream::stderr(),
        "Wrote {} files. They compile for Java 8 with robocode.jar alone.",
        tree.file_count
    )?;
    Ok(ExitCode::SUCCESS)
}
