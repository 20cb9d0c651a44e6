//! Fights the battles of one `battle` command, one after another in one JVM.

use super::arena::Arena;
use super::battle::{Battle, Event, Field};
use super::conduct::Conducts;
use super::consoles::Consoles;
use super::entrant::Entrant;
use super::figures::Figures;
use super::labels;
use super::replay::Recorder;
use super::report::{Observed, Report};
use super::worker::{Extras, Worker};
use crate::storage::files;
use anyhow::{Result, bail};
use roboscript::export::glue;
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;

/// Which battles to fight, and what to keep of them.
pub struct Series<'a> {
    /// The entrants of each battle.
    pub line_ups: Vec<Vec<&'a Entrant>>,
    /// How often all the line-ups fight, with the seed one higher each time.
    pub repeat: u32,
    pub rounds: u32,
    pub field: Field,
    pub seed: Option<i64>,
    /// Each battle is aborted after this many turns.
    pub stop_after: Option<u32>,
    pub in_window: bool,
    /// The window's speed.
    pub turns_per_second: Option<u32>,
    /// Reports hold everything that the robots printed.
    pub keeps_consoles: bool,
    pub replay_file: Option<PathBuf>,
    /// The replay as a web page.
    pub page_file: Option<PathBuf>,
    pub trace_file: Option<PathBuf>,
    pub states_file: Option<PathBuf>,
    pub data_folder: Option<PathBuf>,
}

/// What an observer of a series is told, in the order in which it happens.
pub enum Progress<'a> {
    BattleStarting,
    /// A battle in the window has started with this seed, which the user did not choose.
    Seeded(i64),
    /// This round, counted from 0, is being fought.
    Round(u32),
    RobocodeError(&'a str),
    /// A robot that is the user's, or that runs a script, printed a line.
    ConsoleLine {
        robot: &'a str,
        line: &'a str,
    },
    BattleFinished(&'a Report<'a>),
}

impl Series<'_> {
    /// Fights until the last battle ends or the user closes the window. Returns whether a robot of
    /// the user's had a script error or had to be stopped.
    pub fn fight(
        &self,
        arena: &Arena,
        mut observe: impl FnMut(Progress) -> Result<()>,
    ) -> Result<bool> {
        arena.warn_of_shared_data(self.line_ups.iter().map(Vec::as_slice));
        let mut launcher = arena.launcher(false)?;
        if let Some(trace) = &self.trace_file {
            let option = glue::trace_option(&files::start_output(trace)?);
            launcher.jvm_options.push(option);
        }
        let states = self
            .states_file
            .as_deref()
            .map(files::start_output)
            .transpose()?;
        let home = if self.in_window {
            arena.window_home(false)?
        } else {
            arena.scratch_home()?
        };
        let recording = home.path().join("replay.br");
        for output in self.replay_file.iter().chain(&self.page_file) {
            files::check_writable(output)?;
        }
        let mut data = arena.load_data(&home, self.data_folder.as_deref())?;
        let mut worker = if self.in_window {
            launcher.open_window(&home, &self.window_arguments())?
        } else {
            launcher.start(&home)?
        };

        let first_seed = self.first_seed();
        let schedule = (0..self.repeat)
            .flat_map(|pass| self.line_ups.iter().map(move |line_up| (pass, line_up)));
        let mut has_failure = false;
        for (number, (pass, line_up)) in schedule.enumerate() {
            let mut battle = Battle {
                seats: labels::seats(line_up),
                rounds: self.rounds,
                field: self.field,
                seed: Some(first_seed.wrapping_add(pass.into())),
                stop_after: self.stop_after,
                record: self.replay_file.is_some().then(|| recording.clone()),
                states: states.clone().map(|path| (path, number)),
            };
            let fought = self.fight_one(&mut worker, &mut battle, line_up, &mut observe);
            // What the robots saved is kept even if the battle failed.
            data.save()?;
            let Some(observed) = fought? else {
                break;
            };
            if !observed.outcome.completed && self.stop_after.is_none() {
                bail!(
                    "Robocode ended the battle after {} of {} rounds",
                    observed.outcome.rounds,
                    self.rounds
                );
            }
            if let Some(replay) = &self.replay_file {
                files::write(replay, &files::read(&recording)?)?;
            }
            let turn_time = launcher.turn_time()?;
            let report = Report::new(&arena.tools, turn_time, &battle, line_up, observed);
            has_failure |= report
                .robots
                .iter()
                .any(|robot| robot.is_users && robot.has_failed());
            observe(Progress::BattleFinished(&report))?;
        }
        Ok(has_failure)
    }

    fn first_seed(&self) -> i64 {
        self.seed
            .unwrap_or_else(|| (RandomState::new().hash_one(0) % 1_000_000) as i64)
    }

    fn window_arguments(&self) -> Vec<OsString> {
        match self.turns_per_second {
            Some(speed) => vec!["-tps".into(), speed.to_string().into()],
            None => Vec::new(),
        }
    }

    /// Returns `None` if the user closed the window before the battle ended. If they restarted it
    /// there, `battle` gets the seed of the one that ended.
    fn fight_one(
        &self,
        worker: &mut Worker,
        battle: &mut Battle,
        line_up: &[&Entrant],
        observe: &mut impl FnMut(Progress) -> Result<()>,
    ) -> Result<Option<Observed>> {
        let owners = battle.owners();
        let is_shown = |robot: usize| {
            let entrant = owners.get(robot).map(|&owner| line_up[owner]);
            entrant.is_none_or(|entrant| !entrant.is_installed || entrant.needs_runtime)
        };
        let mut consoles = Consoles {
            keeps_text: self.keeps_consoles,
            ..Consoles::default()
        };
        let extras = Extras {
            measures: true,
            films: self.page_file.is_some(),
            advances_seed: self.in_window && self.seed.is_none(),
        };
        let mut conducts = Conducts::default();
        let mut recorder = Recorder::default();
        let mut figures: Vec<Figures> = Vec::new();
        let mut last_seed = battle.seed;
        let mut has_started = false;
        observe(Progress::BattleStarting)?;
        let outcome = worker.fight_with(battle, extras, |event| {
            match event {
                Event::Started { .. } => has_started = true,
                Event::Progress { round } => observe(Progress::Round(*round))?,
                Event::Error { text } if has_started => observe(Progress::RobocodeError(text))?,
                Event::Measured { robots } => figures.clone_from(robots),
                Event::Seeded { seed } => {
                    last_seed = Some(*seed);
                    observe(Progress::Seeded(*seed))?;
                }
                _ => {}
            }
            conducts.follow(event);
            if extras.films {
                recorder.follow(event)?;
            }
            let lines = consoles.follow(event);
            pass_on(&lines, &consoles, is_shown, observe)
        })?;
        let lines = consoles.finish();
        pass_on(&lines, &consoles, is_shown, observe)?;
        battle.seed = last_seed;
        if let (Some(file), Some(outcome)) = (&self.page_file, &outcome) {
            files::write(file, recorder.finish(battle, outcome)?.page().as_bytes())?;
        }
        Ok(outcome.map(|outcome| Observed {
            outcome,
            consoles: consoles.robots,
            conducts: conducts.robots,
            figures,
        }))
    }
}

fn pass_on(
    lines: &[(usize, String)],
    consoles: &Consoles,
    is_shown: impl Fn(usize) -> bool,
    observe: &mut impl FnMut(Progress) -> Result<()>,
) -> Result<()> {
    for (index, line) in lines {
        if is_shown(*index) {
            let robot = &consoles.robots[*index].name;
            observe(Progress::ConsoleLine { robot, line })?;
        }
    }
    Ok(())
}
