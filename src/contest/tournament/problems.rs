//! Collects and words what went wrong with one entry over a whole tournament.

use super::strikes::STRIKES;
use crate::contest::results::Performance;
use crate::robocode::conduct::Offence;
use crate::robocode::labels::printable;
use crate::robocode::plural::count;
use roboscript::compiler::protocol;
use serde::Serialize;

/// A robot chooses its error's text, which could otherwise fill the report.
const ERROR_CHARACTERS: usize = 200;

#[derive(Clone, Default, Serialize)]
pub struct Problems {
    /// Why it forfeited, the first time.
    pub offence: Option<Offence>,
    pub forfeits: u32,
    pub disqualified: bool,
    /// The number of battles in which it had a script error or an exception.
    pub battles_with_errors: u32,
    pub first_error: Option<String>,
    pub stops: u32,
    pub skipped_turns: u64,
}

impl Problems {
    pub fn add_forfeit(&mut self, offence: Offence) {
        self.offence.get_or_insert(offence);
        self.forfeits += 1;
    }

    pub fn add(&mut self, performance: &Performance) {
        if let Some(error) = performance
            .first_error
            .as_ref()
            .or(performance.first_crash.as_ref())
        {
            let text = error.strip_prefix(protocol::ERROR_PREFIX).unwrap_or(error);
            self.first_error
                .get_or_insert_with(|| printable(text).chars().take(ERROR_CHARACTERS).collect());
            self.battles_with_errors += 1;
        }
        self.stops += performance.stops;
        self.skipped_turns += performance.skipped_turns as u64;
    }

    /// Returns a few words for the ranking. Skipped turns get none, as a busy computer causes them.
    pub fn mark(&self) -> String {
        let offence = self.offence.map(|offence| match offence {
            Offence::Froze => "froze",
            Offence::Flooded => "flooded",
            Offence::Banned => "banned",
        });
        let stopped = (self.stops > 0).then_some("stopped");
        let errors = self.first_error.as_ref().map(|_| "errors");
        let marks: Vec<&str> = [offence, stopped, errors].into_iter().flatten().collect();
        marks.join(", ")
    }

    pub fn sentences(&self) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        if let Some(offence) = self.offence {
            let (deed, advice) = match offence {
                Offence::Froze => ("froze", "Look for a loop that takes no turn."),
                Offence::Flooded => ("flooded its console", "Print less."),
                Offence::Banned => (
                    "was banned by Robocode",
                    "It does not load, or it breaks a rule of the sandbox.",
                ),
            };
            lines.push(if self.disqualified {
                format!("It {deed} in {STRIKES} battles, and so loses them all. {advice}")
            } else {
                format!(
                    "It {deed}, and so lost {}. {advice}",
                    count(self.forfeits, "battle")
                )
            });
        }
        if self.stops > 0 {
            lines.push(format!(
                "Robocode stopped it in {} for taking no turn.",
                count(self.stops, "round")
            ));
        }
        if let Some(error) = &self.first_error {
            lines.push(format!(
                "It had errors in {}. The first: {error}",
                count(self.battles_with_errors, "battle")
            ));
        }
        lines
    }
}
