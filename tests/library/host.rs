//! Runs a script on the VM, for the tests that watch its calls to Robocode.

use roboscript::compiler::limits::Limits;
use roboscript::compiler::{self, Purpose};
use roboscript::engine::bytecode;
use roboscript::engine::vm::{EntryPoint, Step, Value, Vm};
use std::sync::Arc;

/// `answer` is given the VM and the name of the call that it waits for.
pub fn run(script: &str, mut answer: impl FnMut(&Vm, &str) -> Value) {
    let analysis = compiler::analyze(
        "Subject.rs",
        script.as_bytes(),
        &mut |_| unreachable!(),
        Purpose::Robot,
    );
    let error = analysis.diagnostics.iter().find(|found| found.is_error());
    assert_eq!(
        error.map(|error| error.render(&analysis.sources, false)),
        None
    );
    let executable = bytecode::generate(&analysis.program, &analysis.sources);
    let mut vm = Vm::new(Arc::new(executable), Limits::BATTLE);
    for point in [EntryPoint::Startup, EntryPoint::Main] {
        vm.enter(point, Value::Null).unwrap();
        loop {
            match vm.resume().unwrap() {
                Step::Finished(_) => break,
                Step::Error(error) => panic!("{}", error.render(&analysis.sources, false)),
                Step::OutOfFuel => {}
                Step::HostCall(id) => {
                    let value = answer(&vm, id.entry().name);
                    vm.answer(value).unwrap();
                }
            }
        }
    }
}
