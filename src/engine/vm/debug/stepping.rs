//! Decides where a step ends, and when the script has come to a new line.

use super::Pace;
use super::stack::Place;
use crate::engine::vm::{EntryPoint, Vm};

#[derive(Default)]
pub(super) struct Stepper {
    goal: Goal,
    /// The number of the last mark that was passed at each depth of calls.
    last_marks: Vec<Option<usize>>,
}

#[derive(Default)]
enum Goal {
    #[default]
    None,
    /// The next line that runs, in any function.
    AnyLine { depth: usize },
    /// The next line in one of the calls that were in progress as the step began.
    Within {
        /// The instruction that made each of those calls, outermost first.
        calls: Vec<u32>,
        /// The step goes on through calls that are deeper than this.
        deepest: usize,
        entries: usize,
    },
    /// The code that was being stepped has returned to the host. The step ends in whatever runs
    /// next, since `main` may be in a call that lasts the whole round. Conditions are passed over,
    /// because they run on every turn.
    NextEntry,
}

impl Stepper {
    pub fn begin(&mut self, vm: &Vm, pace: &Pace, has_failed: bool) {
        let depth = vm.frame_count;
        let within = |deepest: usize| Goal::Within {
            calls: vm.frames[..depth].iter().map(|it| it.call).collect(),
            deepest,
            entries: vm.depth(),
        };
        self.goal = match pace {
            Pace::Continue => Goal::None,
            _ if has_failed => Goal::NextEntry,
            Pace::StepIn => Goal::AnyLine { depth },
            Pace::StepOver => within(depth),
            Pace::StepOut => within(depth - 1),
        };
    }

    pub fn forget_marks(&mut self) {
        self.last_marks.clear();
    }

    /// Call this whenever the host resumes the script, which it may just have entered.
    pub fn notice_entry(&mut self, vm: &Vm) {
        let (Goal::Within { entries, .. }, Some(entry)) = (&self.goal, vm.entries.last()) else {
            return;
        };
        let is_starting = vm.frame_count == entry.outer_frame_count + 1
            && vm.at == vm.executable.function_at(vm.at).start as usize;
        if vm.depth() < *entries || vm.depth() == *entries && is_starting {
            self.goal = Goal::NextEntry;
        }
    }

    /// Records the mark that the VM is at, and tells whether it starts a line. A line with several
    /// statements counts once, and once more each time that a loop goes back in it.
    pub fn pass_mark(&mut self, vm: &Vm) -> bool {
        if self.last_marks.len() <= vm.frame_count {
            self.last_marks.resize(vm.frame_count + 1, None);
        }
        let place = Place::current(vm);
        let (mark, function) = (place.mark(vm), vm.executable.function_at(place.at));
        let last = self.last_marks[vm.frame_count].replace(place.mark);
        !last.is_some_and(|last| {
            let last = &vm.executable.debug.marks[last];
            last.line == mark.line && (function.start as usize..mark.at).contains(&last.at)
        })
    }

    /// Tells whether the step ends at the mark that the VM is at.
    pub fn has_arrived(&self, vm: &Vm, is_new_line: bool) -> bool {
        let now = vm.frame_count;
        match &self.goal {
            Goal::None => false,
            Goal::AnyLine { depth } => is_new_line || now < *depth,
            Goal::Within { calls, deepest, .. } => {
                now <= *deepest
                    && vm.frames[now - 1].call == calls[now - 1]
                    && (is_new_line || now < calls.len())
            }
            Goal::NextEntry => !matches!(
                vm.entry_point(),
                Some(EntryPoint::RuleCondition(_) | EntryPoint::Callback(_))
            ),
        }
    }
}
