//! The declarations of a file or of a whole folder, from syntax alone.

use super::marker;
use super::protocol::InDocument;
use super::workspace::Workspace;
use anyhow::Result;
use lsp_types::SymbolKind;
use roboscript::compiler::source::{FileId, SourceFile, Span};
use roboscript::compiler::syntax::{self, ast};
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

struct Entry {
    name: String,
    kind: SymbolKind,
    /// This covers only the name, while `extent` covers the whole declaration.
    span: Span,
    extent: Span,
    children: Vec<Entry>,
}

pub fn document_symbols(workspace: &mut Workspace, params: InDocument) -> Result<Vec<Value>> {
    let document = workspace.document(&params.text_document.uri)?;
    let entries = outline(&document.file.text);
    Ok(match workspace.client.supports_symbol_trees {
        true => nested(workspace, &document.file, &entries),
        false => flat(workspace, &document.file, &entries, None),
    })
}

#[derive(Deserialize)]
pub struct Query {
    query: String,
}

/// Searches the folders of the open files for names that have the query's letters in order.
pub fn workspace_symbols(workspace: &mut Workspace, params: Query) -> Result<Vec<Value>> {
    let saved = workspace.documents.keys().filter(|path| path.is_absolute());
    let folders: BTreeSet<&Path> = saved
        .filter_map(|path| marker::marked_folder(path).or(path.parent()))
        .collect();
    let scripts = folders
        .into_iter()
        .flat_map(|folder| marker::scripts_in_first_folders(folder, marker::NEARBY_FOLDERS));
    let paths: BTreeSet<PathBuf> = scripts.chain(workspace.documents.keys().cloned()).collect();
    let mut symbols: Vec<Value> = Vec::new();
    for path in paths {
        let file = SourceFile::new(
            workspace.uri(&path),
            workspace.text(&path).unwrap_or_default(),
        );
        symbols.extend(flat(workspace, &file, &outline(&file.text), None));
    }
    symbols.retain(|symbol| {
        let name = symbol["name"].as_str().unwrap_or("").to_lowercase();
        let mut letters = name.chars();
        params
            .query
            .to_lowercase()
            .chars()
            .all(|wanted| letters.any(|letter| letter == wanted))
    });
    Ok(symbols)
}

fn nested(workspace: &Workspace, file: &SourceFile, entries: &[Entry]) -> Vec<Value> {
    let symbol = |entry: &Entry| {
        json!({
            "name": entry.name,
            "kind": entry.kind,
            "range": workspace.client.range(file, entry.extent.to(entry.span)),
            "selectionRange": workspace.client.range(file, entry.span),
            "children": nested(workspace, file, &entry.children),
        })
    };
    entries.iter().map(symbol).collect()
}

/// Lists the symbols for an editor that cannot show a tree. `file.name` must be the file's URI.
fn flat(
    workspace: &Workspace,
    file: &SourceFile,
    entries: &[Entry],
    container: Option<&str>,
) -> Vec<Value> {
    let symbols = |entry: &Entry| {
        let location =
            json!({ "uri": file.name, "range": workspace.client.range(file, entry.span) });
        let own = json!({
            "name": entry.name,
            "kind": entry.kind,
            "location": location,
            "containerName": container,
        });
        std::iter::once(own).chain(flat(workspace, file, &entry.children, Some(&entry.name)))
    };
    entries.iter().flat_map(symbols).collect()
}

fn outline(text: &str) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    for item in &syntax::parse(FileId(0), text).file.items {
        match item {
            ast::Item::Variables(declared) => {
                entries.extend(variables(declared, SymbolKind::VARIABLE))
            }
            ast::Item::Function(function) => {
                entries.extend(entry(&function.name, SymbolKind::FUNCTION, function.span))
            }
            ast::Item::Class(declared) => entries.extend(class(declared)),
            ast::Item::Rule {
                condition, span, ..
            } => {
                let words: Vec<&str> = text[condition.span.range()].split_whitespace().collect();
                let name = ast::Name {
                    text: format!("when ({})", words.join(" ")),
                    span: condition.span,
                };
                entries.extend(entry(&name, SymbolKind::EVENT, *span));
            }
            ast::Item::Initialiser(_) | ast::Item::Statement(_) => {}
        }
    }
    entries
}

fn class(declared: &ast::Class) -> Option<Entry> {
    let methods = declared.functions.iter().filter_map(|function| {
        let kind = if function.result.is_some() {
            SymbolKind::METHOD
        } else {
            SymbolKind::CONSTRUCTOR
        };
        entry(&function.name, kind, function.span)
    });
    let constants = declared
        .constants
        .iter()
        .filter_map(|constant| entry(&constant.name, SymbolKind::ENUM_MEMBER, constant.span));
    let components = declared
        .components
        .iter()
        .filter_map(|param| entry(&param.name, SymbolKind::FIELD, param.name.span));
    let fields = declared
        .fields
        .iter()
        .flat_map(|fields| variables(fields, SymbolKind::FIELD));
    let nested = declared.classes.iter().filter_map(class);
    let mut children: Vec<Entry> = constants
        .chain(components)
        .chain(fields)
        .chain(methods)
        .chain(nested)
        .collect();
    children.sort_by_key(|child| child.span);
    let kind = match declared.kind {
        ast::ClassKind::Class | ast::ClassKind::Record => SymbolKind::CLASS,
        ast::ClassKind::Interface => SymbolKind::INTERFACE,
        ast::ClassKind::Enum => SymbolKind::ENUM,
    };
    entry(&declared.name, kind, declared.span).map(|own| Entry { children, ..own })
}

/// Editors refuse a symbol whose name is missing.
fn entry(name: &ast::Name, kind: SymbolKind, extent: Span) -> Option<Entry> {
    (!name.text.is_empty()).then(|| Entry {
        name: name.text.clone(),
        kind,
        span: name.span,
        extent,
        children: Vec::new(),
    })
}

fn variables(declared: &ast::Variables, kind: SymbolKind) -> impl Iterator<Item = Entry> {
    let kind = if declared.modifiers.is_final && kind == SymbolKind::VARIABLE {
        SymbolKind::CONSTANT
    } else {
        kind
    };
    declared
        .declarators
        .iter()
        .filter_map(move |declarator| entry(&declarator.name, kind, declared.span))
}
