//! The REPL's growing script. Each input compiles all that was declared so far again, and the VM
//! keeps its variables.

use super::Console;
use super::pieces::{self, Piece, Pieces};
use crate::storage::script;
use anyhow::Result;
use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::typed::FuncId;
use roboscript::compiler::{self, Analysis, Purpose};
use roboscript::engine::vm::{EntryPoint, Keep, RuntimeError};
use std::io::Write;
use std::path::{Path, PathBuf};

/// Holds an input's statement. No author would choose the name.
const INPUT_FUNCTION: &str = "__input";

pub struct Session {
    console: Console,
    /// Where imports start.
    folder: PathBuf,
    declared: Pieces,
}

impl Session {
    pub fn new() -> Session {
        let empty = compiler::analyze(
            "input",
            b"void main() {}",
            &mut |_| Err(String::new()),
            Purpose::Library,
        );
        Session {
            console: Console::new(super::compile(&empty)),
            folder: PathBuf::new(),
            declared: Pieces::default(),
        }
    }

    /// Starts afresh with a script's declarations, and tells whether that worked.
    pub fn load(&mut self, path: &Path) -> Result<bool> {
        let loaded = script::Script::analyze(path, Purpose::Library)?;
        if loaded.analysis.has_errors() {
            script::report(&loaded.analysis)?;
            return Ok(false);
        }
        let file = loaded.analysis.sources.file(Default::default());
        self.folder = path.parent().unwrap_or(Path::new("")).to_owned();
        self.declared = Pieces::of_script(file);
        self.console = Console::new(super::compile(&self.analyze(&self.declared)));
        let error = self.console.start()?;
        self.is_success(&self.declared, error)
    }

    /// Runs what was typed, and tells whether all of it worked.
    pub fn evaluate(&mut self, input: &str) -> Result<bool> {
        let items = match pieces::split(input) {
            Ok(items) => items,
            Err((located, errors)) => return self.refuse(&located, &errors),
        };
        for item in items {
            if !(if item.names.is_empty() {
                self.execute(&item)?
            } else {
                self.declare(item)?
            }) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn analyze(&self, pieces: &Pieces) -> Analysis {
        let folder = &self.folder;
        let mut read = |module: &str| script::read_module(folder, module);
        compiler::analyze(
            "input",
            pieces.text().as_bytes(),
            &mut read,
            Purpose::Library,
        )
    }

    fn declare(&mut self, item: Piece) -> Result<bool> {
        let (names, pieces) = (item.names.clone(), self.declared.replacing(item));
        let analysis = self.analyze(&pieces);
        if analysis.has_errors() {
            return self.refuse(&pieces.located(&analysis.sources), &analysis.diagnostics);
        }
        self.console
            .vm
            .reload(super::compile(&analysis), Keep::AllBut(&names));
        let error = self.console.run(&[EntryPoint::Initialisers])?;
        let has_worked = self.is_success(&pieces, error)?;
        // The variable stays, as zero, since its old value is gone either way.
        self.declared = pieces;
        Ok(has_worked)
    }

    /// Prints the value of an expression. One that has no value, or ends in `;`, runs as a statement.
    fn execute(&mut self, statement: &Piece) -> Result<bool> {
        let start = format!("void {INPUT_FUNCTION}() {{ ");
        let plain = self.declared.with(statement.clone(), &start, "\n}");
        let printed = statement.expression().map(|value| {
            self.declared
                .with(value, &(start + "println(\"\" + ("), "\n)); }")
        });
        let mut attempts: Vec<Pieces> = printed.into_iter().chain([plain]).collect();
        if statement.has_semicolon {
            attempts.reverse();
        }
        let mut failures: Vec<(Pieces, Analysis)> = Vec::new();
        for pieces in attempts {
            let analysis = self.analyze(&pieces);
            if !analysis.has_errors() {
                return self.run(&pieces, &analysis);
            }
            failures.push((pieces, analysis));
        }
        // The wrong reading adds an error of its own.
        let errors = |analysis: &Analysis| {
            analysis
                .diagnostics
                .iter()
                .filter(|found| found.is_error())
                .count()
        };
        let (pieces, analysis) = failures
            .iter()
            .min_by_key(|(_, analysis)| errors(analysis))
            .expect("one was tried");
        self.refuse(&pieces.located(&analysis.sources), &analysis.diagnostics)
    }

    fn run(&mut self, pieces: &Pieces, analysis: &Analysis) -> Result<bool> {
        let mut functions = (0..).map(FuncId).zip(&analysis.program.functions);
        let input = functions
            .find(|(_, function)| function.name == INPUT_FUNCTION)
            .map(|(id, _)| EntryPoint::Function(id));
        self.console
            .vm
            .reload(super::compile(analysis), Keep::AllBut(&[]));
        let error = self.console.run(input.as_slice())?;
        self.is_success(pieces, error)
    }

    fn refuse(&self, located: &pieces::Located, diagnostics: &[Diagnostic]) -> Result<bool> {
        for error in diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.is_error())
        {
            let error = Diagnostic {
                span: located.span(error.span),
                ..error.clone()
            };
            writeln!(
                anstream::stderr(),
                "{}",
                error.render(&located.sources, true)
            )?;
        }
        Ok(false)
    }

    fn is_success(&self, pieces: &Pieces, error: Option<Box<RuntimeError>>) -> Result<bool> {
        let Some(mut error) = error else {
            return Ok(true);
        };
        let located = pieces.located(&self.console.vm.executable().sources);
        for (function, span) in &mut error.stack {
            *span = located.span(*span);
            *function = function.replace(INPUT_FUNCTION, "the input");
        }
        writeln!(
            anstream::stderr(),
            "{}",
            error.render(&located.sources, true)
        )?;
        Ok(false)
    }
}
