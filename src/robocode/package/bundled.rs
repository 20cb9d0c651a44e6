//! Holds the robots that come with RoboScript, and knows which files each one needs.

use crate::robocode::{catalog, properties};
use crate::storage::files::Files;
use roboscript::compiler::imported_paths;

/// Each file under `robots`, by its `/`-separated path there.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/bundled_robots.rs"));

/// A bundled robot or team.
pub struct Bundled {
    pub name: &'static str,
    /// This is `rs` for a robot, and `team` for a team.
    pub extension: &'static str,
    pub text: &'static str,
}

pub fn all() -> impl Iterator<Item = Bundled> {
    let top_level = FILES.iter().filter(|(path, _)| !path.contains('/'));
    top_level.filter_map(|&(path, text)| {
        let (name, extension) = path.rsplit_once('.')?;
        Some(Bundled {
            name,
            extension,
            text,
        })
    })
}

pub fn find(name: &str) -> Option<Bundled> {
    all().find(|robot| robot.name.eq_ignore_ascii_case(name))
}

impl Bundled {
    /// Returns the files that must be beside it: a team's members, and every imported module.
    pub fn dependencies(&self) -> Files {
        let mut pending = match self.extension {
            "team" => catalog::members_of(&properties::parse(self.text)["team.members"]),
            _ => imported_paths(self.text.as_bytes()),
        };
        let mut needed = Files::new();
        while let Some(path) = pending.pop() {
            if let Some((_, text)) = FILES.iter().find(|(known, _)| *known == path)
                && needed.insert(path, text.as_bytes().to_vec()).is_none()
            {
                pending.extend(imported_paths(text.as_bytes()));
            }
        }
        needed
    }
}
