//! Gathers the sources and scripts of a robot that is written in Java.

use super::details::read_details;
use super::java_source::Outline;
use super::member::{Form, Member, load_script};
use super::name::{self, in_package};
use crate::robocode::{Notifier, properties};
use crate::storage::files::{self, Files};
use crate::storage::script::Script;
use anyhow::{Context, Result, bail, ensure};
use roboscript::compiler::typed::Metadata;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

impl Member {
    /// Loads a Java robot with the sources beside it that it uses and, if it is a
    /// `RoboScriptRobot`, the scripts it names.
    pub(super) fn of_java(path: &Path, form: Form, notifier: &Notifier) -> Result<Member> {
        let short_name = name::of_file(path)?;
        let sources = JavaSources::gather(path)?;
        let needs_runtime = sources.needs_runtime();
        let (java, outlines) = (sources.files, sources.outlines);
        let package = outlines[0].package.clone();
        if needs_runtime && form == Form::Portable {
            bail!(
                "{} extends RoboScriptRobot, which needs the runtime; give --portable its script",
                path.display()
            );
        }

        let scripts = if needs_runtime {
            load_named_scripts(path, &outlines, notifier)?
        } else {
            Vec::new()
        };
        let default_metadata = Metadata {
            version: "1.0".to_owned(),
            ..Metadata::default()
        };
        let inherited = scripts.first().map_or(default_metadata, |(_, script)| {
            script.analysis.program.metadata.clone()
        });
        let mut metadata = Metadata {
            package,
            ..inherited
        };
        let details = path.with_extension("properties");
        if details.is_file() {
            read_details(
                &mut metadata,
                &mut properties::parse(&files::read_text(&details)?),
                "robot",
            )
            .with_context(|| format!("in {}", details.display()))?;
        }

        let mut member = Member {
            resources: java.clone(),
            java,
            needs_runtime,
            ..Member::new(path, &short_name, metadata)
        };
        for (place, script) in &scripts {
            member.add_script(script, place)?;
        }
        Ok(member)
    }
}

/// A Java source and those that it uses, each by its path in a jar.
pub(super) struct JavaSources {
    pub files: Files,
    /// Where each one is on disk.
    pub paths: BTreeMap<String, PathBuf>,
    outlines: Vec<Outline>,
}

impl JavaSources {
    pub fn needs_runtime(&self) -> bool {
        self.outlines
            .iter()
            .any(|outline| outline.words.contains("RoboScriptRobot"))
    }

    /// Reads a source, then every other that it reaches by name in its own folder or through
    /// its imports.
    pub fn gather(first: &Path) -> Result<JavaSources> {
        let mut paths: BTreeMap<String, PathBuf> = BTreeMap::new();
        let mut sources = Files::new();
        let mut outlines: Vec<Outline> = Vec::new();
        let first = std::path::absolute(first).map(|absolute| {
            if absolute.is_file() {
                absolute
            } else {
                first.to_owned()
            }
        })?;
        let mut pending: Vec<(PathBuf, Option<String>)> = vec![(first, None)];
        while let Some((path, expected_package)) = pending.pop() {
            let text = files::read_text(&path)?;
            let outline = Outline::of(&text);
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            let place = in_package(&outline.package, &format!("{stem}.java"));
            if expected_package.is_some_and(|package| package != outline.package)
                || sources.contains_key(&place)
            {
                continue;
            }
            let is_name = outline
                .package
                .chars()
                .all(|c| c.is_alphanumeric() || "._$".contains(c));
            ensure!(
                is_name && !place.starts_with('/'),
                "{}: `{}` is not a package name",
                path.display(),
                outline.package
            );
            paths.insert(place.clone(), path.clone());
            sources.insert(place, text.into_bytes());

            for (folder, package) in searched_folders(&path, &outline) {
                let is_used = |file: &PathBuf| {
                    files::has_extension(file, "java")
                        && file
                            .file_stem()
                            .and_then(|stem| stem.to_str())
                            .is_some_and(|stem| outline.words.contains(stem))
                };
                pending.extend(
                    files::entries(&folder)
                        .into_iter()
                        .filter(is_used)
                        .map(|file| (file, Some(package.clone()))),
                );
            }
            outlines.push(outline);
        }
        Ok(JavaSources {
            files: sources,
            paths,
            outlines,
        })
    }
}

/// Lists the folders, each with its package, that may hold the classes which a source uses.
fn searched_folders(path: &Path, outline: &Outline) -> Vec<(PathBuf, String)> {
    let depth = outline
        .package
        .split('.')
        .filter(|part| !part.is_empty())
        .count();
    let mut folders = vec![(path.with_file_name(""), outline.package.clone())];
    if let Some(root) = path.ancestors().nth(depth + 1) {
        for import in &outline.imports {
            let packages = import.match_indices('.').map(|(end, _)| &import[..end]);
            folders.extend(packages.map(|package| {
                (
                    files::join(root, &package.replace('.', "/")),
                    package.to_owned(),
                )
            }));
        }
    }
    folders
}

/// Compiles each script that a string literal in the sources names, and returns it with that name.
fn load_named_scripts<'a>(
    path: &Path,
    outlines: &'a [Outline],
    notifier: &Notifier,
) -> Result<Vec<(&'a String, Script)>> {
    let strings = outlines.iter().flat_map(|outline| &outline.strings);
    let mut scripts: Vec<(&String, Script)> = Vec::new();
    for place in strings.filter(|text| text.len() > 3 && text.ends_with(".rs")) {
        let is_beside = !place.contains(['\\', ':'])
            && place
                .split('/')
                .all(|part| !matches!(part, "" | "." | ".."));
        ensure!(
            is_beside,
            "{} names the script {place}, which must be in its own folder",
            path.display()
        );
        if !scripts.iter().any(|(known, _)| *known == place) {
            scripts.push((place, load_script(&path.with_file_name(place), notifier)?));
        }
    }

    Ok(scripts)
}
