//! What a script costs in real battles.

use crate::compiler;
use crate::support::{self, Folder, repository};
use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Instant;

const RUNS: usize = 10;
/// A battle's time varies by a third from one to the next, so it takes many to compare two robots.
const COLD_RUNS: usize = 150;
const WARM_RUNS: usize = 60;
const WARM_UP_RUNS: usize = 2;
const FORMS: [&str; 3] = ["Java twin", "script", "portable"];

/// The seconds and the turns of a battle by each robot, in one command. The first has the command's start in it.
fn fight(robots: &[&Path]) -> Vec<(f64, Value)> {
    let mut command = support::roboscript();
    command
        .args(["battle", "--json", "--rounds", "35", "--seed", "1"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    for (number, robot) in robots.iter().enumerate() {
        command
            .args((number > 0).then_some("+"))
            .arg(robot)
            .arg("sample.Walls");
    }
    let mut start = Instant::now();
    let mut battle = support::Running(command.spawn().unwrap());
    let reports = BufReader::new(battle.0.stdout.take().unwrap())
        .lines()
        .map(|line| {
            let seconds = std::mem::replace(&mut start, Instant::now())
                .elapsed()
                .as_secs_f64();
            (
                seconds,
                serde_json::from_str::<Value>(&line.unwrap()).unwrap()["turns"].take(),
            )
        });
    let battles: Vec<(f64, Value)> = reports.collect();
    assert!(
        battle.0.wait().unwrap().success() && battles.len() == robots.len(),
        "{command:?} failed"
    );
    battles
}

/// For each form, two cells: its time, and that over the twin's in the same run, with a 95% interval.
/// Both are geometric means. Each run has one battle by each form, and starts with another.
fn compared(battles: &[(f64, Value)]) -> [String; 3] {
    let mut logs: Vec<[f64; 3]> = Vec::new();
    for (number, run) in battles.chunks(FORMS.len()).enumerate().skip(WARM_UP_RUNS) {
        if run.iter().any(|(_, turns)| *turns != run[0].1) {
            println!("Left out run {number}, whose battles differ in length: {run:?}");
            continue;
        }
        let mut seconds: [f64; 3] = std::array::from_fn(|place| run[place].0.ln());
        seconds.rotate_right(number % FORMS.len());
        logs.push(seconds);
    }
    assert!(
        2 * logs.len() > battles.len() / FORMS.len(),
        "the forms fought different battles"
    );
    let mean = |figure: &dyn Fn(&[f64; 3]) -> f64| {
        logs.iter().map(figure).sum::<f64>() / logs.len() as f64
    };
    std::array::from_fn(|form| {
        let ratio = mean(&|run| run[form] - run[0]);
        let margin = 2.0
            * (mean(&|run| (run[form] - run[0] - ratio).powi(2)) / (logs.len() - 1) as f64).sqrt();
        let [ratio, low, high] = [ratio, ratio - margin, ratio + margin].map(f64::exp);
        let ratio = if form == 0 {
            String::new()
        } else {
            format!("{ratio:.2} ({low:.2} to {high:.2})")
        };
        format!("{:.2} | {ratio}", mean(&|run| run[form]).exp())
    })
}

fn against_twin(runs: usize, heading: &str, fight_all: impl Fn(&[&Path]) -> Vec<(f64, Value)>) {
    let (folder, script) = (Folder::new(), repository("tests/twins/scripts/Learner.rs"));
    folder
        .run(&["build", "--portable", script.to_str().unwrap()])
        .expect_code(0);
    let robots = [
        repository("tests/twins/java/Learner.java"),
        script,
        folder.join("scripted.Learner_1.0.jar"),
    ];
    let order =
        (0..WARM_UP_RUNS + runs).flat_map(|run| robots.iter().cycle().skip(run).take(robots.len()));
    let cells = compared(&fight_all(
        &order.map(PathBuf::as_path).collect::<Vec<&Path>>(),
    ));
    println!("| 35 rounds | {heading} (s) | / twin |\n|---|--:|--:|");
    for (name, cells) in FORMS.iter().zip(cells) {
        println!("| {name} | {cells} |");
    }
}

pub fn in_new_jvms() {
    against_twin(COLD_RUNS, "In a new JVM", |robots| {
        robots.iter().flat_map(|robot| fight(&[robot])).collect()
    });
}

pub fn in_one_jvm() {
    against_twin(WARM_RUNS, "In a warm JVM", fight);
}

pub fn turn_budget() {
    let folder = Folder::new();
    folder.write("Large.rs", compiler::script(2_000));
    support::run(
        support::roboscript()
            .env_remove("ROBOSCRIPT_TURN_TIME")
            .args(["doctor", "--calibrate"]),
    );
    let mut budget = 0.0;
    let skipped: Vec<Value> = (0..RUNS)
        .map(|_| {
            let mut command = support::roboscript();
            command
                .env_remove("ROBOSCRIPT_TURN_TIME")
                .current_dir(&folder);
            let ran = support::run(command.args([
                "battle",
                "Large.rs",
                "sample.Target",
                "--json",
                "--rounds",
                "1",
            ]));
            let mut report: Value = serde_json::from_str(&ran.expect_code(0).stdout).unwrap();
            budget = report["turn_time_ms"].as_f64().unwrap();
            assert!(
                report["robots"][0]["console"]
                    .as_str()
                    .unwrap()
                    .contains("started")
            );
            report["robots"][0]["skipped_turns"].take()
        })
        .collect();
    println!("Robocode's own budget: {budget:.2} ms a turn");
    println!(
        "Turns that a 2,000-line script skipped in each of {} new JVMs: {}",
        skipped.len(),
        Value::from(skipped)
    );

    // The collector does the same in every process, and the system interrupts each in other places.
    let pauses = (0..RUNS).map(|_| {
        let ran = support::run(
            support::roboscript()
                .arg("run")
                .arg(repository("benches/kernels/pauses.rs")),
        );
        ran.expect_code(0)
            .stdout
            .lines()
            .map(|line| line.parse::<f64>().unwrap() / 1e6)
            .collect::<Vec<f64>>()
    });
    let pauses = pauses
        .reduce(|a, b| a.into_iter().zip(b).map(|(a, b)| a.min(b)).collect())
        .unwrap();
    let worst = pauses.iter().copied().fold(0.0, f64::max);
    println!(
        "Longest pause with 10 MiB live, in each of {} stretches (ms): {pauses:.2?}",
        pauses.len()
    );
    println!("The longest is {:.2} of the budget", worst / budget);
}
