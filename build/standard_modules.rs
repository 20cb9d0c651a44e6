//! Embeds the bundled modules and the library's classes.

use crate::variable;
use std::path::Path;
use std::{fs, io};

/// Writes the name and text of each module in `std`, as a Rust expression.
pub fn write(out_dir: &Path) -> io::Result<()> {
    write_library(out_dir)?;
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

/// Writes the qualified name and text of each class in `library`, sorted by name.
fn write_library(out_dir: &Path) -> io::Result<()> {
    println!("cargo::rerun-if-changed=library");
    let mut rows: Vec<(String, String)> = Vec::new();
    list_classes(
        &Path::new(&variable("CARGO_MANIFEST_DIR")).join("library"),
        "",
        &mut rows,
    )?;
    rows.sort();
    let rows: String = rows.into_iter().map(|(_, row)| row).collect();
    fs::write(out_dir.join("library.rs"), format!("&[{rows}]"))
}

fn list_classes(folder: &Path, package: &str, rows: &mut Vec<(String, String)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let name = format!("{package}{stem}");
        if path.is_dir() {
            list_classes(&path, &format!("{name}."), rows)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let row = format!("({name:?}, include_str!({path:?})),");
            rows.push((name, row));
        }
    }
    Ok(())
}
