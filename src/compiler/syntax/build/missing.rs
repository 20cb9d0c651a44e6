//! Messages for text that is missing or belongs nowhere.

use super::{Builder, Pair, Rule};
use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::source::Span;
use crate::compiler::syntax::mistakes::Loss;
use crate::compiler::syntax::{Token, TokenKind};

/// What lies on each side of a place where something is missing.
struct Gap<'a> {
    /// Just after the previous token.
    at: Span,
    previous: &'a str,
    next: Option<Token>,
    next_text: &'a str,
    ends_line: bool,
}

impl<'a> Builder<'a> {
    fn gap(&self, pair: &Pair<'a>) -> Gap<'a> {
        self.gap_at(pair.as_span().start())
    }

    fn gap_at(&self, offset: usize) -> Gap<'a> {
        let (before, after) = self
            .tokens
            .split_at(self.tokens.partition_point(|token| token.start < offset));
        let is_code =
            |token: &&Token| self.prepared.as_bytes()[token.start] != b' ' && !token.is_comment();
        let (previous, next) = (
            before.iter().rev().find(is_code),
            after.iter().find(is_code).copied(),
        );
        // A token that could not be read sits in the gap, and has its own message there.
        let end = before
            .iter()
            .rev()
            .find(|token| !token.is_comment())
            .map_or(0, |token| token.end);
        Gap {
            at: Span::new(self.file, end, end),
            previous: previous.map_or("", |token| token.text(self.text)),
            next,
            next_text: next.map_or("", |token| token.text(self.text)),
            ends_line: next.is_none_or(|token| self.text[end..token.start].contains('\n')),
        }
    }

    /// Says that `what` should stand here, and gives the place.
    pub(super) fn report_missing(&mut self, pair: &Pair<'a>, what: &str) -> Span {
        let gap = self.gap(pair);
        let mut error =
            Diagnostic::error(gap.at, format!("expected {what} after `{}`", gap.previous));
        if let Some(next) = gap
            .next
            .filter(|next| next.kind == TokenKind::Keyword && !gap.ends_line)
        {
            error = error.help(format!(
                "`{}` is a word of the language, and cannot be used here",
                next.text(self.text)
            ));
        }
        self.spoil(error);
        gap.at
    }

    /// Whether the pair stands for missing punctuation, which is then reported.
    pub(super) fn report_missing_punctuation(
        &mut self,
        pair: &Pair<'a>,
        (owner, span): (Rule, Span),
    ) -> bool {
        let (error, loss) = match pair.as_rule() {
            Rule::missing_semicolon => self.missing_semicolon(&self.gap(pair), span),
            Rule::missing_paren => (
                self.missing_closer(&self.gap(pair), ")", owner),
                Loss::Statement,
            ),
            Rule::missing_bracket => {
                // In `hits[0 = 1;` the index has swallowed the assignment.
                let assignment = self.prepared[span.range()]
                    .find(" = ")
                    .map(|at| span.start as usize + at);
                let gap = assignment.map_or_else(|| self.gap(pair), |offset| self.gap_at(offset));
                (self.missing_closer(&gap, "]", owner), Loss::Statement)
            }
            Rule::missing_brace if owner == Rule::array_literal => (
                self.missing_closer(&self.gap(pair), "}", owner),
                Loss::Statement,
            ),
            // The pass over the braces has said which one is unclosed.
            Rule::missing_brace => return true,
            Rule::missing_open_paren => {
                let gap = self.gap(pair);
                let word = if gap.previous == "else" {
                    "if else"
                } else {
                    gap.previous
                };
                let example = if word == "for" {
                    "int i = 0; i < 10; i++"
                } else {
                    "..."
                };
                let error = Diagnostic::error(gap.at, format!("expected `(` after `{word}`"));
                (
                    error.help(format!(
                        "the parentheses are needed: `{word} ({example}) {{ ... }}`"
                    )),
                    Loss::Statement,
                )
            }
            Rule::missing_colon => {
                let help = match owner {
                    Rule::ternary => "a choice is written `condition ? ifTrue : ifFalse`",
                    _ => "a case is written `case 1:`",
                };
                (
                    Diagnostic::error(self.gap(pair).at, "expected `:` here").help(help),
                    Loss::Statement,
                )
            }
            Rule::missing_for_separator => {
                let error = Diagnostic::error(
                    self.gap(pair).at,
                    "a `for` loop has three parts with `;` between them",
                );
                (
                    error.help("write `for (int i = 0; i < 10; i++)`, or `for (int x : items)`"),
                    Loss::Statement,
                )
            }
            Rule::missing_body => {
                let at = self.gap(pair).at;
                (
                    Diagnostic::error(at, "expected `{` to start the body").fix(at, " {"),
                    Loss::File,
                )
            }
            Rule::missing_type => {
                let error = Diagnostic::error(self.gap(pair).at, "this declaration has no type");
                (
                    error.help("put the type before the name, as in `static int count = 0;`"),
                    Loss::Statement,
                )
            }
            _ => return false,
        };
        self.mistakes.add_at_depth(error, loss, self.depth);
        true
    }

    fn missing_semicolon(&self, gap: &Gap<'a>, statement: Span) -> (Diagnostic, Loss) {
        let first = self.tokens[self
            .tokens
            .partition_point(|token| token.start < statement.start as usize)..]
            .first();
        if let Some(error) = first
            .filter(|_| gap.next_text == "{")
            .and_then(|&first| self.misspelt_keyword(first))
        {
            return (error, Loss::Statement);
        }
        let missing = Diagnostic::error(gap.at, "missing `;` at the end of this statement")
            .help("add `;` here")
            .fix(gap.at, ";");
        let Some(next) = gap.next.filter(|_| !gap.ends_line && gap.next_text != "}") else {
            let continues = matches!(gap.next_text, ")" | "]" | "," | "{");
            return (
                missing,
                if continues {
                    Loss::Statement
                } else {
                    Loss::Nothing
                },
            );
        };
        let next_span = Span::new(self.file, next.start, next.end);
        let error = match gap.next_text {
            ")" | "]" => Diagnostic::error(
                next_span,
                format!("this `{}` has nothing to close", gap.next_text),
            )
            .help("remove it, or add the bracket that opens it"),
            ":" => Diagnostic::error(next_span, "a statement ends with `;`, not `:`")
                .fix(next_span, ";"),
            _ if gap.at.start - statement.start == gap.previous.len() as u32
                && first.is_some_and(|first| first.kind == TokenKind::Name) =>
            {
                first
                    .and_then(|&first| self.misspelt_keyword(first))
                    .unwrap_or_else(|| {
                        Diagnostic::error(
                            next_span,
                            format!("unexpected `{}` after `{}`", gap.next_text, gap.previous),
                        )
                        .help(format!(
                            "a call needs parentheses, as in `{}({})`",
                            gap.previous, gap.next_text
                        ))
                    })
            }
            _ => Diagnostic::error(
                gap.at,
                format!("expected `;` or an operator before `{}`", gap.next_text),
            ),
        };
        (error, Loss::Statement)
    }

    pub(super) fn misspelt_keyword(&self, token: Token) -> Option<Diagnostic> {
        let written = token.text(self.text);
        let meant = match written {
            "elif" | "elsif" | "elseif" => "else if",
            "foreach" => "for",
            "loop" | "forever" => "while (true)",
            "match" => "switch",
            "fi" | "iff" => "if",
            _ => closest(
                written,
                [
                    "if", "else", "while", "for", "switch", "do", "return", "when", "class",
                ],
            )?,
        };
        let span = Span::new(self.file, token.start, token.end);
        let error = Diagnostic::error(span, format!("`{written}` is not a word of the language"));
        (token.kind == TokenKind::Name).then(|| {
            error
                .help(format!("did you mean `{meant}`?"))
                .fix(span, meant)
        })
    }

    fn missing_closer(&self, gap: &Gap<'a>, closer: &str, owner: Rule) -> Diagnostic {
        let starts_value = gap.next.is_some_and(|next| next.kind != TokenKind::Symbol);
        if starts_value && !gap.ends_line {
            let between = if owner == Rule::arguments {
                "a `,` or an operator"
            } else {
                "an operator"
            };
            let message = format!("expected `{closer}` before `{}`", gap.next_text);
            return Diagnostic::error(gap.at, message).help(format!(
                "or is {between}, such as `+`, missing between them?"
            ));
        }
        if closer == "]" && gap.next_text == "," {
            return Diagnostic::error(gap.at, "each index needs its own brackets")
                .help("write `grid[x][y]`");
        }
        Diagnostic::error(gap.at, format!("missing `{closer}`"))
            .help(format!("add `{closer}` here"))
            .fix(gap.at, closer)
    }

    pub(super) fn report_stray(&mut self, pair: &Pair<'a>) {
        let start = self.span(pair).start as usize;
        let Some(&token) = self
            .tokens
            .get(self.tokens.partition_point(|token| token.end <= start))
        else {
            return;
        };
        let (span, written) = (
            Span::new(self.file, token.start, token.end),
            token.text(self.text),
        );
        let error = match (pair.as_rule(), written) {
            (Rule::stray_parameters, _) => {
                Diagnostic::error(span, format!("unexpected `{written}` among the parameters"))
                    .help("each is a type and then a name, as in `(double x, int count)`")
            }
            (Rule::stray_elements, _) => {
                Diagnostic::error(span, format!("unexpected `{written}` in this array"))
                    .help("put a `,` between the elements, as in `{1, 2, 3}`")
            }
            (_, ")" | "]" | "}") => {
                Diagnostic::error(span, format!("this `{written}` has nothing to close"))
                    .help("remove it")
            }
            _ => Diagnostic::error(span, format!("`{written}` cannot stand here")),
        };
        self.spoil(error);
    }
}
