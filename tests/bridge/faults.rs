//! A script's mistakes cost only its own robot, and its console names the line.

use crate::support::{self, Folder};
use crate::{Fought, fight};

/// Each row has a robot's name, a script whose first line goes wrong while `bad()` is true, and
/// what the robot's console must say, in order.
const FAULTS: [(&str, &str, &[&str]); 12] = [
    (
        "Spinner",
        "void main() { long n; while (bad() || n > 0) { for (n = 1; n > 0; n++) {} } }",
        &["without taking a turn", "Spinner.rs:1:", "disabled"],
    ),
    (
        "Diver",
        "int dive(int n) { return dive(n + 1) + 1; }\nvoid main() { if (bad()) { dive(0); } }",
        &["error: ", "Diver.rs:1:"],
    ),
    (
        "Hog",
        "List<int[]> all = new List<>(); void main() { while (bad()) { all.add(new int[1000000]); } }",
        &["memory", "Hog.rs:1:"],
    ),
    (
        "Stillborn",
        "int n = 1 / (bad() ? 0 : 1);\nvoid main() {}\nvoid onStatus() { if (bad()) { println(\"ran\"); } }",
        &["zero", "Stillborn.rs:1:"],
    ),
    (
        "Stumbler",
        "void onStatus() { if (bad() && getTime() == 2) { int[] none; none[0] = 1; } }\nvoid main() { ahead(30); println(\"went on\"); }",
        &["null", "Stumbler.rs:1:", "went on"],
    ),
    (
        "Pest",
        "void main() { while (bad()) { getX(); } }",
        &["this loop takes no turn", "Pest.rs:1:", "disabled"],
    ),
    (
        "Ruler",
        "when (getTime() == 2 && bad() && 1 / (getTime() - 2) > 0) {}\nvoid main() { ahead(30); println(\"went on\"); }",
        &["zero", "Ruler.rs:1:", "went on"],
    ),
    (
        "Waiter",
        "void main() { waitFor(() -> !bad() || 1 / (getTime() - 2) > 0); if (bad()) { println(\"ran\"); } }",
        &["zero", "Waiter.rs:1:"],
    ),
    (
        "Hasty",
        "boolean walk() { if (bad() && getTime() == 2) { ahead(1); } return false; }\nvoid main() { addCustomEvent(\"walk\", walk); ahead(30); println(\"went on\"); }",
        &["cannot take action", "Hasty.rs:1:", "went on"],
    ),
    (
        "Mirror",
        "Condition me = new Condition(\"me\", () -> me.test()); void main() { if (bad()) { me.test(); } }",
        &["nested", "Mirror.rs:1:"],
    ),
    (
        "Nil",
        "void main() { if (bad()) { Condition none; waitFor(none); } }",
        &["null", "Nil.rs:1:"],
    ),
    (
        "Talker",
        "void main() { if (bad()) { broadcastMessage(new double[5000]); } }",
        &["32768", "Talker.rs:1:"],
    ),
];

/// Faults happen only beside a last, extra robot, so that the same jars can then fight without
/// them.
fn write_script(folder: &Folder, name: &str, text: &str, robots: usize) -> String {
    folder.write(
        &format!("{name}.rs"),
        format!("{text}\nboolean bad() {{ return getOthers() >= {robots}; }}\n"),
    );
    format!("{name}.rs")
}

fn assert_none_banned(fought: &Fought, names: &[&str]) {
    for name in names {
        let console = fought.console(1, name);
        assert!(
            !console.contains("error") && console.contains("Round 1"),
            "{name}: {console}"
        );
    }
    // A session closes as its robot's thread ends.
    assert_eq!(fought.live_sessions().last(), Some(&0), "{}", fought.stderr);
}

#[test]
fn each_fault_is_reported_with_its_line() {
    let folder = Folder::new();
    let files: Vec<String> = FAULTS
        .iter()
        .map(|(name, text, _)| write_script(&folder, name, text, FAULTS.len()))
        .collect();
    let files = files.join(" ");
    for pair in support::pairs() {
        let arguments =
            format!("{files} sample.Fire + {files} --rounds 1 --stop-after 30 --field 2000x2000");
        let fought = fight(pair, &folder, &arguments, 1);
        for (name, _, expected) in FAULTS {
            fought.expect(0, name, expected);
            let console = fought.console(0, name);
            assert!(
                !console.contains("ran\n") && !console.contains(".java:"),
                "{name}: {console}"
            );
        }
        assert!(!fought.console(0, "Fire").contains("SYSTEM: Robot disabled"));
        assert_none_banned(&fought, &FAULTS.map(|(name, ..)| name));
    }
}

#[test]
fn a_script_that_outlasts_its_round_names_its_line() {
    let folder = Folder::new();
    // Each pass is slow, so that the round ends before the script's instructions run out.
    folder.write(
        "Sleeper.rs",
        "void main() { if (getRoundNum() == 0) { while (true) { dice(1000, 6); } } }",
    );
    for pair in support::pairs() {
        let fought = fight(
            pair,
            &folder,
            "Sleeper.rs sample.TrackFire --rounds 2 --field 400x400 --turn-time 2",
            1,
        );
        fought.expect(
            0,
            "Sleeper",
            &[
                "Round 2",
                "After the last round",
                "Robocode stopped",
                "Sleeper.rs:1:",
            ],
        );
        assert!(fought.stderr.contains("Sleeper.rs:1:"), "{}", fought.stderr);
        assert_eq!(fought.live_sessions(), [1, 0]);
    }
}

#[test]
fn the_limits_on_nesting_and_on_objects_hold_from_both_sides() {
    let folder = Folder::new();
    // `main` is the first level, and each test of the condition one more.
    folder.write(
        "Deep.rs",
        "int left; Condition me = new Condition(\"me\", () -> --left == 0 || me.test());
         void main() { left = 127; me.test(); println(\"within\"); left = 128; me.test(); }",
    );
    folder.write(
        "Keeper.rs",
        "StatusEvent last; List<RobotStatus> all = new List<>(); void onStatus(StatusEvent e) { last = e; }
         void keep(int count) { while (all.size() < count) { all.add(last.getStatus()); } }
         void main() { keep(499_990); println(\"within\"); keep(500_001); }",
    );
    let arguments = "Deep.rs Keeper.rs --rounds 1 --stop-after 3 --turn-time 30000";
    let fought = fight(support::default_pair(), &folder, arguments, 1);
    for (name, message) in [
        ("Deep", "nested more than 128"),
        ("Keeper", "more than 500000"),
    ] {
        fought.expect(0, name, &["within\n", message]);
        assert_eq!(fought.console(0, name).matches(message).count(), 1);
    }
}
