//! Questions whose answers last a turn reach the host once in each.

use crate::{Host, Outcome, handler};
use roboscript::compiler::api;
use roboscript::compiler::limits::Limits;
use roboscript::engine::vm::{EntryPoint, HostObject, Value};

/// Answers each question with the number of calls so far, and lists the calls.
fn calls(host: &mut Host, point: EntryPoint) -> Vec<&'static str> {
    let mut asked: Vec<&str> = Vec::new();
    let mut outcome = host.enter(point);
    while let Outcome::Waits(name) = outcome {
        asked.push(name);
        let count = asked.len() as f64;
        outcome = host.answer(match name {
            "execute" => Value::Null,
            "getPosition" => Value::Vec([count, 0.0]),
            _ => Value::Double(count),
        });
    }
    assert!(matches!(outcome, Outcome::Finished), "{outcome:?}");
    asked
}

#[test]
fn the_table_has_as_many_steady_calls_as_the_vm_has_room_for() {
    assert_eq!(
        api::table()
            .entries
            .iter()
            .filter_map(|entry| entry.steady)
            .count(),
        api::STEADY_CALLS
    );
}

#[test]
fn an_answer_lasts_until_a_turn_or_another_entry() {
    let mut host = Host::new(
        "void look() { println(getX() + \" \" + getEnergy() + \" \" + getX() + \" \" + getEnergy()); }
         void main() { look(); execute(); look(); }
         void onWin() { look(); }",
    );
    let look = ["getX", "getEnergy", "getEnergy"];
    assert_eq!(
        calls(&mut host, EntryPoint::Main),
        [&look[..], &["execute"], &look].concat()
    );
    assert_eq!(calls(&mut host, handler("onWin")), look);
    assert_eq!(
        host.printed,
        ["1.0 2.0 1.0 3.0", "5.0 6.0 5.0 7.0", "1.0 2.0 1.0 3.0"]
    );
}

#[test]
fn what_a_handler_learnt_during_a_turn_is_not_kept_after_it() {
    let mut host = Host::new("void main() { execute(); getX(); } void onWin() { getX(); }");
    assert!(matches!(
        host.enter(EntryPoint::Main),
        Outcome::Waits("execute")
    ));
    assert_eq!(calls(&mut host, handler("onWin")), ["getX"]);
    assert!(matches!(host.answer(Value::Null), Outcome::Waits("getX")));
}

#[test]
fn an_answer_is_repeated_only_so_often() {
    let most = Limits::BATTLE.repeated_answers;
    for (questions, expected) in [(most + 1, 1), (most + 2, 2)] {
        let mut host = Host::new(&format!(
            "void main() {{ for (int i = 0; i < {questions}; i++) {{ getX(); }} }}"
        ));
        assert_eq!(calls(&mut host, EntryPoint::Main).len(), expected);
    }
}

#[test]
fn a_remembered_object_outlives_collections() {
    let mut host = Host::new(
        "double east() { return getPosition().x; }
         void main() {
             double sum = east();
             for (int i = 0; i < 1000000; i++) { vec litter = vec(-1, i); sum += litter.x + 1; }
             println(sum + east());
         }",
    );
    assert_eq!(calls(&mut host, EntryPoint::Main), ["getPosition"]);
    assert_eq!(host.printed, ["2.0"]);
}

fn scan(slot: u32) -> Value {
    let ty = api::table()
        .host_type_named("ScannedRobotEvent")
        .unwrap()
        .id;
    Value::Host(HostObject {
        slot,
        ty,
        identity: slot.into(),
    })
}

fn bit(key: &str) -> u64 {
    1 << api::table().by_key(key).unwrap().steady.unwrap()
}

#[test]
fn answers_given_in_advance_are_for_the_handlers_own_event() {
    let mut host = Host::new(
        "ScannedRobotEvent last;
         void main() {}
         void onScannedRobot(ScannedRobotEvent e) {
             if (last != null) {
                 println(getX() + \" \" + last.getDistance() + \" \" + e.getDistance());
                 println(last.getVelocity() + \" \" + e.getVelocity() + \" \" + e.getVelocity());
             }
             last = e;
         }",
    );
    host.vm.enter(handler("onScannedRobot"), scan(1)).unwrap();
    assert!(matches!(host.resume(), Outcome::Finished));

    host.vm.enter(handler("onScannedRobot"), scan(2)).unwrap();
    let calls = bit("getX()") | bit("ScannedRobotEvent#getDistance()");
    assert!(
        host.vm.foresee(calls, &[0]).is_err()
            && host.vm.foresee(bit("getPosition()"), &[0]).is_err()
    );
    host.vm
        .foresee(calls, &[10.0, 20.0].map(f64::to_bits))
        .unwrap();
    assert!(matches!(host.resume(), Outcome::Waits("getDistance")));
    assert!(matches!(
        host.answer(Value::Double(1.0)),
        Outcome::Waits("getVelocity")
    ));
    assert!(matches!(
        host.answer(Value::Double(2.0)),
        Outcome::Waits("getVelocity")
    ));
    assert!(matches!(host.answer(Value::Double(3.0)), Outcome::Finished));
    assert_eq!(host.printed, ["10.0 1.0 20.0", "2.0 3.0 3.0"]);
}
