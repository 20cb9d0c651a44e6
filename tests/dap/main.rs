//! Runs the debug adapter's tests. They are JavaScript, so that the client is Microsoft's.

#[path = "../support/mod.rs"]
mod support;

use std::process::Command;
use support::{Folder, Pair, repository};

/// Runs a file of tests in a copy of the folder `scripts`.
fn run(file: &str, pair: &Pair) {
    assert!(
        repository("tests/dap/node_modules").is_dir(),
        "run `npm install --prefix tests/dap` first"
    );
    let folder = Folder::new();
    support::copy_tree(&repository("tests/dap/scripts"), &folder);
    let roboscript = pair.roboscript();
    let mut node = Command::new("node");
    node.arg(repository("tests/dap").join(file));
    node.env("ROBOSCRIPT", roboscript.get_program());
    node.envs((roboscript.get_envs()).filter_map(|(name, value)| Some((name, value?))));
    support::run(node.current_dir(&folder)).expect_code(0);
}

#[test]
fn run_and_test_are_debugged() {
    run("console.test.js", support::default_pair());
}

#[test]
fn battles_are_debugged() {
    for pair in support::pairs() {
        run("battle.test.js", pair);
    }
}

#[test]
fn no_robot_reaches_the_debugger_and_nothing_outlives_it() {
    run("isolation.test.js", support::default_pair());
}
