//! A JVM that runs Robocode in a home of ours and fights battle after battle.
//!
//! A request is a block of Java properties and an empty line on its standard input. It answers with
//! marked lines of JSON on its standard output, and exits when its input closes.

use super::home::Home;
use super::report::{Battle, Event, Outcome};
use super::{Toolchain, properties};
use crate::storage::files;
use anyhow::{Context, Result, anyhow, bail};
use std::collections::VecDeque;
use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

macro_rules! tool_sources {
    ($($class:literal),*) => {[$((
        concat!("roboscript/tools/", $class, ".java"),
        include_str!(concat!("../../java/tools/roboscript/tools/", $class, ".java")),
    )),*]};
}

const SOURCES: [(&str, &str); 7] = tool_sources!(
    "Worker",
    "RoundStarts",
    "Painting",
    "Request",
    "Observer",
    "Channel",
    "Json"
);

/// Sets our lines apart from what the JVM itself prints.
const MARK: &str = "@roboscript ";

/// A worker that is silent this long, plus the time its robots may take, has hung.
const PATIENCE: Duration = Duration::from_secs(180);

/// What the JVM says on every start of Robocode.
const ROUTINE_WARNINGS: [&str; 4] = [
    "A terminally deprecated method in java.lang.System",
    "System::setSecurityManager",
    "maintainers of net.sf.robocode",
    "Picked up ",
];

/// How to start workers.
pub struct Launcher<'a> {
    tools: &'a Toolchain,
    jars: Vec<PathBuf>,
    pub jvm_options: Vec<String>,
    /// In nanoseconds. Robocode's own calibration applies without it.
    turn_time: Option<u64>,
}

impl<'a> Launcher<'a> {
    /// `trusted` jars go on the JVM's class path, as those in Robocode's `libs` folder do.
    pub fn new(
        tools: &'a Toolchain,
        trusted: &[PathBuf],
        turn_time: Option<u64>,
    ) -> Result<Launcher<'a>> {
        tools.robocode.check_runs_on(&tools.java)?;
        let worker = tools.compile(&files::from_texts(SOURCES), &[])?;
        Ok(Launcher {
            tools,
            jars: [&[worker], trusted].concat(),
            jvm_options: Vec::new(),
            turn_time,
        })
    }

    /// In the window, presses Paint for these robots.
    pub fn show_painting_of<'b>(&mut self, class_names: impl Iterator<Item = &'b String>) {
        let class_names: Vec<&str> = class_names.map(String::as_str).collect();
        self.jvm_options
            .push(format!("-Droboscript.paint={}", class_names.join(",")));
    }

    /// The nanoseconds a robot has per turn. The first time, Robocode measures the machine.
    pub fn turn_time(&self) -> Result<u64> {
        self.turn_time
            .or_else(|| self.tools.calibration())
            .map_or_else(|| self.calibrate(), Ok)
    }

    pub fn calibrate(&self) -> Result<u64> {
        let _ = writeln!(
            anstream::stderr(),
            "Robocode is measuring this computer's speed (once, 5 seconds)..."
        );
        let home = Home::scratch()?;
        drop(self.spawn(&home, None, None)?);
        let measured = home
            .turn_time()
            .context("Robocode did not save its measurement")?;
        files::write(
            &self.tools.calibration_file()?,
            measured.to_string().as_bytes(),
        )?;
        Ok(measured)
    }

    pub fn start(&self, home: &Home) -> Result<Worker> {
        self.spawn(home, Some(self.turn_time()?), None)
    }

    /// Opens Robocode's window, with these arguments for Robocode.
    pub fn open_window(&self, home: &Home, arguments: &[OsString]) -> Result<Worker> {
        self.spawn(home, Some(self.turn_time()?), Some(arguments))
    }

    fn spawn(
        &self,
        home: &Home,
        turn_time: Option<u64>,
        window: Option<&[OsString]>,
    ) -> Result<Worker> {
        home.set_turn_time(turn_time)?;
        let mut command = self.tools.java_command(&self.jars)?;
        // Loose robots then keep their data where those in jars do.
        command
            .args(self.tools.java.robocode_options())
            .arg("-DALWAYSUSECACHEFORDATA=true");
        if window.is_none() {
            command.arg("-Djava.awt.headless=true");
        }
        command
            .args(&self.jvm_options)
            .arg("roboscript.tools.Worker");
        if let Some(arguments) = window {
            command.arg("window").args(arguments);
        }
        command
            .current_dir(home.path())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        log::debug!("{command:?}");
        let mut child = command.spawn().context("cannot start Java")?;

        let (sender, events) = mpsc::sync_channel(1024);
        let (output, errors) = child
            .stdout
            .take()
            .zip(child.stderr.take())
            .context("Java has no pipes")?;
        let readers = vec![
            thread::spawn(move || relay(output, Some(sender))),
            thread::spawn(move || relay(errors, None)),
        ];
        // Robocode waits up to 31 turns for a stuck robot, and ten times as long on the first.
        let patience = window
            .is_none()
            .then(|| PATIENCE + Duration::from_nanos(turn_time.unwrap_or(0)) * 100);
        let mut worker = Worker {
            child,
            events: Some(events),
            readers,
            patience,
            recent: VecDeque::new(),
        };
        loop {
            match worker.next_event()? {
                Some(Event::Ready) => return Ok(worker),
                Some(Event::Refused { text }) => bail!("{text}"),
                Some(_) => {}
                None => return Err(worker.failure("Robocode did not start")),
            }
        }
    }
}

pub struct Worker {
    child: Child,
    events: Option<Receiver<Event>>,
    readers: Vec<JoinHandle<()>>,
    patience: Option<Duration>,
    /// Robocode's last complaints, to explain a failure.
    recent: VecDeque<String>,
}

impl Worker {
    /// Fights a battle. `None` if the user closed the window first.
    pub fn fight(
        &mut self,
        battle: &Battle,
        mut observe: impl FnMut(&Event) -> Result<()>,
    ) -> Result<Option<Outcome>> {
        self.send(&request(battle));
        while let Some(event) = self.next_event()? {
            match event {
                Event::Finished(outcome) => return Ok(Some(outcome)),
                Event::Refused { text } => return Err(self.failure(&text)),
                other => observe(&other)?,
            }
        }
        self.check_window_closed().map(|()| None)
    }

    /// Leaves the window to the user, until it is closed.
    pub fn watch(&mut self, mut observe: impl FnMut(&Event) -> Result<()>) -> Result<()> {
        self.send("\n");
        while let Some(event) = self.next_event()? {
            observe(&event)?;
        }
        self.check_window_closed()
    }

    /// If the worker has died, the next read says so.
    fn send(&mut self, request: &str) {
        if let Some(input) = &mut self.child.stdin {
            let _ = input.write_all(request.as_bytes());
        }
    }

    fn check_window_closed(&mut self) -> Result<()> {
        let status = self.child.wait()?;
        if status.success() && self.patience.is_none() {
            return Ok(());
        }
        Err(self.failure(&format!("Robocode stopped unexpectedly ({status})")))
    }

    fn next_event(&mut self) -> Result<Option<Event>> {
        let Some(events) = &self.events else {
            return Ok(None);
        };
        let event = match events.recv_timeout(self.patience.unwrap_or(Duration::MAX)) {
            Ok(event) => event,
            Err(RecvTimeoutError::Disconnected) => return Ok(None),
            Err(RecvTimeoutError::Timeout) => {
                return Err(self.failure("Robocode stopped answering"));
            }
        };
        match &event {
            Event::Log { text } => log::debug!("{}", text.trim_end()),
            Event::Error { text } => {
                self.recent.push_back(text.trim_end().to_owned());
                self.recent.drain(..self.recent.len().saturating_sub(4));
            }
            _ => {}
        }
        Ok(Some(event))
    }

    fn failure(&self, what: &str) -> anyhow::Error {
        anyhow!(
            "{}",
            self.recent
                .iter()
                .fold(what.to_owned(), |text, line| text + "\n" + line)
        )
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        drop(self.child.stdin.take());
        drop(self.events.take());
        let deadline = Instant::now() + Duration::from_secs(10);
        while matches!(self.child.try_wait(), Ok(None)) && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(5));
        }
        let _ = self.child.kill();
        let _ = self.child.wait();
        // A browser opened from the window's menu may hold the pipes for hours.
        if self.patience.is_some() {
            self.readers
                .drain(..)
                .for_each(|reader| drop(reader.join()));
        }
    }
}

fn request(battle: &Battle) -> String {
    let mut pairs: Vec<(String, String)> = Vec::new();
    let mut set =
        |key: &str, value: Option<String>| pairs.extend(value.map(|value| (key.to_owned(), value)));
    set("rounds", Some(battle.rounds.to_string()));
    set("width", Some(battle.field.width.to_string()));
    set("height", Some(battle.field.height.to_string()));
    set("seed", battle.seed.map(|seed| seed.to_string()));
    set(
        "stopAfter",
        battle.stop_after.map(|turns| turns.to_string()),
    );
    set(
        "record",
        battle
            .record
            .as_ref()
            .map(|path| path.display().to_string()),
    );
    set(
        "states",
        battle
            .states
            .as_ref()
            .map(|(path, _)| path.display().to_string()),
    );
    set(
        "number",
        battle.states.as_ref().map(|(_, number)| number.to_string()),
    );
    set("seats", Some(battle.seats.len().to_string()));
    set(
        "robots",
        Some(
            battle
                .seats
                .iter()
                .map(|seat| seat.robots)
                .sum::<usize>()
                .to_string(),
        ),
    );
    for (index, seat) in battle.seats.iter().enumerate() {
        set(&format!("class.{index}"), Some(seat.class_name.clone()));
        set(&format!("name.{index}"), Some(seat.name.clone()));
        set(&format!("jar.{index}"), seat.jar.clone());
    }
    properties::format(pairs) + "\n"
}

/// Sends on the worker's events, and shows whatever else the JVM or the native library prints.
fn relay(pipe: impl Read, events: Option<SyncSender<Event>>) {
    for line in BufReader::new(pipe).split(b'\n').map_while(Result::ok) {
        let line = String::from_utf8_lossy(&line);
        match (
            line.split_once(MARK)
                .and_then(|(_, json)| serde_json::from_str(json).ok()),
            &events,
        ) {
            (Some(event), Some(events)) => drop(events.send(event)),
            _ if ROUTINE_WARNINGS
                .iter()
                .any(|warning| line.contains(warning)) =>
            {
                log::debug!("{line}")
            }
            _ => drop(writeln!(std::io::stderr(), "{}", line.trim_end())),
        }
    }
}
