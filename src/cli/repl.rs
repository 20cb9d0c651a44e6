//! `roboscript repl`

use crate::console::IS_INTERRUPTED;
use crate::console::session::Session;
use crate::storage::script::ScriptFailed;
use anyhow::Result;
use roboscript::compiler::syntax::{self, TokenKind};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::Ordering;

const HELP: &str = "Type an expression to see its value, or a statement or declaration to run it.
A line with an open bracket or a final operator goes on. Ctrl-C stops a loop.
:load FILE   start afresh with a script's functions and variables
:help        show this
:quit        leave, as Ctrl-D does";

#[derive(clap::Args)]
pub struct Args {
    /// A script whose functions and variables to try
    file: Option<PathBuf>,
}

/// From a pipe there are no prompts, and the exit code tells whether everything worked.
pub fn run(args: Args) -> Result<ExitCode> {
    let mut session = Session::new();
    if let Some(file) = &args.file
        && !session.load(file)?
    {
        return Err(ScriptFailed.into());
    }
    let mut lines = if std::io::stdin().is_terminal() {
        Lines::typed()?
    } else {
        Lines::Piped { is_first: true }
    };
    let (mut input, mut has_failed) = (String::new(), false);
    loop {
        match lines.next(input.is_empty())? {
            Line::Text(line) if input.is_empty() && line.trim() == ":quit" => break,
            Line::Text(line) if input.is_empty() && line.starts_with(':') => {
                has_failed |= !obey(&mut session, &line)?
            }
            Line::Text(line) => input += &(line + "\n"),
            Line::Cancelled => input.clear(),
            Line::End => break,
        }
        if !input.is_empty() && !goes_on(&input) {
            IS_INTERRUPTED.store(false, Ordering::Relaxed);
            has_failed |= !session.evaluate(&std::mem::take(&mut input))?;
        }
    }
    has_failed |= !session.evaluate(&input)?;
    if has_failed && matches!(lines, Lines::Piped { .. }) {
        Err(ScriptFailed.into())
    } else {
        Ok(ExitCode::SUCCESS)
    }
}

fn obey(session: &mut Session, line: &str) -> Result<bool> {
    let complaint = match line.trim().split_once(' ').unwrap_or((line.trim(), "")) {
        (":help", _) => return Ok(writeln!(std::io::stdout(), "{HELP}").is_ok()),
        (":load", file) if !file.is_empty() => {
            match session.load(Path::new(file.trim().trim_matches('"'))) {
                Ok(has_worked) => return Ok(has_worked),
                Err(error) => format!("{error:#}"),
            }
        }
        _ => "the commands are `:load FILE`, `:help` and `:quit`".to_owned(),
    };
    writeln!(std::io::stderr(), "error: {complaint}")?;
    Ok(false)
}

/// Whether more lines must follow. An empty line ends anything that has no open bracket.
fn goes_on(input: &str) -> bool {
    let (mut open, mut last) = (0, "");
    for token in syntax::tokens(input) {
        let text = &input[token.start..token.end];
        match (token.kind, text) {
            (TokenKind::BlockComment, _) if text.len() < 4 || !text.ends_with("*/") => return true,
            (TokenKind::BlockComment | TokenKind::LineComment, _) => continue,
            (TokenKind::Symbol, "(" | "[" | "{") => open += 1,
            (TokenKind::Symbol, ")" | "]" | "}") => open -= 1,
            _ => {}
        }
        last = if token.kind == TokenKind::Symbol || matches!(text, "else" | "do") {
            text
        } else {
            ""
        };
    }
    open > 0
        || !matches!(last, "" | ";" | ")" | "]" | "}" | "++" | "--") && !input.ends_with("\n\n")
}

enum Line {
    Text(String),
    Cancelled,
    End,
}

enum Lines {
    Typed {
        editor: Box<DefaultEditor>,
        history: Option<PathBuf>,
    },
    Piped {
        is_first: bool,
    },
}

impl Lines {
    fn typed() -> Result<Lines> {
        let mut editor = Box::new(DefaultEditor::new()?);
        // Without a history, or without stopping loops, the REPL is still of use.
        let folder = crate::storage::cache::folder()
            .ok()
            .filter(|folder| std::fs::create_dir_all(folder).is_ok());
        let history = folder.map(|folder| folder.join("repl-history.txt"));
        history
            .iter()
            .for_each(|file| _ = editor.load_history(file));
        let _ = ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed));
        writeln!(
            std::io::stderr(),
            "RoboScript {}. Type :help for help.",
            env!("CARGO_PKG_VERSION")
        )?;
        Ok(Lines::Typed { editor, history })
    }

    fn next(&mut self, is_new_input: bool) -> Result<Line> {
        match self {
            Lines::Typed { editor, history } => {
                match editor.readline(if is_new_input { "> " } else { ". " }) {
                    Ok(line) => {
                        editor.add_history_entry(&line)?;
                        history
                            .iter()
                            .for_each(|file| _ = editor.append_history(file));
                        Ok(Line::Text(line))
                    }
                    Err(ReadlineError::Interrupted) => Ok(Line::Cancelled),
                    Err(ReadlineError::Eof) => Ok(Line::End),
                    Err(error) => Err(error.into()),
                }
            }
            Lines::Piped { is_first } => {
                let mut bytes: Vec<u8> = Vec::new();
                if std::io::BufRead::read_until(&mut std::io::stdin().lock(), b'\n', &mut bytes)?
                    == 0
                {
                    return Ok(Line::End);
                }
                let line = String::from_utf8_lossy(&bytes);
                let line = if std::mem::take(is_first) {
                    line.trim_start_matches('\u{FEFF}')
                } else {
                    &line
                };
                Ok(Line::Text(line.trim_end_matches(['\r', '\n']).to_owned()))
            }
        }
    }
}
