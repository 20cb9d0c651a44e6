//! What a script costs in real battles.

use crate::support::{self, Folder, repository};
use crate::{compiler, least};
use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::Instant;

const RUNS: usize = 5;
const BATTLES_PER_JVM: usize = 4;

/// Seconds from the command's start to the first battle's end and for each later one, and the turns.
fn fight(robot: &str, options: &[&str]) -> (f64, f64, Vec<Value>) {
    let mut command = support::roboscript();
    command.arg("battle").arg(repository(robot)).args(["sample.Walls", "--json", "--rounds", "35", "--seed", "1"]);
    command.args(["--repeat", &BATTLES_PER_JVM.to_string()]).args(options).stdout(Stdio::piped()).stderr(Stdio::null());
    let start = Instant::now();
    let mut battle = support::Running(command.spawn().unwrap());
    let reports = BufReader::new(battle.0.stdout.take().unwrap()).lines();
    let (ends, turns): (Vec<f64>, Vec<Value>) = reports
        .map(|line| {
            (start.elapsed().as_secs_f64(), serde_json::from_str::<Value>(&line.unwrap()).unwrap()["turns"].take())
        })
        .unzip();
    assert!(battle.0.wait().unwrap().success() && ends.len() == BATTLES_PER_JVM, "{command:?} failed");
    (ends[0], (ends[BATTLES_PER_JVM - 1] - ends[0]) / (BATTLES_PER_JVM - 1) as f64, turns)
}

pub fn against_twin() {
    let forms: [(&str, &str, &[&str]); 3] = [
        ("Java twin", "tests/twins/java/Learner.java", &[]),
        ("script", "tests/twins/scripts/Learner.rs", &[]),
        ("portable", "tests/twins/scripts/Learner.rs", &["--portable"]),
    ];
    let runs: Vec<_> = (0..RUNS).map(|_| forms.map(|(_, robot, options)| fight(robot, options))).collect();
    let turns: Vec<_> =
        runs.iter().map(|run| run.each_ref().map(|form| Value::from(form.2.clone()).to_string())).collect();
    if !turns.iter().flatten().all(|counts| *counts == turns[0][0]) {
        println!("{turns:#?}");
    }
    let best = |form: usize| [least(runs.iter().map(|run| run[form].0)), least(runs.iter().map(|run| run[form].1))];
    println!("| 35 rounds | In a new JVM (s) | / twin | Later battles (s) | / twin |\n|---|--:|--:|--:|--:|");
    for (form, (name, ..)) in forms.iter().enumerate() {
        let ([first, later], [twin_first, twin_later]) = (best(form), best(0));
        println!("| {name} | {first:.2} | {:.2} | {later:.2} | {:.2} |", first / twin_first, later / twin_later);
    }
}

pub fn turn_budget() {
    let folder = Folder::new();
    folder.write("Large.rs", compiler::script(2_000));
    let mut budget = 0.0;
    let skipped: Vec<Value> = (0..2 * RUNS)
        .map(|_| {
            let mut command = support::roboscript();
            command.env_remove("ROBOSCRIPT_TURN_TIME").current_dir(&folder);
            let ran = support::run(command.args(["battle", "Large.rs", "sample.Target", "--json", "--rounds", "1"]));
            let mut report: Value = serde_json::from_str(&ran.expect_code(0).stdout).unwrap();
            budget = report["turn_time_ms"].as_f64().unwrap();
            assert!(report["robots"][0]["console"].as_str().unwrap().contains("started"));
            report["robots"][0]["skipped_turns"].take()
        })
        .collect();
    println!("Robocode's own budget: {budget:.2} ms a turn");
    println!("Turns that a 2,000-line script skipped in each of {} new JVMs: {}", skipped.len(), Value::from(skipped));

    let ran =
        support::run(support::roboscript().arg("run").arg(repository("benches/kernels/pauses.rs"))).expect_code(0);
    let pauses: Vec<f64> = ran.stdout.lines().map(|line| line.parse::<f64>().unwrap() / 1e6).collect();
    let worst = pauses.iter().copied().fold(0.0, f64::max);
    println!("Longest pause with 10 MiB live, in each of {} runs (ms): {pauses:.2?}", pauses.len());
    println!("The longest is {:.2} of the budget", worst / budget);
}
