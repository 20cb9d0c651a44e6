use crate::editor::lsp::marker;
use crate::robocode::package::name;
use crate::storage::files;
use anyhow::{Context, Result, bail};
use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

const STARTER: &str = include_str!("starter.txt");

#[derive(clap::Args)]
pub struct Args {
    /// The robot's name, such as Scout; it may start with a folder
    name: PathBuf,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut path = args.name;
    if !files::has_extension(&path, "rs") {
        path.as_mut_os_string().push(".rs");
    }
    let robot = name::of_file(&path)?;
    files::create_folder(files::folder_of(&path))?;
    let mut file = match File::create_new(&path) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            bail!("{} exists already, and was left as it is", path.display())
        }
        created => created.with_context(|| format!("cannot write {}", path.display()))?,
    };
    file.write_all(STARTER.replace("NAME", &robot).as_bytes())
        .with_context(|| format!("cannot write {}", path.display()))?;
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
