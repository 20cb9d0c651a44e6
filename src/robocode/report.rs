//! Ranks the entrants of a finished battle. The structures here are also what `battle --json`
//! prints.

use super::Toolchain;
use super::battle::{Battle, Field, Outcome, Score, Seat};
use super::conduct::Conduct;
use super::consoles::Console;
use super::entrant::Entrant;
use super::figures::{Figures, Hint};
use crate::storage::files;
use crate::storage::script::Script;
use roboscript::compiler::Purpose;
use serde::Serialize;
use std::path::Path;

const JSON_FORMAT: u32 = 1;

#[derive(Serialize)]
pub struct Report<'a> {
    format: u32,
    pub robocode: &'a str,
    pub java: &'a str,
    pub turn_time_ms: f64,
    pub field: Field,
    pub seed: Option<i64>,
    pub completed: bool,
    pub rounds: u32,
    pub turns: u32,
    pub results: Vec<Standing>,
    pub robots: Vec<RobotReport>,
}

#[derive(Serialize)]
pub struct Standing {
    pub rank: usize,
    pub entrant: usize,
    pub name: String,
    #[serde(flatten)]
    pub score: Score,
}

#[derive(Serialize)]
pub struct RobotReport {
    pub entrant: usize,
    #[serde(flatten)]
    pub console: Console,
    /// The rounds in which Robocode had to stop it, because it took no turn.
    pub stopped_rounds: u32,
    pub figures: Figures,
    /// Only the user's robots get hints.
    pub hints: Vec<Hint>,
    /// The user gave it as a file, not as the name of an installed robot.
    #[serde(skip)]
    pub is_users: bool,
}

impl RobotReport {
    pub fn has_failed(&self) -> bool {
        self.console.script_errors > 0 || self.stopped_rounds > 0
    }
}

/// What was learned from a battle. The lists have an item for each robot on the field.
pub struct Observed {
    pub outcome: Outcome,
    pub consoles: Vec<Console>,
    pub conducts: Vec<Conduct>,
    pub figures: Vec<Figures>,
}

impl<'a> Report<'a> {
    /// `turn_time` is in nanoseconds, and `line_up` has the entrant of each seat.
    pub fn new(
        tools: &'a Toolchain,
        turn_time: u64,
        battle: &Battle,
        line_up: &[&Entrant],
        observed: Observed,
    ) -> Report<'a> {
        let outcome = observed.outcome;
        let mut measured = observed.figures.into_iter();
        let mut stops = observed.conducts.iter().map(|conduct| conduct.stops);
        let mut robots: Vec<RobotReport> = Vec::new();
        for (entrant, console) in battle.owners().into_iter().zip(observed.consoles) {
            let mut robot = RobotReport {
                entrant,
                console,
                stopped_rounds: stops.next().unwrap_or_default(),
                figures: measured.next().unwrap_or_default(),
                hints: Vec::new(),
                is_users: !line_up[entrant].is_installed,
            };
            // A robot that fails, or that plays a part in a team, has other reasons for its figures.
            if robot.is_users && !robot.has_failed() && battle.seats[entrant].robots == 1 {
                robot.hints = robot
                    .figures
                    .hints(|| could_be_plain(&line_up[entrant].origin.path));
            }
            robots.push(robot);
        }
        Report {
            format: JSON_FORMAT,
            robocode: &tools.robocode.version,
            java: &tools.java.version,
            turn_time_ms: turn_time as f64 / 1e6,
            field: battle.field,
            seed: battle.seed,
            completed: outcome.completed,
            rounds: outcome.rounds,
            turns: outcome.turns,
            results: standings(&battle.seats, &outcome.scores),
            robots,
        }
    }
}

/// Tells whether a file is a script that names no kind of robot, and would work as the plainest.
fn could_be_plain(path: &Path) -> bool {
    files::has_extension(path, "rs")
        && Script::analyze(path, Purpose::Robot).is_ok_and(|script| {
            let metadata = &script.analysis.program.metadata;
            metadata.kind_span.is_none() && metadata.fits_plain_robot && !metadata.droid
        })
}

/// Orders the entrants by score. Equal scores share a rank.
pub(super) fn standings(seats: &[Seat], scores: &[Score]) -> Vec<Standing> {
    let mut standings: Vec<Standing> = Vec::new();
    for (entrant, score) in scores.iter().take(seats.len()).enumerate() {
        let better = scores.iter().filter(|other| other.score > score.score);
        standings.push(Standing {
            rank: 1 + better.count(),
            entrant,
            name: distinct_name(seats, entrant),
            score: score.clone(),
        });
    }
    standings.sort_by_key(|standing| standing.rank);
    standings
}

/// Numbers the entrants that share a name, as in `sample.Walls (2)`.
fn distinct_name(seats: &[Seat], entrant: usize) -> String {
    let name = seats[entrant].labelled_name();
    let count_in = |seats: &[Seat]| {
        seats
            .iter()
            .filter(|seat| seat.labelled_name() == name)
            .count()
    };
    match count_in(seats) {
        1 => name.clone(),
        _ => format!("{name} ({})", count_in(&seats[..=entrant])),
    }
}
