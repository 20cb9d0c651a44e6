//! Compiles the files that `roboscript.runtime.Bundle` gathered. The script itself comes first.

use crate::compiler::{self, Purpose};
use crate::engine::bytecode::{self, Executable};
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

/// Takes the bytes that come after their count.
fn sized<'a>(rest: &mut &'a [u8]) -> Result<&'a [u8]> {
    let mut take = |count: usize| rest.split_off(..count).context("the bundle ends too soon");
    let count = u32::from_be_bytes(take(4)?.try_into()?);
    take(count as usize)
}

fn files(mut bundle: &[u8]) -> Result<Vec<File<'_>>> {
    let mut files: Vec<File<'_>> = Vec::new();
    while !bundle.is_empty() {
        let path = str::from_utf8(sized(&mut bundle)?)?;
        let (was_read, bytes) = (bundle.split_off_first() == Some(&1), sized(&mut bundle)?);
        files.push(File {
            path,
            content: if was_read {
                Ok(bytes)
            } else {
                Err(str::from_utf8(bytes)?)
            },
        });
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
        let file = files
            .iter()
            .find(|file| file.path == path)
            .ok_or("the script has too many modules")?;
        Ok(file.content?.to_vec())
    };
    Ok(compiler::with_large_stack(|| {
        let started = Instant::now();
        let analysis = compiler::analyze(script.path, bytes, &mut read, Purpose::Robot);
        if analysis.has_errors() {
            let errors = analysis
                .diagnostics
                .iter()
                .filter(|diagnostic| diagnostic.is_error());
            return Err(errors
                .map(|error| error.render(&analysis.sources, false))
                .collect::<Vec<String>>()
                .join("\n"));
        }
        let executable = bytecode::generate(&analysis.program, &analysis.sources);
        log::debug!("compiled {} in {:.1?}", script.path, started.elapsed());
        Ok(Arc::new(executable))
    })?)
}
