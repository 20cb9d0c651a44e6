//! `roboscript check` reports scripts' errors and warnings, as text or as JSON.

use super::diagnostics::print_all;
use super::{check_java, terminal};
use crate::robocode::package::java_check;
use crate::robocode::plural;
use crate::storage::files;
use crate::storage::script::Script;
use anyhow::Result;
use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::source::{Sources, Span};
use roboscript::compiler::{Analysis, Purpose};
use serde_json::{Value, json};
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

const JSON_VERSION: u32 = 1;

#[derive(clap::Args)]
pub struct Args {
    /// The scripts to check, or folders of them; a .java file goes to the Java compiler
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
    let purpose = if args.module {
        Purpose::Library
    } else {
        Purpose::Robot
    };
    let paths = super::folders::expand(&args.files)?;
    let mut reported: Vec<Value> = Vec::new();
    let (mut errors, mut warnings) = (0, 0);
    for path in &paths {
        if files::has_extension(path, "java") {
            for error in java_check::check(path, &terminal::notifier())? {
                let entry = check_java::to_json(&error);
                if !reported.contains(&entry) {
                    reported.push(entry);
                    errors += 1;
                    if !args.json {
                        check_java::print(&error);
                    }
                }
            }
            continue;
        }
        let Analysis {
            sources,
            diagnostics,
            ..
        } = Script::analyze_robot_or_module(path, purpose)?.analysis;
        for diagnostic in &diagnostics {
            let entry = to_json(diagnostic, &sources);
            // Several scripts may import one module.
            if reported.contains(&entry) {
                continue;
            }
            reported.push(entry);
            if diagnostic.is_error() {
                errors += 1;
            } else {
                warnings += 1;
            }
            if !args.json {
                print_all([diagnostic], &sources);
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
            count(paths.len(), "file"),
            count(errors, "error"),
            count(warnings, "warning")
        )?;
    }
    Ok(super::exit_code(errors == 0))
}

fn count(number: usize, thing: &str) -> String {
    match number {
        0 => format!("no {thing}s"),
        _ => plural::count(number as u64, thing),
    }
}

fn to_json(diagnostic: &Diagnostic, sources: &Sources) -> Value {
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
