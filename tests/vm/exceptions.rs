//! What a script may catch, and what only passes through its `finally` blocks.

use crate::{Host, Outcome};
use roboscript::compiler::limits::Limits;
use roboscript::engine::vm::{EntryPoint, Exception, Value};

const SMALL: Limits = Limits {
    heap_bytes: 1 << 20,
    instructions_per_turn: Some(2_000_000),
    output_chars: 1000,
    ..Limits::BATTLE
};

#[test]
fn no_handler_gets_a_script_past_a_limit() {
    for (work, message) in [
        ("while (yes) {}", "million instructions"),
        ("down();", "calls are in progress"),
        ("while (yes) all.add(new int[100]);", "MiB of memory"),
        ("while (yes) print(\"x\");", "has printed more than"),
    ] {
        for guard in [
            "catch (Throwable t) {}",
            "finally { continue; }",
            "finally { if (yes) return; }",
            "finally { while (yes) {} }",
            "finally { while (yes) execute(); }",
            "finally { down(); }",
            "finally { throw new IllegalStateException(); }",
        ] {
            let script = format!(
                "boolean yes = true; List<int[]> all = new List<>();
                void down() {{ down(); }}
                void guarded() {{ while (yes) try {{ {work} }} {guard} }}
                void main() {{ while (yes) try {{ guarded(); }} catch (Throwable t) {{}} }}"
            );
            let report = Host::limited(&script, SMALL).failure();
            assert!(report.contains(message), "{work} {guard}: {report}");
        }
    }
}

#[test]
fn recursion_through_handlers_is_stopped_too() {
    for guard in ["catch (Throwable t) { down(); }", "finally { down(); }"] {
        let script =
            format!("void down() {{ try {{ down(); }} {guard} }} void main() {{ down(); }}");
        assert!(
            Host::limited(&script, SMALL)
                .failure()
                .contains("calls are in progress")
        );
    }
}

#[test]
fn an_exception_is_charged_for() {
    let script =
        "void main() { int zero = 0; while (true) try { zero /= zero; } catch (Exception e) {} }";
    assert!(
        Host::limited(script, SMALL)
            .failure()
            .contains("million instructions")
    );
}

const WAITING: &str = "void inner() {
    try { ahead(1); } catch (IllegalStateException e) { println(e.getMessage()); } catch (Throwable t) { println(\"swallowed\"); }
    finally { try { Integer.parseInt(\"x\"); } catch (Exception e) { println(\"inner\"); } return; }
}
void main() { try { inner(); println(\"after\"); } finally { execute(); println(\"outer\"); } }";

fn waiting() -> Host {
    let mut host = Host::new(WAITING);
    host.enter(EntryPoint::Startup);
    assert!(matches!(
        host.enter(EntryPoint::Main),
        Outcome::Waits("ahead")
    ));
    host
}

#[test]
fn the_hosts_unwinding_runs_each_finally_and_goes_on() {
    let mut host = waiting();
    host.vm.cancel("the round is over".to_owned()).unwrap();
    assert!(matches!(host.resume(), Outcome::Waits("execute")));
    let outcome = host.answer(Value::Null);
    assert!(
        matches!(&outcome, Outcome::Failed(error) if error.is_cancelled),
        "{outcome:?}"
    );
    assert_eq!(host.printed, ["inner", "outer"]);
}

#[test]
fn a_refused_call_can_be_caught() {
    let mut host = waiting();
    host.vm
        .raise(Exception::IllegalState, "refused".to_owned())
        .unwrap();
    host.resume();
    assert!(matches!(host.answer(Value::Null), Outcome::Finished));
    assert_eq!(host.printed, ["refused", "inner", "after", "outer"]);
}

#[test]
fn an_uncaught_fault_keeps_its_words_and_place_through_handlers() {
    let script = "int[] none;\nvoid main() {\ntry { try {\nnone[0]++;\n} catch (Exception e) { throw e; } } finally { println(1); } }";
    let report = Host::new(script).failure();
    assert!(
        report.contains("`none` is null") && report.contains("Robot.rs:4:1"),
        "{report}"
    );
}

#[test]
fn an_error_in_the_library_is_reported_at_the_scripts_call() {
    let report = Host::new("void main() {\nnew ArrayDeque<String>().pop(); }").failure();
    assert!(
        report.starts_with("error: uncaught `NoSuchElementException`")
            && report.ends_with("\n  in main (Robot.rs:2:1)"),
        "{report}"
    );
    assert_eq!(report.matches("\n  in ").count(), 1, "{report}");
}

#[test]
fn statics_that_have_failed_are_never_read_as_zeros() {
    let script = "int divisor;
        class Gun { static int first = 1, second = 6 / divisor; }
        static int tried = read();
        int read() { try { return Gun.first; } catch (ArithmeticException e) { divisor = 2; return Gun.second; } }
        void main() { println(tried); }";
    assert_eq!(Host::new(script).round().unwrap(), ["3"]);
}
