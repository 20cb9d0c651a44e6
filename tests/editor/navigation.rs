//! Hover, definitions, references and symbols.

use crate::client::{Editor, array, path_of};
use serde_json::{Value, json};

const ROBOT: &str = "import lib.gun;

/** Shots so far.
 *  Never reset. */
static int shots;
final double EDGE = 18; // Half a robot.

// A heading that belongs to nothing.

class Lead extends gun.Gun {
    Lead(int ticks) {}
    @Override
    double aim(vec at) { return ticks(); }
}

// Counts.
int ticks(int unused) { return 1; }
int ticks() { return shots; }

void onHitWall(HitWallEvent e) {
    var lead = new Lead(2);
    ahead(lead.aim(vec(EDGE, e.getBearing())) * Math.PI);
}
";
const GUN: &str = "// Ways to aim.

class Gun {
    // The angle to fire at.
    double aim(vec at) { return 0; }
}
";
const OTHER: &str = "import lib.gun;\ndouble angle = new gun.Gun().aim(vec(0, 0));\ndouble aim;\n";

fn editor() -> Editor {
    Editor::new(&[("A.rs", ROBOT), ("lib/gun.rs", GUN), ("B.rs", OTHER)])
}

#[test]
fn hover_shows_the_declaration_and_its_documentation() {
    let mut editor = editor();
    let doc = |key: &str| {
        roboscript::compiler::api::table()
            .entries
            .iter()
            .find(|entry| entry.name == key)
            .unwrap()
            .doc
    };
    for (place, declaration, documentation) in [
        (
            "return ‸shots",
            "static int shots",
            "Shots so far.\n Never reset.",
        ),
        ("vec(EDGE‸", "final double EDGE", "Half a robot."),
        ("class ‸Lead", "class Lead extends Gun", ""),
        (
            "lead.‸aim",
            "double Lead.aim(vec at)",
            "The angle to fire at.",
        ),
        ("var ‸lead", "Lead lead", ""),
        ("int ‸ticks(int", "int ticks(int unused)", "Counts."),
        ("int ‸unused", "int unused", ""),
        ("return ‸ticks", "int ticks()", ""),
        ("lib.‸gun", "import lib.gun", "Ways to aim."),
        (
            "‸onHitWall",
            "void onHitWall(HitWallEvent e)",
            doc("onHitWall"),
        ),
        (
            "(‸HitWallEvent",
            "class HitWallEvent extends Event",
            "A collision with a wall.",
        ),
        ("‸PI", "double Math.PI = 3.141592653589793", doc("PI")),
        (
            "ah‸ead",
            "void ahead(double distance)",
            &format!("{}\n\nTakes at least one turn.", doc("ahead")),
        ),
    ] {
        let expected = format!("```roboscript\n{declaration}\n```\n\n{documentation}");
        assert_eq!(
            editor.ask("hover", "A.rs", place)["contents"]["value"],
            expected.trim_end(),
            "{place}"
        );
    }
    assert_eq!(editor.ask("hover", "A.rs", "Never ‸reset"), Value::Null);
}

#[test]
fn hover_lists_the_members_of_a_built_in_type_or_prefix() {
    let mut editor = editor();
    for (place, member) in [("aim(‸vec at", "`project`"), ("* Ma‸th", "`sin`")] {
        let hover = editor.ask("hover", "A.rs", place);
        assert!(
            hover["contents"]["value"]
                .as_str()
                .is_some_and(|text| text.contains(member)),
            "{place}: {hover}"
        );
    }
    assert_eq!(
        editor.type_and_ask("hover", "A.rs", "// ‸Math"),
        Value::Null
    );
}

#[test]
fn definitions_are_found_across_files() {
    let mut editor = editor();
    for (place, expected) in [
        ("return ‸ticks", "A.rs:18 ticks"),
        ("‸new Lead", "A.rs:11 Lead"),
        ("new ‸Lead", "A.rs:10 Lead"),
        ("‸e.getBearing", "A.rs:20 e"),
        ("gun.‸Gun", "lib/gun.rs:3 Gun"),
        ("‸gun.Gun", "lib/gun.rs:1 "),
    ] {
        let found = editor.ask("definition", "A.rs", place);
        assert_eq!(editor.show(&found), expected, "{place}");
    }
    assert_eq!(editor.ask("definition", "A.rs", "‸ahead"), Value::Null);
}

#[test]
fn a_bundled_module_opens_as_a_read_only_copy_that_editors_recognise() {
    let mut editor = Editor::new(&[("A.rs", "import std.radar;")]);
    let uri = editor.ask("definition", "A.rs", "std.‸radar")["uri"].take();
    let (path, text) = (path_of(&uri), include_str!("../../std/radar.rs"));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
    assert!(path.metadata().unwrap().permissions().readonly());
    assert!(
        path.ancestors()
            .nth(2)
            .unwrap()
            .join(".roboscript")
            .is_file()
    );

    let uri = uri.as_str().unwrap();
    editor.type_text(uri, text);
    let symbols = editor
        .request(
            "textDocument/documentSymbol",
            json!({ "textDocument": { "uri": uri } }),
        )
        .unwrap();
    let own = array(&symbols)
        .iter()
        .find(|symbol| !symbol["name"].as_str().unwrap().starts_with("on"))
        .unwrap();
    let at = json!({ "textDocument": { "uri": uri }, "position": own["selectionRange"]["start"] });
    assert!(
        editor
            .request("textDocument/prepareRename", at)
            .unwrap_err()
            .message
            .contains("bundled module")
    );

    let code = format!(
        "import std.radar;\nvar x = radar.‸{};",
        own["name"].as_str().unwrap()
    );
    let mut public = editor.type_and_ask("completion", "A.rs", &code);
    let code = format!(
        "import std.radar;\nvar x = radar.‸{};",
        public[0]["label"].take().as_str().unwrap()
    );
    assert_eq!(editor.type_and_ask("definition", "A.rs", &code)["uri"], uri);
    let refusal = editor
        .request("textDocument/prepareRename", editor.at("A.rs", &code))
        .unwrap_err();
    assert!(refusal.message.contains("bundled module"), "{refusal:?}");
}

#[test]
fn references_span_overrides_and_every_robot_that_shares_a_module() {
    let mut editor = editor();
    let mut find = |place: &str, with_declarations: bool| {
        let mut params = editor.at("A.rs", place);
        params["context"] = json!({ "includeDeclaration": with_declarations });
        let found = editor.request("textDocument/references", params).unwrap();
        array(&found)
            .iter()
            .map(|location| editor.show(location))
            .collect::<Vec<String>>()
    };
    assert_eq!(
        find("lead.‸aim", true),
        [
            "A.rs:13 aim",
            "A.rs:22 aim",
            "B.rs:2 aim",
            "lib/gun.rs:5 aim"
        ]
    );
    assert_eq!(find("lead.‸aim", false), ["A.rs:22 aim", "B.rs:2 aim"]);
    assert_eq!(
        find("return ‸ticks", true),
        ["A.rs:13 ticks", "A.rs:18 ticks"]
    );
    assert_eq!(find("‸ahead", true), ["A.rs:22 ahead"]);
    assert_eq!(
        array(&editor.ask("documentHighlight", "A.rs", "lead.‸aim")).len(),
        2
    );
}

#[test]
fn symbols_come_as_a_tree_as_a_list_and_by_search() {
    let names = |symbols: &Value| {
        array(symbols)
            .iter()
            .map(|symbol| symbol["name"].as_str().unwrap())
            .collect::<Vec<&str>>()
            .join(" ")
    };
    let files = [
        ("Tour.rs", include_str!("samples/Tour.rs")),
        ("lib/gun.rs", GUN),
    ];
    let mut editor = Editor::new(&files);
    let tree = editor.ask("documentSymbol", "Tour.rs", "‸");
    assert_eq!(
        names(&tree),
        "Mode Gun Direct guns mode when (getEnergy() < 20) main"
    );
    assert_eq!(names(&tree[2]["children"]), "made bias Direct aim");
    assert_eq!(
        editor.covered("Tour.rs", &tree[0]["range"]),
        "enum Mode { HUNT, FLEE }"
    );

    let found = editor
        .request("workspace/symbol", json!({ "query": "AM" }))
        .unwrap();
    let found: Vec<String> = array(&found)
        .iter()
        .map(|symbol| editor.show(&symbol["location"]))
        .collect();
    assert_eq!(
        found,
        ["Tour.rs:4 aim", "Tour.rs:17 aim", "lib/gun.rs:5 aim"]
    );

    let list = Editor::offering(json!({}), &files).ask("documentSymbol", "Tour.rs", "‸");
    assert_eq!(
        (&list[1]["name"], &list[1]["containerName"]),
        (&json!("HUNT"), &json!("Mode"))
    );
}
