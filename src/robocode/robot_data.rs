//! Keeps robots' data files between battles, since the homes that they fight in do not last.

use super::home::Home;
use crate::storage::cache;
use crate::storage::files::{self, Files};
use anyhow::Result;
use std::fs;
use std::path::{Path, PathBuf};

/// Data files that were copied from a lasting folder into a home.
pub struct RobotData {
    store: PathBuf,
    working: PathBuf,
    /// The files as they were when last loaded or saved.
    stored: Files,
}

impl RobotData {
    /// Replaces the home's data files with the `wanted` ones of `store`, which is in the cache
    /// unless the user chose a folder.
    pub fn load(
        home: &Home,
        store: Option<&Path>,
        wanted: impl Fn(&str) -> bool,
    ) -> Result<RobotData> {
        let store = match store {
            Some(folder) => folder.to_owned(),
            None => cache::folder()?.join("robot-data"),
        };
        let stored = files::read_tree(&store, wanted)?;
        let working = home.data_folder();
        home.clear_data()?;
        files::write_tree(&working, &stored)?;
        Ok(RobotData {
            store,
            working,
            stored,
        })
    }

    /// Stores what the robots have changed, and only that, since other battles may be running.
    pub fn save(&mut self) -> Result<()> {
        let now = files::read_tree(&self.working, |_| true)?;
        for (path, bytes) in now
            .iter()
            .filter(|&(path, bytes)| self.stored.get(path) != Some(bytes))
        {
            files::write(&files::join(&self.store, path), bytes)?;
        }
        for path in self.stored.keys().filter(|path| !now.contains_key(*path)) {
            let _ = fs::remove_file(files::join(&self.store, path));
        }
        self.stored = now;
        Ok(())
    }
}
