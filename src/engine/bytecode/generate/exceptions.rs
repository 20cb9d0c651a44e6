//! The `try` statement. Its handlers go into a table, so entering it takes no instruction.

use super::Generator;
use super::emit::Label;
use crate::compiler::typed::{Block, Catch};
use crate::engine::bytecode::{Handler, Op, Register};

/// The reasons for which a `finally` block runs. Each jump through it gets a further number.
const COMPLETED: u64 = 0;
const THROWN: u64 = 1;
const FIRST_JUMP: u64 = 2;

/// A `finally` block. It is generated once, and `reason` tells it where to go on.
pub(super) struct Finaliser {
    start: Label,
    reason: Register,
    /// This keeps the exception, or the value of a `return`, while the block runs.
    value: Register,
    /// Where each jump through the block goes on.
    jumps: Vec<Label>,
    /// The current statement is in the block itself.
    is_running: bool,
}

impl<'a> Generator<'a> {
    pub(super) fn try_statement(
        &mut self,
        body: &'a Block,
        catches: &'a [Catch],
        finally: Option<&'a Block>,
    ) {
        let Some(finally) = finally else {
            return self.try_catch(body, catches);
        };
        let (start, reason, value) = (self.label(), self.temporary(), self.temporary());
        let depth = self.body.finalisers.len();
        self.body.finalisers.push(Finaliser {
            start,
            reason,
            value,
            jumps: Vec::new(),
            is_running: false,
        });
        let first = self.next_address();
        self.try_catch(body, catches);
        let covered = first..self.next_address();
        self.set(reason, COMPLETED);
        self.jump(start);

        let target = self.next_address();
        self.set(reason, THROWN);
        self.bind_label(start);
        self.body.finalisers[depth].is_running = true;
        self.block(finally);

        let (finaliser, end) = (self.body.finalisers.remove(depth), self.label());
        self.jump_if(Op::JumpEqK, reason, COMPLETED, end);
        for (number, label) in (FIRST_JUMP..).zip(finaliser.jumps) {
            self.jump_if(Op::JumpEqK, reason, number, label);
        }
        self.emit(Op::Throw, value, 0, 0);
        self.bind_label(end);
        let target = target..self.next_address();
        self.frame.handlers.push(Handler {
            covered,
            target,
            register: value,
            class: None,
        });
    }

    fn try_catch(&mut self, body: &'a Block, catches: &'a [Catch]) {
        let (first, end) = (self.next_address(), self.label());
        self.block(body);
        let covered = first..self.next_address();
        for catch in catches {
            self.jump(end);
            let target = self.next_address();
            let register = self.scoped(|this| {
                let register = this.temporary();
                this.bind_variable(catch.variable, register);
                this.block(&catch.body);
                register
            });
            for &class in &catch.classes {
                let handler = Handler {
                    covered: covered.clone(),
                    target: target..self.next_address(),
                    register,
                    class: Some(self.types.class(class).ty),
                };
                self.frame.handlers.push(handler);
            }
        }
        self.bind_label(end);
    }

    /// Runs the `finally` blocks that a jump passes, until `depth` of them are left. Returns the
    /// register that then holds `value`.
    pub(super) fn run_finalisers(
        &mut self,
        depth: usize,
        mut value: Option<Register>,
    ) -> Option<Register> {
        for index in (depth..self.body.finalisers.len()).rev() {
            let after = self.label();
            let Finaliser {
                start,
                reason,
                value: kept,
                is_running,
                ..
            } = self.body.finalisers[index];
            if is_running {
                // Jumping out cancels an exception, but not a limit or the host's unwinding.
                self.jump_if(Op::JumpNeK, reason, THROWN, after);
                self.jump_when(kept, true, after);
                self.emit(Op::Throw, kept, 0, 0);
            } else {
                value.into_iter().for_each(|value| self.copy(kept, value));
                value = value.and(Some(kept));
                let jumps = &mut self.body.finalisers[index].jumps;
                let number = FIRST_JUMP + jumps.len() as u64;
                jumps.push(after);
                self.set(reason, number);
                self.jump(start);
            }
            self.bind_label(after);
        }
        value
    }

    fn next_address(&self) -> u32 {
        self.code.len() as u32
    }
}
