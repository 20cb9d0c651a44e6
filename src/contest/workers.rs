//! Fights a list of battles on parallel JVMs, and records each as it ends.

use super::ledger::{FORMAT, Ledger, Performance, Record};
use super::plan::Job;
use crate::robocode::home::Home;
use crate::robocode::package::arena::Arena;
use crate::robocode::package::consoles::{Console, Consoles};
use crate::robocode::report::Battle;
use crate::robocode::terminal;
use crate::robocode::worker::{Launcher, Worker};
use anyhow::{Context, Result};
use indicatif::ProgressBar;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

/// How often a battle is tried, each time in a new JVM, before the run stops.
const ATTEMPTS: u32 = 3;

pub fn fight_all(arena: &Arena, jobs: &[Job], workers: usize, ledger: &mut Ledger) -> Result<()> {
    let launcher = arena.launcher(false)?;
    // Any calibration has to come before the workers make the machine busy.
    launcher.turn_time()?;
    let bar = terminal::progress_bar(jobs.len() as u64, "battles");
    bar.tick();
    let crew = Crew {
        arena,
        launcher,
        jobs,
        next: AtomicUsize::new(0),
        ledger: Mutex::new(ledger),
        bar,
    };
    std::thread::scope(|scope| {
        let work = || {
            crew.work()
                .inspect_err(|_| crew.next.store(jobs.len(), Ordering::Relaxed))
        };
        let threads: Vec<_> = (0..workers).map(|_| scope.spawn(work)).collect();
        threads.into_iter().try_for_each(|thread| {
            thread
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    })
}

struct Crew<'a> {
    arena: &'a Arena<'a>,
    launcher: Launcher<'a>,
    jobs: &'a [Job<'a>],
    next: AtomicUsize,
    ledger: Mutex<&'a mut Ledger>,
    bar: ProgressBar,
}

/// The worker comes first so that it has exited before its home is removed.
type Station = (Worker, Home);

impl Crew<'_> {
    fn work(&self) -> Result<()> {
        let mut station: Option<Station> = None;
        while let Some(job) = self.jobs.get(self.next.fetch_add(1, Ordering::Relaxed)) {
            let record = self.fight_until_done(&mut station, job)?;
            self.ledger
                .lock()
                .unwrap_or_else(|poisoned| poisoned.into_inner())
                .append(vec![record])?;
            self.bar.inc(1);
        }
        Ok(())
    }

    fn fight_until_done(&self, station: &mut Option<Station>, job: &Job) -> Result<Record> {
        let names: Vec<&str> = job
            .entrants
            .iter()
            .map(|entrant| entrant.seat.name.as_str())
            .collect();
        let battle = format!(
            "the battle of {} with seed {}",
            names.join(" and "),
            job.setup.seed
        );
        for _ in 1..ATTEMPTS {
            match self.fight(station, job) {
                Ok(record) => return Ok(record),
                Err(error) => self
                    .bar
                    .suspend(|| terminal::warn(format!("fighting {battle} again: {error:#}"))),
            }
        }
        self.fight(station, job)
            .with_context(|| format!("{battle} failed {ATTEMPTS} times (the others are saved)"))
    }

    /// Leaves the station empty if anything goes wrong.
    fn fight(&self, station: &mut Option<Station>, job: &Job) -> Result<Record> {
        let mut current = match station.take() {
            Some(current) => current,
            None => self
                .arena
                .scratch_home()
                .and_then(|home| Ok((self.launcher.start(&home)?, home)))?,
        };
        let (worker, home) = &mut current;
        home.clear_data()?;
        let battle = Battle {
            seats: job
                .entrants
                .iter()
                .map(|entrant| entrant.seat.clone())
                .collect(),
            rounds: job.setup.rounds,
            field: job.setup.field,
            seed: Some(job.setup.seed),
            stop_after: None,
            record: None,
            states: None,
        };
        let mut consoles = Consoles::default();
        let outcome = worker.fight(&battle, |event| {
            consoles.follow(event);
            Ok(())
        })?;
        let outcome = outcome
            .filter(|outcome| outcome.completed && outcome.scores.len() == battle.seats.len());
        let scores = outcome.context("Robocode ended it early")?.scores;
        *station = Some(current);

        let owners = battle.owners();
        let performance = |(seat, score): (usize, _)| {
            let own = consoles
                .robots
                .iter()
                .zip(&owners)
                .filter(|&(_, &owner)| owner == seat);
            let own: Vec<&Console> = own.map(|(console, _)| console).collect();
            Performance {
                name: battle.seats[seat].name.clone(),
                score,
                skipped_turns: own.iter().map(|console| console.skipped_turns).sum(),
                script_errors: own.iter().map(|console| console.script_errors).sum(),
                first_error: own.iter().find_map(|console| console.first_error.clone()),
            }
        };
        let results = scores.into_iter().enumerate().map(performance).collect();
        Ok(Record {
            format: FORMAT,
            battle: job.setup.clone(),
            results,
        })
    }
}
