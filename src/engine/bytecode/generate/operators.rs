//! Arithmetic.

use super::Generator;
use super::expressions::folded_word;
use crate::compiler::api::Builtin;
use crate::compiler::source::Span;
use crate::compiler::typed::BinaryOp::{self, *};
use crate::compiler::typed::{Expr, ExprKind, Type, UnaryOp};
use crate::engine::bytecode::builtins::Intrinsic;
use crate::engine::bytecode::operands::Divisor;
use crate::engine::bytecode::{Op, Register, TypeId};

/// The factors of a product of two doubles that are not constants.
fn product(expr: &Expr) -> Option<(&Expr, &Expr)> {
    let ExprKind::Binary(Multiply, left, right) = &expr.kind else {
        return None;
    };
    (expr.ty == Type::Double && left.constant.is_none() && right.constant.is_none())
        .then_some((left, right))
}

/// The instruction for `op` with a constant on the right, and the constant that it takes.
fn with_constant(op: BinaryOp, ty: &Type, word: u64) -> Option<(Op, u64)> {
    let negated = (-f64::from_bits(word)).to_bits();
    Some(match (ty, op) {
        (Type::Int, Add) => (Op::AddIK, word),
        (Type::Int, Subtract) => (Op::AddIK, word.wrapping_neg()),
        (Type::Int, Multiply) => (Op::MulIK, word),

        (Type::Int, ShiftLeft) => (Op::MulIK, 1 << (word & 31)),
        (Type::Int, ShiftRight) => (Op::ShrK, word & 31),
        (Type::Long, Add) => (Op::AddLK, word),
        (Type::Long, Subtract) => (Op::AddLK, word.wrapping_neg()),
        (Type::Long, Multiply) => (Op::MulLK, word),
        (Type::Long, ShiftLeft) => (Op::MulLK, 1 << (word & 63)),
        (Type::Long, ShiftRight) => (Op::ShrK, word & 63),
        (_, BitAnd) => (Op::AndK, word),
        (_, BitXor) => (Op::XorK, word),
        (Type::Float, Add) => (Op::AddFK, word),
        (Type::Float, Subtract) => (Op::AddFK, negated),
        (Type::Float, Multiply) => (Op::MulFK, word),
        (Type::Double, Add) => (Op::AddDK, word),
        (Type::Double, Subtract) => (Op::AddDK, negated),
        (Type::Double, Multiply) => (Op::MulDK, word),
        (Type::Double, Divide) => (Op::DivDK, word),
        _ => return None,
    })
}

/// The instruction for `op` on two registers.
fn with_registers(op: BinaryOp, ty: &Type) -> Op {
    let numeric = |int: Op, long: Op, float: Op, double: Op| match ty {
        Type::Long => long,
        Type::Float => float,
        Type::Double => double,
        _ => int,
    };
    let integral = |int: Op, long: Op| if *ty == Type::Long { long } else { int };
    match op {
        Add if *ty == Type::Vec => Op::AddVec,
        Subtract if *ty == Type::Vec => Op::SubVec,
        Multiply if *ty == Type::Vec => Op::ScaleVec,
        Add => numeric(Op::AddI, Op::AddL, Op::AddF, Op::AddD),
        Subtract => numeric(Op::SubI, Op::SubL, Op::SubF, Op::SubD),
        Multiply => numeric(Op::MulI, Op::MulL, Op::MulF, Op::MulD),
        Divide => numeric(Op::DivI, Op::DivL, Op::DivF, Op::DivD),
        Remainder => numeric(Op::RemI, Op::RemL, Op::RemD, Op::RemD),
        ShiftLeft => integral(Op::ShlI, Op::ShlL),
        ShiftRight => integral(Op::ShrI, Op::ShrL),
        ShiftRightUnsigned => integral(Op::UshrI, Op::UshrL),
        BitAnd => Op::And,
        BitOr => Op::Or,
        BitXor => Op::Xor,
        Power | And | Or | Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual => {
            unreachable!("comparisons and powers are generated elsewhere")
        }
    }
}

impl<'a> Generator<'a> {
    pub(super) fn unary(&mut self, expr: &Expr, op: UnaryOp, operand: &'a Expr, to: Register) {
        let from = self.value(operand);
        match (op, &expr.ty) {
            (UnaryOp::Plus, _) => self.copy(to, from),
            (UnaryOp::Not, _) => self.emit_k(Op::XorK, to, from, 1),
            (UnaryOp::Complement, _) => self.emit_k(Op::XorK, to, from, u64::MAX),
            (UnaryOp::Negate, Type::Int) => self.emit_k(Op::MulIK, to, from, u64::MAX),
            (UnaryOp::Negate, Type::Long) => self.emit_k(Op::MulLK, to, from, u64::MAX),
            (UnaryOp::Negate, Type::Vec) => {
                let factor = self.loaded((-1.0_f64).to_bits());
                self.set_site(expr.span, []);
                self.emit(Op::ScaleVec, to, from, factor);
            }
            (UnaryOp::Negate, _) => self.emit(Op::NegD, to, from, 0),
        }
    }

    pub(super) fn binary(
        &mut self,
        expr: &'a Expr,
        op: BinaryOp,
        left: &'a Expr,
        right: &'a Expr,
        to: Register,
    ) {
        if matches!(
            op,
            And | Or | Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual
        ) {
            return self.boolean_value(expr, to);
        }
        if expr.ty == Type::Vec && left.ty != Type::Vec {
            let (factor, vector) = self.pair(left, right);
            self.set_site(expr.span, []);
            return self.emit(Op::ScaleVec, to, vector, factor);
        }
        match (op, folded_word(left), product(left)) {
            (Add | Multiply | BitAnd | BitXor, Some(_), _) => {
                let other = self.value(right);
                self.arithmetic(op, &expr.ty, other, left, expr.span, to);
            }
            (Subtract, Some(word), _) if expr.ty == Type::Double => {
                let other = self.value(right);
                self.emit_k(Op::SubKD, to, other, word);
            }
            (Add, _, Some((a, b))) if product(right).is_none() => {
                let (a, b) = (
                    self.value_before(a, [b, right]),
                    self.value_before(b, [right]),
                );
                let sum = self.value(right);
                self.emit_all(Op::MulAddD, to, a, b, sum.into());
            }
            _ => {
                let left = self.value_before(left, [right]);
                self.arithmetic(op, &expr.ty, left, right, expr.span, to);
            }
        }
    }

    /// `left` must keep its value while `right` is evaluated.
    pub(super) fn arithmetic(
        &mut self,
        op: BinaryOp,
        ty: &Type,
        left: Register,
        right: &'a Expr,
        span: Span,
        to: Register,
    ) {
        if let Some((op, constant)) =
            folded_word(right).and_then(|word| with_constant(op, ty, word))
        {
            return self.emit_k(op, to, left, constant);
        }
        if let (Divide | Remainder, Type::Int, Some(divisor @ 2..0x8000_0000)) =
            (op, ty, folded_word(right))
        {
            let op = if op == Divide { Op::DivIK } else { Op::RemIK };
            let (divisor, shift) = Divisor::new(divisor as u32);
            return self.emit_all(op, to, left, shift, divisor.pack());
        }
        if op == Power {
            return self.power(left, right, to);
        }
        if let (Add | Subtract, Type::Double, Some((a, b))) = (op, ty, product(right)) {
            let (a, b) = self.pair(a, b);
            return self.emit_all(
                if op == Add { Op::MulAddD } else { Op::MulSubD },
                to,
                a,
                b,
                left.into(),
            );
        }
        if (op, ty) == (Divide, &Type::Vec) {
            let first = self.copied(left);
            self.evaluate(right);
            self.set_site(span, []);
            return self.call_native(
                Intrinsic::DivideVec,
                (to, TypeId::VEC),
                first,
                &[TypeId::VEC, TypeId::DOUBLE],
            );
        }
        let right = self.value(right);
        if matches!(op, Divide | Remainder) || *ty == Type::Vec {
            self.set_site(span, []);
        }
        self.emit(with_registers(op, ty), to, left, right);
    }

    pub(super) fn power(&mut self, base: Register, exponent: &'a Expr, to: Register) {
        if folded_word(exponent) == Some(2.0_f64.to_bits()) {
            return self.emit(Op::MulD, to, base, base);
        }
        let exponent = self.value(exponent);
        self.scalar(Builtin::MathPow, to, base, exponent);
    }
}
