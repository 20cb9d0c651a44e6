//! Answers that cannot change before the next turn, so that asking again need not cross to Java.

use crate::api::{self, ApiId, Kind, Owner};
use crate::vm::Value;
use std::sync::LazyLock;

/// Not the energy or the gun's heat, which `setFire` changes at once.
const STEADY: [&str; 16] = [
    "getTime",
    "getRoundNum",
    "getOthers",
    "getX",
    "getY",
    "getPosition",
    "getVelocity",
    "getHeading",
    "getHeadingRadians",
    "getGunHeading",
    "getGunHeadingRadians",
    "getRadarHeading",
    "getRadarHeadingRadians",
    "getBattleField",
    "getBattleFieldWidth",
    "getBattleFieldHeight",
];

/// After these, Robocode hears of every call again, so its limit on calls still stops a runaway loop.
const MOST_REPEATS: u32 = 2_000;

/// For each entry of the API table, its place in `STEADY`.
static PLACES: LazyLock<Vec<Option<usize>>> = LazyLock::new(|| {
    let place = |entry: &api::Entry| STEADY.iter().position(|&name| name == entry.name && entry.owner == Owner::Global);
    api::table().entries.iter().map(place).collect()
});

#[derive(Default)]
pub struct Status {
    known: [Option<Value>; STEADY.len()],
    repeats: u32,
    /// The call that the next answer is for, unless other script code has run since.
    asked: Option<ApiId>,
}

impl Status {
    /// Gives the answer if it is known, and otherwise expects it.
    pub fn ask(&mut self, call: ApiId) -> Option<Value> {
        let known = PLACES[usize::from(call.0)].and_then(|place| self.known[place].clone());
        self.repeats = self.repeats.saturating_add(known.is_some().into());
        let known = known.filter(|_| self.repeats <= MOST_REPEATS);
        self.asked = known.is_none().then_some(call);
        known
    }

    pub fn hear(&mut self, answer: &Value) {
        match self.asked.take().filter(|call| call.entry().kind != Kind::Turn).map(|call| PLACES[usize::from(call.0)]) {
            Some(Some(place)) => self.known[place] = Some(answer.clone()),
            Some(None) => {}
            None => self.forget(),
        }
    }

    /// For when a turn may have passed.
    pub fn forget(&mut self) {
        *self = Status::default();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_lasts_until_a_turn_and_is_repeated_only_so_often() {
        assert_eq!(PLACES.iter().flatten().count(), STEADY.len());
        let [x, energy, execute] =
            ["getX()", "getEnergy()", "execute()"].map(|key| api::table().by_key(key).unwrap().id);
        let mut status = Status::default();
        let mut is_repeated = |call: ApiId| status.ask(call).ok_or_else(|| status.hear(&Value::Double(1.0))).is_ok();
        assert_eq!([x, energy, x, energy, execute, x].map(&mut is_repeated), [false, false, true, false, false, false]);
        assert_eq!((0..2 * MOST_REPEATS).filter(|_| is_repeated(x)).count(), MOST_REPEATS as usize);
    }
}
