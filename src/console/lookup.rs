//! Looks up a call, a type or a module of `std`, for `help NAME` in the REPL.

use roboscript::compiler::STANDARD_MODULES;
use roboscript::compiler::api::{self, Entry, Kind, Owner};
use roboscript::compiler::source::FileId;
use roboscript::compiler::syntax::{self, ast::Item};

/// A search for a part of a name lists at most this many names.
const MOST_SUGGESTIONS: usize = 30;
/// A name that is at least this similar to the query may be what was meant.
const LEAST_SIMILARITY: f64 = 0.7;

/// Something that can be looked up.
struct Topic {
    /// The type or the module that it belongs to. A robot's own calls have none.
    owner: &'static str,
    name: String,
    declaration: String,
    doc: String,
}

impl Topic {
    fn full_name(&self) -> String {
        match self.owner {
            "" => self.name.clone(),
            owner => format!("{owner}.{}", self.name),
        }
    }
}

/// Describes what a name such as `fire`, `Math.sin`, `e.getBearing()` or `ScannedRobotEvent` stands
/// for. If it is only part of a name, the answer lists the names that it is part of.
pub fn describe(query: &str) -> Option<String> {
    let query = query.split('(').next()?.trim().trim_start_matches("std.");
    let (owner, name) = query.rsplit_once('.').unwrap_or(("", query));
    let mut topics: Vec<Topic> = api::table().entries.iter().map(of_entry).collect();
    topics.extend(
        STANDARD_MODULES
            .iter()
            .flat_map(|(name, text)| of_module(name, text)),
    );
    let owners = owners_called(query);
    let searches: [&dyn Fn(&Topic) -> bool; 3] = [
        &|topic| owners.contains(&topic.owner),
        &|topic| topic.owner == owner && topic.name == name,
        // The part before the dot may be a variable.
        &|topic| topic.name == name,
    ];
    let mut answers = searches.into_iter().map(|is_wanted| {
        let found = topics.iter().filter(|topic| is_wanted(topic));
        let describe = |topic: &Topic| format!("{}\n    {}", topic.declaration, topic.doc);
        found
            .map(|topic| describe(topic).trim_end().to_owned() + "\n")
            .collect::<String>()
    });
    answers
        .find(|text| !text.is_empty())
        .or_else(|| suggest(name, &topics))
}

/// Returns the owners whose members a name stands for. A type has its ancestors' members too.
fn owners_called(name: &str) -> Vec<&str> {
    let table = api::table();
    match table.host_type_named(name) {
        Some(host) => table.lineage(host.id).map(|host| host.name).collect(),
        None if name.is_empty() => Vec::new(),
        None if name == "string" => vec!["String"],
        None => vec![name],
    }
}

fn suggest(name: &str, topics: &[Topic]) -> Option<String> {
    let wanted = name.to_lowercase().replace('_', "");
    let is_similar = |topic: &&Topic| {
        let name = topic.name.to_lowercase();
        name.contains(&wanted)
            || strsim::normalized_damerau_levenshtein(&name, &wanted) >= LEAST_SIMILARITY
    };
    let mut names: Vec<String> = topics
        .iter()
        .filter(is_similar)
        .map(Topic::full_name)
        .collect();
    names.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    names.dedup();
    names.truncate(MOST_SUGGESTIONS);
    (!names.is_empty()).then(|| format!("Similar names: {}\n", names.join(", ")))
}

fn of_entry(entry: &Entry) -> Topic {
    let remark = match entry.kind {
        Kind::Turn => " (Takes turns: it returns when it is done.)",
        Kind::Handler => " (A handler: you write it, and Robocode calls it.)",
        _ => "",
    };
    Topic {
        owner: match entry.owner {
            Owner::Global => "",
            Owner::Static(owner) | Owner::Member(owner) | Owner::New(owner) => owner,
        },
        name: entry.name.to_owned(),
        declaration: entry.declaration.replace('#', "."),
        doc: format!("{}{remark}", entry.doc),
    }
}

/// Lists the functions of a module that a script may call, each with the comment above it.
fn of_module(module: &'static str, text: &str) -> Vec<Topic> {
    let mut topics: Vec<Topic> = Vec::new();
    for item in syntax::parse(FileId(0), text).file.items {
        let Item::Function(function) = item else {
            continue;
        };
        let (before, source) = text.split_at(function.span.start as usize);
        let header = source.split('{').next().unwrap_or_default().trim();
        if header.starts_with("private ") {
            continue;
        }
        let comment = before
            .trim_end()
            .strip_suffix("*/")
            .and_then(|text| text.rsplit_once("/**"));
        let words = comment
            .map_or("", |(_, comment)| comment)
            .split_whitespace();
        let name = function.name.text;
        topics.push(Topic {
            owner: module,
            declaration: header.replacen(&format!(" {name}("), &format!(" {module}.{name}("), 1),
            doc: Vec::from_iter(words.filter(|&word| word != "*")).join(" "),
            name,
        });
    }
    topics
}
