//! Finds a script's `test...` functions and runs each one on its own.

use super::Console;
use anyhow::Result;
use roboscript::compiler::Analysis;
use roboscript::compiler::source::FileId;
use roboscript::compiler::typed::{FuncId, Function};
use roboscript::engine::vm::{EntryPoint, RuntimeError};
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
    let functions = (0..).map(FuncId).zip(&analysis.program.functions);
    for (id, test) in functions.filter(|(_, function)| is_test(function)) {
        // Each test has its own variables, statics too, so that their order cannot matter.
        console.reset(executable.clone());
        let error = match console.start()? {
            None => console.run(&[EntryPoint::Function(id)])?,
            error => error,
        };
        observe(&test.name, error.as_deref())?;
    }
    Ok(())
}

fn is_test(function: &Function) -> bool {
    let is_top_level = function.owner.is_none() && function.span.file == FileId(0);
    is_top_level && function.name.starts_with("test") && function.params.is_empty()
}
