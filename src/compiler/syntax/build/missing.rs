//! Works out what to report for text that is missing or belongs nowhere.

use super::{Builder, Pair, Rule};
use crate::compiler::diagnostic::syntax::{
    DeclarationProblem, Expected, PunctuationProblem, StatementProblem,
};
use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::source::Span;
use crate::compiler::syntax::recovery::Loss;
use crate::compiler::syntax::{Token, TokenKind};

/// What lies on each side of a place where something is missing.
struct Gap<'a> {
    /// This empty span lies just after the previous token.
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
        let previous = before.iter().rev().find(is_code);
        let next = after.iter().find(is_code).copied();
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

    /// Reports that something should stand here, and returns the place.
    pub(super) fn report_missing(&mut self, pair: &Pair<'a>, expected: Expected) -> Span {
        let gap = self.gap(pair);
        let is_at_keyword =
            !gap.ends_line && gap.next.is_some_and(|next| next.kind == TokenKind::Keyword);
        let problem = PunctuationProblem::Missing {
            expected,
            after: gap.previous,
            keyword: is_at_keyword.then_some(gap.next_text),
        };
        self.report_damage(Diagnostic::new(gap.at, problem));
        gap.at
    }

    /// Reports the pair if it stands for missing punctuation, and returns whether it did.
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
                // The grammar accepts `if else` for `else if`, so a condition may follow `else`.
                let after = match gap.previous {
                    "else" => "if else",
                    keyword => keyword,
                };
                let problem = PunctuationProblem::MissingOpenParen { after };
                (Diagnostic::new(gap.at, problem), Loss::Statement)
            }
            Rule::missing_colon => {
                let problem = match owner {
                    Rule::ternary => PunctuationProblem::MissingConditionalColon,
                    _ => PunctuationProblem::MissingCaseColon,
                };
                (Diagnostic::new(self.gap(pair).at, problem), Loss::Statement)
            }
            Rule::missing_for_separator => {
                let problem = PunctuationProblem::MissingForSeparator;
                (Diagnostic::new(self.gap(pair).at, problem), Loss::Statement)
            }
            Rule::missing_enum_separator => {
                let problem = PunctuationProblem::MissingEnumSeparator;
                (Diagnostic::new(self.gap(pair).at, problem), Loss::File)
            }
            Rule::missing_body => {
                let at = self.gap(pair).at;
                let error = Diagnostic::new(at, PunctuationProblem::MissingBody);
                (error.fix(at, " {"), Loss::File)
            }
            Rule::missing_type => {
                let problem = DeclarationProblem::MissingType;
                (Diagnostic::new(self.gap(pair).at, problem), Loss::Statement)
            }
            _ => return false,
        };
        self.errors.add_at_depth(error, loss, self.depth);
        true
    }

    fn missing_semicolon(&self, gap: &Gap<'a>, statement: Span) -> (Diagnostic, Loss) {
        let first_index = self
            .tokens
            .partition_point(|token| token.start < statement.start as usize);
        let first = self.tokens.get(first_index).copied();
        let misspelt_keyword = || first.and_then(|first| self.misspelt_keyword(first));
        if gap.next_text == "{"
            && let Some(error) = misspelt_keyword()
        {
            return (error, Loss::Statement);
        }
        let Some(next) = gap.next.filter(|_| !gap.ends_line && gap.next_text != "}") else {
            let continues = matches!(gap.next_text, ")" | "]" | "," | "{");
            let loss = if continues {
                Loss::Statement
            } else {
                Loss::Nothing
            };
            let error = Diagnostic::new(gap.at, PunctuationProblem::MissingSemicolon);
            return (error.fix(gap.at, ";"), loss);
        };
        let next_span = Span::new(self.file, next.start, next.end);
        let is_lone_name = gap.at.start - statement.start == gap.previous.len() as u32
            && first.is_some_and(|first| first.kind == TokenKind::Name);
        let error = match gap.next_text {
            closer @ (")" | "]") => {
                Diagnostic::new(next_span, PunctuationProblem::UnopenedCloser { closer })
            }
            ":" => Diagnostic::new(next_span, PunctuationProblem::ColonForSemicolon)
                .fix(next_span, ";"),
            argument if is_lone_name => misspelt_keyword().unwrap_or_else(|| {
                let problem = PunctuationProblem::CallWithoutParens {
                    function: gap.previous,
                    argument,
                };
                Diagnostic::new(next_span, problem)
            }),
            before => Diagnostic::new(
                gap.at,
                PunctuationProblem::MissingSemicolonOrOperator { before },
            ),
        };
        (error, Loss::Statement)
    }

    /// Returns an error if the token is a name that was probably meant as a statement's keyword.
    pub(super) fn misspelt_keyword(&self, token: Token) -> Option<Diagnostic> {
        let written = token.text(self.text);
        let span = Span::new(self.file, token.start, token.end);
        if let word @ ("catch" | "finally") = written {
            return Some(Diagnostic::new(span, StatementProblem::WithoutTry { word }));
        }
        let meant = match written {
            "elif" | "elsif" | "elseif" => "else if",
            "foreach" => "for",
            "loop" | "forever" => "while (true)",
            "match" => "switch",
            "except" => "catch",
            "raise" => "throw",
            "fi" | "iff" => "if",
            _ => closest(
                written,
                [
                    "if", "else", "while", "for", "switch", "do", "return", "when", "class", "try",
                    "catch", "finally",
                ],
            )?,
        };
        let error = Diagnostic::new(span, StatementProblem::MisspeltKeyword { written, meant });
        (token.kind == TokenKind::Name).then(|| error.fix(span, meant))
    }

    fn missing_closer(&self, gap: &Gap<'a>, closer: &str, owner: Rule) -> Diagnostic {
        let starts_value = gap.next.is_some_and(|next| next.kind != TokenKind::Symbol);
        if starts_value && !gap.ends_line {
            let problem = PunctuationProblem::MissingCloserOrOperator {
                closer,
                before: gap.next_text,
                in_arguments: owner == Rule::arguments,
            };
            return Diagnostic::new(gap.at, problem);
        }
        if closer == "]" && gap.next_text == "," {
            return Diagnostic::new(gap.at, PunctuationProblem::CommaInIndex);
        }
        Diagnostic::new(gap.at, PunctuationProblem::MissingCloser { closer }).fix(gap.at, closer)
    }

    pub(super) fn report_stray(&mut self, pair: &Pair<'a>) {
        let start = self.span(pair).start as usize;
        let Some(&token) = self
            .tokens
            .get(self.tokens.partition_point(|token| token.end <= start))
        else {
            return;
        };
        let span = Span::new(self.file, token.start, token.end);
        let problem = match (pair.as_rule(), token.text(self.text)) {
            (Rule::stray_parameters, text) => PunctuationProblem::StrayInParameters { text },
            (Rule::stray_elements, text) => PunctuationProblem::StrayInArray { text },
            (_, closer @ (")" | "]" | "}")) => PunctuationProblem::StrayCloser { closer },
            (_, text) => PunctuationProblem::Stray { text },
        };
        self.report_damage(Diagnostic::new(span, problem));
    }
}
