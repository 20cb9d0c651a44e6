//! Compiles the files that `roboscript.runtime.Bundle` gathered. The script itself comes first.

use super::wire::Reader;
use crate::bytecode::{self, Executable};
use crate::compile::{self, Purpose};
use anyhow::{Context, Result};
use std::sync::Arc;
use std::time::Instant;

/// A script that is ready to run, or its errors as a robot's console shows them.
pub type Compiled = Result<Arc<Executable>, String>;

struct File<'a> {
    path: &'a str,
    /// The bytes, or why they could not be read.
    content: Result<&'a [u8], &'a str>,
}

fn files(bundle: &[u8]) -> Result<Vec<File<'_>>> {
    let mut reader = Reader::new(bundle);
    let mut files: Vec<File<'_>> = Vec::new();
    while !reader.is_empty() {
        let path = str::from_utf8(reader.sized()?)?;
        let content = if reader.byte()? == 1 { Ok(reader.sized()?) } else { Err(str::from_utf8(reader.sized()?)?) };
        files.push(File { path, content });
    }
    Ok(files)
}

pub fn compile(bundle: &[u8]) -> Result<Compiled> {
    let files = files(bundle)?;
    let script = files.first().context("the bundle is empty")?;
    let bytes = match script.content {
        Ok(bytes) => bytes,
        Err(reason) => return Ok(Err(format!("error: cannot read {}: {reason}", script.path))),
    };
    let mut read = |path: &str| {
        let file = files.iter().find(|file| file.path == path).ok_or("the script has too many modules")?;
        Ok(file.content?.to_vec())
    };
    Ok(compile::with_large_stack(|| {
        let started = Instant::now();
        let analysis = compile::analyze(script.path, bytes, &mut read, Purpose::Robot);
        if analysis.has_errors() {
            let errors = analysis.diagnostics.iter().filter(|diagnostic| diagnostic.is_error());
            return Err(errors.map(|error| error.render(&analysis.sources, false)).collect::<Vec<String>>().join("\n"));
        }
        let executable = bytecode::generate(&analysis.program, &analysis.sources);
        log::debug!("compiled {} in {:.1?}", script.path, started.elapsed());
        Ok(Arc::new(executable))
    })?)
}
