//! Writes a script's portable form to a folder as Java sources, for `export`.

use super::{Form, Member};
use crate::robocode::Notifier;
use crate::storage::files::{self, Files};
use anyhow::{Result, bail, ensure};
use std::path::{Path, PathBuf};

pub struct SourceTree {
    /// The source of the robot's own class.
    pub main: PathBuf,
    pub file_count: usize,
}

/// Writes into `folder`, or else into one named after the robot. Without `force`, it writes nothing
/// if a file that is there already would change.
pub fn write(
    script: &Path,
    folder: Option<PathBuf>,
    force: bool,
    notifier: &Notifier,
) -> Result<SourceTree> {
    let is_script = !["java", "jar", "team"]
        .iter()
        .any(|extension| files::has_extension(script, extension));
    ensure!(
        is_script,
        "{} is not a script; `export` takes one .rs file",
        script.display()
    );
    let member = Member::load(script, Form::Portable, notifier)?;
    let short_name = member.class_name.rsplit('.').next().unwrap_or_default();
    let folder = folder.unwrap_or_else(|| format!("{short_name}-java").into());

    let is_wanted = |path: &String| !files::has_extension(path, "rs") || path.contains(".data/");
    let wanted: Files = member
        .resources
        .into_iter()
        .filter(|(path, _)| is_wanted(path))
        .chain(member.java)
        .collect();
    for (path, bytes) in wanted.iter().filter(|_| !force) {
        let path = files::join(&folder, path);
        if path.exists() && files::read(&path)? != *bytes {
            bail!(
                "{} differs from what would replace it; use --force, or -o with another folder",
                path.display()
            );
        }
    }
    files::write_tree(&folder, &wanted)?;
    let main = files::join(
        &folder,
        &format!("{}.java", member.class_name.replace('.', "/")),
    );
    Ok(SourceTree {
        main,
        file_count: wanted.len(),
    })
}
