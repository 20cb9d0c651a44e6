//! Reports errors in single tokens, and prepares the simplified text that the grammar reads.
//! Every byte keeps its offset, so spans in the prepared text are spans in the original.

use super::recovery::{Loss, SyntaxErrors};
use super::{Token, TokenKind, braces, contextual, foreign, literal, too_deep, type_too_deep};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::TokenProblem;
use crate::compiler::limits;
use crate::compiler::source::{FileId, Span};

pub(super) fn prepare(
    file: FileId,
    text: &str,
    tokens: &[Token],
    errors: &mut SyntaxErrors,
) -> Result<String, Box<Diagnostic>> {
    let code: Vec<Token> = tokens
        .iter()
        .copied()
        .filter(|token| !token.is_comment())
        .collect();
    foreign::refuse_rust(file, text, &code)?;
    foreign::refuse_python(file, text, &code)?;
    refuse_deep_brackets(file, text, &code)?;

    let mut prepared: Vec<u8> = text
        .bytes()
        .map(|byte| if byte == b'\n' { byte } else { b' ' })
        .collect();
    let mut skip_until = 0;
    for &token in tokens {
        if token.start < skip_until {
            continue;
        }
        let span = Span::new(file, token.start, token.end);
        let (written, slot) = (token.text(text), &mut prepared[token.start..token.end]);
        match token.kind {
            TokenKind::Name if written.contains('\\') => {
                slot.fill(b'_');
                if !literal::name(written)
                    .chars()
                    .all(|c| c.is_alphanumeric() || "_$".contains(c))
                {
                    errors.add(
                        Diagnostic::new(span, TokenProblem::EscapedSymbol),
                        Loss::Statement,
                    );
                }
            }
            TokenKind::Name | TokenKind::Keyword | TokenKind::Number | TokenKind::Symbol => {
                slot.copy_from_slice(written.as_bytes());
            }
            TokenKind::String => blank_quotes(slot, b'"'),
            TokenKind::Character => blank_quotes(slot, b'\''),
            TokenKind::LineComment | TokenKind::BlockComment => {}
            TokenKind::UnclosedComment => {
                let opener = Span::new(file, token.start, token.start + 2);
                errors.add(
                    Diagnostic::new(opener, TokenProblem::UnclosedComment),
                    Loss::File,
                );
            }
            TokenKind::UnclosedQuote if written.contains('\n') => {
                let opener = Span::new(file, token.start, token.start + 3);
                errors.add(
                    Diagnostic::new(opener, TokenProblem::UnclosedTextBlock),
                    Loss::File,
                );
            }
            TokenKind::UnclosedQuote => {
                // The quote swallowed the rest of the line. Its braces are kept, so that blocks
                // still pair up.
                for (place, byte) in slot.iter_mut().zip(written.bytes()) {
                    *place = if matches!(byte, b'{' | b'}' | b';') {
                        byte
                    } else {
                        b' '
                    };
                }
                let problem = if written.starts_with('"') {
                    TokenProblem::UnclosedString
                } else {
                    TokenProblem::UnclosedCharacter
                };
                errors.add(Diagnostic::new(span, problem), Loss::Statement);
            }
            TokenKind::CurlyQuoted => {
                blank_quotes(slot, b'"');
                let straight = written
                    .replace(['“', '”', '„'], "\"")
                    .replace(['‘', '’'], "'");
                let error = Diagnostic::new(
                    span,
                    TokenProblem::CurlyQuotes {
                        straight: &straight,
                    },
                );
                errors.add(error.fix(span, straight), Loss::Nothing);
            }
            TokenKind::Unknown if written == "#" => {
                skip_until = text[token.start..]
                    .find('\n')
                    .map_or(text.len(), |at| token.start + at);
                let error = Diagnostic::new(span, TokenProblem::HashComment);
                errors.add(error.fix(span, "//"), Loss::Nothing);
            }
            TokenKind::Unknown
                if written == "`"
                    && text[token.end..].chars().find(|c| "`\n".contains(*c)) == Some('`') =>
            {
                errors.add(
                    Diagnostic::new(span, TokenProblem::Backticks),
                    Loss::Statement,
                );
            }
            TokenKind::Unknown => {
                let (error, loss) = unknown_character(written, span, slot);
                errors.add(error, loss);
            }
        }
    }
    for pair in code.windows(2) {
        if prepared[pair[0].start] != b' '
            && let Some(error) = foreign::interpolated_string(file, text, pair[0], pair[1])
        {
            prepared[pair[0].start] = b' ';
            errors.add(error, Loss::Nothing);
        }
    }
    contextual::disguise_names(text, &code, &mut prepared);
    braces::balance(file, text, &code, &mut prepared, errors);
    Ok(String::from_utf8(prepared).expect("only whole tokens and ASCII were written"))
}

fn blank_quotes(slot: &mut [u8], quote: u8) {
    slot.fill(b'_');
    slot[0] = quote;
    slot[slot.len() - 1] = quote;
}

/// Reports a character that starts no token. If it resembles a symbol, that symbol goes into
/// `slot`.
fn unknown_character(written: &str, span: Span, slot: &mut [u8]) -> (Diagnostic, Loss) {
    let character = written.chars().next().unwrap_or_default();
    let meant = match written {
        "–" | "—" | "−" => "-",
        "×" => "*",
        "÷" => "/",
        "≤" => "<=",
        "≥" => ">=",
        "≠" => "!=",
        "；" | "\u{37E}" => ";",
        "（" => "(",
        "）" => ")",
        "，" => ",",
        _ => {
            let error = Diagnostic::new(span, TokenProblem::UnknownCharacter(character));
            return (error.fix(span, ""), Loss::Statement);
        }
    };
    slot[..meant.len()].copy_from_slice(meant.as_bytes());
    let problem = TokenProblem::Lookalike {
        written: character,
        meant,
    };
    (
        Diagnostic::new(span, problem).fix(span, meant),
        Loss::Nothing,
    )
}

/// Refuses brackets that nest too deeply. This also bounds how often the grammar can look ahead
/// over one stretch of text for a type.
fn refuse_deep_brackets(file: FileId, text: &str, code: &[Token]) -> Result<(), Box<Diagnostic>> {
    // For each open bracket, this counts the `func(` that are open at that point.
    let mut open: Vec<usize> = Vec::new();
    let mut previous = "";
    for token in code {
        let written = token.text(text);
        match written {
            "(" | "[" | "{" => {
                let funcs = open.last().copied().unwrap_or(0) + usize::from(previous == "func");
                open.push(funcs);
                let span = Span::new(file, token.start, token.end);
                if funcs > limits::TYPE_DEPTH {
                    return Err(type_too_deep(span));
                } else if open.len() > limits::NESTING {
                    return Err(too_deep(span));
                }
            }
            ")" | "]" | "}" => drop(open.pop()),
            _ => {}
        }
        previous = written;
    }
    Ok(())
}
