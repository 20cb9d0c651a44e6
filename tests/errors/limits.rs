//! Tests each limit of the compiler from both sides. Scripts at a limit are run, so that every
//! later pass is known to cope with them.

use crate::support::{self, Folder};
use roboscript::compiler::limits::*;
use std::process::Command;

/// Makes a command for the binary, with its address space capped at 2 GiB where that is possible.
fn capped() -> Command {
    if !cfg!(target_os = "linux") {
        return support::roboscript();
    }
    let mut command = Command::new("prlimit");
    command
        .arg(format!("--as={}", 2_u64 << 30))
        .arg(env!("CARGO_BIN_EXE_roboscript"));
    command
}

fn run(folder: &Folder, script: &str) -> support::Ran {
    folder.write("Robot.rs", script);
    support::run(capped().current_dir(folder).args(["run", "Robot.rs"]))
}

#[track_caller]
fn refused(script: &str, message: &str) {
    run(&Folder::new(), script)
        .expect_code(1)
        .expect_stderr(message)
        .expect_stderr("Robot.rs:");
}

#[track_caller]
fn both_sides(largest: usize, message: &str, script: impl Fn(usize) -> String) {
    run(&Folder::new(), &script(largest)).expect_code(0);
    refused(&script(largest + 1), message);
}

fn numbered(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

#[test]
fn source_size() {
    both_sides(SOURCE_BYTES, "2 MiB in all", |size| {
        format!("void main() {{}}{}", " ".repeat(size - 14))
    });
}

#[test]
fn files() {
    let folder = Folder::new();
    for number in 0..FILES {
        folder.write(&format!("m{number}.rs"), format!("int value = {number};"));
    }
    let script = |modules: usize| {
        numbered(modules, "\n", |number| format!("import m{number};")) + "void main() {}"
    };
    run(&folder, &script(FILES - 1)).expect_code(0);
    run(&folder, &script(FILES))
        .expect_code(1)
        .expect_stderr("may have 256 files")
        .expect_stderr("Robot.rs:256:8");
}

#[test]
fn nesting() {
    let main = |body: String| format!("int x = 1; boolean b; void main() {{ {body} }}");
    let deep = "nested more than 500 levels";
    both_sides(NESTING - 3, deep, |n| {
        main(format!("x = {}x{};", "(".repeat(n), ")".repeat(n)))
    });
    both_sides(NESTING - 3, deep, |n| {
        main(format!("x = x{};", " + x".repeat(n)))
    });
    both_sides(NESTING - 3, deep, |n| {
        main(format!("b = {}b;", "!".repeat(n)))
    });
    both_sides(NESTING - 3, deep, |n| {
        main(format!("x = {}x;", "b ? x : ".repeat(n)))
    });
    both_sides(NESTING - 2, deep, |n| {
        main(format!("{}x;", "x = ".repeat(n)))
    });
    both_sides(NESTING - 1, deep, |n| {
        main(format!("{}{}", "{".repeat(n), "}".repeat(n)))
    });
    both_sides(NESTING - 2, deep, |n| {
        main(format!("if (b) {{}}{}", " else if (b) {}".repeat(n)))
    });
    both_sides((NESTING - 3) / 2, deep, |n| {
        main(format!("x = \"\"{}.length();", ".trim()".repeat(n - 1)))
    });
}

#[test]
fn runaway_text_is_refused_not_recursed_into() {
    for unit in [
        "(",
        "[",
        "{",
        "f(",
        "-",
        "!",
        "x+",
        "x.",
        "x=",
        "x->",
        "b?",
        "if(b)",
        "if(b);else ",
        "a:",
        "do ",
        "(int)",
        "a<",
        "new int[",
    ] {
        refused(
            &format!("void main() {{ {} }}", unit.repeat(20_000)),
            "levels deep",
        );
    }
}

#[test]
fn unclosed_brackets_take_linear_time() {
    // A parser that backtracked would need 2 to the power of 200 steps.
    for unit in [
        "(",
        "f(",
        "(a)(",
        "x[",
        "{",
        "(a, b) -> {",
        "if ((",
        "new int[][] {",
    ] {
        refused(&format!("void main() {{ {} }}", unit.repeat(200)), "error");
    }
}

#[test]
fn function_size() {
    // Each statement counts with its two expressions.
    both_sides(FUNCTION_SIZE / 3, "too large", |n| {
        format!("int x; void main() {{ {} }}", "x++;".repeat(n))
    });
    both_sides(FUNCTION_SIZE - 1, "too large", |n| {
        format!("int[] table = {{{}}}; void main() {{}}", "1,".repeat(n))
    });
}

#[test]
fn parameters() {
    both_sides(PARAMETERS, "more than 100 parameters", |n| {
        format!(
            "void f({}) {{}} void main() {{ f({}); }}",
            numbered(n, ",", |i| format!("double p{i}")),
            numbered(n, ",", |i| i.to_string())
        )
    });
}

#[test]
fn variables_of_a_lambda() {
    both_sides(
        LAMBDA_VARIABLES,
        "more than 120 parameters and outer",
        |n| {
            let (declared, sum) = (
                numbered(n, "", |i| format!("int v{i};")),
                numbered(n, "+", |i| format!("v{i}")),
            );
            format!("void main() {{ {declared} func() -> int sum = () -> {sum}; }}")
        },
    );
}

#[test]
fn items_in_a_file() {
    both_sides(FILE_ITEMS - 1, "more than 13000 different", |n| {
        numbered(n, "\n", |i| format!("int _v{i};")) + "void main() {}"
    });
}

#[test]
fn name_length() {
    both_sides(NAME_BYTES, "longer than 100 bytes", |n| {
        format!("int {}; void main() {{}}", "n".repeat(n))
    });
}

#[test]
fn type_depth() {
    let deep = "nested more than 32 levels";
    both_sides(TYPE_DEPTH, deep, |n| {
        format!("int{} x; void main() {{}}", "[]".repeat(n))
    });
    both_sides(TYPE_DEPTH, deep, |n| {
        format!(
            "{}int{} x; void main() {{}}",
            "List<".repeat(n),
            ">".repeat(n)
        )
    });
    both_sides(TYPE_DEPTH, deep, |n| {
        format!(
            "var v0 = 0; {} void main() {{}}",
            numbered(n, "", |i| format!("var v{} = List.of(v{i});", i + 1))
        )
    });
}

#[test]
fn classes() {
    both_sides(TYPES, "more than 2000 classes", |n| {
        numbered(n, "\n", |i| format!("class C{i} {{}}")) + "void main() {}"
    });
    both_sides(ANCESTORS, "more than 64 classes", |n| {
        numbered(n, "\n", |i| format!("class C{i} extends C{} {{}}", i + 1))
            + &format!("class C{n} {{}} void main() {{ new C0(); }}")
    });
    both_sides(MEMBERS, "more than 1000 fields", |n| {
        format!(
            "class C {{ {} }} void main() {{ new C(); }}",
            numbered(n, "", |i| format!("int f{i};"))
        )
    });
    both_sides(MEMBERS, "more than 1000 constants", |n| {
        format!(
            "enum E {{ {} }} void main() {{}}",
            numbered(n, ",", |i| format!("C{i}"))
        )
    });
}

#[test]
fn overloads() {
    both_sides(OVERLOADS, "more than 100 functions", |n| {
        numbered(n, "\n", |i| format!("class C{i} {{}} void f(C{i} c) {{}}")) + "void main() {}"
    });
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let errors = |count: usize| {
        let ran = run(
            &Folder::new(),
            &format!("void main() {{\n{}}}", "nothing();\n".repeat(count)),
        )
        .expect_code(1);
        (
            ran.stderr.matches("no function called").count(),
            ran.stderr.contains("more problems follow"),
        )
    };
    assert_eq!(errors(DIAGNOSTICS), (DIAGNOSTICS, false));
    assert_eq!(errors(DIAGNOSTICS + 1), (DIAGNOSTICS, true));
}
