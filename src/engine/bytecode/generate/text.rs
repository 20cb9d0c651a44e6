//! String concatenation.

use super::Generator;
use crate::compiler::api::Builtin;
use crate::compiler::source::Span;
use crate::compiler::typed::{Expr, Selector, Type};
use crate::engine::bytecode::builtins::{Intrinsic, Task};
use crate::engine::bytecode::{Op, Register, TypeId};

impl<'a> Generator<'a> {
    /// Joins the texts of `parts`. If there is a `head`, which is already in a register, it comes
    /// first.
    pub(super) fn concatenate(
        &mut self,
        head: Option<(Register, &Type)>,
        parts: &'a [Expr],
        span: Span,
        to: Register,
    ) {
        let first = self.frame.top;
        let mut types: Vec<TypeId> = Vec::new();
        if let Some((value, ty)) = head {
            let register = self.copied(value);
            types.push(self.snapshot_text(register, ty, span));
        }
        for part in parts {
            let register = self.evaluate(part);
            types.push(self.snapshot_text(register, &part.ty, part.span));
        }
        self.set_site(span, []);
        self.call_native(Intrinsic::Join, (to, TypeId::STRING), first, &types);
    }

    /// Converts a mutable value to text now, before later operands can change it. Returns the type
    /// that the register then has.
    pub(super) fn snapshot_text(&mut self, register: Register, ty: &Type, span: Span) -> TypeId {
        let id = self.type_id(ty);
        if !matches!(
            ty,
            Type::Object | Type::Class(_) | Type::Array(_) | Type::List(_) | Type::Map(..)
        ) {
            return id;
        }
        self.set_site(span, []);
        let is_plain = ty
            .element()
            .is_some_and(|element| element.is_primitive() || *element == Type::String);
        if !self.has_to_string || is_plain {
            self.call_native(Intrinsic::Join, (register, TypeId::STRING), register, &[id]);
        } else if matches!(ty, Type::Object | Type::Class(_)) {
            self.object_text(register);
        } else {
            self.print_in_pieces(register, id);
        }
        TypeId::STRING
    }

    /// Replaces an object, which may be null, by its text. That is null if `toString` says so.
    pub(super) fn object_text(&mut self, register: Register) {
        self.method_or(Selector::TO_STRING, &[register], register, |this| {
            if this.has_to_string {
                this.print_in_pieces(register, TypeId::OBJECT);
            } else {
                this.call_native(
                    Intrinsic::Join,
                    (register, TypeId::STRING),
                    register,
                    &[TypeId::OBJECT],
                );
            }
        });
    }

    /// Native functions cannot call `toString`. So one prints all but the objects that have it, a
    /// routine replaces those by their texts, and another joins the pieces.
    fn print_in_pieces(&mut self, register: Register, ty: TypeId) {
        let objects = self.type_id(&Type::array(Type::Object));
        let pieces = self.scoped(Self::temporary);
        self.call_native(Intrinsic::Pieces, (pieces, objects), register, &[ty]);
        self.call_routine(Task::Texts, objects, pieces, pieces);
        self.call_native(
            Intrinsic::JoinPieces,
            (register, TypeId::STRING),
            pieces,
            &[objects],
        );
    }

    /// Gives `String.format` the texts and hashes of its values as one more argument. The other
    /// arguments must be in the newest registers.
    pub(super) fn format_with_texts(&mut self, first: Register, to: Register) {
        let objects = self.type_id(&Type::array(Type::Object));
        let (texts, types) = (
            self.scoped(Self::temporary),
            [TypeId::STRING, objects, objects],
        );
        self.call_native(
            Intrinsic::ValuesToFormat,
            (texts, objects),
            first,
            &types[..2],
        );
        self.call_routine(Task::FormatTexts, objects, texts, texts);
        self.call_native(Builtin::StringFormat, (to, TypeId::STRING), first, &types);
    }

    /// The body of `Task::Texts`.
    pub(super) fn texts_of_pieces(&mut self) {
        let [pieces] = self.registers();
        self.each_element(pieces, |this, index, piece| {
            this.method_or(Selector::TO_STRING, &[piece], piece, |_| {});
            this.emit(Op::SetElementRef, piece, pieces, index);
        });
    }

    /// The body of `Task::FormatTexts`. The values to print and to hash take turns.
    pub(super) fn texts_to_format(&mut self) {
        let [values] = self.registers();
        self.each_element(values, |this, index, value| {
            let next = this.label();
            this.jump_when(value, false, next);
            this.object_text(value);
            this.emit(Op::SetElementRef, value, values, index);
            this.bind_label(next);
            this.emit_k(Op::AddIK, index, index, 1);
            this.emit(Op::GetElement, value, values, index);
            this.hash(TypeId::OBJECT, value, value);
            this.emit(Op::SetElementRef, value, values, index);
        });
    }
}
