//! One robot's script for one battle, driven by the requests of `docs/bridge.md`.

use super::bundle::Compiled;
use super::linkage::Linkage;
use super::registry::{self, Handle, HeapShare};
use super::status::Status;
use super::trace::{Trace, printable};
use super::wire::{Reader, Writer};
use crate::limits::Limits;
use crate::vm::{EntryPoint, Keep, RuntimeError, Step, Value, Vm};
use anyhow::{Context, Result, bail, ensure};

mod request {
    pub const LINK: u8 = 0;
    pub const BEGIN_ROUND: u8 = 1;
    pub const ENTER: u8 = 2;
    pub const ANSWER: u8 = 3;
    pub const GO_ON: u8 = 4;
    pub const FAIL: u8 = 5;
    pub const UNWIND: u8 = 6;
    pub const RELEASE_FUNCTION: u8 = 7;
    pub const DROPPED_OBJECTS: u8 = 8;
    pub const NOTE_EVENT: u8 = 9;
    pub const LAST_ROUND: u8 = 10;
    pub const LOG_REPORT: u8 = 11;
}

mod step {
    pub const FINISHED: u8 = 0;
    pub const CALL: u8 = 1;
    pub const PAUSED: u8 = 2;
    pub const FAILED: u8 = 3;
    pub const STOPPED: u8 = 4;
}

/// `Round.java` nests less deeply; this is for a caller that is not `Round`.
const MAX_ENTRIES: usize = 256;
const USUAL_REPLY_BYTES: usize = 64;
const MAX_NAME_UNITS: usize = 200;
const MAX_MESSAGE_UNITS: usize = 2_000;
/// The one call for which the robot must do some work on every turn.
const SCAN_POSITION: &str = "ScannedRobotEvent#getPosition()";
const OUT_OF_SHARED_MEMORY: &str = "the scripts in this Robocode have used up the memory that they share";

pub struct Session {
    handle: Handle,
    /// The script's machine, or what to tell the robot instead of running it.
    vm: Result<Vm, String>,
    linkage: Linkage,
    heap: HeapShare,
    status: Status,
    trace: Option<Trace>,
    turn: u32,
    last_report: String,
    /// Any robot can ask for this, so it is done only once.
    has_logged_report: bool,
}

impl Session {
    pub fn new(handle: Handle) -> Session {
        let vm = Err("error: no script is loaded".to_owned());
        Session {
            handle,
            vm,
            linkage: Linkage::default(),
            heap: HeapShare::default(),
            status: Status::default(),
            trace: None,
            turn: 0,
            last_report: String::new(),
            has_logged_report: false,
        }
    }

    /// Takes up a script between rounds. One with errors never replaces one that runs.
    pub fn load(&mut self, compiled: Compiled) {
        match (&mut self.vm, compiled) {
            (Ok(vm), Ok(script)) => {
                vm.unwind(0);
                vm.reload(script, Keep::Statics);
            }
            (Ok(_), Err(_)) => {}
            (Err(_), compiled) => self.vm = compiled.map(|script| Vm::new(script, Limits::BATTLE)),
        }
    }

    /// An error is the caller's breach of the protocol; a script's errors are in the reply.
    pub fn exchange(&mut self, request: &[u8]) -> Result<Vec<u8>> {
        let request = &mut Reader::new(request);
        let mut reply = Writer { bytes: Vec::with_capacity(USUAL_REPLY_BYTES) };
        let kind = request.byte()?;
        self.turn = request.u32()?;
        if !matches!(kind, request::ANSWER | request::GO_ON) {
            self.status.forget();
        }
        match (kind, &mut self.vm) {
            (request::LINK, _) => self.linkage = Linkage::read(request)?,
            (request::BEGIN_ROUND, _) => self.begin_round(request, &mut reply)?,
            (request::NOTE_EVENT, _) => {
                let handler = request.text(MAX_NAME_UNITS)?;
                self.trace.iter_mut().for_each(|trace| trace.event(self.turn, &handler));
            }
            (request::LAST_ROUND, _) => registry::close_when_this_thread_ends(self.handle),
            (request::LOG_REPORT, _) => {
                if !std::mem::replace(&mut self.has_logged_report, true) {
                    let lines: Vec<String> = self.last_report.lines().map(printable).collect();
                    log::error!("a script was still running when its round ended\n{}", lines.join("\n"));
                }
            }
            (request::ENTER, Ok(vm)) => {
                ensure!(vm.depth() < MAX_ENTRIES, "the script is entered too deeply");
                vm.enter(entry_point(vm, request)?, request.value(&self.linkage.host_types)?)?;
                self.run(&mut reply)?;
            }
            (request::ANSWER, Ok(vm)) => {
                let value = request.value(&self.linkage.host_types)?;
                self.trace.iter_mut().for_each(|trace| trace.result(&value));
                self.status.hear(&value);
                vm.answer(value).inspect_err(|_| self.status.forget())?;
                self.run(&mut reply)?;
            }
            (request::GO_ON, Ok(_)) => self.run(&mut reply)?,
            (request::FAIL, Ok(vm)) => {
                let error = vm.fail(request.text(MAX_MESSAGE_UNITS)?)?;
                self.last_report = report(vm, &error);
                reply.byte(step::FAILED).text(&self.last_report);
            }
            (request::ENTER | request::ANSWER | request::GO_ON | request::FAIL, Err(reason)) => {
                reply.byte(step::FAILED).text(reason);
            }
            (request::UNWIND, Ok(vm)) => vm.unwind(request.number()? as usize),
            (request::RELEASE_FUNCTION, Ok(vm)) => vm.release_callback(request.number()?),
            (request::UNWIND | request::RELEASE_FUNCTION, Err(_)) => {}
            (request::DROPPED_OBJECTS, vm) => {
                let collect_first = request.flag()?;
                let slots = vm.as_mut().map(|vm| vm.take_dropped_objects(collect_first)).unwrap_or_default();
                slots.iter().fold(reply.u32(slots.len() as u32), |reply, slot| reply.u32(*slot));
            }
            _ => bail!("there is no request {kind}"),
        }
        Ok(reply.bytes)
    }

    fn begin_round(&mut self, request: &mut Reader<'_>, reply: &mut Writer) -> Result<()> {
        self.trace = Trace::new(&request.text(MAX_NAME_UNITS)?, request.number()?);
        let script = self.vm.as_ref().map(Vm::executable).map_err(String::clone);
        match script.and_then(|script| self.linkage.objection_to(script).map_or(Ok(script), Err)) {
            Err(refusal) => {
                reply.text(&refusal);
            }
            Ok(script) => {
                let locates_scans = script.host_calls.iter().any(|call| call.entry().key == SCAN_POSITION);
                reply.value(&Value::Null).flag(self.trace.is_some()).flag(locates_scans);
                reply.number(script.rule_count()).number(script.handled_events().count());
                for (number, event) in script.handled_events().enumerate() {
                    reply.text(event.entry().name).number(number);
                }
            }
        }
        Ok(())
    }

    /// Runs the script until it needs the robot, and says why it stopped.
    fn run(&mut self, reply: &mut Writer) -> Result<()> {
        let vm = self.vm.as_mut().ok().context("no script is loaded")?;
        let mut stop = vm.resume()?;
        while let (Step::HostCall(call), None) = (&stop, &self.trace)
            && let Some(known) = self.status.ask(*call)
        {
            vm.answer(known)?;
            stop = vm.resume()?;
        }
        if !self.heap.update(vm.heap_bytes()) {
            let place = vm.place().map(|span| format!("\n --> {}", vm.executable().sources.location(span)));
            let reason = format!("error: {OUT_OF_SHARED_MEMORY}{}", place.unwrap_or_default());
            reply.byte(step::STOPPED).text(&reason);
            // Only dropping the machine gives back what its statics hold.
            (self.vm, self.heap) = (Err(reason), HeapShare::default());
            return Ok(());
        }
        if matches!(stop, Step::Finished(_) | Step::Error(_)) {
            self.status.forget();
        }
        match stop {
            Step::Finished(value) => reply.byte(step::FINISHED).value(&value),
            Step::OutOfFuel => reply.byte(step::PAUSED),
            Step::Error(error) => {
                self.last_report = report(vm, &error);
                reply.byte(if error.is_fatal { step::STOPPED } else { step::FAILED }).text(&self.last_report)
            }
            Step::HostCall(call) => {
                let number = self.linkage.call_number(call).context("the robot cannot make the script's call")?;
                if let Some(trace) = &mut self.trace {
                    trace.call(self.turn, &file_and_line(vm), call.entry(), vm.arguments());
                }
                vm.arguments().iter().fold(reply.byte(step::CALL).u32(number), Writer::value)
            }
        };
        Ok(())
    }
}

fn entry_point(vm: &Vm, request: &mut Reader<'_>) -> Result<EntryPoint> {
    let (kind, number) = (request.number()?, request.number()?);
    Ok(match kind {
        0 => EntryPoint::Startup,
        1 => EntryPoint::Main,
        2 => EntryPoint::Handler(vm.executable().handled_events().nth(number as usize).context("no such handler")?),
        3 => EntryPoint::RuleCondition(number),
        4 => EntryPoint::RuleBody(number),
        5 => EntryPoint::Callback(number),
        _ => bail!("there is no entry point {kind}"),
    })
}

fn report(vm: &Vm, error: &RuntimeError) -> String {
    error.render(&vm.executable().sources, false)
}

fn file_and_line(vm: &Vm) -> String {
    vm.place().map_or_else(String::new, |span| {
        let file = vm.executable().sources.file(span.file);
        format!("{}:{}", file.name, file.line_of(span.start))
    })
}
