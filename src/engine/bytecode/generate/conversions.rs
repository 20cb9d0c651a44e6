//! Conversions from one type to another.

use super::Generator;
use crate::compiler::typed::{Expr, ExprKind, Type};
use crate::engine::bytecode::builtins::Intrinsic;
use crate::engine::bytecode::{Op, Register};

impl<'a> Generator<'a> {
    pub(super) fn without_identity_conversions(&self, mut expr: &'a Expr) -> &'a Expr {
        while let ExprKind::Convert { value, .. } = &expr.kind
            && self.is_identity_conversion(&value.ty, &expr.ty)
        {
            expr = value;
        }
        expr
    }

    /// Tells whether the conversion needs no instruction, because both types use the same word for
    /// the value.
    pub(super) fn is_identity_conversion(&self, from: &Type, to: &Type) -> bool {
        match (from, to) {
            _ if from == to => true,
            (Type::Char | Type::Int, Type::Int | Type::Long)
            | (Type::Float, Type::Double)
            | (Type::Null, _) => true,
            (Type::String | Type::Array(_) | Type::Class(_), Type::Object) => true,
            (Type::Class(class), Type::Class(ancestor)) => {
                self.program.is_subclass(*class, *ancestor)
            }
            (Type::Host(host), Type::Host(ancestor)) => crate::compiler::api::table()
                .lineage(*host)
                .any(|up| up.id == *ancestor),
            _ => false,
        }
    }

    pub(super) fn convert(
        &mut self,
        (from, source): (Register, &Type),
        (to, target): (Register, &Type),
    ) {
        if self.is_identity_conversion(source, target) {
            return self.copy(to, from);
        }
        if !source.is_numeric() || !target.is_numeric() {
            let (source_id, target_id) = (self.type_id(source), self.type_id(target));
            let intrinsic = if *target == Type::Object {
                Intrinsic::Box
            } else {
                Intrinsic::Cast
            };
            return self.call_native(intrinsic, (to, target_id), from, &[source_id]);
        }
        let op = match (source.is_integral(), target) {
            (true, Type::Char) => return self.emit_k(Op::AndK, to, from, 0xFFFF),
            (false, Type::Char) => {
                self.emit(Op::ToInt, to, from, 0);
                return self.emit_k(Op::AndK, to, to, 0xFFFF);
            }
            (true, Type::Int) => Op::LongToInt,
            (true, Type::Float) => Op::WholeToFloat,
            (true, _) => Op::ToDouble,
            (false, Type::Int) => Op::ToInt,
            (false, Type::Long) => Op::ToLong,
            (false, _) => Op::ToFloat,
        };
        self.emit(op, to, from, 0);
    }
}
