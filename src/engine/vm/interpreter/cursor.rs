//! The VM's only unchecked accesses: to the current instruction and to the current registers.

use crate::engine::bytecode::{Code, Instruction, Register};
use std::marker::PhantomData;

/// The stack has this many words from the start of any frame, so no register can lie outside it.
pub const FRAME_REACH: usize = Register::MAX as usize + 1;

/// `instruction` always points into `code`, and `frame` to `FRAME_REACH` words of the stack.
pub(super) struct Cursor<'a> {
    code: &'a Code,
    instruction: *const Instruction,
    stack: *mut u64,
    frame: *mut u64,
    last_base: usize,
    borrowed: PhantomData<&'a mut [u64]>,
}

impl<'a> Cursor<'a> {
    #[inline(always)]
    pub fn new(code: &'a Code, at: usize, stack: &'a mut [u64], base: usize) -> Cursor<'a> {
        let last_base = stack
            .len()
            .checked_sub(FRAME_REACH)
            .expect("the stack holds a frame");
        let stack = stack.as_mut_ptr();
        let mut cursor = Cursor {
            code,
            instruction: code.as_ptr(),
            stack,
            frame: stack,
            last_base,
            borrowed: PhantomData,
        };
        assert!(
            cursor.move_to(at, base),
            "the VM stopped inside its code and its stack"
        );
        cursor
    }

    #[inline(always)]
    pub fn at(&self) -> usize {
        (self.instruction.addr() - self.code.as_ptr().addr()) / size_of::<Instruction>()
    }

    #[inline(always)]
    pub fn base(&self) -> usize {
        (self.frame.addr() - self.stack.addr()) / size_of::<u64>()
    }

    /// Does nothing unless both are in bounds.
    #[inline(always)]
    pub fn move_to(&mut self, at: usize, base: usize) -> bool {
        let is_inside = at < self.code.len() && base <= self.last_base;
        if is_inside {
            self.instruction = self.code.as_ptr().wrapping_add(at);
            self.frame = self.stack.wrapping_add(base);
        }
        is_inside
    }

    #[inline(always)]
    pub fn instruction(&self) -> &'a Instruction {
        // SAFETY: the pointer is inside `code`, by the checks in `move_to` and the contract of
        // `skip`.
        unsafe { &*self.instruction }
    }

    /// # Safety
    ///
    /// The distance must be 1 from any instruction but `Halt`, or one that the current
    /// instruction's operands allow. `Code::new` has checked that all those stay inside the code.
    #[inline(always)]
    pub unsafe fn skip(&mut self, distance: isize) {
        self.instruction = self.instruction.wrapping_offset(distance);
    }

    #[inline(always)]
    pub fn get(&self, register: Register) -> u64 {
        // SAFETY: a register is less than `FRAME_REACH`, and `move_to` has checked that there is
        // that much stack from `frame` on. The stack is borrowed for as long as the cursor lives.
        unsafe { *self.frame.add(register.into()) }
    }

    #[inline(always)]
    pub fn set(&mut self, register: Register, word: u64) {
        // SAFETY: as in `get`, and the borrow is exclusive.
        unsafe { *self.frame.add(register.into()) = word }
    }
}
