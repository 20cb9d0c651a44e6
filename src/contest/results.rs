//! Reads and appends to the results file, which has one line of JSON per battle.

use crate::robocode::Notifier;
use crate::robocode::battle::{Field, Score};
use crate::robocode::conduct::Offence;
use crate::robocode::plural::count;
use crate::storage::files;
use anyhow::{Context, Result, bail, ensure};
use roboscript::compiler::source::{self, Encoding};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::fs::{File, OpenOptions};
use std::io::{Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

pub const FORMAT: u32 = 1;
const RECORD_START: &str = "{\"format\":";

/// Everything that makes one battle the same as another.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Setup {
    /// Digests of the robots' content; the one being measured is first.
    pub robots: Vec<String>,
    pub seed: i64,
    pub rounds: u32,
    pub field: Field,
    pub robocode: String,
    /// This is absent at Robocode's own calibration, which differs between machines.
    pub turn_time_ns: Option<u64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    pub format: u32,
    pub battle: Setup,
    /// The results are in the order of `battle.robots`.
    pub results: Vec<Performance>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Performance {
    pub name: String,
    #[serde(flatten)]
    pub score: Score,
    pub skipped_turns: u32,
    pub script_errors: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_error: Option<String>,
    /// How often Robocode had to stop the robot because it took no turn.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub stops: u32,
    /// Why Robocode first disabled the robot for a round, such as an exception that nothing caught.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_crash: Option<String>,
    /// Why the robot forfeited a tournament's battle. Nobody has a score in such a battle.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub forfeit: Option<Offence>,
}

fn is_zero(number: &u32) -> bool {
    *number == 0
}

pub struct ResultsFile {
    path: PathBuf,
    records: HashMap<Setup, Record>,
}

impl ResultsFile {
    /// A file that does not exist yet holds no battles.
    pub fn open(path: &Path, notifier: &Notifier) -> Result<ResultsFile> {
        let mut results_file = ResultsFile {
            path: path.to_owned(),
            records: HashMap::new(),
        };
        if path.exists() {
            let bytes = files::read(path)?;
            let is_utf16 = source::decode(&bytes)
                .is_ok_and(|text| matches!(text.encoding, Encoding::Utf16Le | Encoding::Utf16Be));
            ensure!(
                !is_utf16,
                "{} is in UTF-16; pass it to --merge, with another file as --results",
                path.display()
            );
            for record in parse(path, &bytes, notifier)? {
                results_file
                    .records
                    .entry(record.battle.clone())
                    .or_insert(record);
            }
        }
        Ok(results_file)
    }

    pub fn get(&self, setup: &Setup) -> Option<&Record> {
        self.records.get(setup)
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.records.values()
    }

    pub fn len(&self) -> usize {
        self.records.len()
    }

    /// Takes in another file's battles. Returns how many were new.
    pub fn merge(&mut self, other: &Path, notifier: &Notifier) -> Result<usize> {
        let before = self.len();
        self.append(parse(other, &files::read(other)?, notifier)?)?;
        Ok(self.len() - before)
    }

    /// The new records are on the disk when this returns. With none, it shows that the file can be
    /// written.
    pub fn append(&mut self, records: Vec<Record>) -> Result<()> {
        let mut lines = String::new();
        for record in records {
            if !self.records.contains_key(&record.battle) {
                lines += &(serde_json::to_string(&record)? + "\n");
                self.records.insert(record.battle.clone(), record);
            }
        }
        files::create_folder(files::folder_of(&self.path))?;
        let file = OpenOptions::new()
            .read(true)
            .append(true)
            .create(true)
            .open(&self.path);
        file.and_then(|file| append_lines(file, lines))
            .with_context(|| format!("cannot write {}", self.path.display()))
    }
}

fn append_lines(mut file: File, mut lines: String) -> std::io::Result<()> {
    // Shards may share the file. Where locks are not supported, a single write is the next best
    // thing.
    let _ = file.lock();
    if file.seek(SeekFrom::End(0))? > 0 {
        let mut last = [0];
        file.seek(SeekFrom::End(-1))?;
        file.read_exact(&mut last)?;
        if last != *b"\n" {
            lines.insert(0, '\n');
        }
    }
    file.write_all(lines.as_bytes())?;
    if file.metadata()?.is_file() {
        file.sync_data()
    } else {
        Ok(())
    }
}

fn parse(path: &Path, bytes: &[u8], notifier: &Notifier) -> Result<Vec<Record>> {
    // A power cut can leave zeros in the file, which `decode` would take for a binary one.
    let text = source::decode(bytes).map_or_else(
        |_| String::from_utf8_lossy(bytes).into_owned(),
        |found| found.text,
    );
    let mut records: Vec<Record> = Vec::new();
    let (mut damaged, mut newer, mut foreign) = (0, 0, 0);
    let is_padding = |c: char| c.is_whitespace() || c == '\0' || c == '\u{FEFF}';
    let lines = text
        .split(['\n', '\r'])
        .map(|line| line.trim_matches(is_padding))
        .filter(|line| !line.is_empty());
    for entry in lines.flat_map(split_entries) {
        match Entry::parse(entry) {
            Entry::Record(record) => records.push(record),
            Entry::Damaged => damaged += 1,
            Entry::Newer => newer += 1,
            Entry::Foreign => foreign += 1,
        }
    }
    if foreign > 0 && records.len() + newer == 0 {
        bail!(
            "{} is not a file of benchmark results, and was left as it is",
            path.display()
        );
    }
    for (lines, why) in [
        (damaged + foreign, "damaged or cut short"),
        (newer, "from a later RoboScript"),
    ] {
        if lines > 0 {
            notifier.warn(&format!(
                "ignoring {} of {}: {why}",
                count(lines as u64, "line"),
                path.display()
            ));
        }
    }
    Ok(records)
}

/// Splits a line wherever a record starts, because files joined with `cat` can put a whole record
/// after one that was cut short.
fn split_entries(line: &str) -> Vec<&str> {
    let mut entries: Vec<&str> = Vec::new();
    let mut start = 0;
    for (next, _) in line.match_indices(RECORD_START) {
        if next > 0 {
            entries.push(&line[start..next]);
            start = next;
        }
    }
    entries.push(&line[start..]);
    entries
}

/// What a stretch of a results file turns out to be.
enum Entry {
    Record(Record),
    /// It starts as a record does, but was cut short.
    Damaged,
    /// It is a record in a later format.
    Newer,
    /// It is not something that `bench` writes.
    Foreign,
}

impl Entry {
    fn parse(text: &str) -> Entry {
        let Ok(value) = serde_json::from_str::<serde_json::Value>(text) else {
            let starts_as_record = text.starts_with(RECORD_START) || RECORD_START.starts_with(text);
            return if starts_as_record {
                Entry::Damaged
            } else {
                Entry::Foreign
            };
        };
        if value["format"].as_u64() > Some(FORMAT.into()) {
            return Entry::Newer;
        }
        match serde_json::from_value::<Record>(value) {
            Ok(record) if record.is_whole() => Entry::Record(record),
            _ => Entry::Foreign,
        }
    }
}

impl Record {
    /// Returns the seat that forfeited the battle and its offence, if one did.
    pub fn forfeit(&self) -> Option<(usize, Offence)> {
        let mut seats = self.results.iter().enumerate();
        seats.find_map(|(seat, result)| Some((seat, result.forfeit?)))
    }

    fn is_whole(&self) -> bool {
        self.results.len() == self.battle.robots.len() && self.results.len() > 1
    }
}
