//! Checks the API table against the real robocode.jar.

use crate::support::{self, Pair};
use roboscript::compiler::api::{self, Kind, Owner};
use roboscript::compiler::typed::Constant;
use std::path::PathBuf;
use std::process::Command;

/// Lists what a script does without, and why. Deprecated methods are left out too: each has a newer
/// name.
const LEFT_OUT: [(&str, &str); 8] = [
    ("run", "a script's is `main`"),
    (
        "getDataFile getDataDirectory",
        "the library has them, on top of `readText`, `writeData` and the rest",
    ),
    (
        "setOut setPeer getRobotRunnable",
        "only Robocode calls them",
    ),
    (
        "getBasicEventListener getAdvancedEventListener getTeamEventListener",
        "only Robocode calls them",
    ),
    (
        "getInteractiveEventListener getPaintEventListener cleanup",
        "only Robocode calls them",
    ),
    (
        "toString equals BattleResults#hashCode",
        "the language prints and compares values",
    ),
    (
        "assertTrue assertNear assertEquals assertNotNull",
        "`assert` does the same",
    ),
    (
        "angleToApproximateDirection",
        "a debugging aid that Robocode 1.9 lacks",
    ),
];

fn api_jar(pair: &Pair) -> PathBuf {
    let doctor = support::run(pair.roboscript().arg("doctor")).stdout;
    let line = doctor
        .lines()
        .find(|line| line.starts_with("ok      Robocode "))
        .unwrap_or_else(|| panic!("{doctor}"));
    line.split_once(" in ")
        .map_or("/usr/share/java/robocode.jar".into(), |(_, home)| {
            PathBuf::from(home).join("libs/robocode.jar")
        })
}

fn reflect(pair: &Pair) -> String {
    let home = pair
        .java_home
        .clone()
        .or_else(|| std::env::var_os("JAVA_HOME").map(PathBuf::from));
    let jar = api_jar(pair);
    let mut java = Command::new(home.map_or("java".into(), |home| home.join("bin/java")));
    java.arg("-cp")
        .arg(&jar)
        .arg(support::repository("tests/bridge/java/Reflect.java"))
        .arg(&jar);
    support::run(&mut java).expect_code(0).stdout
}

/// Returns the keys under which the table might have a Java method.
fn keys(class: &str, signature: &str) -> Vec<String> {
    let (name, parameters) = signature.split_once('(').unwrap();
    let signature = format!(
        "{name}({}",
        parameters
            .replace("String", "string")
            .replace("Serializable", "Object")
    );
    let table = api::table();
    match class {
        "robocode.TeamRobot" => vec![signature],
        "robocode.Rules" | "robocode.util.Utils" => {
            vec![format!("{}.{signature}", class.rsplit('.').next().unwrap())]
        }
        // These classes are abstract, so their members are checked on each subclass.
        "robocode.KeyEvent" => keys("robocode.KeyTypedEvent", &signature),
        "robocode.MouseEvent" => keys("robocode.MouseMovedEvent", &signature),
        _ => {
            let host = table
                .host_types
                .iter()
                .find(|host| host.java == class)
                .unwrap_or_else(|| panic!("no {class}"));
            table
                .lineage(host.id)
                .map(|host| format!("{}#{signature}", host.name))
                .collect()
        }
    }
}

fn is_left_out(key: &str) -> bool {
    let member = key.split('(').next().unwrap();
    let name = member.rsplit(['#', '.']).next().unwrap();
    LEFT_OUT
        .iter()
        .flat_map(|(names, _)| names.split(' '))
        .any(|listed| listed == name || listed == member)
}

#[test]
fn the_table_has_all_that_robocode_offers() {
    for pair in support::pairs() {
        let (mut methods, mut constants, mut missing) = (0, 0, Vec::new());
        for line in reflect(pair).lines() {
            match line.split(' ').collect::<Vec<&str>>()[..] {
                ["method", class, signature] => {
                    methods += 1;
                    let is_covered =
                        |key: &String| api::table().by_key(key).is_some() || is_left_out(key);
                    if !keys(class, signature).iter().any(is_covered) {
                        missing.push(format!("{class} {signature}"));
                    }
                }
                ["constant", key, value] => match api::table()
                    .by_key(key)
                    .and_then(|entry| entry.constant.clone())
                {
                    Some(ours) => {
                        constants += 1;
                        let is_same = match ours {
                            Constant::Int(number) => value.parse() == Ok(number),
                            Constant::Double(number) => value.parse() == Ok(number),
                            _ => false,
                        };
                        assert!(is_same, "{key} is {value}");
                    }
                    None if key.starts_with("Rules") || key.starts_with("Utils") => {
                        missing.push(key.to_owned())
                    }
                    None => {}
                },
                _ => {}
            }
        }
        assert!(
            missing.is_empty(),
            "neither in the table nor left out with a reason: {missing:#?}"
        );
        assert!(
            methods > 400 && constants > 100,
            "only {methods} methods and {constants} constants were found"
        );
        println!("{methods} methods and {constants} constants");
    }
}

#[test]
fn the_robot_classes_pass_on_every_handler() {
    let read = |name: &str| {
        std::fs::read_to_string(support::repository(format!("java/robot/{name}.java"))).unwrap()
    };
    let java = read("BaseRobot") + &read("RoboScriptRobot");
    for handler in api::table()
        .entries
        .iter()
        .filter(|entry| entry.kind == Kind::Handler)
    {
        assert_eq!(handler.owner, Owner::Global);
        let body = java
            .split(&format!("public void {}(", handler.name))
            .nth(1)
            .and_then(|rest| rest.split('}').next());
        assert!(
            body.is_some_and(|body| body.contains(&format!("deliver(\"{}\"", handler.name))),
            "{}",
            handler.name
        );
    }
}
