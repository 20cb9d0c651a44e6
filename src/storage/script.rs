//! Reads a script and its modules from disk, and reports what the compiler finds.

use anyhow::{Context, Result};
use roboscript::compiler::limits;
use roboscript::compiler::{self, Analysis, Purpose};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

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
    /// Compiles a script, which may have errors. Prints nothing.
    pub fn analyze(path: &Path, purpose: Purpose) -> Result<Script> {
        Script::analyze_in(path, path.parent().unwrap_or(Path::new("")), purpose)
    }

    /// As `analyze`, for a module whose imports start in its robot's `folder`.
    pub fn analyze_in(path: &Path, folder: &Path, purpose: Purpose) -> Result<Script> {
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

    /// Compiles a script and prints its diagnostics. Fails with `ScriptFailed` if any is an error.
    pub fn load(path: &Path, purpose: Purpose) -> Result<Script> {
        let script = match (purpose == Purpose::Library)
            .then(|| importing_folder(path))
            .flatten()
        {
            Some(folder) => Script::analyze_in(path, folder, purpose)?,
            None => Script::analyze(path, purpose)?,
        };
        report(&script.analysis)?;
        if script.analysis.has_errors() {
            return Err(ScriptFailed.into());
        }
        Ok(script)
    }
}

/// The nearest folder, at or above the file, with a script that imports it.
pub fn importing_folder(module: &Path) -> Option<&Path> {
    module.ancestors().skip(1).take(4).find(|folder| {
        let listed = if folder.as_os_str().is_empty() {
            Path::new(".")
        } else {
            folder
        };
        let files = std::fs::read_dir(listed)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path());
        let scripts = files.filter(|file| {
            file.extension().is_some_and(|extension| extension == "rs") && file.is_file()
        });
        let mut found: Vec<PathBuf> = scripts.collect();
        let mut next = 0;
        // A module may be imported only by another.
        while let Some(file) = found.get(next) {
            for path in
                read_source(file).map_or(Vec::new(), |bytes| compiler::imported_paths(&bytes))
            {
                let imported = folder.join(path);
                if imported == module {
                    return true;
                }
                if !found.contains(&imported) {
                    found.push(imported);
                }
            }
            next += 1;
        }
        false
    })
}

pub fn report(analysis: &Analysis) -> io::Result<()> {
    let mut stderr = anstream::stderr().lock();
    for diagnostic in &analysis.diagnostics {
        writeln!(stderr, "{}\n", diagnostic.render(&analysis.sources, true))?;
    }
    Ok(())
}

/// Reads an imported file for the compiler.
pub fn read_module(folder: &Path, module: &str) -> Result<Vec<u8>, String> {
    let path: PathBuf = module
        .split('/')
        .fold(folder.to_owned(), |path, part| path.join(part));
    read_source(&path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        _ => error.to_string(),
    })
}

/// Stops one byte past the limit, which is enough for the compiler to refuse the file.
pub fn read_source(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes: Vec<u8> = Vec::new();
    std::fs::File::open(path)?
        .take(limits::SOURCE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}
