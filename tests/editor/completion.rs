//! Completion and signature help, mostly on half-typed code.

use crate::client::{Editor, array};
use serde_json::{Value, json};

const GUN: &str =
    "double power;\nprivate int secret;\nvoid aim(vec at) {}\nclass Shot {}\nvoid onHitWall() {}\n";
const TYPES: &str = "import lib.gun;
enum Mode { HUNT, FLEE }
class Base { int age; void tick() {} }
class Wave extends Base {
    static int count;
    private int hidden;
    Wave(vec origin, double speed) {}
    // How far it has come.
    double radius(long time) { return 0; }
}
";

fn editor() -> Editor {
    Editor::new(&[("A.rs", ""), ("lib/gun.rs", GUN), ("moves.rs", "")])
}

fn item<'a>(items: &'a Value, label: &str) -> Option<&'a Value> {
    array(items).iter().find(|item| item["label"] == label)
}

/// Each case has code to type after `prelude`, the labels that are wanted and those that are not.
pub fn assert_offers(editor: &mut Editor, prelude: &str, cases: &[(&str, &str, &str)]) {
    let mut wrong: Vec<String> = Vec::new();
    for (code, wanted, unwanted) in cases {
        let items = editor.type_and_ask("completion", "A.rs", &format!("{prelude}{code}"));
        wrong.extend(
            wanted
                .split(' ')
                .filter(|label| item(&items, label).is_none())
                .map(|label| format!("no {label} in {code}")),
        );
        wrong.extend(
            unwanted
                .split(' ')
                .filter(|label| item(&items, label).is_some())
                .map(|label| format!("{label} in {code}")),
        );
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn what_is_offered_fits_the_place() {
    let mut editor = editor();
    let cases: [(&str, &str, &str); 24] = [
        (
            "void onScannedRobot(ScannedRobotEvent e) { e.‸ }",
            "getDistance getTime",
            "ahead getBullet",
        ),
        (
            "void onScannedRobot(ScannedRobotEvent e) {\n if (e.getD‸\n}",
            "getDistance",
            "ahead",
        ),
        (
            "void f(Wave w) {\n w.‸\n int next = 1;\n}",
            "radius age tick",
            "hidden count Wave",
        ),
        ("void f(Wave w) {\n w.‸\n fire(1);\n}", "radius", "fire"),
        ("void f(Wave w) {\n w.‸\n if (true) {}\n}", "radius", "fire"),
        ("void f(List<Wave> all) { all.get(0).‸", "radius", "size"),
        (
            "void f(List<Wave> all) { all.sort((a, b) -> a.‸); }",
            "radius",
            "size",
        ),
        ("void f() { Wave.‸ }", "count", "radius"),
        ("void f() { Mode.‸ }", "HUNT FLEE values", "ordinal"),
        (
            "void f() { gun.‸ }",
            "power aim Shot",
            "secret onHitWall Wave",
        ),
        (
            "void f() { println(\"é🎯\".‸); }",
            "length charAt",
            "format",
        ),
        ("void f() { getPosition().‸ }", "x project", "inset"),
        ("double d = Math.‸", "PI sin", "ahead"),
        ("Color c = Color.‸;", "red", "getRed"),
        ("void f() { System.out.‸ }", "println", "ahead"),
        ("void f() { System.‸ }", "out arraycopy", "ahead"),
        (
            "class Ring extends Wave { int own; void f() { this.‸ } }",
            "own radius",
            "hidden",
        ),
        (
            "class Ring extends Base { int own; void f() { ‸ } }",
            "own age tick ahead",
            "radius",
        ),
        (
            "void f(int a) { { int gone; } int b; ‸ int later; }",
            "a b f gun Wave ahead sin Math while",
            "gone later age onWin",
        ),
        (
            "void f() { var w = new ‸ }",
            "Wave List Color",
            "ahead while",
        ),
        (
            "void f(Mode m) { switch (m) { case ‸ } }",
            "HUNT FLEE",
            "onWin",
        ),
        ("import ‸", "moves lib std", "A gun ahead"),
        ("import lib.g‸;", "gun", "moves"),
        ("@‸", "version Override", "ahead"),
    ];
    assert_offers(&mut editor, TYPES, &cases);
    for code in [
        "// e.‸",
        "string s = \"a.‸\";",
        "double d = 1.‸",
        "void f() { nope.‸ }",
    ] {
        assert_eq!(
            editor.type_and_ask("completion", "A.rs", code),
            json!([]),
            "{code}"
        );
    }
}

#[test]
fn every_bundled_module_is_offered() {
    let items = editor().type_and_ask("completion", "A.rs", "import std.‸");
    let bundled = roboscript::compiler::STANDARD_MODULES
        .iter()
        .map(|(name, _)| *name);
    assert!(
        bundled.eq(array(&items)
            .iter()
            .map(|item| item["label"].as_str().unwrap())),
        "{items}"
    );
    assert!(item(&items, "radar").is_some());
}

#[test]
fn an_item_replaces_the_word_so_far_and_explains_itself() {
    let mut editor = editor();
    let items = editor.type_and_ask(
        "completion",
        "A.rs",
        &format!("{TYPES}void f(Wave wö) {{ wö.ra‸ }}"),
    );
    let radius = item(&items, "radius").unwrap();
    assert_eq!(editor.covered("A.rs", &radius["textEdit"]["range"]), "ra");
    assert_eq!(radius["detail"], "double Wave.radius(long time)");
    assert_eq!(radius["documentation"]["value"], "How far it has come.");
}

#[test]
fn handlers_come_whole_unless_the_file_has_them() {
    let inserted = |editor: &mut Editor, code: &str, label: &str| {
        item(&editor.type_and_ask("completion", "A.rs", code), label)
            .map(|item| item["textEdit"]["newText"].as_str().unwrap().to_owned())
    };
    let mut editor = editor();
    assert_eq!(
        inserted(&mut editor, "void main() {}\nonH‸", "onHitWall").unwrap(),
        "void onHitWall(HitWallEvent e) {\n\t$0\n}"
    );
    assert_eq!(
        inserted(&mut editor, "void onH‸\nint x;", "onHitWall").unwrap(),
        "onHitWall(HitWallEvent e) {\n\t$0\n}"
    );
    assert_eq!(
        inserted(&mut editor, "void onH‸() {}", "onHitWall").unwrap(),
        "onHitWall"
    );
    assert_eq!(
        inserted(&mut editor, "‸", "main").unwrap(),
        "void main() {\n\t$0\n}"
    );
    assert_eq!(
        inserted(&mut editor, "void onHitWall() {}\nvoid on‸", "onHitWall"),
        None
    );
    let mut plain = Editor::offering(json!({}), &[]);
    assert_eq!(
        inserted(&mut plain, "on‸", "onWin").unwrap(),
        "void onWin(WinEvent e)"
    );
}

#[test]
fn signature_help_marks_the_parameter_being_typed() {
    let mut editor = editor();
    let cases: [(&str, Option<&str>); 15] = [
        ("ahead(‸", Some("void ahead([double distance])")),
        ("ahead(1)‸", None),
        ("if (‸", None),
        ("ahead((1 + ‸", Some("void ahead([double distance])")),
        ("gun.aim(vec(1, 2)‸);", Some("void aim([vec at])")),
        ("gun.aim(vec(1, ‸));", Some("vec vec(double x, [double y])")),
        (
            "Math.max(1.5, ‸2.5);",
            Some("double Math.max(double a, [double b])"),
        ),
        (
            "new Wave(vec(1, 2), ‸",
            Some("Wave(vec origin, [double speed])"),
        ),
        (
            "new Color(1, 2, 3, ‸",
            Some("new Color(int red, int green, int blue, [int alpha])"),
        ),
        (
            "w.radius(‸\n int next;",
            Some("double Wave.radius([long time])"),
        ),
        (
            "String.format(\"a, b\", 1, 2, ‸",
            Some("string String.format(string format, [Object... values])"),
        ),
        (
            "größe(new int[] {1, 2}, ‸",
            Some("void größe(int[] ä, [int ö])"),
        ),
        (
            "größe(new int[] {1, ‸",
            Some("void größe([int[] ä], int ö)"),
        ),
        (
            "größe(new Map<int, int>()‸",
            Some("void größe([int[] ä], int ö)"),
        ),
        ("waitFor(() -> { ‸", None),
    ];
    for (code, expected) in cases {
        let script =
            format!("{TYPES}void größe(int[] ä, int ö) {{}}\nvoid f(Wave w) {{\n{code}\n}}");
        let help = editor.type_and_ask("signatureHelp", "A.rs", &script);
        let marked = help["activeSignature"].as_u64().map(|active| {
            let signature = &help["signatures"][active as usize];
            let offsets = &signature["parameters"]
                [help["activeParameter"].as_u64().unwrap() as usize]["label"];
            let mut label: Vec<u16> = signature["label"]
                .as_str()
                .unwrap()
                .encode_utf16()
                .collect();
            label.insert(offsets[1].as_u64().unwrap() as usize, b']'.into());
            label.insert(offsets[0].as_u64().unwrap() as usize, b'['.into());
            String::from_utf16(&label).unwrap()
        });
        assert_eq!(marked.as_deref(), expected, "{code}");
    }
}

#[test]
fn only_what_the_kind_of_robot_has_is_offered() {
    let cases = [
        (
            "package me;\nextends ‸",
            "Robot JuniorRobot TeamRobot",
            "int ahead",
        ),
        ("@‸", "sentry droid", "ahead"),
        ("void main() { ‸ }", "setAhead sendMessage", "scannedAngle"),
        (
            "extends Robot; void main() { ‸ }",
            "ahead getX",
            "setAhead sendMessage",
        ),
        (
            "extends JuniorRobot; void main() { ‸ }",
            "ahead scannedAngle",
            "getX",
        ),
        ("extends Robot;\n‸", "onHitWall", "onMessageReceived"),
    ];
    assert_offers(&mut editor(), "", &cases);
}
