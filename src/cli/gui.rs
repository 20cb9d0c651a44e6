//! `roboscript gui` opens Robocode's window with the user's robots in its list.

use super::options::ArenaArgs;
use super::{saves, terminal};
use crate::robocode::arena::Arena;
use crate::robocode::package::prepare_arena;
use crate::robocode::short_names;
use crate::robocode::window::{self, WindowEvent};
use anyhow::{Result, ensure};
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// Scripts, .java files, jars or teams to list beside the installed robots
    #[arg(value_name = "FILE")]
    files: Vec<String>,
    /// Play a battle saved with `battle --record`
    #[arg(long, value_name = "FILE")]
    replay: Option<PathBuf>,
    /// Keep the robots' data files in this folder [default: in the cache]
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
    #[command(flatten)]
    arena: ArenaArgs,
}

pub fn run(mut args: Args) -> Result<ExitCode> {
    if let Some(replay) = &args.replay {
        ensure!(
            replay.is_file(),
            "there is no replay called {}",
            replay.display()
        );
    }
    let options = args.arena.to_options(true);
    short_names::expand(&mut args.files, &options, &terminal::notifier())?;
    let names: Vec<&str> = args.files.iter().map(String::as_str).collect();
    let arena = prepare_arena(options, &names, &terminal::notifier())?;
    let show = |event: WindowEvent| {
        match event {
            WindowEvent::Opening => announce(&arena, args.replay.is_some())?,
            WindowEvent::RobocodeError(text) => writeln!(anstream::stderr(), "Robocode: {text}")?,
            WindowEvent::ConsoleLine { robot, line } => {
                let line = terminal::console_line(robot, line);
                writeln!(anstream::stdout(), "{line}")?;
            }
        }
        Ok(())
    };
    saves::report_during(&arena, || {
        window::open(&arena, args.replay.as_deref(), args.data.as_deref(), show)
    })?;
    Ok(ExitCode::SUCCESS)
}

fn announce(arena: &Arena, plays_replay: bool) -> Result<()> {
    let mut stderr = anstream::stderr();
    let advice = if plays_replay {
        ""
    } else {
        " Choose Battle > New to pick robots."
    };
    writeln!(stderr, "Robocode is opening.{advice}")?;
    for entrant in &arena.entrants {
        let note = if entrant.reload_options.is_empty() {
            ""
        } else {
            "; saved changes take effect at the next round"
        };
        writeln!(stderr, "{} is in the list{note}.", entrant.seat.name)?;
    }

    Ok(())
}
