//! Runs scripts inside real Robocode, with its sandbox on.

mod coverage;
mod data;
mod faults;
mod guards;
mod kinds;
mod loading;
mod memory;
mod reference;
mod reload;
mod reports;
#[path = "../support/mod.rs"]
mod support;

use serde_json::Value;
use support::{Folder, Pair, Ran};

/// Makes a copy of the scripts and Java robots in `robots/`.
fn workspace() -> Folder {
    let folder = Folder::new();
    for file in std::fs::read_dir(support::repository("tests/bridge/robots"))
        .unwrap()
        .map(Result::unwrap)
    {
        folder.write(
            &file.file_name().to_string_lossy(),
            std::fs::read(file.path()).unwrap(),
        );
    }
    folder
}

struct Fought {
    reports: Vec<Value>,
    /// This includes the native library's log.
    stderr: String,
}

fn battle_command(pair: &Pair, folder: &Folder, arguments: &str) -> std::process::Command {
    let mut command = pair.roboscript();
    command
        .current_dir(folder)
        .env("RUST_LOG", "roboscript::bridge=debug");
    command.args([
        "battle",
        "--json",
        "--seed",
        "3",
        "--data",
        "data",
        "--jvm-option=-Xcheck:jni",
    ]);
    command.args(arguments.split_whitespace());
    command
}

#[track_caller]
fn fight(pair: &Pair, folder: &Folder, arguments: &str, exit_code: i32) -> Fought {
    Fought::new(support::run(&mut battle_command(pair, folder, arguments)).expect_code(exit_code))
}

impl Fought {
    #[track_caller]
    fn new(Ran { stdout, stderr, .. }: Ran) -> Fought {
        for complaint in ["in native method", "WARNING: JNI", "panicked"] {
            assert!(!stderr.contains(complaint), "{stderr}");
        }
        assert!(
            !stdout.contains("SYSTEM: Preventing"),
            "the sandbox was violated: {stdout}"
        );
        Fought {
            reports: stdout
                .lines()
                .map(|line| serde_json::from_str(line).unwrap())
                .collect(),
            stderr,
        }
    }

    /// Returns what the first robot whose name has this part printed in a battle.
    #[track_caller]
    fn console(&self, battle: usize, name: &str) -> &str {
        let robots = self.reports[battle]["robots"].as_array().unwrap();
        let robot = robots
            .iter()
            .find(|robot| robot["name"].as_str().unwrap().contains(name));
        robot.unwrap_or_else(|| panic!("no {name} in {robots:?}"))["console"]
            .as_str()
            .unwrap()
    }

    /// Asserts that a robot's console has these parts, in this order.
    #[track_caller]
    fn expect(&self, battle: usize, name: &str, parts: &[&str]) {
        let console = self.console(battle, name);
        let mut rest = console;
        for part in parts {
            rest = rest
                .split_once(part)
                .unwrap_or_else(|| panic!("{name} did not print `{part}`:\n{console}"))
                .1;
        }
    }

    /// Returns the number of sessions that were live after each one was opened or closed.
    fn live_sessions(&self) -> Vec<usize> {
        let counts = self
            .stderr
            .lines()
            .filter_map(|line| line.split_once(" live")?.0.rsplit(' ').next());
        counts.map(|count| count.parse().unwrap()).collect()
    }
}
