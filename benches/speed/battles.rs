//! What a script costs in real battles.

use crate::compiler;
use crate::support::{self, Folder, repository};
use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::Instant;

const RUNS: usize = 10;
const TWIN_RUNS: usize = 15;

/// The seconds and the turns of two battles. The first has the command's and the JVM's start in it.
fn fight(robot: &str, options: &[&str]) -> [(f64, Value); 2] {
    let mut command = support::roboscript();
    command.arg("battle").arg(repository(robot)).args(["sample.Walls", "--json", "--rounds", "35", "--seed", "1"]);
    command.args(["--repeat", "2"]).args(options).stdout(Stdio::piped()).stderr(Stdio::null());
    let start = Instant::now();
    let mut battle = support::Running(command.spawn().unwrap());
    let reports = BufReader::new(battle.0.stdout.take().unwrap()).lines();
    let (ends, turns): (Vec<f64>, Vec<Value>) = reports
        .map(|line| {
            (start.elapsed().as_secs_f64(), serde_json::from_str::<Value>(&line.unwrap()).unwrap()["turns"].take())
        })
        .unzip();
    assert!(battle.0.wait().unwrap().success() && ends.len() == 2, "{command:?} failed");
    [(ends[0], turns[0].clone()), (ends[1] - ends[0], turns[1].clone())]
}

pub fn against_twin() {
    let forms: [(&str, &str, &[&str]); 3] = [
        ("Java twin", "tests/twins/java/Learner.java", &[]),
        ("script", "tests/twins/scripts/Learner.rs", &[]),
        ("portable", "tests/twins/scripts/Learner.rs", &["--portable"]),
    ];
    let runs: Vec<_> = (0..TWIN_RUNS).map(|_| forms.map(|(_, robot, options)| fight(robot, options))).collect();
    // The median, as a battle is much quicker now and then, when its threads happen to share a core.
    let median = |form: usize, battle: usize| {
        let is_like_twin = |run: &&[[(f64, Value); 2]; 3]| run[form][battle].1 == runs[0][0][battle].1;
        let mut times: Vec<f64> = runs.iter().filter(is_like_twin).map(|run| run[form][battle].0).collect();
        assert!(times.len() > TWIN_RUNS / 2, "the forms fought different battles");
        if times.len() < TWIN_RUNS {
            println!("{}: left out {} battles of another length", forms[form].0, TWIN_RUNS - times.len());
        }
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    };
    let medians = [0, 1, 2].map(|form| [median(form, 0), median(form, 1)]);
    println!("| 35 rounds | In a new JVM (s) | / twin | Its second battle (s) | / twin |\n|---|--:|--:|--:|--:|");
    for (form, (name, ..)) in forms.iter().enumerate() {
        let ([first, later], [twin_first, twin_later]) = (medians[form], medians[0]);
        println!("| {name} | {first:.2} | {:.2} | {later:.2} | {:.2} |", first / twin_first, later / twin_later);
    }
}

pub fn turn_budget() {
    let folder = Folder::new();
    folder.write("Large.rs", compiler::script(2_000));
    support::run(support::roboscript().env_remove("ROBOSCRIPT_TURN_TIME").args(["doctor", "--calibrate"]));
    let mut budget = 0.0;
    let skipped: Vec<Value> = (0..RUNS)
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

    // The collector does the same in every process, and the system interrupts each in other places.
    let pauses = (0..RUNS).map(|_| {
        let ran = support::run(support::roboscript().arg("run").arg(repository("benches/kernels/pauses.rs")));
        ran.expect_code(0).stdout.lines().map(|line| line.parse::<f64>().unwrap() / 1e6).collect::<Vec<f64>>()
    });
    let pauses = pauses.reduce(|a, b| a.into_iter().zip(b).map(|(a, b)| a.min(b)).collect()).unwrap();
    let worst = pauses.iter().copied().fold(0.0, f64::max);
    println!("Longest pause with 10 MiB live, in each of {} stretches (ms): {pauses:.2?}", pauses.len());
    println!("The longest is {:.2} of the budget", worst / budget);
}
