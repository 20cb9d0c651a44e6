//! Builds the syntax tree from pest's pairs.

mod classes;
mod creation;
mod declarations;
mod exceptions;
mod expressions;
mod landmarks;
mod members;
mod missing;
mod modifiers;
mod statements;
mod top_level;
mod types;

use super::ast::{File, Name, Path};
use super::grammar::Rule;
use super::recovery::{Loss, SyntaxErrors};
use super::{Token, literal, too_deep};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{DeclarationProblem, Expected};
use crate::compiler::limits;
use crate::compiler::source::{FileId, Span};
use std::collections::VecDeque;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
/// Building fails only when the tree would be too deep for the later passes.
type Built<T> = Result<T, Box<Diagnostic>>;

struct Builder<'a> {
    file: FileId,
    text: &'a str,
    prepared: &'a str,
    tokens: &'a [Token],
    errors: &'a mut SyntaxErrors,
    /// This counts the levels above the node being built.
    depth: usize,
    /// This is the deepest level reached, from which an expression learns the height of its
    /// operands.
    deepest: usize,
    /// The file has an `@interface`, so any annotation may be its own.
    declares_annotations: bool,
    /// While the parameters of a handler are built, this is the type that they need.
    expected_parameter: Option<String>,
}

/// The children of a pair, taken in order.
struct Children<'a>(VecDeque<Pair<'a>>);

pub(super) fn file<'a>(
    file: FileId,
    text: &'a str,
    prepared: &'a str,
    tokens: &'a [Token],
    pairs: pest::iterators::Pairs<'a, Rule>,
    errors: &'a mut SyntaxErrors,
) -> Built<File> {
    let mut builder = Builder {
        file,
        text,
        prepared,
        tokens,
        errors,
        depth: 0,
        deepest: 0,
        expected_parameter: None,
        declares_annotations: prepared.contains("@interface"),
    };
    let mut tree = File {
        landmarks: builder.landmarks(pairs.clone()),
        ..File::default()
    };
    builder.top_level(pairs.filter(|pair| pair.as_rule() != Rule::EOI), &mut tree)?;
    Ok(tree)
}

impl<'a> Children<'a> {
    fn accept(&mut self, rule: Rule) -> Option<Pair<'a>> {
        self.0.pop_front_if(|pair| pair.as_rule() == rule)
    }

    /// Takes the next child, which the grammar guarantees.
    fn required(&mut self) -> Pair<'a> {
        self.0
            .pop_front()
            .expect("the grammar gives this rule another child")
    }
}

impl<'a> Iterator for Children<'a> {
    type Item = Pair<'a>;

    fn next(&mut self) -> Option<Pair<'a>> {
        self.0.pop_front()
    }
}

impl<'a> Builder<'a> {
    /// Returns a pair's span without the spaces that pest leaves at either end.
    fn span(&self, pair: &Pair<'a>) -> Span {
        let (span, text) = (pair.as_span(), pair.as_str());
        let start = span.end() - text.trim_start().len();
        Span::new(self.file, start, start + text.trim().len())
    }

    fn written(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    /// Reports the missing punctuation among a pair's children, and returns the other children,
    /// less the keywords that only `landmarks` needs.
    fn children(&mut self, pair: Pair<'a>) -> Children<'a> {
        let owner = (pair.as_rule(), self.span(&pair));
        Children(
            pair.into_inner()
                .filter(|child| !landmarks::is_contextual_word(child.as_rule()))
                .filter(|child| !self.report_missing_punctuation(child, owner))
                .collect(),
        )
    }

    fn nested<T>(&mut self, span: Span, build: impl FnOnce(&mut Self) -> Built<T>) -> Built<T> {
        self.depth += 1;
        self.reach(self.depth, span)?;
        let built = build(self);
        self.depth -= 1;
        built
    }

    fn reach(&mut self, level: usize, span: Span) -> Built<()> {
        self.deepest = self.deepest.max(level);
        if level > limits::NESTING {
            Err(too_deep(span))
        } else {
            Ok(())
        }
    }

    /// Reports an error that leaves the tree as the author meant it.
    fn report(&mut self, diagnostic: Diagnostic) {
        self.errors.add(diagnostic, Loss::Nothing);
    }

    /// Reports an error that makes its statement a guess, so that later passes keep quiet about it.
    fn report_damage(&mut self, diagnostic: Diagnostic) {
        self.errors
            .add_at_depth(diagnostic, Loss::Statement, self.depth);
    }

    fn name(&mut self, pair: Pair<'a>) -> Name {
        if pair.as_rule() == Rule::missing_name {
            let span = self.report_missing(&pair, Expected::Name);
            // The empty name keeps its place, so that an editor can complete it.
            return Name {
                text: String::new(),
                span,
            };
        }
        let span = self.span(&pair);
        Name {
            text: literal::name(self.written(span)),
            span,
        }
    }

    /// Builds the name of something being declared, and checks that it is allowed.
    fn declared_name(&mut self, pair: Pair<'a>) -> Name {
        let rule = pair.as_rule();
        let name = self.name(pair);
        let is_type = matches!(
            name.text.as_str(),
            "int" | "long" | "float" | "double" | "boolean" | "char" | "void"
        );
        if rule == Rule::number {
            self.report_damage(Diagnostic::new(
                name.span,
                DeclarationProblem::NameStartsWithDigit,
            ));
        } else if rule == Rule::reserved_name || is_type {
            let problem = DeclarationProblem::ReservedName { name: &name.text };
            self.report_damage(Diagnostic::new(name.span, problem));
        } else if name.text.len() > limits::NAME_BYTES {
            self.report(Diagnostic::new(name.span, DeclarationProblem::NameTooLong));
        }
        name
    }

    fn path(&mut self, pair: Pair<'a>) -> Path {
        let span = self.span(&pair);
        if pair.as_rule() == Rule::missing_name {
            return Path {
                parts: vec![self.name(pair)],
                span,
            };
        }
        Path {
            parts: pair.into_inner().map(|part| self.name(part)).collect(),
            span,
        }
    }
}
