//! Fights a list of battles on parallel JVMs, and records each as it ends.

use super::plan::Job;
use super::results::{FORMAT, Performance, Record, ResultsFile};
use crate::robocode::arena::Arena;
use crate::robocode::battle::Battle;
use crate::robocode::consoles::{Console, Consoles};
use crate::robocode::home::Home;
use crate::robocode::launcher::Launcher;
use crate::robocode::worker::Worker;
use anyhow::{Context, Result};

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

/// How often a battle is tried, each time in a new JVM, before the run stops.
const ATTEMPTS: u32 = 3;

/// What an observer of the workers is told, from any of their threads.
pub enum Progress<'a> {
    /// Any calibration is over, and the battles are starting.
    Started,
    /// One more battle is in the results file.
    Recorded,
    /// A battle failed, and is fought again in a new JVM.
    Retrying {
        battle: &'a str,
        error: &'a anyhow::Error,
    },
}

/// Returns half the processors, because each JVM also compiles and collects garbage on other
/// threads, and robots skip turns when processors are short.
pub fn default_count() -> usize {
    std::thread::available_parallelism().map_or(1, |processors| processors.get().div_ceil(2))
}

/// Fights the jobs on this many workers. After a failure, the battles in hand are finished and no
/// more are started.
pub fn fight_all(
    arena: &Arena,
    jobs: &[Job],
    workers: usize,
    results_file: &mut ResultsFile,
    observe: &(dyn Fn(Progress) + Sync),
) -> Result<()> {
    let launcher = arena.launcher(false)?;
    // Any calibration has to come before the workers make the machine busy.
    launcher.turn_time()?;
    observe(Progress::Started);
    let pool = Pool {
        arena,
        launcher,
        jobs,
        next: AtomicUsize::new(0),
        results_file: Mutex::new(results_file),
        observe,
    };
    std::thread::scope(|scope| {
        let work = || {
            pool.work()
                .inspect_err(|_| pool.next.store(jobs.len(), Ordering::Relaxed))
        };
        let threads: Vec<_> = (0..workers).map(|_| scope.spawn(work)).collect();
        threads.into_iter().try_for_each(|thread| {
            thread
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    })
}

struct Pool<'a> {
    arena: &'a Arena,
    launcher: Launcher<'a>,
    jobs: &'a [Job<'a>],
    next: AtomicUsize,
    results_file: Mutex<&'a mut ResultsFile>,
    observe: &'a (dyn Fn(Progress) + Sync),
}

/// A worker with its home. The worker comes first so that it has exited before its home is removed.
type Jvm = (Worker, Home);

impl Pool<'_> {
    fn work(&self) -> Result<()> {
        let mut jvm: Option<Jvm> = None;
        while let Some(job) = self.jobs.get(self.next.fetch_add(1, Ordering::Relaxed)) {
            let record = self.fight_until_done(&mut jvm, job)?;
            self.results_file
                .lock()
                .unwrap_or_else(|poisoned| poisoned.into_inner())
                .append(vec![record])?;
            (self.observe)(Progress::Recorded);
        }
        Ok(())
    }

    fn fight_until_done(&self, jvm: &mut Option<Jvm>, job: &Job) -> Result<Record> {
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
            match self.fight(jvm, job) {
                Ok(record) => return Ok(record),
                Err(error) => (self.observe)(Progress::Retrying {
                    battle: &battle,
                    error: &error,
                }),
            }
        }
        self.fight(jvm, job)
            .with_context(|| format!("{battle} failed {ATTEMPTS} times (the others are saved)"))
    }

    /// Starts a JVM if there is none, and leaves none if anything goes wrong.
    fn fight(&self, jvm: &mut Option<Jvm>, job: &Job) -> Result<Record> {
        let mut current = match jvm.take() {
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
        *jvm = Some(current);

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
