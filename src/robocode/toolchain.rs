//! Pairs a Java with a Robocode that runs on it.

use super::java::{UTF_8_OPTIONS, code_page};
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

    /// Makes a `java` command that works in `folder`, which is one of ours, with `jars` and
    /// Robocode on its class path.
    pub fn java_command(&self, folder: &Path, jars: &[PathBuf]) -> Result<Command> {
        let mut command = self.java.command();
        let jars = jars.iter().chain(&self.robocode.jars);
        command
            .current_dir(folder)
            .args(UTF_8_OPTIONS)
            .arg("-cp")
            .arg(class_path_from(folder, jars)?);
        Ok(command)
    }
}

/// Makes the class path for a JVM that works in `folder`. Some jars may have to be copied there.
pub(super) fn class_path_from<'a>(
    folder: &Path,
    jars: impl IntoIterator<Item = &'a PathBuf>,
) -> Result<OsString> {
    let nameable = jars.into_iter().map(|jar| code_page::nameable(jar, folder));
    class_path(&nameable.collect::<Result<Vec<PathBuf>>>()?)
}

pub(super) fn class_path<'a>(jars: impl IntoIterator<Item = &'a PathBuf>) -> Result<OsString> {
    std::env::join_paths(jars)
        .context("Java cannot use a folder whose name holds its path separator; move Robocode or set ROBOSCRIPT_CACHE")
}
