//! What the user names on the command line, made ready to fight.

use super::{Form, Package, build_jars, runtime};
use crate::robocode::Toolchain;
use crate::robocode::catalog::{self, Catalog, Listing};
use crate::robocode::report::Seat;
use crate::storage::files;
use crate::storage::files::Files;
use anyhow::{Result, bail};
use roboscript::export::glue;
use std::path::{Path, PathBuf};

const FILE_KINDS: [&str; 5] = ["rs", "java", "jar", "zip", "team"];

/// A robot or a team, as far as it can be known without Java or Robocode.
pub enum Named {
    Source(Package),
    Jar(Listing),
    Installed(String),
}

impl Named {
    /// Checks any scripts, and reports their errors.
    pub fn parse(argument: &str, form: Form) -> Result<Named> {
        let path = Path::new(argument);
        if !path.is_file() && argument.contains(',') {
            let members: Vec<PathBuf> = catalog::members_of(argument)
                .into_iter()
                .map(PathBuf::from)
                .collect();
            return Ok(Named::Source(Package::of_team(&members, None, form)?));
        }
        if catalog::is_archive(path) {
            return Ok(Named::Jar(main_listing(path)?));
        }
        if path.is_file() || is_file_name(argument) {
            return Ok(Named::Source(Package::of_file(path, form)?));
        }
        Ok(Named::Installed(argument.to_owned()))
    }
}

pub fn is_file_name(argument: &str) -> bool {
    argument.contains(['/', '\\'])
        || FILE_KINDS
            .iter()
            .any(|kind| files::has_extension(argument, kind))
}

/// The robot that a jar is named after, or else its only team or only robot.
fn main_listing(jar: &Path) -> Result<Listing> {
    let mut listings = catalog::list_jar(jar)?;
    let file_name = jar.file_name().unwrap_or_default().to_string_lossy();
    let preferences: [&dyn Fn(&Listing) -> bool; 2] = [
        &|listing| file_name.starts_with(&format!("{}_", listing.class_name)),
        &|listing| !listing.members.is_empty(),
    ];
    for is_preferred in preferences {
        if listings.iter().any(is_preferred) {
            listings.retain(is_preferred);
        }
    }
    match listings.len() {
        1 => Ok(listings.remove(0)),
        0 => bail!(
            "{} holds no robot: it has no Name.properties or Name.team file",
            jar.display()
        ),
        _ => bail!(
            "{} holds several robots ({}); pass its folder as --robots DIR and name one",
            jar.display(),
            listings
                .iter()
                .map(Listing::name)
                .collect::<Vec<String>>()
                .join(", ")
        ),
    }
}

pub struct Entrant {
    pub seat: Seat,
    /// What it needs in the robots folder.
    pub files: Files,
    /// Changes whenever the robot does.
    pub digest: String,
    /// Of every robot it puts on the field.
    pub class_names: Vec<String>,
    pub needs_runtime: bool,
    pub is_installed: bool,
    /// The JVM options that make the runtime follow edits to its scripts.
    pub reload_options: Vec<String>,
}

impl Entrant {
    /// Builds the sources, and looks installed robots up in `folders`, in order.
    pub fn prepare_all(
        named: &[Named],
        tools: &Toolchain,
        folders: &[PathBuf],
    ) -> Result<Vec<Entrant>> {
        let needs_catalog = named.iter().any(|each| !matches!(each, Named::Source(_)));
        let catalog = Catalog::of_folders(if needs_catalog { folders } else { &[] })?;
        let mut finished: Vec<Option<Entrant>> = Vec::new();
        let mut packages: Vec<&Package> = Vec::new();
        for each in named {
            finished.push(match each {
                Named::Source(package) => {
                    packages.push(package);
                    None
                }
                Named::Jar(listing) => Some(Entrant::of_listing(listing, &catalog, false)?),
                Named::Installed(name) => Some(Entrant::of_listing(
                    look_up(name, &catalog)?,
                    &catalog,
                    true,
                )?),
            });
        }
        let jars = build_jars(tools, &packages)?;
        let mut built = packages
            .iter()
            .zip(jars)
            .map(|(package, jar)| Entrant::of_package(package, jar));
        Ok(finished
            .into_iter()
            .filter_map(|entrant| entrant.or_else(|| built.next()))
            .collect())
    }

    fn of_package(package: &Package, jar: Vec<u8>) -> Entrant {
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

    fn of_listing(listing: &Listing, catalog: &Catalog, is_installed: bool) -> Result<Entrant> {
        let (mut needed, mut content) = read_listing(listing)?;
        let jar = needed
            .keys()
            .next()
            .filter(|_| listing.is_in_jar())
            .cloned();
        let class_of = |member: &String| {
            member
                .split([' ', '*'])
                .next()
                .unwrap_or_default()
                .to_owned()
        };
        let mut class_names: Vec<String> = listing.members.iter().map(class_of).collect();
        for (member, class_name) in listing.members.iter().zip(&class_names) {
            if !content.contains_key(&format!("{}.class", class_name.replace('.', "/"))) {
                let (more_needed, more_content) = read_listing(look_up(member, catalog)?)?;
                needed.extend(more_needed);
                content.extend(more_content);
            }
        }
        class_names.push(listing.class_name.clone());
        // A loose robot's data folder changes whenever it fights in the user's Robocode.
        let code = content
            .iter()
            .filter(|(path, _)| listing.is_in_jar() || !catalog::is_data(path));
        Ok(Entrant {
            seat: Seat {
                class_name: listing.class_name.clone(),
                name: listing.name(),
                jar,
                robots: listing.members.len().max(1),
            },
            files: needed,
            digest: files::digest([listing.name(), files::digest_files(code)]),
            class_names,
            needs_runtime: runtime::is_needed_by(&content),
            is_installed,
            reload_options: Vec::new(),
        })
    }
}

/// Robocode makes URLs of jars' names, so they are kept plain, and distinct for different jars.
fn jar_name(jar: &[u8]) -> String {
    format!("{}.jar", files::digest([jar]))
}

/// The files that a robot needs in the robots folder, and the same files unpacked.
fn read_listing(listing: &Listing) -> Result<(Files, Files)> {
    if listing.is_in_jar() {
        let jar = files::read(&listing.place)?;
        return Ok((
            Files::from([(jar_name(&jar), jar)]),
            files::read_jar(&listing.place, |_| true)?,
        ));
    }
    // Robocode's samples keep to their own folders. Another robot may use any loose class.
    let root = listing
        .class_name
        .split('.')
        .next()
        .filter(|root| root.starts_with("sample"));
    let is_needed = |path: &str| match root {
        Some(root) => path.split('/').next() == Some(root),
        None => !catalog::is_archive(path) && path != catalog::DATABASE,
    };
    let loose = files::read_tree(&listing.place, is_needed)?;
    Ok((loose.clone(), loose))
}

fn look_up<'a>(name: &str, catalog: &'a Catalog) -> Result<&'a Listing> {
    if let Some(listing) = catalog.find(name) {
        return Ok(listing);
    }
    let folders: Vec<String> = catalog
        .folders
        .iter()
        .map(|folder| folder.display().to_string())
        .collect();
    let script = format!("{name}.rs");
    let nearest = if Path::new(&script).is_file() {
        vec![script]
    } else {
        catalog.nearest(name)
    };
    let hint = if nearest.is_empty() {
        String::new()
    } else {
        format!("\nThe nearest names: {}", nearest.join(", "))
    };
    bail!(
        "there is no robot called `{name}` in {}{hint}",
        folders.join(" or ")
    )
}
