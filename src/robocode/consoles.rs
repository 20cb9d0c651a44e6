//! Follows the robots' consoles during a battle.

use super::battle::Event;
use super::error_log::ErrorLog;
use roboscript::export::glue;
use serde::Serialize;

/// A console's size is limited, because Robocode lets a robot print 50,000 characters every turn.
const KEPT_BYTES: usize = 32 << 20;

/// Robocode's messages that hold one of these say nothing that the results do not.
const ROUTINE_MESSAGES: [&str; 4] = [
    " wins the round.",
    " has died",
    "onus for killing ",
    "game aborted.",
];

/// Robocode prints this above and below each round's heading.
const ROUND_RULE: &str = "=========================";

/// What one robot has printed in a battle.
#[derive(Clone, Default, Serialize)]
pub struct Console {
    pub name: String,
    #[serde(rename = "console")]
    pub text: String,
    pub skipped_turns: u32,
    pub script_errors: u32,
    #[serde(rename = "errors")]
    pub error_log: ErrorLog,
    #[serde(skip)]
    pub first_error: Option<String>,
    #[serde(skip)]
    unfinished_line: String,
}

/// Holds one console for each robot on the field.
#[derive(Default)]
pub struct Consoles {
    pub robots: Vec<Console>,
    pub keeps_text: bool,
}

impl Consoles {
    /// Returns the lines that the event completes, each with its robot's index. Robocode's routine
    /// lines are left out, and so are the reports of errors that have happened before.
    pub fn follow(&mut self, event: &Event) -> Vec<(usize, String)> {
        match event {
            Event::Started { robots } => {
                self.robots = robots
                    .iter()
                    .map(|name| Console {
                        name: name.clone(),
                        ..Console::default()
                    })
                    .collect();
                Vec::new()
            }
            Event::Output { robot, text } => self.add(*robot, text),
            _ => Vec::new(),
        }
    }

    /// Returns the last lines, which no line break has ended.
    pub fn finish(&mut self) -> Vec<(usize, String)> {
        let lines = self
            .robots
            .iter_mut()
            .map(|console| std::mem::take(&mut console.unfinished_line));
        lines
            .enumerate()
            .filter(|(_, line)| !line.is_empty())
            .collect()
    }

    fn add(&mut self, robot: usize, text: &str) -> Vec<(usize, String)> {
        let Some(console) = self.robots.get_mut(robot) else {
            return Vec::new();
        };
        if self.keeps_text && console.text.len() < KEPT_BYTES {
            console.text.push_str(text);
        }
        let mut lines: Vec<String> = Vec::new();
        for piece in text.split_inclusive('\n') {
            console.unfinished_line.push_str(piece);
            if piece.ends_with('\n') || console.unfinished_line.len() > KEPT_BYTES {
                let line = std::mem::take(&mut console.unfinished_line);
                lines.extend(console.take_line(line.trim_end_matches(['\n', '\r'])));
            }
        }
        let folded = console.error_log.fold(lines);
        console.script_errors = console.script_errors.saturating_add(folded.occurrences);
        folded.lines.into_iter().map(|line| (robot, line)).collect()
    }
}

impl Console {
    /// Notes a first error or a skipped turn, and returns the part that is worth showing.
    fn take_line(&mut self, line: &str) -> Option<String> {
        // Robocode's own lines may follow a robot's unfinished one.
        let (own, system) = line
            .rfind("SYSTEM: ")
            .map_or((line, ""), |start| line.split_at(start));
        if own.starts_with(glue::ERROR_PREFIX) {
            self.first_error.get_or_insert_with(|| own.to_owned());
        }
        let is_skipped_turn = system.contains(" skipped turn ");
        self.skipped_turns += u32::from(is_skipped_turn);
        let is_routine =
            is_skipped_turn || ROUTINE_MESSAGES.iter().any(|part| system.contains(part));
        let before_rule = line
            .strip_suffix(ROUND_RULE)
            .filter(|own| !own.ends_with('='));
        let trimmed = if is_routine { Some(own) } else { before_rule };
        match trimmed {
            Some("") => None,
            Some(own) => Some(own.to_owned()),
            None if is_round_heading(line) => None,
            None => Some(line.to_owned()),
        }
    }
}

fn is_round_heading(line: &str) -> bool {
    let numbers = line
        .strip_prefix("Round ")
        .and_then(|rest| rest.split_once(" of "));
    numbers.is_some_and(|(round, rounds)| {
        round.parse::<u32>().is_ok() && rounds.parse::<u32>().is_ok()
    })
}
