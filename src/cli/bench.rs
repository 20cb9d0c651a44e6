//! `roboscript bench` measures a robot over many battles.

use super::contest::ContestArgs;
use super::options::ArenaArgs;
use super::terminal;
use crate::contest::bench::challenge::{Challenge, LineUp};
use crate::contest::bench::plan::{Plan, PlanOptions};
use crate::contest::bench::summary::Summary;
use crate::contest::bench::{page, text};
use crate::robocode::battle::Field;
use crate::robocode::package::prepare_arena;
use crate::robocode::short_names;
use crate::storage::files;
use anyhow::{Result, bail};
use clap::value_parser;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// The script, .java file, jar, team or installed robot to measure
    #[arg(required_unless_present = "merge", requires = "against")]
    robot: Option<String>,
    /// The opponents, or one RoboRunner challenge (.rrc)
    #[arg(long, value_name = "ROBOT", num_args = 1.., requires = "robot")]
    against: Vec<String>,
    /// An older version to fight on the same seeds and compare with
    #[arg(long, value_name = "OLD", requires = "robot")]
    baseline: Option<String>,
    /// Battles per opponent
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = value_parser!(u32).range(1..=100_000))]
    battles: u32,
    /// Rounds per battle [default: the challenge's, or 35]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=1_000_000))]
    rounds: Option<u32>,
    /// The battlefield's size [default: the challenge's, or 800x600]
    #[arg(long, value_name = "WxH")]
    field: Option<Field>,
    /// Fight all the opponents at once
    #[arg(long)]
    melee: bool,
    #[command(flatten)]
    contest: ContestArgs,
    /// Also write the report as a web page, with plots
    #[arg(long, value_name = "FILE", requires = "robot")]
    html: Option<PathBuf>,
    /// Print the report as JSON
    #[arg(long, requires = "robot")]
    json: bool,
    #[command(flatten)]
    arena: ArenaArgs,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let notifier = terminal::notifier();
    let mut results_file = args.contest.open_results()?;
    let Some(robot) = &args.robot else {
        return Ok(ExitCode::SUCCESS);
    };
    if let Some(page) = &args.html {
        args.contest.check_output("--html", page)?;
    }

    let challenge = read_challenge(&args)?;
    let listed = line_ups(&args);
    let line_ups = challenge
        .as_ref()
        .map_or(&listed, |challenge| &challenge.line_ups);
    let opponents = line_ups.iter().flat_map(|line_up| &line_up.opponents);
    let mut names: Vec<String> = [robot]
        .into_iter()
        .chain(&args.baseline)
        .chain(opponents)
        .cloned()
        .collect();
    let arena_options = args.arena.to_options(false);
    short_names::expand(&mut names, &arena_options, &notifier)?;
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let arena = prepare_arena(arena_options, &names, &notifier)?;
    let options = PlanOptions {
        has_baseline: args.baseline.is_some(),
        battles: args.battles,
        rounds: args.rounds,
        field: args.field,
        seed: args.contest.seed,
    };
    let plan = Plan::new(&options, &arena, challenge.as_ref(), line_ups);
    args.contest.fight_missing(
        &arena,
        args.contest.share_of(plan.jobs()),
        None,
        &mut results_file,
    )?;

    let summary = Summary::new(&plan, &results_file, challenge.as_ref());
    if let Some(path) = &args.html {
        files::write(path, page::render(&summary).as_bytes())?;
    }
    let report = if args.json {
        serde_json::to_string(&summary)? + "\n"
    } else {
        render(&summary)
    };
    anstream::stdout().write_all(report.as_bytes())?;
    let overall = &summary.robot.overall;
    Ok(super::exit_code(overall.script_errors + overall.stops == 0))
}

fn read_challenge(args: &Args) -> Result<Option<Challenge>> {
    match args
        .against
        .iter()
        .find(|name| files::has_extension(name, "rrc"))
    {
        None => Ok(None),
        Some(file) if args.against.len() == 1 && !args.melee => {
            Challenge::read(Path::new(file), &terminal::notifier()).map(Some)
        }
        Some(file) => bail!(
            "{file} is a challenge, which sets its own battles; give it alone and without --melee"
        ),
    }
}

fn line_ups(args: &Args) -> Vec<LineUp> {
    let size = if args.melee { args.against.len() } else { 1 };
    args.against
        .chunks(size)
        .map(|opponents| LineUp {
            opponents: opponents.to_vec(),
            group: String::new(),
        })
        .collect()
}

fn render(summary: &Summary) -> String {
    let conclusions: String = text::conclusions(summary)
        .iter()
        .map(|line| format!("{line}\n"))
        .collect();
    let table = terminal::table(&text::rows(summary), 1);
    format!(
        "{}: {}\n\n{table}\n{conclusions}",
        summary.robot.name, summary.conditions
    )
}
