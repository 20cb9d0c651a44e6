//! Each script in `scripts/` has a twin in `java/`, and the two must fight the same battle.

#[path = "../support/mod.rs"]
mod support;

use serde_json::Value;
use support::{Folder, Pair};

const TOLERANCE: f64 = 1e-6;

/// A twin or a team of them, its opponents, and something that it must have printed.
const BATTLES: [(&str, &str, &str); 13] = [
    ("Patrol", "sample.Fire", "hit at"),
    ("Patrol", "sample.Target", "rank 1, score"),
    ("Restart", "sample.Tracker", "begun"),
    ("Ranks", "sample.TrackFire", "deepest 3"),
    ("Alarm", "sample.SpinBot", "tired at"),
    ("Martyr", "sample.TrackFire", "death 1 at depth 2"),
    ("Learner", "sample.Walls", "]"),
    ("Gambler", "sample.RamFire", ""),
    ("Poller", "sample.Crazy", "landed"),
    ("Ruled", "sample.Fire", "weak at"),
    (
        "Brawler",
        "sample.SpinBot sample.Fire sample.RamFire sample.Crazy",
        "",
    ),
    (
        "Gambler",
        "sample.Walls sample.Tracker sample.TrackFire",
        "",
    ),
    (
        "Captain,Drone",
        "sample.SpinBot sample.RamFire",
        "starts with 120.0",
    ),
];

#[derive(Default)]
struct Record {
    /// The living robots on each turn.
    turns: Vec<Value>,
    /// The lines that each twin printed itself in each round.
    printed: Vec<Vec<String>>,
}

fn line_up(twins: &str, opponents: &str, folder: &str, extension: &str) -> Vec<String> {
    let files: Vec<String> = twins
        .split(',')
        .map(|name| format!("{folder}/{name}.{extension}"))
        .collect();
    std::iter::once(files.join(","))
        .chain(opponents.split(' ').map(String::from))
        .collect()
}

fn line_ups(folder: &str, extension: &str) -> Vec<Vec<String>> {
    BATTLES
        .iter()
        .map(|(twins, opponents, _)| line_up(twins, opponents, folder, extension))
        .collect()
}

/// A copy of the twins, so that their paths are as awkward as all in the tests.
fn workspace() -> Folder {
    let folder = Folder::new();
    for kind in ["scripts", "java"] {
        for file in std::fs::read_dir(support::repository("tests/twins").join(kind))
            .unwrap()
            .map(Result::unwrap)
        {
            folder.write(
                &format!("{kind}/{}", file.file_name().display()),
                std::fs::read(file.path()).unwrap(),
            );
        }
    }
    folder
}

fn fight(pair: &Pair, folder: &Folder, line_ups: &[Vec<String>], options: &[&str]) -> Vec<Record> {
    let entrants = line_ups.join(&"+".to_owned());
    let mut arguments = vec!["--rounds", "2", "--seed", "11", "--states", "states.jsonl"];
    arguments.extend(
        options
            .iter()
            .copied()
            .chain(entrants.iter().map(String::as_str)),
    );
    let mut records: Vec<Record> = Vec::new();
    for report in pair.battle(folder, &arguments, 0) {
        let robots = report["robots"].as_array().unwrap();
        assert!(
            robots.iter().all(|robot| robot["skipped_turns"] == 0),
            "a robot skipped a turn"
        );
        let consoles = robots
            .iter()
            .filter(|robot| robot["entrant"] == 0)
            .map(|robot| &robot["console"]);
        let rounds =
            consoles.flat_map(|console| console.as_str().unwrap().split("\nRound ").skip(1));
        let is_own = |line: &&str| !line.starts_with("SYSTEM") && !line.starts_with("====");
        let printed = rounds
            .map(|round| round.lines().filter(is_own).map(String::from).collect())
            .collect();
        records.push(Record {
            printed,
            ..Record::default()
        });
    }
    for line in folder.read("states.jsonl").lines() {
        let state: Value = serde_json::from_str(line).unwrap();
        records[state["battle"].as_u64().unwrap() as usize]
            .turns
            .push(state);
    }
    records
}

fn difference(script: &Record, java: &Record) -> Option<String> {
    for (ours, theirs) in script.turns.iter().zip(&java.turns) {
        let (robots, others) = (
            ours["robots"].as_array().unwrap(),
            theirs["robots"].as_array().unwrap(),
        );
        let agree = |(robot, other): (&Value, &Value)| {
            [
                "index",
                "x",
                "y",
                "heading",
                "gun_heading",
                "radar_heading",
                "energy",
            ]
            .iter()
            .all(|key| {
                (robot[key].as_f64().unwrap() - other[key].as_f64().unwrap()).abs() <= TOLERANCE
            })
        };
        if ours["turn"] != theirs["turn"]
            || robots.len() != others.len()
            || !robots.iter().zip(others).all(agree)
        {
            return Some(format!("script: {ours}\njava:   {theirs}"));
        }
    }
    if script.turns.len() != java.turns.len() {
        return Some(format!(
            "{} turns against {}",
            script.turns.len(),
            java.turns.len()
        ));
    }
    // Robocode does not wait for a dying robot, so what it prints in its last turn may be lost.
    let agree = |(ours, theirs): (&Vec<String>, &Vec<String>)| {
        ours.len().abs_diff(theirs.len()) <= 2
            && ours.iter().zip(theirs).all(|(line, other)| line == other)
    };
    let is_same = script.printed.len() == java.printed.len()
        && script.printed.iter().zip(&java.printed).all(agree);
    (!is_same).then(|| format!("script: {:?}\njava:   {:?}", script.printed, java.printed))
}

fn assert_same(form: &str, scripts: &[Record], javas: &[Record]) {
    assert_eq!((scripts.len(), javas.len()), (BATTLES.len(), BATTLES.len()));
    let mut failures: Vec<String> = Vec::new();
    for ((twins, opponents, expected), (script, java)) in
        BATTLES.iter().zip(scripts.iter().zip(javas))
    {
        let was_exercised =
            java.turns.len() > 200 && script.printed.concat().concat().contains(expected);
        let problem = difference(script, java)
            .or_else(|| (!was_exercised).then(|| format!("no `{expected}`")));
        failures.extend(
            problem.map(|problem| format!("{twins} against {opponents}, {form}:\n{problem}")),
        );
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
    println!(
        "{form}: {} turns agree",
        scripts
            .iter()
            .map(|record| record.turns.len())
            .sum::<usize>()
    );
}

#[test]
fn scripts_fight_as_their_java_twins_do() {
    let folder = workspace();
    let weaker = folder
        .read("scripts/Patrol.rs")
        .replace("fire(2);", "fire(1.999);");
    folder.write("mutant/Patrol.rs", weaker);
    let mutant = vec![line_up(BATTLES[0].0, BATTLES[0].1, "mutant", "rs")];
    let scripts = line_ups("scripts", "rs");

    for pair in support::pairs() {
        let all = [line_ups("java", "java"), scripts.clone(), mutant.clone()].concat();
        let records = fight(pair, &folder, &all, &["--jvm-option=-Xcheck:jni"]);
        let (javas, rest) = records.split_at(BATTLES.len());
        let (natives, mutants) = rest.split_at(BATTLES.len());
        assert_same("native", natives, javas);
        assert!(
            difference(&mutants[0], &javas[0]).is_some(),
            "a change of fire power went unnoticed"
        );
        assert_same(
            "portable",
            &fight(pair, &folder, &scripts, &["--portable"]),
            javas,
        );
    }
}
