//! Reads the calls in progress and their variables.

use crate::engine::bytecode::layout::CELL_VALUE;
use crate::engine::bytecode::marks::{Mark, Variable};
use crate::engine::vm::Vm;

/// A call in progress: the instruction that it has reached, and the start of its registers.
#[derive(Clone, Copy)]
pub(super) struct Call {
    pub at: usize,
    base: usize,
}

/// A call of a function that the author wrote.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub at: usize,
    base: usize,
    /// The number of the mark that lists its variables.
    pub mark: usize,
}

impl Vm {
    /// Returns the calls of every entry point in progress, innermost first.
    pub(super) fn calls(&self) -> Vec<Call> {
        let mut calls: Vec<Call> = Vec::new();
        let mut entries = self.entries.iter().rev().peekable();
        let (mut at, mut base) = (self.at, self.base);
        for (depth, frame) in self.frames[..self.frame_count].iter().enumerate().rev() {
            calls.push(Call { at, base });
            (at, base) = match entries.next_if(|entry| entry.outer_frame_count == depth) {
                Some(entry) => (entry.outer_at, entry.outer_base),
                None => (frame.call as usize, frame.base as usize),
            };
        }
        calls
    }
}

impl Place {
    pub fn of(vm: &Vm, Call { at, base }: Call) -> Option<Place> {
        let mark = vm.executable.mark_for(at)?;
        Some(Place { at, base, mark })
    }

    /// The VM must be at a mark.
    pub fn current(vm: &Vm) -> Place {
        Place {
            at: vm.at,
            base: vm.base,
            mark: vm.executable.code[vm.at].k as usize,
        }
    }

    pub fn mark(self, vm: &Vm) -> &Mark {
        &vm.executable.debug.marks[self.mark]
    }

    /// Returns the value of one of the mark's variables.
    pub fn read(self, vm: &Vm, variable: &Variable) -> u64 {
        let word = vm.stack[self.base + usize::from(variable.register)];
        match variable.is_shared {
            true => vm.heap.field(word, CELL_VALUE),
            false => word,
        }
    }
}
