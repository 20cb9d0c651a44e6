//! Recognises the error reports in a robot's console, and counts each distinct error.

use roboscript::export::glue;
use serde::Serialize;
use std::fmt;

/// A script can print what looks like an error, so the list has a limit.
const MOST_LISTED: usize = 100;

/// The runtime reports an error in full once. After that it prints
/// `error again, 5 times in all: MESSAGE (PLACE)`.
const REPEAT_PREFIX: &str = "error again, ";
const REPEAT_INFIX: &str = " times in all: ";

/// A run-time error, and how often it happened in a battle.
#[derive(Clone, Debug, Serialize)]
pub struct CountedError {
    /// The message as it was the first time.
    pub message: String,
    /// The file, the line and perhaps the column, as in `Scout.rs:5:44`.
    pub place: Option<String>,
    pub count: u32,
}

impl CountedError {
    /// One mistake may give messages that differ in their numbers, such as an index.
    fn is_same_mistake(&self, other: &CountedError) -> bool {
        let wording = |error: &CountedError| {
            let is_varying = |c: char| error.place.is_some() && (c.is_ascii_digit() || c == '-');
            error.message.replace(is_varying, "")
        };
        self.place == other.place && wording(self) == wording(other)
    }
}

impl fmt::Display for CountedError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(place) => write!(f, "{} ({place})", self.message),
            None => f.write_str(&self.message),
        }
    }
}

#[derive(Clone, Default, Serialize)]
#[serde(transparent)]
pub struct ErrorLog {
    pub errors: Vec<CountedError>,
}

/// What is left of some lines once their errors are counted.
#[derive(Default)]
pub struct Folded {
    /// The lines, without the reports of errors that were seen before.
    pub lines: Vec<String>,
    /// How many more times errors have happened.
    pub occurrences: u32,
}

impl ErrorLog {
    /// Counts the errors in the lines of one turn. A report is printed at once, so all of it is there.
    pub fn fold(&mut self, lines: Vec<String>) -> Folded {
        let mut folded = Folded::default();
        let mut lines = lines.into_iter().peekable();
        while let Some(line) = lines.next() {
            if let Some(repeat) = parse_repeat(&line) {
                folded.occurrences = folded.occurrences.saturating_add(self.catch_up(repeat));
            } else if let Some(message) = line.strip_prefix(glue::ERROR_PREFIX) {
                let details: Vec<String> =
                    std::iter::from_fn(|| lines.next_if(|next| is_detail(next))).collect();
                let error = CountedError {
                    message: message.to_owned(),
                    place: details.iter().find_map(|detail| place_in(detail)),
                    count: 1,
                };
                folded.occurrences = folded.occurrences.saturating_add(1);
                if self.add(error) {
                    folded.lines.push(line);
                    folded.lines.extend(details);
                }
            } else {
                folded.lines.push(line);
            }
        }
        folded
    }

    fn find(&mut self, error: &CountedError) -> Option<&mut CountedError> {
        self.errors
            .iter_mut()
            .find(|known| known.is_same_mistake(error))
    }

    /// Counts one occurrence, and returns whether the error is new.
    fn add(&mut self, error: CountedError) -> bool {
        if let Some(known) = self.find(&error) {
            known.count = known.count.saturating_add(1);
            return false;
        }
        if self.errors.len() < MOST_LISTED {
            self.errors.push(error);
        }
        true
    }

    /// Takes over the runtime's total for an error, and returns by how much the count rose.
    fn catch_up(&mut self, repeat: CountedError) -> u32 {
        // Robocode drops what a robot prints after its round, so the full report may be missing.
        if self.find(&repeat).is_none() {
            self.add(CountedError {
                count: 0,
                ..repeat.clone()
            });
        }
        self.find(&repeat).map_or(0, |known| {
            let rise = repeat.count.saturating_sub(known.count);
            known.count += rise;
            rise
        })
    }
}

fn parse_repeat(line: &str) -> Option<CountedError> {
    let (count, rest) = line.strip_prefix(REPEAT_PREFIX)?.split_once(REPEAT_INFIX)?;
    let (message, place) = split_place(rest);
    Some(CountedError {
        message: message.to_owned(),
        place: place.map(str::to_owned),
        count: count.parse().ok()?,
    })
}

/// Splits a final ` (Scout.rs:5:44)` from the text before it.
fn split_place(text: &str) -> (&str, Option<&str>) {
    let is_place = |place: &str| {
        place
            .rsplit_once(':')
            .is_some_and(|(_, number)| number.parse::<u32>().is_ok())
    };
    let parts = text
        .strip_suffix(')')
        .and_then(|text| text.rsplit_once(" ("));
    match parts {
        Some((before, place)) if is_place(place) => (before, Some(place)),
        _ => (text, None),
    }
}

/// Tells whether a line belongs to the report above it: its source excerpt, its help or its calls.
fn is_detail(line: &str) -> bool {
    let after_number = line
        .trim_start()
        .trim_start_matches(|c: char| c.is_ascii_digit());
    let is_excerpt = after_number.starts_with(" |") || line.starts_with("...");
    let starts = ["--> ", "|", "= ", "in ", "...", "Java gives no place"];
    is_excerpt
        || line.starts_with(' ')
            && starts
                .iter()
                .any(|start| line.trim_start().starts_with(start))
}

fn place_in(detail: &str) -> Option<String> {
    let detail = detail.trim_start();
    let place = match detail.strip_prefix("--> ") {
        Some(place) => Some(place),
        None => split_place(detail.strip_prefix("in ")?).1,
    };
    place.map(str::to_owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fold(log: &mut ErrorLog, text: &str) -> (String, u32) {
        let folded = log.fold(text.lines().map(String::from).collect());
        (folded.lines.join("\n"), folded.occurrences)
    }

    #[test]
    fn a_mistake_is_shown_once_whatever_its_numbers_and_however_it_is_repeated() {
        let report = |index: i32, line: u32| {
            format!(
                "error: index {index} is outside\n  --> A.rs:{line}:4\n   |\n{line} | a[i] = 1;\n  in f (A.rs:{line}:4)"
            )
        };
        let mut log = ErrorLog::default();
        assert_eq!(fold(&mut log, &report(3, 12)), (report(3, 12), 1));
        let again = format!("before\n{}\n  after", report(-10, 12));
        assert_eq!(fold(&mut log, &again), ("before\n  after".into(), 1));
        assert_eq!(fold(&mut log, &report(3, 13)), (report(3, 13), 1));
        let total = "error again, 9 times in all: index 3 is outside (A.rs:12:4)";
        assert_eq!(fold(&mut log, total), (String::new(), 7));
        let counts: Vec<u32> = log.errors.iter().map(|error| error.count).collect();
        assert_eq!(counts, [9, 1]);
    }
}
