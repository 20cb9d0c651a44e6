//! Turns a trap into an error that names its place and the calls that led there.

use super::error::{Trap, excerpt};
use super::{RuntimeError, Vm};
use crate::compiler::diagnostic::{Problem, Wording};
use crate::compiler::fault::Fault;
use crate::compiler::source::Span;
use crate::engine::bytecode::Site;

impl Vm {
    /// Returns the call stack of the innermost entry point, innermost call first. Code that has no
    /// source is left out.
    fn sites(&self) -> impl Iterator<Item = &Site> {
        let floor = self
            .entries
            .last()
            .map_or(self.frame_count, |entry| entry.outer_frame_count);
        let calls = self.frames[floor..self.frame_count]
            .iter()
            .rev()
            .map(|frame| frame.call as usize);
        let sites = std::iter::once(self.at)
            .chain(calls)
            .flat_map(|at| self.executable.sites_at(at));
        sites.filter(|site| !self.executable.function_of(site).name.is_empty())
    }

    /// Returns the place in the source that the script has reached.
    pub fn place(&self) -> Option<Span> {
        self.sites()
            .next()
            .filter(|_| self.depth() > 0)
            .map(|site| site.span)
    }

    /// Ends the innermost entry point.
    #[cold]
    pub(super) fn fail_entry(&mut self, trap: Trap) -> Box<RuntimeError> {
        let is_fatal = matches!(trap, Trap::HeapFull | Trap::TooMuchWork);
        let Wording { message, help, .. } = self.fault_for(trap).wording();
        let stack = self
            .sites()
            .map(|site| (self.executable.function_of(site).name.clone(), site.span))
            .collect();
        self.failed_calls = self.calls();
        self.unwind(self.depth() - 1);
        Box::new(RuntimeError {
            message,
            help,
            stack,
            is_fatal,
        })
    }

    fn fault_for(&self, trap: Trap) -> Fault {
        match trap {
            Trap::Fault(fault) => *fault,
            Trap::Null(operand) => {
                let site = self.sites().next();
                match site.and_then(|site| site.operands.get(operand)) {
                    Some(&span) => Fault::Null {
                        expression: excerpt(self.executable.sources.text(span).chars()),
                    },
                    None => Fault::UnnamedNull,
                }
            }
            Trap::HeapFull => Fault::HeapLimit {
                mebibytes: self.limits.heap_bytes >> 20,
            },
            Trap::TooMuchWork => match self.limits.instructions_per_turn {
                Some(limit) if self.instructions > limit => Fault::InstructionLimit {
                    millions: limit / 1_000_000,
                },
                _ => Fault::CallTooLong,
            },
        }
    }
}
