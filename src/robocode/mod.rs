//! Finds Java and Robocode, builds jars, and runs battles.

pub mod catalog;
mod compiler;
pub mod home;
mod installation;
mod java;
mod maven;
pub mod package;
mod portable;
pub mod properties;
pub mod report;
pub mod terminal;
pub mod worker;

pub use compiler::JavaErrors;
pub use installation::{DEBIAN_SHARED_FOLDER, HOW_TO_INSTALL_ROBOCODE, Layout, Robocode};
pub use java::Java;
pub use portable::{portable_sources, run_portable};

use anyhow::{Context, Result};
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

#[derive(clap::Args, Default)]
pub struct Location {
    /// Robocode's folder [default: ROBOCODE_HOME, then the usual folders]
    #[arg(long, value_name = "DIR")]
    pub robocode: Option<PathBuf>,
}

/// A Java and a Robocode that runs on it.
pub struct Toolchain {
    pub java: Java,
    pub robocode: Robocode,
}

impl Toolchain {
    /// Sets Robocode up through Maven if there is none.
    pub fn find(location: &Location) -> Result<Toolchain> {
        let java = Java::find()?;
        let robocode = match Robocode::find(location, Some(&java))? {
            Some(robocode) => robocode,
            None => maven::set_up(&java)?,
        };
        log::debug!("Java {} in {}", java.major, java.home.display());
        log::debug!(
            "Robocode {} in {}",
            robocode.version,
            robocode.home.display()
        );
        Ok(Toolchain { java, robocode })
    }

    /// `java`, with `jars` and Robocode on its class path.
    pub fn java_command(&self, jars: &[PathBuf]) -> Result<Command> {
        let mut command = self.java.command();
        command
            .arg("-cp")
            .arg(class_path(jars.iter().chain(&self.robocode.jars))?);
        Ok(command)
    }
}

fn class_path<'a>(jars: impl IntoIterator<Item = &'a PathBuf>) -> Result<OsString> {
    std::env::join_paths(jars)
        .context("Java cannot use a folder whose name holds its path separator; move Robocode or set ROBOSCRIPT_CACHE")
}
