//! The standard library in real battles. The robots in `arena` print what they find as `name number` lines.

use crate::support::{pairs, repository};
use serde_json::Value;
use std::sync::OnceLock;

const LINE_UPS: [&str; 5] = [
    "Predictor.rs sample.SittingDuck",
    "Watcher.rs Gunner.rs",
    "Census.rs sample.SittingDuck sample.SittingDuck sample.SittingDuck",
    "Tourist.rs sample.SittingDuck",
    "Marksman.rs Circler.rs",
];

/// This robot's battle on each Robocode. All the line-ups share one start of Java.
fn battles_of(robot: &str) -> impl Iterator<Item = &'static Value> {
    static BATTLES: OnceLock<Vec<Vec<Value>>> = OnceLock::new();
    let all = BATTLES.get_or_init(|| {
        let line = format!("{} --rounds 4 --seed 1", LINE_UPS.join(" + "));
        let arguments: Vec<&str> = line.split(' ').collect();
        pairs()
            .iter()
            .map(|pair| pair.battle(&repository("tests/robots/arena"), &arguments, 0))
            .collect()
    });
    let place = LINE_UPS
        .iter()
        .position(|line_up| line_up.starts_with(robot))
        .expect("a listed robot");
    all.iter().map(move |battles| &battles[place])
}

/// What follows `name` on each line of a robot's console that starts with it.
fn findings<'a>(battle: &'a Value, robot: usize, name: &str) -> Vec<&'a str> {
    let console = battle["robots"][robot]["console"]
        .as_str()
        .expect("a console");
    console
        .lines()
        .filter_map(|line| line.strip_prefix(name)?.strip_prefix(' '))
        .collect()
}

fn total(battle: &Value, robot: usize, name: &str) -> f64 {
    findings(battle, robot, name)
        .iter()
        .map(|number| number.parse::<f64>().expect("a number"))
        .sum()
}

#[test]
fn predicted_movement_is_what_robocode_does() {
    for battle in battles_of("Predictor") {
        assert!(
            total(battle, 0, "turns") > 1500.0 && total(battle, 0, "wall_hits") > 50.0,
            "{battle}"
        );
        assert!(total(battle, 0, "error") < 1e-6, "{battle}");
    }
}

#[test]
fn a_locked_radar_notices_every_shot_and_nothing_else() {
    for battle in battles_of("Watcher") {
        for distraction in ["crashes", "wounds", "hits"] {
            assert!(
                total(battle, 1, distraction) >= 3.0,
                "too few {distraction} to prove anything: {battle}"
            );
        }
        let fired = findings(battle, 1, "shot");
        assert!(fired.len() > 40, "{battle}");
        assert_eq!(findings(battle, 0, "shot"), fired);
        assert_eq!(total(battle, 0, "lost"), 0.0);
    }
}

#[test]
fn a_sweep_keeps_every_living_enemy_in_the_table() {
    for battle in battles_of("Census") {
        assert_eq!(total(battle, 0, "kills"), 12.0, "{battle}");
    }
}

#[test]
fn go_to_stops_on_its_point_and_never_hits_a_wall() {
    for battle in battles_of("Tourist") {
        assert!(total(battle, 0, "visits") >= 18.0, "{battle}");
        assert_eq!(total(battle, 0, "crashes"), 0.0);
    }
}

#[test]
fn only_circular_aim_always_hits_a_circling_robot_and_guess_factors_come_next() {
    for battle in battles_of("Marksman") {
        let rates = ["head_on", "linear", "circular", "guess_factor"].map(|way| {
            let hits = total(battle, 0, &format!("{way}_hits"));
            hits / (hits + total(battle, 0, &format!("{way}_misses")))
        });
        let [head_on, linear, circular, guess_factor] = rates;
        assert!(
            circular > 0.95 && guess_factor > head_on.max(linear) + 0.1,
            "{rates:?}"
        );
    }
}
