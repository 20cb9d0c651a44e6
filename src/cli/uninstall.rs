//! `roboscript uninstall` removes the runtime jar from Robocode.

use super::options::Location;
use crate::robocode::{Java, Robocode, install};
use anyhow::Context;
use std::io::Write;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    location: Location,
}

pub fn run(args: Args) -> anyhow::Result<ExitCode> {
    // Java matters only because it decides which Robocode `install` chose.
    let robocode = Robocode::find(
        args.location.robocode.as_deref(),
        Java::find().ok().as_ref(),
    )?
    .context("Robocode was not found; pass --robocode DIR or set ROBOCODE_HOME")?;
    let removed = install::uninstall(&robocode)?;
    let mut stdout = anstream::stdout();
    for path in &removed {
        writeln!(stdout, "Removed {}", path.display())?;
    }
    if removed.is_empty() {
        writeln!(
            stdout,
            "The runtime is not installed in {}",
            robocode.home.display()
        )?;
    }
    Ok(ExitCode::SUCCESS)
}
