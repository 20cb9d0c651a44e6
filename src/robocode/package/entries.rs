//! Prepares a tournament's entries. One that cannot fight is set aside, and the others go on.

use super::discovery::find_entries;
use super::entrants::{Named, entrant_of_package, find_tools, form_for};
use super::{Package, build_jars};
use crate::robocode::arena::{Arena, ArenaOptions};
use crate::robocode::catalog::Catalog;
use crate::robocode::entrant::{Entrant, look_up};
use crate::robocode::{Notice, Notifier, Toolchain, labels};
use anyhow::{Result, ensure};
use indexmap::IndexMap;
use serde::Serialize;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

pub struct Entries {
    pub arena: Arena,
    /// The argument that names each of the arena's entrants to `battle`.
    pub arguments: Vec<String>,
    pub set_aside: Vec<SetAside>,
}

/// An entry that does not fight.
#[derive(Clone, Serialize)]
pub struct SetAside {
    pub entry: String,
    /// Its first error, on one line.
    pub error: String,
}

/// Each of `names` is a folder to search, or a robot as `battle` takes it.
pub fn prepare_entries(
    options: ArenaOptions,
    names: &[String],
    notifier: &Notifier,
) -> Result<Entries> {
    let mut tools = find_tools(&options, notifier)?;
    let catalog = Catalog::of_folders(&options.search_path(&tools))?;
    let first_error = FirstError::default();
    tools.notifier = first_error.notifier(notifier.clone());

    // Each argument is here with its outcome, in order. A source's outcome comes when it is built.
    let mut outcomes: IndexMap<String, Option<Result<Entrant, String>>> = IndexMap::new();
    let mut sources: Vec<Source> = Vec::new();
    for argument in expand_folders(names)? {
        let outcome = match Named::parse(&argument, form_for(&options), &tools.notifier) {
            Ok(Named::Source(path, package)) => {
                sources.push(Source {
                    argument: argument.clone(),
                    path,
                    package,
                });
                None
            }
            Ok(Named::Jar(listing)) => Some(Entrant::of_listing(&listing, &catalog, false)),
            Ok(Named::Installed(name)) => Some(Ok(Entrant::of_listing(
                look_up(&name, &catalog)?,
                &catalog,
                true,
            )?)),
            Err(error) => Some(Err(error)),
        };
        outcomes.insert(
            argument,
            outcome.map(|outcome| outcome.map_err(|error| first_error.explain(&error))),
        );
    }
    // A jar beside its own source is only an earlier build of that entry.
    outcomes.retain(|_, outcome| !matches!(outcome, Some(Ok(jar)) if sources.iter().any(|source| source.is_source_of(jar))));
    for (source, jar) in sources
        .iter()
        .zip(build_each(&tools, &sources, &first_error))
    {
        outcomes[&source.argument] =
            Some(jar.map(|jar| entrant_of_package(&source.path, &source.package, jar)));
    }
    tools.notifier = notifier.clone();

    let (mut entrants, mut arguments, mut set_aside) = (Vec::new(), Vec::new(), Vec::new());
    for (argument, outcome) in outcomes {
        match outcome.expect("every source has been built") {
            Ok(entrant) => {
                entrants.push(entrant);
                arguments.push(argument);
            }
            Err(error) => set_aside.push(SetAside {
                entry: labels::printable(&argument),
                error,
            }),
        }
    }
    labels::label_namesakes(&mut entrants);
    let entrant_indices = (0..entrants.len()).collect();
    let arena = Arena {
        options,
        tools,
        entrants,
        entrant_indices,
    };
    Ok(Entries {
        arena,
        arguments,
        set_aside,
    })
}

/// Replaces each folder by the entries in it. A file that is named twice is listed once.
fn expand_folders(names: &[String]) -> Result<Vec<String>> {
    let mut arguments: IndexMap<PathBuf, String> = IndexMap::new();
    for name in names {
        let path = Path::new(name);
        let is_path = name.contains(['/', '\\']) || !name.contains('.');
        ensure!(
            path.exists() || !is_path || name.contains(','),
            "there is no folder or file called {name}"
        );
        let found = if path.is_dir() {
            find_entries(path)
        } else {
            vec![path.to_owned()]
        };
        for entry in found {
            let argument = entry.to_string_lossy().into_owned();
            arguments
                .entry(entry.canonicalize().unwrap_or(entry))
                .or_insert(argument);
        }
    }
    Ok(arguments.into_values().collect())
}

struct Source {
    argument: String,
    path: PathBuf,
    package: Package,
}

impl Source {
    fn is_source_of(&self, jar: &Entrant) -> bool {
        !jar.is_installed
            && jar.seat.name == self.package.name()
            && jar.origin.path.parent() == self.path.parent()
    }
}

/// Builds the sources in batches, which is much faster than one at a time.
fn build_each(
    tools: &Toolchain,
    sources: &[Source],
    first_error: &FirstError,
) -> Vec<Result<Vec<u8>, String>> {
    let packages: Vec<&Package> = sources.iter().map(|source| &source.package).collect();
    let mut jars: Vec<Result<Vec<u8>, String>> = Vec::new();
    while jars.len() < packages.len() {
        if let Ok(rest) = build_jars(tools, &packages[jars.len()..]) {
            jars.extend(rest.into_iter().map(Ok));
            break;
        }
        // A batch stops at its first failure. What it compiled before that is in the cache, so
        // going through the packages again finds the failed one quickly.
        for package in &packages[jars.len()..] {
            first_error.take();
            let built = build_jars(tools, &[package]).map(|mut jar| jar.remove(0));
            jars.push(built.map_err(|error| first_error.explain(&error)));
            if jars.last().is_some_and(Result::is_err) {
                break;
            }
        }
    }
    jars
}

/// Keeps the first compile error that is reported, in place of printing them all.
#[derive(Clone, Default)]
struct FirstError(Arc<Mutex<Option<String>>>);

impl FirstError {
    /// Returns a notifier that passes everything else on to `rest`.
    fn notifier(&self, rest: Notifier) -> Notifier {
        let kept = self.clone();
        Notifier::new(move |notice| {
            let error = match notice {
                Notice::Compiled(analysis) => {
                    let error = analysis.diagnostics.iter().find(|found| found.is_error());
                    error.map(|error| {
                        format!(
                            "{}: {}",
                            analysis.sources.location(error.span),
                            error.message
                        )
                    })
                }
                Notice::JavaErrors(messages) => Some(first_java_error(messages)),
                other => return rest.send(other),
            };
            let earlier = kept.take();
            *kept
                .0
                .lock()
                .unwrap_or_else(|poisoned| poisoned.into_inner()) = earlier.or(error);
        })
    }

    fn take(&self) -> Option<String> {
        self.0
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner())
            .take()
    }

    /// Words a failure by the compile error behind it, if there is one.
    fn explain(&self, failure: &anyhow::Error) -> String {
        labels::printable(&self.take().unwrap_or_else(|| format!("{failure:#}")))
    }
}

/// javac puts an error on one line. ECJ uses a block between rules, with the place on its first
/// line and the message on its last.
fn first_java_error(messages: &str) -> String {
    if let Some(line) = messages.lines().find(|line| line.contains(": error: ")) {
        return line.replacen(": error: ", ": ", 1);
    }
    let block = messages
        .split("----------")
        .find(|block| block.contains("ERROR"));
    let lines: Vec<&str> = block.unwrap_or(messages).trim().lines().collect();
    match lines[..] {
        [place, .., message] => format!("{place}: {message}"),
        _ => lines.concat(),
    }
}
