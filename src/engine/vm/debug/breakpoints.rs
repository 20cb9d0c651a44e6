//! Places breakpoints on lines, and tests their conditions.

use super::evaluate::Evaluator;
use super::probe::Wanted;
use super::queries::{Interruption, NeedsHost, guarded};
use super::stack::Place;
use super::{Breakpoint, Settings, text};
use crate::compiler::source::FileId;
use crate::engine::bytecode::Executable;
use crate::engine::vm::Vm;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub(super) struct Breakpoints {
    pub settings: Settings,
    by_line: FxHashMap<(FileId, usize), Vec<Breakpoint>>,
}

/// What the breakpoints of a line ask for.
#[derive(Default)]
pub(super) struct Verdict {
    pub is_hit: bool,
    pub output: Vec<String>,
    /// Why an expression has no value. The script stops then, so that the mistake is seen.
    pub failure: String,
}

impl Breakpoints {
    /// Call this when the settings or the script have changed.
    pub fn place(&mut self, executable: &Executable) {
        self.by_line.clear();
        for breakpoint in &self.settings.breakpoints {
            let mut files = executable.sources.iter();
            if let Some((file, _)) = files.find(|(_, file)| file.name == breakpoint.file)
                && let Some(line) = executable.breakpoint_line(file, breakpoint.line as usize)
            {
                let on_line = self.by_line.entry((file, line)).or_default();
                on_line.push(breakpoint.clone());
            }
        }
    }

    /// The VM must be at a mark.
    pub fn judge(&self, vm: &Vm, evaluator: &mut Evaluator) -> Result<Verdict, NeedsHost> {
        let mark = Place::current(vm).mark(vm);
        let mut verdict = Verdict::default();
        let on_line = self.by_line.get(&(mark.span.file, mark.line));
        for breakpoint in on_line.into_iter().flatten() {
            match guarded(|| apply(breakpoint, vm, evaluator, &mut verdict)) {
                Ok(()) => {}
                Err(Interruption::NeedsHost) => return Err(NeedsHost),
                Err(Interruption::Failed(message)) => {
                    verdict.is_hit = true;
                    verdict.failure = format!("the breakpoint's expression failed: {message}");
                    verdict.output.push(verdict.failure.clone());
                }
            }
        }
        Ok(verdict)
    }
}

fn apply(
    breakpoint: &Breakpoint,
    vm: &Vm,
    evaluator: &mut Evaluator,
    verdict: &mut Verdict,
) -> Result<(), Interruption> {
    let (place, Breakpoint { condition, log, .. }) = (Place::current(vm), breakpoint);
    let is_premature = [(condition, Wanted::Truth), (log, Wanted::Value)]
        .into_iter()
        .any(|(text, wanted)| !text.is_empty() && evaluator.is_premature(place, text, wanted));
    if is_premature {
        return Ok(());
    }
    if !condition.is_empty() && evaluator.run(vm, place, condition, Wanted::Truth)?.word == 0 {
        return Ok(());
    }
    if log.is_empty() {
        verdict.is_hit = true;
    } else {
        let value = evaluator.run(vm, place, log, Wanted::Value)?;
        let line = text::unquoted(&value.vm, value.word, value.ty);
        verdict.output.push(line);
    }
    Ok(())
}
