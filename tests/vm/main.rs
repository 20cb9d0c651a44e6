//! The VM as a host sees it: nested entries, limits, saved data and reloading.

mod collector;
mod costs;
mod data;
mod exceptions;
mod limits;
mod nesting;
mod reload;
mod steady;

use roboscript::compiler::api;
use roboscript::compiler::limits::Limits;
use roboscript::compiler::{self, Purpose};
use roboscript::engine::bytecode::{self, Executable};
use roboscript::engine::vm::{EntryPoint, RuntimeError, Step, Value, Vm};
use std::sync::Arc;

fn compiled(script: &str) -> Arc<Executable> {
    let analysis = compiler::analyze(
        "Robot.rs",
        script.as_bytes(),
        &mut |_| unreachable!(),
        Purpose::Robot,
    );
    let error = analysis.diagnostics.iter().find(|found| found.is_error());
    assert_eq!(
        error.map(|error| error.render(&analysis.sources, false)),
        None
    );
    Arc::new(bytecode::generate(&analysis.program, &analysis.sources))
}

fn handler(name: &str) -> EntryPoint {
    EntryPoint::Handler(api::table().named(name).next().unwrap().id)
}

#[derive(Debug)]
enum Outcome {
    Finished,
    /// The name of a call that the test must answer.
    Waits(&'static str),
    Failed(Box<RuntimeError>),
}

/// Prints, keeps one data file, and leaves every other call to the test.
struct Host {
    vm: Vm,
    printed: Vec<String>,
    file: Vec<u8>,
}

impl Host {
    fn new(script: &str) -> Host {
        Host::limited(script, Limits::BATTLE)
    }

    fn limited(script: &str, limits: Limits) -> Host {
        Host {
            vm: Vm::new(compiled(script), limits),
            printed: Vec::new(),
            file: Vec::new(),
        }
    }

    fn enter(&mut self, point: EntryPoint) -> Outcome {
        self.vm.enter(point, Value::Null).unwrap();
        self.resume()
    }

    fn answer(&mut self, value: Value) -> Outcome {
        self.vm.answer(value).unwrap();
        self.resume()
    }

    fn resume(&mut self) -> Outcome {
        loop {
            let name = match self.vm.resume().unwrap() {
                Step::Finished(_) => return Outcome::Finished,
                Step::Error(error) => return Outcome::Failed(error),
                Step::OutOfFuel => continue,
                Step::HostCall(id) => id.entry().name,
            };
            let mut answer = Value::Null;
            match (name, self.vm.arguments()) {
                ("println", [Value::String(text)]) => {
                    self.printed.push(String::from_utf16_lossy(text))
                }
                ("writeData", [_, Value::Data(bytes)]) => self.file = bytes.clone(),
                ("writeText" | "print" | "addCustomEvent", _) => {}
                ("readData", _) => answer = Value::Data(self.file.clone()),
                _ => return Outcome::Waits(name),
            }
            self.vm.answer(answer).unwrap();
        }
    }

    /// Runs a round whose turns take no time.
    fn round(&mut self) -> Result<Vec<String>, Box<RuntimeError>> {
        for point in [EntryPoint::Startup, EntryPoint::Main] {
            let mut outcome = self.enter(point);
            while let Outcome::Waits("execute") = outcome {
                outcome = self.answer(Value::Null);
            }
            match outcome {
                Outcome::Finished => {}
                Outcome::Failed(error) => return Err(error),
                Outcome::Waits(name) => panic!("nothing answers {name}"),
            }
        }
        Ok(std::mem::take(&mut self.printed))
    }

    /// The error of a round, as an author reads it.
    fn failure(&mut self) -> String {
        self.round()
            .unwrap_err()
            .render(&self.vm.executable().sources, false)
    }
}
