//! `roboscript doctor` shows which Java and Robocode were found, and what to fix.

use super::options::Location;
use super::terminal;
use crate::robocode::doctor::{self, Finding};
use anyhow::Result;
use std::io::Write;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// Have Robocode measure this computer's speed again; best while it is idle
    #[arg(long)]
    calibrate: bool,
    #[command(flatten)]
    location: Location,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let findings = doctor::examine(
        args.location.robocode.as_deref(),
        args.calibrate,
        &terminal::notifier(),
    );
    let mut stdout = anstream::stdout();
    for (subject, finding) in &findings {
        let (colour, verdict, text) = match finding {
            Finding::Good(text) => (32, "ok", text.clone()),
            Finding::Note(text) => (33, "note", text.clone()),
            Finding::Problem(error) => (31, "problem", format!("{error:#}")),
        };
        let text = text.replace('\n', &format!("\n{:19}", ""));
        writeln!(
            stdout,
            "\x1b[1;{colour}m{verdict:8}\x1b[0m{subject:11}{text}"
        )?;
    }
    let has_problem = findings
        .iter()
        .any(|(_, finding)| matches!(finding, Finding::Problem(_)));
    Ok(if has_problem {
        ExitCode::from(super::USAGE_OR_ENVIRONMENT)
    } else {
        ExitCode::SUCCESS
    })
}
