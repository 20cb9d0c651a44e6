//! Words the report and fills its table, for the terminal and for the page.

use super::standings::{Standing, Standings};
use crate::contest::statistics::show;
use crate::robocode::labels::printable;
use crate::robocode::plural::count;

/// The first columns of `rows` hold text, and the others figures.
pub const TEXT_COLUMNS: usize = 4;

/// An author's name is cut to this many characters, so that one entry cannot stretch the table.
const AUTHOR_CHARACTERS: usize = 30;

pub fn heading(standings: &Standings) -> String {
    let manner = if standings.melee {
        "all together"
    } else {
        "in pairs"
    };
    format!(
        "{} robots, {manner}: {}",
        standings.ranking.len(),
        standings.conditions
    )
}

pub fn author(standing: &Standing) -> String {
    let author = printable(standing.author.as_deref().unwrap_or_default());
    author.chars().take(AUTHOR_CHARACTERS).collect()
}

/// Returns a heading, and a row for each entry.
pub fn rows(standings: &Standings) -> Vec<Vec<String>> {
    let heading = [
        "Rank",
        "Robot",
        "Author",
        "Problems",
        "APS",
        "Pairings won",
        "Survival",
    ];
    let row = |standing: &Standing| {
        vec![
            standing.rank.to_string(),
            standing.name.clone(),
            author(standing),
            standing.problems.mark(),
            show(standing.aps),
            format!(
                "{} of {}",
                standing.pairings_won,
                standings.ranking.len() - 1
            ),
            show(standing.survival),
        ]
    };
    let rows = standings.ranking.iter().map(row);
    [heading.map(String::from).to_vec()]
        .into_iter()
        .chain(rows)
        .collect()
}

/// Returns each entry that has problems, with a sentence for each. Those set aside come last.
pub fn problems(standings: &Standings) -> Vec<(&str, Vec<String>)> {
    let fighting = standings
        .ranking
        .iter()
        .map(|standing| (standing.name.as_str(), standing.problems.sentences()));
    let set_aside = standings.set_aside.iter().map(|entry| {
        (
            entry.entry.as_str(),
            vec![format!("It was set aside: {}", entry.error)],
        )
    });
    fighting
        .chain(set_aside)
        .filter(|(_, sentences)| !sentences.is_empty())
        .collect()
}

/// Returns what a reader must know before trusting the ranking.
pub fn caveats(standings: &Standings) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    if standings.decided_battles < standings.planned_battles {
        lines.push(format!(
            "Only {} of the {} battles have been fought.",
            standings.decided_battles, standings.planned_battles
        ));
    }
    let skipped: u64 = standings
        .ranking
        .iter()
        .map(|standing| standing.problems.skipped_turns)
        .sum();
    if skipped > 0 {
        lines.push(format!(
            "Robots skipped {} in all. A busy computer causes that too, and --turn-time prevents it.",
            count(skipped, "turn")
        ));
    }
    lines
}
