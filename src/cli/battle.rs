//! `roboscript battle` fights robots and prints the results.

mod summary;

use super::options::ArenaArgs;
use super::{saves, terminal};
use crate::robocode::arena::ArenaOptions;
use crate::robocode::battle::Field;
use crate::robocode::package::prepare_arena;
use crate::robocode::series::{Progress, Series};
use crate::robocode::short_names;
use anyhow::{Result, ensure};
use indicatif::ProgressBar;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

/// Divides the arguments into line-ups that fight one after another.
const NEXT_BATTLE: &str = "+";

/// A robot that is named alone gets this opponent, which never fires.
const PRACTICE_TARGET: &str = "sample.Target";

#[derive(clap::Args)]
pub struct Args {
    /// Scripts, .java files, jars, installed robots (sample.Walls, or just Walls) or teams (A.rs,B.rs); `+` starts another battle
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
    /// Leave out what the robots print; their errors are still listed after the results
    #[arg(long, short)]
    quiet: bool,
    /// Save a replay as one web page, which needs no Java to view
    #[arg(long, value_name = "FILE", conflicts_with = "repeat")]
    html: Option<PathBuf>,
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

pub fn run(mut args: Args) -> Result<ExitCode> {
    let options = args.arena.to_options(args.gui || args.reload);
    short_names::expand(&mut args.entrants, &options, &terminal::notifier())?;
    let advice = find_opponent(&mut args, &options)?;
    let line_ups: Vec<&[String]> = args
        .entrants
        .split(|argument| argument == NEXT_BATTLE)
        .collect();
    ensure!(
        line_ups.iter().all(|line_up| !line_up.is_empty()),
        "`{NEXT_BATTLE}` needs robots on both sides"
    );
    ensure!(
        line_ups.len() == 1 || !(args.gui || args.record.is_some() || args.html.is_some()),
        "--gui, --record and --html take a single battle"
    );
    let names: Vec<&str> = line_ups
        .iter()
        .copied()
        .flatten()
        .map(String::as_str)
        .collect();
    let arena = prepare_arena(options, &names, &terminal::notifier())?;
    if let Some(advice) = advice {
        terminal::warn(advice);
    }

    let mut entrants = arena.entrants_as_named();
    let series = Series {
        line_ups: line_ups
            .iter()
            .map(|names| entrants.by_ref().take(names.len()).collect())
            .collect(),
        repeat: args.repeat.unwrap_or(1),
        rounds: args.rounds,
        field: args.field,
        seed: args.seed,
        stop_after: args.stop_after,
        in_window: args.gui,
        turns_per_second: args.tps,
        keeps_consoles: args.json,
        replay_file: args.record,
        page_file: args.html,
        trace_file: args.trace,
        states_file: args.states,
        data_folder: args.data,
    };
    let mut printer = Printer {
        json: args.json,
        shows_consoles: !(args.json || args.quiet),
        rounds: args.rounds,
        bar: ProgressBar::hidden(),
        has_finished_one: false,
    };
    let has_failure = saves::report_during(&arena, || {
        series.fight(&arena, |progress| printer.show(progress))
    })?;
    if let Some(page) = series.page_file.filter(|_| printer.has_finished_one) {
        terminal::note(format!(
            "\nOpen {} in a browser to see the replay.",
            page.display()
        ));
    }
    Ok(super::exit_code(!has_failure))
}

/// Adds an opponent for a robot that is named alone, and returns what to tell the user. A program
/// that asks for JSON gets exactly the robots that it named.
fn find_opponent(args: &mut Args, options: &ArenaOptions) -> Result<Option<String>> {
    let [alone] = args.entrants.as_slice() else {
        return Ok(None);
    };
    let mut advice = format!("{alone} has no opponent, so it ");
    let installed = || short_names::installed(options, &terminal::notifier());
    if !args.json && installed()?.find(PRACTICE_TARGET).is_some() {
        advice += &format!("practises on {PRACTICE_TARGET}, which never fires");
        args.entrants.push(PRACTICE_TARGET.to_owned());
    } else {
        advice += "wins at once";
    }
    Ok(Some(
        advice + "; add one, such as sample.Walls (`roboscript opponents` lists them)",
    ))
}

/// Shows battles as they are fought, as text or as JSON.
struct Printer {
    json: bool,
    shows_consoles: bool,
    rounds: u32,
    bar: ProgressBar,
    has_finished_one: bool,
}

impl Printer {
    fn show(&mut self, progress: Progress) -> Result<()> {
        match progress {
            Progress::BattleStarting => {
                self.bar = terminal::progress_bar(self.rounds.into(), "rounds")
            }
            Progress::Seeded(seed) => self.bar.suspend(|| {
                terminal::note(format!("To repeat this battle, add --seed {seed}"));
            }),
            Progress::Round(round) => self.bar.set_position(round.into()),
            Progress::RobocodeError(text) => self
                .bar
                .suspend(|| writeln!(anstream::stderr(), "Robocode: {text}"))?,
            Progress::ConsoleLine { .. } if !self.shows_consoles => {}
            Progress::ConsoleLine { robot, line } => {
                let line = terminal::console_line(robot, line);
                self.bar
                    .suspend(|| writeln!(anstream::stdout(), "{line}"))?;
            }
            Progress::BattleFinished(report) => {
                self.bar.finish_and_clear();
                self.has_finished_one = true;
                let text = if self.json {
                    serde_json::to_string(report)? + "\n"
                } else {
                    summary::render(report)
                };
                anstream::stdout().write_all(text.as_bytes())?;
            }
        }
        Ok(())
    }
}
