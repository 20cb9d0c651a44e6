//! `roboscript fmt` formats scripts, or checks that they are formatted.

use super::diagnostics::{decode_script, print_syntax_errors};
use super::terminal;
use crate::editor::format::format;
use crate::storage::files;
use crate::storage::script::{self, ScriptFailed};
use anyhow::{Context, Result, bail};
use roboscript::compiler::source;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const STANDARD_INPUT: &str = "-";

#[derive(clap::Args)]
pub struct Args {
    /// Scripts, or folders of them; `-` formats standard input to standard output
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,
    /// Change nothing; list the files that are not formatted, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let scripts = super::folders::expand(&args.paths)?;
    let mut code: u8 = 0;
    // One bad file does not stop the others.
    for path in &scripts {
        match format_file(path, args.check) {
            Ok(()) => {}
            Err(error) if error.is::<ScriptFailed>() => code = code.max(1),
            Err(error) => {
                terminal::error(format!("{error:#}"));
                code = super::USAGE_OR_ENVIRONMENT;
            }
        }
    }
    Ok(ExitCode::from(code))
}

fn format_file(path: &Path, only_check: bool) -> Result<()> {
    let is_piped = path == Path::new(STANDARD_INPUT);
    let name = if is_piped {
        "<stdin>".into()
    } else {
        path.to_string_lossy()
    };
    let bytes = if is_piped {
        script::read_source_from(io::stdin())
    } else {
        script::read_source(path)
    };
    let bytes = bytes.with_context(|| format!("cannot read {name}"))?;
    let decoded = decode_script(&name, &bytes)?;
    let formatted = format(&decoded.text)
        .map_err(|errors| print_syntax_errors(&name, &decoded.text, &errors))?;
    let encoded = decoded.encode(&formatted);
    if !source::decode(&encoded).is_ok_and(|again| again.text == formatted) {
        terminal::error(format!(
            "{name} mixes encodings, so it was left as it is; save it as UTF-8"
        ));
        bail!(ScriptFailed);
    }

    // A reader that has closed the pipe must change neither what is done nor the exit code.
    let mut stdout = io::stdout();
    if only_check && encoded != bytes {
        let equal_lines = decoded
            .text
            .split('\n')
            .zip(formatted.split('\n'))
            .take_while(|(old, new)| old == new)
            .count();
        let _ = match decoded.text == formatted {
            true => writeln!(stdout, "{name}: has mixed line endings"),
            false => writeln!(stdout, "{name}:{}: not formatted", equal_lines + 1),
        };
        bail!(ScriptFailed);
    } else if is_piped && !only_check {
        match stdout.write_all(&encoded).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
            written => written.context("cannot write to standard output")?,
        }
    } else if encoded != bytes {
        files::replace(path, &encoded).with_context(|| format!("cannot write {name}"))?;
        let _ = writeln!(stdout, "Formatted {name}");
    }
    Ok(())
}
