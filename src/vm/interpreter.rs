//! The inner loop. It leaves whatever is rare, and every error, to `slow_path`.

use super::cursor::Cursor;
use super::heap::{Runs, address, handle};
use super::natives::Scalar;
use super::numbers::{self, Word};
use super::{Frame, METHOD_CACHE_SIZE, Method, Vm};
use crate::bytecode::layout::{CLOSURE_FUNCTION, Header, LIST_ITEMS, LIST_SIZE};
use crate::bytecode::{Executable, Op, Register, TypeId, with_instructions};

pub(super) enum Stop {
    /// The current instruction has had no effect yet.
    SlowPath,
    OutOfFuel,
}

struct Machine<'a> {
    cursor: Cursor<'a>,
    /// A call pays for the whole function, and a jump for the difference that it makes to that.
    fuel: i64,
    words: &'a mut [u64],
    runs: &'a mut Runs,
    is_marking: bool,
    globals: &'a mut [u64],
    frames: &'a mut [Frame],
    depth: usize,
    executable: &'a Executable,
    scalars: &'a [Scalar],
    methods: &'a [Method; METHOD_CACHE_SIZE],
}

macro_rules! dispatch {
    (plain { $($op:ident $operands:literal,)* } fused { $($fused:ident: $($part:ident)+,)* }) => {
        impl Machine<'_> {
            /// `execute` is inlined in each arm, and shrinks there to the one case that is left.
            #[inline(always)]
            fn run(&mut self) -> Result<std::convert::Infallible, Stop> {
                loop {
                    match self.cursor.instruction().op {
                        $(Op::$op => self.execute(Op::$op)?,)*
                        $(Op::$fused => { $(self.execute(Op::$part)?;)+ })*
                    }
                }
            }
        }
    };
}
with_instructions!(dispatch);

impl Vm {
    #[inline(never)]
    pub(super) fn interpret(&mut self) -> Stop {
        let mut machine = Machine {
            cursor: Cursor::new(&self.executable.code, self.at, &mut self.stack, self.base),
            fuel: self.fuel,
            is_marking: self.heap.is_marking(),
            words: &mut self.heap.words,
            runs: &mut self.heap.runs,
            globals: &mut self.globals,
            frames: &mut self.frames,
            depth: self.frame_count,
            executable: &self.executable,
            scalars: &self.scalars,
            methods: &self.methods,
        };
        let Err(stop) = machine.run();
        (self.at, self.base) = (machine.cursor.at(), machine.cursor.base());
        (self.fuel, self.frame_count) = (machine.fuel, machine.depth);
        stop
    }
}

/// The vector that an instruction such as `AddVec` makes.
#[inline(always)]
pub(super) fn vector_result(op: Op, words: &[u64], b: u64, c: u64) -> [f64; 2] {
    let ([x, y], factor) = (vector(words, b), f64::from_word(c));
    match op {
        Op::AddVec => [x + vector(words, c)[0], y + vector(words, c)[1]],
        Op::SubVec => [x - vector(words, c)[0], y - vector(words, c)[1]],
        Op::ScaleVec => [x * factor, y * factor],
        _ => [f64::from_word(b), factor],
    }
}

#[inline(always)]
fn vector(words: &[u64], value: u64) -> [f64; 2] {
    match words.get(address(value) + 1..address(value) + 3) {
        Some(&[x, y]) => [x, y].map(f64::from_word),
        _ => [0.0; 2],
    }
}

#[inline(always)]
fn require(is_usual: bool) -> Result<(), Stop> {
    if is_usual {
        return Ok(());
    }
    std::hint::cold_path();
    Err(Stop::SlowPath)
}

#[inline(always)]
fn usual<T>(value: Option<T>) -> Result<T, Stop> {
    value.ok_or_else(|| {
        std::hint::cold_path();
        Stop::SlowPath
    })
}

impl Machine<'_> {
    #[inline(always)]
    fn get<T: Word>(&self, register: Register) -> T {
        T::from_word(self.cursor.get(register))
    }

    #[inline(always)]
    fn word(&mut self, object: u64, offset: usize) -> Result<&mut u64, Stop> {
        usual(self.words.get_mut(address(object) + offset))
    }

    #[inline(always)]
    fn length(&mut self, object: u64) -> Result<usize, Stop> {
        Ok(Header(*self.word(object, 0)?).length())
    }

    /// A negative index looks huge here, so one comparison does.
    #[inline(always)]
    fn element(&mut self, array: u64, index: u64) -> Result<&mut u64, Stop> {
        require((index as u32 as usize) < self.length(array)?)?;
        self.word(array, 1 + index as u32 as usize)
    }

    #[inline(always)]
    fn item(&mut self, list: u64, index: u64) -> Result<&mut u64, Stop> {
        let array = *self.word(list, LIST_ITEMS)?;
        require(index < *self.word(list, LIST_SIZE)?)?;
        self.word(array, 1 + index as u32 as usize)
    }

    #[inline(always)]
    fn allocate(&mut self, header: u64) -> Result<u64, Stop> {
        let object = handle(usual(self.runs.take(1 + Header(header).length()))?);
        *self.word(object, 0)? = header;
        Ok(object)
    }

    #[inline(always)]
    fn pay(&mut self, cost: i64) -> Result<(), Stop> {
        self.fuel -= cost;
        if self.fuel < 0 {
            std::hint::cold_path();
            return Err(Stop::OutOfFuel);
        }
        Ok(())
    }

    #[inline(always)]
    fn call(&mut self, start: u32, length: u32) -> Result<(), Stop> {
        let (call, base, first) = (self.cursor.at(), self.cursor.base(), self.cursor.instruction().b());
        *usual(self.frames.get_mut(self.depth))? = Frame { call: call as u32, base: base as u32 };
        require(self.cursor.move_to(start as usize, base + usize::from(first)))?;
        self.depth += 1;
        self.pay(length.into())
    }

    /// `op` is the plain form of the current instruction.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn execute(&mut self, op: Op) -> Result<(), Stop> {
        let instruction = self.cursor.instruction();
        let (a, b, c, r, k) = (instruction.a, instruction.b(), instruction.c(), instruction.r(), instruction.k);

        // Each macro names the type of its operands, then says where they are and what to do.
        macro_rules! operand {
            ($ty:ty, k) => {
                <$ty as Word>::from_word(k)
            };
            ($ty:ty, $register:ident) => {
                self.get::<$ty>($register)
            };
        }
        macro_rules! compute {
            ($ty:ty, $($operand:tt),+ => $work:expr) => {{
                $(let $operand = operand!($ty, $operand);)+
                self.cursor.set(instruction.a, $work.to_word())
            }};
        }
        macro_rules! jump_if {
            ($ty:ident, $($operand:tt),+ => $condition:expr) => {{
                $(let $operand = operand!($ty, $operand);)+
                jump_if!($condition)
            }};
            ($condition:expr) => {
                if $condition {
                    // SAFETY: every instruction that comes here has a jump among its operands.
                    unsafe { self.cursor.skip(instruction.distance()) };
                    return self.pay(1 - instruction.distance() as i64);
                }
            };
        }
        macro_rules! count_up_to {
            ($limit:expr) => {{
                let (limit, next) = ($limit, i64::from(self.get::<i32>(a).wrapping_add(1)));
                self.cursor.set(a, next.to_word());
                jump_if!(next < limit)
            }};
        }
        macro_rules! divide {
            ($ty:ty, $divisor:tt, $method:ident) => {{
                require(operand!($ty, $divisor) != 0)?;
                compute!($ty, b, $divisor => b.$method($divisor))
            }};
        }

        match op {
            Op::Move => compute!(u64, b => b),
            Op::Const => compute!(u64, k => k),
            Op::GetGlobal => self.cursor.set(a, *usual(self.globals.get(instruction.bc as usize))?),
            Op::SetGlobal => *usual(self.globals.get_mut(instruction.bc as usize))? = self.get(a),

            Op::AddI => compute!(i32, b, c => b.wrapping_add(c)),
            Op::SubI => compute!(i32, b, c => b.wrapping_sub(c)),
            Op::MulI => compute!(i32, b, c => b.wrapping_mul(c)),
            Op::DivI => divide!(i32, c, wrapping_div),
            Op::RemI => divide!(i32, c, wrapping_rem),
            Op::ShlI => compute!(i32, b, c => b.wrapping_shl(c as u32)),
            Op::ShrI => compute!(i32, b, c => b.wrapping_shr(c as u32)),
            Op::UshrI => compute!(i32, b, c => (b as u32).wrapping_shr(c as u32).cast_signed()),
            Op::AddIK => compute!(i32, b, k => b.wrapping_add(k)),
            Op::MulIK => compute!(i32, b, k => b.wrapping_mul(k)),
            Op::DivIK => divide!(i32, k, wrapping_div),
            Op::RemIK => divide!(i32, k, wrapping_rem),
            Op::AddL => compute!(i64, b, c => b.wrapping_add(c)),
            Op::SubL => compute!(i64, b, c => b.wrapping_sub(c)),
            Op::MulL => compute!(i64, b, c => b.wrapping_mul(c)),
            Op::DivL => divide!(i64, c, wrapping_div),
            Op::RemL => divide!(i64, c, wrapping_rem),
            Op::ShlL => compute!(i64, b, c => b.wrapping_shl(c as u32)),
            Op::ShrL => compute!(i64, b, c => b.wrapping_shr(c as u32)),
            Op::UshrL => compute!(u64, b, c => b.wrapping_shr(c as u32)),
            Op::AddLK => compute!(i64, b, k => b.wrapping_add(k)),
            Op::MulLK => compute!(i64, b, k => b.wrapping_mul(k)),
            Op::And => compute!(u64, b, c => b & c),
            Op::Or => compute!(u64, b, c => b | c),
            Op::Xor => compute!(u64, b, c => b ^ c),
            Op::AndK => compute!(u64, b, k => b & k),
            Op::XorK => compute!(u64, b, k => b ^ k),
            Op::ShrK => compute!(i64, b, k => b.wrapping_shr(k as u32)),
            Op::Min => compute!(i64, b, c => b.min(c)),
            Op::Max => compute!(i64, b, c => b.max(c)),

            // A `double` has more than twice the digits, so rounding twice gives the exact `float`.
            Op::AddF => compute!(f64, b, c => (b + c) as f32),
            Op::SubF => compute!(f64, b, c => (b - c) as f32),
            Op::MulF => compute!(f64, b, c => (b * c) as f32),
            Op::DivF => compute!(f64, b, c => (b / c) as f32),
            Op::AddFK => compute!(f64, b, k => (b + k) as f32),
            Op::MulFK => compute!(f64, b, k => (b * k) as f32),
            Op::AddD => compute!(f64, b, c => b + c),
            Op::SubD => compute!(f64, b, c => b - c),
            Op::MulD => compute!(f64, b, c => b * c),
            Op::DivD => compute!(f64, b, c => b / c),
            Op::RemD => compute!(f64, b, c => numbers::remainder(b, c)),
            Op::MinD => compute!(f64, b, c => numbers::min(b, c)),
            Op::MaxD => compute!(f64, b, c => numbers::max(b, c)),
            Op::AddDK => compute!(f64, b, k => b + k),
            Op::MulDK => compute!(f64, b, k => b * k),
            Op::DivDK => compute!(f64, b, k => b / k),
            Op::SubKD => compute!(f64, b, k => k - b),
            Op::MulAddD => compute!(f64, b, c, r => r + b * c),
            Op::MulSubD => compute!(f64, b, c, r => r - b * c),
            Op::NegD => compute!(f64, b => -b),
            Op::AbsD => compute!(f64, b => b.abs()),
            Op::SqrtD => compute!(f64, b => b.sqrt()),
            Op::Scalar => {
                let scalar = usual(self.scalars.get(k as usize))?;
                self.cursor.set(a, usual(scalar(self.get(b), self.get(c)))?);
            }
            Op::ToDouble => compute!(i64, b => b as f64),
            Op::WholeToFloat => compute!(i64, b => b as f32),
            Op::ToFloat => compute!(f64, b => b as f32),
            Op::ToInt => compute!(f64, b => b as i32),
            Op::ToLong => compute!(f64, b => b as i64),
            Op::LongToInt => compute!(i32, b => b),

            Op::Jump => jump_if!(true),
            Op::JumpEq => jump_if!(i64, a, r => a == r),
            Op::JumpNe => jump_if!(i64, a, r => a != r),
            Op::JumpLt => jump_if!(i64, a, r => a < r),
            Op::JumpLe => jump_if!(i64, a, r => a <= r),
            Op::JumpEqK => jump_if!(i64, a, k => a == k),
            Op::JumpNeK => jump_if!(i64, a, k => a != k),
            Op::JumpLtK => jump_if!(i64, a, k => a < k),
            Op::JumpGeK => jump_if!(i64, a, k => a >= k),
            Op::JumpEqD => jump_if!(f64, a, r => a == r),
            Op::JumpNeD => jump_if!(f64, a, r => a != r),
            Op::JumpLtD => jump_if!(f64, a, r => a < r),
            Op::JumpLeD => jump_if!(f64, a, r => a <= r),
            Op::JumpNotLtD => jump_if!(f64, a, r => !a.lt(&r)),
            Op::JumpNotLeD => jump_if!(f64, a, r => !a.le(&r)),
            Op::JumpLtDK => jump_if!(f64, a, k => a < k),
            Op::JumpGtDK => jump_if!(f64, a, k => a > k),
            Op::JumpNotLtDK => jump_if!(f64, a, k => !a.lt(&k)),
            Op::JumpNotGtDK => jump_if!(f64, a, k => !a.gt(&k)),
            // The limit may be the counter itself, as in `i < i`, so it is read afterwards.
            Op::Loop => {
                compute!(i32, a => a.wrapping_add(1));
                jump_if!(i64, a, r => a < r)
            }
            Op::LoopK => count_up_to!(k as i64),
            Op::LoopLength => count_up_to!(self.length(self.get(r))? as i64),
            Op::LoopSize => count_up_to!(*self.word(self.get(r), LIST_SIZE)? as i64),
            Op::EachElement | Op::EachItem => {
                let (index, sequence) = (self.get::<u64>(a), self.get::<u64>(a.wrapping_add(1)));
                let (length, array) = if op == Op::EachElement {
                    (self.length(sequence)? as u64, sequence)
                } else {
                    let size = *self.word(sequence, LIST_SIZE)?;
                    require(size == self.get(a.wrapping_add(2)))?;
                    (size, *self.word(sequence, LIST_ITEMS)?)
                };
                if index < length {
                    let element = *self.word(array, 1 + index as u32 as usize)?;
                    self.cursor.set(r, element);
                    self.cursor.set(a, index + 1);
                    jump_if!(true)
                }
            }
            Op::Table => {
                let skipped = self.get::<u64>(a).wrapping_sub(k).min(instruction.bc.into());
                // SAFETY: with the step below, this is at most the distance that `Code::new` has checked.
                unsafe { self.cursor.skip(skipped as isize) };
                self.fuel += skipped as i64;
            }

            Op::NotNull => require(self.get(a))?,
            Op::New => {
                let object = self.allocate(k)?;
                self.cursor.set(a, object);
            }
            Op::NewArray => {
                let array = self.allocate(k | u64::from(self.get::<u64>(b) as u32))?;
                self.cursor.set(a, array);
            }
            Op::Length => compute!(u64, b => Header(*usual(self.words.get(address(b)))?).length() as u64),
            Op::CharAt => {
                let (string, index) = (self.get::<u64>(b), self.get::<u64>(c) as u32 as usize);
                require(index < self.length(string)?)?;
                let units: [u16; 4] = bytemuck::cast(*self.word(string, 1 + index / 4)?);
                self.cursor.set(a, units[index % 4].into());
            }
            Op::GetField => {
                let value = *self.word(self.get(b), c.into())?;
                self.cursor.set(a, value);
            }
            Op::SetField | Op::SetFieldRef => {
                require(op == Op::SetField || !self.is_marking)?;
                *self.word(self.get(b), c.into())? = self.get(a);
            }
            Op::GetElement => {
                let value = *self.element(self.get(b), self.get(c))?;
                self.cursor.set(a, value);
            }
            Op::SetElement | Op::SetElementRef => {
                require(op == Op::SetElement || !self.is_marking)?;
                *self.element(self.get(b), self.get(c))? = self.get(a);
            }
            Op::GetItem => {
                let value = *self.item(self.get(b), self.get(c))?;
                self.cursor.set(a, value);
            }
            Op::SetItem => {
                require(!self.is_marking)?;
                *self.item(self.get(b), self.get(c))? = self.get(a);
            }
            Op::Push => {
                let list = self.get::<u64>(b);
                let (array, size) = (*self.word(list, LIST_ITEMS)?, *self.word(list, LIST_SIZE)?);
                *self.element(array, size)? = self.get(a);
                *self.word(list, LIST_SIZE)? = size + 1;
            }
            Op::Part => compute!(u64, b => self.words.get(address(b) + usize::from(c)).copied().unwrap_or(0)),
            Op::NewVec | Op::AddVec | Op::SubVec | Op::ScaleVec => {
                let [x, y] = vector_result(op, self.words, self.get(b), self.get(c));
                let at = usual(self.runs.take(3))?;
                let words = [Header::new(TypeId::VEC, 2, false).0, x.to_word(), y.to_word()];
                usual(self.words.get_mut(at..at + 3))?.copy_from_slice(&words);
                self.cursor.set(a, handle(at));
            }
            Op::Dot | Op::DistanceSq => {
                let ([x, y], [u, v]) = (vector(self.words, self.get(b)), vector(self.words, self.get(c)));
                let result = if op == Op::Dot { x * u + y * v } else { (x - u) * (x - u) + (y - v) * (y - v) };
                self.cursor.set(a, result.to_word());
            }

            Op::Call | Op::CallMethod => {
                require(op == Op::Call || self.get(b))?;
                return self.call(k as u32, (k >> 32) as u32);
            }
            Op::CallVirtual => {
                let (place, key) = Method::place(Header(*self.word(self.get(b), 0)?).ty(), k);
                let method = self.methods[place];
                require(method.key == key)?;
                return self.call(method.start, method.length);
            }
            Op::Invoke => {
                let number = *self.word(self.get(b), CLOSURE_FUNCTION)?;
                let function = usual(self.executable.functions.get(number as usize))?;
                return self.call(function.start, function.length);
            }
            Op::Return => {
                let (result, frame) = (self.get(a), *usual(self.frames.get(self.depth.wrapping_sub(1)))?);
                require(self.cursor.move_to(frame.call as usize, frame.base as usize))?;
                self.depth -= 1;
                self.cursor.set(self.cursor.instruction().a, result);
            }
            _ => return Err(Stop::SlowPath),
        }
        // SAFETY: `Halt` has left above. After a `Return` this is a call or instruction 0, as no
        // other is ever put in a frame, and neither can be the last.
        unsafe { self.cursor.skip(1) };
        Ok(())
    }
}
