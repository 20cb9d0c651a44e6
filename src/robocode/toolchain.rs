//! Pairs a Java with a Robocode that runs on it.

use super::{Java, Notifier, Robocode, maven};
use anyhow::{Context, Result};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A Java and a Robocode that runs on it.
pub struct Toolchain {
    pub java: Java,
    pub robocode: Robocode,
    /// Hears of slow steps, and of what the JVMs print.
    pub notifier: Notifier,
}

impl Toolchain {
    /// Uses the Robocode in the folder given, or else looks for one, or else sets one up through
    /// Maven.
    pub fn find(robocode_folder: Option<&Path>, notifier: &Notifier) -> Result<Toolchain> {
        let java = Java::find()?;
        let robocode = match Robocode::find(robocode_folder, Some(&java))? {
            Some(robocode) => robocode,
            None => maven::set_up(&java, notifier)?,
        };
        log::debug!("Java {} in {}", java.major, java.home.display());
        log::debug!(
            "Robocode {} in {}",
            robocode.version,
            robocode.home.display()
        );
        Ok(Toolchain {
            java,
            robocode,
            notifier: notifier.clone(),
        })
    }

    /// Makes a `java` command with `jars` and Robocode on its class path.
    pub fn java_command(&self, jars: &[PathBuf]) -> Result<Command> {
        let mut command = self.java.command();
        command
            .arg("-cp")
            .arg(class_path(jars.iter().chain(&self.robocode.jars))?);
        Ok(command)
    }
}

pub(super) fn class_path<'a>(jars: impl IntoIterator<Item = &'a PathBuf>) -> Result<OsString> {
    std::env::join_paths(jars)
        .context("Java cannot use a folder whose name holds its path separator; move Robocode or set ROBOSCRIPT_CACHE")
}
