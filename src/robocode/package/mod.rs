//! Turns scripts and Java sources into robot jars, and builds the runtime jar.

pub mod arena;
pub mod consoles;
pub mod entrant;
mod java_source;
#[cfg(test)]
mod lint;
mod member;
pub mod name;
pub mod runtime;

pub use member::{Form, Member};

use crate::robocode::{JavaErrors, Toolchain, catalog, properties};
use crate::storage::files;
use crate::storage::files::Files;
use crate::storage::script::ScriptFailed;
use anyhow::{Context, Result, bail, ensure};
use roboscript::compiler::typed::Metadata;
use std::collections::btree_map::Entry;
use std::io::Write;
use std::path::{Path, PathBuf};

/// Written into every jar as the Robocode it is for: the oldest that is tested.
const ROBOCODE_VERSION: &str = "1.9.3.9";

/// A robot or a team whose scripts have been checked, ready to become a jar.
pub struct Package {
    pub class_name: String,
    pub metadata: Metadata,
    /// Each once.
    pub members: Vec<Member>,
    /// A team's robots in order, as indices into `members`. Empty for a lone robot.
    pub roster: Vec<usize>,
}

impl Package {
    /// One script, Java source or `.team` file.
    pub fn of_file(path: &Path, form: Form) -> Result<Package> {
        if files::has_extension(path, "team") {
            return Package::of_team_file(path, form);
        }
        let member = Member::load(path, form)?;
        let (class_name, metadata) = (member.class_name.clone(), member.metadata.clone());
        Ok(Package {
            class_name,
            metadata,
            members: vec![member],
            roster: Vec::new(),
        })
    }

    /// The first robot leads. The team takes its package and details, and by default its name.
    pub fn of_team(paths: &[PathBuf], team_name: Option<&str>, form: Form) -> Result<Package> {
        ensure!(!paths.is_empty(), "a team needs at least one robot");
        let mut members: Vec<Member> = Vec::new();
        let mut roster: Vec<usize> = Vec::new();
        for path in paths {
            let identity = path.canonicalize().ok();
            let known = members
                .iter()
                .position(|member| member.path.canonicalize().ok() == identity);
            roster.push(known.unwrap_or(members.len()));
            if known.is_none() {
                let member = Member::load(path, form)?;
                if let Some(twin) = members
                    .iter()
                    .find(|other| other.class_name == member.class_name)
                {
                    bail!(
                        "{} and {} are both {}",
                        twin.path.display(),
                        path.display(),
                        member.class_name
                    );
                }
                members.push(member);
            }
        }
        let metadata = members[0].metadata.clone();
        let class_name = match team_name {
            Some(team_name) => {
                name::check_class(team_name)
                    .with_context(|| format!("`{team_name}` cannot be a team's name"))?;
                name::qualified(&metadata.package, team_name)
            }
            None => format!("{}Team", members[0].class_name),
        };
        if members.iter().any(|member| member.class_name == class_name) {
            bail!(
                "the team and one of its robots are both called {class_name}; give the team another name"
            );
        }
        Ok(Package {
            class_name,
            metadata,
            members,
            roster,
        })
    }

    /// Robocode's team format, whose members are files beside it or the class names of such files.
    fn of_team_file(path: &Path, form: Form) -> Result<Package> {
        let mut settings = properties::parse(&files::read_text(path)?);
        let list = settings.get("team.members").with_context(|| {
            format!(
                "{} needs a line such as `team.members=Leader.rs,Droid.rs,Droid.rs`",
                path.display()
            )
        })?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let locate = |member: &String| {
            let class_name = member.split([' ', '*']).next().unwrap_or_default();
            let stem = class_name.rsplit('.').next().unwrap_or_default();
            let choices = [member.clone(), format!("{stem}.java"), format!("{stem}.rs")];
            let found = choices
                .iter()
                .map(|choice| files::join(folder, choice))
                .find(|file| file.is_file());
            found.with_context(|| {
                format!("{} names {member}, which is not beside it", path.display())
            })
        };
        let paths: Vec<PathBuf> = catalog::members_of(list)
            .iter()
            .map(locate)
            .collect::<Result<_>>()?;
        let mut team = Package::of_team(&paths, Some(&name::of_file(path)?), form)?;
        let metadata = &mut team.metadata;
        member::read_details(metadata, &mut settings, "team")
            .with_context(|| format!("in {}", path.display()))?;
        Ok(team)
    }

    /// As Robocode shows it.
    pub fn name(&self) -> String {
        format!("{} {}", self.class_name, self.metadata.version)
    }

    pub fn jar_name(&self) -> String {
        format!("{}_{}.jar", self.class_name, self.metadata.version)
    }

    pub fn needs_runtime(&self) -> bool {
        self.members.iter().any(|member| member.needs_runtime)
    }

    /// Stands for what the author wrote, whichever machine compiles it.
    pub fn digest(&self) -> String {
        let members = self.members.iter().map(|member| member.digest.clone());
        files::digest(members.chain([self.name(), format!("{:?}", self.roster)]))
    }

    fn team_file(&self) -> (String, Vec<u8>) {
        let name = |&index: &usize| self.members[index].name();
        let members = self
            .roster
            .iter()
            .map(name)
            .collect::<Vec<String>>()
            .join(",");
        let text = describe("team", &self.metadata, ("team.members", &members));
        (
            format!("{}.team", self.class_name.replace('.', "/")),
            text.into_bytes(),
        )
    }
}

/// The properties that Robocode lists a robot or a team by, and that RoboRumble checks.
fn describe(kind: &str, metadata: &Metadata, (key, value): (&str, &str)) -> String {
    let details = [
        ("version", Some(&metadata.version)),
        ("author.name", metadata.author.as_ref()),
        ("description", metadata.description.as_ref()),
        ("webpage", metadata.webpage.as_ref()),
    ];
    let details = details
        .into_iter()
        .filter_map(|(key, value)| Some((format!("{kind}.{key}"), value?)));
    properties::format([(key, value), ("robocode.version", ROBOCODE_VERSION)])
        + &properties::format(details)
}

/// Compiles the packages' Java together, and gives each one's jar.
pub fn build_jars(tools: &Toolchain, packages: &[&Package]) -> Result<Vec<Vec<u8>>> {
    let members = || {
        packages
            .iter()
            .enumerate()
            .flat_map(|(index, each)| each.members.iter().map(move |m| (index, m)))
    };
    let mut contents: Vec<Files> = vec![Files::new(); packages.len()];
    for needs_runtime in [true, false] {
        let batch: Vec<(usize, &Member)> = members()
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
            .map_err(|error| blame(error, &batch))?;
        for ((index, _), classes) in batch.iter().zip(&compiled) {
            for jar in library.iter().chain([classes]) {
                merge(&mut contents[*index], files::read_jar(jar, |_| true)?)?;
            }
        }
    }
    for (index, member) in members() {
        merge(&mut contents[index], member.resources.clone())?;
    }
    for (package, content) in packages
        .iter()
        .zip(&mut contents)
        .filter(|(package, _)| !package.roster.is_empty())
    {
        content.extend([package.team_file()]);
    }
    contents.iter().map(files::to_jar).collect()
}

/// Errors in an author's Java are reported as those in a script are.
fn blame(error: anyhow::Error, batch: &[(usize, &Member)]) -> anyhow::Error {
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
    let _ = writeln!(anstream::stderr(), "{}", messages.trim_end());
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
