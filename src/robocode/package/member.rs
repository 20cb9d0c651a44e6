//! Loads one robot's share of a jar: the Java to compile and the files to pack beside its classes.

use super::details::describe;
use super::name::{self, in_package};
use crate::robocode::{Notice, Notifier, catalog, portable, runtime};
use crate::storage::files::Files;
use crate::storage::script::{Script, ScriptFailed};
use crate::storage::{files, jar};
use anyhow::{Context, Result, bail, ensure};
use roboscript::compiler::Purpose;
use roboscript::compiler::typed::Metadata;
use roboscript::export::{self, Engines, glue};
use std::path::{Path, PathBuf};

/// Robocode lets a robot keep this much data, unless its user has changed that.
const DATA_QUOTA_BYTES: usize = 200_000;

/// The form in which a script is packaged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Native,
    /// The script runs natively, and its class is ready for any handler that an edit during the
    /// battle may add.
    Reloadable,
    Portable,
    /// The script runs natively where the runtime loads, and otherwise as Java.
    Both,
}

pub struct Member {
    pub path: PathBuf,
    pub class_name: String,
    pub metadata: Metadata,
    pub java: Files,
    pub resources: Files,
    /// It calls the runtime, which it can do without if it has `java_for_runtime_alone`.
    pub needs_runtime: bool,
    /// A robot in both forms falls back on this if its Java form cannot be built.
    pub java_for_runtime_alone: Option<Files>,
    /// The scripts that the runtime runs for it: each one's path in the jar and on disk.
    pub scripts: Vec<(String, PathBuf)>,
    pub digest: String,
}

impl Member {
    pub fn load(path: &Path, form: Form, notifier: &Notifier) -> Result<Member> {
        if catalog::is_archive(path) {
            return Member::of_jar(path);
        }
        let mut member = if files::has_extension(path, "java") {
            Member::of_java(path, form, notifier)?
        } else {
            Member::of_script(path, form, notifier)?
        };
        if !member.metadata.package.is_empty() {
            let package = &member.metadata.package;
            name::check_package(package).with_context(|| {
                format!("{} cannot be in the package `{package}`", path.display())
            })?;
        }
        let description = describe(
            "robot",
            &member.metadata,
            ("robot.classname", &member.class_name),
        );
        member.resources.insert(
            format!("{}.properties", member.class_path()),
            description.into_bytes(),
        );
        member.add_data(notifier)?;
        member.digest = files::digest([&member.digest, &files::digest_files(&member.resources)]);
        Ok(member)
    }

    pub fn name(&self) -> String {
        format!("{} {}", self.class_name, self.metadata.version)
            .trim_end()
            .to_owned()
    }

    /// Tells whether the robot fights in a Robocode that lacks the runtime.
    pub fn stands_alone(&self) -> bool {
        !self.needs_runtime || self.java_for_runtime_alone.is_some()
    }

    pub(super) fn new(path: &Path, short_name: &str, metadata: Metadata) -> Member {
        Member {
            path: path.to_owned(),
            class_name: name::qualified(&metadata.package, short_name),
            metadata,
            java: Files::new(),
            resources: Files::new(),
            needs_runtime: false,
            java_for_runtime_alone: None,
            scripts: Vec::new(),
            digest: String::new(),
        }
    }

    fn class_path(&self) -> String {
        self.class_name.replace('.', "/")
    }

    fn of_script(path: &Path, form: Form, notifier: &Notifier) -> Result<Member> {
        ensure!(
            !path.is_dir(),
            "{} is a folder; name a script in it",
            path.display()
        );
        let script = load_script(path, notifier)?;
        let short_name = name::of_file(path)?;
        let mut member = Member::new(path, &short_name, script.analysis.program.metadata.clone());
        member.add_script(&script, &format!("{short_name}.rs"))?;
        let native_class = |is_reloaded: bool| {
            files::from_texts([glue::robot_class(
                &script.analysis.program,
                &short_name,
                is_reloaded,
            )])
        };
        match form {
            Form::Native | Form::Reloadable => {
                member.java = native_class(form == Form::Reloadable);
                member.needs_runtime = true;
            }
            Form::Both => {
                let (name, engines) = (format!("{short_name}.rs"), Engines::RuntimeOrJava);
                member.java = files::from_texts(export::sources_of(
                    &script.analysis,
                    &name,
                    &short_name,
                    engines,
                ));
                member.java_for_runtime_alone = Some(native_class(false));
                member.needs_runtime = true;
            }
            Form::Portable => {
                member.java = portable::sources(&script, &short_name);
                member.scripts.clear();
                member.digest.push_str("portable");
            }
        }
        Ok(member)
    }

    /// Packs a script and its modules as they were saved, at `place` from the robot's class.
    pub(super) fn add_script(&mut self, script: &Script, place: &str) -> Result<()> {
        let place = in_package(&self.metadata.package, place);
        let folder = &place[..place.rfind('/').map_or(0, |slash| slash + 1)];
        for (module, bytes) in &script.modules {
            self.resources
                .insert(format!("{folder}{module}"), bytes.clone());
        }
        self.resources.insert(place.clone(), script.bytes.clone());
        self.scripts
            .push((place, std::path::absolute(&script.path)?));
        // The bundled modules count too, since they change between releases.
        let texts = script.analysis.sources.iter().map(|(_, file)| &file.text);
        self.digest = files::digest(texts.chain([&self.digest]));
        Ok(())
    }

    /// Loads a finished robot as a member of a team.
    fn of_jar(path: &Path) -> Result<Member> {
        let listings = catalog::list_jar(path)?;
        let [listing] = listings.as_slice() else {
            bail!("{} must hold one robot to join a team", path.display())
        };
        let (package, short_name) = listing
            .class_name
            .rsplit_once('.')
            .unwrap_or(("", &listing.class_name));
        let version = listing
            .version
            .clone()
            .with_context(|| format!("{} has no robot.version", path.display()))?;
        name::check_version(&version)?;
        let resources = jar::read(path, |_| true)?;
        Ok(Member {
            needs_runtime: runtime::is_needed_by(&resources),
            digest: files::digest_files(&resources),
            resources,
            ..Member::new(
                path,
                short_name,
                Metadata {
                    package: package.to_owned(),
                    version,
                    ..Metadata::default()
                },
            )
        })
    }

    /// Packs the `Name.data` folder, which Robocode unpacks into the robot's data folder.
    fn add_data(&mut self, notifier: &Notifier) -> Result<()> {
        let folder = self.path.with_extension("data");
        let data = files::read_tree(&folder, |_| true)?;
        if let Some(nested) = data.keys().find(|path| path.contains('/')) {
            bail!(
                "{} holds {nested}, but Robocode allows no folders among a robot's data",
                folder.display()
            );
        }
        let size: usize = data.values().map(Vec::len).sum();
        if size > DATA_QUOTA_BYTES {
            notifier.warn(&format!(
                "{} holds {size} bytes, over Robocode's quota of {DATA_QUOTA_BYTES}, so the robot cannot save anything",
                folder.display()
            ));
        }
        let class_path = self.class_path();
        self.resources.extend(
            data.into_iter()
                .map(|(name, bytes)| (format!("{class_path}.data/{name}"), bytes)),
        );
        Ok(())
    }
}

/// Compiles a robot's script and reports its diagnostics. It fails if any of them is an error.
pub(super) fn load_script(path: &Path, notifier: &Notifier) -> Result<Script> {
    let script = Script::load(path, Purpose::Robot)?;
    notifier.send(Notice::Compiled(&script.analysis));
    ensure!(!script.analysis.has_errors(), ScriptFailed);
    Ok(script)
}
