//! `roboscript new` writes a starter robot.

use crate::editor::lsp::marker;
use crate::robocode::package::starter;
use crate::storage::files;
use anyhow::Result;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// The robot's name, such as Scout; it may start with a folder
    name: PathBuf,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let path = starter::create(args.name)?;
    let marker = marker::leave(files::folder_of(&path))?;

    let shown = path.display().to_string();
    let argument = if shown.contains([' ', '#', '&', '(', '\'']) {
        format!("\"{shown}\"")
    } else {
        shown.clone()
    };
    let mut stdout = anstream::stdout();
    writeln!(stdout, "Wrote {shown}")?;
    if let Some(marker) = marker {
        writeln!(
            stdout,
            "Wrote {}, which tells editors that .rs files here are RoboScript",
            marker.display()
        )?;
    }
    writeln!(
        stdout,
        "Fight with it: roboscript battle {argument} sample.Crazy"
    )?;
    Ok(ExitCode::SUCCESS)
}
