//! Describes one turn of a battle, as `Camera.java` sends it.

use serde::Deserialize;

#[derive(Debug, Deserialize)]
pub struct Frame {
    /// Turn 0 shows where the robots start a round.
    pub turn: u32,
    /// Every robot of the battle, in the order of their indices.
    pub robots: Vec<RobotFrame>,
    /// The bullets in flight.
    pub bullets: Vec<BulletFrame>,
    pub hits: Vec<Hit>,
}

#[derive(Debug, Deserialize)]
pub struct RobotFrame {
    pub is_alive: bool,
    pub hit_wall: bool,
    /// Its place, headings, energy and so on, as whole numbers. Only the replay's script reads them.
    pub columns: Vec<i64>,
    /// The names and values that it gave to `watch` or `setDebugProperty` in this turn.
    pub watches: Vec<(String, String)>,
}

#[derive(Debug, Deserialize)]
pub struct BulletFrame {
    pub shooter: usize,
    /// The turns that it has flown for.
    pub age: u32,
    /// The power and the place are in tenths.
    pub power: u32,
    pub place: [i64; 2],
}

#[derive(Debug, Deserialize)]
pub struct Hit {
    pub shooter: usize,
    pub victim: usize,
    pub damage: f64,
}
