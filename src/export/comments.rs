//! Hands out a file's comments as the code around them is written, each once.

use crate::compiler::syntax::{self, Token};
use std::collections::BTreeMap;
use std::ops::Range;

pub struct Comments<'a> {
    source: &'a str,
    tokens: Vec<Token>,
    /// The end of each comment that is still to be written, by its start.
    waiting: BTreeMap<usize, usize>,
}

impl<'a> Comments<'a> {
    pub fn of(source: &'a str) -> Comments<'a> {
        let tokens = syntax::tokens(source);
        let waiting = tokens
            .iter()
            .filter(|token| token.is_comment())
            .map(|token| (token.start, token.end))
            .collect();
        Comments {
            source,
            tokens,
            waiting,
        }
    }

    /// Takes the comments that open the file, unless they belong to its first declaration.
    pub fn heading(&mut self) -> String {
        let opening = self
            .tokens
            .iter()
            .take_while(|token| token.is_comment())
            .count();
        let is_break = |token: &&Token| {
            self.follows_blank_line(token.start)
                || matches!(token.text(self.source), "package" | "import" | "@")
        };
        let end = self
            .tokens
            .iter()
            .take(opening + 1)
            .rfind(is_break)
            .map_or(0, |token| token.start);
        self.lines_in(0..end)
    }

    /// Takes the comments in a range, as whole lines.
    pub fn lines_in(&mut self, range: Range<usize>) -> String {
        let found = self.take(range);
        found
            .into_iter()
            .map(|comment| {
                format!(
                    "{}{}\n",
                    self.blank_line_before(comment.start),
                    self.text(comment)
                )
            })
            .collect()
    }

    /// Takes the comments from `floor` up to some code, and adds a blank line if the script has one
    /// above the code.
    pub fn above(&mut self, floor: u32, code: u32) -> String {
        self.lines_in(floor as usize..code as usize) + self.blank_line_before(code as usize)
    }

    /// Finds the start of the comments that stand between some code and the code before it.
    pub fn start_above(&self, code: u32) -> u32 {
        let before = &self.tokens[..self
            .tokens
            .partition_point(|token| token.start < code as usize)];
        let line_end = |token: &Token| {
            self.source[token.end..]
                .find('\n')
                .map_or(usize::MAX, |at| token.end + at)
        };
        before
            .iter()
            .rfind(|token| !token.is_comment())
            .map_or(0, line_end)
            .min(code as usize) as u32
    }

    /// Finds a declaration's start by going back from the variable's name over its type and
    /// modifiers.
    pub fn start_of_declaration(&self, name: u32) -> u32 {
        let before = &self.tokens[..self
            .tokens
            .partition_point(|token| token.start < name as usize)];
        let is_part = |token: &&Token| {
            !token.is_comment()
                && self
                    .source
                    .get(token.end..name as usize)
                    .is_some_and(|between| !between.contains('\n'))
        };
        before
            .iter()
            .rev()
            .take(64)
            .take_while(is_part)
            .last()
            .map_or(name, |token| token.start as u32)
    }

    /// Takes the comments on the rest of the line that has a variable's name.
    pub fn after_declaration(&mut self, name_end: u32) -> String {
        let start = self.source.floor_char_boundary(name_end as usize);
        let length = self.source[start..]
            .find('\n')
            .unwrap_or(self.source.len() - start);
        self.trailing(start..start + length)
    }

    /// Takes the comments that follow some code on its line.
    pub fn after(&mut self, code_end: u32) -> String {
        let start = self.source.floor_char_boundary(code_end as usize);
        let next = &self.tokens[self.tokens.partition_point(|token| token.start < start)..];
        let is_trailing = |token: &&Token| {
            (token.is_comment()
                || matches!(token.text(self.source), ";" | "," | ")" | "{" | ":" | "->"))
                && !self.source[start..token.start].contains('\n')
        };
        let end = next
            .iter()
            .take_while(is_trailing)
            .last()
            .map_or(start, |token| token.end);
        self.trailing(start..end)
    }

    fn trailing(&mut self, range: Range<usize>) -> String {
        self.take(range)
            .into_iter()
            .map(|comment| format!(" {}", self.text(comment)))
            .collect()
    }

    fn take(&mut self, range: Range<usize>) -> Vec<Range<usize>> {
        let range = range.start.min(range.end)..range.end;
        self.waiting
            .extract_if(range, |_, _| true)
            .map(|(start, end)| start..end)
            .collect()
    }

    fn blank_line_before(&self, offset: usize) -> &'static str {
        if self.follows_blank_line(offset) {
            "\n"
        } else {
            ""
        }
    }

    fn follows_blank_line(&self, offset: usize) -> bool {
        let before = &self.source[..self.source.floor_char_boundary(offset)];
        before[before.trim_end().len()..].matches('\n').count() > 1
    }

    fn text(&self, comment: Range<usize>) -> String {
        let line_before = self.source[..comment.start]
            .rsplit('\n')
            .next()
            .unwrap_or_default();
        let margin = &line_before[..line_before.len() - line_before.trim_start().len()];
        let mut text = String::new();
        for c in self.source[comment]
            .replace(&format!("\n{margin}"), "\n")
            .chars()
        {
            // Java reads `\u` as an escape even in a comment, unless the backslash is escaped
            // itself.
            if c == 'u' && (text.len() - text.trim_end_matches('\\').len()) % 2 == 1 {
                text.push('\\');
            }
            text.push(if c.is_control() && !matches!(c, '\n' | '\t') {
                ' '
            } else {
                c
            });
        }
        text
    }
}
