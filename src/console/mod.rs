//! Runs scripts without a battle: the host for `run`, `test` and `repl`.

mod pieces;
pub mod session;

use anyhow::Result;
use roboscript::compiler::Analysis;
use roboscript::compiler::api::{ApiId, Kind};
use roboscript::compiler::limits::Limits;
use roboscript::engine::bytecode::{self, Executable};
use roboscript::engine::vm::{EntryPoint, RuntimeError, Step, Value, Vm};
use std::io::{BufWriter, IsTerminal, Stdout, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Instant, SystemTime};

/// As many as a script in a battle may roll at once.
const MOST_DICE: i32 = 1_000_000;

/// Set by a handler of Ctrl-C, to stop the script but not the program.
pub static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub struct Console {
    pub vm: Vm,
    out: BufWriter<Stdout>,
    is_watched: bool,
    /// The first half of a character whose second half may be in the next `print`.
    high_surrogate: Option<u16>,
    started: Instant,
    /// The last error was only for want of a battle.
    has_needed_battle: bool,
}

pub fn compile(analysis: &Analysis) -> Arc<Executable> {
    Arc::new(bytecode::generate(&analysis.program, &analysis.sources))
}

impl Console {
    pub fn new(executable: Arc<Executable>) -> Console {
        let stdout = std::io::stdout();
        Console {
            vm: Vm::new(executable, Limits::CONSOLE),
            is_watched: stdout.is_terminal(),
            out: BufWriter::new(stdout),
            high_surrogate: None,
            started: Instant::now(),
            has_needed_battle: false,
        }
    }

    /// Runs each entry point in turn, and gives the first error of the script's.
    pub fn run(&mut self, points: &[EntryPoint]) -> Result<Option<Box<RuntimeError>>> {
        for &point in points {
            self.has_needed_battle = false;
            self.vm.enter(point, Value::Null)?;
            let error = self.finish()?;
            self.out.flush()?;
            if error.is_some() {
                return Ok(error);
            }
        }
        Ok(None)
    }

    /// Starts a round for trying a robot's functions, so a variable that needs a battle just stays zero.
    pub fn start(&mut self) -> Result<Option<Box<RuntimeError>>> {
        match self.run(&[EntryPoint::Startup])? {
            Some(_) if self.has_needed_battle => self.initialise(),
            outcome => Ok(outcome),
        }
    }

    fn initialise(&mut self) -> Result<Option<Box<RuntimeError>>> {
        loop {
            let outcome = self.run(&[EntryPoint::Initialisers])?;
            if !self.has_needed_battle {
                return Ok(outcome);
            }
        }
    }

    pub fn report(&self, error: &RuntimeError) -> Result<()> {
        Ok(writeln!(
            anstream::stderr(),
            "{}",
            error.render(&self.vm.executable().sources, true)
        )?)
    }

    fn finish(&mut self) -> Result<Option<Box<RuntimeError>>> {
        loop {
            match self.vm.resume()? {
                Step::Finished(_) => return Ok(None),
                Step::Error(error) => return Ok(Some(error)),
                Step::OutOfFuel if IS_INTERRUPTED.swap(false, Ordering::Relaxed) => {
                    return Ok(Some(self.vm.fail("stopped by Ctrl-C".to_owned())?));
                }
                Step::OutOfFuel => self.out.flush()?,
                Step::HostCall(id) => match self.answer(id)? {
                    Ok(value) => self.vm.answer(value)?,
                    Err(message) => return Ok(Some(self.vm.fail(message)?)),
                },
            }
        }
    }

    fn answer(&mut self, id: ApiId) -> Result<Result<Value, String>> {
        let entry = id.entry();
        Ok(Ok(match (entry.kind, entry.name, self.vm.arguments()) {
            (Kind::System, "print" | "println", _) => {
                self.print(entry.name == "println")?;
                Value::Null
            }
            (Kind::System, "random", []) => Value::Double(fastrand::f64()),
            (Kind::System, "randomInt", &[Value::Int(bound @ 1..)]) => {
                Value::Int(fastrand::i32(0..bound))
            }
            (Kind::System, "randomInt", _) => {
                return Ok(Err("the bound must be positive".to_owned()));
            }
            (
                Kind::System,
                "dice",
                &[Value::Int(count @ 0..=MOST_DICE), Value::Int(sides @ 1..)],
            ) => {
                Value::Int((0..count).fold(0, |sum, _| sum.wrapping_add(fastrand::i32(1..=sides))))
            }
            (Kind::System, "dice", _) => {
                return Ok(Err(format!(
                    "`dice` takes 0 to {MOST_DICE} dice with at least one side"
                )));
            }
            (Kind::System, "nanoTime", []) => Value::Long(self.started.elapsed().as_nanos() as i64),
            (Kind::System, "currentTimeMillis", []) => {
                Value::Long(SystemTime::UNIX_EPOCH.elapsed()?.as_millis() as i64)
            }
            (_, name, _) => {
                self.has_needed_battle = true;
                return Ok(Err(format!(
                    "`{name}` works only in a battle; try `roboscript battle`"
                )));
            }
        }))
    }

    fn print(&mut self, ends_line: bool) -> Result<()> {
        let mut units: Vec<u16> = self.high_surrogate.take().into_iter().collect();
        match self.vm.arguments() {
            [Value::String(text)] => units.extend(text),
            [Value::Sequence(items)] => units.extend(items.iter().filter_map(|item| match item {
                Value::Char(unit) => Some(unit),
                _ => None,
            })),
            _ => {}
        }
        units.extend(ends_line.then_some(u16::from(b'\n')));
        self.high_surrogate = units.pop_if(|last| (0xD800..0xDC00).contains(last));
        let text: String = char::decode_utf16(units)
            .map(|decoded| decoded.unwrap_or('?'))
            .collect();
        self.out.write_all(text.as_bytes())?;
        if self.is_watched {
            self.out.flush()?;
        }
        Ok(())
    }
}
