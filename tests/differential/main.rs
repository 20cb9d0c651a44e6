//! Runs generated programs on the VM, as plain Java and through the portable back end.
//!
//! `ROBOSCRIPT_SEEDS=1000..1500` tries other programs.

#[path = "../export/batch.rs"]
mod batch;
mod generate;
#[path = "../support/mod.rs"]
mod support;

use batch::Batch;
use std::ops::Range;

fn seeds() -> Range<u64> {
    let Ok(chosen) = std::env::var("ROBOSCRIPT_SEEDS") else {
        return 0..30;
    };
    let (first, end) = chosen.split_once("..").expect("a range such as 0..100");
    first.parse().unwrap()..end.parse().unwrap()
}

/// Its first line of output says whether this Java prints the shortest digits, as it does from
/// version 19.
fn oracle(class: &str, program: &str) -> String {
    format!(
        "public class {class} {{ static java.io.PrintStream out; \
         public static void run(java.io.PrintStream to) {{ out = to; \
         out.println(Double.toString(2e23).equals(\"2.0E23\")); new {class}().main(); }} {program}}}"
    )
}

/// An older Java sometimes prints more digits than a number needs.
fn is_same_number_in_no_more_digits(ours: &str, javas: &str) -> bool {
    let bits = |line: &str| match line.split_once(' ')? {
        ("float", number) => Some(u64::from(number.parse::<f32>().ok()?.to_bits())),
        ("double", number) => Some(number.parse::<f64>().ok()?.to_bits()),
        _ => None,
    };
    bits(ours).is_some()
        && bits(ours) == bits(javas)
        && ours.len() <= javas.len()
        && ours.contains('E') == javas.contains('E')
}

#[track_caller]
fn compare(what: &str, vm: &str, other: &str, is_close: impl Fn(&str, &str) -> bool) {
    for (number, (ours, theirs)) in (1..).zip(vm.lines().zip(other.lines())) {
        assert!(
            ours == theirs || is_close(ours, theirs),
            "{what}: line {number} is `{theirs}`, and `{ours}` on the VM"
        );
    }
    assert_eq!(
        vm.lines().count(),
        other.lines().count(),
        "{what}: the number of lines"
    );
}

#[test]
fn the_vm_javac_and_the_portable_back_end_agree() {
    let mut batch = Batch::new();
    let mut outputs: Vec<String> = Vec::new();
    for seed in seeds() {
        let (program, class) = (generate::program(seed), format!("Oracle{seed}"));
        let script = batch.folder.write(&format!("Seed{seed}.rs"), &program);
        outputs.push(
            batch
                .folder
                .run(&["run".as_ref(), script.as_os_str()])
                .expect_code(0)
                .stdout,
        );
        batch.add_java(&class, &oracle(&class, &program));
        batch.export(&script);
    }
    for kind in ["boolean", "char", "int", "long", "float", "double", "text"] {
        let count = outputs
            .iter()
            .flat_map(|output| output.lines())
            .filter(|line| line.starts_with(kind))
            .count();
        println!("{count} lines of {kind}");
        assert!(
            count >= outputs.len(),
            "the programs print only {count} values of {kind}"
        );
    }

    batch.compile();
    for pair in support::pairs() {
        for ((seed, vm), outcomes) in seeds().zip(&outputs).zip(batch.run(pair).chunks(2)) {
            let script = format!(
                "{} on {pair:?}",
                batch.folder.join(format!("Seed{seed}.rs")).display()
            );
            let (is_shortest, javas) = outcomes[0].output.split_once('\n').unwrap();
            let is_close = |ours: &str, javas: &str| {
                is_shortest == "false" && is_same_number_in_no_more_digits(ours, javas)
            };
            compare(&format!("plain Java, {script}"), vm, javas, is_close);
            assert_eq!(outcomes[1].error, "", "portable, {script}");
            compare(
                &format!("portable, {script}"),
                vm,
                &outcomes[1].output,
                |_, _| false,
            );
        }
    }
}
