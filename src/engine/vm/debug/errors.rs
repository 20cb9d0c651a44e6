//! Looks at what has just gone wrong, before any `catch` or `finally` has run.
//!
//! In a build for debugging, `resume` returns at each trap and leaves it pending. So the calls and
//! their variables are still as they were.

use crate::compiler::diagnostic::Problem;
use crate::compiler::fault::Exception;
use crate::engine::bytecode::TypeId;
use crate::engine::vm::error::Trap;
use crate::engine::vm::{RuntimeError, Vm};

impl Vm {
    /// Words the pending trap, unless it is only a stage in the end of an entry point, or a `catch`
    /// takes it in a call that is deeper than `depth`.
    pub(super) fn uncaught_error(&self, depth: usize) -> Option<String> {
        let trap = self.pending_trap.as_ref()?;
        let types = &self.executable.types;
        let class_of = |it: Exception| Some(types.class(types.exception_class(it)?).ty);
        let thrown: Option<TypeId> = match trap {
            _ if self.entries.last()?.ending.is_some() => return None,
            Trap::StillEnding => return None,
            Trap::Thrown(object) => Some(self.heap.header(*object).ty()),
            Trap::Host(failed) => class_of(failed.0?),
            Trap::Null(_) => class_of(Exception::NullPointer),
            Trap::Fault(fault) => fault.exception().and_then(class_of),
            Trap::HeapFull | Trap::TooMuchWork => None,
        };
        let floor = depth.max(self.entries.last()?.outer_frame_count);
        let calls = self.calls().into_iter();
        let is_caught = calls
            .take(self.frame_count.saturating_sub(floor))
            .any(|call| {
                let mut handlers = self.executable.function_at(call.at).handlers.iter();
                handlers.any(|handler| {
                    let takes = |(thrown, class): (TypeId, TypeId)| types.fits(thrown, class);
                    handler.covered.contains(&(call.at as u32))
                        && thrown.zip(handler.class).is_some_and(takes)
                })
            });
        (!is_caught).then(|| self.fault_for(trap.clone()).wording().message)
    }

    /// Returns the exception that is pending, if a `throw` or a `finally` has thrown it.
    pub(super) fn pending_exception(&self) -> Option<u64> {
        match self.pending_trap {
            Some(Trap::Thrown(object)) => Some(object),
            _ => None,
        }
    }

    /// Does with the pending trap what an ordinary build does at once.
    pub(super) fn handle_pending(&mut self) -> Option<Box<RuntimeError>> {
        let trap = self.pending_trap.take()?;
        self.handle(trap)
    }
}
