//! Opens Robocode's window with the user's robots in its list, and leaves the battles to the user.

use super::arena::Arena;
use super::battle::Event;
use super::consoles::Consoles;
use super::robot_data::RobotData;
use anyhow::Result;
use std::ffi::OsString;
use std::path::Path;

/// What an observer of the window is told.
pub enum WindowEvent<'a> {
    Opening,
    RobocodeError(&'a str),
    /// One of the arena's robots printed a line.
    ConsoleLine {
        robot: &'a str,
        line: &'a str,
    },
}

/// Returns when the user closes the window. With a `replay`, the window starts by playing it.
pub fn open(
    arena: &Arena,
    replay: Option<&Path>,
    data_folder: Option<&Path>,
    mut observe: impl FnMut(WindowEvent) -> Result<()>,
) -> Result<()> {
    let arguments: Vec<OsString> = match replay {
        Some(replay) => vec!["-replay".into(), std::path::absolute(replay)?.into()],
        None => Vec::new(),
    };
    let launcher = arena.launcher(true)?;
    let home = arena.window_home(true)?;
    let mut data = RobotData::load(&home, data_folder, |_| true)?;
    let mut window = launcher.open_window(&home, &arguments)?;
    observe(WindowEvent::Opening)?;

    let mut consoles = Consoles::default();
    let watched = window.watch(|event| {
        match event {
            Event::Error { text } => observe(WindowEvent::RobocodeError(text))?,
            Event::Finished(_) => data.save()?,
            _ => {}
        }
        for (index, line) in &consoles.follow(event) {
            let robot = &consoles.robots[*index].name;
            if is_entrant(arena, robot) {
                observe(WindowEvent::ConsoleLine { robot, line })?;
            }
        }
        Ok(())
    });
    data.save()?;
    watched
}

fn is_entrant(arena: &Arena, robot: &str) -> bool {
    let class_name = robot.split(' ').next().unwrap_or_default();
    arena
        .entrants
        .iter()
        .flat_map(|entrant| &entrant.class_names)
        .any(|known| known == class_name)
}
