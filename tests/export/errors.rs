//! A script that fails says the same on the VM and in portable form.

use crate::batch::Batch;
use crate::support::{self, Folder};

const DECLARATIONS: &str =
    "enum Mode { HUNT } class Shape { int sides; } class Tile extends Shape {}";

/// Each of these is the body of a `main` that fails.
const FAILURES: &[&str] = &[
    "Shape shape = null; println(shape.sides);",
    "int zero = 0; println(1 / zero);",
    "int[] a = new int[2]; println(a[2]);",
    "int[] a = new int[0]; a[-1] = 1;",
    "int size = -1; println(new int[size]);",
    "println(\"abc\".substring(2, 1));",
    "println(\"abc\".repeat(-2));",
    "List<int> a = List.of(1); println(a[1]);",
    "List<int> a = List.of(1); a.add(3, 0);",
    "List<int> a = new List<int>(); println(a.getLast());",
    "List<int> a = new List<int>(); a.removeFirst();",
    "List<int> a = List.of(1, 2); for (int n : a) { a.add(n); }",
    "List<int> a = List.of(1, 2); a.sort((x, y) -> { a.clear(); return 0; });",
    "string[] a = {\"a\", null}; Arrays.sort(a);",
    "Map<string, int> m = new Map<string, int>(); println(m[\"no\\nbody\"]);",
    "Map<double, int> m = new Map<double, int>(); println(m[0.5]);",
    "Object o = \"a\"; println((int) o);",
    "Object o = new int[1]; println((double[]) o);",
    "Object o = new Shape[1]; println((Tile[]) o);",
    "int[] a = new int[2]; System.arraycopy(a, 1, a, 0, 2);",
    "int[] a = new int[2]; Arrays.fill(a, 2, 1, 0);",
    "int[] a = new int[2]; println(Arrays.copyOfRange(a, 3, 4));",
    "int[] a = new int[2]; Arrays.sort(a, 1, 3);",
    "println(Integer.parseInt(null));",
    "Shape[] a = new Tile[1]; a[0] = new Shape();",
    "throw new ArithmeticException(\"mine\");",
    "throw new Error();",
    "new ArrayDeque<string>().pop();",
    "Map<int, int> m = new Map<int, int>(); println(m.keySet().getFirst());",
    "string s = \"a\"; assert(s == \"b\");",
    "double d = 0.5; assert(d + 1 <= 1, \"because\");",
    "Shape s = new Shape(); assert(s == null);",
    "Object o = vec(1, 2); println((string[]) o);",
    "Object o = new Object[1]; println((rect) o);",
    "Shape s = new Shape(); println((Tile) s);",
    "println(Mode.valueOf(\"SLEEP\"));",
    "println(Integer.parseInt(\"x\".repeat(81)));",
    "println(Integer.parseInt(\"1\", 37));",
    "println(Long.parseLong(\"1.5\"));",
    "println(Double.parseDouble(\"\"));",
    "println(Float.parseFloat(\"1..2\"));",
    "println(new Color(256, 0, 0));",
    "println(new Color(2f, 0f, 0f));",
    "Object[] a = new Object[1]; a[0] = a; println(a);",
    "println(String.format(\"%q\", 1));",
    "println(String.format(\"%d %d\", 1));",
    "println(String.format(\"%d\", 2e23));",
    "println(\"a|b\".split(\"|\"));",
    "assert(1 > 2);",
    "assert(1 > 2, \"because\");",
];

fn message(report: &str) -> Option<&str> {
    report.lines().find(|line| line.starts_with("error: "))
}

#[test]
fn errors_have_the_same_message_on_both_back_ends() {
    let (folder, mut batch) = (Folder::new(), Batch::new());
    let mut native_reports = Vec::new();
    for (number, body) in FAILURES.iter().enumerate() {
        let name = format!("Failure{number}.rs");
        batch.export(&folder.write(&name, format!("{DECLARATIONS}\nvoid main() {{ {body} }}")));
        native_reports.push(folder.run(&["run", &name]).expect_code(1).stderr);
    }
    batch.compile();

    let mut differences = String::new();
    let outcomes = batch.run(support::default_pair());
    for ((body, native), portable) in FAILURES.iter().zip(&native_reports).zip(&outcomes) {
        let (native, portable) = (message(native), message(&portable.error));
        if native.is_none() || native != portable {
            differences += &format!("{body}\n  native:   {native:?}\n  portable: {portable:?}\n");
        }
    }
    assert!(differences.is_empty(), "{differences}");
}
