//! Checks `=`, compound assignment, `++` and `--`.

use super::expressions::{error, literal, node, without_parentheses};
use super::lowering::{assignment, choice, null_test, without_implicit_casts};
use super::operators::text_part;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{ConversionError, ExpressionError, VariableError};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl<'a> Checker<'a> {
    pub(super) fn assign(
        &mut self,
        target: &'a ast::Expr,
        value: &'a ast::Expr,
        span: Span,
    ) -> Expr {
        let (target, ty) = self.place(target, true);
        let value = self.value_of(value, &ty);
        self.store(target, value, span)
    }

    /// Assigns a value that has the type with which the target is seen, and gives it that type.
    fn store(&mut self, target: Expr, value: Expr, span: Span) -> Expr {
        if target.ty == Type::Error || value.ty == Type::Error {
            return Expr {
                span,
                ..assignment(target, value)
            };
        }
        let seen = value.ty.clone();
        let value = self.through_erasure(value, &target.ty);
        self.reinterpret(
            Expr {
                span,
                ..assignment(target, value)
            },
            &seen,
        )
    }

    pub(super) fn compound(
        &mut self,
        op: BinaryOp,
        target: &'a ast::Expr,
        value: &'a ast::Expr,
        span: Span,
    ) -> Expr {
        let ((mut target, seen), mut value) = (self.place(target, false), self.value(value, None));
        let joins_object = seen == Type::Object && op == BinaryOp::Add && value.ty == Type::String;
        if seen != target.ty || matches!(seen, Type::Boxed(_)) || joins_object {
            return self.update(target, &seen, span, |this, old| match old.ty {
                Type::String | Type::Object if op == BinaryOp::Add => {
                    this.concatenation(span, vec![old, value])
                }
                _ => this.operate(op, old, value, span),
            });
        }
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

    pub(super) fn step_statement(
        &mut self,
        target: &'a ast::Expr,
        is_increment: bool,
        is_prefix: bool,
        span: Span,
    ) -> Expr {
        let (target, ty) = self.place(target, false);
        let is_prefix = is_prefix || !ty.is_primitive();
        self.step_place(target, ty, is_increment, is_prefix, span)
    }

    pub(super) fn step(
        &mut self,
        target: &'a ast::Expr,
        is_increment: bool,
        is_prefix: bool,
        span: Span,
    ) -> Expr {
        let (target, ty) = self.place(target, false);
        self.step_place(target, ty, is_increment, is_prefix, span)
    }

    fn step_place(
        &mut self,
        target: Expr,
        ty: Type,
        is_increment: bool,
        is_prefix: bool,
        span: Span,
    ) -> Expr {
        if let Some(number) = self.unboxed(&ty).filter(|it| it.is_numeric() && *it != ty) {
            let op = if is_increment {
                BinaryOp::Add
            } else {
                BinaryOp::Subtract
            };
            let before = (!is_prefix).then(|| self.temporary(number, span));
            let updated = self.update(target, &ty, span, |this, old| {
                let old = match before {
                    Some(before) => assignment(this.read(before, span), this.unbox(old)),
                    None => old,
                };
                this.operate(op, old, literal(Constant::Int(1), span), span)
            });
            let Some(before) = before else { return updated };
            // The test only makes the update happen before the old value is read.
            let [first, second] = [before; 2].map(|it| self.read(it, span));
            return choice(null_test(BinaryOp::Equal, updated), first, second);
        }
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

    /// Replaces the value of a box or a generic field with what `change` makes of it. The parts of
    /// the target are evaluated once.
    fn update(
        &mut self,
        target: Expr,
        seen: &Type,
        span: Span,
        change: impl FnOnce(&mut Self, Expr) -> Expr,
    ) -> Expr {
        let mut twice = |part: Box<Expr>| {
            let (first, variable) = self.stored(*part);
            (Box::new(first), Box::new(self.read(variable, span)))
        };
        let (written, read) = match target.kind {
            ExprKind::Local(id) => (ExprKind::Local(id), ExprKind::Local(id)),
            ExprKind::Global(id) => (ExprKind::Global(id), ExprKind::Global(id)),
            ExprKind::Field(object, id) => {
                let (first, again) = twice(object);
                (ExprKind::Field(first, id), ExprKind::Field(again, id))
            }
            ExprKind::Index(items, index) => {
                let (items, index) = (twice(items), twice(index));
                (
                    ExprKind::Index(items.0, index.0),
                    ExprKind::Index(items.1, index.1),
                )
            }
            _ => return error(span),
        };
        let old = self.reinterpret(node(read, target.ty.clone(), span), seen);
        let new = change(self, old);
        let new = match self
            .unboxed(seen)
            .is_some_and(|it| self.can_cast(&new.ty, &it))
        {
            true => self.cast_value(new, seen),
            false => self.coerce(new, seen),
        };
        self.store(node(written, target.ty, target.span), new, span)
    }

    /// Checks the target of an assignment, which must be a variable, field or element. Returns it
    /// with its type as seen through the type arguments of its object.
    fn place(&mut self, target: &'a ast::Expr, is_plain_assignment: bool) -> (Expr, Type) {
        self.context.assigned_name = match &without_parentheses(target).kind {
            ast::ExprKind::Name(name) | ast::ExprKind::Member(_, name) => Some(name.span),
            _ => None,
        };
        let place = self.value(target, None);
        self.context.assigned_name = None;
        let (seen, place) = (place.ty.clone(), without_implicit_casts(place));
        let may_set = |name: Span| is_plain_assignment && self.declared.blank.contains(&name);
        let is_setting = self.context.sets_finals && !self.context.is_in_lambda();
        let is_final = match &place.kind {
            _ if place.ty == Type::Error => return (place, seen),
            ExprKind::Local(id) if self.program[*id].name != "this" => {
                let is_final = self.program[*id].is_final && !may_set(self.program[*id].span);
                self.program[*id].is_assigned = true;
                is_final
            }
            ExprKind::Global(id) => {
                let global = &self.program[*id];
                let is_own = global.owner == self.context.class && !self.context.has_this;
                global.is_final && !(is_setting && is_own && may_set(global.span))
            }
            ExprKind::Field(object, id) => {
                let field = &self.program[*id];
                let is_own = matches!(object.kind, ExprKind::Local(id) if id == self.program[field.owner].this);
                self.hidden_fields(field.owner).contains(id)
                    || (field.is_final && !(is_setting && is_own && may_set(field.span)))
            }
            ExprKind::Index(container, _) if container.ty != Type::String => false,
            ExprKind::Literal if !matches!(target.kind, ast::ExprKind::Literal(_)) => true,
            _ => {
                self.report(place.span, self.not_a_place(&place));
                return (error(place.span), Type::Error);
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
        (place, seen)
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
