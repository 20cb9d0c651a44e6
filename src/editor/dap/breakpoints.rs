//! Keeps the editor's breakpoints, tells it where they will stop, and words them for each script.

use super::scripts::{Location, Source};
use roboscript::engine::bytecode::{self, Executable};
use roboscript::engine::vm::debug::{Breakpoint, Settings};
use serde::Deserialize;

/// The name of the only exception filter.
pub const ERROR_FILTER: &str = "error";

/// The arguments of a `setBreakpoints` request.
#[derive(Deserialize)]
pub struct InFile {
    pub source: Source,
    #[serde(default)]
    pub breakpoints: Vec<Requested>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Requested {
    pub line: u32,
    condition: Option<String>,
    log_message: Option<String>,
}

pub struct Breakpoints {
    files: Vec<InFile>,
    pub stops_on_error: bool,
}

impl Breakpoints {
    pub fn new() -> Breakpoints {
        Breakpoints {
            files: Vec::new(),
            stops_on_error: true,
        }
    }

    pub fn set(&mut self, file: InFile) {
        self.files.retain(|old| !old.source.is_same(&file.source));
        self.files.push(file);
    }

    pub fn settings_for(&self, script: &Location) -> Settings {
        let mut breakpoints: Vec<Breakpoint> = Vec::new();
        for file in &self.files {
            let Some(name) = script.name_of(&file.source) else {
                continue;
            };
            breakpoints.extend(file.breakpoints.iter().map(|requested| Breakpoint {
                file: name.clone(),
                line: requested.line,
                condition: (requested.condition.as_deref().unwrap_or("").trim()).to_owned(),
                log: (requested.log_message.as_deref()).map_or(String::new(), log_expression),
            }));
        }
        Settings {
            breakpoints,
            stops_on_error: self.stops_on_error,
        }
    }
}

/// Returns the line at which each breakpoint will stop, or why it will not.
pub fn verify(file: &InFile, scripts: &[Location]) -> Vec<Result<u32, &'static str>> {
    let found = scripts.iter().find_map(|script| {
        let (name, analysis) = (script.name_of(&file.source)?, script.analyze().ok()?);
        let (id, _) = analysis.sources.iter().find(|(_, it)| it.name == name)?;
        let executable: Option<Executable> = (!analysis.has_errors())
            .then(|| bytecode::generate_for_debugging(&analysis.program, &analysis.sources));
        Some((id, executable))
    });
    let place = |requested: &Requested| match &found {
        None => Err("This file is not a part of a script that is being debugged."),
        Some((_, None)) => Err("The script as it is saved has errors."),
        Some((id, Some(executable))) => (executable.breakpoint_line(*id, requested.line as usize))
            .map(|line| line as u32)
            .ok_or("There is no code on this line or after it."),
    };
    file.breakpoints.iter().map(place).collect()
}

/// Turns a log point's message, with its expressions in braces, into one expression.
fn log_expression(message: &str) -> String {
    if message.is_empty() {
        return String::new();
    }
    let (mut expression, mut depth) = ("\"".to_owned(), 0);
    for character in message.chars() {
        match (character, depth) {
            ('{', 0) => expression += "\" + (",
            ('}', 1) => expression += ") + \"",
            ('"' | '\\', 0) => expression.extend(['\\', character]),
            ('\n' | '\r', 0) => expression.push(' '),
            _ => expression.push(character),
        }
        depth = match character {
            '{' => depth + 1,
            '}' if depth > 0 => depth - 1,
            _ => depth,
        };
    }
    expression + "\""
}
