//! Conditions, which are compiled to jumps.

use super::Generator;
use super::emit::Label;
use super::expressions::folded_word;
use super::inline::Outcome;
use crate::compiler::typed::BinaryOp::{self, *};
use crate::compiler::typed::{Expr, ExprKind, Type, UnaryOp};
use crate::engine::bytecode::builtins::Intrinsic;
use crate::engine::bytecode::{Op, Register, TypeId};

/// The comparison that gives the same answer for swapped operands.
fn mirrored(op: BinaryOp) -> BinaryOp {
    match op {
        Less => Greater,
        LessEqual => GreaterEqual,
        Greater => Less,
        GreaterEqual => LessEqual,
        same => same,
    }
}

fn integer_with_constant(op: BinaryOp, wanted: bool, word: u64) -> Option<(Op, u64)> {
    let successor = (word as i64).checked_add(1).map(|next| next as u64);
    Some(match (op, wanted) {
        (Equal, true) | (NotEqual, false) => (Op::JumpEqK, word),
        (Equal, false) | (NotEqual, true) => (Op::JumpNeK, word),
        (Less, true) | (GreaterEqual, false) => (Op::JumpLtK, word),
        (Less, false) | (GreaterEqual, true) => (Op::JumpGeK, word),
        (LessEqual, true) | (Greater, false) => (Op::JumpLtK, successor?),
        _ => (Op::JumpGeK, successor?),
    })
}

/// With NaN, "not less" differs from "greater or equal", so each has its own instruction.
fn decimal_with_constant(op: BinaryOp, wanted: bool, word: u64) -> Option<(Op, u64)> {
    let limit = Some(f64::from_bits(word)).filter(|limit| limit.is_finite())?;
    let (less, greater) = if wanted {
        (Op::JumpLtDK, Op::JumpGtDK)
    } else {
        (Op::JumpNotLtDK, Op::JumpNotGtDK)
    };
    Some(match op {
        Less => (less, word),
        LessEqual => (less, limit.next_up().to_bits()),
        Greater => (greater, word),
        GreaterEqual => (greater, limit.next_down().to_bits()),
        _ => return None,
    })
}

impl<'a> Generator<'a> {
    pub(super) fn boolean_value(&mut self, condition: &'a Expr, to: Register) {
        let (no, end) = (self.label(), self.label());
        self.branch(condition, false, no);
        self.set(to, 1);
        self.jump(end);
        self.bind_label(no);
        self.set(to, 0);
        self.bind_label(end);
    }

    /// Jumps to `target` if the condition evaluates to `wanted`, and otherwise falls through.
    pub(super) fn branch(&mut self, condition: &'a Expr, wanted: bool, target: Label) {
        if let Some(word) = folded_word(condition) {
            if (word != 0) == wanted {
                self.jump(target);
            }
            return;
        }
        self.scoped(|this| match &condition.kind {
            ExprKind::Unary(UnaryOp::Not, inner) => this.branch(inner, !wanted, target),
            ExprKind::Binary(op @ (And | Or), left, right) => {
                let deciding = *op == Or;
                let past = this.label();
                this.branch(
                    left,
                    deciding,
                    if deciding == wanted { target } else { past },
                );
                this.branch(right, wanted, target);
                this.bind_label(past);
            }
            ExprKind::Binary(
                op @ (Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual),
                left,
                right,
            ) => match folded_word(left) {
                Some(_) => this.compare(mirrored(*op), [right, left], wanted, target),
                None => this.compare(*op, [left, right], wanted, target),
            },
            ExprKind::Call {
                function,
                dispatch,
                args,
            } if this.inlines(*function, *dispatch) => {
                this.inline_call(condition, *function, args, Outcome::Jump { wanted, target });
            }
            _ => match this.size_for_is_empty(condition) {
                Some(size) => this.jump_when(size, !wanted, target),
                None => {
                    let value = this.value(condition);
                    this.jump_when(value, wanted, target);
                }
            },
        });
    }

    fn compare(&mut self, op: BinaryOp, [left, right]: [&'a Expr; 2], wanted: bool, target: Label) {
        let is_decimal = matches!(left.ty, Type::Float | Type::Double);
        let with_constant = if is_decimal {
            decimal_with_constant
        } else {
            integer_with_constant
        };
        if let Some((jump, constant)) =
            folded_word(right).and_then(|word| with_constant(op, wanted, word))
        {
            let value = self.value(left);
            return self.jump_if(jump, value, constant, target);
        }
        let values = self.pair(left, right);
        self.compare_values(op, &left.ty, values, wanted, target);
    }

    pub(super) fn compare_values(
        &mut self,
        op: BinaryOp,
        ty: &Type,
        (a, b): (Register, Register),
        wanted: bool,
        target: Label,
    ) {
        let (is_decimal, wants_same) = (
            matches!(ty, Type::Float | Type::Double),
            wanted == (op == Equal),
        );
        if *ty == Type::String {
            let same = self.temporary();
            self.emit(Op::SameString, same, a, b);
            return self.jump_when(same, wants_same, target);
        }
        if matches!(ty, Type::Vec | Type::Rect | Type::Object | Type::Host(_)) {
            let (id, past) = (self.type_id(ty), self.label());
            if ty.is_nullable() {
                self.jump_if(Op::JumpEq, a, b, if wants_same { target } else { past });
            }
            let first = self.gathered(&[a, b]);
            self.call_native(Intrinsic::Equal, (first, TypeId::BOOLEAN), first, &[id, id]);
            self.jump_when(first, wants_same, target);
            return self.bind_label(past);
        }
        let (op, a, b) = if matches!(op, Greater | GreaterEqual) {
            (mirrored(op), b, a)
        } else {
            (op, a, b)
        };
        let (jump, a, b) = match (is_decimal, op, wanted) {
            (false, Equal, true) | (false, NotEqual, false) => (Op::JumpEq, a, b),
            (false, Equal | NotEqual, _) => (Op::JumpNe, a, b),
            (false, Less, true) => (Op::JumpLt, a, b),
            (false, Less, false) => (Op::JumpLe, b, a),
            (false, _, true) => (Op::JumpLe, a, b),
            (false, _, false) => (Op::JumpLt, b, a),
            (true, Equal, true) | (true, NotEqual, false) => (Op::JumpEqD, a, b),
            (true, Equal | NotEqual, _) => (Op::JumpNeD, a, b),
            (true, Less, true) => (Op::JumpLtD, a, b),
            (true, Less, false) => (Op::JumpNotLtD, a, b),
            (true, _, true) => (Op::JumpLeD, a, b),
            (true, _, false) => (Op::JumpNotLeD, a, b),
        };
        self.jump_if(jump, a, b, target);
    }
}
