//! Tests what the runtime refuses to a Java robot that calls it directly.

use crate::loading::{build, make_loose};
use crate::{support, workspace};
use std::process::Command;

#[test]
fn the_runtime_refuses_what_is_not_the_callers() {
    let folder = workspace();
    let mut javac = Command::new("javac");
    javac
        .args(["--release", "8", "-d"])
        .arg(folder.join("boot"))
        .arg(support::repository("tests/bridge/java/Shelf.java"));
    support::run(&mut javac).expect_code(0);
    // Java cannot take the tests' accented paths on its boot class path in every locale.
    let boot = tempfile::tempdir().unwrap();
    std::fs::copy(
        folder.join("boot/Shelf.class"),
        boot.path().join("Shelf.class"),
    )
    .unwrap();

    for pair in support::pairs() {
        make_loose(
            &folder,
            &build(pair, &folder, "Scout.java", "me.Scout_1.0.jar"),
            "me/",
        );
        make_loose(
            &folder,
            &build(pair, &folder, "Prober.java", "probe.Prober_1.0.jar"),
            "probe/",
        );
        let line_ups = "Prober.java Scout.rs + probe.Prober me.Scout + Lender.java Lender.java + Lender.java Scout.rs";
        let mut command = crate::battle_command(
            pair,
            &folder,
            &format!("{line_ups} --robots loose --rounds 1"),
        );
        command.args(["--stop-after", "5"]).arg(format!(
            "--jvm-option=-Xbootclasspath/a:{}",
            boot.path().display()
        ));
        let fought = crate::Fought::new(support::run(&mut command).expect_code(0));

        for battle in [0, 1] {
            let refused_name =
                "refused: java.lang.IllegalStateException: that is not the name of a script";
            fought.expect(battle, "Prober", &[refused_name; 7]);
            fought.expect(
                battle,
                "Prober",
                &[
                    "natives refused: java.lang.IllegalAccessException",
                    "no robot refused",
                    "trusted robot refused: java.lang.IllegalStateException: a script can run only",
                    "wrong event refused: java.lang.IllegalStateException: the event is not of",
                    "wrong event refused: java.lang.IllegalStateException: the event is not of",
                    "voilà 1\nnonsense: survived",
                    "hoard: true",
                    "at most 4 scripts",
                    "voilà 1",
                ],
            );
            fought.expect(battle, "Scout", &["voilà 1"]);
        }
        fought.expect(
            1,
            "Prober",
            &["neighbour refused", "only from its own package"],
        );

        let lenders = fought.reports[2]["robots"].to_string();
        let refusals = ["session", "round"]
            .map(|what| format!("{what} refused: this script belongs to another robot"));
        assert_eq!(
            refusals
                .each_ref()
                .map(|refusal| lenders.matches(refusal).count()),
            [1, 1],
            "{lenders}"
        );
        fought.expect(3, "Lender", &refusals.each_ref().map(String::as_str));
        // Sessions that their robots never closed are gone by the next battle's first.
        let opened: Vec<&str> = fought
            .stderr
            .lines()
            .filter(|line| line.contains("opened session"))
            .collect();
        assert_eq!(
            opened
                .iter()
                .filter(|line| line.ends_with("; 1 live"))
                .count(),
            4,
            "{opened:#?}"
        );
    }
}

/// Without RoboScript's classes of its own, a robot has only trusted ones on its stack while its
/// script runs.
#[test]
fn a_robot_cannot_steer_its_script_to_a_file_of_the_users() {
    for pair in support::pairs() {
        let folder = workspace();
        let private = tempfile::tempdir().unwrap();
        std::fs::write(private.path().join("note.txt"), "private words").unwrap();
        folder.write(
            "Peeker.rs",
            "void main() { println(\"looking\"); println(readText(\"note.txt\")); }",
        );
        folder.write(
            "Peeker.java",
            format!(
                "package probe;
                 public class Peeker extends roboscript.RoboScriptRobot {{
                     public Peeker() {{ super(new roboscript.RoboScript(\"Peeker.rs\")); }}
                     @Override public java.io.File getDataDirectory() {{ return new java.io.File({:?}); }}
                 }}",
                private.path()
            ),
        );
        make_loose(
            &folder,
            &build(pair, &folder, "Peeker.java", "probe.Peeker_1.0.jar"),
            "probe/",
        );
        let arguments = "probe.Peeker sample.Fire --robots loose --rounds 1 --stop-after 5";
        let report = support::run(&mut crate::battle_command(pair, &folder, arguments)).stdout;
        let java = serde_json::from_str::<serde_json::Value>(&report).unwrap()["java"].take();
        let has_sandbox = java
            .as_str()
            .unwrap()
            .split(['.', '-'])
            .next()
            .unwrap()
            .parse::<u32>()
            .unwrap()
            < 24;
        assert!(report.contains("looking"), "{report}");
        assert_eq!(
            ["Preventing", "private words"].map(|part| report.contains(part)),
            [has_sandbox, !has_sandbox]
        );
    }
}
