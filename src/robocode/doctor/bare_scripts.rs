//! Finds scripts that were dropped into a robots folder unbuilt, which Robocode passes over.

use crate::robocode::catalog;
use crate::storage::{files, jar, script};
use roboscript::compiler::imported_paths;
use std::path::{Path, PathBuf};

/// Leaves out modules, scripts that a class beside them runs, and those whose jar is there.
pub fn find(robots: &Path) -> Vec<PathBuf> {
    let mut scripts: Vec<PathBuf> = files::list_tree(robots)
        .iter()
        .filter(|path| files::has_extension(path, "rs") && !catalog::is_data(path))
        .map(|path| files::join(robots, path))
        .collect();
    let modules: Vec<String> = scripts
        .iter()
        .flat_map(|path| imported_paths(&script::read_source(path).unwrap_or_default()))
        .collect();
    scripts.retain(|path| {
        !modules.iter().any(|module| path.ends_with(module))
            && !is_named_by_a_class(path)
            && !is_built(path, robots)
    });
    scripts
}

fn is_named_by_a_class(script: &Path) -> bool {
    let name = script.file_name().unwrap_or_default().as_encoded_bytes();
    files::entries(files::folder_of(script))
        .iter()
        .filter(|path| files::has_extension(path, "class"))
        .filter_map(|class| files::read(class).ok())
        .any(|bytes| bytes.windows(name.len()).any(|window| window == name))
}

fn is_built(script: &Path, robots: &Path) -> bool {
    let name = script.file_name().unwrap_or_default();
    let has_its_name = |entry: &str| Path::new(entry).file_name() == Some(name);
    files::entries(robots)
        .iter()
        .filter(|path| catalog::is_archive(path))
        .filter_map(|path| jar::read(path, has_its_name).ok())
        .any(|found| !found.is_empty())
}
