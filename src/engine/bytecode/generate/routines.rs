//! Routines, which are the built-ins that call script code. They are generated as bytecode, so that
//! the VM can pause anywhere inside them.

use super::Generator;
use super::functions::Pending;
use crate::compiler::api::Builtin;
use crate::compiler::typed::Selector;
use crate::engine::bytecode::builtins::{Intrinsic, Task};
use crate::engine::bytecode::layout::LIST_SIZE;
use crate::engine::bytecode::{Op, Register, Shape, TypeId};

/// A task that is specialised for one type of collection.
pub(super) type Routine = (Task, TypeId);

impl Generator<'_> {
    pub(super) fn call_routine(&mut self, task: Task, ty: TypeId, first: Register, to: Register) {
        let number = self.routines.get(&(task, ty)).copied().unwrap_or_else(|| {
            let number = self.declare(String::new());
            self.routines.insert((task, ty), number);
            self.pending.push((number, Pending::Routine((task, ty))));
            number
        });
        self.emit_k(Op::Call, to, first, number.into());
    }

    /// The collection is in register 0, and the function in the last of the arguments.
    pub(super) fn routine_body(&mut self, (task, ty): Routine) {
        match task {
            Task::Sort => self.merge_sort(ty),
            Task::RemoveIf => self.remove_if(ty),
            Task::ForEachItem => {
                let [list, action] = self.registers();
                self.each_item(list, |this, _, item| _ = this.apply(action, &[item]));
            }
            Task::ForEachEntry => {
                let [map, action, keys, values, value] = self.registers();
                self.call_native(Builtin::MapKeySet, (keys, TypeId::VOID), map, &[ty]);
                self.call_native(Builtin::MapValues, (values, TypeId::VOID), map, &[ty]);
                self.each_item(keys, |this, next_index, key| {
                    this.emit_k(Op::AddIK, value, next_index, u64::MAX);
                    this.emit(Op::GetItem, value, values, value);
                    this.apply(action, &[key, value]);
                });
            }
            Task::ComputeIfAbsent => self.compute_if_absent(ty),
            Task::Texts => {
                let ([objects, length], index, test) =
                    (self.registers(), self.loaded(0), self.label());
                let object = self.temporary();
                self.emit(Op::Length, length, objects, 0);
                self.jump(test);
                let start = self.label_here();
                self.emit(Op::GetElement, object, objects, index);
                self.emit_k(
                    Op::CallVirtual,
                    object,
                    object,
                    Selector::TO_STRING.0.into(),
                );
                self.emit(Op::SetElementRef, object, objects, index);
                self.emit_k(Op::AddIK, index, index, 1);
                self.bind_label(test);
                self.jump_if(Op::JumpLt, index, length, start);
            }
        }
    }

    fn registers<const N: usize>(&mut self) -> [Register; N] {
        std::array::from_fn(|_| self.temporary())
    }

    /// Calls a function value. Returns the register of the result, which the next temporary
    /// overwrites.
    fn apply(&mut self, function: Register, arguments: &[Register]) -> Register {
        self.scoped(|this| {
            let first = this.copied(function);
            arguments
                .iter()
                .for_each(|&argument| _ = this.copied(argument));
            this.emit(Op::Invoke, first, first, 0);
            first
        })
    }

    /// `body` gets the register of the next element's index, and that of the element.
    fn each_item(&mut self, list: Register, body: impl FnOnce(&mut Self, Register, Register)) {
        let (next_index, sequence, test) = (self.loaded(0), self.copied(list), self.label());
        let [size, item] = self.registers();
        self.emit(Op::GetField, size, sequence, LIST_SIZE as u16);
        self.jump(test);
        let start = self.label_here();
        body(self, next_index, item);
        self.bind_label(test);
        self.jump_if(Op::EachItem, next_index, item, start);
    }

    /// The list changes only at the end, so a failing test leaves it whole.
    fn remove_if(&mut self, ty: TypeId) {
        let [list, test, kept] = self.registers();
        self.call_native(Intrinsic::NewListAsLarge, (kept, ty), list, &[ty]);
        self.each_item(list, |this, _, item| {
            let (is_removed, next) = (this.apply(test, &[item]), this.label());
            this.jump_when(is_removed, true, next);
            this.emit_k(Op::Push, item, kept, 1);
            this.bind_label(next);
        });
        self.copy(test, kept);
        self.call_native(
            Intrinsic::ReplaceItems,
            (list, TypeId::BOOLEAN),
            list,
            &[ty, ty],
        );
    }

    fn compute_if_absent(&mut self, ty: TypeId) {
        let Shape::Map(key_type, value_type) = self.types.shape(ty) else {
            unreachable!("only maps have it")
        };
        let ([map, key, make, value], absent, done) =
            (self.registers(), self.label(), self.label());
        let is_nullable = self.types.shape(value_type).is_nullable();
        if !is_nullable {
            self.call_native(
                Builtin::MapContainsKey,
                (value, TypeId::BOOLEAN),
                map,
                &[ty, key_type],
            );
            self.jump_when(value, false, absent);
        }
        self.call_native(Builtin::MapGet, (value, value_type), map, &[ty, key_type]);
        if is_nullable {
            self.jump_when(value, true, done)
        } else {
            self.jump(done)
        }
        self.bind_label(absent);
        let made = self.apply(make, &[key]);
        self.copy(value, made);
        if is_nullable {
            self.jump_when(value, false, done);
        }
        self.copy(make, value);
        self.call_native(
            Builtin::MapPut,
            (make, value_type),
            map,
            &[ty, key_type, value_type],
        );
        self.bind_label(done);
        self.emit(Op::Return, value, 0, 0);
    }

    /// Generates a stable, bottom-up merge sort. It works on two copies, so a comparison that fails
    /// or changes the sequence cannot corrupt it.
    fn merge_sort(&mut self, ty: TypeId) {
        let [
            sequence,
            compare,
            from,
            into,
            length,
            width,
            out,
            left,
            middle,
            right,
            end,
            a,
            b,
        ] = self.registers();
        let [finished, merge, take_right, take_left, next] = std::array::from_fn(|_| self.label());
        self.call_native(
            Intrinsic::CopyElements,
            (from, TypeId::VOID),
            sequence,
            &[ty],
        );
        self.call_native(
            Intrinsic::CopyElements,
            (into, TypeId::VOID),
            sequence,
            &[ty],
        );
        self.emit(Op::Length, length, from, 0);
        self.set(width, 1);

        let next_width = self.label_here();
        self.jump_if(Op::JumpLe, length, width, finished);
        self.set(out, 0);
        let next_runs = self.label_here();
        self.copy(left, out);
        for (bound, start) in [(middle, left), (end, middle)] {
            self.emit(Op::AddI, bound, start, width);
            self.emit(Op::Min, bound, bound, length);
        }
        self.copy(right, middle);

        self.bind_label(merge);
        self.jump_if(Op::JumpLe, middle, left, take_right);
        self.jump_if(Op::JumpLe, end, right, take_left);
        let order = self.scoped(|this| {
            let [function, first, second] =
                [this.copied(compare), this.temporary(), this.temporary()];
            this.emit(Op::GetElement, first, from, left);
            this.emit(Op::GetElement, second, from, right);
            this.emit(Op::Invoke, function, function, 0);
            function
        });
        self.jump_if(Op::JumpLtK, order, 1_u64, take_left);
        for (label, index) in [(take_right, right), (take_left, left)] {
            self.bind_label(label);
            self.emit(Op::GetElement, a, from, index);
            self.emit_k(Op::AddIK, index, index, 1);
            self.emit(Op::SetElementRef, a, into, out);
            self.jump_if(Op::Loop, out, end, merge);
            self.jump(next);
        }
        self.bind_label(next);
        self.jump_if(Op::JumpLt, out, length, next_runs);
        for (to, source) in [(b, from), (from, into), (into, b)] {
            self.copy(to, source);
        }
        self.emit_k(Op::MulIK, width, width, 2);
        self.jump(next_width);

        self.bind_label(finished);
        self.copy(compare, from);
        self.call_native(
            Intrinsic::StoreSorted,
            (sequence, TypeId::VOID),
            sequence,
            &[ty, TypeId::VOID],
        );
    }
}
