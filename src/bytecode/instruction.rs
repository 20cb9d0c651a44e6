//! The instruction set. Registers hold untagged 64-bit words: whole numbers sign-extended, and a
//! `float` as the `double` of the same value, so that many instructions serve several types.

/// Counted from the start of the function's frame.
pub type Register = u16;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Instruction {
    pub op: Op,
    pub a: Register,
    /// These two may instead be one wide number, such as a jump's distance from this instruction.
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

    /// `k` as a register.
    #[inline(always)]
    pub fn r(&self) -> Register {
        self.k as Register
    }

    /// The `k` of a map's instruction.
    pub fn map_operands(value: Register, has_string_key: bool, built_in: usize) -> u64 {
        u64::from(value) | u64::from(has_string_key) << 16 | (built_in as u64) << 32
    }

    #[inline(always)]
    pub fn has_string_key(&self) -> bool {
        self.k & 1 << 16 != 0
    }

    pub fn fallback(&self) -> usize {
        (self.k >> 32) as usize
    }

    #[inline(always)]
    pub fn distance(&self) -> isize {
        self.wide() as i32 as isize
    }
}

/// Hands the instruction set to another macro.
///
/// A plain instruction lists its operands: the registers `a`, `b`, `c` and `r`; `n`, which is `c` as
/// a number; `w`, the wide number; `j`, a jump; and `k` as a whole number or `d` as a `double`. The
/// result, if any, goes to `a`.
///
/// A fused instruction stands in place of the first of a run and executes the whole run with one
/// dispatch. The others stay where they are, so jumps and errors need not know of it. `A => B C;`
/// defines `AB` and `AC`, and `A` may itself be fused.
macro_rules! with_instructions {
    ($receiver:ident) => {
        $receiver! {
            plain {
                Halt "", Move "ab", Const "ak", GetGlobal "aw", SetGlobal "aw",

                AddI "abc", SubI "abc", MulI "abc", DivI "abc", RemI "abc", ShlI "abc", ShrI "abc", UshrI "abc",
                AbsI "ab", AddIK "abk", MulIK "abk", DivIK "abk", RemIK "abk",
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
                // Add one to `a`, and jump while it is less than the limit or, for `LoopThrough`, equal.
                Loop "arj", LoopThrough "arj", LoopK "akj", LoopLength "arj", LoopSize "arj",
                // Put the next element in `r` and jump. From `a` on: the index, the sequence, a list's size.
                EachElement "arj", EachItem "arj",
                // Go to the (`a` - `k`)-th of the `w` instructions that follow, or else past them.
                Table "akw",

                NotNull "a", New "ank", NewArray "abk", Length "ab", CharAt "abc",
                GetField "abn", SetField "abn", SetFieldRef "abn",
                GetElement "abc", SetElement "abc", SetElementRef "abc",
                GetItem "abc", SetItem "abc", Push "ab", SameString "abc",
                // The map is in `b` and the key in `c`. Each has a built-in to fall back on.
                HasKey "abc", GetKey "abc", GetKeyOr "abcr", PutKey "abcr", RemoveKey "abc",
                Part "abn", NewVec "abc", AddVec "abc", SubVec "abc", ScaleVec "abc", Dot "abc", DistanceSq "abc",

                // The arguments start at `b`, where the callee's frame starts too.
                Call "abk", CallMethod "abk", CallVirtual "abk", Invoke "ab", Return "a",
                Native "abk", Host "abk",
            }
            fused {
                Move => Move Const GetField GetElement Jump Call CallMethod CallVirtual Invoke Native Return;
                MoveMove => Move Call CallMethod Invoke Native;
                Const => Const Move Jump Length Max Min MaxD MinD DivD RemL GetKeyOr SetElement SetField JumpLe JumpGeK Return;
                GetGlobal => GetGlobal GetField GetElement GetItem Length AddI AddIK AddD MulD SubD JumpLt;
                GetField => GetField GetElement GetGlobal Length Move Part AddI AddIK SubI RemIK AddD SubD MulD DivD
                    AddDK MulDK MulAddD AbsD Scalar SetField JumpEqK JumpNeK JumpLt JumpLe JumpNotLtD JumpNotGtDK
                    CallMethod CallVirtual Return;
                GetFieldGetField => GetField GetElement AddI SubI AddD SubD MulD MulAddD JumpNotLtD;
                GetFieldAddIK => SetField;
                GetFieldAddD => SetField;
                GetElement => GetElement GetField GetGlobal Move AddI AddIK SubI MulI AddL AddD SubD MulD AddDK MulDK
                    MulAddD SetElement JumpEqK JumpNeK JumpEq JumpNe JumpLt JumpLe JumpLtD JumpNotLtD Invoke;
                GetElementGetElement => GetElement AddI AddD SubD MulD MulAddD JumpLt JumpLe JumpNotLtD Invoke;
                GetElementAddIK => SetElement SetElementRef;
                GetElementGetElementSubD => GetElement MulAddD AbsD;
                GetElementMulD => MulAddD AddD;
                GetItem => GetField GetElement AddI AddD Push;
                CharAt => AddI AddL JumpEqK JumpNeK JumpNe;
                Length => JumpLt JumpLe;
                SetField => SetField SetFieldRef GetField Move EachItem Return;
                SetFieldRef => SetField SetFieldRef;
                SetElement => GetElement AddIK Loop LoopK LoopLength;
                SetElementRef => Loop;
                Part => Part AddD SubD MulD;
                HasKey => JumpEqK JumpNeK;
                GetKeyOr => AddIK JumpEqK JumpNeK;
                SameString => JumpEqK JumpNeK;

                AddI => AddI SetElement SetField SetGlobal GetElement RemIK Loop LoopK LoopLength Return;
                AddIK => AddIK Move GetElement SetElement SetField SetGlobal RemIK Min Max Jump JumpLt JumpLe JumpLtK
                    JumpGeK Call;
                AddIKAddIK => Call;
                AddIKMove => Move;
                AddIKMoveMove => Call;
                SubI => AbsI SubI Return;
                MulI => AddI;
                MulIK => AddI AddIK;
                MulIKAddIK => RemIK AndK;
                DivIK => RemIK;
                RemIK => GetElement JumpEqK JumpNeK;
                AndK => GetElement JumpEqK JumpNeK;
                AddL => Loop LoopK LoopLength;
                AddD => AddD MulD MulDK SqrtD SetField SetElement Scalar Loop LoopK LoopLength Return;
                SubD => SubD MulD DivD MulDK MulAddD AbsD GetElement GetField Scalar;
                MulD => MulD AddD SubD DivD MulAddD SetElement;
                MulDK => AddD SubD AddDK MulAddD;
                AddDK => GetField SetField SetElement Scalar;
                DivD => AddD MulD;
                MulAddD => MulAddD SqrtD SetField SetElement Loop LoopK LoopLength;
                GetElementMulDMulAddD => Loop LoopK LoopLength;
                AbsD => AddD MulD MulDK MulAddD;
                ToDouble => AddD SubD MulD DivD MulDK DivDK;
                Scalar => Scalar MulD MulDK MulAddD GetField;
                AddF => SetField SetElement;
                SubF => MulF;
                MulF => AddF SubF MulF;
                DistanceSq => SqrtD;
                ScaleVec => AddVec;

                JumpLt => Return;
                JumpLe => JumpLe GetElement Return;
                JumpGeK => Return;
                JumpNeK => GetField Return;
                JumpEqK => GetField;
                JumpNotGtDK => JumpNotLtDK;
                JumpNotLtDK => JumpNotGtDK;
            }
        }
    };
}
pub(crate) use with_instructions;

macro_rules! define_ops {
    (plain { $($op:ident $operands:literal,)* } fused { $($start:ident => $($last:ident)+;)* }) => { pastey::paste! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u16)]
        pub enum Op {
            $($op,)*
            $($([<$start $last>],)+)*
        }

        impl Op {
            /// The instruction that does this one and then a plain one.
            pub(super) fn followed_by(self, next: Op) -> Option<Op> {
                match (self, next) {
                    $($((Op::$start, Op::$last) => Some(Op::[<$start $last>]),)+)*
                    _ => None,
                }
            }

            /// The instruction that a fused one replaced.
            #[inline]
            pub fn plain(mut self) -> Op {
                loop {
                    self = match self {
                        $($(Op::[<$start $last>])|+ => Op::$start,)*
                        plain => return plain,
                    }
                }
            }

            pub(super) fn operands(self) -> &'static str {
                match self {
                    $(Op::$op => $operands,)*
                    fused => fused.plain().operands(),
                }
            }
        }
    }};
}
with_instructions!(define_ops);
