//! Reads RoboRunner's `.rrc` challenge files.
//!
//! Three lines give a title, a scoring style and the rounds. Two numbers may follow for the field.
//! Each other line is a battle's opponents, divided by commas, and `Name {` ... `}` groups battles.

use crate::robocode::battle::Field;
use crate::robocode::{Notifier, catalog};
use crate::storage::files;
use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Serialize;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Scoring {
    PercentScore,
    SurvivalFirsts,
    SurvivalScore,
    BulletDamage,
    MovementChallenge,
}

const SCORING_NAMES: [(&str, Scoring); 6] = [
    ("PERCENT_SCORE", Scoring::PercentScore),
    ("SURVIVAL_FIRSTS", Scoring::SurvivalFirsts),
    ("SURVIVAL_SCORE", Scoring::SurvivalScore),
    ("BULLET_DAMAGE", Scoring::BulletDamage),
    ("MOVEMENT_CHALLENGE", Scoring::MovementChallenge),
    ("ENERGY_CONSERVED", Scoring::MovementChallenge),
];

/// The opponents of one battle.
#[derive(Debug, PartialEq)]
pub struct LineUp {
    pub opponents: Vec<String>,
    /// This is empty outside any group.
    pub group: String,
}

#[derive(Debug, PartialEq)]
pub struct Challenge {
    pub title: String,
    pub scoring: Scoring,
    pub rounds: u32,
    pub field: Field,
    pub line_ups: Vec<LineUp>,
    /// The numbers of the lines with a `#` after some text, which their author may not have meant
    /// as comments.
    ignored_lines: Vec<usize>,
}

impl Challenge {
    /// An opponent that is a file beside the challenge is given by its path.
    pub fn read(path: &Path, notifier: &Notifier) -> Result<Challenge> {
        if let Some(warning) = files::encoding_warning(path) {
            notifier.warn(&warning);
        }
        let mut challenge = Challenge::parse(&files::read_text(path)?)
            .with_context(|| path.display().to_string())?;
        for number in &challenge.ignored_lines {
            let place = format!("{}:{number}", path.display());
            notifier.warn(&format!(
                "{place}: a `#` anywhere makes the whole line a comment, as in RoboRunner"
            ));
        }
        for opponent in challenge
            .line_ups
            .iter_mut()
            .flat_map(|line_up| &mut line_up.opponents)
        {
            let beside = path.with_file_name("").join(&*opponent);
            if beside.is_file() {
                *opponent = beside.to_string_lossy().into_owned();
            }
        }
        Ok(challenge)
    }

    fn parse(text: &str) -> Result<Challenge> {
        let lines = numbered_lines(text);
        let strip_comment =
            |line: &str| line.split('#').next().unwrap_or_default().trim().to_owned();

        // The title may be anything, so the header is found by the style that has the rounds after
        // it.
        let uncommented: Vec<(String, usize)> = lines
            .iter()
            .map(|(line, number)| (strip_comment(line), *number))
            .filter(|(line, _)| !line.is_empty())
            .collect();
        let header = uncommented
            .windows(2)
            .take(2)
            .position(|pair| rounds_in(&pair[1].0).is_some());
        let Some(header) = header else {
            bail!(
                "a challenge starts with three lines: a title, a scoring style such as PERCENT_SCORE, and the rounds"
            );
        };
        let ((style, style_line), (rounds, rounds_line)) =
            (&uncommented[header], &uncommented[header + 1]);
        let spelled = style.to_uppercase().replace([' ', '-'], "_");
        let scoring = SCORING_NAMES
            .iter()
            .find(|(name, _)| spelled.contains(name))
            .with_context(|| {
                let names = SCORING_NAMES.map(|(name, _)| name).join(", ");
                format!("line {style_line}: `{style}` is not a scoring style; use one of {names}")
            })?;
        let rounds = rounds_in(rounds).filter(|rounds| (1..=1_000_000).contains(rounds));
        let title = lines.iter().take_while(|(_, number)| number < style_line);
        let mut challenge = Challenge {
            title: title
                .min_by_key(|(line, _)| line.starts_with('#'))
                .map(|(line, _)| line.clone())
                .unwrap_or_default(),
            scoring: scoring.1,
            rounds: rounds.with_context(|| {
                format!("line {rounds_line}: the rounds must be from 1 to 1000000")
            })?,
            field: Field::STANDARD,
            line_ups: Vec::new(),
            ignored_lines: Vec::new(),
        };
        let body: Vec<&(String, usize)> = lines
            .iter()
            .filter(|(_, number)| number > rounds_line)
            .collect();
        challenge.read_body(&body)?;
        ensure!(
            !challenge.line_ups.is_empty(),
            "the challenge names no opponents on a line without a `#`"
        );
        Ok(challenge)
    }

    fn read_body(&mut self, lines: &[&(String, usize)]) -> Result<()> {
        let mut sides_read = 0;
        let mut group = String::new();
        for (line, number) in lines {
            let mistake = |what: String| anyhow!("line {number}: {what}");
            if line.contains('#') {
                // Reading what comes before the `#` would give other opponents than RoboRunner
                // fights.
                if !line.starts_with('#') {
                    self.ignored_lines.push(*number);
                }
            } else if let Ok(side) = line.parse::<u32>() {
                self.field = match sides_read {
                    0 => Field::new(side, self.field.height).map_err(mistake)?,
                    1 => Field::new(self.field.width, side).map_err(mistake)?,
                    _ => {
                        return Err(mistake(format!(
                            "`{line}` follows the field's width and height"
                        )));
                    }
                };
                sides_read += 1;
            } else if let Some(name) = line.strip_suffix('{') {
                group = if name.trim().is_empty() {
                    format!("line {number}")
                } else {
                    name.trim().to_owned()
                };
            } else if line == "}" {
                group.clear();
            } else if line.contains(['{', '}']) {
                return Err(mistake(
                    "write `Name {` and `}` on lines of their own".to_owned(),
                ));
            } else {
                let opponents = catalog::members_of(line);
                if opponents.len() > 1 && self.scoring == Scoring::MovementChallenge {
                    return Err(mistake(
                        "a movement challenge has one opponent in each battle".to_owned(),
                    ));
                }
                if !opponents.is_empty() {
                    self.line_ups.push(LineUp {
                        opponents,
                        group: group.clone(),
                    });
                }
            }
        }
        Ok(())
    }
}

/// Returns the lines that are not blank, with their numbers and with single spaces between words.
fn numbered_lines(text: &str) -> Vec<(String, usize)> {
    let is_space = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}' | '\x1A');
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    let mut lines: Vec<(String, usize)> = Vec::new();
    for (line, number) in text.split(['\n', '\r']).zip(1..) {
        let words: Vec<&str> = line
            .split(is_space)
            .filter(|word| !word.is_empty())
            .collect();
        if !words.is_empty() {
            lines.push((words.join(" "), number));
        }
    }
    lines
}

fn rounds_in(line: &str) -> Option<u32> {
    line.to_lowercase()
        .replace("rounds", "")
        .replace("round", "")
        .trim()
        .parse()
        .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "Test bed #2\nAVERAGE_BULLET_DAMAGE\n35 rounds\n1000\n900\n\n# Easy first\nEasy {\n\
        \x20 a.One 1.0\n  b.Two 0.2 ,\tc.Three\u{a0}3\n}\nd.Four 1.0 # too slow\nsample.Walls";

    #[test]
    fn reads_every_part_with_any_line_ending() {
        let line_up = |group: &str, opponents: &[&str]| LineUp {
            opponents: opponents.iter().map(|&name| name.to_owned()).collect(),
            group: group.to_owned(),
        };
        let expected = Challenge {
            title: "Test bed #2".to_owned(),
            scoring: Scoring::BulletDamage,
            rounds: 35,
            field: Field {
                width: 1000,
                height: 900,
            },
            line_ups: vec![
                line_up("Easy", &["a.One 1.0"]),
                line_up("Easy", &["b.Two 0.2", "c.Three 3"]),
                line_up("", &["sample.Walls"]),
            ],
            ignored_lines: vec![13],
        };
        for ending in ["\n", "\r\n", "\r", " \r\r\n"] {
            assert_eq!(
                Challenge::parse(&format!("{ending}{}", TEXT.replace('\n', ending))).unwrap(),
                expected
            );
        }
    }

    #[test]
    fn mistakes_name_their_line() {
        for (text, message) in [
            (
                "T\nPOINTS\n35\na.B",
                "line 2: `POINTS` is not a scoring style",
            ),
            ("T\nPERCENT_SCORE\n0\na.B", "line 3: the rounds"),
            (
                "T\nPERCENT_SCORE\n35\n80\na.B",
                "line 4: each side of the field",
            ),
            (
                "T\nMOVEMENT_CHALLENGE\n35\n\na.B, c.D",
                "line 5: a movement challenge",
            ),
            ("T\nPERCENT_SCORE\n35\n", "names no opponents"),
            ("a.B 1\nc.D 2\n", "starts with three lines"),
        ] {
            let error = Challenge::parse(text).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
        }
    }
}
