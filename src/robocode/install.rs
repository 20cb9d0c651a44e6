//! Adds the runtime jar to a Robocode, removes it, and tells whether the installed one is current.

mod start_script;

use super::runtime::{self, STAMP};
use super::{DEBIAN_SHARED_FOLDER, Layout, Robocode, Toolchain, properties};
use crate::storage::{files, jar};
use anyhow::{Context, Result};
use roboscript::export::glue;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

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

/// Says why Robocode would start without the installed runtime, if `install` can mend that.
pub fn why_never_loaded(robocode: &Robocode) -> Option<String> {
    start_script::reason(robocode).filter(|_| !start_script::path(robocode).is_file())
}

/// Installs the runtime, with a warning if this Java cannot load it. Robocode may be started with
/// another Java, so that is no error.
pub fn install(tools: &Toolchain) -> Result<()> {
    let robocode = &tools.robocode;
    let needs_start_script = start_script::reason(robocode).is_some();
    if needs_start_script {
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
    let path = installed_path(robocode);
    files::write(&path, &runtime).context("the runtime was not installed")?;
    if needs_start_script {
        start_script::write(tools)?;
    }
    if let Err(reason) = runtime::check_loads(tools, &path) {
        tools.notifier.warn(&format!("{reason:#}"));
    }
    Ok(())
}

/// Removes the runtime, and returns the files that were removed.
pub fn uninstall(robocode: &Robocode) -> Result<Vec<PathBuf>> {
    let mut removed: Vec<PathBuf> = Vec::new();
    for path in [installed_path(robocode), start_script::path(robocode)] {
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
    match (robocode.layout, start_script::reason(robocode)) {
        (_, Some(reason)) => format!(
            "{reason}.\nStart Robocode with `roboscript gui`, or with {}",
            start_script::path(robocode).display()
        ),
        (Layout::Maven, _) => {
            "This Robocode has no launcher of its own. Start it with `roboscript gui`.".to_owned()
        }
        _ => "Start Robocode as usual, or restart it if it is open.".to_owned(),
    }
}
