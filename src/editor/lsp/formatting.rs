//! Sends the formatter's result as small edits, so that the cursor and bookmarks stay in place.

use super::protocol::InDocument;
use super::workspace::Workspace;
use crate::editor::format::format;
use anyhow::Result;
use lsp_types::TextEdit;
use roboscript::compiler::source::{FileId, Span};
use roboscript::compiler::syntax;
use std::ops::Range;

/// A file with syntax errors gets no edits. The editor already shows the errors, and saving the
/// file should not raise an alert.
pub fn edits(workspace: &mut Workspace, params: InDocument) -> Result<Option<Vec<TextEdit>>> {
    let document = workspace.document(&params.text_document.uri)?;
    let text = &document.file.text;
    let Ok(formatted) = format(text) else {
        return Ok(None);
    };
    let changed = gaps(text)
        .zip(gaps(&formatted))
        .filter(|(old, new)| text[old.clone()] != formatted[new.clone()]);
    let edit = |(old, new): (Range<usize>, Range<usize>)| {
        let range = workspace
            .client
            .range(&document.file, Span::new(FileId(0), old.start, old.end));
        TextEdit::new(range, formatted[new].replace('\n', document.line_ending))
    };
    Ok(Some(changed.map(edit).collect()))
}

/// Returns the stretches before, between and after the tokens that are not comments.
fn gaps(text: &str) -> impl Iterator<Item = Range<usize>> {
    let code = syntax::tokens(text)
        .into_iter()
        .filter(|token| !token.is_comment())
        .map(|token| (token.start, token.end));
    code.chain([(text.len(), text.len())])
        .scan(0, |from, (start, end)| {
            Some(std::mem::replace(from, end)..start)
        })
}
