//! Lets a command take folders of scripts as well as scripts.

use crate::editor::lsp::marker;
use anyhow::{Result, ensure};
use std::path::PathBuf;

/// Replaces each folder with the scripts under it.
pub fn expand(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files: Vec<PathBuf> = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        ensure!(
            !marker::is_rust_project(path),
            "{} is a Rust project; name its scripts or their folder",
            path.display()
        );
        let scripts = marker::scripts_under(path);
        ensure!(
            !scripts.is_empty(),
            "there are no .rs files in {}",
            path.display()
        );
        let plain = |script: &PathBuf| script.strip_prefix(".").unwrap_or(script).to_owned();
        files.extend(scripts.iter().map(plain));
    }
    Ok(files)
}
