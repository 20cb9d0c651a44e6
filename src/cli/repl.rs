//! `roboscript repl` reads inputs from a terminal or a pipe, and runs each one.

use super::{diagnostics, terminal};
use crate::console::session::{self, Failure, Session};
use crate::console::{IS_INTERRUPTED, lookup};
use crate::storage::script::ScriptFailed;
use anyhow::Result;

use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;
use std::io::{BufRead, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::Ordering;

const HELP: &str = "Type an expression to see its value, or a statement or declaration to run it.
A line with an open bracket or a final operator goes on. Ctrl-C stops a loop.
help NAME    look up a call, a type or a module: help fire, help ScannedRobotEvent, help aim
help         show this
:load FILE   start afresh with a script's functions and variables
exit         leave, as Ctrl-D does
If you declare your own `help` or `exit`, write :help and :quit.";

#[derive(clap::Args)]
pub struct Args {
    /// A script whose functions and variables to try
    file: Option<PathBuf>,
}

/// When the input is a pipe there are no prompts, and the exit code tells whether everything
/// worked.
pub fn run(args: Args) -> Result<ExitCode> {
    let mut session = Session::new(terminal::script_output());
    if let Some(file) = &args.file
        && !report(session.load(file)?)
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
            Line::Text(line) if input.is_empty() => match Command::parse(&line, &session) {
                Some(Command::Quit) => break,
                Some(Command::Help(topic)) => has_failed |= !show_help(topic)?,
                Some(Command::Load(file)) => has_failed |= !load(&mut session, file),
                Some(Command::Unknown) => {
                    terminal::error("the commands are `:load FILE`, `:help [NAME]` and `:quit`");
                    has_failed = true;
                }
                None => input = line + "\n",
            },
            Line::Text(line) => input += &(line + "\n"),
            Line::Cancelled => input.clear(),
            Line::End => break,
        }
        if !input.is_empty() && !session::is_incomplete(&input) {
            IS_INTERRUPTED.store(false, Ordering::Relaxed);
            has_failed |= !report(session.evaluate(&std::mem::take(&mut input))?);
        }
    }
    has_failed |= !report(session.evaluate(&input)?);
    if has_failed && matches!(lines, Lines::Piped { .. }) {
        Err(ScriptFailed.into())
    } else {
        Ok(ExitCode::SUCCESS)
    }
}

/// Prints the failure, if there is one, and returns whether there was none.
fn report(failure: Option<Failure>) -> bool {
    match failure {
        None => return true,
        Some(Failure::Load(analysis)) => {
            diagnostics::print_all(&analysis.diagnostics, &analysis.sources)
        }
        Some(Failure::Compile { errors, sources }) => {
            for error in errors {
                terminal::note(error.render(&sources, true));
            }
        }
        Some(Failure::Runtime { error, sources }) => {
            diagnostics::print_runtime_error(&error, &sources)
        }
    }
    false
}

/// A line that is meant for the REPL itself.
enum Command<'a> {
    Quit,
    /// The name to look up, which may be empty.
    Help(&'a str),
    Load(&'a str),
    Unknown,
}

impl Command<'_> {
    /// Accepts `:help fire`, and also what people try first: `help fire`, `help(fire)` and `?fire`.
    /// A word without a colon gives way to the user's own declaration of that name.
    fn parse<'a>(line: &'a str, session: &Session) -> Option<Command<'a>> {
        let line = line.trim();
        if let Some(topic) = line.strip_prefix('?') {
            return Some(Command::Help(topic.trim()));
        }
        let (word, rest) = line.split_at(line.find([' ', '(', ';']).unwrap_or(line.len()));
        let argument = rest.trim_matches([' ', '(', ')', ';', '"', '\'']);
        match word {
            _ if session.declares(word) => None,
            ":quit" | ":q" | ":exit" | "quit" | "exit" if argument.is_empty() => {
                Some(Command::Quit)
            }
            ":help" | "help" => Some(Command::Help(argument)),
            ":load" if !rest.is_empty() => Some(Command::Load(rest.trim().trim_matches('"'))),
            _ => word.starts_with(':').then_some(Command::Unknown),
        }
    }
}

/// Returns whether there was anything to show.
fn show_help(topic: &str) -> Result<bool> {
    let text = match topic {
        "" => Some(format!("{HELP}\n")),
        _ => lookup::describe(topic),
    };
    match &text {
        Some(text) => write!(std::io::stdout(), "{text}")?,
        None => terminal::error(format!("no call, type or module has a name like `{topic}`")),
    }
    Ok(text.is_some())
}

/// Returns whether the script could be loaded.
fn load(session: &mut Session, file: &str) -> bool {
    session
        .load(Path::new(file))
        .inspect_err(|error| terminal::error(format!("{error:#}")))
        .is_ok_and(report)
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
        if let Some(file) = &history {
            let _ = editor.load_history(file);
        }
        let _ = ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed));
        writeln!(
            std::io::stderr(),
            "RoboScript {}. Type help for help, or exit to leave.",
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
                        if let Some(file) = history {
                            let _ = editor.append_history(file);
                        }
                        Ok(Line::Text(line))
                    }
                    Err(ReadlineError::Interrupted) => Ok(Line::Cancelled),
                    Err(ReadlineError::Eof) => Ok(Line::End),
                    Err(error) => Err(error.into()),
                }
            }
            Lines::Piped { is_first } => {
                let mut bytes: Vec<u8> = Vec::new();
                if std::io::stdin().lock().read_until(b'\n', &mut bytes)? == 0 {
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
