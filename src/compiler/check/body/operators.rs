//! Checks unary and binary operators.

use super::convert::promoted;
use super::expressions::{error, node};
use super::fold;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

/// The types that an operator's operands are converted to, and the type of its result.
pub(super) struct Operation {
    pub left: Type,
    pub right: Type,
    pub result: Type,
}

impl Checker<'_> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &ast::Expr, span: Span) -> Expr {
        let operand = match op {
            UnaryOp::Not => self.value_of(operand, &Type::Boolean),
            _ => self.value(operand, None),
        };
        let ty = match (op, &operand.ty) {
            (_, Type::Error) => return error(span),
            (UnaryOp::Not, ty) | (UnaryOp::Negate, ty @ Type::Vec) => Some(ty.clone()),
            (UnaryOp::Complement, ty) if !ty.is_integral() => None,
            (_, ty) => promoted(ty, ty),
        };
        let Some(ty) = ty else {
            let symbol = &self.sources.text(span)[..].chars().next().unwrap_or('-');
            let error_here = Diagnostic::error(
                span,
                format!("`{symbol}` does not work on {}", self.a_type(&operand.ty)),
            );
            self.report(if operand.ty == Type::Boolean {
                error_here.help("the opposite of a `boolean` is written with `!`")
            } else {
                error_here
            });
            return error(span);
        };
        let operand = self.converted(operand, &ty);
        let constant = operand
            .constant
            .as_ref()
            .and_then(|constant| fold::unary(op, constant));
        Expr {
            kind: ExprKind::Unary(op, Box::new(operand)),
            ty,
            span,
            constant,
        }
    }

    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        left: &ast::Expr,
        right: &ast::Expr,
        span: Span,
    ) -> Expr {
        let (mut left, mut right) = match op {
            BinaryOp::And | BinaryOp::Or => (
                self.value_of(left, &Type::Boolean),
                self.value_of(right, &Type::Boolean),
            ),
            _ => (self.value(left, None), self.value(right, None)),
        };
        if op == BinaryOp::Add && (left.ty == Type::String || right.ty == Type::String) {
            let mut parts = match left.kind {
                ExprKind::Concat(parts) if parts.len() > 1 => parts,
                _ => vec![left],
            };
            parts.push(right);
            return self.concatenation(span, parts);
        }
        if op != BinaryOp::Power {
            self.match_floats(&mut left, &mut right);
        }
        let Some(operation) = self.operation(op, &left, &right, span) else {
            return error(span);
        };
        let (left, right) = (
            self.converted(left, &operation.left),
            self.converted(right, &operation.right),
        );
        let constant = left
            .constant
            .as_ref()
            .zip(right.constant.as_ref())
            .and_then(|(a, b)| fold::binary(op, a, b));
        Expr {
            kind: ExprKind::Binary(op, Box::new(left), Box::new(right)),
            ty: operation.result,
            span,
            constant,
        }
    }

    pub(super) fn concatenation(&mut self, span: Span, parts: Vec<Expr>) -> Expr {
        let parts: Vec<Expr> = parts.into_iter().map(text_part).collect();
        let constant = fold::join(parts.iter().map(|part| part.constant.as_ref()));
        Expr {
            constant,
            ..node(ExprKind::Concat(parts), Type::String, span)
        }
    }

    /// How `op` applies to two values, or `None` after saying why it does not.
    pub(super) fn operation(
        &mut self,
        op: BinaryOp,
        left: &Expr,
        right: &Expr,
        span: Span,
    ) -> Option<Operation> {
        use BinaryOp::*;
        let (a, b) = (&left.ty, &right.ty);
        if *a == Type::Error || *b == Type::Error {
            return None;
        }
        let both = |ty: Type, result: Option<Type>| Operation {
            left: ty.clone(),
            right: ty.clone(),
            result: result.unwrap_or(ty),
        };
        let numbers = promoted(a, b);
        let operation = match (op, a, b) {
            (Add | Subtract, Type::Vec, Type::Vec) => Some(both(Type::Vec, None)),
            (Multiply | Divide, Type::Vec, _) if b.is_numeric() => Some(Operation {
                left: Type::Vec,
                right: Type::Double,
                result: Type::Vec,
            }),
            (Multiply, _, Type::Vec) if a.is_numeric() => Some(Operation {
                left: Type::Double,
                right: Type::Vec,
                result: Type::Vec,
            }),
            (Add | Subtract | Multiply | Divide | Remainder, ..) => {
                numbers.map(|ty| both(ty, None))
            }
            (Power, ..) => numbers.map(|_| both(Type::Double, None)),
            (ShiftLeft | ShiftRight | ShiftRightUnsigned, ..) => {
                let shifted = promoted(a, a).filter(|_| a.is_integral() && b.is_integral());
                shifted.map(|ty| Operation {
                    right: Type::Int,
                    ..both(ty, None)
                })
            }
            (BitAnd | BitOr | BitXor | And | Or, Type::Boolean, Type::Boolean) => {
                Some(both(Type::Boolean, None))
            }
            (BitAnd | BitOr | BitXor | And | Or, ..) => {
                numbers.filter(Type::is_integral).map(|ty| both(ty, None))
            }
            (Less | LessEqual | Greater | GreaterEqual, ..) => {
                numbers.map(|ty| both(ty, Some(Type::Boolean)))
            }
            (Equal | NotEqual, ..) => numbers
                .or_else(|| self.compared_as(a, b))
                .map(|ty| both(ty, Some(Type::Boolean))),
        };
        if operation.is_none() {
            let error = Diagnostic::error(
                span,
                format!(
                    "`{}` does not work on {} and {}",
                    op.symbol(),
                    self.a_type(a),
                    self.a_type(b)
                ),
            );
            self.report(Diagnostic {
                help: self.operator_help(op, left, right),
                ..error
            });
        }
        operation
    }

    fn compared_as(&self, a: &Type, b: &Type) -> Option<Type> {
        match (a, b) {
            (Type::Null, Type::Null) => Some(Type::Object),
            (Type::Func(_), Type::Func(_)) => None,
            _ if !self.can_cast(a, b) => None,
            (Type::Class(_), Type::Class(_)) => self.common_type(a, b).or(Some(Type::Object)),
            _ => self.common_type(a, b),
        }
    }

    fn operator_help(&self, op: BinaryOp, left: &Expr, right: &Expr) -> Option<String> {
        use BinaryOp::*;
        let is_ordering = |op: BinaryOp| matches!(op, Less | LessEqual | Greater | GreaterEqual);
        Some(match (op, &left.ty, &right.ty) {
            (_, Type::Boolean, _)
                if let ExprKind::Binary(first, _, middle) = &left.kind
                    && is_ordering(*first)
                    && is_ordering(op) =>
            {
                format!(
                    "compare twice: `{} && {} {} {}`",
                    self.quote(left.span),
                    self.quote(middle.span),
                    op.symbol(),
                    self.quote(right.span)
                )
            }
            (BitXor, a, b) if a.is_numeric() && b.is_numeric() => {
                "for a power, write `**`".to_owned()
            }
            (_, Type::String, Type::String) if is_ordering(op) => {
                format!("to order texts, write `a.compareTo(b) {} 0`", op.symbol())
            }
            (Equal | NotEqual, Type::Char, Type::String)
            | (Equal | NotEqual, Type::String, Type::Char) => {
                "a single character goes in single quotes, as in `'a'`".to_owned()
            }
            (Equal | NotEqual, ty, Type::Null) | (Equal | NotEqual, Type::Null, ty) => {
                format!(
                    "{} is never `null`; to see whether a map has a key, use `containsKey`",
                    self.a_type(ty)
                )
            }
            (Equal | NotEqual, Type::Func(_), Type::Func(_)) => {
                "a function can only be compared with `null`".to_owned()
            }
            (Multiply, Type::Vec, Type::Vec) => "for the dot product, write `a.dot(b)`".to_owned(),
            (Multiply, Type::String, Type::Int) => {
                "to repeat a text, write `text.repeat(count)`".to_owned()
            }
            (Subtract, Type::String, _) if matches!(left.kind, ExprKind::Concat(_)) => {
                "put parentheses around the subtraction".to_owned()
            }
            _ => return None,
        })
    }
}

/// Gives a bare `null` a type, since no back end sees `Type::Null`.
pub(super) fn text_part(part: Expr) -> Expr {
    if part.ty == Type::Null {
        Expr {
            ty: Type::String,
            ..part
        }
    } else {
        part
    }
}
