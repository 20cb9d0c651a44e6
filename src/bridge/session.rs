//! One robot's script for one battle, driven by the requests of `Round.java`.

use super::bundle::Compiled;
use super::registry::{self, Handle, HeapShare};
use super::trace::{self, Trace, printable};
use super::wire::{Reader, Writer};
use crate::compiler::limits::Limits;
use crate::engine::vm::{EntryPoint, Keep, RuntimeError, Step, Value, Vm};
use anyhow::{Context, Result, bail, ensure};

/// `Link.java` has the same numbers, and says what each request holds.
mod request {
    pub const BEGIN_ROUND: i32 = 0;
    pub const ENTER: i32 = 1;
    pub const ANSWER: i32 = 2;
    pub const GO_ON: i32 = 3;
    pub const FAIL: i32 = 4;
    pub const UNWIND: i32 = 5;
    pub const RELEASE_FUNCTION: i32 = 6;
    pub const DROPPED_OBJECTS: i32 = 7;
    pub const NOTE_TURN: i32 = 8;
    pub const NOTE_EVENT: i32 = 9;
    pub const LAST_ROUND: i32 = 10;
    pub const LOG_REPORT: i32 = 11;
}

/// The outcomes of a request. Any other is the number of a call to make, whose arguments are the reply.
mod step {
    pub const FINISHED: i32 = -1;
    pub const PAUSED: i32 = -2;
    pub const FAILED: i32 = -3;
    pub const STOPPED: i32 = -4;
}

/// `Round.java` nests less deeply; this is for a robot whose threads race.
const MAX_ENTRIES: usize = 256;
const MAX_NAME_UNITS: usize = 200;
const MAX_MESSAGE_UNITS: usize = 2_000;
/// The one call for which the robot must do some work on every turn.
const SCAN_POSITION: &str = "ScannedRobotEvent#getPosition()";
const OUT_OF_SHARED_MEMORY: &str =
    "the scripts in this Robocode have used up the memory that they share";

pub struct Session {
    handle: Handle,
    /// The script's machine, or what to tell the robot instead of running it.
    vm: Result<Vm, String>,
    /// To the last request.
    pub reply: Writer,
    heap: HeapShare,
    trace: Option<Trace>,
    last_report: String,
    /// Any robot can bring this about, so it is done only once.
    has_logged_report: bool,
}

impl Session {
    pub fn new(handle: Handle) -> Session {
        Session {
            handle,
            vm: Err("error: no script is loaded".to_owned()),
            reply: Writer::default(),
            heap: HeapShare::default(),
            trace: None,
            last_report: String::new(),
            has_logged_report: false,
        }
    }

    /// Takes up a script between rounds. One with errors never replaces one that runs.
    pub fn load(&mut self, compiled: Compiled) {
        // A trace lists every call, so none may be answered from memory.
        let limits = if trace::is_on() {
            Limits {
                repeated_answers: 0,
                ..Limits::BATTLE
            }
        } else {
            Limits::BATTLE
        };
        match (&mut self.vm, compiled) {
            (Ok(vm), Ok(script)) => vm.reload(script, Keep::Statics),
            (Ok(_), Err(_)) => {}
            (Err(_), compiled) => self.vm = compiled.map(|script| Vm::new(script, limits)),
        }
    }

    /// Gives the step, and leaves the rest in `reply`. An error means a malformed request, not a script's error.
    pub fn exchange(&mut self, kind: i32, request: &[u64]) -> Result<i32> {
        let request = &mut Reader::new(request);
        self.reply.words.clear();
        match (kind, &mut self.vm) {
            (request::ANSWER, Ok(vm)) => {
                let value = request.value()?;
                self.trace.iter_mut().for_each(|trace| trace.result(&value));
                vm.answer(value)?;
            }
            (request::ENTER, Ok(vm)) => {
                ensure!(vm.depth() < MAX_ENTRIES, "the script is entered too deeply");
                vm.enter(entry_point(vm, request)?, request.value()?)?;
                if let [calls, answers @ ..] = request.rest() {
                    vm.foresee(*calls, answers)?;
                }
            }
            (request::GO_ON, Ok(_)) => {}
            _ => return self.serve(kind, request),
        }
        self.run()
    }

    /// The requests that run no script code.
    #[inline(never)]
    fn serve(&mut self, kind: i32, request: &mut Reader<'_>) -> Result<i32> {
        match (kind, &mut self.vm) {
            (
                request::BEGIN_ROUND
                | request::ENTER
                | request::ANSWER
                | request::GO_ON
                | request::FAIL,
                Err(reason),
            ) => {
                self.reply.text(reason);
                return Ok(step::FAILED);
            }
            (request::BEGIN_ROUND, Ok(vm)) => {
                self.trace = Trace::new(&request.text(MAX_NAME_UNITS)?, request.number()?);
                let script = vm.executable();
                let locates_scans = script
                    .host_calls
                    .iter()
                    .any(|call| call.entry().key == SCAN_POSITION);
                self.reply.flag(self.trace.is_some()).flag(locates_scans);
                self.reply
                    .number(script.rule_count())
                    .number(script.handled_events().count());
                script
                    .handled_events()
                    .fold(&mut self.reply, |reply, event| {
                        reply.text(event.entry().name)
                    });
            }
            (request::FAIL, Ok(vm)) => {
                let error = vm.fail(request.text(MAX_MESSAGE_UNITS)?)?;
                return Ok(self.report(&error));
            }
            (request::UNWIND, Ok(vm)) => vm.unwind(request.number()? as usize),
            (request::RELEASE_FUNCTION, Ok(vm)) => vm.release_callback(request.number()?),
            (request::UNWIND | request::RELEASE_FUNCTION, Err(_)) => {}
            (request::DROPPED_OBJECTS, vm) => {
                let collect_first = request.number()? != 0;
                let slots = vm
                    .as_mut()
                    .map(|vm| vm.take_dropped_objects(collect_first))
                    .unwrap_or_default();
                slots
                    .iter()
                    .fold(self.reply.number(slots.len()), |reply, &slot| {
                        reply.number(slot as usize)
                    });
            }
            (request::NOTE_TURN, _) => {
                let turn = request.number()?;
                self.trace.iter_mut().for_each(|trace| trace.turn = turn);
            }
            (request::NOTE_EVENT, _) => {
                let handler = request.text(MAX_NAME_UNITS)?;
                self.trace
                    .iter_mut()
                    .for_each(|trace| trace.event(&handler));
            }
            (request::LAST_ROUND, _) => registry::close_when_this_thread_ends(self.handle),
            (request::LOG_REPORT, _) => {
                if !std::mem::replace(&mut self.has_logged_report, true) {
                    let lines: Vec<String> = self.last_report.lines().map(printable).collect();
                    log::error!(
                        "a script was still running when its round ended\n{}",
                        lines.join("\n")
                    );
                }
            }
            _ => bail!("there is no request {kind}"),
        }
        Ok(step::FINISHED)
    }

    /// Runs the script until it needs the robot, and says why it stopped.
    fn run(&mut self) -> Result<i32> {
        let vm = self.vm.as_mut().ok().context("no script is loaded")?;
        let stop = vm.resume()?;
        if !self.heap.update(vm.heap_bytes()) {
            let place = vm
                .place()
                .map(|span| format!("\n --> {}", vm.executable().sources.location(span)));
            let reason = format!("error: {OUT_OF_SHARED_MEMORY}{}", place.unwrap_or_default());
            self.reply.text(&reason);
            // Only dropping the machine gives back what its statics hold.
            (self.vm, self.heap) = (Err(reason), HeapShare::default());
            return Ok(step::STOPPED);
        }
        Ok(match stop {
            Step::Finished(Value::Null) => step::FINISHED,
            Step::Finished(value) => {
                self.reply.value(&value);
                step::FINISHED
            }
            Step::OutOfFuel => step::PAUSED,
            Step::Error(error) => self.report(&error),
            Step::HostCall(call) => {
                if let Some(trace) = &mut self.trace {
                    trace.call(&file_and_line(vm), call.entry(), vm.arguments());
                }
                vm.arguments().iter().fold(&mut self.reply, Writer::value);
                call.0.into()
            }
        })
    }

    #[cold]
    fn report(&mut self, error: &RuntimeError) -> i32 {
        if let Ok(vm) = &self.vm {
            self.last_report = error.render(&vm.executable().sources, false);
        }
        self.reply.text(&self.last_report);
        if error.is_fatal {
            step::STOPPED
        } else {
            step::FAILED
        }
    }
}

fn entry_point(vm: &Vm, request: &mut Reader<'_>) -> Result<EntryPoint> {
    let (kind, number) = request.pair()?;
    Ok(match kind {
        0 => EntryPoint::Startup,
        1 => EntryPoint::Main,
        2 => EntryPoint::Handler(
            vm.executable()
                .handled_events()
                .nth(number as usize)
                .context("no such handler")?,
        ),
        3 => EntryPoint::RuleCondition(number),
        4 => EntryPoint::RuleBody(number),
        5 => EntryPoint::Callback(number),
        _ => bail!("there is no entry point {kind}"),
    })
}

#[cold]
fn file_and_line(vm: &Vm) -> String {
    vm.place().map_or_else(String::new, |span| {
        let file = vm.executable().sources.file(span.file);
        format!("{}:{}", file.name, file.line_of(span.start))
    })
}

#[cfg(test)]
mod tests {
    use super::super::wire::tagged;
    use super::*;
    use crate::compiler::{self, Purpose};
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    const SCRIPT: &str = "List<Event> kept = new List<>();
        when (getEnergy() < 1) { println(getName()); }
        void main() { waitFor(() -> getPosition().x > getTime()); kept.addAll(getAllEvents()); }
        void onHitWall(HitWallEvent e) { kept.add(e); println(e.getBearing()); }";

    fn word() -> impl Strategy<Value = u64> {
        let tag = prop::sample::select(&b"\0\0\0\x01\x02\x02\x03\x04\x05ZIJDSVHH[B"[..]);
        let head = (tag, 0..8_u64, 0..3_u32)
            .prop_map(|(tag, ty, content)| tagged(tag, content) | (ty * 3) << 16);
        prop_oneof![4 => Just(0), 4 => 0..6_u64, 8 => head, 1 => any::<u64>()]
    }

    proptest! {
        #![proptest_config(Config { cases: 30, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn no_requests_leave_a_session_unable_to_begin_a_round(
            requests in prop::collection::vec((-1..8, prop::collection::vec(word(), 0..4)), 300)
        ) {
            let analysis = compiler::analyze("Robot.rs", SCRIPT.as_bytes(), &mut |_| unreachable!(), Purpose::Robot);
            prop_assert!(!analysis.has_errors());
            let mut session = Session::new(0);
            session.load(Ok(crate::engine::bytecode::generate(&analysis.program, &analysis.sources).into()));
            let refused = requests.iter().filter(|(kind, words)| session.exchange(*kind, words).is_err()).count();
            prop_assert!(refused > 0 && refused < requests.len());
            prop_assert_eq!(session.exchange(request::ENTER, &[0, 0]).unwrap(), step::FINISHED);
            prop_assert!(session.exchange(request::ENTER, &[1, 0]).unwrap() >= 0);
        }
    }
}
