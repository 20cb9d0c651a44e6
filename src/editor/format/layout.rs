//! Writes marked tokens and the comments between them, with their line breaks and indentation.

use super::marks::{Break, Marked, Role};
use super::spacing;
use roboscript::compiler::syntax::{Token, TokenKind};

const INDENT: usize = 4;
/// A continued line is indented more than a block, so that the rest of a condition does not look
/// like the start of its body.
const CONTINUATION: usize = 8;

pub fn write(source: &str, tokens: &[Token], code: &[Marked<'_>]) -> String {
    let mut writer = Writer {
        source,
        code,
        out: String::with_capacity(source.len()),
        read_to: 0,
        indent: 0,
        indents: Vec::with_capacity(code.len()),
        groups: vec![Group {
            open: None,
            element: 0,
        }],
    };
    let mut gaps = tokens.split(|token| !token.is_comment());
    for (at, comments) in (0..code.len()).zip(&mut gaps) {
        writer.token(at, comments);
    }
    for &comment in gaps.flatten() {
        match writer.newlines_before(comment) {
            0 => writer.comment(comment, true, false),
            newlines => {
                writer.new_line(newlines > 1, 0);
                writer.comment(comment, false, true);
            }
        }
    }
    writer.new_line(false, 0);
    writer.out
}

/// The file, or a pair of brackets that is open.
struct Group {
    /// This is the index of a list's opening bracket, or `None` for a group of statements.
    open: Option<usize>,
    /// This is the index of the first token of the current statement or list element.
    element: usize,
}

struct Writer<'a> {
    source: &'a str,
    code: &'a [Marked<'a>],
    out: String,
    /// The last token or comment that was written ends at this offset in the source.
    read_to: usize,
    /// This is the indentation of the line being written.
    indent: usize,
    /// For each token written so far, this has the indentation of its line.
    indents: Vec<usize>,
    groups: Vec<Group>,
}

fn is_opener(token: &Marked<'_>) -> bool {
    matches!(token.text, "(" | "[" | "{")
}

fn is_closer(token: &Marked<'_>) -> bool {
    matches!(token.text, ")" | "]" | "}")
}

impl Writer<'_> {
    fn token(&mut self, at: usize, comments: &[Token]) {
        let token = &self.code[at];
        let previous = self.code[..at].last();
        let indent = self.indent_for(at);
        let follows_opener = previous.is_some_and(is_opener);
        let gap = &self.source[self.read_to..token.token.start];
        let mut owes_blank =
            token.before == Break::BlankLine && !has_blank_line(gap, self.read_to, comments);
        let mut has_broken = self.out.is_empty();
        let mut new_line = |writer: &mut Self,
                            newlines: usize,
                            is_first: bool,
                            may_be_blank: bool,
                            indent: usize| {
            let is_blank =
                (std::mem::take(&mut owes_blank) || newlines > 1) && !(is_first && follows_opener);
            writer.new_line(is_blank && may_be_blank, indent);
        };

        for (index, &comment) in comments.iter().enumerate() {
            let newlines = self.newlines_before(comment);
            let starts_line = newlines > 0 || self.out.is_empty();
            if starts_line {
                new_line(
                    self,
                    newlines,
                    index == 0,
                    true,
                    self.comment_indent(comment, at, indent),
                );
                has_broken = true;
            }
            let is_hugged = index == 0 && comment.kind == TokenKind::BlockComment;
            self.comment(
                comment,
                !(is_hugged && previous.is_some_and(spacing::hugs_next)),
                starts_line,
            );
        }

        let newlines = self.newlines_before(token.token);
        let breaks = match token.before {
            _ if comments
                .last()
                .is_some_and(|comment| comment.kind == TokenKind::LineComment) =>
            {
                true
            }
            Break::Never => newlines > 0 && has_broken,
            Break::AsWritten => newlines > 0 && (!comments.is_empty() || !self.is_empty_pair(at)),
            Break::Line | Break::BlankLine => newlines > 0 || !has_broken || is_closer(token),
        };
        if breaks {
            new_line(
                self,
                newlines,
                comments.is_empty(),
                !is_closer(token),
                indent,
            );
        } else if !comments.is_empty() {
            self.space_if(!spacing::hugs_previous(token));
        } else {
            self.space_if(previous.is_some_and(|previous| spacing::has_space(previous, token)));
        }
        self.out.push_str(token.text);
        self.read_to = token.token.end;
        self.indents.push(self.indent);
        self.track_groups(at);
    }

    fn is_empty_pair(&self, at: usize) -> bool {
        self.code[at].partner + 1 == at
    }

    fn group(&self) -> &Group {
        self.groups
            .last()
            .expect("the file's group is never closed")
    }

    fn starts_element(&self, at: usize) -> bool {
        match self.group().open {
            Some(open) => {
                at == open + 1
                    || matches!(self.code[at - 1].text, "," | ";")
                    || self.code[at].text == ","
            }
            None => self.code[at].anchor.is_some() || self.code[at].before >= Break::Line,
        }
    }

    fn track_groups(&mut self, at: usize) {
        let token = &self.code[at];
        if is_closer(token) {
            self.groups.pop();
        } else if self.starts_element(at)
            && let Some(group) = self.groups.last_mut()
        {
            group.element = at;
        }
        if is_opener(token) {
            self.groups.push(Group {
                open: (token.role != Role::BlockBrace).then_some(at),
                element: at,
            });
        }
    }

    /// Returns the indentation of a line that starts with this token.
    fn indent_for(&self, at: usize) -> usize {
        let (token, group) = (&self.code[at], self.group());
        match (token.anchor, group.open) {
            (Some(anchor), _) => self.indents[anchor.owner] + anchor.levels * INDENT,
            (None, Some(open)) if is_closer(token) => self.indents[open],
            (None, Some(open)) if self.starts_element(at) => self.list_indent(open),
            (None, None) if at == 0 || self.starts_element(at) => 0,
            _ => self.indents[group.element] + CONTINUATION,
        }
    }

    /// A list between lines that hold its brackets is indented like a block.
    fn list_indent(&self, open: usize) -> usize {
        let starts_line = |at: usize| {
            self.source[self.code[at - 1].token.end..self.code[at].token.start].contains('\n')
        };
        let is_block = self.code[open].text == "{"
            || (starts_line(open + 1) && starts_line(self.code[open].partner));
        self.indents[open] + if is_block { INDENT } else { CONTINUATION }
    }

    /// A comment lines up with the token after it, unless it ends a block, a list or a case.
    fn comment_indent(&self, comment: Token, next: usize, indent: usize) -> usize {
        let token = &self.code[next];
        let is_deeper = || self.column(comment) > self.column(token.token);
        match self.group().open {
            Some(open) if is_closer(token) => self.list_indent(open),
            None if is_closer(token) => indent + INDENT,
            None if matches!(token.text, "case" | "default")
                && self.code[next - 1].text != "{"
                && is_deeper() =>
            {
                indent + INDENT
            }
            _ => indent,
        }
    }

    /// Returns the indentation of a token's line in the source.
    fn column(&self, token: Token) -> usize {
        let line = self.source[..token.start].rsplit('\n').next().unwrap_or("");
        line.chars()
            .take_while(|c| c.is_whitespace())
            .map(|c| if c == '\t' { INDENT } else { 1 })
            .sum()
    }

    fn newlines_before(&self, token: Token) -> usize {
        self.source[self.read_to..token.start].matches('\n').count()
    }

    fn new_line(&mut self, is_blank: bool, indent: usize) {
        if !self.out.is_empty() {
            self.out.push_str(if is_blank { "\n\n" } else { "\n" });
        }
        self.indent = indent;
        self.out.extend(std::iter::repeat_n(' ', indent));
    }

    fn space_if(&mut self, wanted: bool) {
        if wanted && !self.out.is_empty() {
            self.out.push(' ');
        }
    }

    /// Only a comment with a column of stars down its side is moved as a whole, since others may
    /// hold drawings.
    fn comment(&mut self, comment: Token, wants_space: bool, starts_line: bool) {
        let text = comment.text(self.source);
        let has_stars = text
            .lines()
            .skip(1)
            .all(|line| line.trim_ascii_start().starts_with('*'));
        self.space_if(wants_space && !starts_line);
        for (index, line) in text.lines().map(str::trim_ascii_end).enumerate() {
            if index > 0 {
                self.out.push('\n');
            }
            if index > 0 && has_stars && (starts_line || self.read_to == 0) {
                self.out.extend(std::iter::repeat_n(' ', self.indent + 1));
                self.out.push_str(line.trim_ascii_start());
            } else {
                self.out.push_str(line);
            }
        }
        self.read_to = comment.end;
    }
}

/// Returns whether the text between two tokens, which starts at `offset`, has a blank line outside
/// its comments.
fn has_blank_line(gap: &str, offset: usize, comments: &[Token]) -> bool {
    let starts = std::iter::once(0).chain(comments.iter().map(|comment| comment.end - offset));
    let ends = comments
        .iter()
        .map(|comment| comment.start - offset)
        .chain([gap.len()]);
    starts
        .zip(ends)
        .any(|(start, end)| gap[start..end].matches('\n').count() > 1)
}
