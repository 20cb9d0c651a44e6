//! The portable back end: from the typed tree to Java 8 source. `docs/portable.md` describes it.

mod builtins;
mod calls;
mod classes;
mod code;
mod comments;
mod data;
mod expressions;
pub mod glue;
mod helpers;
mod layout;
mod modules;
mod names;
mod project;
mod robot;
mod statements;
mod variables;
mod writer;

use crate::compiler::Analysis;
use crate::compiler::syntax::{self, TokenKind};
use project::Project;
use std::collections::{BTreeMap, BTreeSet};
use writer::Writer;

/// Java source files, by their `/`-separated paths from the root of the packages.
pub type JavaFiles = BTreeMap<String, String>;

/// A robot's Java, with the helpers that it uses, by paths from the root of the packages.
/// The script must have no errors, and `class_name` must be one that Java accepts.
pub fn sources(analysis: &Analysis, script_name: &str, class_name: &str) -> JavaFiles {
    let (program, sources) = (&analysis.program, &analysis.sources);
    let project = Project::new(program, sources, class_name);
    let mut output = Output::new(&program.metadata.package, class_name);
    let mut rows: Vec<String> = Vec::new();
    let mut classes = Vec::new();
    for module in &program.modules {
        let mut writer = Writer::new(&project, module.file);
        let (class, name) = (writer.module(), project.names.module(module.file));
        // Not the path that was typed, which would make the jar depend on where it was built.
        let file_name = match module.path.as_str() {
            "" => script_name.replace(char::is_control, " "),
            path => format!("{}.rs", path.replace('.', "/")),
        };
        let places = output.add(name, &class.heading, &class.code);
        let row = |(line, place)| {
            format!(
                "{name}.java:{line}\t{}\n",
                writer.describe_place(place, &file_name)
            )
        };
        rows.extend(places.into_iter().map(row));
        classes.push((module.file, class));
    }
    output.add(class_name, "", &project.robot_class(&classes));
    output.add(
        &project.names.lines,
        "",
        &line_table(&project.names.lines, &rows),
    );
    if project.uses_data {
        output.add(&project.names.data, "", &project.data_class());
    }
    output.files.extend(helpers::sources(output.helpers));
    output.files
}

/// The class whose `main` runs an exported script without a battle.
pub const CONSOLE_CLASS: &str = "roboscript.portable.Console";

/// The source of `CONSOLE_CLASS`, with the helpers that it uses.
pub fn console_sources() -> JavaFiles {
    helpers::sources(["Console".to_owned()])
        .into_iter()
        .collect()
}

/// Every helper class, with each form of the lists and maps.
pub fn helper_sources() -> Vec<(String, String)> {
    helpers::sources(helpers::all_names()).into_iter().collect()
}

fn line_table(class_name: &str, rows: &[String]) -> String {
    // Java joins the rows of a group into one constant, which may hold 64 KiB.
    const ROWS_PER_CONSTANT: usize = 40;
    let group = |rows: &[String]| {
        let literals: Vec<String> = rows.iter().map(|row| code::string(row)).collect();
        format!(
            "{},\n",
            literals.join(&format!("\n{}+ ", layout::CONTINUED))
        )
    };
    let groups: String = rows.chunks(ROWS_PER_CONSTANT).map(group).collect();
    let head = format!(
        "/** For error reports: a line of Java, its place in the script, its function, and what may be null. */\nfinal class {class_name}"
    );
    layout::member(
        &head,
        &format!("static final String[] TABLE = {};", layout::braced(&groups)),
    )
}

struct Output<'a> {
    package: &'a str,
    robot: &'a str,
    files: JavaFiles,
    helpers: BTreeSet<String>,
}

impl<'a> Output<'a> {
    fn new(package: &'a str, robot: &'a str) -> Output<'a> {
        Output {
            package,
            robot,
            files: JavaFiles::new(),
            helpers: BTreeSet::new(),
        }
    }

    /// Adds a class's file with the imports that it needs. Gives the line and number of each place in it.
    fn add(&mut self, name: &str, heading: &str, code: &str) -> Vec<(usize, usize)> {
        let tokens = syntax::tokens(code);
        let words: BTreeSet<&str> = tokens
            .iter()
            .filter(|token| token.kind == TokenKind::Name)
            .map(|token| token.text(code))
            .collect();
        let mut imports: BTreeSet<String> = words
            .iter()
            .filter_map(|word| helpers::import(word))
            .collect();
        self.helpers
            .extend(words.iter().map(|word| (*word).to_owned()));

        // A robot may be called `Vec` or `Math`. Imports win over it, and its own file names the other in full.
        let mut code = code.to_owned();
        if name != self.robot && words.contains(self.robot) && names::is_in_java_lang(self.robot) {
            imports.insert(format!("java.lang.{}", self.robot));
        } else if name == self.robot && names::is_reserved(name) {
            let other = helpers::import(name).unwrap_or_else(|| format!("java.lang.{name}"));
            imports.remove(&other);
            code = qualified(&code, name, &other);
        }
        let mut lines: String = imports
            .iter()
            .map(|import| format!("import {import};\n"))
            .collect();
        if words.contains("robot") && name != self.robot {
            lines = format!(
                "import static {}.ScriptRobot.robot;\n\n{lines}",
                helpers::PACKAGE
            );
        }
        let (text, places) = layout::lay_out(&format!(
            "{heading}package {};\n\n{lines}{code}",
            self.package
        ));
        self.files.insert(
            format!("{}/{name}.java", self.package.replace('.', "/")),
            text,
        );
        places
    }
}

/// The robot's class, with `full_name` wherever `name` is not the class itself.
fn qualified(code: &str, name: &str, full_name: &str) -> String {
    let mut text = code.to_owned();
    for token in syntax::tokens(code)
        .iter()
        .rev()
        .filter(|token| token.text(code) == name)
    {
        let before = &code[..token.start];
        if name.starts_with(char::is_uppercase)
            && !before.ends_with("class ")
            && !before.ends_with("public ")
        {
            text.replace_range(token.start..token.end, full_name);
        }
    }
    text
}
