//! Makes Robocode working folders of our own, so that battles leave the user's installation alone.

use super::{Toolchain, catalog, properties};
use crate::storage::cache::{self, Scratch};
use crate::storage::files;
use crate::storage::files::Files;
use anyhow::{Context, Result};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

const CPU_CONSTANT: &str = "robocode.cpu.constant";
const SETTINGS_FILE: &str = "config/robocode.properties";
/// This file lists the robot files that we put in the window's folder. Any others are the user's
/// work.
const COPIED_LIST: &str = ".copied";

pub struct Home {
    path: PathBuf,
    _claim: Option<File>,
    _scratch: Option<Scratch>,
}

impl Home {
    /// Makes an empty home that is removed when dropped.
    pub fn scratch() -> Result<Home> {
        let scratch = Scratch::new()?;
        files::create_folder(&scratch.path().join("robots"))?;
        Ok(Home {
            path: scratch.path().to_owned(),
            _claim: None,
            _scratch: Some(scratch),
        })
    }

    /// Claims a home that lasts, for Robocode's window. Its settings and whatever the user saves
    /// there are kept.
    pub fn for_window(tools: &Toolchain) -> Result<Home> {
        let mut number = 0;
        loop {
            number += 1;
            let path = cache::folder()?
                .join("window")
                .join(format!("{}-{number}", tools.robocode.version));
            files::create_folder(&path.join("robots"))?;
            let Some(claim) = cache::claim(&path)? else {
                anyhow::ensure!(number < 100, "cannot lock a folder in {}", path.display());
                continue;
            };
            for name in ["battles", "compilers", "templates", "theme"] {
                // The opening demonstration would start before the user's own battle.
                let is_new = |file: &str| {
                    file != "intro.battle" && !files::join(&path.join(name), file).exists()
                };
                files::write_tree(
                    &path.join(name),
                    &files::read_tree(&tools.robocode.existing(name), is_new)?,
                )?;
            }
            return Ok(Home {
                path,
                _claim: Some(claim),
                _scratch: None,
            });
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Makes these the home's robots, in place of those from the last call.
    pub fn set_robots(&self, robots: &Files) -> Result<()> {
        let folder = self.path.join("robots");
        let list = self.path.join(COPIED_LIST);
        let mut copied = properties::Properties::new();
        let old_list = fs::read_to_string(&list).unwrap_or_default();
        for (path, digest) in old_list.lines().filter_map(|line| line.rsplit_once(' ')) {
            let file = files::join(&folder, path);
            let has_digest = |bytes: &Vec<u8>| files::digest([bytes]) == digest;
            // A file that differs from what we copied has been edited in Robocode, and stays.
            if !fs::read(&file).is_ok_and(|bytes| has_digest(&bytes)) {
                continue;
            }
            if robots.get(path).is_some_and(has_digest) {
                copied.insert(path.to_owned(), digest.to_owned());
            } else {
                // Robocode's index would go on looking for a robot in the file that is gone.
                let _ = fs::remove_file(folder.join(catalog::DATABASE));
                fs::remove_file(&file)
                    .with_context(|| format!("cannot remove {}", file.display()))?;
            }
        }
        for (path, bytes) in robots {
            let file = files::join(&folder, path);
            if !file.exists() {
                files::write(&file, bytes)?;
                copied.insert(path.clone(), files::digest([bytes]));
            }
        }
        let lines: String = copied
            .iter()
            .map(|(path, digest)| format!("{path} {digest}\n"))
            .collect();
        files::write(&list, lines.as_bytes())
    }

    /// Sets the time a robot may use per turn. Without one, Robocode measures the machine as it
    /// starts.
    pub fn set_turn_time(&self, nanoseconds: Option<u64>) -> Result<()> {
        let mut settings = read_settings(&self.path);
        // With no date of a last check, Robocode does not go online to look for updates.
        settings.remove("robocode.versionchecked");
        settings.remove(CPU_CONSTANT);
        settings.extend(nanoseconds.map(|time| (CPU_CONSTANT.to_owned(), time.to_string())));
        files::write(
            &files::join(&self.path, SETTINGS_FILE),
            properties::format(settings).as_bytes(),
        )
    }

    pub fn turn_time(&self) -> Option<u64> {
        turn_time_in(&self.path)
    }

    pub fn data_folder(&self) -> PathBuf {
        self.path.join("robots").join(".data")
    }

    pub fn clear_data(&self) -> Result<()> {
        let folder = self.data_folder();
        if folder.exists() {
            fs::remove_dir_all(&folder)
                .with_context(|| format!("cannot remove {}", folder.display()))?;
        }
        files::create_folder(&folder)
    }
}

fn read_settings(home: &Path) -> properties::Properties {
    properties::parse_bytes(&fs::read(files::join(home, SETTINGS_FILE)).unwrap_or_default())
}

/// Reads the nanoseconds per turn from the settings of any Robocode folder.
pub fn turn_time_in(home: &Path) -> Option<u64> {
    read_settings(home)
        .get(CPU_CONSTANT)?
        .trim()
        .parse()
        .ok()
        .filter(|&time| time > 0)
}
