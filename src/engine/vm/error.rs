//! What can go wrong while a script runs, and how that is shown.

use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::{Sources, Span};

/// Why an instruction failed, before the place is known.
#[derive(Debug)]
pub(super) enum Fault {
    /// Nothing has changed yet, so the instruction can be tried again after a collection.
    HeapFull,
    /// The operand with this number is null.
    Null(usize),
    TooMuchWork,
    Other(Box<(String, Option<String>)>),
}

pub(super) type Fallible<T> = Result<T, Fault>;

impl Fault {
    pub(super) fn new(message: impl Into<String>) -> Fault {
        Fault::Other(Box::new((message.into(), None)))
    }

    pub(super) fn with_help(message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault::Other(Box::new((message.into(), Some(help.into()))))
    }

    /// `what` is "an array", "a list" or "a string".
    pub(super) fn index(index: i32, what: &str, length: usize) -> Fault {
        let help = match length {
            0 => "it is empty, so no index is allowed".to_owned(),
            _ => format!("the first index is 0 and the last is {}", length - 1),
        };
        Fault::with_help(
            format!("index {index} is outside {what} of length {length}"),
            help,
        )
    }

    pub(super) fn division_by_zero() -> Fault {
        Fault::with_help(
            "division by zero",
            "a whole number cannot be divided by 0; test the divisor first",
        )
    }
}

/// A position that must be below `end`.
pub(super) fn checked_index(index: i32, what: &str, length: usize, end: usize) -> Fallible<usize> {
    usize::try_from(index)
        .ok()
        .filter(|&at| at < end)
        .ok_or_else(|| Fault::index(index, what, length))
}

pub(super) fn checked_range(
    start: i64,
    end: i64,
    what: &str,
    length: usize,
) -> Fallible<std::ops::Range<usize>> {
    if start < 0 || start > end || end > length as i64 {
        return Err(Fault::new(format!(
            "the range from {start} up to {end} is not within {what} of length {length}"
        )));
    }
    Ok(start as usize..end as usize)
}

pub(super) fn checked_length(length: i64) -> Fallible<usize> {
    usize::try_from(length).map_err(|_| {
        Fault::new(format!(
            "a length cannot be negative, and this one is {length}"
        ))
    })
}

/// At most about one line of a script's text, for a message.
pub(super) fn excerpt(text: impl IntoIterator<Item = char>) -> String {
    const LONGEST: usize = 80;
    let mut characters = text
        .into_iter()
        .map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(LONGEST).collect();
    if characters.next().is_some() {
        start + "..."
    } else {
        start
    }
}

pub(super) fn quoted(units: &[u16]) -> String {
    let characters =
        char::decode_utf16(units.iter().copied()).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
    format!("\"{}\"", excerpt(characters))
}

#[derive(Clone, Debug)]
pub struct RuntimeError {
    pub message: String,
    pub help: Option<String>,
    /// The function and place of each call in progress, innermost first.
    pub stack: Vec<(String, Span)>,
    /// The script has passed a limit on work or memory, and going on would only pass it again.
    pub is_fatal: bool,
}

impl RuntimeError {
    /// The message, the place, the source line and the calls that led there. No final newline.
    pub fn render(&self, sources: &Sources, colour: bool) -> String {
        const SHOWN_AT_EACH_END: usize = 8;
        let Some((_, span)) = self.stack.first() else {
            return format!("error: {}", self.message);
        };
        let diagnostic = Diagnostic {
            help: self.help.clone(),
            ..Diagnostic::error(*span, self.message.as_str())
        };
        let mut lines = vec![diagnostic.render(sources, colour)];
        let hidden = SHOWN_AT_EACH_END..self.stack.len().saturating_sub(SHOWN_AT_EACH_END);
        for (depth, (function, span)) in self.stack.iter().enumerate() {
            if !hidden.contains(&depth) {
                lines.push(format!("  in {function} ({})", sources.location(*span)));
            } else if depth == hidden.start {
                lines.push(format!("  ... {} more", hidden.len()));
            }
        }
        lines.join("\n")
    }
}
