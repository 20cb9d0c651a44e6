//! `roboscript build` packages a robot or a team as a jar.

use super::options::Location;
use super::terminal;
use crate::robocode::catalog;
use crate::robocode::install::{self, State};
use crate::robocode::package::{Form, Package};
use crate::storage::files;
use anyhow::{Result, bail};
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// A script, a .java file or a .team file; several robots make a team, led by the first
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The folder to write the jar in [default: the current one]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Compile scripts to Java, for a jar that never uses the runtime, as RoboRumble requires
    #[arg(long)]
    portable: bool,
    /// The team's name [default: the leader's name and `Team`]
    #[arg(long, value_name = "NAME")]
    team: Option<String>,
    #[command(flatten)]
    location: Location,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let form = if args.portable {
        Form::Portable
    } else {
        Form::Both
    };
    let notifier = terminal::notifier();
    let mut package = match (args.files.as_slice(), args.team.as_deref()) {
        ([jar], None) if catalog::is_archive(jar) => bail!("{} is a jar already", jar.display()),
        ([file], None) => Package::of_file(file, form, &notifier)?,
        (files, name) => Package::of_team(files, name, form, &notifier)?,
    };
    if args.portable && package.needs_runtime() {
        bail!("one of these jars needs the runtime, so the team cannot be portable");
    }
    if args.portable {
        package.check_rumble_name(&notifier);
    }
    let tools = args.location.toolchain()?;
    let jar = package.build_jar(&tools)?;
    let path = args.output.unwrap_or_default().join(package.jar_name());
    package.write_jar(&jar, &path, &notifier)?;
    writeln!(anstream::stdout(), "{}", path.display())?;

    let mut stderr = anstream::stderr();
    let robots = tools.robocode.robots_folder();
    if robots.canonicalize().ok() == files::folder_of(&path).canonicalize().ok() {
        writeln!(
            stderr,
            "Built {} into Robocode's robots folder.",
            package.name()
        )?;
    } else {
        writeln!(
            stderr,
            "Built {}. To add it to Robocode, copy the jar into {}",
            package.name(),
            robots.display()
        )?;
    }
    let command = match &args.location.robocode {
        Some(folder) => format!("roboscript install --robocode \"{}\"", folder.display()),
        None => "roboscript install".to_owned(),
    };
    match package
        .needs_runtime()
        .then(|| install::state(&tools.robocode))
    {
        None => writeln!(stderr, "It needs no runtime.")?,
        Some(State::Current) => {
            if let Some(reason) = install::why_never_loaded(&tools.robocode) {
                writeln!(
                    stderr,
                    "{reason}. Run `{command}` for a launcher that loads it."
                )?;
            }
        }
        Some(State::Missing) if package.members.iter().all(|member| member.stands_alone()) => {
            writeln!(
                stderr,
                "That Robocode has no RoboScript runtime yet, so the robot will run as Java. For the Rust engine, run `{command}` once."
            )?
        }
        Some(State::Missing) => writeln!(
            stderr,
            "That Robocode has no RoboScript runtime yet: run `{command}` once."
        )?,
        Some(_) => writeln!(
            stderr,
            "That Robocode's RoboScript runtime is not this version's: run `{command}`."
        )?,
    }
    Ok(ExitCode::SUCCESS)
}
