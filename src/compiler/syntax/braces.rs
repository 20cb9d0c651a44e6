//! When braces do not pair up, uses the indentation to find the one at fault.

use super::Token;
use super::mistakes::{Loss, Mistakes};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::{FileId, Span};

struct Open {
    at: usize,
    /// Of the line on which its statement began.
    indent: usize,
    has_indented_content: bool,
}

/// Reports unpaired braces. Where the indentation shows that a `}` was left out, puts it into `tidy`.
pub(super) fn balance(
    file: FileId,
    text: &str,
    code: &[Token],
    tidy: &mut [u8],
    mistakes: &mut Mistakes,
) {
    let count = |brace: u8| tidy.iter().filter(|&&byte| byte == brace).count() as isize;
    let mut unclosed = count(b'{') - count(b'}');
    let brace_at = |at: usize| Span::new(file, at, at + 1);
    let never_closed = |at: usize| Diagnostic::error(brace_at(at), "this `{` is never closed");
    let unopened = |at: usize| {
        Diagnostic::error(brace_at(at), "this `}` has no `{` to close")
            .help("remove it, or add the `{` that is missing above it")
    };

    let mut open: Vec<Open> = Vec::new();
    let (mut indent, mut previous_end, mut previous_byte) = (0, 0, b';');
    for (number, token) in code.iter().enumerate() {
        let byte = tidy[token.start];
        let line_break = text[previous_end..token.start]
            .rfind('\n')
            .map(|at| previous_end + at);
        if let Some(line_break) =
            line_break.filter(|_| byte == b'}' || matches!(previous_byte, b';' | b'{' | b'}'))
        {
            indent = text[line_break + 1..token.start]
                .chars()
                .map(|c| if c == '\t' { 4 } else { 1 })
                .sum();
            let belongs_at_edge = byte == b'}' || matches!(token.text(text), "case" | "default");
            // Where nothing is indented, a new function still shows that the last one has ended.
            let starts_function = open.len() == 1
                && matches!(code[number..], [_, _, next, ..] if token.text(text) == "void" && next.text(text) == "(");
            let has_left = |block: &mut Open| {
                (block.has_indented_content || starts_function)
                    && (indent < block.indent || (indent == block.indent && !belongs_at_edge))
            };
            if let Some(block) = open.pop_if(|block| unclosed > 0 && has_left(block)) {
                let end = Span::new(file, previous_end, previous_end);
                let help = format!(
                    "by the layout, its `}}` belongs after line {}",
                    text[..previous_end].lines().count()
                );
                let fix = format!("\n{}}}", " ".repeat(block.indent));
                let error = never_closed(block.at).help(help).fix(end, fix);
                mistakes.add(error, Loss::Nothing);
                tidy[line_break] = b'}';
                unclosed -= 1;
            }
            if let Some(block) = open.last_mut().filter(|block| indent > block.indent) {
                if byte == b'}' && unclosed < 0 {
                    return mistakes.add(unopened(token.start), Loss::File);
                }
                block.has_indented_content = true;
            }
        }
        for (at, byte) in (token.start..).zip(&tidy[token.start..token.end]) {
            match byte {
                b'{' => open.push(Open {
                    at,
                    indent,
                    has_indented_content: false,
                }),
                b'}' if open.pop().is_none() => return mistakes.add(unopened(at), Loss::File),
                _ => {}
            }
        }
        (previous_end, previous_byte) = (token.end, byte);
    }
    if let Some(block) = open.pop() {
        let loss = if block.has_indented_content && open.is_empty() {
            Loss::Nothing
        } else {
            Loss::File
        };
        let end = Span::new(file, previous_end, previous_end);
        let error = never_closed(block.at).help("add a `}` where the block ends");
        mistakes.add(
            if loss == Loss::Nothing {
                error.fix(end, "\n}")
            } else {
                error
            },
            loss,
        );
    }
}
