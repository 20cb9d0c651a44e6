//! Examines this computer's Java, Robocode and runtime, and says what to fix.

mod bare_scripts;

use super::install::{self, State};
use super::launcher::Launcher;
use super::{HOW_TO_INSTALL_ROBOCODE, Java, Layout, Notifier, Robocode, Toolchain, runtime};
use crate::storage::cache::{self, Scratch};
use anyhow::{Result, anyhow, bail};
use std::path::Path;

pub enum Finding {
    Good(String),
    /// This is worth knowing, but `battle` works.
    Note(String),
    Problem(anyhow::Error),
}

/// Returns each subject with its finding. A subject is left out if one that it needs is missing.
pub fn examine(
    robocode_folder: Option<&Path>,
    calibrate: bool,
    notifier: &Notifier,
) -> Vec<(&'static str, Finding)> {
    let version = env!("CARGO_PKG_VERSION").to_owned();
    let mut findings = vec![("RoboScript", Finding::Good(version))];
    let mut add = |subject: &'static str, outcome: Result<Finding>| {
        findings.push((subject, outcome.unwrap_or_else(Finding::Problem)));
    };
    add("Cache", examine_cache());

    let java = match Java::find().and_then(|java| java.check_starts().map(|()| java)) {
        Ok(java) => {
            let text = format!("{} in {}", java.version, java.home.display());
            add("Java", Ok(Finding::Good(text)));
            Some(java)
        }
        Err(error) => {
            add("Java", Err(error));
            None
        }
    };
    let robocode = match find_robocode(robocode_folder, java.as_ref()) {
        Ok(robocode) => robocode,
        Err(error) => {
            add("Robocode", Err(error));
            return findings;
        }
    };
    add("Robocode", examine_robocode(&robocode, java.as_ref()));
    add("Robots", Ok(examine_robots(&robocode.existing("robots"))));
    add("Runtime", examine_runtime(&robocode));

    if let Some(java) = java {
        let tools = Toolchain {
            java,
            robocode,
            notifier: notifier.clone(),
        };
        match tools.working_compiler() {
            Ok(compiler) => {
                add(
                    "Compiler",
                    Ok(Finding::Good(format!("{compiler} compiles a robot"))),
                );
                add("Engine", examine_engine(&tools));
                add("Turn time", examine_turn_time(&tools, calibrate));
            }
            Err(error) => add("Compiler", Err(error)),
        }
    }
    findings
}

/// Making a scratch folder proves that the cache can be written.
fn examine_cache() -> Result<Finding> {
    Scratch::new()?;
    Ok(Finding::Good(cache::folder()?.display().to_string()))
}

/// Unlike `Toolchain::find`, this downloads nothing.
fn find_robocode(folder: Option<&Path>, java: Option<&Java>) -> Result<Robocode> {
    Robocode::find(folder, java)?.ok_or_else(|| {
        let maven = match which::which("mvn") {
            Ok(_) => "`roboscript battle` will try to set one up through Maven. Otherwise:\n",
            Err(_) => "",
        };
        anyhow!(
            "{}.\n{maven}{HOW_TO_INSTALL_ROBOCODE}",
            Robocode::why_none(java)
        )
    })
}

fn examine_robocode(robocode: &Robocode, java: Option<&Java>) -> Result<Finding> {
    if let Some(java) = java {
        robocode.check_runs_on(java)?;
    }
    let origin = match robocode.layout {
        Layout::Upstream => format!("in {}", robocode.home.display()),
        Layout::Debian => "from Debian's package".to_owned(),
        Layout::Maven => format!("set up through Maven in {}", robocode.home.display()),
    };
    Ok(Finding::Good(format!("{} {origin}", robocode.version)))
}

fn examine_robots(folder: &Path) -> Finding {
    let scripts = bare_scripts::find(folder);
    let folder = folder.display();
    if scripts.is_empty() {
        return Finding::Good(folder.to_string());
    }
    let commands: String = scripts
        .iter()
        .map(|script| {
            format!(
                "\nroboscript build \"{}\" -o \"{folder}\"",
                script.display()
            )
        })
        .collect();
    Finding::Note(format!(
        "{folder}\nRobocode does not list a bare .rs file. To make a jar of each, run:{commands}"
    ))
}

/// Loads the library from the installed jar if that is current, since Robocode will do the same.
fn examine_engine(tools: &Toolchain) -> Result<Finding> {
    let jar = match install::state(&tools.robocode) {
        State::Current => install::installed_path(&tools.robocode),
        _ => runtime::jar(tools)?,
    };
    runtime::check_loads(tools, &jar)?;
    Ok(Finding::Good(
        "this Java loads the native library".to_owned(),
    ))
}

fn examine_runtime(robocode: &Robocode) -> Result<Finding> {
    let path = install::installed_path(robocode);
    let path = path.display();
    match (
        install::state(robocode),
        install::why_never_loaded(robocode),
    ) {
        (State::Current, None) => Ok(Finding::Good(format!(
            "installed and current: {path}\n{}",
            install::how_to_start(robocode)
        ))),
        (State::Current, Some(reason)) => bail!(
            "{path} is never loaded.\n{reason}.\nRun `roboscript install` to add a launcher that loads it."
        ),
        (State::Missing, _) => Ok(Finding::Note(
            "not installed. `battle`, `gui` and `bench` bring their own.\n\
             To run built jars on the Rust engine in Robocode itself, run `roboscript install`."
                .to_owned(),
        )),
        (State::Different(version), _) => bail!(
            "{path} is from another build of RoboScript ({version}).\nRun `roboscript install` to replace it."
        ),
        (State::Damaged, _) => bail!("{path} is damaged.\nRun `roboscript install` to replace it."),
    }
}

fn examine_turn_time(tools: &Toolchain, calibrate: bool) -> Result<Finding> {
    if calibrate {
        Launcher::new(tools, &[], None)?.calibrate()?;
    }
    Ok(match tools.calibration() {
        Some(nanoseconds) => Finding::Good(format!(
            "{:.1} ms, as Robocode measured it",
            nanoseconds as f64 / 1e6
        )),
        None => {
            Finding::Note("not measured yet; the first battle takes 5 seconds longer".to_owned())
        }
    })
}
