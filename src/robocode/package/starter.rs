//! Writes the robot that `new` gives an author to start from. It never overwrites a file.

use super::bundled::Bundled;
use super::name;
use crate::storage::files;
use anyhow::{Context, Result, bail, ensure};
use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf, is_separator};

const STARTER: &str = include_str!("starter.txt");

/// Creates the commented starter, and returns its path, which ends in `.rs`.
pub fn create(path: PathBuf) -> Result<PathBuf> {
    let path = ending_in("rs", path);
    let text = STARTER.replace("NAME", &name::of_file(&path)?);
    write_new(&path, text.as_bytes())?;
    Ok(path)
}

/// Writes out a bundled robot with the files that it needs, and returns the paths written, its own
/// first. It keeps its name unless `path` gives another.
pub fn copy(robot: &Bundled, mut path: PathBuf) -> Result<Vec<PathBuf>> {
    if path.file_name().is_none() || path.to_string_lossy().ends_with(is_separator) {
        path.push(robot.name);
    }
    let path = ending_in(robot.extension, path);
    name::of_file(&path)?;
    let folder = path.parent().unwrap_or(Path::new(""));

    let mut missing: Vec<(PathBuf, Vec<u8>)> = vec![(path.clone(), robot.text.into())];
    for (relative, bytes) in robot.dependencies() {
        let file = files::join(folder, &relative);
        if file.exists() {
            // Robots share modules, so an unchanged one may be there already.
            ensure!(
                files::read(&file)? == bytes,
                "{} differs from the one that {} needs, so nothing was written; use another folder",
                file.display(),
                robot.name
            );
        } else {
            missing.push((file, bytes));
        }
    }
    for (file, bytes) in &missing {
        write_new(file, bytes)?;
    }
    Ok(missing.into_iter().map(|(file, _)| file).collect())
}

fn ending_in(extension: &str, mut path: PathBuf) -> PathBuf {
    if !files::has_extension(&path, extension) {
        path.as_mut_os_string().push(format!(".{extension}"));
    }
    path
}

fn write_new(path: &Path, bytes: &[u8]) -> Result<()> {
    files::create_folder(files::folder_of(path))?;
    match File::create_new(path).and_then(|mut file| file.write_all(bytes)) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            bail!("{} exists already, and was left as it is", path.display())
        }
        written => written.with_context(|| format!("cannot write {}", path.display())),
    }
}
