//! The language server on class files, nested and generic classes, and the library.

use crate::client::{Editor, array, path_of};
use crate::completion::assert_offers;
use crate::rename::{assert_renames, rename};

const SCOUT: &str = "import java.util.*;
import robocode.*;

public class Scout extends Robot {
    private Deque<Wave> waves = new ArrayDeque<>();
    enum Mode { HUNT }

    /** A bullet in flight. */
    @SuppressWarnings(\"unused\")
    static class Wave implements Comparable<Wave> {
        private double speed;
        public int compareTo(Wave other) { return 0; }
    }

    static class Box<T> { T item; }

    public void run() {
        waves.addFirst(new Wave());
        ahead(new Box<Wave>().item.speed);
    }

    public void onHitWall(HitWallEvent e) {}
    public void fire(double power) { super.fire(1); }
";

fn editor() -> Editor {
    Editor::new(&[("Scout.rs", &format!("{SCOUT}}}")), ("A.rs", "")])
}

#[test]
fn completion_sees_outer_classes_generics_the_library_and_the_robot() {
    let in_class = [
        (
            "void f() { ‸ } }",
            "waves Wave Mode ahead TreeMap",
            "setAhead speed item",
        ),
        ("void f() { this.‸ } }", "waves ahead", "setAhead speed"),
        (
            "void f(AdvancedRobot other) { other.‸ } }",
            "setAhead getX",
            "waves sendMessage",
        ),
        ("void f() { waves.‸ } }", "addFirst size iterator", "speed"),
        ("void f() { waves.peek().‸ } }", "speed compareTo", "size"),
        (
            "<T extends Wave> void f(Box<T> box) { box.item.‸ } }",
            "compareTo",
            "item",
        ),
        (
            "class Gun { int heat; void f() { ‸ } } }",
            "heat waves",
            "speed",
        ),
        (
            "Runnable task = new Runnable() { int own; public void run() { ‸ } }; }",
            "own waves",
            "speed",
        ),
        (
            "void f() { var p = new java.awt.geom.Point2D.‸ } }",
            "Double Float",
            "waves",
        ),
        ("void f() { Scout.‸ } }", "Wave Mode", "waves ahead"),
        ("‸ }", "onScannedRobot", "onMessageReceived main"),
    ];
    assert_offers(&mut editor(), SCOUT, &in_class);
    let in_script = [
        ("import java.util.‸", "TreeMap function", "Point2D Scout"),
        ("import robocode.‸", "AdvancedRobot HitWallEvent", "TreeMap"),
        ("void f() { var set = new ‸ }", "TreeSet", "ListAdapter"),
        (
            "void f(Point2D.Double p) { p.‸ }",
            "x distance setLocation",
            "Float",
        ),
    ];
    assert_offers(&mut editor(), "", &in_script);
}

#[test]
fn hover_and_definitions_reach_nested_and_library_classes() {
    let mut editor = editor();
    for (place, wanted) in [
        ("new ‸Wave", "A bullet in flight."),
        ("‸waves.add", "Deque<Scout.Wave> Scout.waves"),
        ("waves.‸addFirst", "addFirst(E "),
        ("Box<Wave>().‸item", "T Scout.Box.item"),
        ("extends ‸Robot", "class Robot"),
    ] {
        let hover = editor.ask("hover", "Scout.rs", place);
        let text = hover["contents"]["value"].as_str().unwrap_or("");
        assert!(text.contains(wanted), "{place}: {hover}");
    }
    let found = editor.ask("definition", "Scout.rs", "item.‸speed");
    assert_eq!(editor.show(&found), "Scout.rs:11 speed");
    assert!(
        editor
            .ask("definition", "Scout.rs", "extends ‸Robot")
            .is_null()
    );

    let found = editor.ask("definition", "Scout.rs", "waves.‸addFirst");
    let copy = path_of(&found["uri"]);
    let line = found["range"]["start"]["line"].as_u64().unwrap() as usize;
    let text = std::fs::read_to_string(&copy).unwrap();
    assert!(copy.ends_with("Deque.rs") && copy.metadata().unwrap().permissions().readonly());
    assert!(text.lines().nth(line).unwrap().contains("addFirst("));
}

#[test]
fn the_outline_nests_classes() {
    let mut editor = editor();
    let outline = editor.ask("documentSymbol", "Scout.rs", "‸import");
    let mut members = array(&outline[0]["children"]).iter();
    let wave = members.find(|member| member["name"] == "Wave").unwrap();
    assert_eq!(wave["children"][1]["name"], "compareTo");
}

#[test]
fn nested_classes_and_captured_variables_are_renamed() {
    for (members, place) in [
        (
            "class old { old() {} } A.old one = new old(); java.util.Set<old> all; int OLD;",
            "class ‸old",
        ),
        (
            "int f(int old) { return new Object() { int g() { return old; } }.g() + old; }",
            "int ‸old",
        ),
        (
            "int old; class B { int f() { return old + A.this.old; } }",
            "int ‸old",
        ),
        ("void old() {} Runnable r = this::old;", "void ‸old"),
        (
            "interface B<T> { void old(T t); } class C implements B<A> { public void old(A a) {} }",
            "void ‸old(A",
        ),
        ("enum B { old(1); B(int n) {} } B b = B.old;", "‸old(1"),
    ] {
        let text = format!("public class A extends robocode.Robot {{ {members} }}");
        assert_renames(&[("A.rs", &text)], place);
    }
}

#[test]
fn what_java_or_robocode_names_is_not_renamed() {
    let mut editor = editor();
    for (place, reason) in [
        ("void ‸run", "Robocode calls"),
        ("void ‸onHitWall", "Robocode calls"),
        ("void ‸fire", "overrides a method"),
        ("int ‸compareTo", "overrides a method"),
        ("‸Deque<", "bundled"),
        ("waves.‸addFirst", "bundled"),
        ("extends ‸Robot", "built in"),
    ] {
        let refusal = rename(&mut editor, "Scout.rs", place, "other").unwrap_err();
        assert!(refusal.contains(reason), "{place}: {refusal}");
    }
}
