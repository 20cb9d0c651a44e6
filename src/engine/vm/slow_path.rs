//! What the inner loop leaves: built-ins, growing the heap or the stack, and saying what went wrong.

use super::error::{Fallible, Trap, checked_index, checked_length};
use super::heap::address;
use super::interpreter::{FRAME_REACH, vector_result};
use super::natives::{Call, Comparer, Meter};
use super::{Method, Vm};
use crate::compiler::fault::{Fault, Sequence};
use crate::compiler::typed::Selector;
use crate::engine::bytecode::layout::{Header, LIST_SIZE};
use crate::engine::bytecode::{Instruction, Op, Register, Shape};

/// In instructions: what leaving the inner loop costs.
const LEAVING_COST: i64 = 16;

#[derive(Clone, Copy)]
enum Arguments<'a> {
    /// In this register and the next ones.
    From(Register),
    Gathered(&'a [u64]),
}

impl Vm {
    pub(super) fn register(&self, register: Register) -> u64 {
        self.stack[self.base + usize::from(register)]
    }

    fn object(&self, register: Register) -> Fallible<u64> {
        Some(self.register(register))
            .filter(|&object| object != 0)
            .ok_or(Trap::Null(0))
    }

    /// Runs `work` where a collection is safe, and once more after a full one if the heap was full.
    #[inline]
    pub(super) fn with_room<T>(
        &mut self,
        mut work: impl FnMut(&mut Vm) -> Fallible<T>,
    ) -> Fallible<T> {
        if self.heap.is_stressed {
            self.heap.finish_collection();
            self.collect();
            self.begin_collection();
        } else if self.heap.is_collection_due() {
            self.begin_collection();
        }
        let mut outcome = work(self);
        if let Err(Trap::HeapFull) = outcome {
            self.collect();
            outcome = work(self);
        }
        self.fuel -= self.heap.take_work() as i64;
        outcome
    }

    fn begin_collection(&mut self) {
        let top = self.stack_top();
        self.heap.begin_collection([
            &self.stack[..top],
            &self.globals,
            &self.callbacks,
            self.answers.words(),
        ]);
    }

    pub(super) fn collect(&mut self) {
        self.begin_collection();
        self.heap.finish_collection();
    }

    #[inline]
    pub(super) fn native(&mut self, instruction: Instruction) -> Fallible<()> {
        self.with_room(|vm| {
            vm.call_built_in(
                instruction.k as usize,
                instruction.a,
                Arguments::From(instruction.b),
            )
        })?;
        (self.at, self.fuel) = (self.at + 1, self.fuel - LEAVING_COST);
        Ok(())
    }

    /// Executes the current instruction, or else removes what kept the inner loop from it.
    #[inline(never)]
    pub(super) fn slow_path(&mut self, instruction: Instruction) -> Fallible<()> {
        self.fuel -= LEAVING_COST;
        let op = instruction.op.plain();
        match op {
            Op::HasKey
            | Op::GetKey
            | Op::GetKeyOr
            | Op::PutKey
            | Op::RemoveKey
            | Op::Pop
            | Op::Project => {
                let arguments = [instruction.b, instruction.c, instruction.r()]
                    .map(|register| self.register(register));
                let (number, arguments) = (instruction.fallback(), Arguments::Gathered(&arguments));
                self.with_room(|vm| vm.call_built_in(number, instruction.a, arguments))?;
            }
            Op::New | Op::NewArray | Op::NewVec | Op::AddVec | Op::SubVec | Op::ScaleVec => {
                let result = self.with_room(|vm| vm.make(op, &instruction))?;
                self.stack[self.base + usize::from(instruction.a)] = result;
            }
            Op::Push => {
                let list = self.object(instruction.b)?;
                let size = self.heap.field(list, LIST_SIZE) as usize;
                return self.with_room(|vm| vm.heap.reserve(list, size + 1, instruction.k != 0));
            }
            Op::Call | Op::CallMethod | Op::CallVirtual | Op::Invoke => {
                return self.prepare_call(op, &instruction);
            }
            Op::SetFieldRef | Op::SetElementRef | Op::SetItem => {
                let at = self.locate(op, &instruction)?;
                self.heap.store(at, self.register(instruction.a));
            }
            Op::GetElement | Op::SetElement | Op::GetItem | Op::CharAt => {
                return self.locate(op, &instruction).map(drop);
            }
            Op::SameString => {
                let (b, c, meter) = (
                    self.register(instruction.b),
                    self.register(instruction.c),
                    &mut Meter::default(),
                );
                let is_same = Comparer {
                    heap: &self.heap,
                    types: &self.executable.types,
                    meter,
                }
                .same(Shape::String, b, c)?;
                self.stack[self.base + usize::from(instruction.a)] = is_same.into();
                self.fuel -= meter.steps() as i64;
            }
            Op::DivI | Op::RemI | Op::DivL | Op::RemL | Op::Scalar => {
                return Err(Fault::DivisionByZero.into());
            }
            Op::EachItem => {
                return Err(Fault::ListResizedInLoop.into());
            }
            _ => return Err(Trap::Null(0)),
        }
        self.at += 1;
        Ok(())
    }

    fn make(&mut self, op: Op, instruction: &Instruction) -> Fallible<u64> {
        let (b, k) = (instruction.b, instruction.k);
        match op {
            Op::New => self.heap.allocate(Header(k), Header(k).length()),
            Op::NewArray => {
                let length = checked_length(self.register(b) as i64)?;
                let array = self.heap.allocate(Header(k | length as u64), length)?;
                self.fuel -= length as i64;
                Ok(array)
            }
            _ => {
                let parts = vector_result(
                    op,
                    &self.heap.words,
                    self.register(b),
                    self.register(instruction.c),
                );
                self.heap.new_parts(parts)
            }
        }
    }

    /// It stores the result itself, since handing on a whole `Fallible<u64>` stalls the processor.
    #[inline(always)]
    fn call_built_in(
        &mut self,
        number: usize,
        to: Register,
        arguments: Arguments<'_>,
    ) -> Fallible<()> {
        let signature = &self.executable.built_ins[number];
        let words = match arguments {
            Arguments::From(first) => &self.stack[self.base + usize::from(first)..],
            Arguments::Gathered(words) => words,
        };
        let words = &words[..signature.arguments.len()];
        let mut call = Call::new(
            &mut self.heap,
            &self.executable.types,
            &mut self.text,
            signature,
            words,
        );
        let result = self.natives[number](&mut call);
        self.fuel -= call.finish() as i64;
        self.stack[self.base + usize::from(to)] = result?;
        Ok(())
    }

    /// Where in the heap an instruction's field or element is.
    fn locate(&self, op: Op, instruction: &Instruction) -> Fallible<usize> {
        let object = self.object(instruction.b)?;
        let (words, sequence) = match op {
            Op::SetFieldRef => return Ok(address(object) + usize::from(instruction.c)),
            Op::GetItem | Op::SetItem => (self.heap.items(object), Sequence::List),
            Op::CharAt => (self.heap.elements(object), Sequence::String),
            _ => (self.heap.elements(object), Sequence::Array),
        };
        Ok(words.start
            + checked_index(
                self.register(instruction.c) as i32,
                sequence,
                words.len(),
                words.len(),
            )?)
    }

    fn prepare_call(&mut self, op: Op, instruction: &Instruction) -> Fallible<()> {
        if op != Op::Call {
            self.object(instruction.b)?;
        }
        if op == Op::CallVirtual {
            let ty = self.heap.header(self.register(instruction.b)).ty();
            let number = self
                .executable
                .types
                .method(ty, Selector(instruction.k as u32));
            let function = &self.executable.functions
                [number.expect("the checker has found the method") as usize];
            let (place, key) = Method::place(ty, instruction.k);
            self.methods[place] = Method {
                key,
                start: function.start,
                length: function.length,
            };
        }
        self.make_room_for_frame(self.base + usize::from(instruction.b))
    }

    pub(super) fn make_room_for_frame(&mut self, base: usize) -> Fallible<()> {
        if self.frame_count == self.frames.len() {
            return Err(Fault::CallsTooDeep {
                limit: self.frames.len(),
            }
            .into());
        }
        if base + FRAME_REACH <= self.stack.len() {
            return Ok(());
        }
        let words = base + base / 2;
        self.with_room(|vm| {
            let growth = words - vm.heap.stack_words;
            if !vm.heap.has_room_for(growth) || vm.stack.try_reserve_exact(growth).is_err() {
                return Err(Trap::HeapFull);
            }
            vm.stack.resize(words + FRAME_REACH, 0);
            vm.heap.stack_words = words;
            Ok(())
        })
    }
}
