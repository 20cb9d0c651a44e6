//! From a fault to an error that names its place and the calls that led there.

use super::error::{Fault, excerpt};
use super::{RuntimeError, Vm};
use crate::compiler::source::Span;
use crate::engine::bytecode::Site;

impl Vm {
    /// Of the innermost entry point, innermost first. Code that has no source is left out.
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

    /// Where the script has got to.
    pub fn place(&self) -> Option<Span> {
        self.sites()
            .next()
            .filter(|_| self.depth() > 0)
            .map(|site| site.span)
    }

    /// Ends the innermost entry point.
    #[cold]
    pub(super) fn abandon(&mut self, fault: Fault) -> Box<RuntimeError> {
        let is_fatal = matches!(fault, Fault::HeapFull | Fault::TooMuchWork);
        let (message, help) = self.explain(fault);
        let stack = self
            .sites()
            .map(|site| (self.executable.function_of(site).name.clone(), site.span))
            .collect();
        self.unwind(self.depth() - 1);
        Box::new(RuntimeError {
            message,
            help,
            stack,
            is_fatal,
        })
    }

    fn explain(&self, fault: Fault) -> (String, Option<String>) {
        let (message, help) = match fault {
            Fault::Other(other) => return *other,
            Fault::Null(operand) => {
                let span = self
                    .sites()
                    .next()
                    .and_then(|site| site.operands.get(operand));
                let name = span.map(|&span| {
                    format!("`{}`", excerpt(self.executable.sources.text(span).chars()))
                });
                let help = "give it a value before it is used, or test it with `!= null`";
                (
                    format!("{} is null", name.as_deref().unwrap_or("a value here")),
                    help,
                )
            }
            Fault::HeapFull => (
                format!(
                    "the script needs more than its {} MiB of memory",
                    self.limits.heap_bytes >> 20
                ),
                "look for a list, map or string that only grows, or an array that is too large",
            ),
            Fault::TooMuchWork => match self
                .limits
                .instructions_per_turn
                .filter(|&limit| self.instructions > limit)
            {
                Some(limit) => (
                    format!(
                        "the script has run {} million instructions without taking a turn",
                        limit / 1_000_000
                    ),
                    "a loop must end, or call something that takes a turn, such as `execute()` or `ahead(100)`",
                ),
                None => (
                    "this call would take too long".to_owned(),
                    "give it less text or fewer elements",
                ),
            },
        };
        (message, Some(help.to_owned()))
    }
}
