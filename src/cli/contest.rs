//! Holds the options and the progress display that `bench` and `tournament` share.

use super::terminal;
use crate::contest::job::Job;
use crate::contest::results::ResultsFile;
use crate::contest::shard::Shard;
use crate::contest::workers::{self, Progress, Referee};
use crate::robocode::arena::Arena;
use crate::robocode::plural::count;
use crate::storage::files;
use anyhow::{Result, ensure};
use clap::value_parser;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct ContestArgs {
    /// Chooses the set of battles; another seed gives an independent set
    #[arg(
        long,
        value_name = "N",
        default_value_t = 1,
        allow_negative_numbers = true
    )]
    pub seed: i64,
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
}

impl ContestArgs {
    /// Opens the results file, and merges the others into it.
    pub fn open_results(&self) -> Result<ResultsFile> {
        let notifier = terminal::notifier();
        let mut results_file = ResultsFile::open(&self.results, &notifier)?;
        for file in &self.merge {
            let added = count(results_file.merge(file, &notifier)? as u64, "new battle");
            terminal::note(format!(
                "Added {added} from {} to {}",
                file.display(),
                self.results.display()
            ));
        }
        Ok(results_file)
    }

    /// Finds out before any battle whether the report that `option` asks for can be written.
    pub fn check_output(&self, option: &str, path: &Path) -> Result<()> {
        let is_results = std::path::absolute(path)? == std::path::absolute(&self.results)?;
        ensure!(
            !is_results && !files::has_extension(path, "jsonl"),
            "{option} would overwrite a results file"
        );
        files::check_writable(path)
    }

    /// Selects the part of a plan that this run is to fight.
    pub fn share_of<T>(&self, plan: Vec<T>) -> Vec<T> {
        match self.shard {
            _ if self.report_only => Vec::new(),
            Some(shard) => shard.select(plan),
            None => plan,
        }
    }

    /// Fights the jobs that the results file lacks.
    pub fn fight_missing(
        &self,
        arena: &Arena,
        mut jobs: Vec<Job>,
        referee: Option<&dyn Referee>,
        results_file: &mut ResultsFile,
    ) -> Result<()> {
        let planned = jobs.len();
        if planned == 0 {
            return Ok(());
        }
        arena.warn_of_shared_data(jobs.iter().map(|job| job.entrants.as_slice()));
        jobs.retain(|job| results_file.get(&job.setup).is_none());
        // Appending nothing shows that the file can be written, before any battle is fought.
        results_file.append(Vec::new())?;
        if jobs.len() < planned {
            terminal::note(format!(
                "{} of {planned} battles are in {} already",
                planned - jobs.len(),
                self.results.display()
            ));
        }
        jobs.retain(|job| referee.is_none_or(|referee| referee.is_needed(job)));
        if jobs.is_empty() {
            return Ok(());
        }
        let workers = self
            .jobs
            .map_or_else(workers::default_count, usize::from)
            .min(jobs.len());
        terminal::note(format!(
            "Fighting {} on {}",
            count(jobs.len() as u64, "battle"),
            count(workers as u64, "worker")
        ));
        let bar = terminal::progress_bar(jobs.len() as u64, "battles");
        let show = |progress: Progress| match progress {
            Progress::Started => {
                bar.reset_eta();
                bar.tick();
            }
            Progress::Done => bar.inc(1),
            Progress::Retrying { battle, error } => {
                bar.suspend(|| terminal::warn(format!("fighting {battle} again: {error:#}")))
            }
            Progress::GaveUp(error) => bar.suspend(|| terminal::warn(format!("{error:#}"))),
        };
        workers::fight_all(arena, &jobs, workers, referee, results_file, &show)
    }
}
