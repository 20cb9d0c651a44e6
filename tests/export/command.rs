//! `export` and `run --portable`, as a user meets them.

use crate::support::{self, Folder};

const SCRIPT: &str = r#"// The file's heading.
package me;
@author("Sam \"\\u0041\" */\nSmith")

// How hard to fire.
private float power = 1.5; // at first
final int MASK = 0xFF;

/** Where the enemy was. */
class Target {
    vec position; // last seen
}

enum Mode {
    HUNT, // close in
    FLEE
}

void main() { // once a round
    // Spin for ever.
    while (true) {
        turnGunRight(360);

        /* Then move. */
        ahead(getX() > 100
            ? 50 // near
            : 100);
        // The end of the loop.
    }
}

// Top-level code.
println(MASK);

void onScannedRobot(ScannedRobotEvent e) {
    if (e.getName() == "sample.Walls") fire(power); // only it
    else if (power > 1) {
        power--;
    }
}
"#;

#[test]
fn the_java_keeps_the_names_structure_and_comments() {
    let folder = Folder::new();
    folder.write("Scout.rs", SCRIPT);
    folder
        .run(&["export", "Scout.rs"])
        .expect_code(0)
        .expect_stdout("Scout.java");
    let java = folder.read("Scout-java/me/ScoutScript.java");
    insta::assert_snapshot!(format!(
        "{java}\n{}",
        folder.read("Scout-java/me/Scout.java")
    ));
    let properties = folder.read("Scout-java/me/Scout.properties");
    assert!(
        properties.contains(r#"robot.author.name=Sam "\\u0041" */\u000aSmith"#),
        "{properties}"
    );
}

#[test]
fn only_the_helpers_in_use_are_written() {
    let folder = Folder::new();
    folder.write("Tiny.rs", "void main() { ahead(100); }");
    folder
        .run(&["export", "Tiny.rs", "-o", "out"])
        .expect_code(0);
    let helpers = support::read_tree(&folder.join("out/roboscript/portable")).into_keys();
    assert_eq!(
        helpers.collect::<Vec<_>>(),
        [
            "Reports.java",
            "ScriptError.java",
            "ScriptRobot.java",
            "ScriptRound.java"
        ]
        .map(std::path::PathBuf::from)
    );
}

#[test]
fn edited_java_is_replaced_only_on_request() {
    let folder = Folder::new();
    folder.write("Tiny.rs", "void main() {}");
    for _ in 0..2 {
        folder
            .run(&["export", "Tiny.rs", "-o", "out"])
            .expect_code(0);
    }
    folder.write("out/script/TinyScript.java", "mine");
    folder
        .run(&["export", "Tiny.rs", "-o", "out"])
        .expect_code(2)
        .expect_stderr("--force");
    assert_eq!(folder.read("out/script/TinyScript.java"), "mine");
    folder
        .run(&["export", "Tiny.rs", "-o", "out", "--force"])
        .expect_code(0);
    assert!(
        folder
            .read("out/script/TinyScript.java")
            .contains("static void main()")
    );

    folder.write("Wrong.rs", "void main() { ahaed(1); }");
    folder
        .run(&["export", "Wrong.rs", "-o", "wrong"])
        .expect_code(1)
        .expect_stderr("Wrong.rs:1:15");
    assert!(!folder.join("wrong").exists());
}

#[test]
fn run_prints_the_output_and_the_place_of_an_error() {
    let folder = Folder::new();
    folder.write("lib/gun.rs", "void shoot() {\n    fire(1);\n}");
    folder.write(
        "my script.rs",
        "import lib.gun;\nvoid main() {\n    println(\"é\" + 2e23);\n    gun.shoot();\n}",
    );
    let ran = folder
        .run(&["run", "--portable", "my script.rs"])
        .expect_code(1);
    assert_eq!(ran.stdout, "é2.0E23\n");
    ran.expect_stderr("needs a battle")
        .expect_stderr("  in shoot (lib/gun.rs:2:5)\n  in main (my script.rs:4:5)");
}
