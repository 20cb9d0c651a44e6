use crate::robocode::package::arena::{Arena, ArenaArgs};
use crate::robocode::package::consoles::{self, Console, Consoles};
use crate::robocode::package::entrant::Entrant;
use crate::robocode::report::{Battle, Event, Field, Outcome, Score, Seat};
use crate::robocode::terminal;
use crate::robocode::worker::Worker;
use crate::storage::files;
use anyhow::{Result, bail, ensure};
use roboscript::export::glue;
use serde::Serialize;
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Divides the arguments into line-ups that fight one after another.
const NEXT_BATTLE: &str = "+";
const JSON_FORMAT: u32 = 1;

#[derive(clap::Args)]
pub struct Args {
    /// Scripts, .java files, jars, installed robots (sample.Walls) or teams (A.rs,B.rs); `+` starts another battle
    #[arg(value_name = "ROBOT", required = true)]
    entrants: Vec<String>,
    /// Rounds in the battle
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    rounds: u32,
    /// Repeat the battle that had this seed [default: a new seed]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    seed: Option<i64>,
    /// The battlefield's size
    #[arg(long, value_name = "WxH", default_value_t = Field::STANDARD)]
    field: Field,
    /// Print each battle's results and consoles as one line of JSON
    #[arg(long)]
    json: bool,
    /// Watch in Robocode's window; a saved script takes effect at the next round
    #[arg(long, conflicts_with_all = ["repeat", "stop_after"])]
    gui: bool,
    /// The window's speed in turns per second [default: as last set there]
    #[arg(long, value_name = "N", requires = "gui", value_parser = clap::value_parser!(u32).range(1..=10_000))]
    tps: Option<u32>,
    /// Take up a saved script at the next round, as --gui does
    #[arg(long, conflicts_with = "portable")]
    reload: bool,
    /// Save a replay for Robocode's window
    #[arg(long, value_name = "FILE", conflicts_with = "repeat")]
    record: Option<PathBuf>,
    /// Write each turn's events and robot calls, with their script lines
    #[arg(long, value_name = "FILE", conflicts_with = "portable")]
    trace: Option<PathBuf>,
    /// Write each turn's positions, headings and energies as JSON Lines
    #[arg(long, value_name = "FILE")]
    states: Option<PathBuf>,
    /// Keep the robots' data files in this folder [default: in the cache]
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
    /// Fight this many battles, with seeds counting up
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    repeat: Option<u32>,
    /// Abort each battle after this many turns
    #[arg(long, value_name = "TURNS", value_parser = clap::value_parser!(u32).range(1..=1_000_000_000))]
    stop_after: Option<u32>,
    #[command(flatten)]
    arena: ArenaArgs,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let line_ups: Vec<&[String]> = args
        .entrants
        .split(|argument| argument == NEXT_BATTLE)
        .collect();
    ensure!(
        line_ups.iter().all(|line_up| !line_up.is_empty()),
        "`{NEXT_BATTLE}` needs robots on both sides"
    );
    ensure!(
        line_ups.len() == 1 || !(args.gui || args.record.is_some()),
        "--gui and --record take a single battle"
    );
    let names: Vec<&str> = line_ups
        .iter()
        .copied()
        .flatten()
        .map(String::as_str)
        .collect();
    let arena = Arena::prepare(&args.arena, &names, args.gui || args.reload)?;
    if let [[alone]] = line_ups.as_slice() {
        terminal::warn(format!(
            "{alone} has no opponent, so it wins at once; add one, such as sample.Walls"
        ));
    }

    let mut launcher = arena.launcher(false)?;
    if let Some(trace) = &args.trace {
        launcher
            .jvm_options
            .push(glue::trace_option(&start_output(trace)?));
    }
    let states = args.states.as_deref().map(start_output).transpose()?;
    let home = if args.gui {
        arena.window_home(false)?
    } else {
        arena.scratch_home()?
    };
    let replay = args.record.as_ref().map(|_| home.path().join("replay.br"));
    if let Some(record) = &args.record {
        files::check_writable(record)?;
    }
    let mut data = arena.borrow_data(&home, args.data.as_deref())?;
    let speed: Vec<OsString> = args
        .tps
        .iter()
        .flat_map(|tps| ["-tps".into(), tps.to_string().into()])
        .collect();
    let mut worker = if args.gui {
        launcher.open_window(&home, &speed)?
    } else {
        launcher.start(&home)?
    };

    // In the window, Restart should bring a new battle unless a seed was asked for.
    let seed = args
        .seed
        .or_else(|| (!args.gui).then(|| (RandomState::new().hash_one(0) % 1_000_000) as i64));
    let mut entrants = arena.places.iter().map(|&place| &arena.entrants[place]);
    let line_ups: Vec<Vec<&Entrant>> = line_ups
        .iter()
        .map(|each| entrants.by_ref().take(each.len()).collect())
        .collect();
    let schedule = (0..args.repeat.unwrap_or(1))
        .flat_map(|repeat| line_ups.iter().map(move |each| (repeat, each)));
    let mut script_failed = false;
    for (number, (repeat, line_up)) in schedule.enumerate() {
        let battle = Battle {
            seats: line_up.iter().map(|entrant| entrant.seat.clone()).collect(),
            rounds: args.rounds,
            field: args.field,
            seed: seed.map(|seed| seed.wrapping_add(repeat.into())),
            stop_after: args.stop_after,
            record: replay.clone(),
            states: states.clone().map(|path| (path, number)),
        };
        let fought = fight(&mut worker, &battle, line_up, args.json);
        data.save()?;
        let Some((outcome, consoles)) = fought? else {
            break;
        };
        if !outcome.completed && args.stop_after.is_none() {
            bail!(
                "Robocode ended the battle after {} of {} rounds",
                outcome.rounds,
                args.rounds
            );
        }
        if let Some((replay, record)) = replay.as_ref().zip(args.record.as_ref()) {
            files::write(record, &files::read(replay)?)?;
        }
        script_failed |= consoles
            .iter()
            .any(|robot| robot.console.script_errors > 0 && !line_up[robot.entrant].is_installed);
        let report = Report::new(&arena, launcher.turn_time()?, &battle, outcome, consoles);
        let text = if args.json {
            serde_json::to_string(&report)? + "\n"
        } else {
            report.to_text()
        };
        anstream::stdout().write_all(text.as_bytes())?;
    }
    Ok(if script_failed {
        ExitCode::FAILURE
    } else {
        ExitCode::SUCCESS
    })
}

/// Empties a file that Java will append to, and gives its absolute path.
fn start_output(path: &Path) -> Result<PathBuf> {
    files::check_writable(path)?;
    files::write(path, b"")?;
    Ok(std::path::absolute(path)?)
}

fn fight(
    worker: &mut Worker,
    battle: &Battle,
    line_up: &[&Entrant],
    json: bool,
) -> Result<Option<(Outcome, Vec<Robot>)>> {
    let bar = terminal::progress_bar(battle.rounds.into(), "rounds");
    let owners = battle.owners();
    let show = |consoles: &Consoles, lines: Vec<(usize, String)>| -> Result<()> {
        for (robot, line) in lines {
            let entrant = owners.get(robot).map(|&owner| line_up[owner]);
            if !json && entrant.is_none_or(|entrant| !entrant.is_installed || entrant.needs_runtime)
            {
                bar.suspend(|| {
                    writeln!(
                        anstream::stdout(),
                        "{}",
                        consoles::label(&consoles.robots[robot].name, &line)
                    )
                })?;
            }
        }
        Ok(())
    };
    let mut consoles = Consoles {
        keeps_text: json,
        ..Consoles::default()
    };
    let mut has_started = false;
    let outcome = worker.fight(battle, |event| {
        match event {
            Event::Started { .. } => has_started = true,
            Event::Progress { round } => bar.set_position((*round).into()),
            Event::Error { text } if has_started => {
                bar.suspend(|| writeln!(anstream::stderr(), "Robocode: {text}"))?
            }
            _ => {}
        }
        let lines = consoles.follow(event);
        show(&consoles, lines)
    })?;
    let lines = consoles.finish();
    show(&consoles, lines)?;
    let robots = consoles
        .robots
        .into_iter()
        .zip(owners)
        .map(|(console, entrant)| Robot { entrant, console });
    Ok(outcome.map(|outcome| (outcome, robots.collect())))
}

#[derive(Serialize)]
struct Report<'a> {
    format: u32,
    robocode: &'a str,
    java: &'a str,
    turn_time_ms: f64,
    field: Field,
    seed: Option<i64>,
    completed: bool,
    rounds: u32,
    turns: u32,
    results: Vec<Standing>,
    robots: Vec<Robot>,
}

#[derive(Serialize)]
struct Standing {
    rank: usize,
    entrant: usize,
    name: String,
    #[serde(flatten)]
    score: Score,
}

#[derive(Serialize)]
struct Robot {
    entrant: usize,
    #[serde(flatten)]
    console: Console,
}

impl<'a> Report<'a> {
    fn new(
        arena: &'a Arena,
        turn_time: u64,
        battle: &Battle,
        outcome: Outcome,
        robots: Vec<Robot>,
    ) -> Report<'a> {
        let standing = |(entrant, score): (usize, &Score)| {
            let seat = &battle.seats[entrant];
            let is_namesake = |other: &&Seat| other.name == seat.name;
            let name = match battle.seats.iter().filter(is_namesake).count() {
                1 => seat.name.clone(),
                _ => format!(
                    "{} ({})",
                    seat.name,
                    battle.seats[..=entrant].iter().filter(is_namesake).count()
                ),
            };
            let rank = 1 + outcome
                .scores
                .iter()
                .filter(|other| other.score > score.score)
                .count();
            Standing {
                rank,
                entrant,
                name,
                score: score.clone(),
            }
        };
        let mut results: Vec<Standing> = outcome
            .scores
            .iter()
            .take(battle.seats.len())
            .enumerate()
            .map(standing)
            .collect();
        results.sort_by_key(|standing| standing.rank);
        Report {
            format: JSON_FORMAT,
            robocode: &arena.tools.robocode.version,
            java: &arena.tools.java.version,
            turn_time_ms: turn_time as f64 / 1e6,
            field: battle.field,
            seed: battle.seed,
            completed: outcome.completed,
            rounds: outcome.rounds,
            turns: outcome.turns,
            results,
            robots,
        }
    }

    fn to_text(&self) -> String {
        let seed = self
            .seed
            .map_or(String::new(), |seed| format!(", seed {seed}"));
        let mut text = format!(
            "{} on {}{seed}\n",
            terminal::count(self.rounds, "round"),
            self.field
        );
        let total: u64 = self
            .results
            .iter()
            .map(|standing| standing.score.score)
            .sum();
        let heading = [
            "Rank", "Robot", "Score", "Share", "Survival", "Bullets", "Ramming", "Wins",
        ];
        let mut rows: Vec<Vec<String>> = vec![heading.map(String::from).to_vec()];
        for Standing {
            rank, name, score, ..
        } in &self.results
        {
            rows.push(vec![
                rank.to_string(),
                name.clone(),
                score.score.to_string(),
                format!("{:.0}%", 100.0 * score.score as f64 / total.max(1) as f64),
                (score.survival + score.survival_bonus).to_string(),
                (score.bullet_damage + score.bullet_bonus).to_string(),
                (score.ram_damage + score.ram_bonus).to_string(),
                score.firsts.to_string(),
            ]);
        }
        text += &if self.completed {
            terminal::table(&rows, 2)
        } else {
            "Stopped early, with no results.\n".to_owned()
        };
        for Robot { console, .. } in &self.robots {
            for (number, noun) in [
                (console.skipped_turns, "skipped turn"),
                (console.script_errors, "script error"),
            ] {
                if number > 0 {
                    text += &format!("{} had {}.\n", console.name, terminal::count(number, noun));
                }
            }
        }
        text
    }
}
