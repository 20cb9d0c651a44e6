//! `roboscript install` adds the runtime jar to Robocode.

use super::options::Location;
use crate::robocode::install;
use std::io::Write;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    location: Location,
}

pub fn run(args: Args) -> anyhow::Result<ExitCode> {
    let tools = args.location.toolchain()?;
    let robocode = &tools.robocode;
    install::install(&tools)?;
    writeln!(
        anstream::stdout(),
        "Installed {}\nRobot jars go in {}\n{}",
        install::installed_path(robocode).display(),
        robocode.robots_folder().display(),
        install::how_to_start(robocode)
    )?;
    Ok(ExitCode::SUCCESS)
}
