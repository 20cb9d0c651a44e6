//! Tests that what a newcomer types first either works or points the way.

use crate::support::{self, Folder, Running, wait_until};
use crate::workshop;
use std::fs::File;

#[test]
fn a_script_in_place_of_a_command_gets_the_commands_to_try() {
    let folder = workshop();
    for name in ["Hunter.rs", "Hunter"] {
        let ran = folder.run(&[name]).expect_code(2);
        ran.expect_stderr("roboscript battle Hunter.rs sample.Walls");
    }
    folder
        .run(&["batle"])
        .expect_code(2)
        .expect_stderr("'battle'");
}

#[test]
fn check_takes_a_folder_with_its_modules() {
    let folder = Folder::new();
    folder.write("Good.rs", "import lib.gun;\nvoid main() { gun.shoot(); }");
    folder.write("lib/gun.rs", "void shoot() { fire(1); }");
    folder
        .run(&["check", "."])
        .expect_code(0)
        .expect_stderr("2 files: no errors");
    folder.write("more/Bad.rs", "void main() { fier(1); }");
    folder
        .run(&["check", "."])
        .expect_code(1)
        .expect_stderr("Bad.rs:1:15");
}

#[test]
fn opponents_are_listed_and_a_short_name_must_fit_only_one() {
    let folder = workshop();
    folder.write(
        "more/rival/Walls.properties",
        "robot.classname=rival.Walls\nrobot.description=Mine",
    );
    let listed = folder
        .run(&["opponents", "walls", "--robots", "more"])
        .expect_code(0);
    let rows: Vec<&str> = listed.stdout.lines().collect();
    assert_eq!(rows.len(), 3, "{rows:?}");
    assert!(
        rows[1] == "rival.Walls   Mine" && rows[2].starts_with("sample.Walls"),
        "{rows:?}"
    );
    folder
        .run(&["battle", "Hunter.rs", "Walls", "--robots", "more"])
        .expect_code(2)
        .expect_stderr("could be rival.Walls or sample.Walls");
}

#[test]
fn a_lone_robot_gets_a_target() {
    workshop()
        .run(&["battle", "Hunter.rs", "--rounds", "1"])
        .expect_code(0)
        .expect_stderr("has no opponent")
        .expect_stdout("sample.Target");
}

#[test]
fn a_broken_save_is_reported_before_the_round_ends() {
    let folder = Folder::new();
    // Each turn takes 50 ms, so the only round outlasts the test.
    let slow = "import gun;\nvoid main() { println(\"fighting\"); while (true) { gun.wait50(); execute(); } }";
    folder.write("Slow.rs", slow);
    let module = "void wait50() { long end = System.nanoTime() + 50000000; while (System.nanoTime() < end) { } }";
    folder.write("gun.rs", module);
    let log = File::create(folder.join("log")).unwrap();
    let mut command = support::roboscript();
    command
        .current_dir(&folder)
        .stdout(log.try_clone().unwrap())
        .stderr(log);
    command.args("battle Slow.rs sample.Target --reload --rounds 1".split(' '));
    let _battle = Running(command.spawn().unwrap());
    let wait_for = |text: &str| wait_until(text, || folder.read("log").contains(text));
    wait_for("fighting");
    folder.write("gun.rs", "void wait50() { fier(1); }");
    wait_for("Slow.rs was saved with errors");
    assert!(folder.read("log").contains("gun.rs:1:17"));
    folder.write("gun.rs", module);
    wait_for("Slow.rs was saved, and takes effect");
}
