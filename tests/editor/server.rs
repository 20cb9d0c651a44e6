//! The protocol, diagnostics, quick fixes and formatting.

use crate::client::{Editor, array};
use lsp_server::ErrorCode;
use serde_json::{Value, json};

#[test]
fn it_survives_bad_messages_and_ends_as_the_protocol_says() {
    let mut editor = Editor::new(&[("A.rs", "int x;")]);
    let code =
        |editor: &mut Editor, method: &str| editor.request(method, json!({})).unwrap_err().code;
    assert_eq!(
        code(&mut editor, "textDocument/unheardOf"),
        ErrorCode::MethodNotFound as i32
    );
    assert_eq!(
        code(&mut editor, "textDocument/hover"),
        ErrorCode::InvalidParams as i32
    );
    editor.notify("textDocument/didChange", json!({ "textDocument": 5 }));
    for (name, line, character) in [
        ("A.rs", 0, u32::MAX),
        ("A.rs", u32::MAX, 0),
        ("Missing.rs", 3, 3),
    ] {
        let at = json!({ "textDocument": { "uri": editor.uri(name) }, "position": { "line": line, "character": character } });
        assert_eq!(
            editor.request("textDocument/hover", at).unwrap(),
            Value::Null
        );
    }
    assert_eq!(
        editor.request("shutdown", Value::Null).unwrap(),
        Value::Null
    );
    assert_eq!(
        code(&mut editor, "textDocument/hover"),
        ErrorCode::InvalidRequest as i32
    );
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_code(), Some(0));
    assert_eq!(
        Editor::new(&[]).exit_code(),
        Some(1),
        "an editor that vanishes ends the server"
    );
}

#[test]
fn positions_follow_the_agreed_encoding_whatever_ends_the_lines() {
    for (offered, agreed, column) in [
        (json!(null), "utf-16", 16),
        (json!(["utf-32", "utf-8"]), "utf-8", 19),
    ] {
        let mut editor =
            Editor::offering(json!({ "general": { "positionEncodings": offered } }), &[]);
        assert_eq!(editor.capabilities["positionEncoding"], agreed);
        for (mark, ending) in [("", "\n"), ("", "\r\n"), ("\u{FEFF}", "\r")] {
            editor.type_text(
                "A.rs",
                &format!("{mark}int größe;{ending}void main() {{{ending}println(\"é🎯\" + nope + größe);{ending}}}"),
            );
            let range = &editor.await_diagnostics("A.rs", 1)[0]["range"];
            assert_eq!(
                *range,
                json!({ "start": { "line": 2, "character": column }, "end": { "line": 2, "character": column + 4 } })
            );
            let declared = editor.ask("definition", "A.rs", "+ ‸größe");
            assert_eq!(editor.show(&declared), "A.rs:1 größe");
            assert_eq!(
                declared["uri"],
                editor.uri("A.rs"),
                "an open file keeps the editor's spelling"
            );
        }
    }
}

#[test]
fn quick_fixes_mend_the_script() {
    let mut editor = Editor::new(&[(
        "A.rs",
        "void main() {\n    /* 🎯 */ ahaed(100);\n    fire(1)\n}\n",
    )]);
    let shown = editor.await_diagnostics("A.rs", 2);
    assert!(
        shown[0]["message"]
            .as_str()
            .unwrap()
            .contains("help: did you mean `ahead`?"),
        "{shown:?}"
    );
    for (diagnostic, title) in shown
        .iter()
        .zip(["Replace `ahaed` with `ahead`", "Insert `;`"])
    {
        let params =
            json!({ "textDocument": { "uri": editor.uri("A.rs") }, "range": diagnostic["range"] });
        let actions = editor.request("textDocument/codeAction", params).unwrap();
        assert_eq!(
            array(&actions)
                .iter()
                .map(|action| &action["title"])
                .collect::<Vec<&Value>>(),
            [title]
        );
        editor.apply_everywhere(&actions[0]["edit"]);
    }
    assert_eq!(
        editor.text("A.rs"),
        "void main() {\n    /* 🎯 */ ahead(100);\n    fire(1);\n}\n"
    );
    editor.await_diagnostics("A.rs", 0);
}

#[test]
fn a_robot_sees_its_modules_as_they_are_in_the_editor_or_else_on_disk() {
    let mut editor = Editor::new(&[
        ("A.rs", "import lib.gun;\nvoid main() { gun.aim(); }"),
        ("lib/gun.rs", "void aim() {}"),
    ]);
    editor.await_diagnostics("A.rs", 0);
    editor.type_text("lib/gun.rs", "void point() {}");
    let range = &editor.await_diagnostics("A.rs", 1)[0]["range"];
    assert_eq!(editor.covered("A.rs", range), "aim");
    editor.close("lib/gun.rs");
    editor.await_diagnostics("A.rs", 0);

    editor.folder.write("lib/gun.rs", "void aim() { nope(); }");
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": [] }));
    editor.await_diagnostics("lib/gun.rs", 1);
    editor.close("A.rs");
    editor.await_diagnostics("lib/gun.rs", 0);
}

#[test]
fn a_module_finds_its_robots_folder_whether_or_not_a_robot_imports_it() {
    let module = "import lib.maths;\ndouble aim() { return maths.half; }";
    let mut editor = Editor::new(&[
        ("lib/gun.rs", module),
        ("lib/spare.rs", module),
        ("lib/maths.rs", "double half = 0.5;"),
        ("A.rs", "import lib.gun;\nvoid main() {}"),
    ]);
    editor.open("lib/spare.rs");
    for name in ["lib/gun.rs", "lib/spare.rs"] {
        editor.await_diagnostics(name, 0);
        let declared = editor.ask("definition", name, "maths.‸half");
        assert_eq!(editor.show(&declared), "lib/maths.rs:1 half");
    }
    editor.type_text("lib/Misplaced.rs", "import lib.maths;\nvoid main() {}");
    editor.await_diagnostics("lib/Misplaced.rs", 1);
}

#[test]
fn a_buffer_that_is_no_file_is_served_too() {
    let mut editor = Editor::new(&[]);
    editor.type_text(
        "untitled:Untitled-1",
        "import gun;\nint shots = 1, more = shots;",
    );
    let shown = editor.await_diagnostics("untitled:Untitled-1", 1);
    assert!(
        shown[0]["message"]
            .as_str()
            .unwrap()
            .contains("not saved yet"),
        "{shown:?}"
    );
    assert_eq!(
        editor.ask("definition", "untitled:Untitled-1", "= ‸shots")["uri"],
        "untitled:Untitled-1"
    );
}

#[test]
fn formatting_gives_what_fmt_gives_in_the_buffers_line_endings() {
    let mut editor = Editor::new(&[("A.rs", "\r\nvoid main(){print(\"🎯\"+1);// é  \r\n}")]);
    let params = json!({ "textDocument": { "uri": editor.uri("A.rs") }, "options": { "tabSize": 2, "insertSpaces": false } });
    let edits = editor
        .request("textDocument/formatting", params.clone())
        .unwrap();
    editor.apply("A.rs", &edits);
    assert_eq!(
        editor.text("A.rs"),
        "void main() {\r\n    print(\"🎯\" + 1); // é\r\n}\r\n"
    );
    assert_eq!(
        editor
            .request("textDocument/formatting", params.clone())
            .unwrap(),
        json!([])
    );
    editor.type_text("A.rs", "void  main( {");
    assert_eq!(
        editor.request("textDocument/formatting", params).unwrap(),
        Value::Null
    );
}

/// Each step types one more token: first at the end of the file, then before the rest of it.
#[test]
fn every_request_is_answered_at_every_stage_of_typing() {
    let text = include_str!("samples/Tour.rs");
    let mut editor = Editor::new(&[("Tour.rs", text)]);
    editor.await_diagnostics("Tour.rs", 0);
    for token in roboscript::compiler::syntax::tokens(text) {
        let (typed, rest) = text.split_at(token.end);
        for below in ["", &rest[rest.find('\n').unwrap()..]] {
            editor.type_text("Tour.rs", &format!("{typed}{below}"));
            let params = json!({ "textDocument": { "uri": editor.uri("Tour.rs") }, "position": editor.position(typed) });
            // A full list of names is long, and differs little from token to token.
            let completes = typed.ends_with(['.', '@', '{']).then_some("completion");
            for method in ["hover", "signatureHelp", "references", "documentSymbol"]
                .into_iter()
                .chain(completes)
            {
                let answer = editor.request(&format!("textDocument/{method}"), params.clone());
                assert!(answer.is_ok(), "{method} after\n{typed}\ngave {answer:?}");
            }
        }
    }
}
