//! What a static keeps when its script is edited.

use crate::{Host, compiled};
use roboscript::engine::vm::Keep;

fn after_edit(script: &str, old: &str, new: &str) -> String {
    let mut host = Host::new(script);
    host.round().unwrap();
    host.vm
        .reload(compiled(&script.replace(old, new)), Keep::Statics);
    host.vm.take_dropped_objects(true);
    host.round().unwrap().join(" ")
}

const SCRIPT: &str = "/* top */
enum Mode { HUNT, FLEE }
class Shape { int sides; Mode mode = Mode.FLEE; string name() { return \"shape\"; } }
class Square extends Shape { Object[] extra = {Mode.HUNT, 1.5}; string name() { return \"square\" + extra; } }
func() -> int counter() { int count = 0; return () -> ++count; }
static int rounds;
static Map<string, Shape> shapes = new Map<>();
static func() -> int next = counter();
int fresh;
void main() {
    shapes[\"n\" + rounds++] = new Square();
    println(rounds + \" \" + shapes.size() + \" \" + next() + \" \" + ++fresh + \" \" + shapes.values()[0].name());
}";

#[test]
fn statics_survive_new_numbers_for_their_types_and_functions() {
    let earlier = "enum First { A } class Other { long[][] x; } func() other = () -> {}; static int added = 7;";
    assert_eq!(
        after_edit(SCRIPT, "/* top */", earlier),
        "2 2 2 1 square[HUNT, 1.5]"
    );
}

#[test]
fn old_objects_run_the_new_methods() {
    assert_eq!(
        after_edit(SCRIPT, "\"square\" + extra", "\"box\""),
        "2 2 2 1 box"
    );
}

#[test]
fn only_a_static_that_holds_something_changed_starts_again() {
    assert_eq!(
        after_edit(SCRIPT, "static int rounds", "static long rounds"),
        "1 1 2 1 square[HUNT, 1.5]"
    );
    assert_eq!(
        after_edit(SCRIPT, "int sides;", "int sides; int corners;"),
        "2 1 2 1 square[HUNT, 1.5]"
    );
    assert_eq!(
        after_edit(SCRIPT, "HUNT, FLEE", "FLEE, HUNT"),
        "2 1 2 1 square[HUNT, 1.5]"
    );
    assert_eq!(
        after_edit(SCRIPT, "++count", "count += 10"),
        "2 2 10 1 square[HUNT, 1.5]"
    );
}

const JAVA_VALUES: &str = "/* top */
class Cell { int x; Cell(int x) { this.x = x; }
    public boolean equals(Object other) { return ((Cell) other).x == x; }
    public int hashCode() { return x; } }
class Table { static int fills; static int[] rows; static { fills++; rows = new int[3]; } }
enum Mode { HUNT }
static Map<Cell, byte> visits = new Map<>();
static Object[] held = {List.of(1, 2), (short) 3, new IllegalStateException(\"kept\"), new Mode[] {Mode.HUNT}};
static Object[] modes = new Mode[] {Mode.HUNT};
static func() -> int action = () -> 5;
static Object anything = action;
void main() {
    visits[new Cell(1)] = (byte) (visits.getOrDefault(new Cell(1), (byte) 0) + 1);
    held[1] = (short) ((short) held[1] + 1);
    println(visits.values() + \" \" + held + modes[0] + \" \" + anything + Table.fills + Table.rows.length);
}";

#[test]
fn whatever_an_object_holds_survives() {
    let expected = "[2] [[1, 2], 5, java.lang.IllegalStateException: kept, [HUNT]]HUNT func13";
    let earlier = "enum First { A } class Other { long[][] x; } func() other = () -> {};";
    assert_eq!(after_edit(JAVA_VALUES, "/* top */", earlier), expected);
    assert_eq!(
        after_edit(JAVA_VALUES, "return x; }", "return 77 - x; }"),
        expected
    );
}

#[test]
fn a_static_block_runs_again_for_a_static_that_starts_again() {
    let edited = after_edit(
        JAVA_VALUES,
        "int[] rows; static { fills++; rows = new int[3]",
        "long[] rows; static { fills++; rows = new long[4]",
    );
    assert!(edited.ends_with("func24"), "{edited}");
}
