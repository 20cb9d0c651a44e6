//! Tells apart robots that have the same name, by their folders or their authors.

use super::battle::{Battle, Seat};
use super::entrant::Entrant;
use super::properties;
use crate::storage::files::Files;
use crate::storage::jar;
use anyhow::Result;
use indexmap::IndexMap;
use std::collections::HashSet;
use std::path::PathBuf;

/// Where an entrant came from.
#[derive(Clone, Debug)]
pub struct Origin {
    /// Its script, source, team file or jar, or else the robots folder that holds it.
    pub path: PathBuf,
    pub author: Option<String>,
}

pub fn labelled(name: &str, label: Option<&str>) -> String {
    label.map_or(name.to_owned(), |label| format!("{name} ({label})"))
}

/// Labels the entrants that share their name with a different robot.
pub(super) fn label_namesakes(entrants: &mut [Entrant]) {
    for group in groups(entrants.iter().map(|entrant| &entrant.seat.name)) {
        let digest = &entrants[group[0]].digest;
        if group.iter().any(|&index| entrants[index].digest != *digest) {
            let origins: Vec<&Origin> =
                group.iter().map(|&index| &entrants[index].origin).collect();
            for (&index, label) in group.iter().zip(distinct_labels(&origins)) {
                entrants[index].seat.label = Some(label);
            }
        }
    }
}

/// Returns the seats of one battle, with labels only on the namesakes that meet in it.
pub(super) fn seats(line_up: &[&Entrant]) -> Vec<Seat> {
    let seat = |entrant: &&Entrant| {
        let is_namesake = |other: &&Entrant| {
            other.seat.name == entrant.seat.name && other.digest != entrant.digest
        };
        let label = entrant.seat.label.clone();
        Seat {
            label: label.filter(|_| line_up.iter().any(is_namesake)),
            ..entrant.seat.clone()
        }
    };
    line_up.iter().map(seat).collect()
}

/// Labels each name that occurs more than once.
pub fn distinct_names(named: &[(&str, &Origin)]) -> Vec<String> {
    let mut names: Vec<String> = named.iter().map(|(name, _)| printable(name)).collect();
    for group in groups(named.iter().map(|(name, _)| name)) {
        let origins: Vec<&Origin> = group.iter().map(|&index| named[index].1).collect();
        for (&index, label) in group.iter().zip(distinct_labels(&origins)) {
            names[index] = labelled(&names[index], Some(&label));
        }
    }
    names
}

/// Returns the positions of each name that occurs more than once.
fn groups(names: impl Iterator<Item = impl ToString>) -> Vec<Vec<usize>> {
    let mut positions: IndexMap<String, Vec<usize>> = IndexMap::new();
    for (index, name) in names.enumerate() {
        positions.entry(name.to_string()).or_default().push(index);
    }
    positions
        .into_values()
        .filter(|group| group.len() > 1)
        .collect()
}

/// Uses the nearest level of folders at which all differ, or else the authors, or else the paths.
fn distinct_labels(origins: &[&Origin]) -> Vec<String> {
    let paths: Vec<Vec<String>> = origins.iter().map(|origin| components(origin)).collect();
    let depth = paths.iter().map(Vec::len).min().unwrap_or(0);
    let shared = (0..depth)
        .take_while(|&level| paths.iter().all(|path| path[level] == paths[0][level]))
        .count();

    let folders = (1..depth).map(|level| {
        paths
            .iter()
            .map(|path| Some(path[path.len() - 1 - level].clone()))
            .collect()
    });
    let authors: Option<Vec<String>> = origins.iter().map(|origin| origin.author.clone()).collect();
    let rests = paths
        .iter()
        .map(|path| Some(path[shared..].join("/")))
        .collect();
    let is_distinct =
        |labels: &Vec<String>| labels.iter().collect::<HashSet<&String>>().len() == labels.len();
    let candidates = folders.chain([authors, rests]).flatten();
    candidates
        .map(|labels| labels.iter().map(|label| printable(label)).collect())
        .find(is_distinct)
        .unwrap_or_else(|| {
            (1..=origins.len())
                .map(|number| number.to_string())
                .collect()
        })
}

fn components(origin: &Origin) -> Vec<String> {
    let path = origin
        .path
        .canonicalize()
        .unwrap_or_else(|_| origin.path.clone());
    path.iter()
        .map(|part| part.to_string_lossy().into_owned())
        .collect()
}

/// Replaces control characters, which could command a terminal or break a table.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// Puts each seat's label on its robots, in place of the number that Robocode gives namesakes.
pub(super) fn robot_names(battle: &Battle, mut names: Vec<String>) -> Vec<String> {
    for (name, owner) in names.iter_mut().zip(battle.owners()) {
        let seat = &battle.seats[owner];
        let copies = battle
            .seats
            .iter()
            .filter(|other| other.jar == seat.jar && other.name == seat.name);
        if let Some(label) = &seat.label {
            // The numbers still tell apart a team's robots, and the copies of one robot.
            let is_alone = seat.robots == 1 && copies.count() == 1;
            *name = labelled(if is_alone { &seat.name } else { name }, Some(label));
        }
    }
    names
}

/// Returns an entrant's files with its label added to its version, because Robocode's window
/// selects robots by name and version alone.
pub(super) fn files_for_window(entrant: &Entrant) -> Result<Files> {
    let mut files = entrant.files.clone();
    let (Some(label), Some(jar_name)) = (&entrant.seat.label, &entrant.seat.jar) else {
        return Ok(files);
    };
    let mut content = jar::unpack(std::io::Cursor::new(&files[jar_name]), |_| true)?;
    let stem = entrant.seat.class_name.replace('.', "/");
    for (extension, key) in [("properties", "robot.version"), ("team", "team.version")] {
        if let Some(description) = content.get_mut(&format!("{stem}.{extension}")) {
            let mut settings = properties::parse_bytes(description);
            let version = settings.entry(key.to_owned()).or_default();
            *version = format!("{version}-{}", version_suffix(label, &entrant.digest));
            *description = properties::format(settings).into_bytes();
        }
    }
    files.insert(jar_name.clone(), jar::pack(&content)?);
    Ok(files)
}

/// A version holds only plain characters. If some are dropped, the digest keeps it distinct.
fn version_suffix(label: &str, digest: &str) -> String {
    let plain: String = label.chars().filter(char::is_ascii_alphanumeric).collect();
    if plain == label {
        plain
    } else {
        format!("{plain}.{}", &digest[..6])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(origins: &[(&str, Option<&str>)]) -> Vec<String> {
        let origins: Vec<Origin> = origins
            .iter()
            .map(|(path, author)| Origin {
                path: path.into(),
                author: author.map(String::from),
            })
            .collect();
        distinct_labels(&origins.iter().collect::<Vec<_>>())
    }

    #[test]
    fn folders_come_before_authors_and_authors_before_paths() {
        assert_eq!(
            labels(&[("c/ann/src/H.rs", Some("A")), ("c/bo/src/H.rs", Some("B"))]),
            ["ann", "bo"]
        );
        assert_eq!(
            labels(&[("c/1.jar", Some("A\n")), ("c/2.jar", Some("B"))]),
            ["A ", "B"]
        );
        assert_eq!(
            labels(&[
                ("c/1.jar", Some("A")),
                ("c/2.jar", None),
                ("c/x/1.jar", None)
            ]),
            ["1.jar", "2.jar", "x/1.jar"]
        );
        assert_eq!(labels(&[("c/H.rs", None), ("c/H.rs", None)]), ["1", "2"]);
    }
}
