//! Tests the page of `battle --html` in Chromium.

use crate::browser;
use crate::support::{Folder, default_pair};
use serde_json::{Value, json};

const MARKUP: &str = "</script><img src=x onerror='injected=1'>&amp;é";

const NARRATOR: &str = r#"
@author("<img>");
final string MARKUP = "</script><img src=x onerror='injected=1'>&amp;é";
int[] none = new int[0];
Bullet latest;

void main() {
    watch(MARKUP, MARKUP);
    while (true) {
        watch("time", getTime());
        watch("bullet", latest != null && latest.isActive() ? latest.getX() + " " + latest.getY() : "");
        println(getTime() + MARKUP);
        setAhead(50);
        setTurnRight(3);
        setTurnGunRight(7);
        setTurnRadarLeft(30);
        if (getGunHeat() == 0) latest = setFireBullet(1);
        execute();
    }
}

void onStatus() {
    if (getTime() == 20 || getTime() == 30) none[0] = 1;
}
"#;

/// It has the script's name, so the page labels both with their authors.
const NAMESAKE: &str = "package script; public class Narrator extends robocode.Robot {
    public void run() { while (true) { turnGunRight(10); } }
    public void onScannedRobot(robocode.ScannedRobotEvent e) { fire(2); }
}";

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn assert_same_robots(drawn: &Value, state: &Value) {
    assert_eq!(list(drawn).len(), list(state).len(), "{drawn} {state}");
    for (drawn, state) in list(drawn).iter().zip(list(state)) {
        for name in ["index", "x", "y", "energy"] {
            let difference = number(&drawn[name]) - number(&state[name]);
            assert!(difference.abs() < 0.051, "{name} of {drawn} {state}");
        }
        for name in ["heading", "gun_heading", "radar_heading"] {
            let difference = number(&drawn[name]) - number(&state[name]).to_degrees();
            assert!(difference.abs() < 0.051, "{name} of {drawn} {state}");
        }
    }
}

/// Checks that a bullet is drawn where the robot saw its latest one. Returns whether it had one.
fn assert_bullet_is_drawn(sample: &Value) -> bool {
    let Some((x, y)) = sample["watches"]["bullet"]
        .as_str()
        .unwrap()
        .split_once(' ')
    else {
        return false;
    };
    let (x, y): (f64, f64) = (x.parse().unwrap(), y.parse().unwrap());
    let is_there = |place: &Value| (number(&place[0]) - x).hypot(number(&place[1]) - y) < 0.1;
    assert!(list(&sample["bullets"]).iter().any(is_there), "{sample}");
    true
}

#[test]
fn the_page_shows_the_battle_that_was_fought_and_text_stays_text() {
    let folder = Folder::new();
    folder.write("Narrator.rs", NARRATOR);
    folder.write("Narrator.java", NAMESAKE);
    folder.write(
        "Narrator.properties",
        "robot.version=1.0\nrobot.author.name=Java",
    );
    let arguments = "Narrator.rs Narrator.java --rounds 2 --seed 4 --html r.html --states s.jsonl";
    let report = &default_pair().battle(&folder, &Vec::from_iter(arguments.split(' ')), 1)[0];
    let states = folder.read("s.jsonl");
    let states: Vec<Value> = states.lines().map(|line| line.parse().unwrap()).collect();
    let probe = include_str!("fixtures/replay_probe.js");
    let shown = browser::evaluate(&folder.read("r.html"), "round=2&turn=33", probe);

    assert_eq!(list(&shown["rounds"]).len(), 2);
    let (mut bullets, mut hits) = (0, 0.0);
    for (index, round) in list(&shown["rounds"]).iter().enumerate() {
        let states: Vec<&Value> = states
            .iter()
            .filter(|state| state["round"] == index)
            .collect();
        assert_eq!(round["lastTurn"], states.len());
        for sample in list(&round["samples"]) {
            let turn = number(&sample["turn"]) as usize;
            assert_same_robots(&sample["robots"], &states[turn - 1]["robots"]);
            if list(&sample["robots"]).len() == 2 {
                assert_eq!(sample["watches"]["time"], turn.to_string());
                assert_eq!(sample["watches"][MARKUP], MARKUP);
                assert_eq!(sample["printed"], json!([format!("{turn}{MARKUP}")]));
                bullets += usize::from(assert_bullet_is_drawn(sample));
            }
        }
        assert_eq!(round["errors"], json!([20]));
        hits += number(&round["hits"]);
    }
    assert!(bullets > 20, "{bullets}");
    let counted = list(&report["robots"])
        .iter()
        .map(|robot| number(&robot["figures"]["hits"]));
    assert!(
        hits > 0.0 && hits == counted.sum::<f64>(),
        "{hits} {report}"
    );

    assert_eq!(shown["opened"], json!(["2", 33]));
    assert_eq!(shown["steps"], json!([51, 41]));
    assert_eq!(shown["firstEvent"][0], shown["firstEvent"][1]);
    assert!(
        (55.0..=61.0).contains(&number(&shown["played"][0])),
        "{}",
        shown["played"]
    );
    assert_eq!(shown["played"][0], shown["played"][1]);
    assert_eq!(shown["names"][0], "script.Narrator 1.0 (<img>)");
    assert!(
        shown["title"]
            .as_str()
            .unwrap()
            .starts_with("script.Narrator 1.0 (<img>) against")
    );
    assert_eq!(
        (&shown["injected"], &shown["fetched"]),
        (&json!(0), &json!(0))
    );
}

#[test]
fn ten_long_rounds_of_chatter_stay_under_three_megabytes() {
    let folder = Folder::new();
    // Nobody fires, so each round lasts until Robocode has drained both robots.
    let chatter = "void main() { while (true) {
        println(random() + \" \" + random() + \" \" + random() + \" \" + random());
        println(random() + \" \" + random() + \" \" + random() + \" \" + random());
        watch(\"noise\", random());
        setAhead(random() * 16 - 8); setTurnRight(random() * 20 - 10);
        setTurnGunRight(random() * 40 - 20); setTurnRadarRight(random() * 90 - 45);
        execute();
    } }";
    folder.write("Chatter.rs", chatter);
    let arguments = "battle Chatter.rs Chatter.rs --seed 1 --quiet --html r.html";
    let ran = folder
        .run(&Vec::from_iter(arguments.split(' ')))
        .expect_code(0);
    assert!(!ran.stdout.contains("[Chatter"), "{}", ran.stdout);
    let page = folder.read("r.html");
    assert!(page.len() < 3_000_000, "{}", page.len());

    let probe = "await until(() => !document.querySelector('.notice'));
        const cut = document.querySelector('.cut');
        return [cut.hidden, cut.textContent, document.querySelectorAll('.entry.line').length];";
    let shown = browser::evaluate(&page, "round=10&turn=9999", probe);
    assert_eq!(shown[0], false);
    assert!(shown[1].as_str().unwrap().contains("is left out") && number(&shown[2]) > 50.0);
}
