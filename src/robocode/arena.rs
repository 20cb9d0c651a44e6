//! Holds the entrants of a command, and makes the homes and launchers they fight
//! with.

use super::entrant::Entrant;
use super::home::Home;
use super::launcher::Launcher;
use super::robot_data::RobotData;
use super::{Toolchain, catalog, labels, runtime};
use crate::storage::files::{self, Files};
use anyhow::Result;
use indexmap::IndexSet;
use std::path::{Path, PathBuf};

/// What the user chose about where robots come from and how they run.
pub struct ArenaOptions {
    /// Scripts run as exported Java, without the runtime.
    pub portable: bool,
    /// A script that is saved during a battle takes effect at the next round.
    pub reloads: bool,
    pub robocode_folder: Option<PathBuf>,
    /// These folders are searched for named robots before Robocode's own.
    pub robot_folders: Vec<PathBuf>,
    /// The nanoseconds that a robot has per turn. Without it, Robocode's calibration applies.
    pub turn_time: Option<u64>,
    pub jvm_options: Vec<String>,
}

impl ArenaOptions {
    /// Lists the folders in which a robot's name is looked up, in order.
    pub fn search_path(&self, tools: &Toolchain) -> Vec<PathBuf> {
        let mut folders = self.robot_folders.clone();
        folders.push(tools.robocode.existing("robots"));
        folders
    }
}

/// Everything that is needed before a first battle. `package::prepare_arena` makes one.
pub struct Arena {
    pub options: ArenaOptions,
    pub tools: Toolchain,
    /// Each entrant is here once, however often it was named.
    pub entrants: Vec<Entrant>,
    /// The index in `entrants` for each name given.
    pub(super) entrant_indices: Vec<usize>,
}

impl Arena {
    /// Returns the entrant for each name that was given, in the same order.
    pub fn entrants_as_named(&self) -> impl Iterator<Item = &Entrant> {
        self.entrant_indices
            .iter()
            .map(|&index| &self.entrants[index])
    }

    /// Makes a launcher, with the runtime if an entrant needs it. `always_runtime` adds the runtime
    /// regardless, for when the user may pick robots that were not named.
    pub fn launcher(&self, always_runtime: bool) -> Result<Launcher<'_>> {
        let needs_runtime =
            always_runtime || self.entrants.iter().any(|entrant| entrant.needs_runtime);
        let runtime = needs_runtime
            .then(|| runtime::jar(&self.tools))
            .transpose()?;
        let mut launcher = Launcher::new(&self.tools, runtime.as_slice(), self.options.turn_time)?;
        launcher.jvm_options.clone_from(&self.options.jvm_options);
        if self.options.reloads {
            launcher.jvm_options.extend(
                self.entrants
                    .iter()
                    .flat_map(|entrant| entrant.reload_options.clone()),
            );
        }
        let own = self.entrants.iter().filter(|entrant| !entrant.is_installed);
        launcher.show_painting_of(own.flat_map(|entrant| &entrant.class_names));
        Ok(launcher)
    }

    /// Warns of robots that differ but meet under one class name. Robocode gives them one data
    /// folder, in which each overwrites the other's files.
    pub fn warn_of_shared_data<'a>(&self, line_ups: impl IntoIterator<Item = &'a [&'a Entrant]>) {
        let mut warnings: IndexSet<String> = IndexSet::new();
        for line_up in line_ups {
            let users: Vec<&&Entrant> =
                line_up.iter().filter(|entrant| entrant.uses_data).collect();
            for (index, first) in users.iter().enumerate() {
                let rivals = users[index + 1..].iter().filter(|second| {
                    second.digest != first.digest
                        && second
                            .class_names
                            .iter()
                            .any(|name| first.class_names.contains(name))
                });
                warnings.extend(rivals.map(|second| {
                    let mut names = [first, second].map(|entrant| entrant.seat.labelled_name());
                    names.sort();
                    format!(
                        "{} share one data folder in Robocode, so each may read the other's \
                         files; give one another package or name",
                        names.join(" and ")
                    )
                }));
            }
        }
        warnings
            .iter()
            .for_each(|warning| self.tools.notifier.warn(warning));
    }

    fn entrant_files(&self) -> Files {
        self.entrants
            .iter()
            .flat_map(|entrant| entrant.files.clone())
            .collect()
    }

    pub fn scratch_home(&self) -> Result<Home> {
        let home = Home::scratch()?;
        home.set_robots(&self.entrant_files())?;
        Ok(home)
    }

    /// Prepares the window's home. The window selects robots by name, so an installed one gives way
    /// to an entrant of the same name.
    pub fn window_home(&self, with_installed: bool) -> Result<Home> {
        let mut robots = if with_installed {
            self.installed_files()?
        } else {
            Files::new()
        };
        for entrant in &self.entrants {
            robots.extend(labels::files_for_window(entrant)?);
        }
        let home = Home::for_window(&self.tools)?;
        home.set_robots(&robots)?;
        Ok(home)
    }

    /// Reads the installed robots, except the jars of those that have the name of an entrant.
    fn installed_files(&self) -> Result<Files> {
        let mut robots = Files::new();
        for folder in self.options.search_path(&self.tools).iter().rev() {
            let is_replaced = |jar: &str| {
                let listings = catalog::list_jar(&files::join(folder, jar)).unwrap_or_default();
                listings.iter().any(|listing| {
                    self.entrants
                        .iter()
                        .any(|entrant| entrant.seat.name == listing.name())
                })
            };
            let is_wanted = |path: &str| {
                path != catalog::DATABASE && !(catalog::is_archive(path) && is_replaced(path))
            };
            robots.extend(files::read_tree(folder, is_wanted)?);
        }
        Ok(robots)
    }

    /// Gives the entrants the data files that they saved before.
    pub fn load_data(&self, home: &Home, store: Option<&Path>) -> Result<RobotData> {
        let class_names = self
            .entrants
            .iter()
            .flat_map(|entrant| &entrant.class_names);
        let folders: Vec<String> = class_names
            .map(|name| format!("{}.data/", name.replace('.', "/")))
            .collect();
        RobotData::load(home, store, |path| {
            folders.iter().any(|folder| path.starts_with(folder))
        })
    }
}
