//! Tables and progress bars for battles.

use indicatif::{ProgressBar, ProgressStyle};
use std::io::Write;

/// Lines up rows under a bold heading. The first `text_columns` are flush left, the rest flush right.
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
        let pad = |(column, (cell, &width)): (usize, (&String, &usize))| {
            if column < text_columns {
                format!("{cell:<width$}")
            } else {
                format!("{cell:>width$}")
            }
        };
        let line = row
            .iter()
            .zip(&widths)
            .enumerate()
            .map(pad)
            .collect::<Vec<String>>()
            .join("  ");
        text += &if index == 0 {
            format!("\x1b[1m{}\x1b[0m\n", line.trim_end())
        } else {
            format!("{}\n", line.trim_end())
        };
    }
    text
}

/// Drawn on standard error, and only if that is a terminal.
pub fn progress_bar(steps: u64, unit: &str) -> ProgressBar {
    let style =
        ProgressStyle::with_template(&format!("{{bar:30}} {{pos}}/{{len}} {unit}, {{eta}} left"));
    let bar = ProgressBar::new(steps).with_finish(indicatif::ProgressFinish::AndClear);
    bar.with_style(style.expect("the template is well formed"))
}

/// Standard error may be closed, which is no reason to stop.
pub fn warn(text: impl std::fmt::Display) {
    let _ = writeln!(anstream::stderr(), "\x1b[1;33mwarning:\x1b[0m {text}");
}

pub fn count(number: impl Into<u64>, noun: &str) -> String {
    let number: u64 = number.into();
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
