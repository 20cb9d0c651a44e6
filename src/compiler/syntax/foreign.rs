//! Recognises code that is written in another language.

use super::{Token, TokenKind};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{PythonConstruct, RustConstruct, TokenProblem};
use crate::compiler::source::{FileId, Span};

/// Rust files end in `.rs` too. One message serves better than an error on every line.
pub(super) fn refuse_rust(file: FileId, text: &str, code: &[Token]) -> Result<(), Box<Diagnostic>> {
    let declares_fn = code
        .windows(2)
        .any(|pair| (pair[0].text(text), pair[1].text(text)) == ("class", "fn"));
    for window in code.windows(3) {
        let is_name = |at: usize| window[at].kind == TokenKind::Name;
        let construct = match [window[0], window[1], window[2]].map(|token| token.text(text)) {
            ["fn", _, "(" | "<"] if is_name(1) && !declares_fn => RustConstruct::Function,
            ["let", "mut", _] if is_name(2) => RustConstruct::LetMut,
            ["println" | "print" | "format" | "vec", "!", "(" | "["] => RustConstruct::Macro,
            ["use", _, "::"] => RustConstruct::Use,
            ["#", "[", "derive"] => RustConstruct::Derive,
            _ => continue,
        };
        let span = Span::new(file, window[0].start, window[1].end);
        let problem = TokenProblem::LooksLikeRust(construct);
        return Err(Box::new(Diagnostic::new(span, problem)));
    }
    Ok(())
}

/// Without braces and semicolons, nothing more of such a file could be read.
pub(super) fn refuse_python(
    file: FileId,
    text: &str,
    code: &[Token],
) -> Result<(), Box<Diagnostic>> {
    let mut rest = code;
    while let Some(first) = rest.first() {
        let length = rest
            .windows(2)
            .position(|pair| text[pair[0].end..pair[1].start].contains('\n'));
        let (line, after) = rest.split_at(length.map_or(rest.len(), |last| last + 1));
        rest = after;
        if !matches!(first.text(text), "def" | "class" | "from") {
            continue;
        }
        let words: Vec<&str> = line
            .iter()
            .map(|token| token.text(text))
            .take_while(|word| *word != "#")
            .collect();
        let construct = match words[..] {
            ["def", name, "(", .., ":"] => PythonConstruct::Function { name },
            ["class", name, .., ":"] => PythonConstruct::Class { name },
            ["from", _, "import", ..] => PythonConstruct::From,
            _ => continue,
        };
        let span = Span::new(file, first.start, line[1].end);
        return Err(Box::new(Diagnostic::new(
            span,
            TokenProblem::LooksLikePython(construct),
        )));
    }
    Ok(())
}

/// Returns an error if the tokens are Python's `f"..."` or C#'s `$"..."`.
pub(super) fn interpolated_string(
    file: FileId,
    text: &str,
    prefix: Token,
    string: Token,
) -> Option<Diagnostic> {
    if string.kind != TokenKind::String
        || prefix.end != string.start
        || !matches!(prefix.text(text), "f" | "$")
    {
        return None;
    }
    let span = Span::new(file, prefix.start, string.end);
    let joined = joined(&text[string.start + 1..string.end - 1]);
    let error = Diagnostic::new(
        span,
        TokenProblem::InterpolatedString {
            joined: joined.as_deref(),
        },
    );
    Some(match joined {
        Some(joined) => error.fix(span, joined),
        None => error,
    })
}

/// Rewrites `a {b}` as `"a " + b`, unless a value has a format or is not closed.
fn joined(template: &str) -> Option<String> {
    let mut pieces = template.split('{');
    let mut joined = format!("\"{}\"", pieces.next()?);
    for piece in pieces {
        let (value, after) = piece.split_once('}')?;
        if value.is_empty() || value.contains([':', '\'', '\\', '\n']) {
            return None;
        }
        let is_simple = value
            .chars()
            .all(|c| c.is_alphanumeric() || "_.()[]".contains(c));
        joined += &if is_simple {
            format!(" + {value}")
        } else {
            format!(" + ({value})")
        };
        if !after.is_empty() {
            joined += &format!(" + \"{after}\"");
        }
    }
    Some(joined)
}
