//! `roboscript check`

use crate::storage::script::{self, Script, ScriptFailed};
use anyhow::Result;
use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::source::{Sources, Span};
use roboscript::compiler::{Analysis, Purpose};
use serde_json::{Value, json};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const JSON_VERSION: u32 = 1;

#[derive(clap::Args)]
pub struct Args {
    /// The scripts to check
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Print the diagnostics as JSON on standard output
    #[arg(long)]
    json: bool,
    /// Do not ask for a `main`; implied for a file that a script beside it imports
    #[arg(long)]
    module: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut reported: Vec<Value> = Vec::new();
    let (mut errors, mut warnings) = (0, 0);
    for path in &args.files {
        let Analysis {
            sources,
            diagnostics,
            ..
        } = analyze(path, args.module)?;
        for diagnostic in &diagnostics {
            let entry = describe(diagnostic, &sources);
            // Several scripts may import one module.
            if reported.contains(&entry) {
                continue;
            }
            reported.push(entry);
            *(if diagnostic.is_error() {
                &mut errors
            } else {
                &mut warnings
            }) += 1;
            if !args.json {
                writeln!(
                    anstream::stderr(),
                    "{}\n",
                    diagnostic.render(&sources, true)
                )?;
            }
        }
    }
    if args.json {
        let report = json!({ "version": JSON_VERSION, "errors": errors, "warnings": warnings, "diagnostics": reported });
        writeln!(std::io::stdout(), "{report:#}")?;
    } else {
        writeln!(
            anstream::stderr(),
            "{}: {}, {}",
            count(args.files.len(), "file"),
            count(errors, "error"),
            count(warnings, "warning")
        )?;
    }
    if errors > 0 {
        Err(ScriptFailed.into())
    } else {
        Ok(ExitCode::SUCCESS)
    }
}

fn analyze(path: &Path, is_module: bool) -> Result<Analysis> {
    let analysis = Script::analyze(
        path,
        if is_module {
            Purpose::Library
        } else {
            Purpose::Robot
        },
    )?
    .analysis;
    match analysis
        .program
        .main
        .is_none()
        .then(|| script::importing_folder(path))
        .flatten()
    {
        Some(folder) => Ok(Script::analyze_in(path, folder, Purpose::Library)?.analysis),
        None => Ok(analysis),
    }
}

fn count(number: usize, thing: &str) -> String {
    match number {
        0 => format!("no {thing}s"),
        1 => format!("1 {thing}"),
        _ => format!("{number} {thing}s"),
    }
}

fn describe(diagnostic: &Diagnostic, sources: &Sources) -> Value {
    let file = sources.file(diagnostic.span.file);
    let located = |span: Span, mut entry: Value| {
        let (start, end) = (file.position(span.start), file.position(span.end));
        for (key, number) in [
            ("line", start.line),
            ("column", start.column),
            ("end_line", end.line),
            ("end_column", end.column),
        ] {
            entry[key] = number.into();
        }
        entry
    };
    let entry = json!({
        "file": file.name,
        "severity": if diagnostic.is_error() { "error" } else { "warning" },
        "message": diagnostic.message,
        "help": diagnostic.help,
        "fix": diagnostic.fix.as_ref().map(|fix| located(fix.span, json!({ "replacement": fix.replacement }))),
    });
    located(diagnostic.span, entry)
}
