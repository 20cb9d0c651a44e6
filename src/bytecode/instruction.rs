//! The instruction set. Registers hold untagged 64-bit words: whole numbers sign-extended, and a
//! `float` as the `double` of the same value, so that many instructions serve several types.

/// Counted from the start of the function's frame.
pub type Register = u16;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Instruction {
    pub op: Op,
    pub a: Register,
    /// Two registers, one wide number, or a jump's distance from this instruction.
    pub bc: u32,
    pub k: u64,
}

impl Instruction {
    #[inline(always)]
    pub fn b(&self) -> Register {
        self.bc as Register
    }

    #[inline(always)]
    pub fn c(&self) -> Register {
        (self.bc >> 16) as Register
    }

    /// `k` as a register.
    #[inline(always)]
    pub fn r(&self) -> Register {
        self.k as Register
    }

    #[inline(always)]
    pub fn distance(&self) -> isize {
        self.bc as i32 as isize
    }
}

/// Hands the instruction set to another macro.
///
/// A plain instruction lists its operands: the registers `a`, `b`, `c` and `r`; `n`, which is `c` as
/// a number; `w`, the wide number; `j`, a jump; and `k` as a whole number or `d` as a `double`. The
/// result, if any, goes to `a`.
///
/// A fused instruction stands in place of the first of a run and executes the whole run with one
/// dispatch. The others stay where they are, so jumps and errors need not know of it.
macro_rules! with_instructions {
    ($receiver:ident) => {
        $receiver! {
            plain {
                Halt "", Move "ab", Const "ak", GetGlobal "aw", SetGlobal "aw",

                AddI "abc", SubI "abc", MulI "abc", DivI "abc", RemI "abc", ShlI "abc", ShrI "abc", UshrI "abc",
                AddIK "abk", MulIK "abk", DivIK "abk", RemIK "abk",
                AddL "abc", SubL "abc", MulL "abc", DivL "abc", RemL "abc", ShlL "abc", ShrL "abc", UshrL "abc",
                AddLK "abk", MulLK "abk",
                And "abc", Or "abc", Xor "abc", AndK "abk", XorK "abk", ShrK "abk", Min "abc", Max "abc",
                AddF "abc", SubF "abc", MulF "abc", DivF "abc", AddFK "abd", MulFK "abd",
                AddD "abc", SubD "abc", MulD "abc", DivD "abc", RemD "abc", MinD "abc", MaxD "abc",
                AddDK "abd", MulDK "abd", DivDK "abd", SubKD "adb", MulAddD "abcr", MulSubD "abcr",
                NegD "ab", AbsD "ab", SqrtD "ab", Scalar "abck",
                ToDouble "ab", WholeToFloat "ab", ToFloat "ab", ToInt "ab", ToLong "ab", LongToInt "ab",

                Jump "j", JumpEq "arj", JumpNe "arj", JumpLt "arj", JumpLe "arj",
                JumpEqK "akj", JumpNeK "akj", JumpLtK "akj", JumpGeK "akj",
                JumpEqD "arj", JumpNeD "arj", JumpLtD "arj", JumpLeD "arj", JumpNotLtD "arj", JumpNotLeD "arj",
                JumpLtDK "adj", JumpGtDK "adj", JumpNotLtDK "adj", JumpNotGtDK "adj",
                // Add one to `a`, and jump while it is less than the limit.
                Loop "arj", LoopK "akj", LoopLength "arj", LoopSize "arj",
                // Put the next element in `r` and jump. From `a` on: the index, the sequence, a list's size.
                EachElement "arj", EachItem "arj",
                // Go to the (`a` - `k`)-th of the `w` instructions that follow, or else past them.
                Table "akw",

                NotNull "a", New "ank", NewArray "abk", Length "ab", CharAt "abc",
                GetField "abn", SetField "abn", SetFieldRef "abn",
                GetElement "abc", SetElement "abc", SetElementRef "abc",
                GetItem "abc", SetItem "abc", Push "ab",
                Part "abn", NewVec "abc", AddVec "abc", SubVec "abc", ScaleVec "abc", Dot "abc", DistanceSq "abc",

                // The arguments start at `b`, where the callee's frame starts too.
                Call "abk", CallMethod "abk", CallVirtual "abk", Invoke "ab", Return "a",
                Native "abk", Host "abk",
            }
            fused {
                MoveMove: Move Move,
                MoveCall: Move Call,
                MoveMoveCall: Move Move Call,
            }
        }
    };
}
pub(crate) use with_instructions;

macro_rules! define_ops {
    (plain { $($op:ident $operands:literal,)* } fused { $($fused:ident: $first:ident $($rest:ident)+,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u16)]
        pub enum Op {
            $($op,)*
            $($fused,)*
        }

        impl Op {
            pub(super) const FUSED: &[(Op, &[Op])] = &[$((Op::$fused, &[Op::$first, $(Op::$rest),+]),)*];

            /// The instruction that a fused one replaced.
            pub fn plain(self) -> Op {
                match self {
                    $(Op::$fused => Op::$first,)*
                    plain => plain,
                }
            }

            pub(super) fn operands(self) -> &'static str {
                match self {
                    $(Op::$op => $operands,)*
                    $(Op::$fused => Op::$first.operands(),)*
                }
            }
        }
    };
}
with_instructions!(define_ops);
