//! Lists tokens. The kinds' names are part of the command's output, and stay as they are.

use super::location;
use crate::editor::format::marks::{self, Role};
use roboscript::compiler::source::SourceFile;
use roboscript::compiler::syntax::{self, TokenKind, ast};
use std::io::{self, Write};

pub fn write(out: &mut impl Write, file: &SourceFile, tree: &ast::File) -> io::Result<()> {
    let mut row = |offset: usize, kind: &str, text: &str| {
        let shown = text.chars().map(|c| {
            if c.is_control() {
                c.escape_default().to_string()
            } else {
                c.to_string()
            }
        });
        writeln!(
            out,
            "{} {kind:<22} {}",
            location(file, offset),
            shown.collect::<String>()
        )
    };
    let tokens = syntax::tokens(&file.text);
    let mut roles = marks::mark(&file.text, &tokens, tree)
        .into_iter()
        .map(|marked| marked.role);
    for token in &tokens {
        let text = token.text(&file.text);
        let role = if token.is_comment() {
            Role::Plain
        } else {
            roles.next().unwrap_or_default()
        };
        if matches!(token.kind, TokenKind::String | TokenKind::Character) {
            let width = if text.contains('\n') { 3 } else { 1 };
            let (quote, inside) = (&text[..width], &text[width..text.len() - width]);
            row(token.start, "LITERAL_DELIMITER", quote)?;
            if !inside.is_empty() {
                row(token.start + width, "LITERAL", inside)?;
            }
            row(token.end - width, "LITERAL_DELIMITER", quote)?;
        } else {
            row(token.start, kind(token.kind, text, role), text)?;
        }
    }
    Ok(())
}

fn kind(kind: TokenKind, text: &str, role: Role) -> &'static str {
    match (kind, text) {
        (TokenKind::LineComment | TokenKind::BlockComment, _) => "COMMENT",
        (TokenKind::Number | TokenKind::String | TokenKind::Character, _)
        | (_, "true" | "false" | "null") => "LITERAL",
        (TokenKind::Keyword, "public" | "private" | "protected") => "SCOPE",
        (TokenKind::Keyword, "if" | "else" | "switch" | "case" | "default") => "CONDITIONAL",
        (TokenKind::Keyword, _) => "RESERVED_IDENTIFIER",
        (TokenKind::Name, _) if role == Role::Keyword => "RESERVED_IDENTIFIER",
        (TokenKind::Name, _) if role == Role::Type => "TYPE",
        (TokenKind::Name, _) => "IDENTIFIER",
        (TokenKind::Symbol, _) => symbol_kind(text, role),
        (
            TokenKind::UnclosedComment
            | TokenKind::UnclosedQuote
            | TokenKind::CurlyQuoted
            | TokenKind::Unknown,
            _,
        ) => "INVALID",
    }
}

fn symbol_kind(text: &str, role: Role) -> &'static str {
    match (text, role) {
        ("<", Role::Angle) => "TYPE_ARGUMENTS_START",
        (_, Role::Angle | Role::CallAngle) => "TYPE_ARGUMENTS_END",
        (_, Role::Wildcard) => "TYPE",
        (_, Role::Choice) => "CONDITIONAL",
        ("{", Role::ArrayBrace) => "ARRAY_START",
        ("}", Role::ArrayBrace) => "ARRAY_END",
        ("{", _) => "EXPRESSION_BLOCK_START",
        ("}", _) => "EXPRESSION_BLOCK_END",
        ("(", _) => "OPTIONS_START",
        (")", _) => "OPTIONS_END",
        ("[", _) => "INDEX_START",
        ("]", _) => "INDEX_END",
        (";", _) => "EXPRESSION_END",
        (",", _) => "COMMA",
        (".", _) => "DOT",
        (":", _) => "COLON",
        ("->", _) => "ARROW",
        ("@", _) => "ANNOTATION_START",
        ("...", _) => "ELLIPSIS",
        ("::", _) => "DOUBLE_COLON",
        ("==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||" | "!", _) => "BOOLEAN_OPERATOR",
        _ if text.ends_with('=') => "ASSIGNMENT_OPERATOR",
        _ => "OPERATOR",
    }
}
