//! Builds what follows a `.` or a `::` in an expression.

use super::{Builder, Built, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::ExpressionProblem;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;

impl<'a> Builder<'a> {
    /// `span` covers the object and its member.
    pub(super) fn member(
        &mut self,
        object: Box<Expr>,
        pair: Pair<'a>,
        span: Span,
    ) -> Built<ExprKind> {
        let mut children = self.children(pair);
        let type_arguments = children.accept(Rule::type_arguments);
        let kind = ExprKind::Member(object, self.name(children.required()));
        Ok(match type_arguments {
            Some(types) => ExprKind::WithTypeArguments(
                Box::new(Expr { kind, span }),
                self.type_arguments(types, 1)?,
            ),
            None => kind,
        })
    }

    /// Builds `::name`, `.class`, `.this` or `.super`, which may follow a type.
    pub(super) fn type_member(
        &mut self,
        target: ReferenceTarget,
        pair: Pair<'a>,
    ) -> Built<ExprKind> {
        if pair.as_rule() == Rule::method_reference {
            let mut children = self.children(pair);
            children.accept(Rule::type_arguments);
            return Ok(ExprKind::MethodReference(
                target,
                self.name(children.required()),
            ));
        }
        let word = pair.as_str()[1..].trim_start();
        let ty = match target {
            ReferenceTarget::Type(ty) => Some(ty),
            ReferenceTarget::Expr(expr) => as_path(&expr).map(|path| TypeName {
                span: path.span,
                kind: TypeKind::Named(path, None),
            }),
        };
        Ok(match (word, ty) {
            ("class", Some(ty)) => ExprKind::ClassLiteral(ty),
            (
                "this",
                Some(TypeName {
                    kind: TypeKind::Named(path, None),
                    ..
                }),
            ) => ExprKind::QualifiedThis(path),
            (
                "super",
                Some(TypeName {
                    kind: TypeKind::Named(path, None),
                    ..
                }),
            ) => ExprKind::QualifiedSuper(path),
            _ => {
                self.report_not_a_type(&pair);
                ExprKind::Error
            }
        })
    }

    /// Reads the names in `start`, and the `<>` and `[]` after them, as a type.
    pub(super) fn suffixed_type(
        &mut self,
        start: &Expr,
        suffix: Pair<'a>,
    ) -> Built<Option<TypeName>> {
        let Some(path) = as_path(start) else {
            self.report_not_a_type(&suffix);
            return Ok(None);
        };
        let whole = start.span.to(self.span(&suffix));
        let mut children = self.children(suffix);
        let args = children.accept(Rule::type_arguments);
        let span = args
            .as_ref()
            .map_or(start.span, |args| start.span.to(self.span(args)));
        let kind = TypeKind::Named(
            path,
            args.map(|args| self.type_arguments(args, 1)).transpose()?,
        );
        let ty = self.with_brackets(TypeName { kind, span }, &mut children)?;
        Ok(Some(TypeName { span: whole, ..ty }))
    }

    fn report_not_a_type(&mut self, suffix: &Pair<'a>) {
        let span = self.span(suffix);
        let suffix = self.written(span);
        self.report_damage(Diagnostic::new(
            span,
            ExpressionProblem::NotAfterType { suffix },
        ));
    }
}

/// Returns the names of an expression that is only names joined by dots.
fn as_path(expr: &Expr) -> Option<Path> {
    let parts = match &expr.kind {
        ExprKind::Name(name) => vec![name.clone()],
        ExprKind::Member(object, name) => {
            let mut parts = as_path(object)?.parts;
            parts.push(name.clone());
            parts
        }
        _ => return None,
    };
    Some(Path {
        parts,
        span: expr.span,
    })
}
