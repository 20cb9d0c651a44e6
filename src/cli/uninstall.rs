use crate::robocode::package::runtime;
use crate::robocode::{Java, Location, Robocode};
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
    let robocode = Robocode::find(&args.location, Java::find().ok().as_ref())?
        .context("Robocode was not found; pass --robocode DIR or set ROBOCODE_HOME")?;
    let removed = runtime::uninstall(&robocode)?;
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
