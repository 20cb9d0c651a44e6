//! `roboscript test`

use crate::console::{self, Console};
use crate::storage::script::{Script, ScriptFailed};
use anyhow::Result;
use roboscript::compiler::Purpose;
use roboscript::compiler::source::FileId;
use roboscript::compiler::typed::{FuncId, Function};
use roboscript::engine::vm::EntryPoint;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// Scripts or modules, with functions whose names start with `test`
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

fn is_test(function: &Function) -> bool {
    let is_top_level = function.owner.is_none() && function.span.file == FileId(0);
    is_top_level && function.name.starts_with("test") && function.params.is_empty()
}

pub fn run(args: Args) -> Result<ExitCode> {
    let (mut passed, mut failed) = (0, 0);
    for file in &args.files {
        let analysis = Script::load(file, Purpose::Library)?.analysis;
        let executable = console::compile(&analysis);
        for (id, test) in (0..)
            .map(FuncId)
            .zip(&analysis.program.functions)
            .filter(|(_, function)| is_test(function))
        {
            // Each test has its own variables, statics too, so that their order cannot matter.
            let mut console = Console::new(executable.clone());
            let error = match console.start()? {
                None => console.run(&[EntryPoint::Function(id)])?,
                error => error,
            };
            let verdict = if error.is_some() {
                "\x1b[31mFAILED\x1b[0m"
            } else {
                "\x1b[32mok\x1b[0m"
            };
            writeln!(anstream::stdout(), "{} ... {verdict}", test.name)?;
            error.iter().try_for_each(|error| console.report(error))?;
            *(if error.is_some() {
                &mut failed
            } else {
                &mut passed
            }) += 1;
        }
    }
    if passed + failed == 0 {
        writeln!(
            std::io::stderr(),
            "error: there are no tests; write one as `void testAiming() {{ assert(...); }}`"
        )?;
        return Err(ScriptFailed.into());
    }
    writeln!(std::io::stdout(), "{passed} passed, {failed} failed")?;
    if failed > 0 {
        Err(ScriptFailed.into())
    } else {
        Ok(ExitCode::SUCCESS)
    }
}
