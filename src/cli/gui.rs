use crate::robocode::package::arena::{self, Arena, ArenaArgs};
use crate::robocode::package::consoles::{self, Consoles};
use crate::robocode::report::Event;
use anyhow::{Result, ensure};
use std::ffi::OsString;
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

pub fn run(args: Args) -> Result<ExitCode> {
    let mut arguments: Vec<OsString> = Vec::new();
    if let Some(replay) = &args.replay {
        ensure!(
            replay.is_file(),
            "there is no replay called {}",
            replay.display()
        );
        arguments.extend(["-replay".into(), std::path::absolute(replay)?.into()]);
    }
    let arena = Arena::prepare(
        &args.arena,
        &args.files.iter().map(String::as_str).collect::<Vec<&str>>(),
        true,
    )?;
    let launcher = arena.launcher(true)?;
    let home = arena.window_home(true)?;
    let mut data = home.borrow_data(&arena::data_store(args.data.as_deref())?, |_| true)?;
    let mut window = launcher.open_window(&home, &arguments)?;

    let mut stderr = anstream::stderr();
    let advice = if args.replay.is_some() {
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

    let is_ours = |name: &str| {
        let class_name = name.split(' ').next().unwrap_or_default();
        arena
            .entrants
            .iter()
            .flat_map(|entrant| &entrant.class_names)
            .any(|ours| ours == class_name)
    };
    let mut consoles = Consoles::default();
    let watched = window.watch(|event| {
        match event {
            Event::Error { text } => writeln!(stderr, "Robocode: {text}")?,
            Event::Finished(_) => data.save()?,
            _ => {}
        }
        for (robot, line) in consoles.follow(event) {
            let name = &consoles.robots[robot].name;
            if is_ours(name) {
                writeln!(anstream::stdout(), "{}", consoles::label(name, &line))?;
            }
        }
        Ok(())
    });
    data.save()?;
    watched.map(|()| ExitCode::SUCCESS)
}
