//! Holds what was measured of a robot in a battle, and the hints that follow from it.

use serde::{Deserialize, Serialize};

/// A robot that lived for fewer turns than this had no time to show its habits.
const FEWEST_TURNS: u64 = 200;
/// With fewer shots than this, a poor hit rate may be bad luck.
const FEWEST_SHOTS: u64 = 10;

/// One robot's totals for a battle. The turns after a round is decided do not count.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Figures {
    pub shots: u64,
    /// The shots that hit an enemy.
    pub hits: u64,
    /// The shots after which the robot had no energy left.
    pub emptying_shots: u64,
    /// The energy that its bullets took from enemies.
    pub damage_dealt: f64,
    /// The energy that bullets took from it.
    pub damage_taken: f64,
    pub wall_hits: u64,
    /// The energy that walls took from it.
    pub wall_damage: f64,
    /// The turns that it lived through.
    pub turns: u64,
    /// The turns in which it stayed in its place.
    pub still_turns: u64,
    /// The turns in which its gun's heading changed, by itself or with the body.
    pub gun_turns: u64,
    /// The turns in which its radar's heading changed, by itself or with the gun.
    pub radar_turns: u64,
}

/// A piece of advice. Programs should go by `id`, since the wording may change.
#[derive(Clone, Debug, Serialize)]
pub struct Hint {
    pub id: &'static str,
    pub text: &'static str,
}

impl Figures {
    /// Returns the advice for which the figures leave no doubt. `could_be_plain` says if the robot
    /// is a script that would work unchanged with `extends Robot;`.
    pub fn hints(&self, could_be_plain: impl FnOnce() -> bool) -> Vec<Hint> {
        if self.turns < FEWEST_TURNS {
            return Vec::new();
        }
        let mostly_misses = self.shots >= FEWEST_SHOTS && self.hits * 2 < self.shots;
        let candidates = [
            (
                self.shots == 0 && self.radar_turns == 0,
                "never_looked",
                "It never fired, and its radar never turned to look for an enemy. \
                 The radar turns with the gun: try turnGunRight(360) in a loop.",
            ),
            (
                self.shots == 0 && self.radar_turns > 0,
                "never_fired",
                "It never fired. Try fire(1) in onScannedRobot, which runs when the radar sees an enemy.",
            ),
            (
                mostly_misses && self.gun_turns == 0,
                "gun_never_turned",
                "Its gun never turned, so every shot of a round went the same way. \
                 Turning the radar does not turn the gun: try turnGunRight.",
            ),
            (
                mostly_misses && self.emptying_shots > 0,
                "fired_until_empty",
                "It spent its last energy on a shot, and a robot with none cannot move. \
                 Check getEnergy() before firing.",
            ),
            (
                self.still_turns == self.turns && self.damage_taken > self.damage_dealt,
                "never_moved",
                "It never moved, which makes it easy to hit. Try ahead(100).",
            ),
            (
                self.wall_damage > 0.0 && could_be_plain(),
                "walls_hurt",
                "Walls cost it energy. With `extends Robot;` at the top of the script they cost nothing.",
            ),
        ];
        candidates
            .into_iter()
            .filter(|(applies, ..)| *applies)
            .map(|(_, id, text)| Hint { id, text })
            .collect()
    }
}
