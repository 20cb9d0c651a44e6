//! Has the entry points for checking an expression, and checks the kinds that need no file of their
//! own.

use super::convert::{fits_narrower, promoted};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{ExpressionError, StatementError, Warning};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, Literal};
use crate::compiler::typed::*;

/// Stands for an expression whose error has been reported. It fits everywhere, so nothing follows
/// from it.
pub(super) fn error(span: Span) -> Expr {
    node(ExprKind::Error, Type::Error, span)
}

pub(in crate::compiler::check) fn node(kind: ExprKind, ty: Type, span: Span) -> Expr {
    Expr {
        kind,
        ty,
        span,
        constant: None,
    }
}

pub(in crate::compiler::check) fn literal(constant: Constant, span: Span) -> Expr {
    Expr {
        kind: ExprKind::Literal,
        ty: constant.ty(),
        span,
        constant: Some(constant),
    }
}

pub(super) fn without_parentheses(mut expr: &ast::Expr) -> &ast::Expr {
    while let ast::ExprKind::Parenthesised(inner) = &expr.kind {
        expr = inner;
    }
    expr
}

impl<'a> Checker<'a> {
    /// Checks an expression and converts it to `ty`.
    pub(super) fn value_of(&mut self, expr: &'a ast::Expr, ty: &Type) -> Expr {
        let value = self.value(expr, Some(ty));
        self.coerce(value, ty)
    }

    /// Checks the initialiser of a variable of type `ty`, where `{1, 2}` may stand for an array.
    pub(super) fn initialiser(&mut self, expr: &'a ast::Expr, ty: &Type) -> Expr {
        let ast::ExprKind::ArrayLiteral(elements) = &expr.kind else {
            return self.value_of(expr, ty);
        };
        match ty {
            Type::Array(element) if self.count_node() => {
                let elements = elements
                    .iter()
                    .map(|value| self.initialiser(value, element))
                    .collect();
                return node(ExprKind::ArrayLiteral(elements), ty.clone(), expr.span);
            }
            Type::Array(_) | Type::Error => {}
            Type::List(_) => self.report(expr.span, ExpressionError::ArrayLiteralForList),
            _ => {
                self.report(
                    expr.span,
                    ExpressionError::UnexpectedArrayLiteral {
                        expected: self.type_name(ty),
                    },
                );
            }
        }
        error(expr.span)
    }

    /// Checks an expression that must have a value. `expected` guides inference and converts
    /// nothing.
    pub(super) fn value(&mut self, expr: &'a ast::Expr, expected: Option<&Type>) -> Expr {
        let checked = self.expression(expr, expected);
        self.non_void(checked)
    }

    pub(super) fn non_void(&mut self, expr: Expr) -> Expr {
        if expr.ty != Type::Void {
            return expr;
        }
        self.report(
            expr.span,
            ExpressionError::VoidValue {
                expression: self.excerpt(expr.span).to_owned(),
            },
        );
        error(expr.span)
    }

    pub(super) fn condition(&mut self, expr: &'a ast::Expr) -> Expr {
        // `if (done = true)` is well typed, and never meant. Extra parentheses say that it is.
        if let ast::ExprKind::Assign(None, target, value) = &expr.kind {
            let checked = self.value(target, None);
            let is_literal = matches!(value.kind, ast::ExprKind::Literal(_));
            let operator = Span {
                start: target.span.end,
                ..value.span.at_start()
            };

            if self.unboxed(&checked.ty) != Some(Type::Boolean) {
                self.emit(
                    Diagnostic::new(expr.span, StatementError::AssignmentAsCondition)
                        .fix(operator, " == "),
                );
                return error(expr.span);
            } else if is_literal {
                self.emit(
                    Diagnostic::new(expr.span, Warning::AssignmentAsCondition)
                        .fix(operator, " == "),
                );
            }
        }
        self.value_of(expr, &Type::Boolean)
    }

    pub(super) fn expression(&mut self, expr: &'a ast::Expr, expected: Option<&Type>) -> Expr {
        use ast::ExprKind as Tree;
        let span = expr.span;
        if !self.count_node() {
            return error(span);
        }
        match &expr.kind {
            Tree::Literal(value) => self.literal(value, false, span),
            Tree::Unary(UnaryOp::Negate, operand)
                if let Tree::Literal(
                    value @ (Literal::Int(0x8000_0000) | Literal::Long(0x8000_0000_0000_0000)),
                ) = &operand.kind =>
            {
                self.literal(value, true, span)
            }
            Tree::Name(_)
            | Tree::Member(..)
            | Tree::This
            | Tree::Super
            | Tree::QualifiedThis(_)
            | Tree::QualifiedSuper(_)
            | Tree::WithTypeArguments(..) => {
                let resolution = self.resolve(expr);
                self.as_value(resolution, span, expected)
            }
            Tree::Parenthesised(inner) => self.expression(inner, expected),
            Tree::Index(target, index) => self.element(target, index, span),
            Tree::Call(callee, args) => self.call(callee, args, expected, span),
            Tree::Unary(op, operand) => self.unary(*op, operand, span),
            Tree::Step {
                target,
                is_increment,
                is_prefix,
            } => self.step(target, *is_increment, *is_prefix, span),
            Tree::Binary(op, left, right) => self.binary(*op, left, right, span),
            Tree::Assign(None, target, value) => self.assign(target, value, span),
            Tree::Assign(Some(op), target, value) => self.compound(*op, target, value, span),
            Tree::Conditional(condition, then, otherwise) => {
                self.conditional(condition, [then, otherwise], expected, span)
            }
            Tree::Cast(ty, value) => self.cast(ty, value, expected, span),
            Tree::InstanceOf(value, ty, pattern) => {
                self.instance_of(value, ty, pattern.as_ref(), span)
            }
            Tree::ClassLiteral(ty) => self.class_literal(ty, span),
            Tree::New { .. } => self.new_object(expr, expected),
            Tree::NewArray { ty, sizes, literal } => {
                self.new_array(ty, sizes, literal.as_deref(), expected, span)
            }
            Tree::ArrayLiteral(_) => {
                let array_type = expected
                    .filter(|ty| matches!(ty, Type::Array(_)))
                    .map(|ty| self.type_name(ty));
                self.report(span, ExpressionError::BareArrayLiteral { array_type });
                error(span)
            }
            Tree::Lambda(params, body) => self.lambda(params, body, expected, span),
            Tree::MethodReference(target, name) => {
                let reference = self.reference(target, name, span);
                self.reference_value(reference, expected, span)
            }
            Tree::Switch { value, cases } => self.switch_expression(value, cases, expected, span),
            Tree::Error => error(span),
        }
    }

    fn literal(&mut self, value: &Literal, is_negated: bool, span: Span) -> Expr {
        let constant = match *value {
            Literal::Null => return node(ExprKind::Null, Type::Null, span),
            Literal::Boolean(value) => Some(Constant::Boolean(value)),
            Literal::Char(value) => Some(Constant::Char(value)),
            Literal::Int(value) => i32::try_from(if is_negated { -value } else { value })
                .ok()
                .map(Constant::Int),
            Literal::Long(value) => i64::try_from(if is_negated { -value } else { value })
                .ok()
                .map(Constant::Long),
            Literal::Float(value) => Some(Constant::Float(value)),
            Literal::Double(value) => Some(Constant::Double(value)),
            Literal::Decimal(double, float) => {
                // A literal that a `float` cannot hold stays a `double`.
                if float.is_finite() && (float != 0.0 || double == 0.0) {
                    self.context.decimals.insert(span, float);
                }
                Some(Constant::Double(double))
            }
            Literal::String(ref text) => Some(Constant::String(text.as_slice().into())),
        };
        if let Some(constant) = constant {
            return literal(constant, span);
        }
        let literal = self.excerpt(span).to_owned();
        let problem = match value {
            Literal::Int(_) => ExpressionError::IntTooLarge { literal },
            _ => ExpressionError::LongTooLarge { literal },
        };
        self.report(span, problem);
        error(span)
    }

    fn element(&mut self, target: &'a ast::Expr, index: &'a ast::Expr, span: Span) -> Expr {
        let target = self.value(target, None);
        let (key, ty) = match &target.ty {
            Type::Array(element) | Type::List(element) => (Type::Int, (**element).clone()),
            Type::Map(key, value) => ((**key).clone(), (**value).clone()),
            Type::String => (Type::Int, Type::Char),
            Type::Error => (Type::Error, Type::Error),
            other => {
                self.report(
                    target.span,
                    ExpressionError::NotIndexable {
                        target: self.excerpt(target.span).to_owned(),
                        ty: self.type_name(other),
                    },
                );
                (Type::Error, Type::Error)
            }
        };
        let index = self.value_of(index, &key);
        node(ExprKind::Index(Box::new(target), Box::new(index)), ty, span)
    }

    fn conditional(
        &mut self,
        condition: &'a ast::Expr,
        branches: [&'a ast::Expr; 2],
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        let checked = self.condition(condition);
        let [mut then, mut otherwise] =
            [(branches[0], true), (branches[1], false)].map(|(branch, outcome)| {
                self.assuming(condition, outcome, branch.span, |this| {
                    this.value(branch, expected)
                })
            });
        let condition = checked;
        self.unify_float_literals(&mut then, &mut otherwise);
        let fits = |ty: &&Type| {
            [&then, &otherwise]
                .iter()
                .all(|branch| self.conversion(&branch.ty, ty).is_some())
        };
        let (a, b) = (&then.ty, &otherwise.ty);
        let ty = match (self.unboxed(a), self.unboxed(b)) {
            (Some(a), Some(Type::Int)) if fits_narrower(&otherwise, &a) => a,
            (Some(Type::Int), Some(b)) if fits_narrower(&then, &b) => b,
            (Some(x), Some(y)) if x.is_numeric() == y.is_numeric() => self.branch_type(a, b),
            _ => match expected.filter(|ty| (a != b || *a == Type::Null) && fits(ty)) {
                Some(expected) => expected.clone(),
                None => self.branch_type(a, b),
            },
        };
        let ty = if ty == Type::Null { Type::Object } else { ty };
        let is_mixed = ty == Type::Object && ![a, b].contains(&&ty);
        if is_mixed && expected.is_some_and(|expected| !fits(&expected)) {
            self.report(
                span,
                ExpressionError::IncompatibleBranches {
                    then: self.type_name(a),
                    otherwise: self.type_name(b),
                },
            );
            return error(span);
        }
        let (then, otherwise) = (self.convert(then, &ty), self.convert(otherwise, &ty));
        let constant = match (&condition.constant, &then.constant, &otherwise.constant) {
            (Some(Constant::Boolean(choice)), Some(then), Some(otherwise)) => {
                Some(if *choice { then } else { otherwise }.clone())
            }
            _ => None,
        };
        Expr {
            kind: ExprKind::Conditional(Box::new(condition), Box::new(then), Box::new(otherwise)),
            ty,
            span,
            constant,
        }
    }

    /// Returns the type of a value that is one of two.
    pub(super) fn branch_type(&self, a: &Type, b: &Type) -> Type {
        let common = match (self.unboxed(a), self.unboxed(b)) {
            _ if a == b => Some(a.clone()),
            (Some(a), Some(b)) => self.common_type(&a, &b).or_else(|| promoted(&a, &b)),
            _ => self.common_type(&a.boxed(), &b.boxed()),
        };
        common.unwrap_or(Type::Object)
    }
}
