//! Finds the robots and teams in a folder, and passes over the files that are only parts of them.

use super::java_source::Outline;
use crate::robocode::{catalog, properties};
use crate::storage::files;
use crate::storage::script::{Script, read_source};
use roboscript::compiler::{self, Purpose, syntax};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// A Java class is a robot if it inherits from one of these.
const ROBOT_TYPES: [&str; 11] = [
    "Robot",
    "JuniorRobot",
    "AdvancedRobot",
    "RateControlRobot",
    "TeamRobot",
    "RoboScriptRobot",
    "IBasicRobot",
    "IJuniorRobot",
    "IAdvancedRobot",
    "ITeamRobot",
    "IInteractiveRobot",
];

/// Lists the entries in a folder and its subfolders, in order. A file that seems meant as a robot
/// is listed even if it is broken, so that its author hears of it.
pub fn find_entries(folder: &Path) -> Vec<PathBuf> {
    let listed = files::list_tree(folder);
    let paths: Vec<PathBuf> = listed
        .iter()
        .filter(|path| !catalog::is_data(path))
        .map(|path| files::join(folder, path))
        .collect();
    let of_kind = |extension: &'static str| {
        paths
            .iter()
            .filter(move |path| files::has_extension(path, extension))
    };

    let classes: Vec<JavaClass> = of_kind("java").map(|path| JavaClass::read(path)).collect();
    let mut entries: BTreeSet<PathBuf> = robot_scripts(of_kind("rs")).into_iter().collect();
    entries.extend(of_kind("team").cloned());
    entries.extend(
        paths
            .iter()
            .filter(|path| catalog::is_archive(path))
            .cloned(),
    );
    for class in classes
        .iter()
        .filter(|class| !class.is_abstract && class.is_robot(&classes))
    {
        entries.insert(class.path.clone());
        for script in &class.scripts {
            entries.remove(script);
        }
    }
    for member in of_kind("team").flat_map(|team| possible_members(team)) {
        entries.remove(&member);
    }
    entries.into_iter().collect()
}

fn robot_scripts<'a>(scripts: impl Iterator<Item = &'a PathBuf>) -> Vec<PathBuf> {
    let imports: BTreeMap<&PathBuf, BTreeSet<PathBuf>> =
        scripts.map(|script| (script, modules_of(script))).collect();
    // Files that import each other are both kept, so that the error in that is reported.
    let is_imported = |script: &PathBuf| {
        imports.iter().any(|(importer, modules)| {
            modules.contains(script) && !imports[script].contains(*importer)
        })
    };
    let robots = imports
        .keys()
        .filter(|script| !is_imported(script) && !is_unused_module(script));
    robots.map(|&script| script.clone()).collect()
}

/// Follows a script's imports, whose paths all start in its own folder.
fn modules_of(script: &Path) -> BTreeSet<PathBuf> {
    let mut modules: BTreeSet<PathBuf> = BTreeSet::new();
    let mut pending = vec![script.to_owned()];
    while let Some(file) = pending.pop() {
        for import in compiler::imported_paths(&read_source(&file).unwrap_or_default()) {
            let module = files::join(&script.with_file_name(""), &import);
            if modules.insert(module.clone()) {
                pending.push(module);
            }
        }
    }
    modules
}

/// Tells whether a script is correct and declares things, but nothing that Robocode would call.
fn is_unused_module(path: &Path) -> bool {
    Script::analyze(path, Purpose::Library).is_ok_and(|script| {
        let program = &script.analysis.program;
        let is_misspelt_main = |name: &str| ["main", "run"].contains(&name.to_lowercase().as_str());
        !script.analysis.has_errors()
            && !program.functions.is_empty()
            && program.main.is_none()
            && program.handlers.is_empty()
            && !program
                .functions
                .iter()
                .any(|function| is_misspelt_main(&function.name))
    })
}

/// Lists every file beside a team file that one of its members could mean.
fn possible_members(team: &Path) -> Vec<PathBuf> {
    let mut settings = properties::parse(&files::read_text(team).unwrap_or_default());
    let members = catalog::members_of(&settings.remove("team.members").unwrap_or_default());
    members
        .iter()
        .flat_map(|member| super::member_files(team, member))
        .collect()
}

/// The header of a Java source's main class.
struct JavaClass {
    path: PathBuf,
    name: String,
    is_abstract: bool,
    /// The simple names after `extends` and `implements`.
    parents: Vec<String>,
    /// The scripts that it names, if it runs any.
    scripts: Vec<PathBuf>,
}

impl JavaClass {
    fn read(path: &Path) -> JavaClass {
        let text = files::read_text(path).unwrap_or_default();
        let tokens = syntax::tokens(&text);
        let words: Vec<&str> = tokens
            .iter()
            .filter(|token| !token.is_comment())
            .map(|token| token.text(&text))
            .collect();
        let headers: Vec<&[&str]> = words
            .split(|word| [";", "{", "}"].contains(word))
            .filter(|header| header.contains(&"class"))
            .collect();
        // The public class counts even if the file was renamed, which the compiler then reports.
        let header = headers
            .iter()
            .find(|header| header.contains(&"public"))
            .or(headers.first())
            .copied()
            .unwrap_or_default();
        let mut names = header
            .iter()
            .skip_while(|word| **word != "class")
            .skip(1)
            .map(|word| word.to_string());
        let strings = Outline::of(&text).strings;
        JavaClass {
            path: path.to_owned(),
            name: names.next().unwrap_or_default(),
            is_abstract: header.contains(&"abstract"),
            parents: outside_type_arguments(names),
            scripts: strings
                .iter()
                .filter(|text| text.ends_with(".rs"))
                .map(|name| files::join(&path.with_file_name(""), name))
                .collect(),
        }
    }

    /// Follows its parents. Of several classes with a parent's name, the nearest counts.
    fn is_robot(&self, classes: &[JavaClass]) -> bool {
        let nearness = |other: &&JavaClass| {
            other
                .path
                .iter()
                .zip(&self.path)
                .take_while(|(a, b)| a == b)
                .count()
        };
        let mut seen: BTreeSet<&String> = BTreeSet::new();
        let mut pending: Vec<&String> = self.parents.iter().collect();
        while let Some(name) = pending.pop() {
            if ROBOT_TYPES.contains(&name.as_str()) {
                return true;
            }
            if seen.insert(name) {
                let parent = classes
                    .iter()
                    .filter(|class| class.name == *name)
                    .max_by_key(nearness);
                pending.extend(parent.iter().flat_map(|parent| &parent.parents));
            }
        }
        false
    }
}

/// Drops what stands between `<` and `>`, so that a `Comparator<Robot>` is no robot.
fn outside_type_arguments(words: impl Iterator<Item = String>) -> Vec<String> {
    let mut depth = 0;
    let is_outside = |word: &String| {
        depth += word.matches('<').count() as isize - word.matches('>').count() as isize;
        depth == 0
    };
    words.filter(is_outside).collect()
}
