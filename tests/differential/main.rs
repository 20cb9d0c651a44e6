//! Runs generated programs on the VM, as plain Java and through the portable back end.
//!
//! `ROBOSCRIPT_SEEDS=1000..1500` tries other programs.

#[path = "../export/batch.rs"]
mod batch;
mod classes;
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
fn oracle(class: &str, start: &str, members: &str) -> String {
    format!(
        "public class {class} {{ static java.io.PrintStream out; \
         public static void run(java.io.PrintStream to) {{ out = to; \
         out.println(Double.toString(2e23).equals(\"2.0E23\")); {start} }} {members}}}"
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

/// Runs a script on the VM and returns what it printed. Its portable form joins the batch.
fn run_and_export(batch: &mut Batch, name: &str, program: &str) -> String {
    let script = batch.folder.write(name, program);
    let ran = batch.folder.run(&["run", name]).expect_code(0);
    batch.export(&script);
    ran.stdout
}

/// Fails if the programs have stopped producing some kind of line.
fn expect_kinds_of_line(outputs: &[String], kinds: &[&str]) {
    for kind in kinds {
        let count = outputs
            .iter()
            .flat_map(|output| output.lines())
            .filter(|line| line.starts_with(kind))
            .count();
        println!("{count} lines of {kind}");
        assert!(
            count >= outputs.len(),
            "the programs print only {count} lines of {kind}"
        );
    }
}

/// The batch holds the plain Java and then the portable form of each seed's program.
fn compare_all(batch: &Batch, stem: &str, outputs: &[String]) {
    batch.compile();
    for pair in support::pairs() {
        for ((seed, vm), outcomes) in seeds().zip(outputs).zip(batch.run(pair).chunks(2)) {
            let script = format!(
                "{} on {pair:?}",
                batch.folder.join(format!("{stem}{seed}.rs")).display()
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

#[test]
fn expressions_mean_the_same_on_the_vm_in_java_and_in_the_portable_form() {
    let mut batch = Batch::new();
    let mut outputs: Vec<String> = Vec::new();
    for seed in seeds() {
        let (program, class) = (generate::program(seed), format!("Oracle{seed}"));
        let start = format!("new {class}().main();");
        batch.add_java(&class, &oracle(&class, &start, &program));
        outputs.push(run_and_export(
            &mut batch,
            &format!("Seed{seed}.rs"),
            &program,
        ));
    }
    let kinds = ["boolean", "char", "int", "long", "float", "double", "text"];
    expect_kinds_of_line(&outputs, &kinds);
    compare_all(&batch, "Seed", &outputs);
}

#[test]
fn classes_mean_the_same_on_the_vm_in_java_and_in_the_portable_form() {
    let mut batch = Batch::new();
    let mut outputs: Vec<String> = Vec::new();
    for seed in seeds() {
        let (program, class) = (classes::program(seed), format!("Oracle{seed}"));
        // The portable form takes the script's own package.
        let original = program.replacen("package seed", "package plain", 1);
        let path = format!("java/plain{seed}/Classes{seed}.java");
        batch.folder.write(&path, original);
        let start = format!("System.setOut(out); new plain{seed}.Classes{seed}().run();");
        batch.add_java(&class, &oracle(&class, &start, ""));
        outputs.push(run_and_export(
            &mut batch,
            &format!("Classes{seed}.rs"),
            &program,
        ));
    }
    expect_kinds_of_line(&outputs, &classes::LINE_KINDS);
    compare_all(&batch, "Classes", &outputs);
}
