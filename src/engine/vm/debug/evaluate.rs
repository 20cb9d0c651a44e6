//! Runs an expression in a copy of the stopped script, so that whatever it does is forgotten.

use super::probe::{self, Probe, VALUE, Wanted};
use super::queries::{Interruption, Queries};
use super::stack::Place;
use super::{Reached, run_to_mark};
use crate::compiler::Purpose;
use crate::compiler::api::ApiId;
use crate::compiler::limits::Limits;
use crate::compiler::typed::FuncId;
use crate::engine::bytecode::marks::Variable;
use crate::engine::bytecode::{Executable, TypeId};
use crate::engine::vm::{EntryPoint, FIRST_STACK_WORDS, Keep, Misuse, Step, Value, Vm};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// An expression may run for this many slices of about a million instructions.
const MOST_SLICES: usize = 20;
/// Each probe holds a whole compiled script.
const MOST_PROBES: usize = 64;

const NOT_CARRIED_OVER: &str =
    "this expression cannot be evaluated here, since it uses a variable that is not captured";

type Compiled = Result<Arc<Probe>, String>;

pub(super) struct Evaluator {
    pub queries: Queries,
    purpose: Purpose,
    running: Option<Arc<Executable>>,
    probes: FxHashMap<(usize, String, Wanted), Compiled>,
}

/// A value, and the copy of the script whose heap it is in.
pub(super) struct Evaluated {
    pub vm: Vm,
    pub word: u64,
    pub ty: TypeId,
}

impl From<Misuse> for Interruption {
    fn from(misuse: Misuse) -> Interruption {
        Interruption::Failed(misuse.to_string())
    }
}

impl Evaluator {
    pub fn new(purpose: Purpose, is_in_battle: bool) -> Evaluator {
        Evaluator {
            queries: Queries::new(is_in_battle),
            purpose,
            running: None,
            probes: FxHashMap::default(),
        }
    }

    /// Takes up the script that the VM runs now, and tells whether it is another than before.
    pub fn adopt(&mut self, executable: &Arc<Executable>) -> bool {
        let is_known = (self.running.as_ref()).is_some_and(|it| Arc::ptr_eq(it, executable));
        if !is_known {
            self.running = Some(executable.clone());
            self.probes.clear();
        }
        !is_known
    }

    fn probe(&mut self, mark: usize, expression: &str, wanted: Wanted) -> Compiled {
        let running = self.running.as_ref().expect("a script is running");
        let key = (mark, expression.to_owned(), wanted);
        if self.probes.len() >= MOST_PROBES && !self.probes.contains_key(&key) {
            self.probes.clear();
        }
        let mark = &running.debug.marks[mark];
        let compile = || probe::compile(running, self.purpose, mark, expression, wanted);
        let probe = self.probes.entry(key);
        probe.or_insert_with(|| compile().map(Arc::new)).clone()
    }

    /// Tells whether an expression has a meaning only later in this line, as one about a `for`
    /// loop's counter has before the loop begins.
    pub fn is_premature(&mut self, place: Place, expression: &str, wanted: Wanted) -> bool {
        if self.probe(place.mark, expression, wanted).is_ok() {
            return false;
        }
        let running = self.running.clone().expect("a script is running");
        let (marks, here) = (&running.debug.marks, &running.debug.marks[place.mark]);
        // The mark of a loop's next pass has the span of the loop.
        (place.mark + 1..marks.len())
            .find(|&later| marks[later].span == here.span && marks[later].anchor != here.anchor)
            .is_some_and(|later| self.probe(later, expression, wanted).is_ok())
    }

    pub fn run(
        &mut self,
        vm: &Vm,
        place: Place,
        expression: &str,
        wanted: Wanted,
    ) -> Result<Evaluated, Interruption> {
        let probe = self.probe(place.mark, expression, wanted)?;
        let marks = &probe.executable.debug.marks;
        let (start, end) = (&marks[probe.start], &marks[probe.end]);
        let mut inputs: Vec<(&Variable, u64, TypeId)> = Vec::new();
        for variable in &start.variables {
            let (word, ty) = match counterpart(vm, place, &probe, variable) {
                Some(known) => (place.read(vm, known), known.ty),
                None if variable.name == "this" || probe.names.contains(&variable.name) => {
                    let name = &variable.name;
                    return Err(format!("`{name}` is not captured, so it is not known here").into());
                }
                None => (0, TypeId::INT),
            };
            inputs.push((variable, word, ty));
        }
        let values: Vec<(u64, TypeId)> = inputs.iter().map(|it| (it.1, it.2)).collect();
        let mut copy = copy_for(vm, &probe, &values)?;

        enter_at(&mut copy, start.at)?;
        for (variable, mut word, _) in inputs {
            if variable.is_shared {
                let cell =
                    copy.with_collection(|vm| vm.heap.new_filled(TypeId::VOID, &[word], true));
                word = cell.map_err(|_| "the script's heap is full".to_owned())?;
            }
            copy.stack[usize::from(variable.register)] = word;
        }

        run_copy(&mut copy, Some((start.at, end.at)), &mut |id, arguments| {
            self.queries.call(id, arguments)
        })?;
        let value = end.variables.iter().rfind(|it| it.name == VALUE);
        let value = value.expect("the probe declares it");
        let word = Place::current(&copy).read(&copy, value);
        copy.callbacks.push(word);
        copy.unwind(0);
        Ok(Evaluated {
            vm: copy,
            word,
            ty: value.ty,
        })
    }
}

/// Starts a call at any instruction. The caller fills its registers.
pub(super) fn enter_at(copy: &mut Vm, at: usize) -> Result<(), Misuse> {
    let startup = FuncId(copy.executable.entries.startup);
    copy.enter(EntryPoint::Function(startup), Value::Null)?;
    copy.at = at;
    Ok(())
}

type Host<'a> = dyn FnMut(ApiId, &[Value]) -> Result<Value, Interruption> + 'a;

/// Runs a copy until its outermost call has come from the probe's first mark to its last, or
/// without a probe until that call returns.
pub(super) fn run_copy(
    copy: &mut Vm,
    probe: Option<(usize, usize)>,
    host: &mut Host<'_>,
) -> Result<(), Interruption> {
    let mut slices = 0;
    loop {
        match run_to_mark(copy)? {
            Reached::Mark => match probe {
                Some((_, end)) if copy.at == end && copy.frame_count == 1 => return Ok(()),
                // The expression has called the very function that it is written into.
                Some((start, end)) if copy.at == start && copy.frame_count > 1 => copy.at = end,
                _ => copy.at += 1,
            },
            Reached::Trap => {
                // A `try` around the stopped line is no part of the expression.
                let error = copy.uncaught_error(1);
                if let Some(message) = error.or_else(|| Some(copy.handle_pending()?.message)) {
                    return Err(message.into());
                }
            }
            Reached::Step(Step::Finished(_)) if probe.is_none() => return Ok(()),
            Reached::Step(Step::Finished(_)) => {
                return Err("the expression has no value".to_owned().into());
            }
            Reached::Step(Step::Error(error)) => return Err(error.message.into()),
            Reached::Step(Step::HostCall(id)) => {
                let answer = host(id, copy.arguments())?;
                copy.answer(answer)?;
            }
            Reached::Step(Step::OutOfFuel) if slices < MOST_SLICES => slices += 1,
            Reached::Step(Step::OutOfFuel) => {
                let limit = format!("{MOST_SLICES} million instructions");
                return Err(format!("the expression ran for more than {limit}").into());
            }
        }
    }
}

/// Finds the running script's variable for one that the probe sees.
fn counterpart<'a>(
    vm: &'a Vm,
    place: Place,
    probe: &Probe,
    variable: &Variable,
) -> Option<&'a Variable> {
    let ty = probe.executable.types.name(variable.ty);
    let mut known = place.mark(vm).variables.iter();
    known.rfind(|it| it.name == variable.name && vm.executable.types.name(it.ty) == ty)
}

/// Copies the script's heap and globals for a script that is numbered alike. The collector keeps
/// `roots`, which stand among the callbacks.
pub(super) fn copy_of(vm: &Vm, executable: &Arc<Executable>, roots: Vec<u64>) -> Vm {
    let limits = Limits {
        instructions_per_turn: None,
        ..vm.limits
    };
    let mut copy = Vm::new(executable.clone(), limits);
    copy.heap = vm.heap.clone();
    (copy.heap.stack_words, copy.heap.is_stressed) = (FIRST_STACK_WORDS, false);
    let slots = copy.globals.len();
    copy.globals.copy_from_slice(&vm.globals[..slots]);
    copy.callbacks = roots;
    copy
}

/// Makes a copy that runs the probe's script, and in which `values` still hold.
fn copy_for(vm: &Vm, probe: &Probe, values: &[(u64, TypeId)]) -> Result<Vm, Interruption> {
    let roots: Vec<u64> = values.iter().map(|(word, _)| *word).collect();
    if probe.is_numbered_alike {
        return Ok(copy_of(vm, &probe.executable, roots));
    }
    let set_count = |vm: &Vm| {
        let variables = &vm.globals[..vm.executable.globals.len()];
        variables.iter().filter(|&&word| word != 0).count()
    };
    let mut copy = copy_of(vm, &vm.executable, Vec::new());
    let is_whole = copy.reload_with(probe.executable.clone(), Keep::AllBut(&[]), values);
    if !is_whole || set_count(&copy) != set_count(vm) {
        return Err(NOT_CARRIED_OVER.to_owned().into());
    }
    copy.callbacks = roots;
    // The expression may have brought in library classes whose statics are set at the start. While
    // the script itself is starting, this would run ahead of it.
    if !matches!(
        vm.entry_point(),
        Some(EntryPoint::Startup | EntryPoint::Initialisers)
    ) {
        copy.enter(EntryPoint::Initialisers, Value::Null)?;
        run_copy(&mut copy, None, &mut |_, _| {
            Err(NOT_CARRIED_OVER.to_owned().into())
        })?;
    }
    Ok(copy)
}
