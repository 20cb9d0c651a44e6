//! Hover, definitions and references.

use super::describe::{self, Description, describe};
use super::project::{Cursor, holds};
use super::protocol::{AtPosition, Location, markdown};
use super::symbol_group::SymbolGroup;
use super::workspace::Workspace;
use anyhow::Result;
use lsp_types::{DocumentHighlight, Hover, HoverContents, ReferenceContext};
use roboscript::compiler::source::Span;
use roboscript::compiler::syntax::TokenKind;

use serde::Deserialize;

pub fn hover(workspace: &mut Workspace, at: AtPosition) -> Result<Option<Hover>> {
    let cursor = workspace.cursor(&at);
    let described = cursor
        .symbol()
        .map(|(span, symbol)| (span, describe(&cursor.project, symbol)));
    Ok(described
        .or_else(|| built_in_owner(&cursor))
        .map(|(span, description)| {
            let text = format!(
                "```roboscript\n{}\n```\n\n{}",
                description.declaration(),
                description.doc
            );
            let range = workspace
                .client
                .range(cursor.project.source(span.file), span);
            Hover {
                contents: HoverContents::Markup(markdown(text.trim_end().to_owned())),
                range: Some(range),
            }
        }))
}

/// Describes a name such as `vec` or `Rules`, which the checker does not index.
fn built_in_owner(cursor: &Cursor) -> Option<(Span, Description)> {
    let names = cursor
        .project
        .tokens(cursor.file)
        .iter()
        .filter(|token| token.kind == TokenKind::Name);
    let mut spans = names.map(|token| Span::new(cursor.file, token.start, token.end));
    let span = spans.find(|&span| holds(span, cursor.file, cursor.offset))?;
    Some((span, describe::owner(cursor.project.text(span))?))
}

pub fn definition(workspace: &mut Workspace, at: AtPosition) -> Result<Option<Location>> {
    let cursor = workspace.cursor(&at);
    let declared = cursor
        .symbol()
        .and_then(|(_, symbol)| cursor.project.declaration(symbol));
    declared
        .map(|span| workspace.location(&cursor.project, span))
        .transpose()
}

pub fn highlights(workspace: &mut Workspace, at: AtPosition) -> Result<Vec<DocumentHighlight>> {
    let cursor = workspace.cursor(&at);
    let Some((_, symbol)) = cursor.symbol() else {
        return Ok(Vec::new());
    };
    let group = SymbolGroup::within(&cursor.project, symbol);
    let here = group
        .uses(&cursor.project)
        .filter(|span| span.file == cursor.file);
    let range = |span: Span| {
        workspace
            .client
            .range(cursor.project.source(cursor.file), span)
    };
    Ok(here
        .map(|span| DocumentHighlight {
            range: range(span),
            kind: None,
        })
        .collect())
}

#[derive(Deserialize)]
pub struct ReferenceParams {
    #[serde(flatten)]
    at: AtPosition,
    context: Option<ReferenceContext>,
}

pub fn references(workspace: &mut Workspace, params: ReferenceParams) -> Result<Vec<Location>> {
    let cursor = workspace.cursor(&params.at);
    let Some((_, symbol)) = cursor.symbol() else {
        return Ok(Vec::new());
    };
    let group = SymbolGroup::everywhere(workspace, &cursor, symbol);
    let mut uses = group.all_uses();
    if params
        .context
        .is_some_and(|context| !context.include_declaration)
    {
        uses.retain(|place, _| !group.is_declared_at(place));
    }
    uses.into_values()
        .map(|(project, span)| workspace.location(project, span))
        .collect()
}
