//! Writes the commented robot that `new` gives an author to start from.

use super::name;
use crate::storage::files;
use anyhow::{Context, Result, bail};
use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;

const STARTER: &str = include_str!("starter.txt");

/// Creates the script, never over another file, and returns its path, which ends in `.rs`.
pub fn create(mut path: PathBuf) -> Result<PathBuf> {
    if !files::has_extension(&path, "rs") {
        path.as_mut_os_string().push(".rs");
    }
    let robot = name::of_file(&path)?;
    files::create_folder(files::folder_of(&path))?;
    let mut file = match File::create_new(&path) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            bail!("{} exists already, and was left as it is", path.display())
        }
        created => created.with_context(|| format!("cannot write {}", path.display()))?,
    };
    file.write_all(STARTER.replace("NAME", &robot).as_bytes())
        .with_context(|| format!("cannot write {}", path.display()))?;
    Ok(path)
}
