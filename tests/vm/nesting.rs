//! Handlers run inside blocking calls, and the host may throw any of them away.

use crate::{Host, Outcome, handler};
use roboscript::engine::vm::{EntryPoint, Value};

const SCRIPT: &str = "
void main() { string mine = \"main \" + 1; ahead(1); println(mine + \" \" + getX()); }
void onHitWall() { int[] mine = {1, 2}; back(1); println(mine); }
void onDeath() { int[] none; println(first(none)); }
int first(int[] all) { return all[0]; }";

fn waiting_in_a_handler() -> Host {
    let mut host = Host::new(SCRIPT);
    host.enter(EntryPoint::Startup);
    assert!(matches!(
        host.enter(EntryPoint::Main),
        Outcome::Waits("ahead")
    ));
    assert!(matches!(
        host.enter(handler("onHitWall")),
        Outcome::Waits("back")
    ));
    host.vm.take_dropped_objects(true);
    host
}

fn finish_main(host: &mut Host) {
    assert!(matches!(host.answer(Value::Null), Outcome::Waits("getX")));
    assert!(matches!(host.answer(Value::Double(2.5)), Outcome::Finished));
}

#[test]
fn an_error_ends_only_the_innermost_entry_and_names_an_inlined_call() {
    let mut host = waiting_in_a_handler();
    let Outcome::Failed(error) = host.enter(handler("onDeath")) else {
        panic!("it did not fail")
    };
    let report = error.render(&host.vm.executable().sources, false);
    assert!(report.starts_with("error: `all` is null"), "{report}");
    assert!(
        report.ends_with("  in first (Robot.rs:5:31)\n  in onDeath (Robot.rs:4:38)"),
        "{report}"
    );
    assert!(matches!(host.answer(Value::Null), Outcome::Finished));
    finish_main(&mut host);
    assert_eq!(host.printed, ["[1, 2]", "main 1 2.5"]);
}

#[test]
fn unwinding_drops_exactly_the_entries_that_it_crosses() {
    let mut host = waiting_in_a_handler();
    host.vm.unwind(1);
    finish_main(&mut host);
    assert_eq!(host.printed, ["main 1 2.5"]);
}

#[test]
fn a_host_that_breaks_the_protocol_is_refused_and_changes_nothing() {
    let mut host = waiting_in_a_handler();
    assert!(host.vm.resume().is_err());
    assert!(host.vm.answer(Value::Int(1)).is_err());
    for point in [
        EntryPoint::Callback(0),
        EntryPoint::RuleBody(0),
        handler("onWin"),
    ] {
        assert!(host.vm.enter(point, Value::Null).is_err());
    }
    assert!(
        host.vm
            .enter(handler("onHitWall"), Value::String(vec![]))
            .is_err()
    );
    host.answer(Value::Null);
    finish_main(&mut host);
    assert!(host.vm.answer(Value::Null).is_err() && host.vm.fail(String::new()).is_err());
    assert_eq!(host.printed, ["[1, 2]", "main 1 2.5"]);
}

#[test]
fn a_turn_that_the_checker_cannot_see_is_refused_at_the_start_of_a_round() {
    let report = Host::new("func() go = () -> ahead(1);\ngo();\nvoid main() {}").failure();
    assert!(
        report.contains("`ahead` takes a turn") && report.contains("move this call to `main`"),
        "{report}"
    );
}

#[test]
fn a_static_whose_initialiser_failed_is_tried_again() {
    let mut host = Host::new(
        "static int tries; static int late = 6 / tries++; void main() { println(late + \" \" + tries); }",
    );
    assert!(host.failure().contains("division by zero"));
    assert_eq!(
        [host.round().unwrap(), host.round().unwrap()],
        [["6 2"], ["6 2"]]
    );
}
