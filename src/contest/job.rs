//! Describes one planned battle, and the rules that all the battles of a plan share.

use super::results::Setup;
use crate::robocode::arena::Arena;
use crate::robocode::battle::{Battle, Field};
use crate::robocode::entrant::Entrant;
use crate::robocode::plural::count;
use crate::storage::files;
use serde::Serialize;
use std::collections::HashSet;
use std::fmt;

pub struct Job<'a> {
    pub setup: Setup,
    pub entrants: Vec<&'a Entrant>,
}

impl Job<'_> {
    pub fn battle(&self) -> Battle {
        Battle {
            seats: self
                .entrants
                .iter()
                .map(|entrant| entrant.seat.clone())
                .collect(),
            rounds: self.setup.rounds,
            field: self.setup.field,
            seed: Some(self.setup.seed),
            stop_after: None,
            record: None,
            states: None,
        }
    }
}

/// Keeps the first of the jobs that are the same battle, as those of two copies of a robot are.
pub fn remove_repeats(jobs: &mut Vec<Job>) {
    let mut seen: HashSet<Setup> = HashSet::new();
    jobs.retain(|job| seen.insert(job.setup.clone()));
}

/// Seeds are hashed, because `java.util.Random` starts alike for neighbouring ones.
pub fn hashed_seed(parts: impl IntoIterator<Item = String>) -> i64 {
    i64::from_str_radix(&files::digest(parts)[..12], 16).expect("a digest is hexadecimal")
}

pub struct Rules {
    pub rounds: u32,
    pub field: Field,
    robocode: String,
    turn_time_ns: Option<u64>,
}

impl Rules {
    pub fn new(arena: &Arena, rounds: u32, field: Field) -> Rules {
        Rules {
            rounds,
            field,
            robocode: arena.tools.robocode.version.clone(),
            turn_time_ns: arena.options.turn_time,
        }
    }

    pub fn job<'a>(&self, entrants: Vec<&'a Entrant>, seed: i64) -> Job<'a> {
        let setup = Setup {
            robots: entrants
                .iter()
                .map(|entrant| entrant.digest.clone())
                .collect(),
            seed,
            rounds: self.rounds,
            field: self.field,
            robocode: self.robocode.clone(),
            turn_time_ns: self.turn_time_ns,
        };
        Job { setup, entrants }
    }

    pub fn apply_to(&self, setup: &Setup) -> bool {
        let ours = (self.rounds, self.field, &self.robocode, self.turn_time_ns);
        ours == (
            setup.rounds,
            setup.field,
            &setup.robocode,
            setup.turn_time_ns,
        )
    }

    /// `seed` is the one that the user chose for the whole plan.
    pub fn conditions(&self, seed: i64) -> Conditions {
        Conditions {
            robocode: self.robocode.clone(),
            rounds: self.rounds,
            field: self.field,
            seed,
            turn_time_ms: self
                .turn_time_ns
                .map(|nanoseconds| nanoseconds as f64 / 1e6),
        }
    }
}

/// The rules as a report states them.
#[derive(Serialize)]
pub struct Conditions {
    robocode: String,
    rounds: u32,
    field: Field,
    seed: i64,
    turn_time_ms: Option<f64>,
}

impl fmt::Display for Conditions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounds = count(self.rounds, "round");
        write!(
            f,
            "battles of {rounds} on {}, seed {}, Robocode {}",
            self.field, self.seed, self.robocode
        )?;
        self.turn_time_ms
            .map_or(Ok(()), |time| write!(f, ", {time} ms a turn"))
    }
}
