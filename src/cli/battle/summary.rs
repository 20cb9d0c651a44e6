//! Lays a battle's results out for the terminal.

use crate::cli::terminal;
use crate::robocode::plural::count;
use crate::robocode::report::{Report, RobotConsole, Standing};

pub fn render(report: &Report) -> String {
    let seed = report
        .seed
        .map_or(String::new(), |seed| format!(", seed {seed}"));
    let mut text = format!(
        "{} on {}{seed}\n",
        count(report.rounds, "round"),
        report.field
    );
    let total: u64 = report
        .results
        .iter()
        .map(|standing| standing.score.score)
        .sum();
    let heading = [
        "Rank", "Robot", "Score", "Share", "Survival", "Bullets", "Ramming", "Wins",
    ];
    let mut rows: Vec<Vec<String>> = vec![heading.map(String::from).to_vec()];
    for Standing {
        rank, name, score, ..
    } in &report.results
    {
        rows.push(vec![
            rank.to_string(),
            name.clone(),
            score.score.to_string(),
            format!("{:.0}%", 100.0 * score.score as f64 / total.max(1) as f64),
            (score.survival + score.survival_bonus).to_string(),
            (score.bullet_damage + score.bullet_bonus).to_string(),
            (score.ram_damage + score.ram_bonus).to_string(),
            score.firsts.to_string(),
        ]);
    }
    text += &if report.completed {
        terminal::table(&rows, 2)
    } else {
        "Stopped early, with no results.\n".to_owned()
    };
    for RobotConsole { console, .. } in &report.robots {
        for (number, noun) in [
            (console.skipped_turns, "skipped turn"),
            (console.script_errors, "script error"),
        ] {
            if number > 0 {
                text += &format!("{} had {}.\n", console.name, count(number, noun));
            }
        }
    }
    text
}
