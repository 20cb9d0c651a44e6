//! Reports mistakes in single tokens and writes the tidy text that the grammar reads.
//! Every byte keeps its offset, so spans in the tidy text are spans in the original.

use super::mistakes::{Loss, Mistakes};
use super::{Token, TokenKind, braces, too_deep};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::limits;
use crate::compiler::source::{FileId, Span};

pub(super) fn prepare(
    file: FileId,
    text: &str,
    tokens: &[Token],
    mistakes: &mut Mistakes,
) -> Result<String, Box<Diagnostic>> {
    let code: Vec<Token> = tokens
        .iter()
        .copied()
        .filter(|token| !token.is_comment())
        .collect();
    refuse_rust(file, text, &code)?;
    refuse_deep_brackets(file, text, &code)?;

    let mut tidy: Vec<u8> = text
        .bytes()
        .map(|byte| if byte == b'\n' { byte } else { b' ' })
        .collect();
    let mut skip_until = 0;
    for &token in tokens {
        if token.start < skip_until {
            continue;
        }
        let span = Span::new(file, token.start, token.end);
        let (written, slot) = (token.text(text), &mut tidy[token.start..token.end]);
        match token.kind {
            TokenKind::Name | TokenKind::Keyword | TokenKind::Number | TokenKind::Symbol => {
                slot.copy_from_slice(written.as_bytes());
            }
            TokenKind::String => blank_quotes(slot, b'"'),
            TokenKind::Character => blank_quotes(slot, b'\''),
            TokenKind::LineComment | TokenKind::BlockComment => {}
            TokenKind::UnclosedComment => {
                let opener = Span::new(file, token.start, token.start + 2);
                mistakes.add(
                    Diagnostic::error(opener, "this comment is never closed")
                        .help("end it with `*/`"),
                    Loss::File,
                );
            }
            TokenKind::UnclosedQuote => {
                // The quote swallowed the rest of the line. Keep its braces, so that blocks still pair up.
                for (place, byte) in slot.iter_mut().zip(written.bytes()) {
                    *place = if matches!(byte, b'{' | b'}' | b';') {
                        byte
                    } else {
                        b' '
                    };
                }
                let (quote, what) = if written.starts_with('"') {
                    ('"', "string")
                } else {
                    ('\'', "character")
                };
                let error = Diagnostic::error(span, format!("this {what} is never closed"));
                mistakes.add(
                    error.help(format!("end it with `{quote}` on the same line")),
                    Loss::Statement,
                );
            }
            TokenKind::CurlyQuoted => {
                blank_quotes(slot, b'"');
                let straight = written
                    .replace(['“', '”', '„'], "\"")
                    .replace(['‘', '’'], "'");
                let error = Diagnostic::error(
                    span,
                    "these are curly quotes, as a word processor types them",
                );
                mistakes.add(
                    error
                        .help(format!("use straight quotes: {straight}"))
                        .fix(span, straight),
                    Loss::Nothing,
                );
            }
            TokenKind::Unknown if written == "#" => {
                skip_until = text[token.start..]
                    .find('\n')
                    .map_or(text.len(), |at| token.start + at);
                let error = Diagnostic::error(span, "`#` does not start a comment");
                mistakes.add(
                    error.help("comments start with `//`").fix(span, "//"),
                    Loss::Nothing,
                );
            }
            TokenKind::Unknown => {
                let (error, loss) = unknown_character(written, span, slot);
                mistakes.add(error, loss);
            }
        }
    }
    braces::balance(file, text, &code, &mut tidy, mistakes);
    Ok(String::from_utf8(tidy).expect("only whole tokens and ASCII were written"))
}

fn blank_quotes(slot: &mut [u8], quote: u8) {
    slot.fill(b'_');
    slot[0] = quote;
    slot[slot.len() - 1] = quote;
}

fn unknown_character(written: &str, span: Span, slot: &mut [u8]) -> (Diagnostic, Loss) {
    let code = written.chars().next().map_or(0, u32::from);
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
            let is_visible = written.chars().all(|c| c.escape_debug().len() <= 2);
            let shown = if is_visible {
                format!("the character {written}")
            } else {
                format!("the invisible character U+{code:04X}")
            };
            let error = Diagnostic::error(
                span,
                format!("{shown} cannot be used outside strings and comments"),
            );
            return (error.help("remove it").fix(span, ""), Loss::Statement);
        }
    };
    slot[..meant.len()].copy_from_slice(meant.as_bytes());
    let error = Diagnostic::error(
        span,
        format!("`{written}` (U+{code:04X}) only looks like `{meant}`"),
    );
    (
        error
            .help(format!("type `{meant}` instead"))
            .fix(span, meant),
        Loss::Nothing,
    )
}

/// Rust files end in `.rs` too. One message serves better than an error on every line.
fn refuse_rust(file: FileId, text: &str, code: &[Token]) -> Result<(), Box<Diagnostic>> {
    let declares_fn = code
        .windows(2)
        .any(|pair| (pair[0].text(text), pair[1].text(text)) == ("class", "fn"));
    for window in code.windows(3) {
        let is_name = |at: usize| window[at].kind == TokenKind::Name;
        let help = match [window[0], window[1], window[2]].map(|token| token.text(text)) {
            ["fn", _, "(" | "<"] if is_name(1) && !declares_fn => {
                "a function starts with its result type: `void main() { ... }`"
            }
            ["let", "mut", _] if is_name(2) => {
                "declare a variable as `int count = 0;` or `var count = 0;`"
            }
            ["println" | "print" | "format" | "vec", "!", "(" | "["] => {
                "there are no macros: write `println(\"x is \" + x);`"
            }
            ["use", _, "::"] => {
                "the robot's methods need no import; a module is loaded with `import gun;`"
            }
            ["#", "[", "derive"] => "a type of your own is a `class`, as in Java",
            _ => continue,
        };
        let span = Span::new(file, window[0].start, window[1].end);
        let error = Diagnostic::error(
            span,
            "this looks like Rust; RoboScript shares the `.rs` extension but is written like Java",
        );
        return Err(Box::new(error.help(help)));
    }
    Ok(())
}

/// Also bounds how often the grammar can look ahead over one stretch of text for a type.
fn refuse_deep_brackets(file: FileId, text: &str, code: &[Token]) -> Result<(), Box<Diagnostic>> {
    // For each open bracket, how many `func(` are open at it.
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
                    return Err(Box::new(super::type_too_deep(span)));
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
