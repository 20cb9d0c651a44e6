//! Runs `roboscript battle` with its scripts connected to the adapter.
//!
//! The JVM connects to a port on the loopback address, once for each of the user's scripts and once
//! for `DebugHold.java`. Other users of the computer can see the port, so a connection must begin
//! with a key from a file that only this user can read.

use super::launch::Launch;
use super::{Inbox, Input, Stream, ThreadId};
use crate::storage::cache::Scratch;
use anyhow::{Context, Result};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use roboscript::compiler::protocol::DEBUG_PROPERTY;
use roboscript::engine::vm::debug::{self, Greeting, Message, Notice};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use tempfile::NamedTempFile;

/// Robocode waits this many milliseconds for a robot before it lets the next one act.
const TURN_TIME: &str = "600000";
const GREETING_TIMEOUT: Duration = Duration::from_secs(30);
/// The command has this long to save the robots' data and clear up once its JVM is told to end.
const EXIT_TIMEOUT: Duration = Duration::from_secs(10);
const EXIT_POLL: Duration = Duration::from_millis(10);

pub struct Battle {
    command: Arc<Process>,
    hold: Option<TcpStream>,
    _key_file: NamedTempFile,
    _folder: Scratch,
}

struct Process(Mutex<Child>);

impl Process {
    fn child(&self) -> MutexGuard<'_, Child> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns the exit code, and kills the process if that takes too long.
    fn finish(&self, timeout: Duration) -> Option<i32> {
        let deadline = Instant::now() + timeout;
        while matches!(self.child().try_wait(), Ok(None)) && Instant::now() < deadline {
            thread::sleep(EXIT_POLL);
        }
        let mut child = self.child();
        let _ = child.kill();
        child.wait().ok()?.code()
    }
}

impl Battle {
    pub fn start(launch: &Launch, inbox: &Inbox) -> Result<Battle> {
        // The standard library seeds each `RandomState` from the system's secure source.
        let key: String = (0..2)
            .map(|half| format!("{:016x}", RandomState::new().hash_one(half)))
            .collect();
        let folder = Scratch::new()?;
        let mut key_file = NamedTempFile::new_in(folder.path())?;
        key_file.write_all(key.as_bytes())?;
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))
            .context("cannot listen on the loopback address")?;
        let port = listener.local_addr()?.port();
        let address = format!("{port},{}", key_file.path().display());

        let mut child = (command(launch, &address)?.spawn()).context("cannot start the battle")?;
        let readers = [
            (child.stdout.take()).map(|pipe| forward(pipe, Stream::Stdout, inbox.clone())),
            (child.stderr.take()).map(|pipe| forward(pipe, Stream::Stderr, inbox.clone())),
        ];
        accept(listener, key, inbox.clone());
        let command = Arc::new(Process(Mutex::new(child)));
        let (watched, inbox) = (command.clone(), inbox.clone());
        thread::spawn(move || {
            readers.into_iter().flatten().for_each(|it| _ = it.join());
            let _ = inbox.send(Input::Exited(watched.finish(EXIT_TIMEOUT).unwrap_or(2)));
        });
        Ok(Battle {
            command,
            hold: None,
            _key_file: key_file,
            _folder: folder,
        })
    }

    pub fn take_hold(&mut self, connection: TcpStream) {
        self.hold = Some(connection);
    }

    /// Tells the JVM whether the battle must wait for a script.
    pub fn hold(&mut self, is_any_stopped: bool) {
        if let Some(connection) = &mut self.hold {
            let _ = connection.write_all(&[is_any_stopped.into()]);
        }
    }
}

impl Drop for Battle {
    /// The JVM ends when its hold closes, and the command when its JVM does. Before there is a
    /// hold, no robot has run and there is nothing to save.
    fn drop(&mut self) {
        let timeout = match self.hold.take() {
            Some(_closed) => EXIT_TIMEOUT,
            None => Duration::ZERO,
        };
        self.command.finish(timeout);
    }
}

fn command(launch: &Launch, address: &str) -> Result<Command> {
    let address = utf8_percent_encode(address, NON_ALPHANUMERIC);
    let mut command = Command::new(std::env::current_exe()?);
    // The runtime debugs just the scripts that it may reload, which are the user's own.
    command.args(["battle", "--reload"]);
    command.arg(format!("--jvm-option=-D{DEBUG_PROPERTY}={address}"));
    command.args(launch.window.then_some("--gui"));
    command.args(launch.rounds.map(|rounds| format!("--rounds={rounds}")));
    command.args(launch.seed.map(|seed| format!("--seed={seed}")));
    command.args(&launch.args).arg("--");
    command.args(launch.program.file_name());
    command.args(launch.opponents());
    command
        .current_dir(launch.folder())
        .env("ROBOSCRIPT_TURN_TIME", TURN_TIME)
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    Ok(command)
}

/// Starts a thread that passes on the lines of one of the command's pipes.
fn forward(pipe: impl Read + Send + 'static, stream: Stream, inbox: Inbox) -> JoinHandle<()> {
    thread::spawn(move || {
        for line in BufReader::new(pipe).split(b'\n').map_while(Result::ok) {
            let text = String::from_utf8_lossy(&line) + "\n";
            let _ = inbox.send(Input::Output(stream, text.into_owned()));
        }
    })
}

fn accept(listener: TcpListener, key: String, inbox: Inbox) {
    thread::spawn(move || {
        for (thread, connection) in (1..).zip(listener.incoming().flatten()) {
            let (key, inbox) = (key.clone(), inbox.clone());
            thread::spawn(move || serve_connection(connection, thread, &key, &inbox));
        }
    });
}

/// Closes a script's connection once the session forgets the script, which then runs on.
struct ScriptConnection(TcpStream);

impl ScriptConnection {
    /// If the JVM has gone, the reading thread finds out.
    fn send(&mut self, command: &debug::Command) {
        let _ = command.write_to(&mut self.0);
    }
}

impl Drop for ScriptConnection {
    fn drop(&mut self) {
        let _ = self.0.shutdown(Shutdown::Both);
    }
}

fn serve_connection(
    mut connection: TcpStream,
    thread: ThreadId,
    key: &str,
    inbox: &Inbox,
) -> io::Result<()> {
    connection.set_nodelay(true)?;
    connection.set_read_timeout(Some(GREETING_TIMEOUT))?;
    let greeting = Greeting::read_from(&mut connection)?;
    connection.set_read_timeout(None)?;
    if greeting.key != key {
        return Ok(());
    }
    if greeting.script.is_empty() {
        let _ = inbox.send(Input::HoldOpened(connection));
        return Ok(());
    }
    let mut output = ScriptConnection(connection.try_clone()?);
    let _ = inbox.send(Input::ScriptStarted {
        thread,
        script: greeting.script.into(),
        send: Box::new(move |command: debug::Command| output.send(&command)),
    });
    let mut input = BufReader::new(connection);
    while let Ok(notice) = Notice::read_from(&mut input) {
        let _ = inbox.send(Input::Notice(thread, notice));
    }
    let _ = inbox.send(Input::ScriptEnded(thread));
    Ok(())
}
