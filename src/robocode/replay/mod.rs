//! Records a battle, and makes a page that plays it in a browser with nothing else to fetch.
//!
//! `Camera.java` sends a frame for each turn. `round` gathers a round's frames and packs them,
//! `page` writes the markup, and the scripts in `player` unpack and show one round at a time.

mod notes;
mod packing;
mod page;
mod round;

use super::battle::{Battle, Event, Field, Outcome, Seat};
use super::consoles::Consoles;
use super::report::{self, Standing};
use super::worker::{Extras, Worker};
use anyhow::{Context, Result};
use round::{PackedRound, Round};
use std::collections::{HashMap, HashSet};

pub struct Replay {
    /// The label of each robot on the field: seat by seat, with a team's members together.
    pub names: Vec<String>,
    /// The seat of each robot on the field.
    owners: Vec<usize>,
    /// The name of each seat.
    entrants: Vec<String>,
    field: Field,
    seed: Option<i64>,
    standings: Vec<Standing>,
    rounds: Vec<PackedRound>,
}

/// Fights a battle for the sake of its replay.
pub fn record(worker: &mut Worker, battle: &Battle) -> Result<Replay> {
    let mut recorder = Recorder::default();
    let extras = Extras {
        films: true,
        ..Extras::default()
    };
    let outcome = worker.fight_with(battle, extras, |event| recorder.follow(event))?;
    recorder.finish(battle, &outcome.context("the battle did not end")?)
}

/// Builds a replay from the events of a battle that is fought with `Extras::films`.
#[derive(Default)]
pub struct Recorder {
    consoles: Consoles,
    finished: Vec<PackedRound>,
    current: Option<Round>,
    /// The latest count of each error, by its robot and its index in the log.
    error_counts: HashMap<(usize, usize), u32>,
    /// The errors that have a mark in the current round.
    marked: HashSet<(usize, usize)>,
}

impl Recorder {
    pub fn follow(&mut self, event: &Event) -> Result<()> {
        let lines = self.consoles.follow(event);
        match event {
            // The user may have restarted the battle in the window. The first frame of the new
            // battle has come already.
            Event::Started { .. } => {
                self.finished.clear();
                self.error_counts.clear();
            }
            Event::Frame(frame) => {
                if frame.turn == 0 {
                    self.finish_round()?;
                }
                self.current.get_or_insert_default().add_frame(frame);
            }
            Event::Output { robot, .. } => self.add_output(*robot, lines),
            _ => {}
        }
        Ok(())
    }

    /// Keeps what a robot printed, and marks the first time of each error in a round.
    fn add_output(&mut self, robot: usize, lines: Vec<(usize, String)>) {
        let (Some(round), Some(console)) = (&mut self.current, self.consoles.robots.get(robot))
        else {
            return;
        };
        round.add_lines(lines);
        for (index, error) in console.error_log.errors.iter().enumerate() {
            let earlier = self.error_counts.insert((robot, index), error.count);
            // At the start of a round, the runtime may only be catching up with the last one.
            let is_catching_up =
                round.is_starting() && earlier.is_some_and(|n| error.count > n + 1);
            if earlier != Some(error.count) && !is_catching_up && self.marked.insert((robot, index))
            {
                round.mark_error(robot, &error.to_string());
            }
        }
    }

    fn finish_round(&mut self) -> Result<()> {
        self.marked.clear();
        if let Some(round) = self.current.take() {
            self.finished.push(round.pack()?);
        }
        Ok(())
    }

    pub fn finish(mut self, battle: &Battle, outcome: &Outcome) -> Result<Replay> {
        if let Some(round) = &mut self.current {
            round.add_lines(self.consoles.finish());
        }
        self.finish_round()?;
        let names = self.consoles.robots.into_iter().map(|console| console.name);
        Ok(Replay {
            names: names.collect(),
            owners: battle.owners(),
            entrants: battle.seats.iter().map(Seat::labelled_name).collect(),
            field: battle.field,
            seed: battle.seed,
            standings: report::standings(&battle.seats, &outcome.scores),
            rounds: self.finished,
        })
    }
}
