//! Tests what `battle` says about each robot after the results.

use crate::support::{Folder, pairs};
use serde_json::Value;

/// It counts its own events, which are the oracle for the figures.
const COUNTER: &str = r#"
static int shots; static int hits; static int walls; static int turns; static int still;
vec place;

void main() {
    while (true) {
        ahead(400);
        turnGunRight(360);
        turnRight(70);
    }
}

void onStatus() {
    var now = vec(getX(), getY());
    if (getTime() > 0 && getOthers() > 0) {
        turns++;
        if (now.distance(place) < 1e-9) still++;
    }
    place = now;
}

void onScannedRobot() { if (getGunHeat() == 0 && getEnergy() > 5 && setFireBullet(2) != null) shots++; }
void onBulletHit() { hits++; }
void onHitWall() { if (getOthers() > 0) walls++; }
void onWin() { println(shots + " " + hits + " " + walls + " " + turns + " " + still + " counted"); }
"#;

fn words(text: &str) -> Vec<&str> {
    text.split_whitespace().collect()
}

fn hints(report: &Value, robot: usize) -> Vec<&str> {
    let hints = report["robots"][robot]["hints"].as_array().unwrap();
    hints
        .iter()
        .map(|hint| hint["id"].as_str().unwrap())
        .collect()
}

#[test]
fn the_figures_agree_with_the_robots_own_events_and_the_hints_with_the_figures() {
    let folder = Folder::new();
    folder.write("Counter.rs", COUNTER);
    folder.write("Idle.rs", "void main() { while (true) { doNothing(); } }");
    folder.write(
        "Looker.rs",
        "void main() { while (true) { turnGunRight(20); } }",
    );
    let crash =
        "void main() { ahead(5000); turnRight(180); ahead(5000); println(100 - getEnergy()); }";
    folder.write("Crash.rs", crash);
    let plain = "package own; public class Plain extends robocode.Robot { public void run() { ahead(5000); } }";
    folder.write("Plain.java", plain);
    let arguments =
        "--rounds 1 --seed 2 Counter.rs Idle.rs + Crash.rs Plain.java + Looker.rs sample.Fire";
    for pair in pairs() {
        let reports = pair.battle(&folder, &words(arguments), 0);
        let figure = |battle: usize, robot: usize, name: &str| {
            reports[battle]["robots"][robot]["figures"][name]
                .as_f64()
                .unwrap()
        };
        let printed = |battle: usize| -> Vec<f64> {
            let console = reports[battle]["robots"][0]["console"].as_str().unwrap();
            let line = console
                .lines()
                .find(|line| line.starts_with(char::is_numeric));
            words(line.unwrap())
                .iter()
                .flat_map(|word| word.parse())
                .collect()
        };

        let [shots, hits, walls, turns, still] = printed(0)[..] else {
            panic!("{}", reports[0])
        };
        // The robot hears of the last turn only after it has won.
        for (name, counted, unheard) in [
            ("shots", shots, 0.0),
            ("hits", hits, 1.0),
            ("wall_hits", walls, 0.0),
            ("turns", turns, 1.0),
            ("still_turns", still, 1.0),
        ] {
            let excess = figure(0, 0, name) - counted;
            assert!(
                counted > 0.0 && (0.0..=unheard).contains(&excess),
                "{name} {}",
                reports[0]
            );
        }
        let scored = reports[0]["results"][0]["bullet_damage"].as_f64().unwrap();
        assert!(
            (figure(0, 0, "damage_dealt") - scored).abs() <= 1.0,
            "{}",
            reports[0]
        );
        assert_eq!(figure(0, 0, "damage_dealt"), figure(0, 1, "damage_taken"));

        assert_eq!(
            (figure(1, 0, "wall_hits"), figure(1, 1, "wall_hits")),
            (2.0, 1.0)
        );
        assert!(printed(1)[0] > 0.0 && (figure(1, 0, "wall_damage") - printed(1)[0]).abs() < 0.01);
        assert_eq!(figure(1, 1, "wall_damage"), 0.0);

        assert_eq!(hints(&reports[0], 1), ["never_looked", "never_moved"]);
        assert_eq!(hints(&reports[1], 0), ["never_fired", "walls_hurt"]);
        assert!(
            figure(0, 0, "wall_damage") > 0.0 && !hints(&reports[0], 0).contains(&"walls_hurt")
        );
        assert_eq!(hints(&reports[2], 0), ["never_fired", "never_moved"]);
        assert_eq!(hints(&reports[2], 1), [""; 0]);
    }
}

#[test]
fn the_terminal_explains_a_gun_that_never_turns_and_shows_an_error_once() {
    let folder = Folder::new();
    let radar_only = "void main() { while (true) { turnRadarRight(20); } }
        void onScannedRobot() { fire(1); }";
    folder.write("RadarOnly.rs", radar_only);
    let flood = "int[] seen = new int[3]; int n = 0;
        void main() { while (true) { turnGunRight(20); } }
        void onScannedRobot() { n++; println(\"scan \" + n); seen[n + 2] = 1; }";
    folder.write("Flood.rs", flood);
    let arguments = "battle RadarOnly Walls + Flood.rs fire --rounds 3 --seed 1";
    let ran = folder.run(&words(arguments)).expect_code(1);
    let scans = ran.stdout.matches("[Flood] scan ").count();
    assert!(scans > 10);
    assert_eq!(ran.stdout.matches("error").count(), 2, "{}", ran.stdout);
    ran.expect_stdout("hint: Its gun never turned")
        .expect_stdout("sample.Walls")
        .expect_stdout(&format!("script.Flood 1.0 had {scans} script errors."))
        .expect_stdout(&format!(
            "  {scans} times: index 3 is outside an array of length 3 (Flood.rs:3:"
        ));
}

#[test]
fn a_robot_that_freezes_in_the_last_round_is_reported() {
    let folder = Folder::new();
    let frozen = "void main() {
        boolean parked = false;
        while (true) { if (!parked) { ahead(50); parked = true; } }
    }";
    folder.write("Frozen.rs", frozen);
    let arguments = "battle Frozen.rs sample.Fire --portable --rounds 1 --seed 1 --turn-time 5";
    let ran = folder.run(&words(arguments)).expect_code(1);
    ran.expect_stdout("Robocode had to stop script.Frozen 1.0 in 1 round");
}
