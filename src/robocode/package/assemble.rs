//! Compiles the Java of packages, and assembles each one's jar.

use super::{Member, Package};
use crate::robocode::{JavaErrors, Notice, Notifier, Toolchain, runtime};
use crate::storage::files::{self, Files};
use crate::storage::jar;
use crate::storage::script::ScriptFailed;
use anyhow::{Result, ensure};
use std::collections::btree_map::Entry;
use std::path::{Path, PathBuf};

/// Compiles the packages' Java together, and returns each one's jar.
pub fn build_jars(tools: &Toolchain, packages: &[&Package]) -> Result<Vec<Vec<u8>>> {
    // Each member comes with the index of its package.
    let mut members: Vec<(usize, &Member)> = Vec::new();
    for (index, package) in packages.iter().enumerate() {
        members.extend(package.members.iter().map(|member| (index, member)));
    }
    let mut contents: Vec<Files> = vec![Files::new(); packages.len()];
    // Only the robots that use the runtime are compiled against its library, and carry it.
    for needs_runtime in [true, false] {
        let batch: Vec<(usize, &Member)> = members
            .iter()
            .copied()
            .filter(|(_, member)| !member.java.is_empty() && member.needs_runtime == needs_runtime)
            .collect();
        if batch.is_empty() {
            continue;
        }
        let library = needs_runtime
            .then(|| runtime::robot_library(tools))
            .transpose()?;
        let units: Vec<Files> = batch
            .iter()
            .map(|(_, member)| member.java.clone())
            .collect();
        let compiled = tools
            .compile_all(&units, library.as_slice())
            .map_err(|error| report_java_errors(error, &batch, &tools.notifier))?;
        for ((index, _), classes) in batch.iter().zip(&compiled) {
            for jar in library.iter().chain([classes]) {
                merge(&mut contents[*index], jar::read(jar, |_| true)?)?;
            }
        }
    }
    for (index, member) in members {
        merge(&mut contents[index], member.resources.clone())?;
    }
    for (package, content) in packages.iter().zip(&mut contents) {
        if !package.roster.is_empty() {
            content.extend([package.team_file()]);
        }
    }
    contents.iter().map(jar::pack).collect()
}

/// Errors in an author's Java are reported as those in a script are.
fn report_java_errors(
    error: anyhow::Error,
    batch: &[(usize, &Member)],
    notifier: &Notifier,
) -> anyhow::Error {
    let Some(errors) = error.downcast_ref::<JavaErrors>() else {
        return error;
    };
    let member = batch[errors.unit].1;
    if !files::has_extension(&member.path, "java") {
        return error.context(format!(
            "the Java made from {} does not compile",
            member.path.display()
        ));
    }
    let package_folder: PathBuf = member.metadata.package.split('.').collect();
    let mut messages = errors.messages.clone();
    for source in member
        .java
        .keys()
        .map(|path| files::join(Path::new(""), path))
    {
        if let Ok(file) = source.strip_prefix(&package_folder) {
            let shown = member.path.with_file_name(file);
            messages = messages.replace(&*source.to_string_lossy(), &shown.to_string_lossy());
        }
    }
    notifier.send(Notice::JavaErrors(messages.trim_end()));
    ScriptFailed.into()
}

fn merge(jar: &mut Files, more: Files) -> Result<()> {
    for (path, bytes) in more {
        match jar.entry(path) {
            Entry::Vacant(entry) => drop(entry.insert(bytes)),
            Entry::Occupied(entry) => ensure!(
                *entry.get() == bytes,
                "the jar would hold two different files called {}; rename one, or give its robot another package",
                entry.key()
            ),
        }
    }
    Ok(())
}
