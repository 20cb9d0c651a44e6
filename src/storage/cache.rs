//! Manages the user's cache folder, which any number of commands may use at once.

use super::files;
use anyhow::{Context, Result};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::Duration;

const LOCK_FILE: &str = ".lock";

pub fn folder() -> Result<PathBuf> {
    let folder = match std::env::var_os("ROBOSCRIPT_CACHE").filter(|value| !value.is_empty()) {
        Some(chosen) => PathBuf::from(chosen),
        None => dirs::cache_dir()
            .context("there is no cache folder; set ROBOSCRIPT_CACHE")?
            .join("roboscript"),
    };
    Ok(std::path::absolute(folder)?)
}

/// Stores a file whose `name` is derived from its content, unless it is there already.
pub fn store(name: &str, make: impl FnOnce() -> Result<Vec<u8>>) -> Result<PathBuf> {
    let path = files::join(&folder()?, name);
    if !path.is_file() {
        let written = files::write(&path, &make()?);
        // Windows refuses to replace the copy that another command has just stored and opened.
        if !path.is_file() {
            written?;
        }
    }
    Ok(path)
}

/// Claims a folder until the file is dropped or the process ends. Returns `None` if another process
/// has claimed it.
pub fn claim(folder: &Path) -> Result<Option<File>> {
    let path = folder.join(LOCK_FILE);
    let file = File::create(&path).with_context(|| format!("cannot write {}", path.display()))?;
    Ok(file.try_lock().is_ok().then_some(file))
}

/// A folder that is removed when dropped or, if the command is killed, by a later command.
pub struct Scratch {
    _claim: Option<File>,
    folder: tempfile::TempDir,
}

impl Scratch {
    pub fn new() -> Result<Scratch> {
        let parent = folder()?.join("scratch");
        files::create_folder(&parent)
            .context("set ROBOSCRIPT_CACHE to a folder you can write in")?;
        remove_abandoned(&parent);
        let folder = tempfile::Builder::new()
            .prefix("run-")
            .tempdir_in(&parent)?;
        Ok(Scratch {
            _claim: claim(folder.path())?,
            folder,
        })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

fn remove_abandoned(parent: &Path) {
    // A new folder is unclaimed for a moment.
    const GRACE: Duration = Duration::from_secs(600);
    for folder in files::entries(parent) {
        let age = folder
            .metadata()
            .and_then(|metadata| metadata.modified())
            .ok()
            .and_then(|time| time.elapsed().ok());
        if age.is_some_and(|age| age > GRACE) && matches!(claim(&folder), Ok(Some(_))) {
            let _ = fs::remove_dir_all(&folder);
        }
    }
}
