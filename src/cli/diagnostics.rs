//! Prints the compiler's diagnostics and a script's run-time errors on standard error.

use super::terminal;
use crate::storage::script::{self, Script, ScriptFailed};
use anyhow::{Result, ensure};
use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::source::{Decoded, SourceFile, Sources};
use roboscript::compiler::{Purpose, limits};
use roboscript::engine::vm::RuntimeError;
use std::path::Path;

/// Compiles a script and prints its diagnostics. It fails with `ScriptFailed` if any is an error.
pub fn load_script(path: &Path, purpose: Purpose) -> Result<Script> {
    let script = Script::load(path, purpose)?;
    print_all(&script.analysis.diagnostics, &script.analysis.sources);
    ensure!(!script.analysis.has_errors(), ScriptFailed);
    Ok(script)
}

/// Decodes one script, for a command that does not need its modules, or prints why it cannot.
pub fn decode_script(name: &str, bytes: &[u8]) -> Result<Decoded, ScriptFailed> {
    script::decode(bytes).map_err(|reason| {
        terminal::error(format!("{name}: {reason}"));
        ScriptFailed
    })
}

pub fn print_all<'a>(diagnostics: impl IntoIterator<Item = &'a Diagnostic>, sources: &Sources) {
    for diagnostic in diagnostics {
        terminal::note(diagnostic.render(sources, true) + "\n");
    }
}

/// Prints the errors of one file that was parsed on its own.
pub fn print_syntax_errors(name: &str, text: &str, errors: &[Diagnostic]) -> ScriptFailed {
    let mut sources = Sources::default();
    sources.add(SourceFile::new(name.to_owned(), text.to_owned()));
    print_all(errors.iter().take(limits::DIAGNOSTICS), &sources);
    ScriptFailed
}

pub fn print_runtime_error(error: &RuntimeError, sources: &Sources) {
    terminal::note(error.render(sources, true));
}
