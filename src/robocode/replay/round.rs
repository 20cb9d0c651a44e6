//! Gathers the frames of one round in the form that `player/recording.js` reads.

use super::notes::Notes;
use super::packing::{Deltas, pack};
use crate::robocode::frame::{BulletFrame, Frame, RobotFrame};
use anyhow::Result;
use serde::Serialize;
use std::collections::HashMap;

/// The robots share this much room for a round's packed text. It keeps ten rounds of a duel under
/// 3 MB whatever they print.
const TEXT_BYTES: usize = 190_000;
/// An error's mark shows at most this many characters of it.
const ERROR_CHARACTERS: usize = 200;

/// A round as the page holds it.
pub struct PackedRound {
    pub data: String,
    /// The turn of each robot's death, if it died.
    pub deaths: Vec<Option<u32>>,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Round {
    last_turn: u32,
    robots: Vec<Track>,
    flights: Vec<Flight>,
    marks: Vec<Mark>,
    /// The index of each flight, by its shooter and the turn of the shot.
    #[serde(skip)]
    flight_indices: HashMap<(usize, u32), usize>,
}

/// One robot's round.
#[derive(Default, Serialize)]
struct Track {
    /// Each column has a value for each turn, up to that of the robot's death.
    columns: Vec<Deltas>,
    death: Option<u32>,
    notes: Notes,
    #[serde(skip)]
    was_at_wall: bool,
}

/// A bullet flies straight and at one speed, so its ends describe it.
#[derive(Serialize)]
struct Flight {
    shooter: usize,
    power: u32,
    first: u32,
    last: u32,
    from: [i64; 2],
    to: [i64; 2],
}

/// Something that happened to a robot.
#[derive(Serialize)]
struct Mark {
    turn: u32,
    robot: usize,
    #[serde(flatten)]
    kind: MarkKind,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum MarkKind {
    Hit { shooter: usize, damage: f32 },
    Wall,
    Death,
    Error { text: String },
}

impl Round {
    pub fn add_frame(&mut self, frame: &Frame) {
        self.last_turn = frame.turn;
        self.robots.resize_with(frame.robots.len(), Track::default);
        for hit in &frame.hits {
            let (shooter, damage) = (hit.shooter, hit.damage as f32);
            self.mark(hit.victim, MarkKind::Hit { shooter, damage });
        }
        for (index, robot) in frame.robots.iter().enumerate() {
            if let Some(kind) = self.robots[index].add(frame.turn, robot) {
                self.mark(index, kind);
            }
        }
        for bullet in &frame.bullets {
            self.add_bullet(bullet);
        }
    }

    /// A robot fires at most once in a turn, so the turn of the shot identifies its bullet.
    fn add_bullet(&mut self, bullet: &BulletFrame) {
        let turn = self.last_turn;
        let shot = (bullet.shooter, turn.saturating_sub(bullet.age));
        let index = *self
            .flight_indices
            .entry(shot)
            .or_insert(self.flights.len());
        match self.flights.get_mut(index) {
            Some(flight) => (flight.last, flight.to) = (turn, bullet.place),
            None => self.flights.push(Flight {
                shooter: bullet.shooter,
                power: bullet.power,
                first: turn,
                last: turn,
                from: bullet.place,
                to: bullet.place,
            }),
        }
    }

    /// What robots print before the first turn arrives with that turn.
    pub fn is_starting(&self) -> bool {
        self.last_turn <= 1
    }

    /// Adds the lines that robots printed in the latest turn.
    pub fn add_lines(&mut self, lines: Vec<(usize, String)>) {
        for (robot, line) in lines {
            if let Some(track) = self.robots.get_mut(robot) {
                track.notes.add_line(self.last_turn, line);
            }
        }
    }

    pub fn mark_error(&mut self, robot: usize, text: &str) {
        let text = text.chars().take(ERROR_CHARACTERS).collect();
        self.mark(robot, MarkKind::Error { text });
    }

    fn mark(&mut self, robot: usize, kind: MarkKind) {
        let turn = self.last_turn;
        self.marks.push(Mark { turn, robot, kind });
    }

    pub fn pack(mut self) -> Result<PackedRound> {
        let writers = self.robots.iter().filter(|track| !track.notes.is_empty());
        let share = TEXT_BYTES / writers.count().max(1);
        for track in &mut self.robots {
            track.notes.fit_into(share)?;
        }
        Ok(PackedRound {
            data: pack(&self)?,
            deaths: self.robots.iter().map(|track| track.death).collect(),
        })
    }
}

impl Track {
    /// Returns what should be marked in this turn, if anything.
    fn add(&mut self, turn: u32, robot: &RobotFrame) -> Option<MarkKind> {
        if self.death.is_some() {
            return None;
        }
        self.columns
            .resize_with(robot.columns.len(), Deltas::default);
        for (column, &value) in self.columns.iter_mut().zip(&robot.columns) {
            column.0.push(value);
        }
        for (name, value) in &robot.watches {
            self.notes.add_watch(turn, name, value);
        }
        if !robot.is_alive {
            self.death = Some(turn);
            return Some(MarkKind::Death);
        }
        // A robot that keeps pushing against a wall hits it in every turn.
        let was_at_wall = std::mem::replace(&mut self.was_at_wall, robot.hit_wall);
        (robot.hit_wall && !was_at_wall).then_some(MarkKind::Wall)
    }
}
