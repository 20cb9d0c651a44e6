//! Tests the scripts in docs/tutorial.md.

use crate::support::{Folder, default_pair, repository};
use serde_json::Value;

/// Returns the first robot's percentage of the points.
fn share(report: &Value) -> f64 {
    let score = |standing: &Value| standing["score"].as_f64().unwrap();
    let results = report["results"].as_array().unwrap();
    let own = results.iter().find(|standing| standing["entrant"] == 0);
    100.0 * score(own.unwrap()) / results.iter().map(score).sum::<f64>()
}

/// Each script is whole, and its first line names its file.
#[test]
fn the_scripts_compile_and_fight_as_the_text_says() {
    let text = std::fs::read_to_string(repository("docs/tutorial.md")).unwrap();
    let folder = Folder::new();
    for block in text.split("```java\n").skip(1) {
        let (script, _) = block.split_once("```").unwrap();
        let name = script.lines().next().unwrap().strip_prefix("// ").unwrap();
        folder.write(name, script);
    }
    let checked = folder.run(&["check", "."]).expect_code(0);
    checked.expect_stderr("5 files: no errors, no warnings");
    let printed = folder.run(&["run", "Hello.rs"]).expect_code(0).stdout;
    assert!(
        text.contains(&format!("```text\n{printed}```")),
        "{printed}"
    );
    folder.run(&["test", "Hunter.rs"]).expect_code(0);

    let arguments = "--seed 1 Looker.rs Crazy + Shooter.rs Crazy + Hunter.rs Crazy";
    let reports = default_pair().battle(&folder, &Vec::from_iter(arguments.split(' ')), 0);
    assert_eq!(
        reports[0]["robots"][0]["hints"][0]["id"],
        "gun_never_turned"
    );
    let shares: Vec<f64> = reports.iter().map(share).collect();
    assert!(
        shares[0] < shares[1] && shares[1] < shares[2] && shares[2] > 50.0,
        "{shares:?}"
    );
}
