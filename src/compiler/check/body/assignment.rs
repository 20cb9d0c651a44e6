//! Checks `=`, compound assignment, `++` and `--`.

use super::expressions::{error, node};
use super::operators::text_part;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{ConversionError, ExpressionError, VariableError};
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
                self.unify_float_literals(&mut target, &mut value);
            }
            let Some(operation) = self.operation(op, &target, &value, span) else {
                return error(span);
            };
            if !self.can_cast(&operation.result, &ty) {
                self.report(
                    span,
                    ConversionError::CompoundResult {
                        result: self.type_name(&operation.result),
                        target: self.type_name(&ty),
                    },
                );
            }
            (operation.left, self.convert(value, &operation.right))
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
            self.report(
                span,
                ExpressionError::StepOperand {
                    is_increment,
                    ty: self.type_name(&ty),
                },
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

    /// Checks the target of an assignment, which must be a variable, field or element.
    fn place(&mut self, target: &ast::Expr, is_plain_assignment: bool) -> Expr {
        let place = self.value(target, None);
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
                self.report(place.span, self.not_a_place(&place));
                return error(place.span);
            }
        };
        if is_final {
            self.report(
                place.span,
                VariableError::AssignedFinal {
                    target: self.excerpt(place.span).to_owned(),
                },
            );
        }
        place
    }

    /// Returns whether this is a constructor giving its own `final` field a value.
    fn may_initialise(&self, object: &Expr, field: FieldId) -> bool {
        let field = &self.program[field];
        let is_this =
            matches!(object.kind, ExprKind::Local(id) if id == self.program[field.owner].this);
        is_this
            && self.context.is_constructor
            && !self.context.is_in_lambda()
            && field.initialiser.is_none()
    }

    /// Says why an expression cannot be assigned to.
    fn not_a_place(&self, place: &Expr) -> VariableError {
        match &place.kind {
            ExprKind::Index(..) => VariableError::AssignedStringElement,
            ExprKind::Api(id, args) if id.entry().is_field => match args.first() {
                Some(object) if matches!(object.ty, Type::Vec | Type::Rect) => {
                    VariableError::AssignedImmutableValue {
                        object: self.excerpt(object.span).to_owned(),
                        ty: object.ty.builtin_name(),
                    }
                }
                _ => VariableError::AssignedBuiltinField {
                    target: self.excerpt(place.span).to_owned(),
                },
            },
            ExprKind::Api(..) | ExprKind::Call { .. } => VariableError::AssignedCall,
            _ => VariableError::NotAssignable,
        }
    }
}
