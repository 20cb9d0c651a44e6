//! Takes any bytes as far as they go: through the parser and the checker, and if they are a script,
//! through the exporter, the VM and a reload. Any panic, hang or runaway allocation is a finding.

#![no_main]

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use roboscript::compiler::limits::Limits;
use roboscript::compiler::syntax::tokens;
use roboscript::compiler::{Purpose, analyze};
use roboscript::engine::vm::{EntryPoint, Exception, Keep, Step, Value, Vm};
use std::sync::Arc;

const LIMITS: Limits = Limits {
    call_depth: 200,
    heap_bytes: 256 << 10,
    instructions_per_turn: Some(0),
    output_chars: 10_000,
    ..Limits::BATTLE
};

fuzz_target!(|bytes: &[u8]| {
    let analysis = analyze(
        "Fuzz.rs",
        bytes,
        &mut |_| Err("there is no such file".to_owned()),
        Purpose::Editor,
    );
    for diagnostic in &analysis.diagnostics {
        diagnostic.render(&analysis.sources, false);
    }
    if analysis.has_errors() {
        return;
    }
    let executable = Arc::new(roboscript::engine::bytecode::generate(
        &analysis.program,
        &analysis.sources,
    ));
    executable.disassemble();
roboscript::export::sources(&analysis, "Fuzz.rs", "Fuzz");
    let mut vm = Vm::new(executable.clone(), LIMITS);
    vm.set_gc_stress(bytes.len() % 8 == 0);
    // The second round meets the statics that have come through a reload.
    for keep in [Keep::Statics, Keep::AllBut(&[])] {
        let handlers = executable.handled_events().map(EntryPoint::Handler);
        for point in [EntryPoint::Startup, EntryPoint::Main].into_iter().chain(handlers) {
            if vm.enter(point, Value::Null).is_ok() {
                run(&mut vm, bytes.len());
            }
        }
        vm.reload(executable.clone(), keep);
        vm.take_dropped_objects(true);
    }
});

/// Answers each call with its last argument or a zero, whichever the VM takes. A few calls, which
/// `seed` picks, fail with an exception or end the script as Robocode does.
fn run(vm: &mut Vm, seed: usize) { for step in seed..seed + 200 {
        match vm.resume().unwrap() {
            Step::Finished(_) => return,
            Step::Error(error) => return drop(error.render(&vm.executable().sources, false)),
            Step::OutOfFuel => break,
            Step::HostCall(_) if step % 23 == 0 => vm.raise(Exception::IllegalState, "refused".to_owned()).unwrap(),
Step::HostCall(_) if step % 61 == 0 => vm.cancel("cancelled".to_owned()).unwrap(), Step::HostCall(_) => {
                let zeros = [
                    Value::Null,
                    Value::Double(0.0),
                    Value::Int(0),
                    Value::Long(0),
                    Value::Boolean(false),
                ];
                if !vm
                    .arguments()
                    .last()
                    .cloned()
                    .into_iter()
                    .chain(zeros)
                    .any(|value| vm.answer(value).is_ok())
                {
                    break;
                }
            }
        }
    }
    vm.fail("stopped".to_owned()).unwrap();
}

// Changed bytes seldom compile, so most changes copy one token over another of its kind, or a line.
fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let Some(text) = str::from_utf8(&data[..size]).ok().filter(|_| seed % 4 != 0) else {
        return fuzzer_mutate(data, size, max_size);
    };
    let mut parts: Vec<_> = tokens(text)
        .into_iter()
        .map(|token| (Some(token.kind), token.start..token.end))
        .collect();
    if seed % 4 == 1 {
        let starts: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
        parts = starts
            .windows(2)
            .map(|pair| (None, pair[0]..pair[1]))
            .collect();
    }
    let Some((kind, target)) = parts
        .get((seed as usize >> 2) % parts.len().max(1))
        .cloned()
    else {
        return fuzzer_mutate(data, size, max_size);
    };
    parts.retain(|(other, _)| *other == kind);
    let source = parts[(seed as usize >> 17) % parts.len()].1.clone();
    let changed = [&text[..target.start], &text[source], &text[target.end..]].concat();
    let length = changed.len().min(max_size);
    data[..length].copy_from_slice(&changed.as_bytes()[..length]);
    length
});
