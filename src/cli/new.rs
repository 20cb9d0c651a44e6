//! `roboscript new` writes a starter robot, or a bundled one.

use crate::editor::lsp::marker;
use crate::robocode::package::{bundled, starter};
use crate::storage::files;
use anyhow::Result;
use clap::builder::PossibleValuesParser;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// The robot's name, such as Scout; it may start with a folder
    #[arg(required_unless_present = "from")]
    name: Option<PathBuf>,
    /// Write out this bundled robot or team, with its modules, in place of the starter
    #[arg(long, value_name = "ROBOT", ignore_case = true, value_parser = bundled_names())]
    from: Option<String>,
}

fn bundled_names() -> PossibleValuesParser {
    PossibleValuesParser::new(bundled::all().map(|robot| robot.name))
}

pub fn run(args: Args) -> Result<ExitCode> {
    let name = args.name.unwrap_or_default();
    let written = match args.from.as_deref().and_then(bundled::find) {
        Some(robot) => starter::copy(&robot, name)?,
        None => vec![starter::create(name)?],
    };
    let path = &written[0];
    let marker = marker::leave(files::folder_of(path))?;

    let shown = path.display().to_string();
    let argument = if shown.contains([' ', '#', '&', '(', '\'']) {
        format!("\"{shown}\"")
    } else {
        shown
    };
    let mut stdout = anstream::stdout();
    for file in &written {
        writeln!(stdout, "Wrote {}", file.display())?;
    }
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
