//! Embeds the robots that `roboscript new --from` writes out.

use crate::variable;
use std::path::Path;
use std::{fs, io};

/// Writes the path and text of each script and team under `robots`, as a Rust expression.
pub fn write(out_dir: &Path) -> io::Result<()> {
    println!("cargo::rerun-if-changed=robots");
    let folder = Path::new(&variable("CARGO_MANIFEST_DIR")).join("robots");
    let mut rows: Vec<String> = Vec::new();
    add_rows(&folder, "", &mut rows)?;
    rows.sort();
    fs::write(
        out_dir.join("bundled_robots.rs"),
        format!("&[{}]", rows.concat()),
    )
}

fn add_rows(folder: &Path, prefix: &str, rows: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, name) = (
            entry.path(),
            format!("{prefix}{}", entry.file_name().display()),
        );
        if path.is_dir() {
            add_rows(&path, &format!("{name}/"), rows)?;
        } else if name.ends_with(".rs") || name.ends_with(".team") {
            rows.push(format!("({name:?}, include_str!({path:?})),"));
        }
    }
    Ok(())
}
