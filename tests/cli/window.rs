//! Tests Robocode's window on a virtual screen.

use crate::support::{self, Running};
use crate::workshop;
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

/// Starts a virtual screen, and returns it with its `DISPLAY`. Its pixels are in a file in
/// `folder`.
fn virtual_screen(folder: &Path) -> (Running, String) {
    let mut command = Command::new("Xvfb");
    command
        .args([
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-noreset",
            "-screen",
            "0",
            "1024x768x24",
            "-fbdir",
        ])
        .arg(folder);
    let mut screen = Running(
        command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("install xvfb"),
    );
    let number = BufReader::new(screen.0.stdout.as_mut().unwrap())
        .lines()
        .next()
        .unwrap()
        .unwrap();
    (screen, format!(":{number}"))
}

#[test]
fn a_battle_runs_in_the_window_and_a_recorded_one_replays_there() {
    let folder = workshop();
    let (_screen, display) = virtual_screen(&folder);
    let roboscript = |arguments: &str| {
        let mut command = support::roboscript();
        command
            .current_dir(&folder)
            .env("DISPLAY", &display)
            .args(arguments.split(' '));
        command
    };
    let battle = "battle Hunter.rs sample.TrackFire --rounds 1 --seed 5 --field 400x400";
    let unseen =
        support::run(&mut roboscript(&format!("{battle} --record replay.br"))).expect_code(0);
    let watched =
        support::run(&mut roboscript(&format!("{battle} --gui --tps 1000"))).expect_code(0);
    assert_eq!(watched.expect_stdout("Rank").stdout, unseen.stdout);

    // The window's folder lasts, and must not hold on to the robot as it was.
    folder.write(
        "Hunter.rs",
        folder.read("Hunter.rs").replace("of mine", "once edited"),
    );
    let edited =
        support::run(&mut roboscript(&format!("{battle} --gui --tps 1000"))).expect_code(0);
    edited.expect_stdout("round 1 once edited");

    let log = File::create(folder.join("log")).unwrap();
    let _window = Running(
        roboscript("gui Hunter.rs --replay replay.br")
            .stdout(log)
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    support::wait_until("the replay prints", || {
        folder.read("log").contains("[Hunter] round 1 of mine")
    });
}

#[test]
fn scripts_of_both_forms_paint_and_obey_the_keyboard_and_mouse() {
    let folder = workshop();
    let (_screen, display) = virtual_screen(&folder);
    folder.write(
        "Copilot.rs",
        folder.read("Pilot.rs").replace("201, 7,", "201, 8,"),
    );
    folder
        .run(&["build", "--portable", "Copilot.rs"])
        .expect_code(0);
    let mut command = support::roboscript();
    command.args(
        "battle Pilot.rs cli.Copilot_1.0.jar --gui --tps 20 --seed 1 --rounds 100".split(' '),
    );
    command
        .current_dir(&folder)
        .env("DISPLAY", &display)
        .stdout(File::create(folder.join("log")).unwrap());
    let _window = Running(command.spawn().unwrap());

    let both_show = |blue: u8| {
        let screen = fs::read(folder.join("Xvfb_screen0")).unwrap();
        let pixels = screen.as_chunks::<4>().0;
        [7, 8].iter().all(|&green| {
            pixels
                .iter()
                .step_by(31)
                .any(|pixel| matches!(*pixel, [b, g, 201, _] if (g, b) == (green, blue)))
        })
    };
    support::wait_until("both robots paint", || both_show(1));
    assert!(!folder.read("log").contains("drove"));

    // With no window manager, it takes a click to give the field the keyboard.
    support::wait_until("both robots drive", || {
        let input = "mousemove 400 350 click 1 sleep 0.2 key Up sleep 0.2";
        support::run(
            Command::new("xdotool")
                .env("DISPLAY", &display)
                .args(input.split(' ')),
        )
        .expect_code(0);
        let log = folder.read("log");
        [
            "[Pilot] drove",
            "[Copilot] drove",
            "[Pilot] button 1",
            "[Copilot] button 1",
        ]
        .iter()
        .all(|line| log.contains(line))
    });
    support::wait_until("both robots paint their new state", || both_show(2));
}

#[test]
fn with_no_screen_it_says_so() {
    let ran = support::run(support::roboscript().env_remove("DISPLAY").arg("gui"));
    ran.expect_code(2).expect_stderr("cannot open a window");
}
