//! Compiles an expression as if it stood at a mark.
//!
//! The expression is written into a copy of the source as a statement, the probe, and the whole
//! script is compiled again. So it means just what it would mean there, whatever the language has.

use crate::compiler::source::{FileId, Span};
use crate::compiler::syntax::{self, TokenKind};
use crate::compiler::{self, Analysis, Purpose};
use crate::engine::bytecode::marks::Mark;
use crate::engine::bytecode::{self, Executable};
use std::ops::Range;
use std::sync::Arc;

/// The variable that takes the expression's value.
pub(super) const VALUE: &str = "__value";
/// Once the script comes to this statement, the value is there.
const END: &str = "int __end = 0; } ";

const NOT_HERE: &str = "expressions cannot be evaluated at this place";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Wanted {
    Truth,
    Value,
}

pub(super) struct Probe {
    pub executable: Arc<Executable>,
    /// The numbers of the marks before and after the expression.
    pub start: usize,
    pub end: usize,
    /// The names in the expression.
    pub names: Vec<String>,
    /// Types, functions and globals have the numbers that they have in the running script.
    pub is_numbered_alike: bool,
}

/// Text to put before and after a stretch of the source, so that the probe may stand first in it.
struct Splice {
    around: Range<usize>,
    open: &'static str,
    before: &'static str,
    after: &'static str,
}

/// The error is a message for the user.
pub(super) fn compile(
    running: &Executable,
    purpose: Purpose,
    mark: &Mark,
    expression: &str,
    wanted: Wanted,
) -> Result<Probe, String> {
    let expression = expression.trim().trim_end_matches(';');
    let names = names_in(expression)?;
    let ty = match wanted {
        Wanted::Truth => "boolean",
        Wanted::Value => "var",
    };
    let probe = format!("{{ {ty} {VALUE} = ({expression}\n); {END}");
    let (file, text) = (
        mark.anchor.file,
        &running.sources.file(mark.anchor.file).text,
    );
    let compile = || {
        for splice in splices(text, mark.anchor) {
            let Splice { around, open, .. } = &splice;
            let pieces = [
                &text[..around.start],
                open,
                &probe,
                splice.before,
                &text[around.clone()],
                splice.after,
                &text[around.end..],
            ];
            let analysis = analyze(running, purpose, file, &pieces.concat());
            let start = around.start + open.len();
            let name = &running.sources.file(file).name;
            let is_within = |span: Span, range: Range<usize>| {
                analysis.sources.file(span.file).name == *name
                    && range.contains(&(span.start as usize))
            };
            let mut errors = analysis.diagnostics.iter().filter(|it| it.is_error());
            if let Some(error) = errors.find(|it| is_within(it.span, start..start + probe.len())) {
                return Err(match &error.help {
                    Some(help) => format!("{}\nhelp: {help}", error.message),
                    None => error.message.clone(),
                });
            }
            // The bundled modules are not read through `analyze`, so they take no probe.
            let has_probe = |(_, it): (FileId, &compiler::source::SourceFile)| {
                it.name == *name && it.text.len() > text.len()
            };
            if analysis.has_errors() || !analysis.sources.iter().any(has_probe) {
                continue;
            }
            let executable = bytecode::generate_for_debugging(&analysis.program, &analysis.sources);
            let (marks, end) = (&executable.debug.marks, start + probe.len() - END.len());
            let is_end = |mark: &Mark| is_within(mark.span, end..end + END.len());
            let Some(last) = marks.iter().position(is_end) else {
                continue;
            };
            let is_expression = |mark: &&Mark| is_within(mark.span, start..end);
            let count = marks[..last].iter().rev().take_while(is_expression).count();
            return Ok(Probe {
                start: last - count,
                end: last,
                names,
                is_numbered_alike: is_numbered_alike(running, &executable),
                executable: Arc::new(executable),
            });
        }
        Err(NOT_HERE.to_owned())
    };
    compiler::with_large_stack(compile).map_err(|error| error.to_string())?
}

/// Lists the names in an expression, and refuses an assignment, which would seem to work.
fn names_in(expression: &str) -> Result<Vec<String>, String> {
    let mut names: Vec<String> = Vec::new();
    let mut has_lambda = false;
    for token in syntax::tokens(expression) {
        match (token.kind, token.text(expression)) {
            (TokenKind::Name, name) => names.push(name.to_owned()),
            (TokenKind::Symbol, "->") => has_lambda = true,
            (TokenKind::Symbol, "==" | "!=" | "<=" | ">=") => {}
            (TokenKind::Symbol, symbol)
                if !has_lambda && (symbol.ends_with('=') || matches!(symbol, "++" | "--")) =>
            {
                return Err(format!(
                    "the debugger does not change variables, so it cannot use `{symbol}`"
                ));
            }
            _ => {}
        }
    }
    Ok(names)
}

/// Lists the ways in which the probe might go before this code, the most exact first.
fn splices(text: &str, code: Span) -> Vec<Splice> {
    let mut earlier = syntax::tokens(text);
    earlier.retain(|token| !token.is_comment() && token.end <= code.start as usize);
    let insert = |at: usize| Splice {
        around: at..at,
        open: "",
        before: "",
        after: "",
    };
    let wrap = |before: &'static str, after: &'static str| Splice {
        around: code.range(),
        open: "{ ",
        before,
        after,
    };
    let mut splices = match earlier.last().map(|token| token.text(text)) {
        None | Some("{" | "}" | ";" | ":") => vec![insert(code.start as usize)],
        Some(")" | "else" | "do") => vec![wrap("", " }")],
        Some("->") => vec![wrap("return ", "; }"), wrap("", "; }"), wrap("", " }")],
        _ => Vec::new(),
    };
    // The code is part of a larger statement or declaration, so the probe goes before all of it.
    let boundary = (earlier.iter()).rfind(|token| matches!(token.text(text), "{" | "}" | ";"));
    splices.push(insert(boundary.map_or(0, |token| token.end)));
    splices
}

/// Compiles the running script with another text for one of its files.
fn analyze(running: &Executable, purpose: Purpose, changed: FileId, text: &str) -> Analysis {
    let sources = &running.sources;
    let bytes_of = |id: FileId| match id == changed {
        true => text.as_bytes(),
        false => sources.file(id).text.as_bytes(),
    };
    let mut read = |path: &str| {
        let found = sources.iter().find(|(_, file)| file.name == path);
        let (id, _) = found.ok_or("the script does not import it")?;
        Ok(bytes_of(id).to_vec())
    };
    let script = FileId(0);
    compiler::analyze(
        &sources.file(script).name,
        bytes_of(script),
        &mut read,
        purpose,
    )
}

fn is_numbered_alike(old: &Executable, new: &Executable) -> bool {
    let (old_functions, new_functions) = (old.functions.iter(), new.functions.iter());
    let (old_globals, new_globals) = (old.globals.iter(), new.globals.iter());
    old.types.names() == new.types.names()
        && old_functions
            .map(|it| &it.name)
            .eq(new_functions.map(|it| &it.name))
        && old_globals
            .map(|it| &it.name)
            .eq(new_globals.map(|it| &it.name))
        && old.slots().string(0) == new.slots().string(0)
        && layout_sizes(old).eq(layout_sizes(new))
}

/// The probe may make a lambda or a local class capture one more variable.
fn layout_sizes(executable: &Executable) -> impl Iterator<Item = usize> {
    let closures = executable.functions.iter().flat_map(|it| &it.closure);
    let types = &executable.types;
    let ids = (0..types.names().len() as u32).map(bytecode::TypeId);
    let classes = ids.filter_map(|id| match types.shape(id) {
        bytecode::Shape::Class(class) => Some(types.class(class).field_count),
        _ => None,
    });
    closures.map(|it| it.captures.len()).chain(classes)
}
