//! `docs/api.md` is written from the API table. `UPDATE_DOCS=1 cargo test --test bridge reference` rewrites it.

use roboscript::compiler::api::{self, Entry, Kind, Owner, RobotKind};
use std::path::Path;

const INTRODUCTION: &str = "\
# API reference

Everything that a script can call, generated from `src/compiler/api/table/`. Robot methods and events have Robocode's
names and meanings, so its Javadoc applies to them.

- `Bullet#getX()` is called on a value, as `bullet.getX()`. `Math.sin(a)` is called as written, and `Math.` and
  `Utils.` may be left out.
- *Turn* marks a call that takes at least one turn. Handlers run inside such calls.
- *AdvancedRobot* and the like mark what only that [kind of robot](bridge.md#kinds-of-robot) has, and those that extend it.
  The robot's unmarked calls and handlers belong to every kind but `JuniorRobot`, which has its own section. It writes
  those members without `JuniorRobot.`, and its handlers take no event.
- A handler is a function that the script defines. Its parameter may be left out.
- `any` takes every type. `Object` is a message or saved data: test it with `instanceof`, then cast it.

";

fn row(declaration: &str, doc: &str) -> String {
    format!(
        "| `{}` | {} |\n",
        declaration.replace('|', "\\|"),
        doc.replace('|', "\\|")
    )
}

fn entry_row(entry: &Entry) -> String {
    let declaration = match (entry.owner, entry.declaration.split_once(" new(")) {
        (Owner::New(_), Some((ty, parameters))) => format!("new {ty}({parameters}"),
        _ => entry.declaration.to_owned(),
    };
    let mark = match entry.kind {
        Kind::Turn => "*Turn.* ",
        Kind::Handler => "*Handler.* ",
        _ => "",
    };
    let kind = match entry.robots[..] {
        [] | [RobotKind::Plain | RobotKind::Junior] => String::new(),
        [kind] => format!("*{}.* ", kind.name()),
        _ => "*Also JuniorRobot.* ".to_owned(),
    };
    row(&declaration, &format!("{kind}{mark}{}", entry.doc))
}

fn owner_name(entry: &Entry) -> Option<&'static str> {
    match entry.owner {
        Owner::Global => None,
        Owner::Static(name) | Owner::Member(name) | Owner::New(name) => Some(name),
    }
}

/// A type's row comes just before those of its members.
fn section_rows(section: &str) -> String {
    let table = api::table();
    let entries: Vec<&Entry> = table
        .entries
        .iter()
        .filter(|entry| entry.section == section)
        .collect();
    let types: Vec<&api::HostType> = table
        .host_types
        .iter()
        .filter(|host| host.section == section)
        .collect();
    let is_listed_with_type = |entry: &Entry| {
        types
            .iter()
            .any(|host| owner_name(entry) == Some(host.name))
    };
    let mut rows: String = entries
        .iter()
        .filter(|entry| !is_listed_with_type(entry))
        .map(|entry| entry_row(entry))
        .collect();
    for host in &types {
        let parent = host
            .parent
            .map(|id| format!(" extends {}", table.host_type(id).name))
            .unwrap_or_default();
        rows += &format!("| **`{}{parent}`** | {} |\n", host.name, host.doc);
        rows.extend(
            entries
                .iter()
                .filter(|entry| owner_name(entry) == Some(host.name))
                .map(|entry| entry_row(entry)),
        );
    }
    rows
}

fn page() -> String {
    let mut sections: Vec<&str> = api::table()
        .entries
        .iter()
        .map(|entry| entry.section)
        .collect();
    sections.dedup();
    let anchor = |title: &str| {
        title
            .to_lowercase()
            .replace(' ', "-")
            .replace(|c: char| !c.is_alphanumeric() && c != '-', "")
    };
    let contents: String = sections
        .iter()
        .map(|title| format!("- [{title}](#{})\n", anchor(title)))
        .collect();
    let tables: String = sections
        .iter()
        .map(|title| {
            format!(
                "\n## {title}\n\n| Declaration | Meaning |\n|---|---|\n{}",
                section_rows(title)
            )
        })
        .collect();
    format!("{INTRODUCTION}## Contents\n\n{contents}{tables}")
}

#[test]
fn the_reference_page_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/api.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, page()).unwrap();
    }
    let is_current = std::fs::read_to_string(path).unwrap() == page();
    assert!(
        is_current,
        "docs/api.md is out of date: run `UPDATE_DOCS=1 cargo test --test bridge reference`"
    );
}
