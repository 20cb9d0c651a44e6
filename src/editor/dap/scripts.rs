//! Translates between the editor's paths and the names by which a running script knows its files.

use crate::storage::files;
use crate::storage::script::{self, Script};
use anyhow::Result;
use roboscript::compiler::{self, Analysis, Purpose, STANDARD_MODULES};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

/// A file as the protocol describes it. A bundled module has a reference in place of a path.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Source {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<PathBuf>,
    pub source_reference: usize,
}

impl Source {
    pub fn is_same(&self, other: &Source) -> bool {
        self.source_reference == other.source_reference
            && (self.source_reference != 0 || self.path == other.path)
    }
}

/// Returns the name and the text of the bundled module that has this reference.
pub fn bundled(reference: usize) -> Option<(String, &'static str)> {
    let (name, text) = STANDARD_MODULES.get(reference.checked_sub(1)?)?;
    Some((format!("std/{}.rs", name.replace('.', "/")), text))
}

/// Where a script and its modules are.
#[derive(Clone)]
pub struct Location {
    pub script: PathBuf,
    /// The folder that its imports start in.
    folder: PathBuf,
    purpose: Purpose,
}

impl Location {
    pub fn of(script: PathBuf, purpose: Purpose) -> Location {
        let mut folder = script.parent().unwrap_or(&script);
        // A module that is tested on its own imports from the folder of its robot.
        if purpose == Purpose::Library
            && let Ok(loaded) = Script::load(&script, purpose)
        {
            let has_modules = |folder: &&Path| {
                let mut modules = loaded.modules.iter();
                modules.all(|(name, bytes)| script::read_module(folder, name).as_ref() == Ok(bytes))
            };
            folder = folder.ancestors().find(has_modules).unwrap_or(folder);
        }
        Location {
            folder: folder.to_owned(),
            script,
            purpose,
        }
    }

    pub fn script_name(&self) -> String {
        let name = self.script.file_name().unwrap_or_default();
        name.to_string_lossy().into_owned()
    }

    /// Compiles the script as it is saved now, with its files named as in a battle.
    pub fn analyze(&self) -> Result<Analysis> {
        let bytes = script::read_source(&self.script)?;
        let mut read = |module: &str| script::read_module(&self.folder, module);
        let name = self.script_name();
        Ok(compiler::analyze(&name, &bytes, &mut read, self.purpose))
    }

    pub fn is_script(&self, path: &Path) -> bool {
        resolved(path) == resolved(&self.script)
    }

    /// Returns the name that a file would have as a part of this script.
    pub fn name_of(&self, source: &Source) -> Option<String> {
        if let Some((name, _)) = bundled(source.source_reference) {
            return Some(name);
        }
        let path = source.path.as_deref()?;
        if self.is_script(path) {
            return Some(self.script_name());
        }
        let real_path = resolved(path);
        let relative = (path.strip_prefix(&self.folder))
            .or_else(|_| real_path.strip_prefix(resolved(&self.folder)))
            .ok()?;
        let parts: Option<Vec<&str>> = relative.iter().map(|part| part.to_str()).collect();
        Some(parts?.join("/"))
    }

    pub fn source_of(&self, name: &str) -> Source {
        let is_named = |reference: &usize| bundled(*reference).is_some_and(|it| it.0 == name);
        let reference = (1..=STANDARD_MODULES.len()).find(is_named);
        let path = match name == self.script_name() {
            true => self.script.clone(),
            false => files::join(&self.folder, name),
        };
        Source {
            name: Some(name.to_owned()),
            path: reference.is_none().then_some(path),
            source_reference: reference.unwrap_or(0),
        }
    }
}

/// Gives one spelling to a path that has links in it, or on Windows another case.
fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
