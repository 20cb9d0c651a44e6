//! `roboscript opponents` lists the installed robots and teams that a battle can name.

use super::options::Location;
use super::terminal;
use crate::robocode::catalog::{Catalog, Listing};
use anyhow::{Result, bail, ensure};
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

/// A description is cut to this many characters, so that a row fits on one line.
const DESCRIPTION_WIDTH: usize = 68;

#[derive(clap::Args)]
pub struct Args {
    /// List only the robots whose names hold this text
    #[arg(value_name = "TEXT")]
    filter: Option<String>,
    /// List this folder's robots too; may be repeated
    #[arg(long, value_name = "DIR")]
    robots: Vec<PathBuf>,
    #[command(flatten)]
    location: Location,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut folders = args.robots;
    for folder in &folders {
        ensure!(
            folder.is_dir(),
            "--robots is {}, which is not a folder",
            folder.display()
        );
    }
    folders.push(args.location.toolchain()?.robocode.existing("robots"));
    let catalog = Catalog::of_folders(&folders)?;
    let filter = args.filter.unwrap_or_default().to_lowercase();
    let mut rows: Vec<Vec<String>> = catalog
        .listings()
        .filter(|listing| listing.description.is_some())
        .filter(|listing| listing.name().to_lowercase().contains(&filter))
        .map(|listing| vec![one_line(&listing.name()), summary(listing)])
        .collect();
    rows.sort();
    rows.dedup_by(|a, b| a[0] == b[0]);
    let Some(example) = rows.first().map(|row| row[0].clone()) else {
        let places: Vec<_> = folders.iter().map(|path| path.to_string_lossy()).collect();
        bail!("found no such robots in {}", places.join(" or "));
    };
    rows.insert(0, vec!["Robot".to_owned(), "Description".to_owned()]);
    write!(anstream::stdout(), "{}", terminal::table(&rows, 2))?;
    let class_name = example.split(' ').next().unwrap_or_default();
    terminal::note(format!(
        "\nTo fight one: roboscript battle MyRobot.rs {class_name}"
    ));
    Ok(ExitCode::SUCCESS)
}

fn summary(listing: &Listing) -> String {
    let mut text = one_line(listing.description.as_deref().unwrap_or_default());
    if !listing.members.is_empty() {
        text = format!("(team of {}) {text}", listing.members.len());
    }
    match text.char_indices().nth(DESCRIPTION_WIDTH) {
        Some((end, _)) => format!("{}...", text[..end].trim_end()),
        None => text,
    }
}

/// Joins a text's words with single spaces, which also drops its control characters.
fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    Vec::from_iter(words.filter(|word| !word.is_empty())).join(" ")
}
