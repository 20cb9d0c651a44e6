//! Turns the robots that a command line names into entrants, and builds those that are sources.

use super::{Form, Package, build_jars};
use crate::robocode::arena::{Arena, ArenaOptions};
use crate::robocode::battle::Seat;
use crate::robocode::catalog::{self, Catalog, Listing};
use crate::robocode::entrant::{
    Entrant, jar_name, look_up, main_listing, not_installed, uses_data,
};
use crate::robocode::labels::{self, Origin};
use crate::robocode::{Notifier, Toolchain};
use crate::storage::files::{self, Files};
use anyhow::{Result, ensure};
use indexmap::IndexSet;
use roboscript::export::glue;
use std::path::{Path, PathBuf};

const FILE_KINDS: [&str; 5] = ["rs", "java", "jar", "zip", "team"];

/// A robot or a team, as far as it can be known without Java or Robocode.
pub(super) enum Named {
    /// The path is that of the file named, or of a listed team's leader.
    Source(PathBuf, Package),
    Jar(Listing),
    Installed(String),
}

impl Named {
    /// Works out what an argument names. Any scripts are checked, and their errors reported.
    pub(super) fn parse(argument: &str, form: Form, notifier: &Notifier) -> Result<Named> {
        let path = Path::new(argument);
        if !path.is_file() && argument.contains(',') {
            let members: Vec<PathBuf> = catalog::members_of(argument)
                .into_iter()
                .map(PathBuf::from)
                .collect();
            let team = Package::of_team(&members, None, form, notifier)?;
            return Ok(Named::Source(members[0].clone(), team));
        }
        if catalog::is_archive(path) {
            return Ok(Named::Jar(main_listing(path)?));
        }
        if path.is_file() || is_file_name(argument) {
            return Ok(Named::Source(
                path.to_owned(),
                Package::of_file(path, form, notifier)?,
            ));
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
    let form = form_for(&options);
    let mut distinct: IndexSet<&str> = IndexSet::new();
    let entrant_indices: Vec<usize> = names
        .iter()
        .map(|name| distinct.insert_full(name).0)
        .collect();
    let named: Vec<Named> = distinct
        .iter()
        .map(|name| Named::parse(name, form, notifier))
        .collect::<Result<_>>()?;
    let tools = find_tools(&options, notifier)?;
    let mut entrants = prepare_entrants(&named, &tools, &options.search_path(&tools))?;
    labels::label_namesakes(&mut entrants);
    Ok(Arena {
        options,
        tools,
        entrants,
        entrant_indices,
    })
}

pub(super) fn form_for(options: &ArenaOptions) -> Form {
    if options.portable {
        Form::Portable
    } else if options.reloads {
        Form::Reloadable
    } else {
        Form::Native
    }
}

pub(super) fn find_tools(options: &ArenaOptions, notifier: &Notifier) -> Result<Toolchain> {
    for folder in &options.robot_folders {
        ensure!(
            folder.is_dir(),
            "--robots is {}, which is not a folder",
            folder.display()
        );
    }
    let tools = Toolchain::find(options.robocode_folder.as_deref(), notifier)?;
    tools.robocode.check_runs_on(&tools.java)?;
    Ok(tools)
}

/// Looks installed robots up in `folders`, then builds all the sources together.
fn prepare_entrants(
    named: &[Named],
    tools: &Toolchain,
    folders: &[PathBuf],
) -> Result<Vec<Entrant>> {
    let needs_catalog = named.iter().any(|each| !matches!(each, Named::Source(..)));
    let catalog = Catalog::of_folders(if needs_catalog { folders } else { &[] })?;
    let missing: Vec<&str> = named
        .iter()
        .filter_map(|each| match each {
            Named::Installed(name) if catalog.find(name).is_none() => Some(name.as_str()),
            _ => None,
        })
        .collect();
    if !missing.is_empty() {
        return Err(not_installed(&missing, &catalog));
    }
    let mut entrants: Vec<Entrant> = Vec::new();
    let mut positions: Vec<(usize, &Path)> = Vec::new();
    let mut packages: Vec<&Package> = Vec::new();
    for (position, each) in named.iter().enumerate() {
        match each {
            Named::Source(path, package) => {
                positions.push((position, path));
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
    for (((position, path), package), jar) in positions.into_iter().zip(packages).zip(jars) {
        entrants.insert(position, entrant_of_package(path, package, jar));
    }
    Ok(entrants)
}

pub(super) fn entrant_of_package(path: &Path, package: &Package, jar: Vec<u8>) -> Entrant {
    let jar_name = jar_name(&jar);
    let scripts = package.members.iter().flat_map(|member| &member.scripts);
    let reload_options = scripts
        .clone()
        .map(|(place, source)| glue::reload_option(&jar_name, place, source))
        .collect();
    Entrant {
        seat: Seat {
            class_name: package.class_name.clone(),
            name: package.name(),
            label: None,
            jar: Some(jar_name.clone()),
            robots: package.roster.len().max(1),
        },
        origin: Origin {
            path: path.to_owned(),
            author: package.metadata.author.clone(),
        },
        uses_data: uses_data(package.members.iter().flat_map(|member| &member.resources)),
        files: Files::from([(jar_name, jar)]),
        digest: package.digest(),
        class_names: package
            .members
            .iter()
            .map(|member| member.class_name.clone())
            .collect(),
        needs_runtime: package.needs_runtime(),
        is_installed: false,
        scripts: scripts.map(|(_, source)| source.clone()).collect(),
        reload_options,
    }
}
