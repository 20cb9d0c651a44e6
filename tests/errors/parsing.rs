//! Java's syntax does not disturb older scripts, and cannot make the parser slow.

use crate::support::Folder;
use roboscript::compiler::source::FileId;
use roboscript::compiler::{syntax, with_large_stack};

const WORDS: [&str; 18] = [
    "assert",
    "byte",
    "catch",
    "finally",
    "native",
    "permits",
    "record",
    "sealed",
    "short",
    "strictfp",
    "synchronized",
    "throw",
    "throws",
    "transient",
    "try",
    "volatile",
    "when",
    "yield",
];

fn output_of(script: &str) -> String {
    let folder = Folder::new();
    folder.write("Robot.rs", script);
    folder.run(&["run", "Robot.rs"]).expect_code(0).stdout
}

#[test]
fn javas_other_keywords_are_still_names() {
    let each = |code: &str| WORDS.map(|word| code.replace('W', word)).concat();
    let variables = each("int W = 3; W++; W -= 1; print((W) - 1);");
    let functions = each("int W(int n) { print(n); return n; }");
    let classes = each("class W { int n = 4; }");
    for (declarations, body, digit) in [
        (String::new(), variables, "2"),
        (functions, each("W(3);"), "3"),
        (classes, each("{ W one = new W(); print(one.n); }"), "4"),
    ] {
        let printed = output_of(&format!("{declarations} void main() {{ {body} }}"));
        assert_eq!(printed.trim_end(), digit.repeat(WORDS.len()));
    }
}

#[test]
fn literals_have_javas_values() {
    let script = r#"void main() {
        int caf\u00e9 = 1;
        println(café + " " + 0x1.8p1 + " " + 0x.4P-1f + " \uu0041\101");
        print("""
            a "b"
              c\
            d\s

          """);
    }"#;
    assert_eq!(
        output_of(script),
        "1 3.0 0.125 AA\n  a \"b\"\n    c  d \n\n"
    );
}

/// Reading any of these twice at each level would take longer than the age of the universe.
#[test]
fn nothing_is_parsed_again_at_each_level() {
    for (open, close) in [
        ("new A() { void f() { ", "; } }"),
        ("new A() { A() { ", "; } }"),
        ("new A() { @B(1) static int x = ", "; }"),
        ("() -> { try (A a = ", ") {} }"),
        ("() -> { enum E { A(", ") } }"),
        ("() -> { record R() { R { ", "; } } }"),
        ("() -> { synchronized (", ") {} }"),
        ("switch (x) { default -> ", "; }"),
        ("(@A(", "))"),
        ("f(a < b, ", ")"),
    ] {
        for closers in [60, 0] {
            let script = format!("var x = {}1{};", open.repeat(60), close.repeat(closers));
            let parsed = with_large_stack(|| syntax::parse(FileId(0), &script)).unwrap();
            let is_valid = closers > 0 && open != "(@A(";
            assert_eq!(
                parsed.diagnostics.is_empty(),
                is_valid,
                "{open}: {:?}",
                parsed.diagnostics.first()
            );
        }
    }
}
