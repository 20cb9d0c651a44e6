//! Runs `roboscript check` as a command.

use crate::support::Folder;
use serde_json::{Value, json};

#[test]
fn errors_go_to_standard_error_and_exit_with_1() {
    let folder = Folder::new();
    folder.write("Good.rs", "void main() { int spare; }");
    folder.write("Bad.rs", "void main() {\n    ahaed(1);\n}\n");
    folder
        .run(&["check", "Good.rs"])
        .expect_code(0)
        .expect_stderr("1 file: no errors, 1 warning");
    let ran = folder
        .run(&["check", "Good.rs", "Bad.rs"])
        .expect_code(1)
        .expect_stderr("Bad.rs:2:5")
        .expect_stderr("2 |     ahaed(1);");
    assert_eq!(ran.stdout, "");
    assert!(!ran.stderr.contains('\x1b'));
    folder
        .run(&["check", "Absent.rs"])
        .expect_code(2)
        .expect_stderr("cannot read Absent.rs");
}

#[test]
fn json_gives_places_in_characters_and_the_fix() {
    let folder = Folder::new();
    folder.write(
        "Bad.rs",
        "void main() {\r\n    println(\"é\"); ahaed(1);\r\n}\r\n",
    );
    let ran = folder.run(&["check", "--json", "Bad.rs"]).expect_code(1);
    let expected = json!({
        "version": 1, "errors": 1, "warnings": 0,
        "diagnostics": [{
            "file": "Bad.rs", "severity": "error", "line": 2, "column": 19, "end_line": 2, "end_column": 24,
            "message": "there is no function called `ahaed`", "help": "did you mean `ahead`?",
            "fix": { "line": 2, "column": 19, "end_line": 2, "end_column": 24, "replacement": "ahead" },
        }],
    });
    assert_eq!(
        serde_json::from_str::<Value>(&ran.stdout).unwrap(),
        expected
    );
    assert_eq!(ran.stderr, "");
}

#[test]
fn a_module_needs_no_main_and_its_errors_are_shown_once() {
    let folder = Folder::new();
    folder.write("Robot.rs", "import lib.gun;\nvoid main() { gun.aim(); }");
    folder.write(
        "lib/gun.rs",
        "import lib.maths;\nvoid aim() { fire(maths.power); }",
    );
    folder.write("lib/maths.rs", "double power = 2;");
    folder.write("alone.rs", "void aim() {}");
    folder
        .run(&["check", "lib/gun.rs", "lib/maths.rs"])
        .expect_code(0);
    folder
        .run(&["check", "alone.rs"])
        .expect_code(1)
        .expect_stderr("no `main`");
    folder
        .run(&["check", "--module", "alone.rs"])
        .expect_code(0);

    folder.write("lib/maths.rs", "double power = two;");
    folder
        .run(&["check", "Robot.rs", "lib/maths.rs"])
        .expect_code(1)
        .expect_stderr("maths.rs:1:16")
        .expect_stderr("2 files: 1 error,");
}
