//! Writes a built jar where the user asked, without losing another author's of the same name.

use super::Package;
use crate::robocode::{Notifier, properties};
use crate::storage::{cache, files, jar};
use anyhow::Result;
use std::fs;
use std::path::{self, Path, PathBuf};

impl Package {
    /// Writes `jar` to `path`. A jar there that may be someone else's is kept under another name,
    /// with a warning.
    pub fn write_jar(&self, jar: &[u8], path: &Path, notifier: &Notifier) -> Result<()> {
        let record = record_of(path)?;
        let mut warning: Option<String> = None;
        if path.is_file() {
            let old_jar = files::read(path)?;
            let author = self.author_of(path);
            let is_own = old_jar == jar
                || (author.is_some() && author == self.metadata.author)
                || fs::read_to_string(&record).ok() == Some(self.origin(&old_jar)?);
            if !is_own {
                let kept = keep(&old_jar, path)?;
                warning = Some(format!(
                    "{} replaces {}, which is kept as {}\nTo have both robots, give one another \
                     name, `package` or @version.",
                    path.display(),
                    match author {
                        Some(author) => format!("a jar by {author:?}"),
                        None => "a jar that names no author".to_owned(),
                    },
                    kept.display()
                ));
            }
        }
        files::write(path, jar)?;
        if let Some(warning) = warning {
            notifier.warn(&warning);
        }
        files::write(&record, self.origin(jar)?.as_bytes())
    }

    /// Reads the author of this package's namesake in a jar.
    fn author_of(&self, jar: &Path) -> Option<String> {
        let stem = self.class_name.replace('.', "/");
        let is_description =
            |entry: &str| matches!(entry.strip_prefix(&stem), Some(".properties" | ".team"));
        let (_, description) = jar::read(jar, is_description).ok()?.pop_first()?;
        let mut details = properties::parse_bytes(&description);
        details
            .remove("robot.author.name")
            .or_else(|| details.remove("team.author.name"))
    }

    /// Hashes a jar with the place of its source. Many robots name no author, and this tells a
    /// rebuild of one from a namesake in another folder.
    fn origin(&self, jar: &[u8]) -> Result<String> {
        let source = fs::canonicalize(&self.members[0].path)?;
        Ok(files::digest([source.as_os_str().as_encoded_bytes(), jar]))
    }
}

/// Returns the file in the cache that holds the origin of the jar last built at `path`.
fn record_of(path: &Path) -> Result<PathBuf> {
    let folder = files::folder_of(path);
    files::create_folder(folder)?;
    let path = fs::canonicalize(folder)
        .or_else(|_| path::absolute(folder))?
        .join(path.file_name().unwrap_or_default());
    let name = files::digest([path.as_os_str().as_encoded_bytes()]);
    Ok(cache::folder()?.join("built").join(name))
}

/// Copies a jar to a name that Robocode passes over, and that no different jar has.
fn keep(jar: &[u8], path: &Path) -> Result<PathBuf> {
    let kept = path.with_added_extension(format!("{}.replaced", &files::digest([jar])[..8]));
    files::write(&kept, jar)?;
    Ok(kept)
}
