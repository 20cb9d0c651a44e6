//! Robocode's window, on a virtual screen.

use crate::support::{self, Running};
use crate::workshop;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

/// Gives the screen and its `DISPLAY`.
fn virtual_screen() -> (Running, String) {
    let mut command = Command::new("Xvfb");
    command.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1024x768x24"]);
    let mut screen = Running(command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("install xvfb"));
    let number = BufReader::new(screen.0.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
    (screen, format!(":{number}"))
}

#[test]
fn a_battle_runs_in_the_window_and_a_recorded_one_replays_there() {
    let (folder, (_screen, display)) = (workshop(), virtual_screen());
    let roboscript = |arguments: &str| {
        let mut command = support::roboscript();
        command.current_dir(&folder).env("DISPLAY", &display).args(arguments.split(' '));
        command
    };
    let battle = "battle Hunter.rs sample.TrackFire --rounds 1 --seed 5 --field 400x400";
    let unseen = support::run(&mut roboscript(&format!("{battle} --record replay.br"))).expect_code(0);
    let watched = support::run(&mut roboscript(&format!("{battle} --gui --tps 1000"))).expect_code(0);
    assert_eq!(watched.expect_stdout("Rank").stdout, unseen.stdout);

    let log = File::create(folder.join("log")).unwrap();
    let _window =
        Running(roboscript("gui Hunter.rs --replay replay.br").stdout(log).stderr(Stdio::null()).spawn().unwrap());
    support::wait_until("the replay prints", || folder.read("log").contains("[Hunter] round 1 of mine"));
}

#[test]
fn with_no_screen_it_says_so() {
    let ran = support::run(support::roboscript().env_remove("DISPLAY").arg("gui"));
    ran.expect_code(2).expect_stderr("cannot open a window");
}
