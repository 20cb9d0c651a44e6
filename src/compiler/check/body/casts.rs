//! Checks casts and `instanceof`.

use super::convert::conversion_node;
use super::expressions::node;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::ConversionError;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl Checker<'_> {
    pub(super) fn can_cast(&self, from: &Type, to: &Type) -> bool {
        match (from, to) {
            _ if from.is_numeric() && to.is_numeric() => true,
            (Type::Class(a), Type::Class(b))
                if !self.program.is_subclass(*a, *b) && !self.program.is_subclass(*b, *a) =>
            {
                // Some subclass may implement the interface.
                let (a, b) = (&self.program[*a], &self.program[*b]);
                (a.is_interface && !b.is_final) || (b.is_interface && !a.is_final)
            }
            _ => self.conversion(from, to).is_some() || self.conversion(to, from).is_some(),
        }
    }

    pub(super) fn cast(&mut self, ty: &ast::TypeName, value: &ast::Expr, span: Span) -> Expr {
        let to = self.boxable_type(ty);
        let value = self.value(value, Some(&to));
        let is_wrapper = to.is_primitive()
            && ty
                .word()
                .is_some_and(|word| Type::simple(&word.text).is_none());
        if to == Type::Error || value.ty == Type::Error {
            return node(ExprKind::Error, to, span);
        } else if is_wrapper && value.ty != Type::Object {
            // In Java, `list.remove((Integer) 3)` removes a value, which must not turn into an
            // index.
            self.report(
                ty.span,
                ConversionError::BoxingCast {
                    boxed: self.excerpt(ty.span).to_owned(),
                },
            );
        } else if !self.can_cast(&value.ty, &to) {
            let mismatch = self.mismatch(&value, &to);
            self.report(span, ConversionError::InvalidCast { mismatch });
        } else if value.ty == Type::Null {
            return node(ExprKind::Null, to, span);
        } else {
            return conversion_node(span, value, &to, true);
        }
        node(ExprKind::Error, to, span)
    }

    pub(super) fn instance_of(
        &mut self,
        value: &ast::Expr,
        ty: &ast::TypeName,
        span: Span,
    ) -> Expr {
        let (value, tested) = (self.value(value, None), self.boxable_type(ty));
        let is_polymorphic = matches!(
            value.ty,
            Type::Object | Type::Class(_) | Type::Host(_) | Type::Error
        );
        if !is_polymorphic {
            self.report(
                value.span,
                ConversionError::PointlessInstanceOf {
                    ty: self.type_name(&value.ty),
                },
            );
        } else if !self.can_cast(&value.ty, &tested) {
            self.report(
                span,
                ConversionError::ImpossibleInstanceOf {
                    found: self.type_name(&value.ty),
                    tested: self.type_name(&tested),
                },
            );
        }
        node(
            ExprKind::InstanceOf(Box::new(value), tested),
            Type::Boolean,
            span,
        )
    }
}
