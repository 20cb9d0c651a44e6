//! What the runtime refuses to a Java robot that calls it directly.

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
    std::fs::copy(folder.join("boot/Shelf.class"), boot.path().join("Shelf.class")).unwrap();

    for pair in support::pairs() {
        make_loose(&folder, &build(pair, &folder, "Scout.java", "me.Scout_1.0.jar"), "me/");
        make_loose(&folder, &build(pair, &folder, "Prober.java", "probe.Prober_1.0.jar"), "probe/");
        let line_ups = "Prober.java Scout.rs + probe.Prober me.Scout + Lender.java Lender.java + Lender.java Scout.rs";
        let mut command = crate::battle_command(pair, &folder, &format!("{line_ups} --robots loose --rounds 1"));
        command.args(["--stop-after", "5"]).arg(format!("--jvm-option=-Xbootclasspath/a:{}", boot.path().display()));
        let fought = crate::Fought::new(support::run(&mut command).expect_code(0));

        for battle in [0, 1] {
            let refused_name = "refused: java.lang.IllegalStateException: that is not the name of a script";
            fought.expect(battle, "Prober", &[refused_name; 7]);
            fought.expect(
                battle,
                "Prober",
                &[
                    "natives refused: java.lang.IllegalAccessException",
                    "null refused",
                    "short refused",
                    "long refused",
                    "negative refused",
                    "requests: some refused",
                    "hoard: true",
                    "at most 4 scripts",
                    "voilà 1",
                ],
            );
            fought.expect(battle, "Scout", &["voilà 1"]);
        }
        fought.expect(1, "Prober", &["neighbour refused", "only from its own package"]);

        let lenders = fought.reports[2]["robots"].to_string();
        assert_eq!(lenders.matches("refused: this script belongs to another robot").count(), 1, "{lenders}");
        fought.expect(3, "Lender", &["refused: this script belongs to another robot"]);
        // Sessions that their robots never closed are gone by the next battle's first.
        let opened: Vec<&str> = fought.stderr.lines().filter(|line| line.contains("opened session")).collect();
        assert_eq!(opened.iter().filter(|line| line.ends_with("; 1 live")).count(), 4, "{opened:#?}");
    }
}
