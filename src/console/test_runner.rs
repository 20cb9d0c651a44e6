//! Finds a script's `test...` functions and runs each one on its own.

use super::Console;
use anyhow::Result;
use roboscript::compiler::Analysis;
use roboscript::compiler::source::FileId;
use roboscript::compiler::typed::{FuncId, Function};
use roboscript::engine::vm::RuntimeError;
use std::io::Write;

/// Runs the tests in order, and tells `observe` each one's name and the error that failed it, if
/// any.
pub fn run(
    analysis: &Analysis,
    out: Box<dyn Write>,
    mut observe: impl FnMut(&str, Option<&RuntimeError>) -> Result<()>,
) -> Result<()> {
    let executable = super::compile(analysis);
    let mut console = Console::new(executable.clone(), out);
    for (id, name) in tests(analysis) {
        observe(name, console.run_test(executable.clone(), id)?.as_deref())?;
    }
    Ok(())
}

/// Lists the tests in order, with their names.
pub fn tests(analysis: &Analysis) -> impl Iterator<Item = (FuncId, &str)> {
    let functions = (0..).map(FuncId).zip(&analysis.program.functions);
    functions.filter_map(|(id, function)| is_test(function).then_some((id, function.name.as_str())))
}

fn is_test(function: &Function) -> bool {
    let is_top_level = function.owner.is_none() && function.span.file == FileId(0);
    is_top_level && function.name.starts_with("test") && function.params.is_empty()
}
