//! Runs a script's `main` or its tests under a debugger, on a thread of the adapter.

use super::launch::{Launch, Mode};
use super::scripts::Location;
use super::{Inbox, Input, Stream, ThreadId};
use crate::console::{Console, test_runner};
use anyhow::{Result, ensure};
use roboscript::compiler;
use roboscript::engine::bytecode;
use roboscript::engine::vm::debug::{Command, Debugger, Notice};
use roboscript::engine::vm::{EntryPoint, RuntimeError};
use std::io::{self, Write};
use std::sync::{Arc, mpsc};

const THREAD: ThreadId = 1;

/// Sends what a script prints to the editor.
struct Output(Inbox);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let text = String::from_utf8_lossy(bytes).into_owned();
        match self.0.send(Input::Output(Stream::Stdout, text)) {
            Ok(()) => Ok(bytes.len()),
            Err(_) => Err(io::ErrorKind::BrokenPipe.into()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn start(launch: Launch, inbox: Inbox) {
    std::thread::spawn(move || {
        let outcome = compiler::with_large_stack(|| run(&launch, &inbox));
        let code = match outcome.unwrap_or_else(|error| Err(error.into())) {
            Ok(has_passed) => i32::from(!has_passed),
            Err(error) => {
                let _ = inbox.send(Input::Output(Stream::Stderr, format!("error: {error:#}\n")));
                2
            }
        };
        let _ = inbox.send(Input::ScriptEnded(THREAD));
        let _ = inbox.send(Input::Exited(code));
    });
}

/// Returns whether the script ran without an error.
fn run(launch: &Launch, inbox: &Inbox) -> Result<bool> {
    let analysis = Location::of(launch.program.clone(), launch.purpose()).analyze()?;
    ensure!(!analysis.has_errors(), "the script has errors");
    let executable = bytecode::generate_for_debugging(&analysis.program, &analysis.sources);

    let (sender, commands) = mpsc::channel();
    let _ = inbox.send(Input::ScriptStarted {
        thread: THREAD,
        script: launch.program.clone(),
        send: Box::new(move |command: Command| _ = sender.send(command)),
    });
    let notices = inbox.clone();
    let notify = Box::new(move |notice: Notice| _ = notices.send(Input::Notice(THREAD, notice)));
    let executable = Arc::new(executable);
    let mut console = Console::new(executable.clone(), Box::new(Output(inbox.clone())));
    console.attach(Debugger::new(commands, notify, launch.purpose(), false));

    let print = |stream: Stream, line: String| _ = inbox.send(Input::Output(stream, line + "\n"));
    let report =
        |error: &RuntimeError| print(Stream::Stderr, error.render(&analysis.sources, false));
    if launch.mode == Mode::Run {
        let error = console.run(&[EntryPoint::Startup, EntryPoint::Main])?;
        return Ok(error.inspect(|error| report(error)).is_none());
    }
    let (mut passed, mut failed) = (0, 0);
    for (id, name) in test_runner::tests(&analysis) {
        if launch.test.as_ref().is_some_and(|only| only != name) {
            continue;
        }
        match console.run_test(executable.clone(), id)? {
            None => {
                passed += 1;
                print(Stream::Stdout, format!("{name} ... ok"));
            }
            Some(error) => {
                failed += 1;
                print(Stream::Stdout, format!("{name} ... FAILED"));
                report(&error);
            }
        }
    }
    ensure!(passed + failed > 0, "there is no test to run");
    print(Stream::Stdout, format!("{passed} passed, {failed} failed"));
    Ok(failed == 0)
}
