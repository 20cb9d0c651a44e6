//! The arguments of the `launch` request, which `docs/debugging.md` lists.

use super::scripts::Location;
use anyhow::{Context, Result, ensure};
use roboscript::compiler::Purpose;
use serde::Deserialize;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Mode {
    #[default]
    Battle,
    Run,
    Test,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Launch {
    pub program: PathBuf,
    pub mode: Mode,
    pub opponents: Option<Vec<String>>,
    pub window: bool,
    pub rounds: Option<u32>,
    pub seed: Option<i64>,
    /// More options for `roboscript battle`.
    pub args: Vec<String>,
    /// The name of the only test to run.
    pub test: Option<String>,
    /// The user has asked to run without stopping.
    pub no_debug: bool,
}

impl Launch {
    pub fn parse(arguments: serde_json::Value) -> Result<Launch> {
        let mut launch: Launch =
            serde_json::from_value(arguments).context("the launch configuration is wrong")?;
        ensure!(
            !launch.program.as_os_str().is_empty(),
            "the launch configuration needs `program`, the path of a script"
        );
        launch.program = std::path::absolute(&launch.program)?;
        ensure!(
            launch.program.is_file(),
            "there is no file {}",
            launch.program.display()
        );
        Ok(launch)
    }

    pub fn purpose(&self) -> Purpose {
        match self.mode {
            Mode::Battle | Mode::Run => Purpose::Robot,
            Mode::Test => Purpose::Library,
        }
    }

    /// Opponents and other paths are relative to this folder.
    pub fn folder(&self) -> &Path {
        self.program.parent().unwrap_or(&self.program)
    }

    pub fn opponents(&self) -> Vec<String> {
        let default = || vec!["sample.Crazy".to_owned()];
        self.opponents.clone().unwrap_or_else(default)
    }

    /// Lists the scripts that are named. A team's file or a Java robot may bring others.
    pub fn scripts(&self) -> Vec<Location> {
        let mut paths = vec![self.program.clone()];
        if self.mode == Mode::Battle {
            let opponents = self.opponents();
            let members = opponents.iter().flat_map(|team| team.split(','));
            paths.extend(members.map(|name| self.folder().join(name)));
            paths.retain(|path| path.extension().is_some_and(|it| it == "rs") && path.is_file());
        }
        let locate = |path: PathBuf| Location::of(path, self.purpose());
        paths.into_iter().map(locate).collect()
    }
}
