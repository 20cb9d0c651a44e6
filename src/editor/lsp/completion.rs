//! Suggests what could be typed at the cursor.

use super::describe::{self, describe};
use super::project::{Cursor, declarations, is_word};
use super::protocol::{AtPosition, documentation};
use super::workspace::{Drafts, Workspace};
use super::{marker, scope};
use crate::storage::files;
use anyhow::Result;
use lsp_types::{
    CompletionItem, CompletionItemKind as ItemKind, CompletionTextEdit, InsertTextFormat, TextEdit,
};
use roboscript::compiler::api::{self, Kind, Owner, RobotKind};
use roboscript::compiler::index::{Qualifier, Symbol};
use roboscript::compiler::library_classes;
use roboscript::compiler::source::Span;
use roboscript::compiler::syntax::{self, KEYWORDS, TokenKind, ast};
use std::collections::HashSet;
use std::path::Path;
use std::rc::Rc;

const TYPE_WORDS: [&str; 15] = [
    "byte", "short", "int", "long", "float", "double", "boolean", "char", "string", "vec", "rect",
    "Color", "Object", "List", "Map",
];
const OTHER_WORDS: [&str; 13] = [
    "void",
    "var",
    "array",
    "func",
    "when",
    "try",
    "catch",
    "finally",
    "throw",
    "throws",
    "record",
    "yield",
    "synchronized",
];
const ANNOTATIONS: [&str; 7] = [
    "version",
    "author",
    "description",
    "webpage",
    "droid",
    "sentry",
    "Override",
];

pub fn complete(workspace: &mut Workspace, at: AtPosition) -> Result<Vec<CompletionItem>> {
    let cursor = workspace.cursor(&at);
    let Some(start) = word_start(&cursor) else {
        return Ok(Vec::new());
    };
    let word = cursor.at(start);
    let mut items = match (import_prefix(&word), word.words_before().next()) {
        (Some(folders), _) => modules(workspace, &word, &folders)
            .into_iter()
            .chain(java_names(&folders))
            .collect(),
        (None, Some("@")) => words(ANNOTATIONS, ItemKind::KEYWORD).collect(),
        (None, Some(".")) => members(workspace, &word),
        (None, Some("extends"))
            if matches!(
                word.words_before().nth(1),
                None | Some(";" | ")" | "}" | "droid" | "sentry")
            ) =>
        {
            robots().collect()
        }
        (None, _) => names(workspace, &word),
    };

    let mut seen: HashSet<String> = HashSet::new();
    items.retain(|item| !item.label.is_empty() && seen.insert(item.label.clone()));
    let range = workspace.client.range(
        cursor.project.source(cursor.file),
        Span::new(cursor.file, start, cursor.offset),
    );
    for (rank, item) in items.iter_mut().enumerate() {
        let text = item
            .insert_text
            .take()
            .unwrap_or_else(|| item.label.clone());
        item.text_edit = Some(CompletionTextEdit::Edit(TextEdit::new(range, text)));
        item.sort_text = Some(format!("{rank:05}"));
    }
    Ok(items)
}

/// Returns where the word being typed starts, or `None` in a comment, a string or a number.
fn word_start(cursor: &Cursor) -> Option<usize> {
    let tokens = cursor.project.tokens(cursor.file);
    let Some(token) = tokens
        .iter()
        .find(|token| token.start < cursor.offset && cursor.offset <= token.end)
    else {
        return Some(cursor.offset);
    };
    match token.kind {
        _ if is_word(*token) => Some(token.start),
        TokenKind::Symbol | TokenKind::BlockComment if cursor.offset == token.end => {
            Some(cursor.offset)
        }
        _ => None,
    }
}

fn words<'a>(
    words: impl IntoIterator<Item = &'a str>,
    kind: ItemKind,
) -> impl Iterator<Item = CompletionItem> {
    words.into_iter().map(move |word| CompletionItem {
        label: word.to_owned(),
        kind: Some(kind),
        ..Default::default()
    })
}

fn robots() -> impl Iterator<Item = CompletionItem> {
    words(RobotKind::ALL.map(RobotKind::name), ItemKind::CLASS)
}

fn items(cursor: &Cursor, symbols: &[Symbol]) -> Vec<CompletionItem> {
    let project = &cursor.project;
    let item = |&symbol: &Symbol| {
        let (name, description) = (project.name(symbol), describe(project, symbol));
        let kind = match symbol {
            _ if description.params.is_some() => ItemKind::FUNCTION,
            Symbol::Class(id) if project.program()[id].is_interface => ItemKind::INTERFACE,
            Symbol::Class(_) | Symbol::HostType(_) => ItemKind::CLASS,
            Symbol::Enum(_) => ItemKind::ENUM,
            Symbol::EnumConstant(..) => ItemKind::ENUM_MEMBER,
            Symbol::Module(_) => ItemKind::MODULE,
            Symbol::Api(id) if id.entry().kind == Kind::Const => ItemKind::CONSTANT,
            Symbol::Field(_) | Symbol::Api(_) => ItemKind::FIELD,
            Symbol::Local(_) | Symbol::Global(_) | Symbol::Function(_) => ItemKind::VARIABLE,
        };
        CompletionItem {
            label: name.to_owned(),
            kind: Some(kind),
            detail: Some(description.declaration()),
            documentation: documentation(description.doc),
            ..Default::default()
        }
    };
    symbols.iter().map(item).collect()
}

fn members(workspace: &Workspace, word: &Cursor) -> Vec<CompletionItem> {
    let Some((cursor, qualifier)) = qualified(workspace, word) else {
        return Vec::new();
    };
    let mut items = items(&cursor, &scope::members(&cursor, &qualifier));
    if qualifier == Qualifier::Builtins("System") {
        items.extend(words(["out"], ItemKind::FIELD));
    }
    items
}

/// Returns what stands before the dot, and the analysis that knows it.
/// An unfinished line can read as the start of the next one, so a second attempt ends the statement
/// at the cursor.
pub fn qualified(workspace: &Workspace, word: &Cursor) -> Option<(Cursor, Qualifier)> {
    if let Some(qualifier) = scope::qualifier(word) {
        return Some((word.at(word.offset), qualifier));
    }
    let (before, after) = word.text().split_at(word.offset);
    let is_created = word
        .words_before()
        .skip(2)
        .step_by(2)
        .find(|word| *word != ".")
        == Some("new");
    let end = if is_created { "()" } else { "" };
    let path = word.project.path(word.file);
    let drafts = Drafts::from([(path.clone(), format!("{before}member{end};{after}"))]);
    let project = Rc::new(workspace.try_out(&word.project.root, &drafts));
    let cursor = Cursor {
        file: project.file_at(&path)?,
        project,
        offset: word.offset,
    };
    let qualifier = scope::qualifier(&cursor).or_else(|| scope::outer_type(&cursor))?;
    Some((cursor, qualifier))
}

fn names(workspace: &Workspace, word: &Cursor) -> Vec<CompletionItem> {
    let mut symbols = scope::unqualified(word);
    let previous = word.words_before().next();
    if previous == Some("case") {
        let constants = declarations(word.project.program())
            .filter(|symbol| matches!(symbol, Symbol::EnumConstant(..)));
        symbols.splice(0..0, constants);
    }
    let wants_type = matches!(
        previous,
        Some("new" | "extends" | "implements" | "instanceof" | "throws")
    );
    if wants_type {
        symbols.retain(|symbol| {
            matches!(
                symbol,
                Symbol::Class(_) | Symbol::Enum(_) | Symbol::HostType(_) | Symbol::Module(_)
            )
        });
    }

    let count = |brace: &str| word.words_before().filter(|&text| text == brace).count();
    // In a class file the handlers go in the robot's class.
    let robot = robot_class_at(word);
    let starts_declaration = matches!(
        previous,
        None | Some(";" | "{" | "}" | ")" | "public" | "private" | "Override" | "droid" | "sentry")
    );
    let mut found: Vec<CompletionItem> = Vec::new();
    let is_among_handlers = count("{") <= count("}") + usize::from(robot.is_some());
    if is_among_handlers && (starts_declaration || previous == Some("void")) {
        found = handlers(
            word,
            robot.as_ref(),
            previous == Some("void"),
            workspace.client.supports_snippets,
        );
    }
    // After `void` comes a new name.
    if previous == Some("void") {
        return found;
    }
    found.extend(items(word, &symbols));
    found.extend(robots());
    found.extend(words(TYPE_WORDS, ItemKind::KEYWORD));
    found.extend(library_classes().map(|path| CompletionItem {
        label: path.rsplit('.').next().unwrap_or(path).to_owned(),
        kind: Some(ItemKind::CLASS),
        detail: Some(path.to_owned()),
        ..Default::default()
    }));
    if !wants_type {
        let owners = api::table()
            .entries
            .iter()
            .filter_map(|entry| match entry.owner {
                Owner::Static(owner) if owner != "Enum" => Some(owner),
                _ => None,
            });
        found.extend(words(owners, ItemKind::CLASS));
        found.extend(words(
            KEYWORDS.into_iter().chain(OTHER_WORDS),
            ItemKind::KEYWORD,
        ));
    }
    found
}

/// Returns the robot's class of a class file, if the cursor is in it.
fn robot_class_at(word: &Cursor) -> Option<ast::Class> {
    let tree = syntax::parse(word.file, word.text()).file;
    let is_around = |class: &&ast::Class| {
        class.robot_parent().is_some() && class.span.range().contains(&word.offset)
    };
    tree.classes().find(is_around).cloned()
}

/// Suggests whole definitions of `main` or `run`, and of the handlers that are not there yet.
fn handlers(
    word: &Cursor,
    robot: Option<&ast::Class>,
    has_void: bool,
    as_snippets: bool,
) -> Vec<CompletionItem> {
    let kind = word.project.program().metadata.kind;
    let events = api::table()
        .entries
        .iter()
        .filter(|entry| entry.kind == Kind::Handler && kind.has(entry))
        .map(|entry| {
            let params = describe::built_in(entry)
                .params
                .filter(|_| kind != RobotKind::Junior)
                .unwrap_or_default();
            (entry.name, params.join(", "), entry.doc)
        });
    let start = if robot.is_some() { "run" } else { "main" };
    let main = (word.file.0 == 0).then(|| (start, String::new(), "Runs once in each round."));
    let functions = &word.project.program().functions;
    let is_defined = |name: &str| {
        if let Some(class) = robot {
            let mut methods = class.functions.iter().map(|method| &method.name);
            return methods
                .any(|method| method.text == name && method.span.start as usize != word.offset);
        }
        let mut here = functions
            .iter()
            .filter(|function| function.span.file == word.file && function.owner.is_none());
        here.any(|function| function.name == name && function.span.start as usize != word.offset)
    };
    let rest_of_line = word.text()[word.offset..].lines().next().unwrap_or("");
    let item = |(name, params, doc): (&str, String, &str)| {
        let needs_public = robot.is_some() && word.words_before().next() != Some("public");
        let head = match (has_void, needs_public) {
            (true, _) => format!("{name}({params})"),
            (false, true) => format!("public void {name}({params})"),
            (false, false) => format!("void {name}({params})"),
        };
        let (text, format) = match as_snippets {
            _ if rest_of_line.contains('(') => (name.to_owned(), InsertTextFormat::PLAIN_TEXT),
            true => (format!("{head} {{\n\t$0\n}}"), InsertTextFormat::SNIPPET),
            false => (head, InsertTextFormat::PLAIN_TEXT),
        };
        CompletionItem {
            label: name.to_owned(),
            kind: Some(ItemKind::EVENT),
            detail: Some(format!("void {name}({params})")),
            documentation: documentation(doc.to_owned()),
            insert_text: Some(text),
            insert_text_format: Some(format),
            ..Default::default()
        }
    };
    main.into_iter()
        .chain(events)
        .filter(|(name, ..)| !is_defined(name))
        .map(item)
        .collect()
}

/// Returns the folders named so far, if the cursor is in an `import`.
fn import_prefix(word: &Cursor) -> Option<Vec<&str>> {
    let mut before = word.words_before();
    let mut folders: Vec<&str> = Vec::new();
    loop {
        match before.next()? {
            "import" => return Some(folders),
            "." => folders.insert(0, before.next()?),
            _ => return None,
        }
    }
}

/// Suggests the packages and classes that are in a Java package.
fn java_names(package: &[&str]) -> Vec<CompletionItem> {
    let hosts = api::table().host_types.iter().map(|host| host.java);
    let paths = library_classes()
        .chain(hosts)
        .chain(RobotKind::ALL.map(RobotKind::java));
    let item = |path: &'static str| {
        let mut parts = path.split('.');
        let is_inside = package.iter().all(|part| parts.next() == Some(part));
        let name = parts.next().filter(|_| is_inside)?;
        let kind = if name.starts_with(char::is_uppercase) {
            ItemKind::CLASS
        } else {
            ItemKind::FOLDER
        };
        words([name], kind).next()
    };
    paths.filter_map(item).collect()
}

fn modules(workspace: &Workspace, word: &Cursor, folders: &[&str]) -> Vec<CompletionItem> {
    if folders == ["std"] {
        return words(
            roboscript::compiler::STANDARD_MODULES
                .iter()
                .map(|(name, _)| *name),
            ItemKind::MODULE,
        )
        .collect();
    }
    let folder = files::join(&word.project.root.folder, &folders.join("/"));
    let name = |path: &Path| {
        path.file_stem()?
            .to_str()
            .filter(|name| super::rename::is_name(name))
            .map(str::to_owned)
    };
    let own_files = [
        word.project.path(word.file),
        word.project.root.script.clone(),
    ];
    let scripts = workspace
        .scripts_in(&folder)
        .into_iter()
        .filter(|path| !own_files.contains(path));
    let scripts: Vec<String> = scripts.filter_map(|path| name(&path)).collect();
    let has_scripts =
        |path: &Path| path.is_dir() && !marker::scripts_in_first_folders(path, 10).is_empty();
    let below: Vec<String> = files::entries(&folder)
        .iter()
        .filter_map(|path| name(path).filter(|_| has_scripts(path)))
        .collect();
    let below = below
        .iter()
        .map(String::as_str)
        .chain(folders.is_empty().then_some("std"));
    words(scripts.iter().map(String::as_str), ItemKind::MODULE)
        .chain(words(below, ItemKind::FOLDER))
        .collect()
}
