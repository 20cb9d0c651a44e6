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

/// The keys that a map's instructions can compare.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keys {
    /// Equal only as the same word.
    Words,
    Strings,
    Decimals,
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

    /// The `k` of an instruction that falls back on a built-in.
    pub fn with_fallback(value: Register, keys: Keys, built_in: usize) -> u64 {
        u64::from(value) | (keys as u64) << 16 | (built_in as u64) << 32
    }

    #[inline(always)]
    pub fn has_keys(&self, keys: Keys) -> bool {
        (self.k >> 16) as u8 == keys as u8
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
                GetItem "abc", SetItem "abc", Push "ab", Pop "abc", SameString "abc",
                // These, `Pop` and `Project` have a built-in to fall back on. The map is in `b` and the key in `c`.
                HasKey "abc", GetKey "abc", GetKeyOr "abcr", PutKey "abcr", RemoveKey "abc",
                Part "abn", NewVec "abc", AddVec "abc", SubVec "abc", ScaleVec "abc", Dot "abc", DistanceSq "abc",
                AngleTo "abc", Project "abcr",

                // The arguments start at `b`, where the callee's frame starts too.
                Call "abk", CallMethod "abk", CallVirtual "abk", Invoke "ab", Return "a",
                Native "abk", Host "abk",
                // A `Host` for the `n`-th steady call, unless its answer is known. The second asks the object in `b`.
                Steady "ank", SteadyOf "abnk",
            }
            fused {
                Move => Move Const GetField GetElement Jump Call CallMethod CallVirtual Invoke Native Return;
                MoveMove => Move Call CallMethod Invoke Native;
                Const => Const Move Jump Length Max Min MaxD MinD DivD RemL GetKeyOr SetElement SetField JumpLe JumpGeK
                    Return GetElement GetField GetGlobal Scalar NewArray Native;
                GetGlobal => GetGlobal GetField GetElement GetItem Length AddI AddIK AddD MulD SubD JumpLt ToDouble
                    JumpLe JumpEqK JumpNeK Move;
                GetGlobalAddIK => SetGlobal;
                GetGlobalGetElement => GetElement GetGlobal GetField AddIK AddD SubD MulD JumpEqK JumpNeK;
                GetGlobalLength => JumpLt;
                AddI => AddI SetElement SetField SetGlobal GetElement RemIK Loop LoopK LoopLength Return JumpLe JumpLt
                    JumpLtK;
                SubI => AbsI SubI Return;
                MulI => AddI;
                MulIAddI => GetElement;
                AddIK => AddIK Move GetElement SetElement SetField SetGlobal RemIK Min Max Jump JumpLt JumpLe JumpLtK
                    JumpGeK Call GetGlobal GetField ToDouble;
                AddIKAddIK => Call;
                AddIKGetField => JumpLt Length GetField;
                AddIKGetFieldGetField => JumpLt;
                AddIKGetFieldLength => JumpLt;
                AddIKGetGlobal => JumpLt Length;
                AddIKGetGlobalLength => JumpLt;
                AddIKMove => Move;
                AddIKMoveMove => Call;
                MulIK => AddI AddIK RemIK;
                MulIKAddI => GetElement;
                MulIKAddIK => RemIK AndK;
                DivIK => RemIK;
                RemIK => GetElement JumpEqK JumpNeK ToDouble MulIK AddI;
                RemIKToDouble => SubD;
                AddL => Loop LoopK LoopLength EachElement;
                SubL => ToDouble;
                AndK => GetElement JumpEqK JumpNeK;
                AddF => SetField SetElement MulF;
                SubF => MulF;
                MulF => AddF SubF MulF;
                AddD => AddD MulD MulDK SqrtD SetField SetElement Scalar Loop LoopK LoopLength Return Move GetField
                    JumpNotLtD;
                SubD => SubD MulD DivD MulDK MulAddD AbsD GetElement GetField Scalar JumpNotLtD JumpNotGtDK;
                MulD => MulD AddD SubD DivD MulAddD SetElement GetField JumpNotLtD JumpNotLeD MulSubD;
                MulDMulAddD => JumpNotLtD SqrtD;
                DivD => AddD MulD;
                MinD => SetField MaxD;
                MaxD => SetField MinD;
                AddDK => GetField SetField SetElement Scalar;
                MulDK => AddD SubD AddDK MulAddD;
                DivDK => AddDK;
                MulAddD => MulAddD SqrtD SetField SetElement Loop LoopK LoopLength GetField JumpNotLtD JumpNotLtDK
                    JumpLtDK;
                AbsD => AddD MulD MulDK MulAddD JumpNotLtDK JumpNotGtDK JumpNotLtD SubD;
                Scalar => Scalar MulD MulDK MulAddD GetField AddD AddDK;
                ToDouble => AddD SubD MulD DivD MulDK DivDK GetField MulAddD;
                JumpLt => Return GetField;
                JumpLe => JumpLe GetElement Return;
                JumpEqK => GetField;
                JumpNeK => GetField Return Push;
                JumpGeK => Return GetField;
                JumpNotLtD => Move;
                JumpNotLtDK => JumpNotGtDK GetField;
                JumpNotGtDK => JumpNotLtDK;
                NotNull => GetField;
                NotNullGetField => GetField SubD MulD Move;
                Length => JumpLt JumpLe;
                CharAt => AddI AddL JumpEqK JumpNeK JumpNe;
                GetField => GetField GetElement GetGlobal Length Move Part AddI AddIK SubI RemIK AddD SubD MulD DivD
                    AddDK MulDK MulAddD AbsD Scalar SetField JumpEqK JumpNeK JumpLt JumpLe JumpNotLtD JumpNotGtDK
                    CallMethod CallVirtual Return MinD MaxD ToDouble Const Jump GetItem NotNull MulI SubL JumpLtK
                    JumpGeK DistanceSq AddF SubF MulF Push;
                GetFieldAddD => SetField;
                GetFieldAddIK => SetField;
                GetFieldGetElement => GetField GetElement AddIK AddD SubD MulD;
                GetFieldGetField => GetField GetElement AddI SubI AddD SubD MulD MulAddD JumpNotLtD JumpLt Length;
                GetFieldLength => JumpLt;
                GetFieldMulD => AddD;
                GetFieldSubD => GetField;
                SetField => SetField SetFieldRef GetField Move EachItem Return Const;
                SetFieldRef => SetField SetFieldRef;
                GetElement => GetElement GetField GetGlobal Move AddI AddIK SubI MulI AddL AddD SubD MulD AddDK MulDK
                    MulAddD SetElement JumpEqK JumpNeK JumpEq JumpNe JumpLt JumpLe JumpLtD JumpNotLtD Invoke Const MulF
                    SubF AddF ToDouble JumpLtK JumpGeK JumpNotGtDK;
                GetElementAddD => SetElement;
                GetElementAddI => SetElement;
                GetElementAddIK => SetElement SetElementRef;
                GetElementAddIKSetElement => Loop LoopK;
                GetElementGetElement => GetElement AddI AddD SubD MulD MulAddD JumpLt JumpLe JumpNotLtD Invoke;
                GetElementGetElementSubD => GetElement MulAddD AbsD;
                GetElementMulD => MulAddD AddD;
                GetElementMulDMulAddD => Loop LoopK LoopLength;
                GetElementSubD => GetElement MulAddD;
                SetElement => GetElement AddIK Loop LoopK LoopLength LoopThrough;
                SetElementRef => Loop;
                GetItem => GetField GetElement AddI AddD Push;
                Push => Const EachItem;
                Steady => Steady GetField;
                SameString => JumpEqK JumpNeK;
                HasKey => JumpEqK JumpNeK;
                GetKeyOr => AddIK JumpEqK JumpNeK;
                Part => Part AddD SubD MulD;
                SubVec => Dot;
                ScaleVec => AddVec;
                DistanceSq => SqrtD;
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
