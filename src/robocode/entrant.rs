//! Describes a robot or a team that is ready to fight, and finds finished ones in jars and folders.

use super::battle::Seat;
use super::catalog::{self, Catalog, Listing};
use super::labels::Origin;
use super::{properties, runtime};
use crate::storage::files::Files;
use crate::storage::{files, jar};
use anyhow::{Result, anyhow, bail};
use memchr::memmem;
use std::path::{Path, PathBuf};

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
    pub origin: Origin,
    /// The files that it needs in the robots folder.
    pub files: Files,
    /// This hash changes whenever the robot does.
    pub digest: String,
    /// The class of every robot that it puts on the field.
    pub class_names: Vec<String>,
    pub needs_runtime: bool,
    /// It packs data files, or seems to read or write some.
    pub uses_data: bool,
    pub is_installed: bool,
    /// The paths of the scripts that the runtime runs for it, if it was built from them.
    pub scripts: Vec<PathBuf>,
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
                label: None,
                jar,
                robots: listing.members.len().max(1),
            },
            origin: Origin {
                path: listing.place.clone(),
                author: author_in(&content, &listing.class_name),
            },
            uses_data: uses_data(&content),
            files: needed,
            digest: files::digest([listing.name(), files::digest_files(code)]),
            class_names,
            needs_runtime: runtime::is_needed_by(&content),
            is_installed,
            scripts: Vec::new(),
            reload_options: Vec::new(),
        })
    }
}

/// Reads the author from the description of a robot or a team.
fn author_in(content: &Files, class_name: &str) -> Option<String> {
    let stem = class_name.replace('.', "/");
    let keys = [
        ("properties", "robot.author.name"),
        ("team", "team.author.name"),
    ];
    keys.iter().find_map(|(extension, key)| {
        let description = content.get(&format!("{stem}.{extension}"))?;
        let author = properties::parse_bytes(description).remove(*key)?;
        Some(author.trim().to_owned()).filter(|author| !author.is_empty())
    })
}

/// Looks for packed data, and for the names of the calls that reach it in scripts and classes.
pub(super) fn uses_data<'a>(content: impl IntoIterator<Item = (&'a String, &'a Vec<u8>)>) -> bool {
    const CALLS: [&str; 4] = ["readData", "readText", "getDataFile", "getDataDirectory"];
    let names_a_call = |bytes: &[u8]| {
        CALLS
            .iter()
            .any(|call| memmem::find(bytes, call.as_bytes()).is_some())
    };
    content.into_iter().any(|(path, bytes)| {
        catalog::is_data(path) || (!path.starts_with("roboscript/") && names_a_call(bytes))
    })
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
    catalog
        .find(name)
        .ok_or_else(|| not_installed(&[name], catalog))
}

/// Words the error for these names, which no robot in the catalog has.
pub(super) fn not_installed(names: &[&str], catalog: &Catalog) -> anyhow::Error {
    const ADVICE: &str = "To look in another folder too, add --robots DIR.";
    let folders: Vec<String> = catalog
        .folders
        .iter()
        .map(|folder| folder.display().to_string())
        .collect();
    let folders = folders.join(" or ");
    let [name] = names else {
        let list = names.join("\n  ");
        return anyhow!(
            "these {} robots are not in {folders}:\n  {list}\n{ADVICE}",
            names.len()
        );
    };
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
    anyhow!("there is no robot called `{name}` in {folders}{hint}\n{ADVICE}")
}
