//! One debugging session: it is set up, starts its scripts, and follows them until they end.

use super::battle::Battle;
use super::breakpoints::{self, Breakpoints, ERROR_FILTER, InFile};
use super::client::{Client, Request};
use super::launch::{Launch, Mode};
use super::scripts::{self, Location};
use super::stops::{Stop, Stops};
use super::{Inbox, Input, Stream, ThreadId, console};
use anyhow::{Context, Result, bail, ensure};
use roboscript::engine::vm::debug::{Command, Pace, Settings};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::path::PathBuf;

pub struct Session {
    pub(super) client: Client,
    pub(super) threads: BTreeMap<ThreadId, Thread>,
    pub(super) stops: Stops,
    pub(super) battle: Option<Battle>,
    inbox: Inbox,
    launch: Option<Launch>,
    /// The scripts that were named, and any others that have connected.
    scripts: Vec<Location>,
    breakpoints: Breakpoints,
    is_configured: bool,
    has_started: bool,
    /// The request to disconnect, which is answered once all has ended.
    farewell: Option<Request>,
}

/// A running script.
pub(super) struct Thread {
    name: String,
    pub location: Location,
    pub send: Box<dyn FnMut(Command) + Send>,
    pub stop: Option<Stop>,
}

impl Session {
    pub fn new(client: Client, inbox: Inbox) -> Session {
        Session {
            client,
            threads: BTreeMap::new(),
            stops: Stops::default(),
            battle: None,
            inbox,
            launch: None,
            scripts: Vec::new(),
            breakpoints: Breakpoints::new(),
            is_configured: false,
            has_started: false,
            farewell: None,
        }
    }

    pub fn serve(&mut self, input: Input) -> ControlFlow<()> {
        match input {
            Input::Request(request) if request.command == "disconnect" => {
                self.farewell = Some(request);
                return ControlFlow::Break(());
            }
            Input::Request(request) => self.serve_request(request),
            Input::ClientGone => return ControlFlow::Break(()),
            Input::ScriptStarted {
                thread,
                script,
                send,
            } => self.add_thread(thread, script, send),
            Input::Notice(thread, notice) => self.hear(thread, notice),
            Input::ScriptEnded(thread) => self.remove_thread(thread),
            Input::HoldOpened(connection) => {
                if let Some(battle) = &mut self.battle {
                    battle.take_hold(connection);
                }
                self.update_hold();
            }
            Input::Output(Stream::Stdout, text) => self.client.output("stdout", &text),
            Input::Output(Stream::Stderr, text) => self.client.output("stderr", &text),
            Input::Exited(code) => self.report_exit(code),
        }
        match self.client.is_gone {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

    /// Lets the scripts go and ends the battle.
    pub fn end(mut self) {
        self.threads.clear();
        self.battle = None;
        if let Some(request) = &self.farewell {
            self.client.respond(request, Ok(Value::Null));
        }
    }

    fn serve_request(&mut self, request: Request) {
        let arguments = &request.arguments;
        let outcome = match request.command.as_str() {
            "initialize" => Ok(self.initialize(arguments)),
            "launch" => self.launch(arguments),
            "setBreakpoints" => self.set_breakpoints(arguments),
            "setExceptionBreakpoints" => Ok(self.set_error_filter(arguments)),
            "configurationDone" => {
                self.is_configured = true;
                Ok(Value::Null)
            }
            "threads" => Ok(self.list_threads()),
            "source" => source_text(arguments),
            "pause" => self.pause(arguments),
            "continue" => self.resume(arguments, Pace::Continue),
            "next" => self.resume(arguments, Pace::StepOver),
            "stepIn" => self.resume(arguments, Pace::StepIn),
            "stepOut" => self.resume(arguments, Pace::StepOut),
            "stackTrace" => self.stack_trace(arguments),
            "scopes" => self.scopes(arguments),
            "variables" | "evaluate" => return self.ask(request),
            other => Err(anyhow::anyhow!("RoboScript's debugger has no `{other}`")),
        };
        let has_launched = request.command == "launch" && outcome.is_ok();
        (self.client).respond(&request, outcome.map_err(|error| format!("{error:#}")));
        if has_launched {
            // The editor sends its breakpoints now, when they can be checked against the script.
            self.client.event("initialized", json!({}));
        }
        self.start_when_ready();
    }

    fn initialize(&mut self, arguments: &Value) -> Value {
        self.client.has_line_zero = arguments["linesStartAt1"] == false;
        self.client.has_column_zero = arguments["columnsStartAt1"] == false;
        json!({
            "supportsConfigurationDoneRequest": true,
            "supportsConditionalBreakpoints": true,
            "supportsLogPoints": true,
            "supportsEvaluateForHovers": true,
            "exceptionBreakpointFilters": [{
                "filter": ERROR_FILTER,
                "label": "Run-time errors",
                "description": "Stop at an error that the script does not catch.",
                "default": true,
            }],
        })
    }

    fn launch(&mut self, arguments: &Value) -> Result<Value> {
        ensure!(self.launch.is_none(), "this session has launched already");
        let launch = Launch::parse(arguments.clone())?;
        let scripts = launch.scripts();
        for script in &scripts {
            let analysis = script.analyze()?;
            let mut errors = analysis.diagnostics.iter().filter(|it| it.is_error());
            for error in errors.clone() {
                let text = error.render(&analysis.sources, false) + "\n\n";
                self.client.output("stderr", &text);
            }
            if let Some(first) = errors.next() {
                bail!(
                    "{}: {}",
                    analysis.sources.location(first.span),
                    first.message
                );
            }
        }
        (self.launch, self.scripts) = (Some(launch), scripts);
        Ok(Value::Null)
    }

    fn start_when_ready(&mut self) {
        let is_ready = self.is_configured && !self.has_started;
        let Some(launch) = self.launch.as_ref().filter(|_| is_ready) else {
            return;
        };
        self.has_started = true;
        if launch.mode != Mode::Battle {
            return console::start(launch.clone(), self.inbox.clone());
        }
        match Battle::start(launch, &self.inbox) {
            Ok(battle) => self.battle = Some(battle),
            Err(error) => {
                self.client.output("stderr", &format!("error: {error:#}\n"));
                self.report_exit(2);
            }
        }
    }

    fn report_exit(&mut self, code: i32) {
        self.client.event("exited", json!({ "exitCode": code }));
        self.client.event("terminated", json!({}));
    }

    fn set_breakpoints(&mut self, arguments: &Value) -> Result<Value> {
        let mut file: InFile = serde_json::from_value(arguments.clone())?;
        let shift = u32::from(self.client.has_line_zero);
        for breakpoint in &mut file.breakpoints {
            breakpoint.line = breakpoint.line.saturating_add(shift);
        }
        let describe = |place: Result<u32, &str>| match place {
            Ok(line) => json!({ "verified": true, "line": line - shift }),
            Err(message) => json!({ "verified": false, "message": message }),
        };
        let places = breakpoints::verify(&file, &self.scripts);
        self.breakpoints.set(file);
        self.configure_threads();
        Ok(json!({ "breakpoints": Value::from_iter(places.into_iter().map(describe)) }))
    }

    fn set_error_filter(&mut self, arguments: &Value) -> Value {
        let filters = arguments["filters"].as_array();
        self.breakpoints.stops_on_error =
            filters.is_some_and(|it| it.contains(&ERROR_FILTER.into()));
        self.configure_threads();
        Value::Null
    }

    fn configure_threads(&mut self) {
        let never_stops = self.launch.as_ref().is_some_and(|launch| launch.no_debug);
        for thread in self.threads.values_mut() {
            let settings = match never_stops {
                true => Settings::default(),
                false => self.breakpoints.settings_for(&thread.location),
            };
            (thread.send)(Command::Configure { settings });
        }
    }

    fn add_thread(&mut self, id: ThreadId, script: PathBuf, send: Box<dyn FnMut(Command) + Send>) {
        // A script that the editor named keeps the editor's spelling of its path.
        let known = self.scripts.iter().find(|it| it.is_script(&script));
        let location = known.cloned().unwrap_or_else(|| {
            let location = Location::of(script, roboscript::compiler::Purpose::Robot);
            self.scripts.push(location.clone());
            location
        });
        let file = location.script_name();
        let namesakes = self.threads.values().map(|it| it.location.script_name());
        let name = match namesakes.filter(|other| *other == file).count() {
            0 => file,
            earlier => format!("{file} ({})", earlier + 1),
        };
        let thread = Thread {
            name,
            location,
            send,
            stop: None,
        };
        self.threads.insert(id, thread);
        (self.client).event("thread", json!({ "reason": "started", "threadId": id }));
        self.configure_threads();
    }

    fn remove_thread(&mut self, id: ThreadId) {
        self.end_stop(id);
        if self.threads.remove(&id).is_some() {
            (self.client).event("thread", json!({ "reason": "exited", "threadId": id }));
        }
    }

    fn list_threads(&self) -> Value {
        let threads = self.threads.iter();
        let threads = threads.map(|(id, thread)| json!({ "id": id, "name": thread.name }));
        json!({ "threads": Value::from_iter(threads) })
    }
}

fn source_text(arguments: &Value) -> Result<Value> {
    let reference = arguments["sourceReference"].as_u64().unwrap_or(0);
    let (_, text) = scripts::bundled(reference as usize).context("there is no such source")?;
    Ok(json!({ "content": text }))
}
