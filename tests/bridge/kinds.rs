//! What a kind of robot lacks is an error, whose fix changes the `extends` line.

use roboscript::compiler::{self, Analysis, Purpose};

fn analyze(script: &str) -> Analysis {
    let mut read = |_: &str| Ok(b"void go() { setAhead(1); }".to_vec());
    compiler::analyze("Robot.rs", script.as_bytes(), &mut read, Purpose::Robot)
}

/// Each row has a script, the text that its one error points at, its message, and the fixed line.
const MISTAKES: [(&str, &str, &str, &str); 10] = [
    (
        "extends Robot; void main() { setAhead(1); setAhead(2); }",
        "setAhead(1)",
        "a `Robot` has no `setAhead`",
        "extends AdvancedRobot;",
    ),
    (
        "extends Robot; void main() {} void onMessageReceived() {}",
        "onMessageReceived",
        "a `Robot` has no `onMessageReceived`",
        "extends TeamRobot;",
    ),
    (
        "extends Robot; when (getX() > 1) {} void main() {}",
        "getX() > 1",
        "a `Robot` cannot have `when` rules",
        "extends AdvancedRobot;",
    ),
    (
        "extends Robot; import std.move; void main() {}",
        "move",
        "a `Robot` lacks calls that `std.move` makes",
        "extends AdvancedRobot;",
    ),
    (
        "extends Robot; import legs; void main() { legs.go(); }",
        "setAhead(1)",
        "a `Robot` has no `setAhead`",
        "extends AdvancedRobot;",
    ),
    (
        "extends JuniorRobot; void main() { ahead(1); scan(); }",
        "scan()",
        "a `JuniorRobot` has no `scan`",
        "",
    ),
    (
        "extends JuniorRobot; void main() {} void onHitWall(HitWallEvent e) {}",
        "e",
        "the handlers of a `JuniorRobot` take no event",
        "extends Robot;",
    ),
    (
        "void main() { setTurnRate(1); }",
        "setTurnRate(1)",
        "a `TeamRobot` has no `setTurnRate`",
        "extends RateControlRobot;\n\nvoid",
    ),
    (
        "package me; void main() { setTurnRate(1); }",
        "setTurnRate(1)",
        "a `TeamRobot` has no",
        "package me;\nextends RateControlRobot;",
    ),
    (
        "extends AdvancedRobt; void main() { execute(); }",
        "AdvancedRobt",
        "`AdvancedRobt` is not a kind of robot",
        "extends AdvancedRobot;",
    ),
];

#[test]
fn what_a_kind_lacks_is_an_error_that_its_fix_mends() {
    for (script, place, message, line) in MISTAKES {
        let analysis = analyze(script);
        let errors: Vec<_> = analysis
            .diagnostics
            .iter()
            .filter(|it| it.is_error())
            .collect();
        let [error] = errors[..] else {
            panic!("{script}: {errors:#?}");
        };
        assert!(error.message.starts_with(message), "{script}: {error:?}");
        assert_eq!(analysis.sources.text(error.span), place, "{script}");
        let Some(fix) = &error.fix else {
            assert_eq!(line, "", "{script} has no fix");
            continue;
        };
        let mut fixed = script.to_owned();
        fixed.replace_range(fix.span.range(), &fix.replacement);
        assert!(!line.is_empty() && fixed.starts_with(line), "{fixed}");
        assert!(!analyze(&fixed).has_errors(), "{fixed}");
    }
}

#[test]
fn the_names_of_other_kinds_stay_free_for_a_script() {
    let script = "int energy; int red; void setTurnRate(Object rate) {} double getLife() { return 1; }
                  void turnTo(double angle) {} void main() { setTurnRate(1.5); turnTo(getLife() + energy + red); }";
    let analysis = analyze(script);
    assert!(!analysis.has_errors(), "{:#?}", analysis.diagnostics);
}
