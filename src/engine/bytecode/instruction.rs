//! The encoding of one instruction. `operands` says what its fields can hold.

use super::Op;

/// A register's number, counted from the start of the function's frame.
pub type Register = u16;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Instruction {
    pub op: Op,
    pub a: Register,
    /// `b` and `c` may instead hold one wide number, such as the distance of a jump.
    pub b: Register,
    pub c: Register,
    pub k: u64,
}

impl Instruction {
    #[inline(always)]
    pub fn wide(&self) -> u32 {
        u32::from(self.b) | u32::from(self.c) << 16
    }

    pub fn set_wide(&mut self, number: u32) {
        (self.b, self.c) = (number as Register, (number >> 16) as Register);
    }

    /// The fourth register, which is the low 16 bits of `k`.
    #[inline(always)]
    pub fn r(&self) -> Register {
        self.k as Register
    }

    #[inline(always)]
    pub fn distance(&self) -> isize {
        self.wide() as i32 as isize
    }
}
