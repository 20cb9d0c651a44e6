use crate::robocode::package::{Form, Member};
use crate::storage::files;
use crate::storage::files::Files;
use anyhow::{Result, bail, ensure};
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// The script
    file: PathBuf,
    /// The folder to write the packages in [default: the script's name and `-java`, in the current one]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Replace files that differ from the new ones
    #[arg(long)]
    force: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let is_script = !["java", "jar", "team"]
        .iter()
        .any(|extension| files::has_extension(&args.file, extension));
    ensure!(
        is_script,
        "{} is not a script; `export` takes one .rs file",
        args.file.display()
    );
    let member = Member::load(&args.file, Form::Portable)?;
    let short_name = member.class_name.rsplit('.').next().unwrap_or_default();
    let folder = args
        .output
        .unwrap_or_else(|| format!("{short_name}-java").into());

    let is_wanted = |path: &String| !files::has_extension(path, "rs") || path.contains(".data/");
    let wanted: Files = member
        .resources
        .into_iter()
        .filter(|(path, _)| is_wanted(path))
        .chain(member.java)
        .collect();
    for (path, bytes) in wanted.iter().filter(|_| !args.force) {
        let path = files::join(&folder, path);
        if path.exists() && files::read(&path)? != *bytes {
            bail!(
                "{} differs from what would replace it; use --force, or -o with another folder",
                path.display()
            );
        }
    }
    files::write_tree(&folder, &wanted)?;
    let main = files::join(
        &folder,
        &format!("{}.java", member.class_name.replace('.', "/")),
    );
    writeln!(anstream::stdout(), "{}", main.display())?;
    writeln!(
        anstream::stderr(),
        "Wrote {} files. They compile for Java 8 with robocode.jar alone.",
        wanted.len()
    )?;
    Ok(ExitCode::SUCCESS)
}
