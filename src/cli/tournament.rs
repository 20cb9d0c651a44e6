//! `roboscript tournament` ranks every robot in a folder.

use super::contest::ContestArgs;
use super::options::ArenaArgs;
use super::terminal;
use crate::contest::results::ResultsFile;
use crate::contest::tournament::plan::{Plan, PlanOptions};
use crate::contest::tournament::standings::Standings;
use crate::contest::tournament::strikes::{NoStrikes, Strikes};
use crate::contest::tournament::{csv, final_duel, page, text};
use crate::robocode::arena::Arena;
use crate::robocode::battle::Field;
use crate::robocode::package::prepare_entries;
use crate::robocode::plural::count;
use crate::storage::files;
use anyhow::{Result, ensure};
use clap::value_parser;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// Folders to search for scripts, Java robots, teams and jars, or robots as `battle` takes them
    #[arg(value_name = "FOLDER|ROBOT", required = true)]
    entries: Vec<String>,
    /// Rounds per battle
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = value_parser!(u32).range(1..=1_000_000))]
    rounds: u32,
    /// Battles per pair, or the number of melees
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = value_parser!(u32).range(1..=1000))]
    battles: u32,
    /// Fight all the entries at once, instead of in pairs
    #[arg(long)]
    melee: bool,
    /// The battlefield's size [default: 800x600, or larger for a melee]
    #[arg(long, value_name = "WxH")]
    field: Option<Field>,
    /// Also write a web page, with the pairings and a replay of the top two
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Also write the ranking for a spreadsheet
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    contest: ContestArgs,
    #[command(flatten)]
    arena: ArenaArgs,
}

pub fn run(args: Args) -> Result<ExitCode> {
    for (option, path) in [("--html", &args.html), ("--csv", &args.csv)] {
        if let Some(path) = path {
            args.contest.check_output(option, path)?;
        }
    }
    ensure!(
        args.html.is_none() || args.html != args.csv,
        "--html and --csv name the same file"
    );
    let mut results_file = args.contest.open_results()?;
    let entries = prepare_entries(
        args.arena.to_options(false),
        &args.entries,
        &terminal::notifier(),
    )?;
    for entry in &entries.set_aside {
        terminal::warn(format!("{} is set aside: {}", entry.entry, entry.error));
    }
    let arena = &entries.arena;
    ensure!(
        arena.entrants.len() >= 2,
        "a tournament needs two robots that can fight, and this one has {}",
        count(arena.entrants.len() as u64, "robot")
    );

    let options = PlanOptions {
        is_melee: args.melee,
        battles: args.battles,
        rounds: args.rounds,
        field: args.field,
        seed: args.contest.seed,
    };
    let plan = Plan::new(&options, arena);
    if plan.is_melee {
        fight_melees(&args.contest, arena, &plan, &mut results_file)?;
    } else {
        let duels = args.contest.share_of(plan.duels());
        let strikes = Strikes::new(&plan.rules, &results_file);
        args.contest
            .fight_missing(arena, duels, Some(&strikes), &mut results_file)?;
    }

    let standings = Standings::new(&plan, &entries, &results_file);
    if let Some(path) = &args.csv {
        files::write(path, &csv::render(&standings)?)?;
    }
    if let Some(path) = &args.html {
        let replay = final_duel::record(arena, &plan, &standings)
            .inspect_err(|error| terminal::warn(format!("the page has no replay: {error:#}")));
        files::write(path, page::render(&standings, replay.ok()).as_bytes())?;
    }
    let report = if args.json {
        serde_json::to_string(&standings)? + "\n"
    } else {
        render(&standings)
    };
    anstream::stdout().write_all(report.as_bytes())?;
    Ok(ExitCode::SUCCESS)
}

/// Goes on while battles get recorded, since a melee is fought again after each forfeit.
fn fight_melees(
    contest: &ContestArgs,
    arena: &Arena,
    plan: &Plan,
    results_file: &mut ResultsFile,
) -> Result<()> {
    let numbers = contest.share_of((0..plan.battles).collect());
    loop {
        let recorded = results_file.len();
        let jobs = plan.open_melees(&numbers, results_file);
        contest.fight_missing(arena, jobs, Some(&NoStrikes), results_file)?;
        if results_file.len() == recorded {
            return Ok(());
        }
    }
}

fn render(standings: &Standings) -> String {
    let table = terminal::table(&text::rows(standings), text::TEXT_COLUMNS);
    let mut notes: Vec<String> = Vec::new();
    for (name, sentences) in text::problems(standings) {
        notes.push(format!("{name}: {}\n", sentences.join(" ")));
    }
    notes.extend(text::caveats(standings).into_iter().map(|line| line + "\n"));
    let gap = if notes.is_empty() { "" } else { "\n" };
    format!(
        "{}\n\n{table}{gap}{}",
        text::heading(standings),
        notes.concat()
    )
}
