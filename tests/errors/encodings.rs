//! Scripts compile in the encodings that people save them in.

use crate::support::Folder;
use crate::{analyze, rendered};

const SCRIPT: &str = "@author(\"Zoë\")\n// A comment – with a dash\nvoid main() {\n    int größe = 2;\n    println(\"café €\" + größe);\n}\n";

fn forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    vec![
        ("UTF-8", text.into()),
        ("UTF-8 with a mark", marked.as_str().into()),
        (
            "UTF-16LE",
            utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
        ),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE without a mark", utf16(text, u16::to_le_bytes)),
        ("UTF-16BE without a mark", utf16(text, u16::to_be_bytes)),
        (
            "Windows-1252",
            encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        ),
        ("CR LF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        (
            "no-break spaces",
            text.replace("    ", "\u{A0}\u{A0}\u{A0}\u{A0}")
                .replace("int ", "int\u{A0}")
                .into(),
        ),
        ("no final newline", text.trim_end().into()),
        ("Ctrl-Z at the end", format!("{text}\x1A").into()),
    ]
}

#[test]
fn every_form_runs_the_same() {
    let folder = Folder::new();
    for (form, bytes) in forms(SCRIPT) {
        assert_eq!(
            analyze(&bytes).program.metadata.author.as_deref(),
            Some("Zoë"),
            "{form}"
        );
        folder.write("Robot.rs", bytes);
        assert_eq!(
            folder.run(&["run", "Robot.rs"]).expect_code(0).stdout,
            "café €2\n",
            "{form}"
        );
    }
}

#[test]
fn every_form_has_its_error_in_the_same_place() {
    for (form, bytes) in forms(&SCRIPT.replace("+ größe", "+ größee")) {
        let text = rendered(&analyze(bytes));
        assert!(
            text.contains("Robot.rs:5:24") && text.contains("did you mean `größe`?"),
            "{form}:\n{text}"
        );
    }
}

#[test]
fn what_is_not_a_script_is_named() {
    for (bytes, cause) in [
        (&b""[..], "this file is empty"),
        (b"\xEF\xBB\xBF \r\n", "this file is empty"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "a binary file"),
        (b"\x7FELF\x02\x01\x01\0\0", "a binary file"),
        (b"PK\x03\x04\x14\0", "a jar"),
        (b"\xCA\xFE\xBA\xBE\0\0\0\x34", "a compiled Java class"),
        (b"{\\rtf1\\ansi void main() {}}", "a rich text document"),
        (b"\xFF\xFE\0\0v\0\0\0", "UTF-32"),
        (
            b"\xEF\xBB\xBFvoid main() {\n// caf\xE9\n}",
            "line 2 has bytes that are not in the file's encoding",
        ),
    ] {
        let analysis = analyze(bytes);
        assert!(
            analysis.diagnostics.len() == 1 && rendered(&analysis).contains(cause),
            "{cause}:\n{}",
            rendered(&analysis)
        );
    }
}

#[test]
fn a_legacy_encoding_is_named_if_it_bears_on_the_code() {
    let said = |encoding: &'static encoding_rs::Encoding, script: &str| {
        rendered(&analyze(encoding.encode(script).0))
    };
    let printing = |text: &str| format!("void main() {{ println(\"{text}\"); }}");
    for (encoding, text, wanted) in [
        (
            encoding_rs::WINDOWS_1251,
            "Огонь по врагу",
            "looks like windows-1251",
        ),
        (
            encoding_rs::SHIFT_JIS,
            "ロボットの性能",
            "looks like Shift_JIS",
        ),
        (
            encoding_rs::WINDOWS_1252,
            "Grüße aus Köln",
            "read as Windows-1252\n",
        ),
    ] {
        let warning = said(encoding, &printing(text));
        assert!(
            warning.contains(wanted) && warning.contains("as UTF-8"),
            "{warning}"
        );
        assert_eq!(said(encoding, &format!("// {text}\nvoid main() {{}}")), "");
    }
    let damaged = [printing("Grüße").as_bytes(), b"\r\n// caf\xE9"].concat();
    assert!(rendered(&analyze(damaged)).contains("the byte 0xE9 on line 2"));
}

#[test]
fn only_the_settings_of_a_team_or_a_challenge_count() {
    use roboscript::compiler::source::LegacyEncoding;
    let line = |bytes: &[u8]| LegacyEncoding::of_settings(bytes).map(|(line, _)| line);
    assert_eq!(line(b"# caf\xE9\r\nteam.author.name=Zo\xEB\r\n"), Some(2));
    assert_eq!(line(b"# caf\xE9\nteam.author.name=Zoe\n"), None);
    assert_eq!(line("team.author.name=Zoë".as_bytes()), None);
}
