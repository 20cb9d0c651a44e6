//! One robot's share of a jar: the Java to compile and the files to pack beside its classes.

use super::java_source::Outline;
use super::{describe, name, runtime};
use crate::robocode::properties::{self, Properties};
use crate::robocode::{catalog, terminal};
use crate::storage::files;
use crate::storage::files::Files;
use crate::storage::script::Script;
use anyhow::{Context, Result, bail, ensure};
use roboscript::compiler::Purpose;
use roboscript::compiler::typed::Metadata;
use roboscript::export::glue;
use std::path::{Path, PathBuf};

/// What Robocode lets a robot keep, unless its user has changed that.
const DATA_QUOTA_BYTES: usize = 200_000;

/// How a script runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Native,
    /// Native, and ready for any handler that an edit during the battle may add.
    Reloadable,
    Portable,
}

pub struct Member {
    pub path: PathBuf,
    pub class_name: String,
    pub metadata: Metadata,
    pub java: Files,
    pub resources: Files,
    pub needs_runtime: bool,
    /// The scripts that the runtime runs for it: each one's path in the jar and on disk.
    pub scripts: Vec<(String, PathBuf)>,
    pub digest: String,
}

impl Member {
    pub fn load(path: &Path, form: Form) -> Result<Member> {
        if catalog::is_archive(path) {
            return Member::of_jar(path);
        }
        let mut member = if files::has_extension(path, "java") {
            Member::of_java(path, form)?
        } else {
            Member::of_script(path, form)?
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
        member.add_data()?;
        member.digest = files::digest([&member.digest, &files::digest_files(&member.resources)]);
        Ok(member)
    }

    pub fn name(&self) -> String {
        format!("{} {}", self.class_name, self.metadata.version)
            .trim_end()
            .to_owned()
    }

    fn new(path: &Path, short_name: &str, metadata: Metadata) -> Member {
        Member {
            path: path.to_owned(),
            class_name: name::qualified(&metadata.package, short_name),
            metadata,
            java: Files::new(),
            resources: Files::new(),
            needs_runtime: false,
            scripts: Vec::new(),
            digest: String::new(),
        }
    }

    fn class_path(&self) -> String {
        self.class_name.replace('.', "/")
    }

    fn of_script(path: &Path, form: Form) -> Result<Member> {
        ensure!(
            !path.is_dir(),
            "{} is a folder; name a script in it",
            path.display()
        );
        let script = Script::load(path, Purpose::Robot)?;
        let short_name = name::of_file(path)?;
        let mut member = Member::new(path, &short_name, script.analysis.program.metadata.clone());
        member.add_script(&script, &format!("{short_name}.rs"))?;
        match form {
            Form::Native | Form::Reloadable => {
                member.java = files::from_texts([glue::robot_class(
                    &script.analysis.program,
                    &short_name,
                    form == Form::Reloadable,
                )]);
                member.needs_runtime = true;
            }
            Form::Portable => {
                member.java = crate::robocode::portable_sources(&script, &short_name);
                member.scripts.clear();
                member.digest.push_str("portable");
            }
        }
        Ok(member)
    }

    /// Packs a script and its modules as they were saved, at `place` from the robot's class.
    fn add_script(&mut self, script: &Script, place: &str) -> Result<()> {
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

    /// A Java robot with the sources beside it that it uses and, if it is a `RoboScriptRobot`, the scripts it names.
    fn of_java(path: &Path, form: Form) -> Result<Member> {
        let short_name = name::of_file(path)?;
        let (java, outlines) = gather_java(path)?;
        let package = outlines[0].package.clone();
        let needs_runtime = outlines
            .iter()
            .any(|outline| outline.words.contains("RoboScriptRobot"));
        if needs_runtime && form == Form::Portable {
            bail!(
                "{} extends RoboScriptRobot, which needs the runtime; give --portable its script",
                path.display()
            );
        }

        let strings = outlines.iter().flat_map(|outline| &outline.strings);
        let mut scripts: Vec<(&String, Script)> = Vec::new();
        for place in strings.filter(|text| needs_runtime && text.len() > 3 && text.ends_with(".rs"))
        {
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
                scripts.push((
                    place,
                    Script::load(&path.with_file_name(place), Purpose::Robot)?,
                ));
            }
        }

        let unscripted = Metadata {
            version: "1.0".to_owned(),
            ..Metadata::default()
        };
        let inherited = scripts.first().map_or(unscripted, |(_, script)| {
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
        scripts
            .iter()
            .try_for_each(|(place, script)| member.add_script(script, place))?;
        Ok(member)
    }

    /// A finished robot, as a member of a team.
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
        let resources = files::read_jar(path, |_| true)?;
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
    fn add_data(&mut self) -> Result<()> {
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
            terminal::warn(format!(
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

/// Takes over the details that a robot's or a team's properties give.
pub fn read_details(metadata: &mut Metadata, settings: &mut Properties, kind: &str) -> Result<()> {
    let mut take = |key: &str| {
        settings
            .remove(&format!("{kind}.{key}"))
            .filter(|value| !value.trim().is_empty())
    };
    if let Some(version) = take("version") {
        metadata.version = version.trim().to_owned();
    }
    metadata.author = take("author.name").or(metadata.author.take());
    metadata.description = take("description").or(metadata.description.take());
    metadata.webpage = take("webpage").or(metadata.webpage.take());
    name::check_version(&metadata.version)
}

fn in_package(package: &str, file: &str) -> String {
    if package.is_empty() {
        file.to_owned()
    } else {
        format!("{}/{file}", package.replace('.', "/"))
    }
}

/// A source, then every other that it reaches by name in its own folder or through its imports.
fn gather_java(first: &Path) -> Result<(Files, Vec<Outline>)> {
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
        sources.insert(place, text.into_bytes());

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
        for (folder, package) in folders {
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
    Ok((sources, outlines))
}
