//! The robots in `robots`.

use crate::support::{Folder, default_pair, repository, roboscript, run};
use serde_json::Value;
use std::fs;
use std::path::PathBuf;

const RUNGS: [&str; 8] = [
    "Turret.rs",
    "Pacer.rs",
    "Scout.rs",
    "Orbiter.rs",
    "Dodger.rs",
    "Learner.rs",
    "Surfer.rs",
    "Champion.rs",
];

pub fn scripts_in(folder: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(repository(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let scripts: Vec<PathBuf> = paths
        .filter(|path| path.extension().is_some_and(|ending| ending == "rs"))
        .collect();
    assert!(!scripts.is_empty(), "{folder} has no scripts");
    scripts
}

fn fight(arguments: &str) -> Vec<Value> {
    let arguments: Vec<&str> = arguments.split(' ').collect();
    default_pair().battle(&repository("robots"), &arguments, 0)
}

/// The first entrant's percentage of all the points.
fn share(battle: &Value) -> f64 {
    let results = battle["results"].as_array().unwrap();
    let score = |result: &Value| result["score"].as_f64().unwrap();
    let own = results
        .iter()
        .find(|result| result["entrant"] == 0)
        .unwrap();
    100.0 * score(own) / results.iter().map(score).sum::<f64>()
}

#[test]
fn every_robot_checks_without_warnings() {
    let ran = run(roboscript()
        .args(["check", "--json"])
        .args(scripts_in("robots")))
    .expect_code(0);
    let report: Value = serde_json::from_str(&ran.stdout).unwrap();
    assert_eq!(report["warnings"], 0, "{report}");
}

#[test]
fn every_script_is_formatted() {
    let scripts = ["std", "robots", "robots/champion", "robots/crowd"]
        .into_iter()
        .flat_map(scripts_in);
    run(roboscript().args(["fmt", "--check"]).args(scripts)).expect_code(0);
}

#[test]
fn every_robot_builds_as_portable_java() {
    let folder = Folder::new();
    let robots = scripts_in("robots");
    // As one team they share a start of the Java compiler.
    run(roboscript()
        .current_dir(&folder)
        .args(["build", "--portable", "--team", "All"])
        .args(&robots))
    .expect_code(0);
    let jar =
        zip::ZipArchive::new(fs::File::open(folder.join("ladder.All_1.0.jar")).unwrap()).unwrap();
    for robot in robots {
        let class = format!("ladder/{}.class", robot.file_stem().unwrap().display());
        assert!(
            jar.index_for_name(&class).is_some(),
            "the jar has no {class}"
        );
    }
}

// These fight as Java, because an unoptimised interpreter would take minutes over as many rounds.

#[test]
fn each_rung_beats_the_one_below() {
    let duels: Vec<String> = RUNGS
        .windows(2)
        .map(|pair| format!("{} {}", pair[1], pair[0]))
        .collect();
    let battles = fight(&format!(
        "{} --portable --rounds 10 --seed 1",
        duels.join(" + ")
    ));
    assert_eq!(battles.len(), duels.len());
    for (duel, battle) in duels.iter().zip(&battles) {
        assert!(share(battle) > 50.0, "{duel}: {}", share(battle));
    }
}

#[test]
fn champion_copes_with_a_rammer_and_with_a_crowd() {
    let battles = fight(
        "Champion.rs sample.RamFire + Champion.rs Scout.rs Pacer.rs --portable --rounds 5 --seed 1",
    );
    assert!(
        share(&battles[0]) > 88.0 && share(&battles[1]) > 34.0,
        "{} {}",
        share(&battles[0]),
        share(&battles[1])
    );
}

#[test]
fn brawler_wins_a_melee_and_the_squad_a_team_battle() {
    let melee = "Brawler.rs sample.Walls sample.SpinBot sample.Crazy sample.Tracker sample.Fire";
    let battles = fight(&format!(
        "{melee} + Squad.team sampleteam.MyFirstTeam --portable --rounds 5 --seed 1"
    ));
    for battle in &battles {
        assert_eq!(battle["results"][0]["entrant"], 0, "{}", battle["results"]);
    }
}

#[test]
fn champion_and_the_squad_fight_on_the_interpreter() {
    for battle in
        fight("Champion.rs sample.TrackFire + Squad.team sample.Walls --rounds 1 --seed 1")
    {
        assert!(share(&battle) > 60.0, "{}", battle["results"]);
    }
}
