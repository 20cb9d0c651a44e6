//! Each limit on a running script, from both sides.

use crate::Host;
use roboscript::compiler::limits::{DATA_BYTES, Limits, VALUE_DEPTH};

#[track_caller]
fn both_sides(
    limits: Limits,
    [within, past]: [usize; 2],
    message: &str,
    script: impl Fn(usize) -> String,
) {
    Host::limited(&script(within), limits).round().unwrap();
    let report = Host::limited(&script(past), limits).failure();
    assert!(
        report.lines().next().unwrap().contains(message) && report.contains("Robot.rs:1:"),
        "{report}"
    );
}

#[test]
fn call_depth() {
    // `main` is one of the calls.
    let deepest = Limits::BATTLE.call_depth - 1;
    both_sides(
        Limits::BATTLE,
        [deepest, deepest + 1],
        "more than 10000 calls",
        |calls| {
            format!(
                "void down(int n) {{ if (n > 1) down(n - 1); }} void main() {{ down({calls}); }}"
            )
        },
    );
}

#[test]
fn a_long_stack_is_shown_by_its_ends() {
    let report =
        Host::new("int f(int n) { return f(n + 1) + 1; }\nvoid main() { f(0); }").failure();
    assert!(
        report.contains("  ... 9984 more\n") && report.ends_with("in main (Robot.rs:2:15)"),
        "{report}"
    );
}

#[test]
fn one_large_array() {
    both_sides(Limits::BATTLE, [63, 64], "64 MiB", |size| {
        format!("void main() {{ double[] all = new double[{size} * 131072]; all[0] = 1; }}")
    });
}

#[test]
fn everything_counts_against_the_heap() {
    let limits = Limits {
        heap_bytes: 1 << 20,
        ..Limits::BATTLE
    };
    for (declaration, step, counts) in [
        (
            "class Link { Link next; } Link head;",
            "Link link = new Link(); link.next = head; head = link;",
            [60_000, 66_000],
        ),
        (
            "List<int> all = new List<>();",
            "all.add(i);",
            [40_000, 132_000],
        ),
        (
            "Map<int, int> all = new Map<>();",
            "all[i] = i;",
            [8_000, 26_000],
        ),
        ("string text = \"abcd\";", "text += text;", [16, 17]),
    ] {
        both_sides(limits, counts, "1 MiB", |count| {
            format!(
                "{declaration} void main() {{ for (int i = 0; i < {count}; i++) {{ {step} }} }}"
            )
        });
    }
    let variables: String = (0..100).map(|number| format!("int v{number};")).collect();
    both_sides(limits, [500, 1_400], "1 MiB", |calls| {
        format!(
            "void down(int n) {{ {variables} if (n > 1) down(n - 1); }} void main() {{ down({calls}); }}"
        )
    });
}

#[test]
fn huge_requests_fail_before_they_are_tried() {
    for expression in [
        "new long[Integer.MAX_VALUE]",
        "new int[100000][100000]",
        "\"abc\".repeat(Integer.MAX_VALUE)",
        "Arrays.copyOf(new int[1], Integer.MAX_VALUE)",
        "Arrays.copyOfRange(new int[1], 0, Integer.MAX_VALUE)",
        "\"a\".repeat(10000).replace(\"a\", \"b\".repeat(10000))",
    ] {
        let limits = Limits {
            heap_bytes: 1 << 20,
            ..Limits::BATTLE
        };
        let report = Host::limited(
            &format!("void main() {{ var huge = {expression}; }}"),
            limits,
        )
        .failure();
        assert!(report.contains("1 MiB"), "{report}");
    }
}

#[test]
fn instructions_in_a_turn() {
    let limits = Limits {
        instructions_per_turn: Some(3_000_000),
        ..Limits::BATTLE
    };
    both_sides(
        limits,
        [2_900_000, 4_100_000],
        "3 million instructions",
        |passes| {
            format!(
                "void main() {{ for (int turn = 0; turn < 2; turn++) {{ for (int i = 0; i < {passes}; i++) {{}} execute(); }} }}"
            )
        },
    );
}

#[test]
fn no_kind_of_loop_escapes_the_count() {
    let limits = Limits {
        instructions_per_turn: Some(1_000_000),
        ..Limits::BATTLE
    };
    for body in [
        "while (true) {}",
        "do { switch (0) { case 0: case 1: case 2: continue; } } while (true);",
        "fork(60);",
        "int[] all = new int[500000]; while (true) Arrays.fill(all, 1);",
        "List.of(1, 2).sort((a, b) -> { while (true) {} });",
        "while (true) { string text = \"x\".repeat(100000); }",
    ] {
        let script = format!(
            "void fork(int n) {{ if (n > 0) {{ fork(n - 1); fork(n - 1); }} }} void main() {{ {body} }}"
        );
        let error = Host::limited(&script, limits).round().unwrap_err();
        assert!(
            error.is_fatal && error.message.contains("without taking a turn"),
            "{body}: {error:?}"
        );
    }
}

#[test]
fn one_built_in_stops_itself() {
    both_sides(Limits::CONSOLE, [2, 3_000], "too long", |count| {
        format!(
            "void main() {{ var all = new string[{count}]; Arrays.fill(all, \"x\".repeat(100000)); Arrays.sort(all); }}"
        )
    });
}

#[test]
fn output_in_a_turn() {
    let most = Limits::BATTLE.output_chars;
    both_sides(
        Limits::BATTLE,
        [most, most + 1],
        "printed more than",
        |count| {
            format!(
                "void main() {{ for (int i = 0; i < 2; i++) {{ println(\"x\".repeat({count} - 1)); execute(); }} }}"
            )
        },
    );
}

#[test]
fn output_without_turns() {
    let limits = Limits {
        output_chars: 100,
        ..Limits::CONSOLE
    };
    both_sides(limits, [50, 51], "more than 100 characters", |lines| {
        format!("void main() {{ for (int i = 0; i < {lines}; i++) println(1); }}")
    });
}

#[test]
fn what_is_passed_to_robocode() {
    both_sides(
        Limits::BATTLE,
        [8 << 20, (8 << 20) + 1],
        "at most 8388608",
        |length| format!("void main() {{ writeText(\"file\", \"x\".repeat({length})); }}"),
    );
    both_sides(
        Limits::BATTLE,
        [1 << 18, (1 << 18) + 1],
        "at most 262144",
        |length| format!("void main() {{ print(new char[{length}]); }}"),
    );
    both_sides(
        Limits::BATTLE,
        [10_000, 10_001],
        "10000 conditions",
        |count| {
            format!(
                "void main() {{ for (int i = 0; i < {count}; i++) addCustomEvent(\"c\", () -> true); }}"
            )
        },
    );
}

#[test]
fn depth_of_a_value() {
    for usage in [
        "println(value)",
        "writeData(\"file\", value); readData(\"file\")",
    ] {
        both_sides(
            Limits::BATTLE,
            [VALUE_DEPTH, VALUE_DEPTH + 1],
            "100 deep",
            |depth| {
                format!(
                    "void main() {{ Object value = 1; for (int i = 0; i < {depth}; i++) value = new Object[] {{value}}; {usage}; }}"
                )
            },
        );
    }
}

#[test]
fn size_of_saved_data() {
    // The version, the tag, the name `long` and the count take 18 bytes.
    let most = (DATA_BYTES - 18) / 8;
    both_sides(Limits::BATTLE, [most, most + 1], "8 MiB", |count| {
        format!("void main() {{ writeData(\"file\", new long[{count}]); }}")
    });
}
