//! Describes a robot or a team that is ready to fight, and finds finished ones in jars and folders.

use super::battle::Seat;
use super::catalog::{self, Catalog, Listing};
use super::runtime;
use crate::storage::files::Files;
use crate::storage::{files, jar};
use anyhow::{Result, bail};

use std::path::Path;

/// Finds the robot that a jar is named after, or else its only team or only robot.
pub(super) fn main_listing(jar: &Path) -> Result<Listing> {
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
    /// The files that it needs in the robots folder.
    pub files: Files,
    /// This hash changes whenever the robot does.
    pub digest: String,
    /// The class of every robot that it puts on the field.
    pub class_names: Vec<String>,
    pub needs_runtime: bool,
    pub is_installed: bool,
    /// The JVM options that make the runtime follow edits to its scripts.
    pub reload_options: Vec<String>,
}

impl Entrant {
    /// Gathers the files of a finished robot or team. Members that a team lacks come from
    /// `catalog`.
    pub(super) fn of_listing(
        listing: &Listing,
        catalog: &Catalog,
        is_installed: bool,
    ) -> Result<Entrant> {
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
pub(super) fn jar_name(jar: &[u8]) -> String {
    format!("{}.jar", files::digest([jar]))
}

/// Returns the files that a robot needs in the robots folder, and the same files unpacked.
fn read_listing(listing: &Listing) -> Result<(Files, Files)> {
    if listing.is_in_jar() {
        let jar = files::read(&listing.place)?;
        return Ok((
            Files::from([(jar_name(&jar), jar)]),
            jar::read(&listing.place, |_| true)?,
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

/// Finds an installed robot by name, or fails with the nearest names.
pub(super) fn look_up<'a>(name: &str, catalog: &'a Catalog) -> Result<&'a Listing> {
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
