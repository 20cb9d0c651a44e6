//! Lists the robots and teams in a jar or a robots folder without starting Robocode.

use super::properties;
use crate::storage::files::Files;
use crate::storage::{files, jar};
use anyhow::Result;
use std::path::{Path, PathBuf};

/// Robocode's own index of a robots folder.
pub const DATABASE: &str = "robot.database";

/// Stands in for the properties file of a loose class that has none.
const BARE_CLASS: &[u8] = b"robot.classname";

#[derive(Clone, Debug)]
pub struct Listing {
    /// A name such as `sample.Walls`. A team's is made from its file's path in the same way.
    pub class_name: String,
    pub version: Option<String>,
    /// What its author says of it. A loose class with no properties file has none, and may not be a
    /// robot at all.
    pub description: Option<String>,
    /// A team's members, as its file names them. A robot has none.
    pub members: Vec<String>,
    /// Its jar, or the robots folder that holds its loose files.
    pub place: PathBuf,
}

impl Listing {
    pub fn is_in_jar(&self) -> bool {
        self.place.is_file()
    }

    pub fn name(&self) -> String {
        match &self.version {
            Some(version) => format!("{} {version}", self.class_name),
            None => self.class_name.clone(),
        }
    }

    /// Accepts `pkg.Name`, `pkg.Name 1.2` and either with the `*` that marks loose robots.
    pub fn is_called(&self, name: &str) -> bool {
        let name = name.trim().trim_end_matches('*');
        match name.split_once(char::is_whitespace) {
            Some((class_name, version)) => {
                class_name.trim_end_matches('*') == self.class_name
                    && Some(version.trim()) == self.version.as_deref()
            }
            None => name == self.class_name,
        }
    }

    /// Orders `1.10` after `1.9`.
    fn version_order(&self) -> Vec<(u64, &str)> {
        let parts = self.version.iter().flat_map(|version| version.split('.'));
        let leading_number = |part: &str| {
            part.split(|c: char| !c.is_ascii_digit())
                .next()?
                .parse()
                .ok()
        };
        parts
            .map(|part| (leading_number(part).unwrap_or(0), part))
            .collect()
    }
}

pub struct Catalog {
    pub folders: Vec<PathBuf>,
    listings: Vec<Listing>,
}

impl Catalog {
    /// A damaged jar is left out, as Robocode leaves it out.
    pub fn of_folders(folders: &[PathBuf]) -> Result<Catalog> {
        let mut listings: Vec<Listing> = Vec::new();
        // Of equal candidates `find` takes the last.
        for folder in folders.iter().rev() {
            let mut loose = files::read_tree(folder, is_description)?;
            // A loose robot needs no properties file. Only Robocode can tell which classes are
            // robots.
            for path in files::list_tree(folder) {
                if let Some(stem) = path
                    .strip_suffix(".class")
                    .filter(|stem| !stem.contains(['$', '.']))
                {
                    loose
                        .entry(format!("{stem}.properties"))
                        .or_insert_with(|| BARE_CLASS.to_vec());
                }
            }
            listings.extend(list(&loose, folder));
            for jar in files::entries(folder)
                .iter()
                .filter(|path| is_archive(path))
            {
                listings.extend(
                    list_jar(jar)
                        .inspect_err(|error| log::warn!("{error:#}"))
                        .unwrap_or_default(),
                );
            }
        }
        Ok(Catalog {
            folders: folders.to_vec(),
            listings,
        })
    }

    pub fn listings(&self) -> impl Iterator<Item = &Listing> {
        self.listings.iter()
    }

    /// Finds a robot or a team. If the name has no version, the newest is chosen.
    pub fn find(&self, name: &str) -> Option<&Listing> {
        self.listings
            .iter()
            .filter(|listing| listing.is_called(name))
            .max_by_key(|listing| listing.version_order())
    }

    /// Returns the three names that are most like a misspelt one.
    pub fn nearest(&self, name: &str) -> Vec<String> {
        let wanted = name.to_lowercase();
        let similarity = |listing: &Listing| {
            let short = listing.class_name.rsplit('.').next().unwrap_or_default();
            let forms = [&listing.name(), &listing.class_name, short].map(str::to_lowercase);
            forms
                .iter()
                .map(|form| strsim::normalized_damerau_levenshtein(&wanted, form))
                .fold(0.0, f64::max)
        };
        let mut ranked: Vec<(f64, String)> = self
            .listings
            .iter()
            .map(|each| (similarity(each), each.name()))
            .collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0).then_with(|| a.1.cmp(&b.1)));
        ranked.dedup();
        ranked.into_iter().take(3).map(|(_, name)| name).collect()
    }
}

pub fn is_archive(path: impl AsRef<Path>) -> bool {
    files::has_extension(&path, "jar") || files::has_extension(&path, "zip")
}

pub fn list_jar(jar: &Path) -> Result<Vec<Listing>> {
    Ok(list(&jar::read(jar, is_description)?, jar))
}

pub fn is_data(path: &str) -> bool {
    path.contains(".data/")
}

fn is_description(path: &str) -> bool {
    (path.ends_with(".properties") || path.ends_with(".team")) && !is_data(path)
}

fn list(descriptions: &Files, place: &Path) -> Vec<Listing> {
    let describe = |(path, bytes): (&String, &Vec<u8>)| {
        let (stem, extension) = path.rsplit_once('.')?;
        let found = properties::parse_bytes(bytes);
        let (version, members) = if extension == "team" {
            (
                found.get("team.version"),
                members_of(found.get("team.members")?),
            )
        } else if found.contains_key("robot.classname") {
            (found.get("robot.version"), Vec::new())
        } else {
            return None;
        };
        let version = version
            .map(|version| version.trim().to_owned())
            .filter(|version| !version.is_empty());
        let description = ["robot.description", "team.description"]
            .iter()
            .find_map(|key| found.get(*key).cloned());
        Some(Listing {
            class_name: stem.replace('/', "."),
            version,
            description: (bytes != BARE_CLASS).then(|| description.unwrap_or_default()),
            members,
            place: place.to_owned(),
        })
    };
    descriptions.iter().filter_map(describe).collect()
}

pub fn members_of(list: &str) -> Vec<String> {
    list.split(',')
        .map(str::trim)
        .filter(|member| !member.is_empty())
        .map(String::from)
        .collect()
}
