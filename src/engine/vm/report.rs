//! Turns a trap into an error that names its place and the calls that led there.

use super::error::{Trap, excerpt};
use super::{RuntimeError, Vm};
use crate::compiler::diagnostic::{Problem, Wording};
use crate::compiler::fault::Fault;
use crate::compiler::source::Span;
use crate::engine::bytecode::Site;

/// The most characters of an exception's message that a report shows.
const LONGEST_MESSAGE: usize = 2000;
/// The fuel that wording a failure is charged, in instructions.
const FAILURE_COST: i64 = 200;

/// What has gone wrong and where. It becomes an error only if nothing catches it.
pub(super) struct Failure {
    pub fault: Fault,
    /// The instruction of each call in progress, innermost first.
    instructions: Vec<usize>,
    is_fatal: bool,
    is_cancelled: bool,
}

impl Vm {
    /// Yields the instruction of each call of the innermost entry point, innermost first.
    fn instructions_in_progress(&self) -> impl Iterator<Item = usize> {
        let floor = self
            .entries
            .last()
            .map_or(self.frame_count, |entry| entry.outer_frame_count);
        let calls = self.frames[floor..self.frame_count]
            .iter()
            .rev()
            .map(|frame| frame.call as usize);
        std::iter::once(self.at).chain(calls)
    }

    /// Yields the sites of instructions, but for those that have no source.
    fn sites_of(&self, instructions: impl Iterator<Item = usize>) -> impl Iterator<Item = &Site> {
        let sites = instructions.flat_map(|at| self.executable.sites_at(at));
        sites.filter(|site| !self.executable.function_of(site).name.is_empty())
    }

    /// Returns the call stack of the innermost entry point, as far as it is in the script's files.
    fn sites(&self) -> impl Iterator<Item = &Site> {
        self.sites_of(self.instructions_in_progress())
            .filter(|site| !self.executable.is_in_library(site))
    }

    /// Returns the place in the source that the script has reached.
    pub fn place(&self) -> Option<Span> {
        self.sites()
            .next()
            .filter(|_| self.depth() > 0)
            .map(|site| site.span)
    }

    #[cold]
    pub(super) fn failure(&mut self, trap: Trap) -> Failure {
        let instructions: Vec<usize> = self.instructions_in_progress().collect();
        self.fuel -= FAILURE_COST + instructions.len() as i64;
        Failure {
            is_fatal: matches!(trap, Trap::HeapFull | Trap::TooMuchWork),
            is_cancelled: matches!(&trap, Trap::Host(failed) if failed.0.is_none()),
            fault: self.fault_for(trap),
            instructions,
        }
    }

    /// Ends the innermost entry point.
    #[cold]
    pub(super) fn fail_entry(&mut self, failure: Failure) -> Box<RuntimeError> {
        let Wording { message, help, .. } = failure.fault.wording();
        let stack = self
            .sites_of(failure.instructions.into_iter())
            .filter(|site| !self.executable.is_in_library(site))
            .map(|site| (self.executable.function_of(site).name.clone(), site.span))
            .collect();
        self.unwind(self.depth() - 1);
        Box::new(RuntimeError {
            message,
            help,
            stack,
            is_fatal: failure.is_fatal,
            is_cancelled: failure.is_cancelled,
        })
    }

    fn uncaught(&self, exception: u64) -> Fault {
        let types = &self.executable.types;
        let class = types.name(self.heap.header(exception).ty()).to_owned();
        match types
            .message_offset()
            .map(|offset| self.heap.field(exception, offset))
        {
            None | Some(0) => Fault::Uncaught { class },
            Some(string) => {
                let units = self.heap.string(string);
                let message = String::from_utf16_lossy(&units[..units.len().min(LONGEST_MESSAGE)]);
                Fault::UncaughtWith { class, message }
            }
        }
    }

    pub(super) fn fault_for(&self, trap: Trap) -> Fault {
        match trap {
            Trap::Fault(fault) => *fault,
            Trap::Host(failed) => Fault::Host { message: failed.1 },
            Trap::Thrown(exception) => self.uncaught(exception),
            Trap::StillEnding => unreachable!("the ending has its failure already"),
            Trap::Null(operand) => {
                let site = self
                    .sites_of(self.instructions_in_progress())
                    .next()
                    .filter(|site| !self.executable.is_in_library(site));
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
