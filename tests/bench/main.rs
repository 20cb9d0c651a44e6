//! Tests `roboscript bench` against real Robocode.

#[path = "../support/mod.rs"]
mod support;

use serde_json::{Value, json};
use std::fs;
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use support::{Folder, Ran, Running};

/// These robots draw no random numbers of their own, so a seed fixes the whole battle.
const PLAN: &str = "bench sample.Tracker --against sample.RamFire sample.Fire --battles 4 --rounds 2 --field 400x400";
const PLANNED: usize = 8;

fn command(folder: &Folder, arguments: &str) -> Command {
    let mut command = support::roboscript();
    command
        .current_dir(folder)
        .args(arguments.split_whitespace());
    command
}

fn run(folder: &Folder, arguments: &str) -> Ran {
    support::run(&mut command(folder, arguments)).expect_code(0)
}

fn report(folder: &Folder, arguments: &str) -> Value {
    run(folder, &format!("{arguments} --json"))
        .stdout
        .parse()
        .unwrap()
}

/// Returns the whole lines of a results file, sorted.
fn battles(folder: &Folder, file: &str) -> Vec<String> {
    let text = fs::read_to_string(folder.join(file)).unwrap_or_default();
    let mut lines: Vec<String> = text
        .lines()
        .filter(|line| line.parse::<Value>().is_ok())
        .map(String::from)
        .collect();
    lines.sort();
    lines
}

/// Returns the battles and the report of a run that nothing disturbs.
fn unbroken() -> &'static (Vec<String>, String) {
    static RUN: OnceLock<(Vec<String>, String)> = OnceLock::new();
    RUN.get_or_init(|| {
        let folder = Folder::new();
        let report = run(&folder, &format!("{PLAN} --jobs 1")).stdout;
        let battles = battles(&folder, "roboscript-bench.jsonl");
        assert_eq!(battles.len(), PLANNED);
        (battles, report)
    })
}

/// Starts the plan and returns once it has recorded a battle.
fn under_way(folder: &Folder) -> Running {
    let mut command = command(folder, &format!("{PLAN} --jobs 1 --results r.jsonl"));
    let log = fs::File::create(folder.join("log")).unwrap();
    let running = Running(command.stdout(Stdio::null()).stderr(log).spawn().unwrap());
    support::wait_until("a battle is recorded", || {
        !battles(folder, "r.jsonl").is_empty()
    });
    running
}

#[test]
fn a_killed_run_resumes_with_the_same_battles_each_once() {
    let folder = Folder::new();
    drop(under_way(&folder));
    let saved = battles(&folder, "r.jsonl").len();
    assert!(saved < PLANNED);
    folder.write("r.jsonl", folder.read("r.jsonl") + &unbroken().0[0][..150]);

    let resumed = run(&folder, &format!("{PLAN} --jobs 2 --results r.jsonl"));
    let resumed = resumed
        .expect_stderr(&format!("{saved} of 8 battles are in"))
        .expect_stderr("cut short");
    assert_eq!(&(battles(&folder, "r.jsonl"), resumed.stdout), unbroken());
}

#[cfg(unix)]
#[test]
fn a_crashed_workers_battle_is_fought_again() {
    let folder = Folder::new();
    let mut bench = under_way(&folder);
    let worker = support::run(Command::new("pgrep").args(["-P", &bench.0.id().to_string()]))
        .expect_code(0)
        .stdout;
    support::run(Command::new("sh").args(["-c", "kill -9 $0", worker.trim()])).expect_code(0);
    assert!(bench.0.wait().unwrap().success());
    assert!(
        folder
            .read("log")
            .contains("again: Robocode stopped unexpectedly"),
        "{}",
        folder.read("log")
    );
    assert_eq!(battles(&folder, "r.jsonl"), unbroken().0);
}

#[cfg(unix)]
#[test]
fn the_manuals_gnu_parallel_recipe_covers_the_same_battles_each_once() {
    let manual = fs::read_to_string(support::repository("docs/bench.md")).unwrap();
    let recipe = manual
        .split("```")
        .find(|block| block.contains("\nparallel "))
        .unwrap()
        .trim_start_matches("sh");
    let recipe = recipe.replace("bench Scout.rs --against rivals.rrc", PLAN);

    let folder = Folder::new();
    let ours = support::roboscript();
    let path = std::env::var_os("PATH").unwrap();
    let binaries = std::path::Path::new(ours.get_program())
        .parent()
        .unwrap()
        .to_owned();
    let mut shell = Command::new("sh");
    shell.envs(
        ours.get_envs()
            .filter_map(|(name, value)| Some((name, value?))),
    );
    shell.env(
        "PATH",
        std::env::join_paths([binaries].into_iter().chain(std::env::split_paths(&path))).unwrap(),
    );
    let ran = support::run(shell.current_dir(&folder).args(["-ec", &recipe])).expect_code(0);

    let mut in_shards: Vec<String> = (1..=3)
        .flat_map(|shard| battles(&folder, &format!("part-{shard}.jsonl")))
        .collect();
    in_shards.sort();
    assert_eq!(in_shards, unbroken().0);
    run(&folder, "bench --merge part-1.jsonl part-2.jsonl").expect_stderr("Added 0 new battles");
    assert_eq!(battles(&folder, "roboscript-bench.jsonl"), unbroken().0);
    assert!(ran.stdout.ends_with(&unbroken().1), "{}", ran.stdout);
}

#[test]
fn figures_follow_literumbles_definitions() {
    // Each battle has both scores and the rounds won of two. One battle against sample.Fire is
    // missing.
    let mut against_ram_fire = [(90, 10, 2), (800, 200, 2), (7, 3, 1), (0, 0, 0)].into_iter();
    let mut against_fire = [(10, 90, 0), (20, 80, 0), (30, 70, 1)].into_iter();
    let rewrite = |line: &String| {
        let mut record: Value = line.parse().unwrap();
        let is_fire = record["results"][1]["name"] == "sample.Fire";
        let (own, other, won) = if is_fire {
            against_fire.next()
        } else {
            against_ram_fire.next()
        }?;
        record["results"][0]["score"] = own.into();
        record["results"][1]["score"] = other.into();
        record["results"][0]["firsts"] = won.into();
        record["added_by_a_later_release"] = true.into();
        Some(format!("{record}\r\n"))
    };
    let folder = Folder::new();
    let records: String = unbroken().0.iter().filter_map(rewrite).collect();
    folder.write(
        "r.jsonl",
        format!("\u{FEFF}{records}{}\n", json!({"format": 2})),
    );

    let ran = run(&folder, &format!("{PLAN} --results r.jsonl --report-only"))
        .expect_stderr("from a later RoboScript");
    let rows: Vec<String> = ran
        .stdout
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        rows[3],
        "sample.RamFire 4 72.50 ± 27.17 62.50 (0.00 to 100.00) 0 0"
    );
    assert_eq!(
        rows[4],
        "sample.Fire 3 20.00 (0.00 to 44.84) 16.67 (0.00 to 88.38) 0 0"
    );
    assert!(
        rows[5].starts_with("Overall 7 46.25 ± 14.31 39.58 (0.00 to "),
        "{}",
        rows[5]
    );
    ran.expect_stdout("has fought 7 of its 8 battles");
}

#[test]
fn a_baseline_is_better_worse_or_undecided_and_every_battle_starts_clean() {
    let folder = Folder::new();
    let gunner = fs::read_to_string(support::repository("tests/bench/fixtures/Gunner.rs")).unwrap();
    folder.write("Gunner.rs", &gunner);
    folder.write(
        "copy/Gunner.rs",
        gunner.clone() + "// Differs in content, so it fights its own battles.\n",
    );
    folder.write("old/Gunner.rs", gunner.replace("fire(3)", "fire(0.1)"));
    let compare = |robot: &str, baseline: &str| {
        let plan = "--against sample.RamFire --battles 4 --rounds 2 --field 400x400 --jobs 1";
        report(
            &folder,
            &format!("bench {robot} --baseline {baseline} {plan}"),
        )
    };

    let copy = compare("Gunner.rs", "copy/Gunner.rs");
    assert_eq!(copy["comparison"]["verdict"], "undecided");
    assert_eq!(
        copy["comparison"]["difference"],
        json!({"mean": 0.0, "margin": 0.0, "interval": [0.0, 0.0]})
    );
    assert_eq!(
        (
            &copy["robot"]["script_errors"],
            &copy["baseline"]["battles"]
        ),
        (&0.into(), &4.into())
    );
    assert_eq!(
        compare("Gunner.rs", "Gunner.rs")["comparison"]["verdict"],
        "undecided"
    );
    assert_eq!(
        compare("Gunner.rs", "old/Gunner.rs")["comparison"]["verdict"],
        "better"
    );
    assert_eq!(
        compare("old/Gunner.rs", "Gunner.rs")["comparison"]["verdict"],
        "worse"
    );
    assert_eq!(battles(&folder, "roboscript-bench.jsonl").len(), 12);

    folder.write(
        "Gunner.rs",
        gunner.replace("!dataFileExists", "dataFileExists"),
    );
    let failing = support::run(&mut command(
        &folder,
        "bench Gunner.rs --against Gunner.rs --battles 2 --rounds 1",
    ));
    let failing = failing
        .expect_code(1)
        .expect_stdout("robot had 2 script errors");
    failing
        .expect_stdout("an earlier battle left its data")
        .expect_stdout("opponents had 2 script errors");
}

#[test]
fn a_challenge_sets_the_battles_however_it_was_saved() {
    let folder = Folder::new();
    let text = fs::read_to_string(support::repository("tests/bench/fixtures/groups.rrc")).unwrap();
    folder.write("plain.rrc", &text);
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    folder.write(
        "notepad.RRC",
        windows
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>(),
    );

    let plain = report(
        &folder,
        "bench sample.Fire --against plain.rrc --battles 2 --html report.html",
    );
    assert_eq!(
        plain,
        report(
            &folder,
            "bench sample.Fire --against notepad.RRC --battles 2 --report-only"
        )
    );
    assert_eq!(
        (&plain["rounds"], &plain["field"]),
        (&2.into(), &json!({"width": 500, "height": 400}))
    );
    assert_eq!(
        plain["robot"]["opponents"][2]["name"],
        "sample.Walls, sample.Tracker"
    );

    // Each of two groups is half the score, shared between its battles of two rounds.
    let weighted_damage = |line: &String| {
        let results = &line.parse::<Value>().unwrap()["results"];
        let battles_in_group = if results[1]["name"] == "sample.TrackFire" {
            2.0
        } else {
            4.0
        };
        results[0]["bullet_damage"].as_f64().unwrap() / 2.0 / battles_in_group / 2.0
    };
    let expected: f64 = battles(&folder, "roboscript-bench.jsonl")
        .iter()
        .map(weighted_damage)
        .sum();
    assert!(
        expected > 0.0
            && (plain["challenge"]["score"]["mean"].as_f64().unwrap() - expected).abs() < 1e-9
    );

    let page = folder.read("report.html");
    assert!(page.contains("Test bed &lt;1&gt; &amp; &quot;two&quot;"));
    assert_eq!(
        (
            page.matches("<figure>").count(),
            page.matches("<title>Battle ").count()
        ),
        (3, 6)
    );
    assert!(
        ["<script", "src=", "href=", "url("]
            .iter()
            .all(|outside| !page.contains(outside))
    );
}

#[test]
fn mistakes_are_refused_and_no_file_is_harmed() {
    let folder = Folder::new();
    folder.write("notes.txt", "my notes\n");
    folder.write("typo.rrc", "Title\nPERCENT_SCORE\n35\nsample.Wals\n");
    for (arguments, message) in [
        (
            format!("{PLAN} --results notes.txt"),
            "is not a file of benchmark results",
        ),
        (
            format!("{PLAN} --merge absent.jsonl"),
            "cannot read absent.jsonl",
        ),
        (
            format!("{PLAN} --html roboscript-bench.jsonl"),
            "would overwrite",
        ),
        (format!("{PLAN} --shard 0/2"), "from 1 to N"),
        (format!("{PLAN} --shard 3/2"), "from 1 to N"),
        ("bench sample.Fire".to_owned(), "--against"),
        (
            "bench sample.Fire --against typo.rrc".to_owned(),
            "The nearest names: sample.Walls",
        ),
    ] {
        support::run(&mut command(&folder, &arguments))
            .expect_code(2)
            .expect_stderr(message);
    }
    assert_eq!(folder.read("notes.txt"), "my notes\n");
    assert_eq!(support::read_tree(&folder).len(), 2);
}

#[test]
fn a_robot_that_robocode_has_to_stop_is_reported() {
    let folder = Folder::new();
    let frozen = "void main() { boolean parked = false; while (true) if (!parked) { ahead(50); parked = true; } }";
    folder.write("Frozen.rs", frozen);
    let plan =
        "bench Frozen.rs --portable --against sample.Fire --battles 1 --rounds 1 --turn-time 5";
    support::run(&mut command(&folder, plan))
        .expect_code(1)
        .expect_stdout("Robocode had to stop it 1 time");
}

#[test]
fn two_versions_are_told_apart_and_warned_of_their_shared_data() {
    let folder = Folder::new();
    for version in ["new", "old"] {
        folder.write(
            &format!("{version}/X.rs"),
            "void main() { println(readText(\"motto\")); }",
        );
        folder.write(&format!("{version}/X.data/motto"), version);
    }
    run(
        &folder,
        "bench new/X.rs --against old/X.rs --battles 1 --rounds 1",
    )
    .expect_stderr("script.X 1.0 (new) and script.X 1.0 (old) share one data folder")
    .expect_stdout("script.X 1.0 (new): battles of")
    .expect_stdout("\nscript.X 1.0 (old) ");
}

#[test]
fn a_challenge_lists_all_its_missing_opponents() {
    let folder = Folder::new();
    folder.write(
        "c.rrc",
        "Title\nPERCENT_SCORE\n1 rounds\n\nno.One 1.0\nsample.Fire\nno.Two 2.0\n",
    );
    support::run(&mut command(&folder, "bench sample.Walls --against c.rrc"))
        .expect_code(2)
        .expect_stderr("\n  no.One 1.0\n  no.Two 2.0\n")
        .expect_stderr("--robots DIR");
}
