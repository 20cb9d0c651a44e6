//! `roboscript bench` measures a robot over many battles.

use super::options::ArenaArgs;
use super::terminal;
use crate::contest::challenge::{Challenge, LineUp};
use crate::contest::plan::{Job, Plan, PlanOptions, Shard};
use crate::contest::results::ResultsFile;
use crate::contest::summary::Summary;
use crate::contest::workers::{self, Progress};
use crate::contest::{html, text};
use crate::robocode::arena::Arena;
use crate::robocode::battle::Field;
use crate::robocode::package::prepare_arena;
use crate::robocode::plural::count;
use crate::storage::files;
use anyhow::{Result, bail, ensure};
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
    /// Chooses the set of battles; another seed gives an independent set
    #[arg(
        long,
        value_name = "N",
        default_value_t = 1,
        allow_negative_numbers = true
    )]
    seed: i64,
    /// How many JVMs fight at once [default: half the processors]
    #[arg(short, long, value_name = "N", value_parser = value_parser!(u16).range(1..))]
    jobs: Option<u16>,
    /// The file that battles are appended to and resumed from
    #[arg(long, value_name = "FILE", default_value = "roboscript-bench.jsonl")]
    results: PathBuf,
    /// Fight only part I of N, counting from 1
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// First add the battles in these results files
    #[arg(long, value_name = "FILE", num_args = 1..)]
    merge: Vec<PathBuf>,
    /// Report on the recorded battles without fighting the rest
    #[arg(long, conflicts_with = "shard")]
    report_only: bool,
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
    let mut results_file = ResultsFile::open(&args.results, &notifier)?;
    for file in &args.merge {
        let added = count(results_file.merge(file, &notifier)? as u64, "new battle");
        writeln!(
            anstream::stderr(),
            "Added {added} from {} to {}",
            file.display(),
            args.results.display()
        )?;
    }
    let Some(robot) = &args.robot else {
        return Ok(ExitCode::SUCCESS);
    };
    if let Some(page) = &args.html {
        let is_results = std::path::absolute(page)? == std::path::absolute(&args.results)?;
        ensure!(
            !is_results && !files::has_extension(page, "jsonl"),
            "--html would overwrite a results file"
        );
        files::check_writable(page)?;
    }

    let challenge = read_challenge(&args)?;
    let listed = line_ups(&args);
    let line_ups = challenge
        .as_ref()
        .map_or(&listed, |challenge| &challenge.line_ups);
    let opponents = line_ups.iter().flat_map(|line_up| &line_up.opponents);
    let names: Vec<&str> = [robot]
        .into_iter()
        .chain(&args.baseline)
        .chain(opponents)
        .map(String::as_str)
        .collect();
    let arena = prepare_arena(args.arena.to_options(false), &names, &notifier)?;
    let options = PlanOptions {
        has_baseline: args.baseline.is_some(),
        battles: args.battles,
        rounds: args.rounds,
        field: args.field,
        seed: args.seed,
    };
    let plan = Plan::new(&options, &arena, challenge.as_ref(), line_ups);
    if !args.report_only {
        fight_missing(&args, &arena, &plan, &mut results_file)?;
    }

    let summary = Summary::new(&plan, &results_file, challenge.as_ref());
    if let Some(page) = &args.html {
        files::write(page, html::render(&summary).as_bytes())?;
    }
    let report = if args.json {
        serde_json::to_string(&summary)? + "\n"
    } else {
        render(&summary)
    };
    anstream::stdout().write_all(report.as_bytes())?;
    Ok(super::exit_code(summary.robot.overall.script_errors == 0))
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

fn fight_missing(
    args: &Args,
    arena: &Arena,
    plan: &Plan,
    results_file: &mut ResultsFile,
) -> Result<()> {
    let mut jobs: Vec<Job> = args
        .shard
        .map_or_else(|| plan.jobs(), |shard| shard.select(plan.jobs()));
    let planned = jobs.len();
    jobs.retain(|job| results_file.get(&job.setup).is_none());
    // Appending nothing shows that the file can be written, before any battle is fought.
    results_file.append(Vec::new())?;
    if jobs.len() < planned {
        writeln!(
            anstream::stderr(),
            "{} of {planned} battles are in {} already",
            planned - jobs.len(),
            args.results.display()
        )?;
    }
    if jobs.is_empty() {
        return Ok(());
    }
    let workers = args
        .jobs
        .map_or_else(workers::default_count, usize::from)
        .min(jobs.len());
    writeln!(
        anstream::stderr(),
        "Fighting {} on {}",
        count(jobs.len() as u64, "battle"),
        count(workers as u64, "worker")
    )?;
    let bar = terminal::progress_bar(jobs.len() as u64, "battles");
    let show = |progress: Progress| match progress {
        Progress::Started => {
            bar.reset_eta();
            bar.tick();
        }
        Progress::Recorded => bar.inc(1),
        Progress::Retrying { battle, error } => {
            bar.suspend(|| terminal::warn(format!("fighting {battle} again: {error:#}")))
        }
    };
    workers::fight_all(arena, &jobs, workers, results_file, &show)
}

fn render(summary: &Summary) -> String {
    let conclusions: String = text::conclusions(summary)
        .iter()
        .map(|line| format!("{line}\n"))
        .collect();
    let table = terminal::table(&text::rows(summary), 1);
    format!(
        "{}: {}\n\n{table}\n{conclusions}",
        summary.robot.name,
        text::conditions(summary)
    )
}
