//! Scripts at the checker's limits, which must still be within Java's.

use crate::batch::Batch;
use crate::support;
use roboscript::compiler::limits::{FILE_ITEMS, FUNCTION_SIZE, LAMBDA_VARIABLES};

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count)
        .map(item)
        .collect::<Vec<String>>()
        .join(separator)
}

fn main(body: &str) -> String {
    format!("void main() {{ {body} }}")
}

/// Returns as many copies of a piece of this many nodes as one function may hold.
fn fill(nodes: usize, separator: &str, piece: &str) -> String {
    joined((FUNCTION_SIZE - 20) / nodes, separator, |number| {
        piece.replace('#', &number.to_string())
    })
}

/// A name, a script and what it prints.
fn scripts() -> Vec<(&'static str, String, &'static str)> {
    let hundred = |item: fn(usize) -> String| joined(100, ", ", item);
    let texts = format!(
        "final string A = \"{}\", B = \"{}\";",
        "漢".repeat(30_000),
        "漢".repeat(15_000)
    );
    let globals = joined(3_000, "\n", |n| {
        format!("static vec v{n} = vec({n}, 1); double d{n} = {n}.5;")
    });
    let fields = joined(30, "\n", |n| {
        format!(
            "double[] f{n} = {{{}}};",
            joined(400, ",", |n| format!("{n}.5"))
        )
    });
    let calls = format!("println({}0{});", "f(".repeat(240), ")".repeat(240));
    let choices = joined(300, " else ", |n| format!("if (x == {n}) println({n});"));
    let functions = joined(FILE_ITEMS - 10, "\n", |n| {
        format!("int f{n}() {{ return {n} < 2 ? {n} : f{n}(); }}")
    });
    let lambdas = joined(FILE_ITEMS / 3 - 10, "\n", |n| {
        format!("func() -> int g{n}(int a, int b) {{ return () -> a + b; }}")
    });
    let captured = joined(LAMBDA_VARIABLES, "", |n| format!("double v{n} = 1;"));
    let sum = joined(LAMBDA_VARIABLES, " + ", |n| format!("v{n}"));
    vec![
        (
            "Labels",
            main(&format!(
                "switch (\"k\" + System.nanoTime() % 1) {{ case \"\": break; {} println(1); }}",
                fill(1, " ", "case \"k#\":")
            )),
            "1",
        ),
        (
            "LongText",
            texts + &main("println(A.length() + (B + B).length());"),
            "60000",
        ),
        (
            "LongList",
            main(&format!(
                "List<Object> xs = List.of({}); println(xs[9]);",
                fill(1, ",", "#.5")
            )),
            "9.5",
        ),
        (
            "ManyCalls",
            format!("void f() {{ {} }}", fill(2, "\n", "getBattleField();")) + &main("println(1);"),
            "1",
        ),
        (
            "ManyTexts",
            main(&format!(
                "double x; string s; {} println(s);",
                fill(8, "\n", "s = \"\" + x + x;")
            )),
            "0.00.0",
        ),
        (
            "ManySteps",
            format!(
                "List<long> xs; int i; void f() {{ {} }}",
                fill(5, "\n", "xs[i]++;")
            ) + &main("println(1);"),
            "1",
        ),
        (
            "ManyGlobals",
            globals + &main("println(v2999.x + d1);"),
            "3000.5",
        ),
        (
            "ManyFields",
            format!("class Big {{ {fields} }}") + &main("println(new Big().f29[1]);"),
            "1.5",
        ),
        (
            "DeepSum",
            main(&format!(
                "int x = 1; println({});",
                joined(480, " + ", |_| "x".into())
            )),
            "480",
        ),
        (
            "DeepCalls",
            "int f(int n) { return n + 1; }".to_owned() + &main(&calls),
            "240",
        ),
        (
            "DeepChoice",
            main(&format!("int x = 290; {choices}")),
            "290",
        ),
        (
            "ManyParameters",
            format!(
                "double last({}) {{ return p99; }}",
                hundred(|n| format!("double p{n}"))
            ) + &main(&format!(
                "var f = last; println(f({}));",
                hundred(|n| n.to_string())
            )),
            "99.0",
        ),
        ("FullOfFunctions", functions + &main("println(f1());"), "1"),
        (
            "FullOfLambdas",
            lambdas + &main("println(g1(1, 2)());"),
            "3",
        ),
        (
            "FullLambda",
            main(&format!(
                "{captured} func() -> double f = () -> {sum}; println(f());"
            )),
            "120.0",
        ),
        // A robot may be named like a class that its own Java uses.
        ("Math", main("println(Math.abs(-1));"), "1"),
        (
            "String",
            main("string s = \"a\"; println(s + 1.5);"),
            "a1.5",
        ),
        ("Override", main("println(1);"), "1"),
        ("Vec", main("println(vec(1, 2).x);"), "1.0"),
        ("ScriptRobot", main("println(2);"), "2"),
        (
            "HitWallEvent",
            "void onHitWall(HitWallEvent e) {}".to_owned() + &main("println(3);"),
            "3",
        ),
    ]
}

#[test]
fn scripts_at_the_limits_compile_and_run() {
    let mut batch = Batch::new();
    let scripts = scripts();
    for (name, script, _) in &scripts {
        // These are kept apart, since one robot's name could hide a class from another in its
        // package.
        batch.export(&batch.folder.write(
            &format!("{name}.rs"),
            format!("package of{name};\n{script}"),
        ));
    }
    batch.compile();
    for ((name, _, expected), outcome) in scripts.iter().zip(batch.run(support::default_pair())) {
        assert_eq!(
            (outcome.output.trim_end(), outcome.error.as_str()),
            (*expected, ""),
            "{name}"
        );
    }
}
