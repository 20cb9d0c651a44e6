//! Reads a script and its modules from disk, and compiles them.

use super::files;
use anyhow::{Context, Result};
use roboscript::compiler::limits;
use roboscript::compiler::source::{self, Decoded};
use roboscript::compiler::{self, Analysis, Purpose};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// How many folders, going up from a module, are searched for a script that imports it.
const IMPORTER_SEARCH_DEPTH: usize = 4;

/// A script is wrong and the author has been told why. The command exits with 1.
#[derive(Debug)]
pub struct ScriptFailed;

impl std::fmt::Display for ScriptFailed {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("the script has errors")
    }
}

impl std::error::Error for ScriptFailed {}

pub struct Script {
    pub path: PathBuf,
    /// The file as saved.
    pub bytes: Vec<u8>,
    /// Each imported file as saved, by its `/`-separated path from the script's folder.
    pub modules: Vec<(String, Vec<u8>)>,
    pub analysis: Analysis,
}

impl Script {
    /// Compiles a script, which may have errors.
    pub fn analyze(path: &Path, purpose: Purpose) -> Result<Script> {
        Script::analyze_in(path, path.parent().unwrap_or(Path::new("")), purpose)
    }

    /// Compiles a script, or a module whose imports start in its robot's `folder`.
    fn analyze_in(path: &Path, folder: &Path, purpose: Purpose) -> Result<Script> {
        let bytes = read_source(path).with_context(|| format!("cannot read {}", path.display()))?;
        let mut modules: Vec<(String, Vec<u8>)> = Vec::new();
        let mut read = |module: &str| {
            let bytes = read_module(folder, module)?;
            modules.push((module.to_owned(), bytes.clone()));
            Ok(bytes)
        };
        let analysis = compiler::analyze(&path.to_string_lossy(), &bytes, &mut read, purpose);
        Ok(Script {
            path: path.to_owned(),
            bytes,
            modules,
            analysis,
        })
    }

    /// Compiles a script, which may have errors. A library that a nearby script imports is compiled
    /// as that script's module.
    pub fn load(path: &Path, purpose: Purpose) -> Result<Script> {
        if purpose == Purpose::Library
            && let Some(folder) = importing_folder(path)
        {
            return Script::analyze_in(path, folder, purpose);
        }
        Script::analyze(path, purpose)
    }

    /// Compiles a file that may be a robot or, if it has no `main`, a module of a nearby robot.
    pub fn analyze_robot_or_module(path: &Path, purpose: Purpose) -> Result<Script> {
        let script = Script::analyze(path, purpose)?;
        if script.analysis.program.main.is_none()
            && let Some(folder) = importing_folder(path)
        {
            return Script::analyze_in(path, folder, Purpose::Library);
        }
        Ok(script)
    }
}

/// Finds the nearest folder, at or above a module, with a script that imports it.
fn importing_folder(module: &Path) -> Option<&Path> {
    module
        .ancestors()
        .skip(1)
        .take(IMPORTER_SEARCH_DEPTH)
        .find(|folder| is_imported_from(folder, module))
}

/// Follows the imports of the folder's scripts, since a module may be imported only by another.
fn is_imported_from(folder: &Path, module: &Path) -> bool {
    let listed = if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    };
    let mut scripts = files::entries(listed);
    scripts.retain(|file| {
        file.extension().is_some_and(|extension| extension == "rs") && file.is_file()
    });
    let mut next = 0;
    while let Some(file) = scripts.get(next) {
        let imports =
            read_source(file).map_or(Vec::new(), |bytes| compiler::imported_paths(&bytes));
        for path in imports {
            let imported = folder.join(path);
            if imported == module {
                return true;
            }
            if !scripts.contains(&imported) {
                scripts.push(imported);
            }
        }
        next += 1;
    }
    false
}

/// Reads an imported file for the compiler.
pub fn read_module(folder: &Path, module: &str) -> Result<Vec<u8>, String> {
    read_source(&files::join(folder, module)).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        _ => error.to_string(),
    })
}

/// Reads a script's bytes from a file.
pub fn read_source(path: &Path) -> io::Result<Vec<u8>> {
    read_source_from(std::fs::File::open(path)?)
}

/// Stops one byte past the size limit, which is enough for the compiler to refuse the script.
pub fn read_source_from(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes: Vec<u8> = Vec::new();
    reader
        .take(limits::SOURCE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Decodes one script without compiling it. The error says why the bytes are not a script's text.
pub fn decode(bytes: &[u8]) -> Result<Decoded, String> {
    if bytes.len() > limits::SOURCE_BYTES {
        return Err(format!(
            "a script may hold at most {} MiB",
            limits::SOURCE_BYTES >> 20
        ));
    }
    source::decode(bytes).map_err(|error| error.to_string())
}
