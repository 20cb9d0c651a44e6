//! Renames a symbol. The new name is tried out first, and refused if it would change the meaning of
//! any program.

use super::project::{Cursor, Project};
use super::protocol::AtPosition;
use super::symbol_group::SymbolGroup;
use super::workspace::{Drafts, Workspace};
use anyhow::{Context, Result, bail, ensure};
use lsp_types::{Range, TextEdit};
use roboscript::compiler::index::Symbol;
use roboscript::compiler::source::Span;
use roboscript::compiler::syntax::{self, TokenKind};
use roboscript::compiler::typed::{FuncId, FunctionKind, Selector};
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct RenameParams {
    #[serde(flatten)]
    at: AtPosition,
    new_name: String,
}

pub fn is_name(text: &str) -> bool {
    matches!(syntax::tokens(text)[..], [only] if only.kind == TokenKind::Name && only.text(text) == text)
}

pub fn prepare(workspace: &mut Workspace, at: AtPosition) -> Result<Range> {
    let cursor = workspace.cursor(&at);
    let (span, _) = renamable(workspace, &cursor)?;
    Ok(workspace
        .client
        .range(cursor.project.source(span.file), span))
}

pub fn rename(workspace: &mut Workspace, params: RenameParams) -> Result<Value> {
    let cursor = workspace.cursor(&params.at);
    let (span, group) = renamable(workspace, &cursor)?;
    let (old, new) = (cursor.project.text(span), params.new_name.trim());
    ensure!(is_name(new), "`{new}` cannot be a name");

    let mut drafts = Drafts::new();
    let mut changes: BTreeMap<String, Vec<TextEdit>> = BTreeMap::new();
    // Each file is edited from its end, so that the remaining offsets stay valid.
    for ((path, _), (project, span)) in group.all_uses().into_iter().rev() {
        let source = project.source(span.file);
        let edit = TextEdit::new(workspace.client.range(source, span), new.to_owned());
        changes.entry(workspace.uri(&path)).or_default().push(edit);
        drafts
            .entry(path)
            .or_insert_with(|| source.text.clone())
            .replace_range(span.range(), new);
    }
    changes.values_mut().for_each(|edits| edits.reverse());
    for project in group.projects.values() {
        refuse_unread_uses(project, old)?;
        refuse_changes(project, &workspace.try_out(&project.root, &drafts))
            .with_context(|| format!("`{old}` cannot become `{new}`"))?;
    }
    Ok(json!({ "changes": changes }))
}

fn renamable(workspace: &mut Workspace, cursor: &Cursor) -> Result<(Span, SymbolGroup)> {
    let (span, symbol) = cursor.symbol().context("there is no name to rename here")?;
    let (program, name) = (cursor.project.program(), cursor.project.text(span));
    match symbol {
        _ if cursor.project.declaration(symbol).is_none() => {
            bail!("`{name}` is built in, so it cannot be renamed")
        }
        Symbol::Module(_) => {
            bail!("a module is named after its file; rename the file and change its imports")
        }
        _ if !is_name(name) => bail!("there is no name to rename here"),
        // In a class file, Robocode calls a function that has the span of the robot's method.
        Symbol::Function(id)
            if called_by_robocode(&cursor.project)
                .any(|called| program[called].span == program[id].span) =>
        {
            bail!("Robocode calls `{name}` by that name, so it cannot be renamed")
        }
        Symbol::Function(id) if program[id].kind == FunctionKind::Method(Selector::TO_STRING) => {
            bail!("printing calls `{name}` by that name, so it cannot be renamed")
        }
        Symbol::Function(id) if overrides_library(&cursor.project, id) => {
            bail!("`{name}` overrides a method of Java's or Robocode's, so it cannot be renamed")
        }
        _ => {}
    }
    let group = SymbolGroup::everywhere(workspace, cursor, symbol);
    let is_bundled = group
        .all_uses()
        .values()
        .any(|(project, span)| project.is_bundled(span.file));
    ensure!(
        !is_bundled,
        "`{name}` belongs to a bundled module or class, so it cannot be renamed"
    );
    Ok((span, group))
}

fn overrides_library(project: &Project, method: FuncId) -> bool {
    let program = project.program();
    let is_objects = matches!(
        program[method].kind,
        FunctionKind::Method(Selector::EQUALS | Selector::HASH_CODE)
    );
    let is_library = |id: FuncId| program.is_library(program[id].span.file);
    let mut functions = (0..program.functions.len() as u32).map(FuncId);
    is_objects
        || (!is_library(method)
            && functions.any(|other| is_library(other) && project.overrides(method, other)))
}

fn called_by_robocode(project: &Project) -> impl Iterator<Item = FuncId> {
    project
        .program()
        .handlers
        .iter()
        .map(|handler| handler.function)
        .chain(project.program().main)
}

/// The checker may have skipped code with errors, and a use in there would be left behind.
fn refuse_unread_uses(project: &Project, name: &str) -> Result<()> {
    let errors = project
        .analysis
        .diagnostics
        .iter()
        .filter(|diagnostic| diagnostic.is_error());
    let mut files: Vec<_> = errors.map(|error| error.span.file).collect();
    files.dedup();
    for file in files {
        for token in project.tokens(file) {
            let span = Span::new(file, token.start, token.end);
            if project.text(span) == name
                && project
                    .occurrences
                    .binary_search_by_key(&span, |(span, _)| *span)
                    .is_err()
            {
                let location = project.analysis.sources.location(span);
                bail!("errors hide what `{name}` means at {location}; fix them first");
            }
        }
    }
    Ok(())
}

fn refuse_changes(before: &Project, after: &Project) -> Result<()> {
    let errors = |project: &Project| -> Vec<(u32, usize)> {
        let errors = project
            .analysis
            .diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.is_error());
        errors
            .map(|error| {
                (
                    error.span.file.0,
                    project.source(error.span.file).line_of(error.span.start),
                )
            })
            .collect()
    };
    let (old_errors, new_errors) = (errors(before), errors(after));
    let count = |all: &[(u32, usize)], line: &(u32, usize)| {
        all.iter().filter(|&other| other == line).count()
    };
    let mut located = after
        .analysis
        .diagnostics
        .iter()
        .filter(|diagnostic| diagnostic.is_error())
        .zip(&new_errors);
    if let Some((error, _)) =
        located.find(|(_, line)| count(&new_errors, line) > count(&old_errors, line))
    {
        bail!(
            "{}: {}",
            after.analysis.sources.location(error.span),
            error.message
        );
    }

    let mut new_meanings = meanings(after);
    for (meaning, &(span, _)) in meanings(before).zip(&before.occurrences) {
        let is_kept = new_meanings.next() == Some(meaning);
        ensure!(
            is_kept,
            "`{}` at {} would mean something else",
            before.text(span),
            before.analysis.sources.location(span)
        );
    }
    ensure!(
        called_by_robocode(before).eq(called_by_robocode(after)),
        "Robocode would start calling it"
    );
    ensure!(
        override_count(before) == override_count(after),
        "it would override another method"
    );
    Ok(())
}

/// Returns what each name refers to, in terms that renaming does not change: either a built-in, or
/// the index of the declaration among the program's names.
fn meanings(project: &Project) -> impl Iterator<Item = Result<usize, Symbol>> {
    project.occurrences.iter().map(|&(_, symbol)| {
        let declared = project.declaration(symbol).ok_or(symbol)?;
        Ok(project
            .occurrences
            .partition_point(|&(span, _)| span < declared))
    })
}

fn override_count(project: &Project) -> usize {
    let functions = (0..project.program().functions.len() as u32).map(FuncId);
    let to_string_methods = functions
        .clone()
        .filter(|&id| project.program()[id].kind == FunctionKind::Method(Selector::TO_STRING));
    let overridden = |id: FuncId| {
        functions
            .clone()
            .filter(|&other| project.overrides(id, other))
            .count()
    };
    to_string_methods.count() + functions.clone().map(overridden).sum::<usize>()
}
