//! Everything that `battle`, `gui` and `bench` need before a first battle, and the options they share.

use super::entrant::{Entrant, Named};
use super::{Form, runtime};
use crate::robocode::home::{BorrowedData, Home};
use crate::robocode::worker::Launcher;
use crate::robocode::{Location, Toolchain, catalog};
use crate::storage::cache;
use crate::storage::files;
use crate::storage::files::Files;
use anyhow::{Result, ensure};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(next_help_heading = "Robocode")]
pub struct ArenaArgs {
    /// Run scripts as exported Java, without the runtime
    #[arg(long)]
    portable: bool,
    #[command(flatten)]
    location: Location,
    /// Look for named robots in this folder before Robocode's own; may be repeated
    #[arg(long, value_name = "DIR")]
    robots: Vec<PathBuf>,
    /// Milliseconds a robot may use per turn [default: Robocode's measurement of this computer]
    #[arg(long, value_name = "MS", env = "ROBOSCRIPT_TURN_TIME", value_parser = parse_turn_time)]
    pub turn_time: Option<u64>,
    /// Pass an option to Java; may be repeated
    #[arg(long, value_name = "OPTION", allow_hyphen_values = true)]
    jvm_option: Vec<String>,
}

/// From milliseconds to nanoseconds.
fn parse_turn_time(text: &str) -> Result<u64, String> {
    let milliseconds = text
        .parse::<f64>()
        .ok()
        .filter(|time| (0.001..=600_000.0).contains(time));
    Ok(
        (milliseconds.ok_or("write a number of milliseconds from 0.001 to 600000")? * 1e6).round()
            as u64,
    )
}

pub struct Arena<'a> {
    args: &'a ArenaArgs,
    form: Form,
    pub tools: Toolchain,
    pub entrants: Vec<Entrant>,
    /// The index in `entrants` for each name given, since a name may be given twice.
    pub places: Vec<usize>,
}

impl<'a> Arena<'a> {
    /// Scripts are checked first, so that their errors show even without Java.
    pub fn prepare(args: &'a ArenaArgs, names: &[&str], reloads: bool) -> Result<Arena<'a>> {
        let mut distinct: Vec<&str> = Vec::new();
        let mut places: Vec<usize> = Vec::new();
        for name in names {
            places.push(
                distinct
                    .iter()
                    .position(|known| known == name)
                    .unwrap_or_else(|| {
                        distinct.push(name);
                        distinct.len() - 1
                    }),
            );
        }
        let form = match (args.portable, reloads) {
            (true, _) => Form::Portable,
            (false, true) => Form::Reloadable,
            (false, false) => Form::Native,
        };
        let named: Vec<Named> = distinct
            .iter()
            .map(|name| Named::parse(name, form))
            .collect::<Result<_>>()?;
        for folder in &args.robots {
            ensure!(
                folder.is_dir(),
                "--robots is {}, which is not a folder",
                folder.display()
            );
        }
        let tools = Toolchain::find(&args.location)?;
        tools.robocode.check_runs_on(&tools.java)?;
        let mut arena = Arena {
            args,
            form,
            tools,
            entrants: Vec::new(),
            places,
        };
        arena.entrants = Entrant::prepare_all(&named, &arena.tools, &arena.robot_folders())?;
        Ok(arena)
    }

    fn robot_folders(&self) -> Vec<PathBuf> {
        self.args
            .robots
            .iter()
            .cloned()
            .chain([self.tools.robocode.existing("robots")])
            .collect()
    }

    /// `always_runtime` is for when the user may pick robots that were not named.
    pub fn launcher(&self, always_runtime: bool) -> Result<Launcher<'_>> {
        let needs_runtime =
            always_runtime || self.entrants.iter().any(|entrant| entrant.needs_runtime);
        let runtime = needs_runtime
            .then(|| runtime::jar(&self.tools))
            .transpose()?;
        let mut launcher = Launcher::new(&self.tools, runtime.as_slice(), self.args.turn_time)?;
        launcher.jvm_options.clone_from(&self.args.jvm_option);
        if self.form == Form::Reloadable {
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

    /// The window selects robots by name, so an installed one gives way to an entrant of the same name.
    pub fn window_home(&self, with_installed: bool) -> Result<Home> {
        for (index, entrant) in self.entrants.iter().enumerate() {
            let clashes = |other: &Entrant| {
                other.seat.name == entrant.seat.name && other.digest != entrant.digest
            };
            ensure!(
                !self.entrants[..index].iter().any(clashes),
                "two different robots are both {}, and Robocode's window cannot tell them apart; change one's @version",
                entrant.seat.name
            );
        }
        let mut robots = Files::new();
        for folder in self.robot_folders().iter().rev().filter(|_| with_installed) {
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
        robots.extend(self.entrant_files());
        let home = Home::for_window(&self.tools)?;
        home.set_robots(&robots)?;
        Ok(home)
    }

    /// Gives the entrants the data files that they saved before.
    pub fn borrow_data(&self, home: &Home, store: Option<&Path>) -> Result<BorrowedData> {
        let class_names = self
            .entrants
            .iter()
            .flat_map(|entrant| &entrant.class_names);
        let folders: Vec<String> = class_names
            .map(|name| format!("{}.data/", name.replace('.', "/")))
            .collect();
        home.borrow_data(&data_store(store)?, |path| {
            folders.iter().any(|folder| path.starts_with(folder))
        })
    }
}

/// Where robots' data files are kept between battles.
pub fn data_store(chosen: Option<&Path>) -> Result<PathBuf> {
    chosen.map_or_else(
        || Ok(cache::folder()?.join("robot-data")),
        |folder| Ok(folder.to_owned()),
    )
}
