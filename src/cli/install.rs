use crate::robocode::package::runtime;
use crate::robocode::{Location, Toolchain};
use std::io::Write;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    location: Location,
}

pub fn run(args: Args) -> anyhow::Result<ExitCode> {
    let tools = Toolchain::find(&args.location)?;
    let robocode = &tools.robocode;
    if runtime::launcher_path(robocode).is_some() {
        robocode.check_runs_on(&tools.java)?;
    }
    runtime::install(&tools)?;
    writeln!(
        anstream::stdout(),
        "Installed {}\nRobot jars go in {}\n{}",
        runtime::installed_path(robocode).display(),
        robocode.robots_folder().display(),
        runtime::how_to_start(robocode)
    )?;
    Ok(ExitCode::SUCCESS)
}
