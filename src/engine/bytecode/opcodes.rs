//! The instruction set. `docs/bytecode.md` introduces it.

use super::operands::Operand;

/// Hands the instruction set to another macro.
///
/// A plain instruction lists its `Operand`s in the order in which the disassembler shows them.
///
/// A fused instruction replaces the first of a run and executes the whole run with one dispatch.
/// The others stay where they are, so jumps and errors need not know of it. `A => B C;` defines
/// `AB` and `AC`, and `A` may itself be fused.
macro_rules! with_instructions {
    ($receiver:ident) => {
        $receiver! {
            plain {
                /// Ends the entry point, whose function has just returned.
                Halt(),
                /// Lets a debugger stop the script. Only a build for debugging has it.
                Mark(Integer),
                /// Copies `b` to `a`.
                Move(A, B),
                /// Sets `a` to the word `k`.
                Const(A, Word),
                /// Sets `a` to the value in a global slot.
                GetGlobal(A, Global),
                /// Stores `a` in a global slot.
                SetGlobal(A, Global),

                // Arithmetic.

                /// Sets `a` to the `int` `b + c`.
                AddI(A, B, C),
                /// Sets `a` to the `int` `b - c`.
                SubI(A, B, C),
                /// Sets `a` to the `int` `b * c`.
                MulI(A, B, C),
                /// Sets `a` to the `int` `b / c`, or fails if `c` is 0.
                DivI(A, B, C),
                /// Sets `a` to the `int` `b % c`, or fails if `c` is 0.
                RemI(A, B, C),
                /// Sets `a` to the `int` `b << c`.
                ShlI(A, B, C),
                /// Sets `a` to the `int` `b >> c`.
                ShrI(A, B, C),
                /// Sets `a` to the `int` `b >>> c`.
                UshrI(A, B, C),
                /// Sets `a` to the absolute value of the `int` `b`.
                AbsI(A, B),
                /// Sets `a` to the `int` `b + k`.
                AddIK(A, B, Integer),
                /// Sets `a` to the `int` `b * k`.
                MulIK(A, B, Integer),
                /// Sets `a` to the `int` `b` divided by a constant. `c` is the divisor's shift.
                DivIK(A, B, Divisor),
                /// Sets `a` to the `int` `b` modulo a constant. `c` is the divisor's shift.
                RemIK(A, B, Divisor),
                /// Sets `a` to the `long` `b + c`.
                AddL(A, B, C),
                /// Sets `a` to the `long` `b - c`.
                SubL(A, B, C),
                /// Sets `a` to the `long` `b * c`.
                MulL(A, B, C),
                /// Sets `a` to the `long` `b / c`, or fails if `c` is 0.
                DivL(A, B, C),
                /// Sets `a` to the `long` `b % c`, or fails if `c` is 0.
                RemL(A, B, C),
                /// Sets `a` to the `long` `b << c`.
                ShlL(A, B, C),
                /// Sets `a` to the `long` `b >> c`.
                ShrL(A, B, C),
                /// Sets `a` to the `long` `b >>> c`.
                UshrL(A, B, C),
                /// Sets `a` to the `long` `b + k`.
                AddLK(A, B, Integer),
                /// Sets `a` to the `long` `b * k`.
                MulLK(A, B, Integer),
                /// Sets `a` to `b & c`.
                And(A, B, C),
                /// Sets `a` to `b | c`.
                Or(A, B, C),
                /// Sets `a` to `b ^ c`.
                Xor(A, B, C),
                /// Sets `a` to `b & k`.
                AndK(A, B, Integer),
                /// Sets `a` to `b ^ k`.
                XorK(A, B, Integer),
                /// Sets `a` to the integer `b >> k`.
                ShrK(A, B, Integer),
                /// Sets `a` to the smaller of the integers `b` and `c`.
                Min(A, B, C),
                /// Sets `a` to the larger of the integers `b` and `c`.
                Max(A, B, C),
                /// Sets `a` to the `float` `b + c`.
                AddF(A, B, C),
                /// Sets `a` to the `float` `b - c`.
                SubF(A, B, C),
                /// Sets `a` to the `float` `b * c`.
                MulF(A, B, C),
                /// Sets `a` to the `float` `b / c`.
                DivF(A, B, C),
                /// Sets `a` to the `float` `b + k`.
                AddFK(A, B, Double),
                /// Sets `a` to the `float` `b * k`.
                MulFK(A, B, Double),
                /// Sets `a` to the `double` `b + c`.
                AddD(A, B, C),
                /// Sets `a` to the `double` `b - c`.
                SubD(A, B, C),
                /// Sets `a` to the `double` `b * c`.
                MulD(A, B, C),
                /// Sets `a` to the `double` `b / c`.
                DivD(A, B, C),
                /// Sets `a` to the `double` `b % c`.
                RemD(A, B, C),
                /// Sets `a` to the smaller of the `double`s `b` and `c`, as Java's `Math.min`.
                MinD(A, B, C),
                /// Sets `a` to the larger of the `double`s `b` and `c`, as Java's `Math.max`.
                MaxD(A, B, C),
                /// Sets `a` to the `double` `b + k`.
                AddDK(A, B, Double),
                /// Sets `a` to the `double` `b * k`.
                MulDK(A, B, Double),
                /// Sets `a` to the `double` `b / k`.
                DivDK(A, B, Double),
                /// Sets `a` to the `double` `k - b`.
                SubKD(A, Double, B),
                /// Sets `a` to the `double` `r + b * c`, rounding after each operation.
                MulAddD(A, B, C, R),
                /// Sets `a` to the `double` `r - b * c`, rounding after each operation.
                MulSubD(A, B, C, R),
                /// Sets `a` to the `double` `-b`.
                NegD(A, B),
                /// Sets `a` to the absolute value of the `double` `b`.
                AbsD(A, B),
                /// Sets `a` to the square root of the `double` `b`.
                SqrtD(A, B),
                /// Sets `a` to the result of a scalar function of `b` and `c`.
                Scalar(A, B, C, Scalar),
                /// Sets `a` to the integer `b` as a `double`.
                ToDouble(A, B),
                /// Sets `a` to the integer `b` as a `float`.
                WholeToFloat(A, B),
                /// Sets `a` to the `double` `b` as a `float`.
                ToFloat(A, B),
                /// Sets `a` to the `double` `b` as an `int`.
                ToInt(A, B),
                /// Sets `a` to the `double` `b` as a `long`.
                ToLong(A, B),
                /// Sets `a` to the `long` `b` as an `int`.
                LongToInt(A, B),

                // Jumps and loops.

                /// Jumps always.
                Jump(Target),
                /// Jumps if `a == r` as words.
                JumpEq(A, R, Target),
                /// Jumps if `a != r` as words.
                JumpNe(A, R, Target),
                /// Jumps if `a < r` as integers.
                JumpLt(A, R, Target),
                /// Jumps if `a <= r` as integers.
                JumpLe(A, R, Target),
                /// Jumps if `a == k` as words.
                JumpEqK(A, Integer, Target),
                /// Jumps if `a != k` as words.
                JumpNeK(A, Integer, Target),
                /// Jumps if `a < k` as integers.
                JumpLtK(A, Integer, Target),
                /// Jumps if `a >= k` as integers.
                JumpGeK(A, Integer, Target),
                /// Jumps if `a == r` as `double`s.
                JumpEqD(A, R, Target),
                /// Jumps if `a != r` as `double`s.
                JumpNeD(A, R, Target),
                /// Jumps if `a < r` as `double`s.
                JumpLtD(A, R, Target),
                /// Jumps if `a <= r` as `double`s.
                JumpLeD(A, R, Target),
                /// Jumps unless `a < r` as `double`s, and so also for NaN.
                JumpNotLtD(A, R, Target),
                /// Jumps unless `a <= r` as `double`s, and so also for NaN.
                JumpNotLeD(A, R, Target),
                /// Jumps if `a < k` as `double`s.
                JumpLtDK(A, Double, Target),
                /// Jumps if `a > k` as `double`s.
                JumpGtDK(A, Double, Target),
                /// Jumps unless `a < k` as `double`s, and so also for NaN.
                JumpNotLtDK(A, Double, Target),
                /// Jumps unless `a > k` as `double`s, and so also for NaN.
                JumpNotGtDK(A, Double, Target),
                /// Adds 1 to `a`, and jumps if `a < r`.
                Loop(A, R, Target),
                /// Adds 1 to `a`, and jumps if `a <= r`.
                LoopThrough(A, R, Target),
                /// Adds 1 to `a`, and jumps if `a < k`.
                LoopK(A, Integer, Target),
                /// Adds 1 to `a`, and jumps if it is below the length of the array or string `r`.
                LoopLength(A, R, Target),
                /// Adds 1 to `a`, and jumps if it is below the size of the list `r`.
                LoopSize(A, R, Target),
                /// If the array in the register after `a` has an element at index `a`, copies that
                /// to `r`, adds 1 to `a` and jumps.
                EachElement(A, R, Target),
                /// Does as `EachElement` for a list, and fails if its size is no longer the one in
                /// the register after the list's.
                EachItem(A, R, Target),
                /// Skips `a - k` of the jumps that follow, or all the cases if that is out of
                /// range.
                Table(A, Integer, Cases),

                // Objects, arrays, lists and strings.

                /// Fails if `a` is null.
                NotNull(A),
                /// Sets `a` to a new object whose fields are zero.
                New(A, N, Header),
                /// Sets `a` to a new array of `b` zeros.
                NewArray(A, B, Header),
                /// Sets `a` to the length of the array or string `b`.
                Length(A, B),
                /// Sets `a` to the character at index `c` of the string `b`.
                CharAt(A, B, C),
                /// Sets `a` to the field at offset `n` of the object `b`.
                GetField(A, B, N),
                /// Stores `a` in the field at offset `n` of the object `b`.
                SetField(A, B, N),
                /// Does as `SetField`, with the collector's write barrier.
                SetFieldRef(A, B, N),
                /// Sets `a` to the element at index `c` of the array `b`.
                GetElement(A, B, C),
                /// Stores `a` at index `c` of the array `b`.
                SetElement(A, B, C),
                /// Does as `SetElement`, with the collector's write barrier.
                SetElementRef(A, B, C),
                /// Sets `a` to the element at index `c` of the list `b`.
                GetItem(A, B, C),
                /// Stores `a` at index `c` of the list `b`, with the collector's write barrier.
                SetItem(A, B, C),
                /// Appends `a` to the list `b`. `k` is 1 if the elements may be handles.
                Push(A, B),
                /// Moves the element at index `c` of the list `b` to `a`. `k` is a `Fallback`.
                Pop(A, B, C),
                /// Sets `a` to whether the strings `b` and `c` are equal.
                SameString(A, B, C),

                // Types that are known only at run time.

                /// Sets `a` to the answer to a question about the object `b`, or to 0 for null.
                Test(A, B, Question),
                /// Copies `b` to `a`, and fails unless it is null or the answer is yes.
                Cast(A, B, Question),
                /// Sets `a` to the value in the box `b`, and fails unless the box has this header.
                Unbox(A, B, Header),
                /// Does as `GetElement` for an `Object[]`, whose elements may turn out to need boxes.
                GetObject(A, B, C),
                /// Does as `SetElementRef`, and fails if the array was made for a narrower type.
                SetChecked(A, B, C),

                // Maps.

                /// Sets `a` to whether the map `b` has the key `c`. `k` is a `Fallback`.
                HasKey(A, B, C),
                /// Sets `a` to the map `b`'s value for the key `c`, or fails. `k` is a `Fallback`.
                GetKey(A, B, C),
                /// Sets `a` to the map `b`'s value for the key `c`, or to `r`. `k` is a `Fallback`.
                GetKeyOr(A, B, C, R),
                /// Maps `c` to `r` in the map `b`, with the old value to `a`. `k` is a `Fallback`.
                PutKey(A, B, C, R),
                /// Removes the key `c` from the map `b`, with its value to `a`. `k` is a
                /// `Fallback`.
                RemoveKey(A, B, C),

                // Vectors.

                /// Sets `a` to the `n`-th part of the `vec` or `rect` `b`, counting from 1.
                Part(A, B, N),
                /// Sets `a` to `vec(b, c)`.
                NewVec(A, B, C),
                /// Sets `a` to the `vec` `b + c`.
                AddVec(A, B, C),
                /// Sets `a` to the `vec` `b - c`.
                SubVec(A, B, C),
                /// Sets `a` to the `vec` `b` times the `double` `c`.
                ScaleVec(A, B, C),
                /// Sets `a` to the dot product of `b` and `c`.
                Dot(A, B, C),
                /// Sets `a` to the square of the distance from `b` to `c`.
                DistanceSq(A, B, C),
                /// Sets `a` to the angle from `b` to `c`, clockwise from north.
                AngleTo(A, B, C),
                /// Sets `a` to the point that lies at angle `c` and distance `r` from `b`.
                Project(A, B, C, R),

                // Calls.

                /// Calls a function whose frame starts with the arguments at `b`. `a` gets the
                /// result.
                Call(A, B, Function),
                /// Does as `Call`, and fails if the object `b` is null.
                CallMethod(A, B, Function),
                /// Calls the method that the class of the object `b` has for a selector.
                CallVirtual(A, B, Selector),
                /// Calls the function value `b`, whose arguments follow it.
                Invoke(A, B),
                /// Returns `a` to the caller.
                Return(A),
                /// Throws the exception `a`. Null goes on with an ending that cannot be caught.
                Throw(A),
                /// Sets `a` to the result of a native function of the arguments from `b` on.
                Native(A, B, Signature),
                /// Stops, so that the host can answer a call with the arguments from `b` on.
                Host(A, B, HostCall),
                /// Sets `a` to the cached answer to the `n`-th steady call, or else does as `Host`.
                Steady(A, N, HostCall),
                /// Does as `Steady` for a call on the object `b`, if that is the current event.
                SteadyOf(A, B, N, HostCall),
            }
            fused {
                Move => Move Const GetField GetElement Jump Call CallMethod CallVirtual Invoke
                    Native Return;
                MoveMove => Move Call CallMethod Invoke Native;
                Const => Const Move Jump Length Max Min MaxD MinD DivD RemL GetKeyOr SetElement
                    SetField JumpLe JumpGeK Return GetElement GetField GetGlobal Scalar NewArray
                    Native;
                GetGlobal => GetGlobal GetField GetElement GetItem Length AddI AddIK AddD MulD SubD
                    JumpLt ToDouble JumpLe JumpEqK JumpNeK Move;
                GetGlobalAddIK => SetGlobal;
                GetGlobalGetElement => GetElement GetGlobal GetField AddIK AddD SubD MulD JumpEqK
                    JumpNeK;
                GetGlobalLength => JumpLt;
                AddI => AddI ShrK SetElement SetField SetGlobal GetElement RemIK Loop LoopK LoopLength
                    Return JumpLe JumpLt JumpLtK;
                SubI => AbsI SubI Return;
                MulI => AddI;
                MulIAddI => GetElement;
                AddIK => AddIK Move GetElement SetElement SetField SetGlobal RemIK Min Max Jump
                    JumpLt JumpLe JumpLtK JumpGeK Call GetGlobal GetField ToDouble;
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
                AddD => AddD MulD MulDK SqrtD SetField SetElement Scalar Loop LoopK LoopLength
                    Return Move GetField JumpNotLtD;
                SubD => SubD MulD DivD MulDK MulAddD AbsD GetElement GetField Scalar JumpNotLtD
                    JumpNotGtDK;
                MulD => MulD AddD SubD DivD MulAddD SetElement GetField JumpNotLtD JumpNotLeD
                    MulSubD;
                MulDMulAddD => JumpNotLtD SqrtD;
                DivD => AddD MulD;
                MinD => SetField MaxD;
                MaxD => SetField MinD;
                AddDK => GetField SetField SetElement Scalar;
                MulDK => AddD SubD AddDK MulAddD;
                DivDK => AddDK;
                MulAddD => MulAddD SqrtD SetField SetElement Loop LoopK LoopLength GetField
                    JumpNotLtD JumpNotLtDK JumpLtDK;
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
                GetField => GetField GetElement GetGlobal Length Move Part AddI AddIK SubI RemIK
                    AddD SubD MulD DivD AddDK MulDK MulAddD AbsD Scalar SetField JumpEqK JumpNeK
                    JumpLt JumpLe JumpNotLtD JumpNotGtDK CallMethod CallVirtual Return MinD MaxD
                    ToDouble Const Jump GetItem NotNull MulI SubL JumpLtK JumpGeK DistanceSq AddF
                    SubF MulF Push;
                GetFieldAddD => SetField;
                GetFieldAddIK => SetField;
                GetFieldGetElement => GetField GetElement AddIK AddD SubD MulD;
                GetFieldGetField => GetField GetElement AddI SubI AddD SubD MulD MulAddD JumpNotLtD
                    JumpLt Length;
                GetFieldLength => JumpLt;
                GetFieldMulD => AddD;
                GetFieldSubD => GetField;
                SetField => SetField SetFieldRef GetField Move EachItem Return Const;
                SetFieldRef => SetField SetFieldRef;
                GetElement => GetElement GetField GetGlobal Move AddI AddIK SubI MulI AddL AddD SubD
                    MulD AddDK MulDK MulAddD SetElement JumpEqK JumpNeK JumpEq JumpNe JumpLt JumpLe
                    JumpLtD JumpNotLtD Invoke Const MulF SubF AddF ToDouble JumpLtK JumpGeK
                    JumpNotGtDK;
                GetElementAddD => SetElement;
                GetElementAddI => SetElement;
                GetElementAddIK => SetElement SetElementRef;
                GetElementAddIKSetElement => Loop LoopK;
                GetElementGetElement => GetElement AddI AddD SubD MulD MulAddD JumpLt JumpLe
                    JumpNotLtD Invoke;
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
    (
        plain { $($(#[$doc:meta])* $op:ident($($operand:ident),*),)* }
        fused { $($start:ident => $($last:ident)+;)* }
    ) => { pastey::paste! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u16)]
        pub enum Op {
            $($(#[$doc])* $op,)*
            $($([<$start $last>],)+)*
        }

        /// The opcodes that are not fused, so that a match can list them all.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum PlainOp {
            $($(#[$doc])* $op,)*
        }

        impl Op {
            /// The fused instruction that does this one and then `next`.
            pub(super) fn followed_by(self, next: PlainOp) -> Option<Op> {
                match (self, next) {
                    $($((Op::$start, PlainOp::$last) => Some(Op::[<$start $last>]),)+)*
                    _ => None,
                }
            }

            /// The instruction itself, or the one that a fused instruction has replaced.
            #[inline]
            pub fn plain(mut self) -> PlainOp {
                loop {
                    self = match self {
                        $(Op::$op => return PlainOp::$op,)*
                        $($(Op::[<$start $last>])|+ => Op::$start,)*
                    }
                }
            }

            pub(super) fn operands(self) -> &'static [Operand] {
                match self.plain() {
                    $(PlainOp::$op => &[$(Operand::$operand),*],)*
                }
            }
        }
    }};
}
with_instructions!(define_ops);
