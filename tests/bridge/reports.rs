//! Both forms of a robot word their run-time reports alike, and show each once.

use crate::support::{self, Folder};
use crate::{Fought, fight};
use base64::prelude::{BASE64_STANDARD, Engine};

const ROBOTS: [(&str, &str); 6] = [
    (
        "Flood",
        "int[] few = new int[1]; void onStatus() { if (getTime() < 10) { few[(int) getTime() + 1] = 1; } }
         void main() { while (getTime() < 20) { fire(3); } }",
    ),
    (
        "Faller",
        "void main() { int[] none; none[0] = 1; }",
    ),
    (
        "Polling",
        "void main() { while (getRoundNum() < ENDLESS_ROUNDS) { if (getEnergy() < 0) { ahead(100); } } }",
    ),
    (
        "Lost",
        "double hits; void main() { while (true) { setTurnRight(1 / hits * hits); ahead(hits / hits); } }",
    ),
    (
        "Nosy",
        "void main() { double sum; for (int i = 0; i < 5200; i++) { sum += getX() + getY(); } execute(); }",
    ),
    (
        "Watcher",
        "extends Robot; void main() { while (true) { turnGunRight(45); } }
         void onScannedRobot(ScannedRobotEvent e) {
             double error = e.getPosition().distance(getPosition()) - e.getDistance();
             assert(Math.abs(error) < 1e-6); println(\"placed\"); watch(\"third\", 1.0 / 3);
         }",
    ),
];

fn count(fought: &Fought, name: &str, part: &str) -> usize {
    fought.console(0, name).matches(part).count()
}

#[test]
fn each_error_and_warning_is_shown_once() {
    let folder = Folder::new();
    let files = ROBOTS.map(|(name, _)| format!("{name}.rs")).join(" ");
    for pair in support::pairs() {
        // Robocode stops counting a robot's calls once it has disabled it, and then nothing can
        // stop the loop in Java.
        for (form, endless_rounds) in [("", "2"), ("--portable", "1")] {
            for (name, text) in ROBOTS {
                folder.write(
                    &format!("{name}.rs"),
                    text.replace("ENDLESS_ROUNDS", endless_rounds),
                );
            }
            let arguments = format!("{files} --rounds 2 --field 1000x1000 {form}");
            let fought = fight(pair, &folder, &arguments, 1);
            for name in ["Flood", "Faller", "Polling"] {
                assert_eq!(count(&fought, name, "error: "), 1, "{name} {form}");
            }
            let again = |times: u32| format!("error again, {times} times in all: index 1 ");
            let parts = [
                &again(2),
                "(Flood.rs:1:",
                &again(10),
                "Round 2",
                &again(11),
                &again(20),
            ];
            fought.expect(0, "Flood", &parts);
            assert_eq!(count(&fought, "Flood", "error again"), 4, "{form}");
            fought.expect(0, "Faller", &["Round 2", "error again, 2 times in all"]);
            let parts = ["this loop takes no turn", "Polling.rs:1:", "Round 2"];
            fought.expect(0, "Polling", &parts);
            let parts = [
                "warning: `setTurnRight` was given NaN",
                "Lost.rs:1:",
                "`ahead`",
            ];
            fought.expect(0, "Lost", &parts);
            assert_eq!(count(&fought, "Lost", "warning: "), 2, "{form}");
            let limit = if form.is_empty() {
                "disables a Java or portable robot"
            } else {
                "disables a robot that calls 10,000"
            };
            fought.expect(0, "Nosy", &[limit, "Nosy.rs:1:"]);
            fought.expect(0, "Watcher", &["placed"]);
            assert_eq!(count(&fought, "Watcher", "error"), 0, "{form}");
        }
    }
}

#[test]
fn watch_rounds_long_fractions_only() {
    let folder = Folder::new();
    folder.write(
        "Watcher.rs",
        r#"extends Robot; void main() {
            watch("all", 1.0 / 3 + " " + vec(123.456789012, -0.000123456789) + " " + 1.234567891e-9
                + " " + 99.99999999 + " " + String.format("%f", PI));
            doNothing();
        }"#,
    );
    let arguments = "Watcher.rs sample.Target --rounds 1 --stop-after 4 --html replay.html";
    fight(support::default_pair(), &folder, arguments, 0);
    let page = folder.read("replay.html");
    let packed = page
        .split("data-round=\"")
        .nth(1)
        .unwrap()
        .split('"')
        .next()
        .unwrap();
    let packed = BASE64_STANDARD.decode(packed).unwrap();
    let round = std::io::read_to_string(flate2::read::GzDecoder::new(&packed[..])).unwrap();
    assert!(
        round.contains("0.333 (123.457, -1.235E-4) 1.235E-9 100.0 3.141593"),
        "{round}"
    );
}
