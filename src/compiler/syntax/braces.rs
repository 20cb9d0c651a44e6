//! When braces do not pair up, uses the indentation to find the one at fault.

use super::Token;
use super::recovery::{Loss, SyntaxErrors};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::PunctuationProblem;
use crate::compiler::source::{FileId, Span};

struct OpenBrace {
    at: usize,
    /// This is the indentation of the line on which the brace's statement began.
    indent: usize,
    has_indented_content: bool,
}

/// Reports unpaired braces. Where the indentation shows that a `}` was left out, it is inserted
/// into `prepared`.
pub(super) fn balance(
    file: FileId,
    text: &str,
    code: &[Token],
    prepared: &mut [u8],
    errors: &mut SyntaxErrors,
) {
    let count = |brace: u8| prepared.iter().filter(|&&byte| byte == brace).count() as isize;
    let mut unclosed = count(b'{') - count(b'}');
    let brace_at = |at: usize| Span::new(file, at, at + 1);
    let never_closed = |at: usize, belongs_after_line: Option<usize>| {
        Diagnostic::new(
            brace_at(at),
            PunctuationProblem::UnclosedBrace { belongs_after_line },
        )
    };
    let unopened = |at: usize| Diagnostic::new(brace_at(at), PunctuationProblem::UnopenedBrace);

    let mut open: Vec<OpenBrace> = Vec::new();
    let (mut indent, mut previous_end, mut previous_byte) = (0, 0, b';');
    for (number, token) in code.iter().enumerate() {
        let byte = prepared[token.start];
        let line_break = text[previous_end..token.start]
            .rfind('\n')
            .map(|at| previous_end + at);
        let is_between_statements = byte == b'}' || matches!(previous_byte, b';' | b'{' | b'}');
        if let Some(line_break) = line_break
            && is_between_statements
        {
            indent = indent_width(&text[line_break + 1..token.start]);
            let belongs_at_edge = byte == b'}' || matches!(token.text(text), "case" | "default");
            // Where nothing is indented, a new function still shows that the last one has ended.
            let starts_function = open.len() == 1 && starts_void_function(text, &code[number..]);
            let has_left = |block: &mut OpenBrace| {
                (block.has_indented_content || starts_function)
                    && (indent < block.indent || (indent == block.indent && !belongs_at_edge))
            };
            if let Some(block) = open.pop_if(|block| unclosed > 0 && has_left(block)) {
                let end = Span::new(file, previous_end, previous_end);
                let line = text[..previous_end].lines().count();
                let fix = format!("\n{}}}", " ".repeat(block.indent));
                let error = never_closed(block.at, Some(line)).fix(end, fix);
                errors.add(error, Loss::Nothing);
                prepared[line_break] = b'}';
                unclosed -= 1;
            }
            if let Some(block) = open.last_mut().filter(|block| indent > block.indent) {
                if byte == b'}' && unclosed < 0 {
                    return errors.add(unopened(token.start), Loss::File);
                }
                block.has_indented_content = true;
            }
        }
        for (at, byte) in (token.start..).zip(&prepared[token.start..token.end]) {
            match byte {
                b'{' => open.push(OpenBrace {
                    at,
                    indent,
                    has_indented_content: false,
                }),
                b'}' if open.pop().is_none() => return errors.add(unopened(at), Loss::File),
                _ => {}
            }
        }
        (previous_end, previous_byte) = (token.end, byte);
    }
    if let Some(block) = open.pop() {
        let error = never_closed(block.at, None);
        if block.has_indented_content && open.is_empty() {
            let end = Span::new(file, previous_end, previous_end);
            errors.add(error.fix(end, "\n}"), Loss::Nothing);
        } else {
            errors.add(error, Loss::File);
        }
    }
}

fn indent_width(indentation: &str) -> usize {
    indentation
        .chars()
        .map(|c| if c == '\t' { 4 } else { 1 })
        .sum()
}

fn starts_void_function(text: &str, code: &[Token]) -> bool {
    matches!(code, [result, _, paren, ..] if result.text(text) == "void" && paren.text(text) == "(")
}
