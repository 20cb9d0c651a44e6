//! Builds the modifiers and Java annotations before a declaration.

use super::{Builder, Children, Pair, Rule};
use crate::compiler::diagnostic::syntax::{DeclarationProblem, ModifierTarget};
use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;
use crate::compiler::syntax::{TokenKind, literal};

/// These annotations have an effect, so a near miss must not be ignored as others are.
const MEANINGFUL_ANNOTATIONS: [&str; 7] = [
    "Override",
    "author",
    "description",
    "droid",
    "sentry",
    "version",
    "webpage",
];

impl<'a> Builder<'a> {
    pub(super) fn modifiers(
        &mut self,
        children: &mut Children<'a>,
        target: ModifierTarget,
    ) -> Modifiers {
        let mut seen: Vec<&str> = Vec::new();
        let mut is_override = false;
        while let Some(pair) = children
            .0
            .pop_front_if(|pair| matches!(pair.as_rule(), Rule::modifier | Rule::java_annotation))
        {
            if pair.as_rule() == Rule::java_annotation {
                is_override |= self.is_override(pair, target);
                continue;
            }
            let (span, modifier) = (self.span(&pair), pair.as_str());
            let conflict = seen.iter().find(|&&earlier| {
                earlier == modifier || (is_visibility(earlier) && is_visibility(modifier))
            });
            let problem = match conflict {
                Some(earlier) => DeclarationProblem::ConflictingModifier { modifier, earlier },
                None if modifier == "native" => DeclarationProblem::Native,
                None if !allows(target, modifier) => {
                    DeclarationProblem::ModifierNotAllowed { modifier, target }
                }
                None => {
                    seen.push(modifier);
                    continue;
                }
            };
            self.report(Diagnostic::new(span, problem).fix(span, ""));
        }
        Modifiers {
            is_public: seen.contains(&"public"),
            is_private: seen.contains(&"private"),
            is_static: seen.contains(&"static"),
            is_final: seen.contains(&"final"),
            is_abstract: seen.contains(&"abstract"),
            is_default: seen.contains(&"default"),
            is_override,
        }
    }

    /// Checks one of Java's annotations, and returns whether it is a well-placed `@Override`.
    fn is_override(&mut self, annotation: Pair<'a>, target: ModifierTarget) -> bool {
        let span = self.span(&annotation);
        let path = self.children(annotation).required();
        let (name, written) = (self.span(&path), path.as_str().trim());
        if matches!(written, "Override" | "java.lang.Override") {
            if matches!(target, ModifierTarget::Function) {
                return true;
            }
            self.report(Diagnostic::new(span, DeclarationProblem::MisplacedOverride));
        } else if let Some(meant) = closest(written, MEANINGFUL_ANNOTATIONS)
            && !self.declares_annotations
        {
            let problem = DeclarationProblem::MisspeltAnnotation { written, meant };
            self.report(Diagnostic::new(name, problem).fix(name, meant));
        }
        false
    }

    /// Returns the `@jdk` among a declaration's modifiers.
    pub(super) fn jdk_annotation(&mut self, children: &Children<'a>) -> Option<Annotation> {
        let (span, path) = children
            .0
            .iter()
            .filter(|pair| pair.as_rule() == Rule::java_annotation)
            .filter_map(|pair| Some((self.span(pair), pair.clone().into_inner().next()?)))
            .find(|(_, path)| path.as_str().trim() == "jdk")?;
        let first = self
            .tokens
            .partition_point(|token| token.start < span.start as usize);
        let args = self.tokens[first..]
            .iter()
            .take_while(|token| token.end <= span.end as usize)
            .filter(|token| token.kind == TokenKind::String)
            .filter_map(|token| {
                let span = Span::new(self.file, token.start, token.end);
                let kind = ExprKind::Literal(literal::string(self.written(span), span).ok()?);
                Some(Expr { kind, span })
            })
            .collect();
        Some(Annotation {
            name: self.name(path),
            args,
            span,
        })
    }
}

fn is_visibility(modifier: &str) -> bool {
    matches!(modifier, "public" | "private" | "protected")
}

fn allows(target: ModifierTarget, modifier: &str) -> bool {
    use ModifierTarget::*;
    match modifier {
        "final" => !matches!(target, Enum),
        "abstract" => matches!(target, Function | Class),
        "default" | "synchronized" => matches!(target, Function),
        "volatile" | "transient" => matches!(target, Variable),
        "sealed" | "non-sealed" => matches!(target, Class),
        "strictfp" => matches!(target, Function | Class | Enum),
        _ => !matches!(target, Parameter | LoopVariable),
    }
}
