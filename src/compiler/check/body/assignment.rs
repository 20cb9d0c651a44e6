//! Checks `=`, compound assignment, `++` and `--`.

use super::expressions::{error, node};
use super::operators::text_part;
use crate::compiler::check::Checker;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl Checker<'_> {
    pub(super) fn assign(&mut self, target: &ast::Expr, value: &ast::Expr, span: Span) -> Expr {
        let target = self.place(target, true);
        let (ty, value) = (target.ty.clone(), self.value_of(value, &target.ty));
        node(
            ExprKind::Assign(Box::new(target), Box::new(value)),
            ty,
            span,
        )
    }

    pub(super) fn compound(
        &mut self,
        op: BinaryOp,
        target: &ast::Expr,
        value: &ast::Expr,
        span: Span,
    ) -> Expr {
        let (mut target, mut value) = (self.place(target, false), self.value(value, None));
        let ty = target.ty.clone();
        let (operation, value) = if op == BinaryOp::Add && ty == Type::String {
            (Type::String, text_part(value))
        } else {
            if op != BinaryOp::Power {
                self.match_floats(&mut target, &mut value);
            }
            let Some(operation) = self.operation(op, &target, &value, span) else {
                return error(span);
            };
            if !self.can_cast(&operation.result, &ty) {
                self.error(
                    span,
                    format!(
                        "the result is {}, which does not fit in {}",
                        self.a_type(&operation.result),
                        self.a_type(&ty)
                    ),
                );
            }
            (operation.left, self.converted(value, &operation.right))
        };
        node(
            ExprKind::Compound {
                op,
                operation,
                target: Box::new(target),
                value: Box::new(value),
            },
            ty,
            span,
        )
    }

    pub(super) fn step(
        &mut self,
        target: &ast::Expr,
        is_increment: bool,
        is_prefix: bool,
        span: Span,
    ) -> Expr {
        let target = self.place(target, false);
        let ty = target.ty.clone();
        if !ty.is_numeric() && ty != Type::Error {
            self.error(
                span,
                format!(
                    "`{}` does not work on {}",
                    if is_increment { "++" } else { "--" },
                    self.a_type(&ty)
                ),
            );
        }
        node(
            ExprKind::Step {
                target: Box::new(target),
                is_increment,
                is_prefix,
            },
            ty,
            span,
        )
    }

    /// Something that can be changed.
    fn place(&mut self, target: &ast::Expr, is_plain_assignment: bool) -> Expr {
        let place = self.value(target, None);
        let text = self.quote(place.span);
        let is_final = match &place.kind {
            _ if place.ty == Type::Error => return place,
            ExprKind::Local(id) if self.program[*id].name != "this" => {
                self.program[*id].is_assigned = true;
                self.program[*id].is_final
            }
            ExprKind::Global(id) => self.program[*id].is_final,
            ExprKind::Field(object, id) => {
                self.program[*id].is_final
                    && !(is_plain_assignment && self.may_initialise(object, *id))
            }
            ExprKind::Index(container, _) if container.ty != Type::String => false,
            _ => {
                let (message, help) = self.not_a_place(&place);
                self.error_with_help(place.span, message, help);
                return error(place.span);
            }
        };
        if is_final {
            self.error_with_help(
                place.span,
                format!("`{text}` is `final`, so it cannot be changed"),
                "remove `final` from its declaration",
            );
        }
        place
    }

    /// Whether this is a constructor giving its own `final` field a value.
    fn may_initialise(&self, object: &Expr, field: FieldId) -> bool {
        let field = &self.program[field];
        let is_this =
            matches!(object.kind, ExprKind::Local(id) if id == self.program[field.owner].this);
        is_this
            && self.context.is_constructor
            && !self.context.is_in_lambda()
            && field.initialiser.is_none()
    }

    fn not_a_place(&self, place: &Expr) -> (String, String) {
        let text = self.quote(place.span);
        let (message, help) = match &place.kind {
            ExprKind::Index(..) => (
                "a string cannot be changed",
                "build a new one with `substring` and `+`, or use `toCharArray()`",
            ),
            ExprKind::Api(id, args)
                if id.entry().is_field
                    && args
                        .first()
                        .is_some_and(|of| matches!(of.ty, Type::Vec | Type::Rect)) =>
            {
                let (name, ty) = (self.quote(args[0].span), args[0].ty.builtin_name());
                return (
                    format!("a `{ty}` cannot be changed"),
                    format!("assign a new one: `{name} = {ty}(...)`"),
                );
            }
            ExprKind::Api(id, _) if id.entry().is_field => {
                return (
                    format!("`{text}` cannot be changed"),
                    "copy it into a variable of your own".to_owned(),
                );
            }
            ExprKind::Api(..) | ExprKind::Call { .. } => (
                "the result of a call cannot be assigned to",
                "to compare, write `==`; only a variable, field or element can be changed",
            ),
            _ => (
                "only a variable, field or element can be changed",
                "the thing to change goes on the left of `=`; to compare, write `==`",
            ),
        };
        (message.to_owned(), help.to_owned())
    }
}
