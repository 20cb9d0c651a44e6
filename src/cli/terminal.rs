//! Prints messages, tables, progress bars and what scripts write.

use super::diagnostics;
use crate::robocode::{Notice, Notifier};
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

/// Lines up rows under a bold heading. The first `text_columns` are flush left, the rest flush
/// right.
pub fn table(rows: &[Vec<String>], text_columns: usize) -> String {
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| cell.chars().count())
            .max()
    };
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let mut text = String::new();
    for (index, row) in rows.iter().enumerate() {
        let mut cells: Vec<String> = Vec::new();
        for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
            cells.push(if column < text_columns {
                format!("{cell:<width$}")
            } else {
                format!("{cell:>width$}")
            });
        }
        let line = cells.join("  ");
        text += &if index == 0 {
            format!("\x1b[1m{}\x1b[0m\n", line.trim_end())
        } else {
            format!("{}\n", line.trim_end())
        };
    }
    text
}

/// Makes a bar that is drawn on standard error, and only if that is a terminal.
pub fn progress_bar(steps: u64, unit: &str) -> ProgressBar {
    let style =
        ProgressStyle::with_template(&format!("{{bar:30}} {{pos}}/{{len}} {unit}, {{eta}} left"));
    let bar = ProgressBar::new(steps).with_finish(indicatif::ProgressFinish::AndClear);
    bar.with_style(style.expect("the template is well formed"))
}

/// Prints a line on standard error. That may be closed, which is no reason to stop.
pub fn note(text: impl std::fmt::Display) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

pub fn warn(text: impl std::fmt::Display) {
    note(format_args!("\x1b[1;33mwarning:\x1b[0m {text}"));
}

pub fn error(text: impl std::fmt::Display) {
    note(format_args!("\x1b[1;31merror:\x1b[0m {text}"));
}

/// Returns a notifier that prints on standard error.
pub fn notifier() -> Notifier {
    Notifier::new(|notice| match notice {
        Notice::Compiled(analysis) => {
            diagnostics::print_all(&analysis.diagnostics, &analysis.sources)
        }
        Notice::JavaErrors(text) | Notice::Status(text) => note(text),
        Notice::Warning(text) => warn(text),
        Notice::JvmOutput(line) => drop(writeln!(io::stderr(), "{line}")),
    })
}

/// Returns the writer for what a script prints. A terminal shows each `print` at once, and any
/// other output is buffered.
pub fn script_output() -> Box<dyn Write> {
    let stdout = io::stdout();
    if stdout.is_terminal() {
        Box::new(Unbuffered(stdout))
    } else {
        Box::new(BufWriter::new(stdout))
    }
}

/// Flushes after each write, since `Stdout` holds back an unfinished line.
struct Unbuffered(Stdout);

impl Write for Unbuffered {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.0.write(bytes)?;
        self.0.flush()?;
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Puts a robot's short name before a line that it printed, and disarms control characters.
pub fn console_line(name: &str, line: &str) -> String {
    let (class_name, rest) = name.split_once(' ').unwrap_or((name, ""));
    let short_name = class_name.rsplit('.').next().unwrap_or_default();
    let copy = rest
        .rfind('(')
        .map_or(String::new(), |start| format!(" {}", &rest[start..]));
    let text = line.replace(|c: char| c.is_control() && c != '\t', "\u{FFFD}");
    format!("\x1b[36m[{short_name}{copy}]\x1b[0m {text}")
}
