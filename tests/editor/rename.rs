//! Renaming, and when it is refused.

use crate::client::Editor;
use serde_json::json;

pub fn rename(editor: &mut Editor, file: &str, place: &str, name: &str) -> Result<(), String> {
    let mut params = editor.at(file, place);
    params["newName"] = json!(name);
    let edit = editor
        .request("textDocument/rename", params)
        .map_err(|error| error.message)?;
    editor.apply_everywhere(&edit);
    Ok(())
}

/// Every `old` must be renamed, and no `OLD`, which stands for another thing with the same name.
pub fn assert_renames(files: &[(&str, &str)], place: &str) {
    let saved: Vec<(&str, String)> = files
        .iter()
        .map(|(name, text)| (*name, text.replace("OLD", "old")))
        .collect();
    let mut editor = Editor::new(
        &saved
            .iter()
            .map(|(name, text)| (*name, text.as_str()))
            .collect::<Vec<_>>(),
    );
    assert_eq!(
        rename(&mut editor, files[0].0, place, "größer"),
        Ok(()),
        "{place}"
    );
    for (name, text) in files {
        assert_eq!(
            editor.text(name),
            text.replace("old", "größer").replace("OLD", "old"),
            "{name}"
        );
    }
}

#[test]
fn each_kind_of_name_is_renamed_and_nothing_else() {
    for (text, place) in [
        (
            "int OLD;\r\nvoid f(int old) { print(\"🎯 OLD\" + old++); waitFor(() -> old > 0); } // OLD\r\nint y = OLD;",
            "+ ‸old",
        ),
        (
            "void f(List<int> xs) { xs.sort((old, b) -> old - b); xs.sort((OLD, b) -> OLD); }",
            "(‸old, b",
        ),
        (
            "void old(int x) {}\nvoid OLD() { old(1); func(int) f = old; OLD(); }",
            "‸old(1)",
        ),
        (
            "class old { static int n; old() { this(1); } old(int x) {} }\nclass B extends old { B() { super(); } }\nList<old> all;\nold[] some = new old[old.n];\nboolean b = (old) new B() instanceof old && new old() != null;",
            "‸old(int",
        ),
        (
            "class A { int old; A(int OLD) { this.old = OLD; } }\nclass B { int OLD; }\nint x = new A(1).old;",
            ").‸old",
        ),
        (
            "enum E { old, b }\nvoid f(E e) { switch (e) { case old -> f(E.old); default -> {} } }",
            "case ‸old",
        ),
        ("enum old { A }\nold e = old.valueOf(\"A\");", "enum ‸old"),
        (
            "final int old = 1;\nvoid f() { switch (2) { case old + 1: break; } }",
            "int ‸old",
        ),
    ] {
        assert_renames(&[("A.rs", text)], place);
    }
}

#[test]
fn a_method_is_renamed_with_all_that_must_share_its_name_in_every_robot() {
    assert_renames(
        &[
            (
                "A.rs",
                "import lib.base;\nclass Mine extends base.Base { void old() { super.old(); } void OLD(int x) {} }",
            ),
            (
                "lib/base.rs",
                "class Base { void old() {} }\nclass Stranger { void OLD() {} }",
            ),
            // Base's method is this class's way of implementing the interface.
            (
                "B.rs",
                "import lib.base;\nimport face;\nclass Both extends base.Base implements face.Face {}",
            ),
            ("face.rs", "interface Face { void old(); }"),
            ("C.rs", "import face;\nvoid f(face.Face it) { it.old(); }"),
            ("D.rs", "class Base { void OLD() {} }"),
        ],
        "void ‸old",
    );
}

#[test]
fn a_rename_that_would_break_or_change_the_script_is_refused() {
    let text = "import gun;
int total, count;
class A { void tick() {} string show() { return \"\"; } string toString(int x) { return \"\"; } }
class B extends A { void tock() {} }
class C { string toString() { return \"\"; } }
void shoot(double power) { fire(power); total++; }
void bump() { shoot(gun.speed); }
void onHitWall(HitWallEvent e) {}
void main() {}";
    let mut editor = Editor::new(&[("A.rs", text), ("gun.rs", "double speed;")]);
    for (place, name, reason) in [
        ("‸fire", "boom", "`fire` is built in"),
        ("‸HitWallEvent e", "Bump", "is built in"),
        ("‸onHitWall", "onWall", "Robocode calls `onHitWall`"),
        ("‸main", "start", "Robocode calls `main`"),
        ("‸toString()", "text", "printing calls"),
        ("‸gun.speed", "cannon", "rename the file"),
        ("‸import", "x", "no name to rename"),
        ("‸total", "while", "cannot be a name"),
        ("‸total", "two words", "cannot be a name"),
        ("‸total", "int", "word of the language"),
        ("‸total", "count", "A.rs:2:12"),
        (
            "‸power",
            "total",
            "`total` at A.rs:6:41 would mean something else",
        ),
        (
            "‸shoot",
            "fire",
            "`fire` at A.rs:6:28 would mean something else",
        ),
        ("‸bump", "onWin", "Robocode would start calling it"),
        ("‸tock", "tick", "would override"),
        ("‸show", "toString", "would override"),
    ] {
        let refusal = rename(&mut editor, "A.rs", place, name).expect_err(place);
        assert!(refusal.contains(reason), "{place} to {name}: {refusal}");
    }
}

#[test]
fn errors_stop_a_rename_only_where_they_hide_a_use() {
    let mut editor = Editor::new(&[(
        "A.rs",
        "int hits, misses;\nvoid f() { hits++; nope.misses++; }",
    )]);
    assert_eq!(rename(&mut editor, "A.rs", "‸hits", "shots"), Ok(()));
    let refusal = rename(&mut editor, "A.rs", "‸misses", "strays").unwrap_err();
    assert_eq!(
        refusal,
        "errors hide what `misses` means at A.rs:2:26; fix them first"
    );
}
