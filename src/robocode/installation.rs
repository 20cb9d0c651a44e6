//! Finds a Robocode and describes where its parts are.

use super::{Java, maven};
use crate::storage::files;
use anyhow::{Context, Result, bail};
use std::env;
use std::path::{Path, PathBuf};

pub const HOW_TO_INSTALL_ROBOCODE: &str = "Install Robocode from https://robocode.sourceforge.io, then pass \
    --robocode DIR or set ROBOCODE_HOME.\nOn Debian and Ubuntu with Java 23 or earlier, `sudo apt install robocode` is enough.";
pub const DEBIAN_SHARED_FOLDER: &str = "/usr/share/games/robocode";
const DEBIAN_JARS: &str = "/usr/share/java";
const API_JAR: &str = "robocode.jar";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Robocode's installer puts `libs`, `robots` and a launcher in one folder.
    Upstream,
    /// Debian's package has system jars, and a folder of robots per user.
    Debian,
    /// The copy in the cache has upstream's folders, but no launcher.
    Maven,
}

pub struct Robocode {
    pub layout: Layout,
    pub version: String,
    /// This folder holds the user's `robots` and `config`. Debian's launcher makes it on first use.
    pub home: PathBuf,
    /// The engine's class path, starting with the robot API. RoboScript's runtime is not among
    /// them.
    pub jars: Vec<PathBuf>,
}

impl Robocode {
    /// Finds the Robocode that the user named, or else the first in the usual places that runs on
    /// `java`.
    pub fn find(chosen_folder: Option<&Path>, java: Option<&Java>) -> Result<Option<Robocode>> {
        let named = match chosen_folder {
            Some(folder) => Some((folder.to_owned(), "--robocode")),
            None => env::var_os("ROBOCODE_HOME")
                .filter(|v| !v.is_empty())
                .map(|v| (v.into(), "ROBOCODE_HOME")),
        };
        if let Some((folder, source)) = named {
            return Robocode::at(&folder).map(Some).with_context(|| {
                format!(
                    "{source} is {}, but Robocode is not there (no libs/{API_JAR})",
                    folder.display()
                )
            });
        }
        Ok(Robocode::installed()
            .into_iter()
            .find(|found| java.is_none_or(|java| found.check_runs_on(java).is_ok())))
    }

    /// Explains why `find` found nothing.
    pub fn why_none(java: Option<&Java>) -> String {
        let mismatch = Robocode::installed()
            .iter()
            .find_map(|found| found.check_runs_on(java?).err());
        mismatch.map_or("Robocode was not found".to_owned(), |mismatch| {
            mismatch.to_string()
        })
    }

    /// Lists every Robocode in the usual places, the preferred one first.
    fn installed() -> Vec<Robocode> {
        let mut folders: Vec<PathBuf> = Vec::new();
        if let Some(home) = dirs::home_dir() {
            folders.extend([home.join("robocode"), home.join("Robocode")]);
        }
        let system: &[&str] = match env::consts::OS {
            "windows" => &["C:\\robocode"],
            "macos" => &[
                "/Applications/robocode",
                "/opt/homebrew/opt/robocode/libexec",
                "/usr/local/opt/robocode/libexec",
            ],
            _ => &["/opt/robocode", "/usr/local/robocode", DEBIAN_SHARED_FOLDER],
        };
        folders.extend(system.iter().map(PathBuf::from));
        folders.extend(maven::home());
        folders
            .iter()
            .filter_map(|folder| Robocode::at(folder))
            .collect()
    }

    pub fn at(folder: &Path) -> Option<Robocode> {
        let home = std::path::absolute(folder).ok()?;
        let libs = home.join("libs");
        if !libs.join(API_JAR).is_file() {
            return Robocode::debian()
                .filter(|debian| home == debian.home || home == Path::new(DEBIAN_SHARED_FOLDER));
        }
        let layout = if maven::home().is_ok_and(|maven| maven == home) {
            Layout::Maven
        } else {
            Layout::Upstream
        };
        let jars = jars_in(&libs, |name| !name.starts_with("roboscript"));
        Some(Robocode {
            layout,
            version: version_of(&jars)?,
            home,
            jars,
        })
    }

    fn debian() -> Option<Robocode> {
        let is_needed = |name: &str| {
            name.starts_with("robocode.")
                || matches!(name, "picocontainer.jar" | "codesize.jar" | "bcel.jar")
        };
        let jars = jars_in(Path::new(DEBIAN_JARS), is_needed);
        let version = version_of(&jars)?;
        let home = dirs::home_dir()?
            .join(".local/share/robocode")
            .join(&version);
        Some(Robocode {
            layout: Layout::Debian,
            version,
            home,
            jars,
        })
    }

    pub fn api_jar(&self) -> &PathBuf {
        &self.jars[0]
    }

    /// Returns the folder that the user drops robots into.
    pub fn robots_folder(&self) -> PathBuf {
        self.home.join("robots")
    }

    /// Finds a folder such as `robots`. On Debian that is the shared one until the user has a copy.
    pub fn existing(&self, name: &str) -> PathBuf {
        let own = self.home.join(name);
        if self.layout == Layout::Debian && !own.exists() {
            Path::new(DEBIAN_SHARED_FOLDER).join(name)
        } else {
            own
        }
    }

    pub fn is_older_than(&self, version: &[u32]) -> bool {
        let numbers = self
            .version
            .split('.')
            .map_while(|part| part.parse::<u32>().ok());
        numbers.lt(version.iter().copied())
    }

    /// Java 24 removed the security manager, which Robocode relied on until 1.10.
    pub fn check_runs_on(&self, java: &Java) -> Result<()> {
        if java.major >= 24 && self.is_older_than(&[1, 10]) {
            bail!(
                "Robocode {} cannot run on Java {}; set JAVA_HOME to Java 23 or earlier, or use Robocode 1.10 or later",
                self.version,
                java.major
            );
        }
        Ok(())
    }
}

fn jars_in(folder: &Path, wanted: impl Fn(&str) -> bool) -> Vec<PathBuf> {
    let mut jars = files::entries(folder);
    jars.retain(|path| files::has_extension(path, "jar") && file_name(path).is_some_and(&wanted));
    jars.sort_by_key(|path| !path.ends_with(API_JAR));
    jars
}

fn file_name(path: &Path) -> Option<&str> {
    path.file_name()?.to_str()
}

fn version_of(jars: &[PathBuf]) -> Option<String> {
    let version = |jar| {
        file_name(jar)?
            .strip_prefix("robocode.core")?
            .strip_suffix(".jar")
    };
    let found = jars.iter().find_map(|jar| version(jar))?;
    Some(found.strip_prefix('-').unwrap_or("unknown").to_owned())
}
