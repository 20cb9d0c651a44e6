//! Makes enums from the API table, so that a back end which lacks a call does
//! not compile. `src/compiler/api/mod.rs` describes the table's lines.

use std::fmt::Write;
use std::path::Path;
use std::{fs, io};

const TABLE_FOLDER: &str = "src/compiler/api/table";

pub fn write(out_dir: &Path) -> io::Result<()> {
    println!("cargo::rerun-if-changed={TABLE_FOLDER}");
    let mut paths = fs::read_dir(TABLE_FOLDER)?
        .map(|entry| Ok(entry?.path()))
        .collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "txt"));
    paths.sort();
    let mut table = String::new();
    for path in paths {
        table += &fs::read_to_string(path)?;
        table.push('\n');
    }

    let mut code = enum_source(
        "Builtin",
        "A `pure` line of the table.",
        &declarations(&table, "pure"),
    );
    code += &enum_source(
        "SystemCall",
        "A `system` line of the table.",
        &declarations(&table, "system"),
    );
    let steady_calls = declarations(&table, "steady").len();
    let _ = writeln!(
        code,
        "/// The number of `steady` lines in the table.\npub const STEADY_CALLS: usize = {steady_calls};"
    );
    fs::write(out_dir.join("api_enums.rs"), code)
}

/// Returns the declaration of each line of one kind, without its Java or its documentation.
fn declarations<'a>(table: &'a str, kind: &str) -> Vec<&'a str> {
    let declaration = |line: &'a str| {
        let rest = line.strip_prefix(kind)?.strip_prefix(' ')?;
        rest.split(" -- ").next()?.split(" => ").next()
    };
    table.lines().filter_map(declaration).collect()
}

fn enum_source(name: &str, doc: &str, declarations: &[&str]) -> String {
    let (mut variants, mut arms) = (String::new(), String::new());
    for declaration in declarations {
        let variant = variant_name(declaration, declarations);
        let _ = writeln!(variants, "    /// `{declaration}`\n    {variant},");
        let _ = writeln!(arms, "            {declaration:?} => {name}::{variant},");
    }
    format!(
        "/// {doc}
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum {name} {{
{variants}}}

impl {name} {{
    fn declared_as(declaration: &str) -> Option<{name}> {{
        Some(match declaration {{
{arms}            _ => return None,
        }})
    }}
}}
"
    )
}

/// Joins the owner and the name, as in `MathSin`. Overloads add their parameters'
/// types, as in `MathMaxIntInt`, and a field beside a method adds `Field`.
fn variant_name(declaration: &str, all: &[&str]) -> String {
    let name = base_name(declaration);
    let is_overloaded = all
        .iter()
        .any(|other| *other != declaration && base_name(other) == name);
    if !is_overloaded {
        return name;
    }
    match declaration.split_once('(') {
        Some((_, parameters)) => name + &parameter_types(parameters),
        None => name + "Field",
    }
}

fn base_name(declaration: &str) -> String {
    let head = declaration.split('(').next().unwrap_or(declaration);
    let (result, path) = head.rsplit_once(' ').unwrap_or(("", head));
    if path == "new" {
        return format!(
            "New{}",
            capitalised(result.split('<').next().unwrap_or(result))
        );
    }
    path.split(['.', '#']).map(camel_case).collect()
}

/// Names each parameter's outermost type: `List<T>` is `List`, and `T[]` is `TArray`.
fn parameter_types(parameters: &str) -> String {
    let mut depth = 0;
    let mut outermost = String::new();
    for character in parameters.replace("->", "").chars() {
        match character {
            '<' | '(' => depth += 1,
            '>' | ')' => depth -= 1,
            _ if depth == 0 => outermost.push(character),
            _ => {}
        }
    }
    let types = outermost
        .split(',')
        .filter_map(|parameter| parameter.split_whitespace().next());
    types
        .map(|ty| capitalised(&ty.replace("[]", "Array").replace("...", "Array")))
        .collect()
}

/// `DARK_GRAY` becomes `DarkGrayUpper`, which keeps it apart from `darkGray`.
fn camel_case(word: &str) -> String {
    if word.contains(char::is_lowercase) {
        return capitalised(word);
    }
    word.to_lowercase()
        .split('_')
        .map(capitalised)
        .collect::<String>()
        + "Upper"
}

fn capitalised(word: &str) -> String {
    let (first, rest) = word.split_at(word.len().min(1));
    first.to_uppercase() + rest
}
