//! Tells RoboScript's `.rs` files from Rust's.
//! Going up from a file, the first folder that holds the marker or a Rust project's manifest
//! decides. The set-ups in `editors/` follow the same rule.

use crate::storage::files;
use anyhow::{Context, Result};
use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

pub const MARKER: &str = ".roboscript";
pub const CONTENT: &str = "The .rs files in and below this folder are RoboScript, not Rust. Editors look for this file.\n";
const RUST_MANIFESTS: [&str; 2] = ["Cargo.toml", "rust-project.json"];
/// A search that the user did not ask for reads at most this many folders, since it may start at
/// the root of a disk.
pub const NEARBY_FOLDERS: usize = 500;

pub fn is_rust_project(folder: &Path) -> bool {
    RUST_MANIFESTS
        .iter()
        .any(|manifest| folder.join(manifest).is_file())
}

/// Returns the marked folder that an absolute path is in.
pub fn marked_folder(path: &Path) -> Option<&Path> {
    let is_marked = |folder: &&Path| folder.join(MARKER).is_file();
    path.ancestors()
        .find(|folder| is_marked(folder) || is_rust_project(folder))
        .filter(is_marked)
}

/// Marks a folder, unless it is marked already or the marker could claim someone's Rust files.
/// Returns the file that it wrote.
pub fn leave(folder: &Path) -> Result<Option<PathBuf>> {
    let full = folder
        .canonicalize()
        .with_context(|| format!("cannot read {}", folder.display()))?;
    let is_too_wide = full.parent().is_none()
        || dirs::home_dir()
            .and_then(|home| home.canonicalize().ok())
            .is_some_and(|home| home.starts_with(&full));
    if is_too_wide
        || marked_folder(&full).is_some()
        || full.ancestors().any(is_rust_project)
        || scripts_in_first_folders(&full, NEARBY_FOLDERS)
            .iter()
            .any(|path| looks_like_rust(path))
    {
        return Ok(None);
    }
    let path = if folder == Path::new(".") {
        PathBuf::from(MARKER)
    } else {
        folder.join(MARKER)
    };
    match File::create_new(&path).and_then(|mut file| file.write_all(CONTENT.as_bytes())) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(None),
        written => written
            .with_context(|| format!("cannot write {}", path.display()))
            .map(|()| Some(path)),
    }
}

fn looks_like_rust(path: &Path) -> bool {
    let is_rust = |line: &str| {
        ["fn ", "pub fn ", "use std::"]
            .iter()
            .any(|start| line.trim_start().starts_with(start))
    };
    files::read_text(path).is_ok_and(|text| text.lines().any(is_rust))
}

/// Returns the `.rs` files in and below a folder, in order. Hidden folders, linked folders and Rust
/// projects are left out.
pub fn scripts_under(folder: &Path) -> Vec<PathBuf> {
    scripts_in_first_folders(folder, usize::MAX)
}

/// Works like `scripts_under`, but for a folder that may turn out to be huge. The nearest folders
/// are read first.
pub fn scripts_in_first_folders(folder: &Path, most: usize) -> Vec<PathBuf> {
    let mut scripts: Vec<PathBuf> = Vec::new();
    let mut folders: Vec<PathBuf> = vec![folder.to_owned()];
    let mut read: usize = 0;
    while read < folders.len().min(most) {
        for path in files::entries(&folders[read]) {
            if path
                .file_name()
                .is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
            {
                continue;
            } else if files::has_extension(&path, "rs") && path.is_file() {
                scripts.push(path);
            } else if path.is_dir() && !path.is_symlink() && !is_rust_project(&path) {
                folders.push(path);
            }
        }
        read += 1;
    }
    scripts.sort();
    scripts
}
