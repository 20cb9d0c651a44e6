//! Tests that bad input gets a reason and the right exit code, and costs the user nothing.

use crate::support::{self, Folder};
use crate::workshop;

const EMPTY_ROBOT: &str = "void main() {}\n";

#[test]
fn new_writes_a_clean_script_and_never_overwrites() {
    let folder = Folder::new();
    folder
        .run(&["new", "bots/Scout"])
        .expect_code(0)
        .expect_stdout("Scout.rs sample.Crazy");
    assert_eq!(
        folder
            .run(&["check", "bots/Scout.rs"])
            .expect_code(0)
            .stderr
            .matches("warning:")
            .count(),
        0
    );
    folder
        .run(&["fmt", "--check", "bots/Scout.rs"])
        .expect_code(0);
    folder.write("bots/Scout.rs", "mine");
    folder
        .run(&["new", "bots/Scout.rs"])
        .expect_code(2)
        .expect_stderr("exists already");
    assert_eq!(folder.read("bots/Scout.rs"), "mine");
}

#[test]
fn a_wrong_script_exits_with_1_and_leaves_no_jar() {
    let folder = workshop();
    folder.write("Broken.rs", "void main() {\n    ahaed(100);\n}\n");
    folder.write(
        "Faulty.java",
        "package own;\npublic class Faulty extends robocode.Robot { int x = y; }\n",
    );
    let before = support::read_tree(&folder);
    for arguments in [
        &["build", "Broken.rs"][..],
        &["build", "Leader.rs", "Broken.rs"],
        &["battle", "Broken.rs", "sample.Target"],
        &["gui", "Broken.rs"],
        &["bench", "Broken.rs", "--against", "sample.Target"],
    ] {
        folder
            .run(arguments)
            .expect_code(1)
            .expect_stderr("Broken.rs:2:5")
            .expect_stderr("ahaed(100);");
    }
    folder
        .run(&["build", "Faulty.java"])
        .expect_code(1)
        .expect_stderr("Faulty.java")
        .expect_stderr("int x = y;");
    assert!(support::read_tree(&folder) == before);
}

#[test]
fn names_that_robocode_cannot_use_are_refused_with_the_reason() {
    let folder = Folder::new();
    let too_long = "A".repeat(33);
    for (name, reason) in [
        (
            "my bot",
            "(try MyBot.rs): a name may hold only letters, digits and underscores, and this has a space",
        ),
        ("Scout-2", "this has `-`"),
        ("Scout.v2", "this has `.`"),
        ("Cash$", "this has `$`"),
        (
            "2fast",
            "(try Robot2fast.rs): a name must start with a letter",
        ),
        ("class", "reserved word"),
        (&too_long, "allows 32 characters"),
    ] {
        folder
            .run(&["new", name])
            .expect_code(2)
            .expect_stderr(reason);
        let file = format!("{name}.rs");
        assert!(!folder.join(&file).exists());
        folder.write(&file, EMPTY_ROBOT);
        folder
            .run(&["build", &file])
            .expect_code(2)
            .expect_stderr(reason);
    }
    folder.run(&["new", &too_long[1..]]).expect_code(0);
}

#[test]
fn wrong_arguments_exit_with_2() {
    let folder = workshop();
    folder.write("notes.jar", "not a jar");
    folder.write("Nested.rs", EMPTY_ROBOT);
    folder.write("Nested.data/deeper/file", "");
    folder.write("other/Leader.rs", "package cli;\nvoid main() {}\n");
    folder.write(
        "other/Rival.rs",
        "package cli;\nimport lib.gun;\nvoid main() { gun.rest(); }\n",
    );
    folder.write("other/lib/gun.rs", "void rest() {}\n");
    let before = support::read_tree(&folder);
    for (arguments, message) in [
        (
            "battle Hunter.rs sample.Wals",
            "The nearest names: sample.Walls",
        ),
        (
            "battle Hunter.rs spinbod",
            "The nearest names: sample.SpinBot",
        ),
        ("battle Missing.rs sample.Walls", "cannot read Missing.rs"),
        (
            "battle notes.jar sample.Walls",
            "notes.jar is not a readable jar",
        ),
        (
            "battle sample.Fire sampleteam.RobotColors",
            "does not accept sampleteam.RobotColors as a robot",
        ),
        (
            "battle sample.Fire sample.Walls --field 100x600",
            "from 400 to 5000",
        ),
        ("battle sample.Fire sample.Walls --rounds 0", "--rounds"),
        (
            "battle sample.Fire sample.Walls +",
            "needs robots on both sides",
        ),
        (
            "battle sample.Fire sample.Walls --record Hunter.rs",
            "would be overwritten",
        ),
        (
            "battle sample.Fire sample.Walls --trace Hunter.rs",
            "would be overwritten",
        ),
        (
            "battle sample.Fire sample.Walls --robocode lib",
            "--robocode is lib, but Robocode is not there",
        ),
        ("build Nested.rs", "allows no folders"),
        ("build Leader.rs other/Leader.rs", "are both cli.Leader"),
        (
            "build Hunter.rs other/Rival.rs",
            "two different files called cli/lib/gun.rs",
        ),
        ("build Wrapped.java --portable", "needs the runtime"),
    ] {
        folder
            .run(&arguments.split(' ').collect::<Vec<&str>>())
            .expect_code(2)
            .expect_stderr(message);
    }
    assert!(support::read_tree(&folder) == before);
}

#[test]
fn without_java_each_command_says_what_to_install() {
    let folder = workshop();
    let without_java = |arguments: &[&str]| {
        support::run(
            support::roboscript()
                .current_dir(&folder)
                .env("PATH", "")
                .env_remove("JAVA_HOME")
                .args(arguments),
        )
    };
    without_java(&["battle", "Hunter.rs", "sample.Walls"])
        .expect_code(2)
        .expect_stderr("install a JDK");
    without_java(&["doctor"])
        .expect_code(2)
        .expect_stdout("install a JDK");
    support::run(
        support::roboscript()
            .env("JAVA_HOME", &*folder)
            .arg("install"),
    )
    .expect_code(2)
    .expect_stderr("JAVA_HOME is");
}
