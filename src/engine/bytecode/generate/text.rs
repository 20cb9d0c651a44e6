//! String concatenation.

use super::Generator;
use crate::compiler::source::Span;
use crate::compiler::typed::{Expr, Type};
use crate::engine::bytecode::builtins::{Callee, Intrinsic, Task};
use crate::engine::bytecode::{Register, TypeId};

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
    fn snapshot_text(&mut self, register: Register, ty: &Type, span: Span) -> TypeId {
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
        if self.has_to_string && !is_plain {
            self.with_texts(
                Intrinsic::ObjectsToPrint,
                Intrinsic::Print.into(),
                register,
                vec![id],
                register,
            );
        } else {
            self.call_native(Intrinsic::Join, (register, TypeId::STRING), register, &[id]);
        }
        TypeId::STRING
    }

    /// Native functions cannot call `toString`. So `list_objects` lists the objects that would be
    /// printed, a routine replaces each by its text, and `print` gets those texts as one more
    /// argument. The arguments must be in the newest registers.
    pub(super) fn with_texts(
        &mut self,
        list_objects: Intrinsic,
        print: Callee,
        first: Register,
        mut types: Vec<TypeId>,
        to: Register,
    ) {
        let objects = self.type_id(&Type::array(Type::Object));
        let texts = self.scoped(Self::temporary);
        self.call_native(list_objects, (texts, objects), first, &types);
        self.call_routine(Task::Texts, objects, texts, texts);
        types.push(objects);
        self.call_native(print, (to, TypeId::STRING), first, &types);
    }
}
