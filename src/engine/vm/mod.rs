//! The resumable virtual machine. It does no I/O: it stops and asks its host.

mod answers;
mod data;
mod error;
mod heap;
mod host;
mod interpreter;
mod marshal;
mod natives;
mod reload;
mod report;
mod slow_path;

pub use error::RuntimeError;
pub use host::*;
pub use reload::Keep;

use crate::compiler::api::{ApiId, Kind, SystemCall};
use crate::compiler::fault::Fault;
use crate::compiler::limits::Limits;
use crate::engine::bytecode::builtins::{ScalarFunction, scalar};
use crate::engine::bytecode::layout::CLOSURE_FUNCTION;
use crate::engine::bytecode::operands::HostCall;
use crate::engine::bytecode::{Executable, Instruction, Op, PlainOp, Slots, TypeId};

use answers::Answers;
use error::{Fallible, Trap};
use heap::Heap;
use interpreter::{FRAME_REACH, Lookup, Stop};
use std::sync::Arc;

/// The environment variable by which users ask a host for `Vm::set_gc_stress`.
pub const GC_STRESS_VARIABLE: &str = "ROBOSCRIPT_GC_STRESS";

/// Instructions between two chances for the host to stop a script.
const FUEL_SLICE: i64 = 1 << 20;
/// In instructions.
const HOST_CALL_COST: i64 = 100;
const FIRST_STACK_WORDS: usize = 1024;
const METHOD_CACHE_SIZE: usize = 256;

/// A call in progress: its instruction, and the start of the caller's registers.
#[derive(Clone, Copy, Default)]
struct Frame {
    call: u32,
    base: u32,
}

/// A method that a class and a selector were last found to mean.
#[derive(Clone, Copy, Default)]
struct Method {
    key: u64,
    start: u32,
    length: u32,
}

impl Method {
    /// Its place in the cache, and its key.
    #[inline(always)]
    fn place(class: TypeId, selector: u64) -> (usize, u64) {
        (
            (class.0 as usize + 37 * selector as u32 as usize) % METHOD_CACHE_SIZE,
            u64::from(class.0) << 32 | selector,
        )
    }
}

/// An entry point in progress, and the state of the one that it interrupted.
struct Entry {
    point: EntryPoint,
    outer_at: usize,
    outer_base: usize,
    outer_frame_count: usize,
}

pub struct Vm {
    executable: Arc<Executable>,
    limits: Limits,
    heap: Heap,
    stack: Vec<u64>,
    frames: Box<[Frame]>,
    frame_count: usize,
    at: usize,
    base: usize,
    globals: Vec<u64>,
    /// The function values that the host holds; 0 for a free place.
    callbacks: Vec<u64>,
    entries: Vec<Entry>,
    /// The current instruction is a host call that has not been answered.
    is_waiting: bool,
    /// What the next `resume` fails with.
    pending_trap: Option<Trap>,
    arguments: Vec<Value>,
    answers: Answers,
    fuel: i64,
    /// Since the last turn, without the current slice of fuel.
    instructions: u64,
    printed: usize,
    natives: Vec<natives::NativeFunction>,
    scalars: Vec<ScalarFunction>,
    methods: Box<[Method; METHOD_CACHE_SIZE]>,
    lookup: Box<Lookup>,
    /// Where built-ins put text together.
    text: Vec<u16>,
}

impl Vm {
    pub fn new(executable: Arc<Executable>, limits: Limits) -> Vm {
        let mut vm = Vm {
            executable,
            limits,
            heap: Heap::new(limits.heap_bytes),
            stack: vec![0; FIRST_STACK_WORDS + FRAME_REACH],
            frames: vec![Frame::default(); limits.call_depth].into(),
            frame_count: 0,
            at: 0,
            base: 0,
            globals: Vec::new(),
            callbacks: Vec::new(),
            entries: Vec::new(),
            is_waiting: false,
            pending_trap: None,
            arguments: Vec::new(),
            answers: Answers::new(limits.repeated_answers),
            fuel: FUEL_SLICE,
            instructions: 0,
            printed: 0,
            natives: Vec::new(),
            scalars: Vec::new(),
            methods: Box::new([Method::default(); METHOD_CACHE_SIZE]),
            lookup: Lookup::new(),
            text: Vec::new(),
        };
        vm.heap.stack_words = FIRST_STACK_WORDS;
        vm.link();
        vm
    }

    /// Makes the VM collect garbage before every allocation, which is slow and exposes a missing
    /// root or write barrier. Call it before the first `enter`.
    pub fn set_gc_stress(&mut self, is_stressed: bool) {
        self.heap.is_stressed = is_stressed;
    }

    /// Sets up all that depends on the executable, with every global zero.
    fn link(&mut self) {
        let executable = &self.executable;
        self.natives = executable
            .signatures
            .iter()
            .map(|signature| natives::link(signature.callee))
            .collect();
        self.scalars = executable
            .scalars
            .iter()
            .map(|&builtin| scalar(builtin).expect("the generator lists only scalar built-ins"))
            .collect();
        self.methods.fill(Method::default());
        self.globals = vec![0; executable.slots().string(0)];
    }

    /// Done on entry rather than in `link`, since the heap may be full.
    fn make_constants(&mut self) -> Fallible<()> {
        let first = self.executable.slots().string(0);
        while let Some(text) = self
            .executable
            .strings
            .get(self.globals.len() - first)
            .cloned()
        {
            let string = self.with_room(|vm| vm.heap.new_string(&text))?;
            self.globals.push(string);
        }
        Ok(())
    }

    pub fn executable(&self) -> &Executable {
        &self.executable
    }

    /// The number of entry points in progress.
    pub fn depth(&self) -> usize {
        self.entries.len()
    }

    /// Of the machine's memory, free space included.
    pub fn heap_bytes(&self) -> usize {
        self.heap.bytes()
    }

    /// Starts script code, on top of a host call that waits, if any. `resume` runs it.
    pub fn enter(&mut self, point: EntryPoint, event: Value) -> Result<(), Misuse> {
        if point == EntryPoint::Startup {
            self.begin_round();
        }
        if !self.entries.is_empty() && !self.is_waiting {
            return Err(Misuse("script code can be entered only during a host call"));
        }
        let (number, event_type) = self
            .find_entry(point)
            .ok_or(Misuse("the script has no such entry point"))?;
        marshal::check_event(&event, event_type)?;

        self.globals[self.executable.slots().statements_flag()] |=
            u64::from(point == EntryPoint::Initialisers);
        let base = self.stack_top();
        self.entries.push(Entry {
            point,
            outer_at: self.at,
            outer_base: self.base,
            outer_frame_count: self.frame_count,
        });
        self.is_waiting = false;
        self.answers.forget();
        if self.entries.len() == 1 {
            self.begin_turn();
        }
        self.pending_trap = self.begin(point, number, base, &event).err();
        Ok(())
    }

    fn begin(
        &mut self,
        point: EntryPoint,
        number: u32,
        base: usize,
        event: &Value,
    ) -> Fallible<()> {
        self.make_constants()?;
        self.make_room_for_frame(base)?;
        self.stack[base] = match point {
            EntryPoint::Callback(callback) => self.callbacks[callback as usize],
            _ => self.word_for(event, TypeId::VOID)?,
        };
        self.answers.set_event(self.stack[base]);
        self.frames[self.frame_count] = Frame {
            call: 0,
            base: base as u32,
        };
        self.frame_count += 1;
        let function = &self.executable.functions[number as usize];
        (self.at, self.base) = (function.start as usize, base);
        self.fuel -= i64::from(function.length);
        Ok(())
    }

    /// The function's number, and the handler that it is.
    fn find_entry(&self, point: EntryPoint) -> Option<(u32, Option<ApiId>)> {
        let (entries, functions) = (&self.executable.entries, &self.executable.functions);
        let number = match point {
            EntryPoint::Startup | EntryPoint::Initialisers => entries.startup,
            EntryPoint::Main => entries.main?,
            EntryPoint::Handler(event) => {
                return entries
                    .handlers
                    .iter()
                    .find(|(handled, _)| *handled == event)
                    .map(|found| (found.1, Some(event)));
            }
            EntryPoint::RuleCondition(rule) => entries.rules.get(rule as usize)?.0,
            EntryPoint::RuleBody(rule) => entries.rules.get(rule as usize)?.1,
            EntryPoint::Callback(callback) => {
                let closure = self
                    .callbacks
                    .get(callback as usize)
                    .filter(|&&closure| closure != 0)?;
                self.heap.field(*closure, CLOSURE_FUNCTION) as u32
            }
            EntryPoint::Function(id) => functions
                .get(id.0 as usize)
                .filter(|found| found.parameters == 0)
                .map(|_| id.0)?,
        };
        Some((number, None))
    }

    fn begin_round(&mut self) {
        self.unwind(0);
        self.callbacks.clear();
        let slots = self.executable.slots();
        self.globals[slots.statements_flag()] = 0;
        for (slot, global) in self.executable.globals.iter().enumerate() {
            if !global.is_static {
                self.globals[slot] = 0;
            }
            if !global.is_static || self.globals[slots.flag(slot)] != Slots::DONE {
                self.globals[slots.flag(slot)] = 0;
            }
        }
    }

    fn begin_turn(&mut self) {
        (self.fuel, self.instructions, self.printed) = (FUEL_SLICE, 0, 0);
    }

    /// The first word that no frame uses.
    fn stack_top(&self) -> usize {
        match self.frame_count {
            0 => 0,
            _ => self.base + self.executable.function_at(self.at).registers as usize,
        }
    }

    /// Runs until the host is needed.
    pub fn resume(&mut self) -> Result<Step, Misuse> {
        if self.entries.is_empty() || self.is_waiting {
            return Err(Misuse("there is nothing to resume"));
        }
        let outcome = self.pending_trap.take().map_or_else(|| self.run(), Err);
        Ok(outcome.unwrap_or_else(|trap| Step::Error(self.abandon(trap))))
    }

    fn run(&mut self) -> Fallible<Step> {
        while self.fuel >= 0 {
            if let Stop::SlowPath = self.interpret() {
                let instruction = self.executable.code[self.at];
                match instruction.op {
                    Op::Native => self.native(instruction)?,
                    Op::Halt => return Ok(Step::Finished(self.finish())),
                    op if matches!(
                        op.plain(),
                        PlainOp::Host | PlainOp::Steady | PlainOp::SteadyOf
                    ) =>
                    {
                        return self.ask_host(&instruction).map(Step::HostCall);
                    }
                    _ => self.slow_path(instruction)?,
                }
            }
        }
        self.instructions += (FUEL_SLICE - self.fuel) as u64;
        self.fuel = FUEL_SLICE;
        if self
            .limits
            .instructions_per_turn
            .is_some_and(|limit| self.instructions > limit)
        {
            return Err(Trap::TooMuchWork);
        }
        Ok(Step::OutOfFuel)
    }

    /// The innermost entry point in progress.
    fn entry_point(&self) -> Option<EntryPoint> {
        self.entries.last().map(|entry| entry.point)
    }

    fn finish(&mut self) -> Value {
        let word = self.register(0);
        let is_condition = matches!(
            self.entry_point(),
            Some(EntryPoint::RuleCondition(_) | EntryPoint::Callback(_))
        );
        self.unwind(self.depth() - 1);
        if is_condition {
            Value::Boolean(word != 0)
        } else {
            Value::Null
        }
    }

    fn ask_host(&mut self, instruction: &Instruction) -> Fallible<ApiId> {
        let id = HostCall::unpack(instruction.k).id;
        let entry = id.entry();
        if entry.kind == Kind::Turn {
            let call = entry.name;
            match self.entry_point() {
                Some(EntryPoint::Startup | EntryPoint::Initialisers) => {
                    return Err(Fault::TurnBeforeRound { call }.into());
                }
                Some(EntryPoint::RuleCondition(_)) => {
                    return Err(Fault::TurnInCondition { call }.into());
                }
                _ => {}
            }
            self.begin_turn();
            self.answers.forget();
        }
        self.fuel -= HOST_CALL_COST;
        self.gather_arguments(instruction)?;
        match entry.system_call {
            Some(SystemCall::PrintAny | SystemCall::PrintCharArray) => self.count_output(false)?,
            Some(SystemCall::PrintlnAny | SystemCall::PrintlnCharArray | SystemCall::Println) => {
                self.count_output(true)?
            }
            _ => {}
        }
        self.is_waiting = true;
        Ok(id)
    }

    fn count_output(&mut self, ends_line: bool) -> Fallible<()> {
        self.printed += usize::from(ends_line);
        self.printed += match self.arguments.first() {
            Some(Value::String(units)) => units.len(),
            Some(Value::Sequence(units)) => units.len(),
            _ => 0,
        };
        if self.printed <= self.limits.output_chars {
            return Ok(());
        }
        let limit = self.limits.output_chars;
        Err(match self.limits.instructions_per_turn {
            Some(_) => Fault::TurnOutputLimit { limit }.into(),
            None => Fault::OutputLimit { limit }.into(),
        })
    }

    /// Those of the host call that `resume` last gave.
    pub fn arguments(&self) -> &[Value] {
        &self.arguments
    }

    /// Gives the result of the host call that waits.
    pub fn answer(&mut self, value: Value) -> Result<(), Misuse> {
        if !self.is_waiting {
            return Err(Misuse("no host call waits for an answer"));
        }
        let instruction = self.executable.code[self.at];
        let ty = self.executable.signatures[HostCall::unpack(instruction.k).signature].result;
        marshal::check(&self.executable.types, &value, ty)?;
        match self.word_for(&value, ty) {
            Ok(word) => {
                if instruction.op.plain() == PlainOp::Steady
                    || instruction.op == Op::SteadyOf
                        && self.answers.is_about(self.register(instruction.b))
                {
                    self.answers.remember(instruction.c.into(), word);
                }
                self.stack[self.base + usize::from(instruction.a)] = word;
                self.at += 1;
            }
            Err(trap) => self.pending_trap = Some(trap),
        }
        self.is_waiting = false;
        Ok(())
    }

    /// Just after `enter`: the answers, as registers hold them, to the steady calls whose bits are set. Each
    /// must be a number. A call on an object is answered for the event.
    pub fn foresee(&mut self, calls: u64, answers: &[u64]) -> Result<(), Misuse> {
        self.answers
            .foresee(calls, answers)
            .ok_or(Misuse("these answers cannot be given in advance"))
    }

    /// Ends the innermost entry point with an error at the place that it has reached.
    pub fn fail(&mut self, message: String) -> Result<Box<RuntimeError>, Misuse> {
        if self.entries.is_empty() {
            return Err(Misuse("no script code is running"));
        }
        Ok(self.abandon(Fault::Host { message }.into()))
    }

    /// Drops entry points until `depth` are left.
    pub fn unwind(&mut self, depth: usize) {
        if let Some(entry) = self.entries.get(depth) {
            (self.at, self.base, self.frame_count) =
                (entry.outer_at, entry.outer_base, entry.outer_frame_count);
            (self.is_waiting, self.pending_trap) = (depth > 0, None);
            self.entries.truncate(depth);
            self.answers.forget();
        }
    }

    pub fn release_callback(&mut self, callback: u32) {
        if let Some(closure) = self.callbacks.get_mut(callback as usize) {
            *closure = 0;
        }
    }

    /// The slots of the host's objects that the script can no longer reach, each once.
    pub fn take_dropped_objects(&mut self, collect_first: bool) -> Vec<u32> {
        if collect_first {
            self.collect();
        }
        self.heap.take_dropped()
    }
}
