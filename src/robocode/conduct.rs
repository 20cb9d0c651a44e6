//! Notices from Robocode's messages which robots have frozen or crashed.

use super::battle::Event;
use serde::{Deserialize, Serialize};

/// Why a robot forfeits a tournament's battle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Offence {
    /// It stopped taking turns.
    Froze,
    /// It printed millions of characters in one round.
    Flooded,
    /// Robocode could not load it, or it broke a rule of the sandbox.
    Banned,
}

/// Robocode's console says this as it stops a robot that has skipped too many turns.
const STOP_MESSAGE: &str = "has not performed any actions in a reasonable amount of time";

/// What went wrong with one robot in one battle.
#[derive(Clone, Default)]
pub struct Conduct {
    /// The number of rounds in which Robocode had to stop it.
    pub stops: u32,
    pub first_crash: Option<String>,
    last_stopped_round: Option<u32>,
}

/// Follows the conduct of each robot on the field.
#[derive(Default)]
pub struct Conducts {
    pub robots: Vec<Conduct>,
    round: u32,
}

impl Conducts {
    pub fn follow(&mut self, event: &Event) {
        match event {
            Event::Started { robots } => self.robots = vec![Conduct::default(); robots.len()],
            Event::Progress { round } => self.round = *round,
            Event::Output { robot, text } => {
                if let Some(conduct) = self.robots.get_mut(*robot) {
                    conduct.read_console(text, self.round);
                }
            }
            Event::Stopped { robot } => {
                if let Some(conduct) = self.robots.get_mut(*robot) {
                    conduct.count_stop(self.round);
                }
            }
            _ => {}
        }
    }
}

impl Conduct {
    /// Robocode may stop a robot twice in one round.
    fn count_stop(&mut self, round: u32) {
        if self.last_stopped_round.replace(round) != Some(round) {
            self.stops += 1;
        }
    }

    fn read_console(&mut self, text: &str, round: u32) {
        let mut previous = "";
        for line in text.lines() {
            let system = line
                .rsplit_once("SYSTEM: ")
                .map_or("", |(_, message)| message);
            // A dead robot may fall behind too, on a busy computer. It has no skipped turns listed.
            if system.contains(STOP_MESSAGE) && previous.contains(" skipped turn ") {
                self.count_stop(round);
            }
            if self.first_crash.is_none() {
                if let Some(reason) = system.strip_prefix("Robot disabled: ") {
                    self.first_crash = Some(reason.trim_start_matches([':', ' ']).to_owned())
                        .filter(|reason| !reason.is_empty());
                } else if line.trim_start().starts_with("at ") && is_exception(previous) {
                    self.first_crash = Some(format!("{previous} {}", line.trim()));
                }
            }
            previous = line;
        }
    }
}

/// Tells whether a line heads a Java stack trace.
fn is_exception(line: &str) -> bool {
    let class_name = line.split(':').next().unwrap_or_default();
    class_name.ends_with("Exception") || class_name.ends_with("Error")
}
