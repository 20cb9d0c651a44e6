//! Embeds the standard library.

use crate::variable;
use std::path::Path;
use std::{fs, io};

/// Writes the name and text of each module in `std`, as a Rust expression.
pub fn write(out_dir: &Path) -> io::Result<()> {
    println!("cargo::rerun-if-changed=std");
    let mut rows: Vec<String> = Vec::new();
    for entry in fs::read_dir(Path::new(&variable("CARGO_MANIFEST_DIR")).join("std"))? {
        let path = entry?.path();
        if let (Some(name), Some("rs")) =
            (path.file_stem(), path.extension().and_then(|e| e.to_str()))
        {
            rows.push(format!("({name:?}, include_str!({path:?})),"));
        }
    }
    rows.sort();
    fs::write(
        out_dir.join("standard_modules.rs"),
        format!("&[{}]", rows.concat()),
    )
}
