//! `roboscript test` runs scripts' `test...` functions without a battle.

use super::diagnostics::{load_script, print_runtime_error};
use super::terminal;
use crate::console::test_runner;
use crate::storage::script::ScriptFailed;
use anyhow::Result;
use roboscript::compiler::Purpose;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// Scripts or modules, with functions whose names start with `test`
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let (mut passed, mut failed) = (0, 0);
    for file in &args.files {
        let analysis = load_script(file, Purpose::Library)?.analysis;
        test_runner::run(&analysis, terminal::script_output(), |name, error| {
            match error {
                None => {
                    passed += 1;
                    writeln!(anstream::stdout(), "{name} ... \x1b[32mok\x1b[0m")?;
                }
                Some(error) => {
                    failed += 1;
                    writeln!(anstream::stdout(), "{name} ... \x1b[31mFAILED\x1b[0m")?;
                    print_runtime_error(error, &analysis.sources);
                }
            }
            Ok(())
        })?;
    }
    if passed + failed == 0 {
        writeln!(
            std::io::stderr(),
            "error: there are no tests; write one as `void testAiming() {{ assert(...); }}`"
        )?;
        return Err(ScriptFailed.into());
    }
    writeln!(std::io::stdout(), "{passed} passed, {failed} failed")?;
    Ok(super::exit_code(failed == 0))
}
