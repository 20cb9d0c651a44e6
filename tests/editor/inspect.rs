//! `roboscript inspect`

use crate::support::{Folder, Ran};

fn inspect(stage: &str, text: &str) -> Ran {
    let folder = Folder::new();
    folder.write("A.rs", text);
    folder.run(&["inspect", stage, "A.rs"])
}

#[test]
fn tokens_have_a_line_a_column_a_kind_and_their_text() {
    let text = "private Wave array é = {'c'};\r\nwhen (a.b < 1) { if (!c) x += \"\" + true; } /* a\nb */ List<int> array = d ? e[0] : null;";
    let listing = inspect("--tokens", text).expect_code(0).stdout;
    let rows: Vec<String> = listing
        .lines()
        .map(|row| row.split_whitespace().collect::<Vec<&str>>().join(" "))
        .collect();
    let expected = r#"1:1 SCOPE private|1:9 TYPE Wave|1:14 RESERVED_IDENTIFIER array|1:20 IDENTIFIER é|1:22 ASSIGNMENT_OPERATOR =
        1:24 ARRAY_START {|1:25 LITERAL_DELIMITER '|1:26 LITERAL c|1:27 LITERAL_DELIMITER '|1:28 ARRAY_END }
        1:29 EXPRESSION_END ;|2:1 RESERVED_IDENTIFIER when|2:6 OPTIONS_START (|2:7 IDENTIFIER a|2:8 DOT .
        2:9 IDENTIFIER b|2:11 BOOLEAN_OPERATOR <|2:13 LITERAL 1|2:14 OPTIONS_END )|2:16 EXPRESSION_BLOCK_START {
        2:18 CONDITIONAL if|2:21 OPTIONS_START (|2:22 BOOLEAN_OPERATOR !|2:23 IDENTIFIER c|2:24 OPTIONS_END )
        2:26 IDENTIFIER x|2:28 ASSIGNMENT_OPERATOR +=|2:31 LITERAL_DELIMITER "|2:32 LITERAL_DELIMITER "
        2:34 OPERATOR +|2:36 LITERAL true|2:40 EXPRESSION_END ;|2:42 EXPRESSION_BLOCK_END }|2:44 COMMENT /* a\nb */
        3:6 TYPE List|3:10 TYPE_ARGUMENTS_START <|3:11 TYPE int|3:14 TYPE_ARGUMENTS_END >|3:16 IDENTIFIER array
        3:22 ASSIGNMENT_OPERATOR =|3:24 IDENTIFIER d|3:26 CONDITIONAL ?|3:28 IDENTIFIER e|3:29 INDEX_START [
        3:30 LITERAL 0|3:31 INDEX_END ]|3:33 CONDITIONAL :|3:35 LITERAL null|3:39 EXPRESSION_END ;"#;
    assert_eq!(
        rows,
        expected
            .split(['|', '\n'])
            .map(str::trim)
            .collect::<Vec<&str>>()
    );
}

#[test]
fn the_tree_shows_precedence_and_each_parts_job() {
    let listing = inspect(
        "--ast",
        "static int array xs;\nvoid f(int n) {\n  if (n > 0) fire(1 + 2 * -n);\n}",
    )
    .expect_code(0);
    let expected = "\
1:18     Variable static int[] xs
2:1      Function void f
2:8        Parameter int n
2:15       Block
3:3          If
3:7            condition: Binary >
3:7              Name n
3:11             Literal 0
3:14           then: Call
3:14             Name fire
3:19             argument: Binary +
3:19               Literal 1
3:23               Binary *
3:23                 Literal 2
3:27                 Unary -
3:28                   Name n
";
    assert_eq!(listing.stdout, expected);
}

#[test]
fn bytecode_stands_under_its_source_lines_and_includes_modules() {
    let folder = Folder::new();
    folder.write("A.rs", "import gun;\nvoid main() {\n    gun.shoot();\n}\n");
    folder.write("gun.rs", "void shoot() {\n    fire(getEnergy() / 2);\n}\n");
    let listing = folder
        .run(&["inspect", "--bytecode", "A.rs"])
        .expect_code(0)
        .expect_stdout("main (registers:")
        .stdout;
    let (_, below) = listing
        .split_once("2: fire(getEnergy() / 2);\n")
        .expect(&listing);
    let mut instructions = below.lines();
    for part in ["getEnergy()", "Div", "fire(double)"] {
        assert!(
            instructions.next().is_some_and(|line| line.contains(part)),
            "no {part} in its place:\n{listing}"
        );
    }
}

#[test]
fn a_script_with_errors_is_shown_as_far_as_it_can_be() {
    let text = "void main() { fire(1 + ); § }";
    inspect("--tokens", text)
        .expect_code(1)
        .expect_stdout("INVALID")
        .expect_stderr("A.rs:1:");
    inspect("--ast", text)
        .expect_code(1)
        .expect_stdout("Error")
        .expect_stderr("A.rs:1:");
    assert_eq!(inspect("--bytecode", text).expect_code(1).stdout, "");
    Folder::new()
        .run(&["inspect", "A.rs"])
        .expect_code(2)
        .expect_stderr("--tokens|--ast|--bytecode");
}

#[test]
fn the_tree_shows_javas_constructs() {
    let folder = crate::support::Folder::new();
    folder.write("Tour.rs", include_str!("style/java.out"));
    let tree = folder
        .run(&["inspect", "--ast", "Tour.rs"])
        .expect_code(0)
        .stdout;
    for label in [
        "JavaImport static java.lang.Math.*",
        "Cast byte",
        "Initialiser static",
        "Throws IllegalStateException",
        "Record Dot",
        "Function default int sides",
        "Extends Comparable<? super T>",
        "Parameter final T... items",
        "Function int[] grid",
        "This Tour",
        "Name when",
        "outer: New Outer<String>",
        "TypeArgument String",
        "Type List<String>",
        "MethodReference new",
        "ClassLiteral int[]",
        "Cast Runnable",
        "resource: Variable Scanner b",
        "Catch IllegalStateException | Error e",
        "InstanceOf String text",
        "then: Assert",
        "Yield",
        "Variable String café",
    ] {
        assert!(
            tree.contains(&format!(" {label}\n")),
            "no {label} in\n{tree}"
        );
    }
}
