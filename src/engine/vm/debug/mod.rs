//! Stops a script where a debug adapter asks, and shows what it holds.
//!
//! A host attaches a `Debugger` to a VM that runs a build for debugging, and then drives the VM as
//! always. While the script is stopped `resume` blocks, and returns only to make a host call that
//! the debugger needs. Nothing that the debugger does changes the script or the battle.

mod breakpoints;
mod collections;
mod errors;
mod evaluate;
mod inspector;
mod messages;
mod probe;
mod queries;
mod stack;
mod stepping;
mod text;

pub use messages::*;

use super::{Misuse, Step, Value, Vm};
use crate::compiler::Purpose;
use crate::compiler::fault::Fault;
use crate::engine::bytecode::Op;
use breakpoints::{Breakpoints, Verdict};
use evaluate::Evaluator;
use inspector::Inspector;
use queries::{Interruption, NeedsHost, guarded};
use std::sync::mpsc::{Receiver, TryRecvError};
use stepping::Stepper;

pub struct Debugger {
    commands: Receiver<Command>,
    notify: Box<dyn FnMut(Notice) + Send>,
    is_configured: bool,
    is_pause_wanted: bool,
    breakpoints: Breakpoints,
    stepper: Stepper,
    evaluator: Evaluator,
    state: State,
    /// The exception at which the script has stopped already. Each `finally` throws it again.
    seen_exception: Option<u64>,
}

enum State {
    Running,
    /// The script is at a mark, and may have to stop there.
    Deciding {
        is_new_line: bool,
    },
    Stopped(Box<Stop>),
}

struct Stop {
    inspector: Inspector,
    /// The command that waits for a host call.
    unfinished: Option<Command>,
}

impl Debugger {
    /// `purpose` is the one that the script was compiled for. Once `commands` is closed, the script
    /// runs on without stopping.
    pub fn new(
        commands: Receiver<Command>,
        notify: Box<dyn FnMut(Notice) + Send>,
        purpose: Purpose,
        is_in_battle: bool,
    ) -> Box<Debugger> {
        Box::new(Debugger {
            commands,
            notify,
            is_configured: false,
            is_pause_wanted: false,
            breakpoints: Breakpoints::default(),
            stepper: Stepper::default(),
            evaluator: Evaluator::new(purpose, is_in_battle),
            state: State::Running,
            seen_exception: None,
        })
    }

    /// Does the work of `Vm::resume`. The debugger is out of the VM meanwhile.
    fn drive(&mut self, vm: &mut Vm) -> Result<Step, Misuse> {
        if self.evaluator.queries.is_waiting() {
            return Err(Misuse::NothingToResume);
        }
        if self.evaluator.adopt(&vm.executable) {
            self.breakpoints.place(&vm.executable);
            self.stepper.forget_marks();
        }
        if matches!(self.state, State::Running) {
            self.stepper.notice_entry(vm);
        }
        loop {
            let outcome = match self.state {
                State::Running => Ok(self.run(vm)?),
                State::Deciding { is_new_line } => self.decide(vm, is_new_line).map(|()| None),
                State::Stopped(_) => self.serve(vm),
            };
            match outcome {
                Ok(None) => {}
                Ok(Some(step)) => {
                    self.evaluator.queries.forget_before(&step, vm);
                    return Ok(step);
                }
                Err(NeedsHost) => return Ok(self.evaluator.queries.ask_host(vm)),
            }
        }
    }

    /// Runs to the next mark, or returns the step that the host must see first.
    fn run(&mut self, vm: &mut Vm) -> Result<Option<Step>, Misuse> {
        self.take_commands(vm);
        match run_to_mark(vm)? {
            Reached::Mark => {
                let is_new_line = self.stepper.pass_mark(vm);
                self.state = State::Deciding { is_new_line };
            }
            Reached::Trap => {
                let is_seen = vm
                    .pending_exception()
                    .is_some_and(|it| Some(it) == self.seen_exception);
                let is_wanted = self.breakpoints.settings.stops_on_error && !is_seen;
                match is_wanted.then(|| vm.uncaught_error(0)).flatten() {
                    Some(message) => self.stop(vm, Reason::Error, message),
                    None => return Ok(self.leave_trap(vm, is_seen)),
                }
            }
            Reached::Step(step) => return Ok(Some(step)),
        }
        Ok(None)
    }

    /// Lets the pending trap take its course.
    fn leave_trap(&mut self, vm: &mut Vm, is_seen: bool) -> Option<Step> {
        let error = vm.handle_pending();
        if is_seen {
            self.seen_exception = error.is_none().then(|| vm.thrown.objects[0]);
        }
        error.map(Step::Error)
    }

    /// Obeys the commands that have come while the script ran.
    fn take_commands(&mut self, vm: &Vm) {
        loop {
            let command = match self.is_configured {
                true => self.commands.try_recv(),
                false => self.commands.recv().map_err(TryRecvError::from),
            };
            match command {
                Ok(Command::Configure { settings }) => self.configure(vm, settings),
                Ok(Command::Pause) => self.is_pause_wanted = true,
                Ok(Command::Resume { .. }) => {}
                Ok(Command::Parts { id, .. } | Command::Evaluate { id, .. }) => {
                    let message = "the script is running".to_owned();
                    (self.notify)(Notice::Refusal { id, message });
                }
                Err(TryRecvError::Empty) => return,
                Err(TryRecvError::Disconnected) => return self.let_go(),
            }
        }
    }

    fn configure(&mut self, vm: &Vm, settings: Settings) {
        self.is_configured = true;
        self.breakpoints.settings = settings;
        self.breakpoints.place(&vm.executable);
    }

    /// The adapter has gone, so nothing may stop the script any more.
    fn let_go(&mut self) {
        (self.is_configured, self.is_pause_wanted) = (true, false);
        (self.breakpoints, self.stepper) = Default::default();
    }

    fn decide(&mut self, vm: &mut Vm, is_new_line: bool) -> Result<(), NeedsHost> {
        let verdict = match is_new_line {
            true => self.breakpoints.judge(vm, &mut self.evaluator)?,
            false => Verdict::default(),
        };
        for text in verdict.output {
            (self.notify)(Notice::Output { text });
        }
        let reason = if verdict.is_hit {
            Reason::Breakpoint
        } else if self.stepper.has_arrived(vm, is_new_line) {
            Reason::Step
        } else if self.is_pause_wanted {
            Reason::Pause
        } else {
            self.leave_mark(vm);
            return Ok(());
        };
        self.stop(vm, reason, verdict.failure);
        Ok(())
    }

    fn leave_mark(&mut self, vm: &mut Vm) {
        vm.at += 1;
        self.state = State::Running;
    }

    fn stop(&mut self, vm: &Vm, reason: Reason, text: String) {
        let mut inspector = Inspector::new(vm);
        (self.notify)(Notice::Stopped {
            reason,
            text,
            frames: inspector.stack_frames(vm),
            scopes: inspector.scopes(vm, self.evaluator.queries.is_in_battle),
        });
        self.is_pause_wanted = false;
        self.state = State::Stopped(Box::new(Stop {
            inspector,
            unfinished: None,
        }));
    }

    /// Obeys one command while the script is stopped. Returns the script's error once it goes on.
    fn serve(&mut self, vm: &mut Vm) -> Result<Option<Step>, NeedsHost> {
        let State::Stopped(stop) = &mut self.state else {
            return Ok(None);
        };
        let Some(command) = stop.unfinished.take().or_else(|| self.commands.recv().ok()) else {
            self.let_go();
            return Ok(self.go_on(vm, &Pace::Continue));
        };
        let (inspector, evaluator) = (&mut stop.inspector, &mut self.evaluator);
        let (id, values) = match &command {
            Command::Configure { settings } => {
                self.configure(vm, settings.clone());
                return Ok(None);
            }
            Command::Pause => return Ok(None),
            Command::Resume { pace } => return Ok(self.go_on(vm, pace)),
            &Command::Parts {
                id,
                reference,
                start,
                count,
            } => (
                id,
                guarded(|| inspector.parts(vm, evaluator, reference, start, count)),
            ),
            Command::Evaluate {
                id,
                frame,
                expression,
            } => {
                let value =
                    guarded(|| inspector.evaluate(vm, evaluator, *frame as usize, expression));
                (*id, value.map(|value| vec![value]))
            }
        };
        (self.notify)(match values {
            Ok(values) => Notice::Reply { id, values },
            Err(Interruption::Failed(message)) => Notice::Refusal { id, message },
            Err(Interruption::NeedsHost) => {
                stop.unfinished = Some(command);
                return Err(NeedsHost);
            }
        });
        Ok(None)
    }

    fn go_on(&mut self, vm: &mut Vm, pace: &Pace) -> Option<Step> {
        self.state = State::Running;
        let has_failed = vm.pending_trap.is_some();
        self.stepper.begin(vm, pace, has_failed);
        if has_failed {
            return self.leave_trap(vm, true);
        }
        self.leave_mark(vm);
        None
    }

    /// Gives up what the debugger was doing, since the host has dropped that code.
    pub(super) fn abandon(&mut self) {
        self.evaluator.queries.abandon();
        if let State::Stopped(_) = std::mem::replace(&mut self.state, State::Running) {
            (self.notify)(Notice::Abandoned);
        }
    }

    /// Takes the outcome of a host call if the call was the debugger's own.
    pub(super) fn take_answer(&mut self, outcome: impl FnOnce() -> Result<Value, String>) -> bool {
        self.evaluator.queries.take_answer(outcome)
    }
}

enum Reached {
    Mark,
    Trap,
    Step(Step),
}

/// Resumes a VM that has no debugger in it.
fn run_to_mark(vm: &mut Vm) -> Result<Reached, Misuse> {
    let before = vm.instructions;
    let step = vm.resume()?;
    // A mark and a trap end the slice as well, but only a slice that is used up is counted.
    let is_at_mark = vm.instructions == before && vm.executable.code[vm.at].op == Op::Mark;
    Ok(match step {
        Step::OutOfFuel if vm.pending_trap.is_some() => Reached::Trap,
        Step::OutOfFuel if is_at_mark => Reached::Mark,
        step => Reached::Step(step),
    })
}

impl Vm {
    /// Puts a debugger into the VM or takes it out, and returns the one that was there. The VM's
    /// script must come from `generate_for_debugging`, and such a script needs a debugger.
    pub fn swap_debugger(&mut self, debugger: Option<Box<Debugger>>) -> Option<Box<Debugger>> {
        std::mem::replace(&mut self.debugger, debugger)
    }

    #[cold]
    pub(super) fn resume_debugged(&mut self) -> Result<Step, Misuse> {
        let mut debugger = self.debugger.take().expect("the caller has checked");
        let step = debugger.drive(self);
        self.debugger = Some(debugger);
        step
    }

    /// Says that the pending host call has failed. The next `resume` goes on from there.
    pub fn reject(&mut self, message: String) -> Result<(), Misuse> {
        if let Some(debugger) = &mut self.debugger
            && debugger.take_answer(|| Err(message.clone()))
        {
            return Ok(());
        }
        if !self.is_waiting {
            return Err(Misuse::NothingToAnswer);
        }
        (self.is_waiting, self.pending_trap) = (false, Some(Fault::Host { message }.into()));
        Ok(())
    }
}
