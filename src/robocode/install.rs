//! Adds the runtime jar to a Robocode, removes it, and tells whether the installed one is current.

use super::runtime::{self, STAMP};
use super::{DEBIAN_SHARED_FOLDER, Layout, Robocode, Toolchain, properties};
use crate::storage::{files, jar};
use anyhow::{Context, Result};
use roboscript::export::glue;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

const DEBIAN_LAUNCHER: &str = "robocode-with-roboscript.sh";

/// How the runtime jar in a Robocode compares with the one that this binary carries.
#[derive(Debug, PartialEq, Eq)]
pub enum State {
    Missing,
    Damaged,
    /// It is from another build of RoboScript, which had this version.
    Different(String),
    Current,
}

pub fn installed_path(robocode: &Robocode) -> PathBuf {
    robocode.home.join("libs").join(glue::RUNTIME_JAR)
}

pub fn state(robocode: &Robocode) -> State {
    let path = installed_path(robocode);
    if !path.exists() {
        return State::Missing;
    }
    let stamp = jar::read(&path, |entry| entry == STAMP)
        .ok()
        .and_then(|mut found| found.remove(STAMP));
    let mut stamp = properties::parse_bytes(&stamp.unwrap_or_default());
    match stamp.remove("version") {
        None => State::Damaged,
        Some(_) if stamp.get("digest") == Some(&runtime::digest()) => State::Current,
        Some(version) => State::Different(version),
    }
}

/// Debian's launcher loads no jar but its own, so there the runtime comes with another.
fn launcher_path(robocode: &Robocode) -> Option<PathBuf> {
    (robocode.layout == Layout::Debian).then(|| robocode.home.join(DEBIAN_LAUNCHER))
}

pub fn install(tools: &Toolchain) -> Result<()> {
    let robocode = &tools.robocode;
    if launcher_path(robocode).is_some() {
        robocode.check_runs_on(&tools.java)?;
    }
    let runtime = files::read(&runtime::jar(tools)?)?;
    if robocode.layout == Layout::Debian && !robocode.home.exists() {
        // Debian's launcher fills this folder only if it is not there, so it must not be left
        // empty.
        files::write_tree(
            &robocode.home,
            &files::read_tree(Path::new(DEBIAN_SHARED_FOLDER), |path| {
                !path.starts_with("javadoc/")
            })?,
        )?;
    }
    files::write(&installed_path(robocode), &runtime)
        .context("close Robocode if it is open, and check that you may write in its folder")?;
    if let Some(launcher) = launcher_path(robocode) {
        files::write(&launcher, launcher_script(tools)?.as_bytes())?;
        #[cfg(unix)]
        fs::set_permissions(
            &launcher,
            std::os::unix::fs::PermissionsExt::from_mode(0o755),
        )?;
    }
    Ok(())
}

fn launcher_script(tools: &Toolchain) -> Result<String> {
    let mut command = tools.java_command(&[installed_path(&tools.robocode)])?;
    command
        .args(tools.java.robocode_options())
        .arg("robocode.Robocode");
    let words = [command.get_program()]
        .into_iter()
        .chain(command.get_args());
    let quoted: Vec<String> = words
        .map(|word| format!("'{}'", word.to_string_lossy().replace('\'', r"'\''")))
        .collect();
    Ok(format!(
        "#!/bin/sh\n# Starts Debian's Robocode with the RoboScript runtime. `roboscript install` writes this file.\n\
         cd \"$(dirname \"$0\")\" || exit\nexec {} \"$@\"\n",
        quoted.join(" \\\n    ")
    ))
}

/// Removes the runtime, and returns the files that were removed.
pub fn uninstall(robocode: &Robocode) -> Result<Vec<PathBuf>> {
    let mut removed: Vec<PathBuf> = Vec::new();
    for path in [installed_path(robocode)]
        .into_iter()
        .chain(launcher_path(robocode))
    {
        match fs::remove_file(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            outcome => {
                outcome.with_context(|| {
                    format!(
                        "cannot remove {}; close Robocode if it is open",
                        path.display()
                    )
                })?;
                removed.push(path);
            }
        }
    }
    if robocode.layout == Layout::Debian {
        // It was made for the runtime. This fails, rightly, if anything else is in it.
        let _ = fs::remove_dir(robocode.home.join("libs"));
    }
    Ok(removed)
}

/// Says how to open this Robocode so that it has the installed runtime.
pub fn how_to_start(robocode: &Robocode) -> String {
    match (robocode.layout, launcher_path(robocode)) {
        (_, Some(launcher)) => format!(
            "Debian's `robocode` command cannot load the runtime (and fails on Java 17). \
             Start Robocode with `roboscript gui`, or with {}",
            launcher.display()
        ),
        (Layout::Maven, _) => {
            "This Robocode has no launcher of its own. Start it with `roboscript gui`.".to_owned()
        }
        _ => "Start Robocode as usual, or restart it if it is open.".to_owned(),
    }
}
