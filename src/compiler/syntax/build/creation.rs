//! Builds `new` expressions.

use super::{Builder, Built, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::ExpressionProblem;
use crate::compiler::limits;
use crate::compiler::syntax::ast::*;
use crate::compiler::syntax::type_too_deep;

impl<'a> Builder<'a> {
    /// `outer` is the object before the dot of `outer.new Inner()`.
    pub(super) fn creation(&mut self, pair: Pair<'a>, outer: Option<Box<Expr>>) -> Built<ExprKind> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        children.accept(Rule::type_arguments);
        let mut ty = self.type_name(children.required())?;
        let written = self.written(ty.span);
        if let Some(arguments) = children.accept(Rule::arguments) {
            let args = self.expressions(arguments)?;
            let body = children
                .next()
                .map(|body| self.anonymous_class(body, ty.span));
            return Ok(ExprKind::New {
                outer,
                ty,
                args,
                body: body.transpose()?.map(Box::new),
            });
        }
        if children.0.len() > limits::TYPE_DEPTH + 1 {
            return Err(type_too_deep(span));
        }

        let (mut sizes, mut literal): (Vec<Expr>, Option<Box<Expr>>) = (Vec::new(), None);
        let (mut dimensions, mut has_gap) = (0, false);
        for child in children {
            if child.as_rule() == Rule::array_literal {
                literal = Some(Box::new(self.expression(child)?));
                continue;
            }
            ty = self.array_of(ty, &child);
            if child.as_rule() == Rule::index {
                has_gap |= sizes.len() < dimensions;
                sizes.extend(self.expressions(child)?);
            }
            dimensions += 1;
        }
        let problem = if dimensions == 0 || outer.is_some() {
            ExpressionProblem::NewWithoutArguments { ty: written }
        } else if sizes.is_empty() && literal.is_none() {
            ExpressionProblem::ArrayWithoutSize { element: written }
        } else if !sizes.is_empty() && literal.is_some() {
            ExpressionProblem::ArrayWithSizeAndElements
        } else if has_gap {
            ExpressionProblem::SizeAfterEmptyBrackets { element: written }
        } else {
            return Ok(ExprKind::NewArray { ty, sizes, literal });
        };
        self.report_damage(Diagnostic::new(span, problem));
        Ok(ExprKind::Error)
    }
}
