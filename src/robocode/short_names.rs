//! Expands a robot's short name, such as `Walls` or `Hunter`, into an argument that names it in full.

use super::arena::ArenaOptions;
use super::catalog::Catalog;
use super::{Notifier, Toolchain};
use anyhow::{Result, bail};
use std::collections::BTreeSet;
use std::path::Path;

/// Lists the installed robots. Without Java or Robocode there are none, and whatever needs those
/// reports that they are missing.
pub fn installed(options: &ArenaOptions, notifier: &Notifier) -> Result<Catalog> {
    let tools = Toolchain::find(options.robocode_folder.as_deref(), notifier);
    Catalog::of_folders(&tools.map_or(Vec::new(), |tools| options.search_path(&tools)))
}

/// Expands each short name in place. One that fits nothing is left for `prepare_arena` to report.
pub fn expand(names: &mut [String], options: &ArenaOptions, notifier: &Notifier) -> Result<()> {
    if names.iter().any(|name| is_short(name)) {
        let catalog = installed(options, notifier)?;
        for name in names.iter_mut().filter(|name| is_short(name)) {
            if let Some(full) = full_name(name, &catalog)? {
                *name = full;
            }
        }
    }
    Ok(())
}

fn is_short(name: &str) -> bool {
    let is_word = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_word && !Path::new(name).is_file()
}

/// A robot without a package keeps its name. Next comes the user's own file, then an installed robot.
fn full_name(name: &str, catalog: &Catalog) -> Result<Option<String>> {
    if catalog.find(name).is_some() {
        return Ok(None);
    }
    let mut files = ["rs", "java", "team"]
        .iter()
        .map(|kind| format!("{name}.{kind}"));
    if let Some(file) = files.find(|file| Path::new(file).is_file()) {
        return Ok(Some(file));
    }
    let ending = format!(".{}", name.to_lowercase());
    let class_names = catalog
        .listings()
        .map(|listing| listing.class_name.as_str());
    let fitting: BTreeSet<&str> = class_names
        .filter(|class_name| class_name.to_lowercase().ends_with(&ending))
        .collect();
    if fitting.len() > 1 {
        let choices = Vec::from_iter(fitting).join(" or ");
        bail!("`{name}` could be {choices}; name one of them in full");
    }
    Ok(fitting.first().map(|&class_name| class_name.to_owned()))
}
