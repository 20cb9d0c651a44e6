//! Turns the robots that a command line names into entrants, and builds those that are sources.

use super::{Form, Package, build_jars};
use crate::robocode::arena::{Arena, ArenaOptions};
use crate::robocode::battle::Seat;
use crate::robocode::catalog::{self, Catalog, Listing};
use crate::robocode::entrant::{Entrant, jar_name, look_up, main_listing};
use crate::robocode::{Notifier, Toolchain};
use crate::storage::files::{self, Files};
use anyhow::{Result, ensure};
use indexmap::IndexSet;
use roboscript::export::glue;
use std::path::{Path, PathBuf};

const FILE_KINDS: [&str; 5] = ["rs", "java", "jar", "zip", "team"];

/// A robot or a team, as far as it can be known without Java or Robocode.
enum Named {
    Source(Package),
    Jar(Listing),
    Installed(String),
}

impl Named {
    /// Works out what an argument names. Any scripts are checked, and their errors reported.
    fn parse(argument: &str, form: Form, notifier: &Notifier) -> Result<Named> {
        let path = Path::new(argument);
        if !path.is_file() && argument.contains(',') {
            let members: Vec<PathBuf> = catalog::members_of(argument)
                .into_iter()
                .map(PathBuf::from)
                .collect();
            return Ok(Named::Source(Package::of_team(
                &members, None, form, notifier,
            )?));
        }
        if catalog::is_archive(path) {
            return Ok(Named::Jar(main_listing(path)?));
        }
        if path.is_file() || is_file_name(argument) {
            return Ok(Named::Source(Package::of_file(path, form, notifier)?));
        }
        Ok(Named::Installed(argument.to_owned()))
    }
}

fn is_file_name(argument: &str) -> bool {
    argument.contains(['/', '\\'])
        || FILE_KINDS
            .iter()
            .any(|kind| files::has_extension(argument, kind))
}

/// Makes the named robots ready to fight. Scripts are checked first, so that their errors show even
/// without Java.
pub fn prepare_arena(options: ArenaOptions, names: &[&str], notifier: &Notifier) -> Result<Arena> {
    let form = if options.portable {
        Form::Portable
    } else if options.reloads {
        Form::Reloadable
    } else {
        Form::Native
    };
    let mut distinct: IndexSet<&str> = IndexSet::new();
    let entrant_indices: Vec<usize> = names
        .iter()
        .map(|name| distinct.insert_full(name).0)
        .collect();
    let named: Vec<Named> = distinct
        .iter()
        .map(|name| Named::parse(name, form, notifier))
        .collect::<Result<_>>()?;
    for folder in &options.robot_folders {
        ensure!(
            folder.is_dir(),
            "--robots is {}, which is not a folder",
            folder.display()
        );
    }
    let tools = Toolchain::find(options.robocode_folder.as_deref(), notifier)?;
    tools.robocode.check_runs_on(&tools.java)?;
    let entrants = prepare_entrants(&named, &tools, &options.search_path(&tools))?;
    Ok(Arena {
        options,
        tools,
        entrants,
        entrant_indices,
    })
}

/// Looks installed robots up in `folders`, then builds all the sources together.
fn prepare_entrants(
    named: &[Named],
    tools: &Toolchain,
    folders: &[PathBuf],
) -> Result<Vec<Entrant>> {
    let needs_catalog = named.iter().any(|each| !matches!(each, Named::Source(_)));
    let catalog = Catalog::of_folders(if needs_catalog { folders } else { &[] })?;
    let mut entrants: Vec<Entrant> = Vec::new();
    let mut positions: Vec<usize> = Vec::new();
    let mut packages: Vec<&Package> = Vec::new();
    for (position, each) in named.iter().enumerate() {
        match each {
            Named::Source(package) => {
                positions.push(position);
                packages.push(package);
            }
            Named::Jar(listing) => entrants.push(Entrant::of_listing(listing, &catalog, false)?),
            Named::Installed(name) => {
                let listing = look_up(name, &catalog)?;
                entrants.push(Entrant::of_listing(listing, &catalog, true)?);
            }
        }
    }
    let jars = build_jars(tools, &packages)?;
    for ((position, package), jar) in positions.into_iter().zip(packages).zip(jars) {
        entrants.insert(position, entrant_of_package(package, jar));
    }
    Ok(entrants)
}

fn entrant_of_package(package: &Package, jar: Vec<u8>) -> Entrant {
    let jar_name = jar_name(&jar);
    let scripts = package.members.iter().flat_map(|member| &member.scripts);
    let reload_options = scripts
        .map(|(place, source)| glue::reload_option(&jar_name, place, source))
        .collect();
    Entrant {
        seat: Seat {
            class_name: package.class_name.clone(),
            name: package.name(),
            jar: Some(jar_name.clone()),
            robots: package.roster.len().max(1),
        },
        files: Files::from([(jar_name, jar)]),
        digest: package.digest(),
        class_names: package
            .members
            .iter()
            .map(|member| member.class_name.clone())
            .collect(),
        needs_runtime: package.needs_runtime(),
        is_installed: false,
        reload_options,
    }
}
