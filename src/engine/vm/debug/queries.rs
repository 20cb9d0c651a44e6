//! The host calls that the debugger makes for itself.
//!
//! The VM makes a host call by returning from `resume`. So work that lacks an answer gives up, and
//! is done again from its start once the answer is here. That is sound because such work changes
//! nothing. Keeping the answers also spares Robocode's limit on the calls in one turn.

use crate::compiler::api::{ApiId, Entry, Kind, SystemCall};
use crate::compiler::typed::Type;
use crate::engine::bytecode::TypeId;
use crate::engine::vm::{HostObject, Step, Value, Vm};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// The debugger makes at most this many calls between two of the script's own.
const MOST_ANSWERS: usize = 2_000;

/// The work must be done again after a host call.
pub(super) struct NeedsHost;

pub(super) enum Interruption {
    NeedsHost,
    Failed(String),
}

impl From<String> for Interruption {
    fn from(message: String) -> Interruption {
        Interruption::Failed(message)
    }
}

/// Keeps a fault in the debugger from ending the session. The work only reads the script's VM, so a
/// panic leaves that whole.
pub(super) fn guarded<T>(
    work: impl FnOnce() -> Result<T, Interruption>,
) -> Result<T, Interruption> {
    let failed = |_| {
        Err("the debugger failed here, which is a bug in RoboScript"
            .to_owned()
            .into())
    };
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(failed)
}

type Query = (ApiId, Vec<Value>);

#[derive(Default)]
pub(super) struct Queries {
    pub is_in_battle: bool,
    answers: Vec<(Query, Result<Value, String>)>,
    pending: Option<Query>,
    /// The host keeps these objects for the debugger alone.
    borrowed: Vec<HostObject>,
}

/// Tells whether a call only reads. A random number does not, since it changes all later ones.
pub(super) fn is_query(entry: &Entry) -> bool {
    let is_getter = ["get", "is", "equals", "compareTo", "hashCode"]
        .iter()
        .any(|start| entry.name.starts_with(start));
    let is_clock = matches!(
        entry.system_call,
        Some(SystemCall::SystemNanoTime | SystemCall::SystemCurrentTimeMillis)
    );
    is_clock
        || entry.kind == Kind::Host && (is_getter || entry.is_field) && entry.result != Type::Void
}

impl Queries {
    pub fn new(is_in_battle: bool) -> Queries {
        Queries {
            is_in_battle,
            ..Queries::default()
        }
    }

    pub fn call(&mut self, id: ApiId, arguments: &[Value]) -> Result<Value, Interruption> {
        let (entry, name) = (id.entry(), id.entry().name);
        if entry.kind == Kind::System && entry.result == Type::Void {
            // What a function prints while it is evaluated is dropped.
            return Ok(Value::Null);
        }
        if entry.kind != Kind::System && !self.is_in_battle {
            return Err(format!("`{name}` works only in a battle").into());
        }
        if entry.kind == Kind::Turn {
            return Err(format!("`{name}` takes a turn, so the debugger cannot call it").into());
        }
        if !is_query(entry) {
            return Err(format!("`{name}` has an effect, so the debugger cannot call it").into());
        }
        let mut answers = self.answers.iter();
        if let Some((_, answer)) = answers.find(|(query, _)| query.0 == id && query.1 == arguments)
        {
            return Ok(answer.clone()?);
        }
        if self.answers.len() == MOST_ANSWERS {
            return Err("the debugger has made too many calls to Robocode here".to_owned())?;
        }
        self.pending = Some((id, arguments.to_vec()));
        Err(Interruption::NeedsHost)
    }

    pub fn is_waiting(&self) -> bool {
        self.pending.is_some()
    }

    /// Returns the step that has the host make the call that was lacking.
    pub fn ask_host(&self, vm: &mut Vm) -> Step {
        let (id, arguments) = self.pending.as_ref().expect("a call was lacking");
        vm.arguments.clone_from(arguments);
        Step::HostCall(*id)
    }

    pub fn take_answer(&mut self, outcome: impl FnOnce() -> Result<Value, String>) -> bool {
        let Some(query) = self.pending.take() else {
            return false;
        };
        let answer = outcome();
        let values: &[Value] = match &answer {
            Ok(Value::Sequence(items)) => items,
            Ok(value) => std::slice::from_ref(value),
            Err(_) => &[],
        };
        for value in values {
            if let Value::Host(object) = value {
                self.borrowed.push(*object);
            }
        }
        self.answers.push((query, answer));
        true
    }

    pub fn abandon(&mut self) {
        self.pending = None;
        self.answers.clear();
    }

    /// Drops the answers that may be out of date once the host has seen this step of the script.
    pub fn forget_before(&mut self, step: &Step, vm: &mut Vm) {
        match step {
            Step::OutOfFuel => return,
            Step::HostCall(id) if id.entry().kind != Kind::Turn => {
                let is_steady = |query: &Query| query.0.entry().steady.is_some();
                (self.answers).retain(|(query, _)| is_steady(query) && query.1.is_empty());
            }
            _ => self.answers.clear(),
        }
        // As the script's garbage, each object goes back to the host in the usual way. If the heap
        // is full, the host keeps it until the battle ends.
        for object in self.borrowed.drain(..) {
            let _ = vm.word_for(&Value::Host(object), TypeId::VOID);
        }
    }
}
