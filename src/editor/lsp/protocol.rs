//! The capabilities of the editor and the server, and the parameters that requests share.
//! URIs stay strings: editors send some that a strict parser refuses.

use lsp_types::{Documentation, MarkupContent, MarkupKind, Position, Range};
use roboscript::compiler::source::{SourceFile, Span};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Deserialize)]
pub struct DocumentId {
    pub uri: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct InDocument {
    pub text_document: DocumentId,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct AtPosition {
    pub text_document: DocumentId,
    pub position: Position,
}

#[derive(Serialize)]
pub struct Location {
    pub uri: String,
    pub range: Range,
}

#[derive(Clone, Copy)]
pub struct Client {
    /// Columns count bytes rather than UTF-16 units.
    counts_bytes: bool,
    pub supports_snippets: bool,
    pub supports_symbol_trees: bool,
}

impl Client {
    pub fn new(offer: &Value) -> Client {
        let (general, documents) = (
            &offer["capabilities"]["general"],
            &offer["capabilities"]["textDocument"],
        );
        Client {
            counts_bytes: general["positionEncodings"]
                .as_array()
                .is_some_and(|all| all.contains(&json!("utf-8"))),
            supports_snippets: documents["completion"]["completionItem"]["snippetSupport"] == true,
            supports_symbol_trees: documents["documentSymbol"]["hierarchicalDocumentSymbolSupport"]
                == true,
        }
    }

    pub fn initialize_result(self) -> Value {
        json!({
            "serverInfo": { "name": "roboscript", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": if self.counts_bytes { "utf-8" } else { "utf-16" },
                "textDocumentSync": {
                    "openClose": true,
                    "change": lsp_types::TextDocumentSyncKind::FULL,
                    "save": true,
                },
                "codeActionProvider": { "codeActionKinds": ["quickfix"] },
                "completionProvider": { "triggerCharacters": [".", "@"] },
                "definitionProvider": true,
                "documentFormattingProvider": true,
                "documentHighlightProvider": true,
                "documentSymbolProvider": true,
                "hoverProvider": true,
                "referencesProvider": true,
                "renameProvider": { "prepareProvider": true },
                "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
                "workspaceSymbolProvider": true,
            },
        })
    }

    fn width(self, character: char) -> u32 {
        (if self.counts_bytes {
            character.len_utf8()
        } else {
            character.len_utf16()
        }) as u32
    }

    pub fn width_of(self, text: &str) -> u32 {
        text.chars().map(|character| self.width(character)).sum()
    }

    pub fn position(self, file: &SourceFile, offset: usize) -> Position {
        let offset = file.text.floor_char_boundary(offset);
        let line = file.line_of(offset as u32);
        Position::new(
            line as u32 - 1,
            self.width_of(&file.text[file.line_start(line)..offset]),
        )
    }

    pub fn range(self, file: &SourceFile, span: Span) -> Range {
        Range::new(
            self.position(file, span.start as usize),
            self.position(file, span.end as usize),
        )
    }

    /// A position past the end of its line means that end. A position inside a character means the
    /// character's start.
    pub fn offset(self, file: &SourceFile, position: Position) -> usize {
        let line = position.line as usize + 1;
        let mut column: u32 = 0;
        let before = file.line_text(line).chars().take_while(|&character| {
            column += self.width(character);
            column <= position.character
        });
        file.line_start(line) + before.map(char::len_utf8).sum::<usize>()
    }
}

pub fn markdown(value: String) -> MarkupContent {
    MarkupContent {
        kind: MarkupKind::Markdown,
        value,
    }
}

pub fn documentation(text: String) -> Option<Documentation> {
    (!text.is_empty()).then(|| Documentation::MarkupContent(markdown(text)))
}
