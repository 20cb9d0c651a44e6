//! Portable robots in real Robocode, with its sandbox on.

use crate::batch::{self, Batch};
use crate::support::{self, Folder, repository};
use serde_json::Value;
use std::process::Command;

fn fixtures() -> Folder {
    let folder = Folder::new();
    support::copy_tree(&repository("tests/export/robots"), &folder);
    folder.write(
        "Idle.java",
        "package idle; public class Idle extends robocode.Robot {}",
    );
    folder
}

/// Returns the jar's name.
fn build(folder: &Folder, script: &str) -> String {
    folder
        .run(&["build", "--portable", script])
        .expect_code(0)
        .stdout
        .trim_end()
        .to_owned()
}

fn console(battle: &Value, robot: usize) -> String {
    battle["robots"][robot]["console"]
        .as_str()
        .unwrap()
        .replace("\r\n", "\n")
}

/// `battle` adds the runtime only for a robot that needs it, so this Robocode has none.
#[test]
fn a_jar_fights_without_the_runtime_and_has_a_code_size() {
    let folder = fixtures();
    let jar = build(&folder, repository("robots/Champion.rs").to_str().unwrap());
    let names = String::from_utf8_lossy(&std::fs::read(folder.join(&jar)).unwrap()).into_owned();
    assert!(
        names.contains("/Champion.rs")
            && !names.contains("native-library")
            && !names.contains("BaseRobot")
    );
    for pair in support::pairs() {
        let battle = &pair.battle(
            &folder,
            &[&jar, "Idle.java", "--rounds", "1", "--data", "data"],
            0,
        )[0];
        assert_eq!(
            (
                &battle["results"][0]["entrant"],
                &battle["results"][0]["firsts"]
            ),
            (&0.into(), &1.into())
        );
        assert!(
            battle["results"][0]["bullet_damage"].as_f64().unwrap() > 50.0,
            "{battle}"
        );
        let console = console(battle, 0);
        assert!(
            !console.contains("rror") && !console.contains("Warning"),
            "{console}"
        );

        // Debian's package leaves out the tool that measures code.
        let (java_home, api) = batch::locate(pair);
        if api.parent().unwrap().ends_with("libs") {
            let mut codesize = Command::new(java_home.join("bin/java"));
            codesize
                .current_dir(&folder)
                .arg("-cp")
                .arg(api.with_file_name("*"))
                .args(["codesize.Codesize", &jar]);
            let report = support::run(&mut codesize).expect_code(0).stdout;
            let row = report
                .lines()
                .find(|line| line.ends_with(&jar))
                .unwrap_or_else(|| panic!("{report}"));
            println!("{row}");
            assert!(
                row.split_whitespace()
                    .nth(1)
                    .unwrap()
                    .parse::<u32>()
                    .unwrap()
                    > 10_000,
                "{report}"
            );
        }
    }
}

#[test]
fn errors_name_the_script_and_rounds_start_afresh() {
    let folder = fixtures();
    for pair in support::pairs() {
        let arguments = ["Faulty.rs", "Killer.rs", "--portable", "--rounds", "2"];
        folder.write("Killer.rs", "void main() { while (true) { fire(3); } }");
        let console = console(&pair.battle(&folder, &arguments, 1)[0], 0);
        let expected = [
            "error: index 1 is outside an array of length 1\n  in onStatus (Faulty.rs:18:9)\n",
            "error: `none` is null\n  in a rule (Faulty.rs:9:7)\n",
            "error: division by zero\n  in a rule (Faulty.rs:12:5)\n",
            "11 in round 0\n",
            "error: `none` is null\n  in deeper (Faulty.rs:29:5)\n  in main (Faulty.rs:25:5)\n",
            "12 in round 1\n",
        ];
        let mut rest = console.as_str();
        for part in expected {
            rest = rest
                .split_once(part)
                .unwrap_or_else(|| panic!("no `{part}` on {pair:?} in\n{console}"))
                .1;
        }
        assert!(!console.contains(".java"), "{console}");
    }
}

#[test]
fn each_form_reads_the_data_files_and_messages_of_the_other() {
    let folder = fixtures();
    let fight = |robot: &str| {
        let arguments = [robot, "Idle.java", "--stop-after", "5", "--data", "data"];
        support::default_pair()
            .battle(&folder, &arguments, 0)
            .remove(0)
    };
    let value = "2é10995116277760.1true(1.0, -0.0)(1.0, 2.0, 3.0, 4.0)#01020304native[1, \"漢\\, [CALM, null], [[0.5]]]\
        Base[8.0, -8.0]{a=[(5.0, 6.0)]}[[7], null][[1], null]null-3[300, -1]Point2D.Double[4.0, 5.0]";
    let portable = build(&folder, "Keeper.rs");
    for (robot, read) in [
        ("Keeper.rs", "null"),
        (&portable, value),
        ("Keeper.rs", value),
    ] {
        let console = console(&fight(robot), 0);
        assert!(
            console.contains(&format!("read {read}, constructed 0\nwrote {value}\n")),
            "{robot}:\n{console}"
        );
    }

    folder.write("Mate.rs", folder.read("Sender.rs"));
    let team = fight(&format!("Sender.rs,{}", build(&folder, "Mate.rs")));
    for member in 0..2 {
        let console = console(&team, member);
        assert!(
            console.contains("got (1.0, 2.0) [go]\n") && console.contains("got [0.5]\n"),
            "{console}"
        );
    }
}

#[test]
fn the_example_robots_compile() {
    let mut batch = Batch::new();
    let files = support::read_tree(&repository("robots")).into_keys();
    let robots: Vec<_> = files
        .filter(|path| path.iter().count() == 1 && path.extension() == Some("rs".as_ref()))
        .collect();
    assert!(robots.len() > 5);
    robots
        .iter()
        .for_each(|robot| batch.export(&repository("robots").join(robot)));
    batch.compile();
}
