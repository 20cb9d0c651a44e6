//! The part of a session that deals with stopped scripts: their calls, their variables, and going
//! on.

use super::ThreadId;
use super::client::Request;
use super::session::{Session, Thread};
use anyhow::{Context, Result};
use indexmap::IndexSet;
use roboscript::engine::vm::debug::{Command, Notice, Pace, Reason, Shown, StackFrame};
use serde_json::{Value, json};

/// What a script told as it stopped.
pub struct Stop {
    frames: Vec<StackFrame>,
    scopes: Vec<Shown>,
}

#[derive(Default)]
pub struct Stops {
    frames: Numbers,
    references: Numbers,
    /// The requests that a script has yet to answer.
    questions: Vec<(ThreadId, Request)>,
}

/// Each script counts its frames and values by itself, but the editor needs one series for all.
#[derive(Default)]
struct Numbers(IndexSet<(ThreadId, u32)>);

impl Numbers {
    /// The result is never 0, which means none.
    fn shared(&mut self, thread: ThreadId, own: u32) -> usize {
        self.0.insert_full((thread, own)).0 + 1
    }

    fn own(&self, shared: &Value) -> Option<(ThreadId, u32)> {
        let index = shared.as_u64()?.checked_sub(1)?;
        self.0.get_index(index as usize).copied()
    }
}

fn number(value: &Value) -> u32 {
    (value.as_u64()).map_or(0, |number| number.try_into().unwrap_or(u32::MAX))
}

const NOT_STOPPED: &str = "the script is not stopped";

impl Session {
    pub(super) fn hear(&mut self, id: ThreadId, notice: Notice) {
        match notice {
            Notice::Stopped {
                reason,
                text,
                frames,
                scopes,
            } => {
                if let Some(thread) = self.threads.get_mut(&id) {
                    thread.stop = Some(Stop { frames, scopes });
                }
                self.update_hold();
                let reason = match reason {
                    Reason::Breakpoint => "breakpoint",
                    Reason::Step => "step",
                    Reason::Pause => "pause",
                    Reason::Error => "exception",
                };
                let mut body = json!({ "reason": reason, "threadId": id });
                if !text.is_empty() {
                    body["text"] = text.into();
                }
                self.client.event("stopped", body);
            }
            Notice::Abandoned => {
                self.end_stop(id);
                let body = json!({ "threadId": id, "allThreadsContinued": false });
                self.client.event("continued", body);
            }
            Notice::Output { text } => self.client.output("console", &(text + "\n")),
            Notice::Reply { id: seq, values } => self.answer(id, seq, Ok(values)),
            Notice::Refusal { id: seq, message } => self.answer(id, seq, Err(message)),
        }
    }

    pub(super) fn update_hold(&mut self) {
        if let Some(battle) = &mut self.battle {
            battle.hold(self.threads.values().any(|thread| thread.stop.is_some()));
        }
    }

    /// Takes note that a script has left its stop without being told to.
    pub(super) fn end_stop(&mut self, id: ThreadId) {
        if let Some(thread) = self.threads.get_mut(&id) {
            thread.stop = None;
        }
        self.update_hold();
        for (_, request) in self.stops.questions.extract_if(.., |it| it.0 == id) {
            self.client.respond(&request, Err(NOT_STOPPED.to_owned()));
        }
    }

    fn thread(&mut self, id: ThreadId) -> Result<&mut Thread> {
        self.threads
            .get_mut(&id)
            .context("no such script is running")
    }

    pub(super) fn pause(&mut self, arguments: &Value) -> Result<Value> {
        (self.thread(number(&arguments["threadId"]))?.send)(Command::Pause);
        Ok(Value::Null)
    }

    pub(super) fn resume(&mut self, arguments: &Value, pace: Pace) -> Result<Value> {
        let thread = self.thread(number(&arguments["threadId"]))?;
        thread.stop.take().context(NOT_STOPPED)?;
        (thread.send)(Command::Resume { pace });
        self.update_hold();
        Ok(json!({ "allThreadsContinued": false }))
    }

    pub(super) fn stack_trace(&mut self, arguments: &Value) -> Result<Value> {
        let id = number(&arguments["threadId"]);
        let thread = self.threads.get(&id).context("no such script is running")?;
        let frames = &thread.stop.as_ref().context(NOT_STOPPED)?.frames;
        let count = match number(&arguments["levels"]) {
            0 => usize::MAX,
            count => count as usize,
        };
        let wanted = (0..).zip(frames);
        let wanted = (wanted.skip(number(&arguments["startFrame"]) as usize)).take(count);
        let described = wanted.map(|(depth, frame)| {
            json!({
                "id": self.stops.frames.shared(id, depth),
                "name": frame.function,
                "source": thread.location.source_of(&frame.file),
                "line": frame.line - u32::from(self.client.has_line_zero),
                "column": frame.column - u32::from(self.client.has_column_zero),
            })
        });
        Ok(json!({ "stackFrames": Value::from_iter(described), "totalFrames": frames.len() }))
    }

    pub(super) fn scopes(&mut self, arguments: &Value) -> Result<Value> {
        let frame = self.stops.frames.own(&arguments["frameId"]);
        let (id, depth) = frame.context("there is no such call")?;
        let stop = self.threads.get(&id).and_then(|it| it.stop.as_ref());
        let stop = stop.context(NOT_STOPPED)?;
        let frame = (stop.frames.get(depth as usize)).context("there is no such call")?;
        let shared = stop
            .scopes
            .iter()
            .map(|it| (it.name.as_str(), it.reference));
        let scopes = [("Locals", frame.locals)].into_iter().chain(shared);
        let described = scopes.map(|(name, own)| {
            let reference = self.stops.references.shared(id, own);
            json!({ "name": name, "variablesReference": reference, "expensive": false })
        });
        Ok(json!({ "scopes": Value::from_iter(described) }))
    }

    /// Passes a `variables` or an `evaluate` request to its script, which answers later.
    pub(super) fn ask(&mut self, request: Request) {
        // A value has either elements or named parts, and only one with elements is filtered.
        if request.arguments["filter"] == "named" {
            return self
                .client
                .respond(&request, Ok(json!({ "variables": [] })));
        }
        let question = self.question(&request).and_then(|(id, command)| {
            let thread = self.threads.get_mut(&id).filter(|it| it.stop.is_some())?;
            (thread.send)(command);
            Some(id)
        });
        match question {
            Some(id) => self.stops.questions.push((id, request)),
            None => self.client.respond(&request, Err(NOT_STOPPED.to_owned())),
        }
    }

    fn question(&self, request: &Request) -> Option<(ThreadId, Command)> {
        let (id, arguments) = (request.seq, &request.arguments);
        if request.command == "variables" {
            let (thread, reference) = self
                .stops
                .references
                .own(&arguments["variablesReference"])?;
            let command = Command::Parts {
                id,
                reference,
                start: number(&arguments["start"]),
                count: number(&arguments["count"]),
            };
            return Some((thread, command));
        }
        let (thread, frame) = match &arguments["frameId"] {
            Value::Null => (*self.threads.iter().find(|it| it.1.stop.is_some())?.0, 0),
            frame => self.stops.frames.own(frame)?,
        };
        let expression = arguments["expression"].as_str().unwrap_or("").to_owned();
        let command = Command::Evaluate {
            id,
            frame,
            expression,
        };
        Some((thread, command))
    }

    fn answer(&mut self, thread: ThreadId, seq: u32, values: Result<Vec<Shown>, String>) {
        let questions = &mut self.stops.questions;
        let Some(index) = questions.iter().position(|(_, request)| request.seq == seq) else {
            return;
        };
        let (_, request) = questions.remove(index);
        let mut describe = |shown: &Shown, text_key: &str| {
            let reference = match shown.reference {
                0 => 0,
                own => self.stops.references.shared(thread, own),
            };
            let mut value = json!({
                "name": shown.name,
                text_key: shown.text,
                "type": shown.ty,
                "variablesReference": reference,
            });
            if shown.elements > 0 {
                value["indexedVariables"] = shown.elements.into();
            }
            value
        };
        let body = values.map(|values| match (request.command.as_str(), &values[..]) {
            ("evaluate", [result]) => describe(result, "result"),
            _ => json!({ "variables": Value::from_iter(values.iter().map(|it| describe(it, "value"))) }),
        });
        self.client.respond(&request, body);
    }
}
