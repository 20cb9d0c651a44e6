//! Gets paths past Java's command line, which on Windows holds only the letters of one code page.
//!
//! Java's working folder has no such limit, so a file that cannot be named is copied into it.

use crate::storage::files;
use anyhow::Result;
use std::fs;
use std::path::{Path, PathBuf};

/// Robocode finds its modules beside `robocode.jar`, so all the copies share a folder.
const COPIES_FOLDER: &str = "libs";

/// Tells whether the code page may lack a letter of this path. Every one has ASCII.
pub fn may_exclude(path: &Path) -> bool {
    cfg!(windows) && !path.as_os_str().is_ascii()
}

/// Returns a path by which a JVM that works in `folder` can be told of `file`.
pub fn nameable(file: &Path, folder: &Path) -> Result<PathBuf> {
    if may_exclude(file) {
        copy_into(file, folder)
    } else {
        Ok(file.to_owned())
    }
}

/// Returns the copy's path from `folder`, which is ASCII.
fn copy_into(file: &Path, folder: &Path) -> Result<PathBuf> {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let copy = Path::new(COPIES_FOLDER).join(name.replace(|c: char| !c.is_ascii(), "_"));
    let bytes = files::read(file)?;
    if !fs::read(folder.join(&copy)).is_ok_and(|present| present == bytes) {
        files::write(&folder.join(&copy), &bytes)?;
    }
    Ok(copy)
}
