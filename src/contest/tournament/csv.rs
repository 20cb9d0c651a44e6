//! Writes the ranking for a spreadsheet.

use super::standings::Standings;
use crate::contest::statistics::Estimate;
use crate::robocode::labels::printable;
use anyhow::Result;

/// Without this mark, Excel reads the file in the computer's own code page.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

const HEADING: [&str; 12] = [
    "rank",
    "name",
    "author",
    "entry",
    "aps",
    "aps_low",
    "aps_high",
    "pairings_won",
    "survival",
    "survival_low",
    "survival_high",
    "problems",
];

/// An entry that was set aside has a row too, with no rank and no figures.
pub fn render(standings: &Standings) -> Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    writer.write_record(HEADING)?;
    for standing in &standings.ranking {
        let author = standing.author.as_deref().unwrap_or_default();
        let mut row = vec![standing.rank.to_string()];
        row.extend([&standing.name, author, &standing.entry].map(as_text));
        row.extend(figures(standing.aps));
        row.push(standing.pairings_won.to_string());
        row.extend(figures(standing.survival));
        row.push(as_text(&standing.problems.sentences().join(" ")));
        writer.write_record(row)?;
    }
    for entry in &standings.set_aside {
        let mut row = HEADING.map(|_| String::new());
        row[3] = as_text(&entry.entry);
        row[HEADING.len() - 1] = as_text(&format!("It was set aside: {}", entry.error));
        writer.write_record(row)?;
    }
    Ok(writer.into_inner()?)
}

/// Returns the mean and the ends of its interval.
fn figures(estimate: Option<Estimate>) -> [String; 3] {
    let (low, high) = estimate.and_then(|estimate| estimate.interval).unzip();
    let mean = estimate.map(|estimate| estimate.mean);
    [mean, low, high].map(|value| value.map_or(String::new(), |value| format!("{value:.2}")))
}

/// Puts an apostrophe before what a spreadsheet would take for a formula, a number or a date. In
/// many countries a spreadsheet also starts a new cell at each semicolon.
fn as_text(text: &str) -> String {
    let guarded = |part: &str| {
        let start = part.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let is_risky =
            start.starts_with(|c: char| "=+-@＝＋－＠".contains(c) || c.is_ascii_digit());
        format!("{}{part}", if is_risky { "'" } else { "" })
    };
    let parts: Vec<String> = printable(text).split(';').map(guarded).collect();
    parts.join(";")
}

#[cfg(test)]
mod tests {
    use super::as_text;

    #[test]
    fn no_cell_starts_as_a_formula_or_a_number() {
        assert_eq!(as_text("Zoë, \"李\""), "Zoë, \"李\"");
        assert_eq!(as_text("\t=1+1"), "' =1+1");
        assert_eq!(as_text("a;@b;c"), "a;'@b;c");
        assert_eq!(as_text("1-2"), "'1-2");
    }
}
