//! Makes the same seeded calls of each class on the VM, in the portable form and in plain Java.
//!
//! A file in `drivers` holds the members of a robot class, which `shared.java` adds to.

use crate::batch::{self, Batch};
use crate::support::{self, Folder, repository};
use std::fs;
use std::process::Command;

const DRIVERS: [&str; 8] = [
    "lists", "queues", "maps", "trees", "shapes", "text", "random", "members",
];

const IMPORTS: &str = "import java.awt.*; import java.awt.geom.*; import java.io.*; \
    import java.text.*; import java.util.*; import java.util.List; import java.util.concurrent.*; \
    import java.util.function.*; import java.util.regex.*;\n";

fn class_name(driver: &str) -> String {
    driver[..1].to_uppercase() + &driver[1..] + "Driver"
}

fn class(driver: &str) -> String {
    let read = |name: &str| {
        fs::read_to_string(repository(format!("tests/library/drivers/{name}.java"))).unwrap()
    };
    let (name, members) = (class_name(driver), read(driver) + &read("shared"));
    format!("class {name} extends robocode.Robot {{ {members}}}\n")
}

/// Runs every driver against the JDK's classes, which must be those of Java 17 or later.
fn run_as_java() -> Vec<String> {
    let runs: String = DRIVERS
        .iter()
        .map(|driver| format!("run(new {}(), \"{driver}\");", class_name(driver)))
        .collect();
    // A script's hash maps and sets keep their order, as Java's linked ones do.
    let classes = DRIVERS
        .map(class)
        .concat()
        .replace("new HashMap", "new LinkedHashMap")
        .replace("new HashSet", "new LinkedHashSet");
    let folder = Folder::new();
    folder.write(
        "Oracle.java",
        format!(
            "{IMPORTS} class Oracle {{ \
             public static void main(String[] arguments) throws IOException {{ {runs} }} \
             static void run(robocode.Robot driver, String file) throws IOException {{ \
             driver.out = new PrintStream(file, \"UTF-8\"); driver.run(); driver.out.close(); }} }}\n\
             {classes}"
        ),
    );
    let (java_home, api) = batch::locate(support::default_pair());
    let mut java = Command::new(java_home.join("bin").join("java"));
    java.current_dir(&folder)
        .args(["-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"])
        .args(["-Duser.language=en", "-Duser.country=US", "-cp"])
        .arg(api)
        .arg("Oracle.java");
    support::run(&mut java).expect_code(0);
    let output = |driver: &&str| folder.read(driver).replace("\r\n", "\n");
    DRIVERS.iter().map(output).collect()
}

/// Describes the first line that differs, with the one before it, which shows the subject's state.
fn difference(what: &str, ours: &str, javas: &str) -> Option<String> {
    let (ours, javas): (Vec<&str>, Vec<&str>) = (ours.lines().collect(), javas.lines().collect());
    let index = (0..ours.len().max(javas.len())).find(|&it| ours.get(it) != javas.get(it))?;
    Some(format!(
        "{what}, line {}\n after: {:?}\n  Java: {:?}\n  ours: {:?}\n",
        index + 1,
        javas.get(index.wrapping_sub(1)),
        javas.get(index),
        ours.get(index)
    ))
}

#[test]
fn each_class_answers_as_the_jdks_does_in_both_forms() {
    let expected = run_as_java();
    let mut batch = Batch::new();
    let mut differences: Vec<String> = Vec::new();
    for (driver, javas) in DRIVERS.iter().zip(&expected) {
        let calls = javas.lines().count();
        let failures = javas.matches("Exception").count();
        println!("{driver}: {calls} calls, of which {failures} throw");
        assert!(
            calls > 500 && failures < calls / 3,
            "{driver} tests too little"
        );

        let name = class_name(driver) + ".rs";
        let source = format!("{IMPORTS}public {}", class(driver));
        let script = batch.folder.write(&name, source);
        let ran = batch.folder.run(&["run", &name]).expect_code(0);
        differences.extend(difference(
            &format!("{driver} on the VM"),
            &ran.stdout,
            javas,
        ));
        batch.export(&script);
    }
    assert!(differences.is_empty(), "{}", differences.concat());

    batch.compile();
    let outcomes = batch.run(support::default_pair());
    for ((driver, javas), outcome) in DRIVERS.iter().zip(&expected).zip(outcomes) {
        let what = format!("{driver} in the portable form {}", outcome.error);
        differences.extend(difference(&what, &outcome.output, javas));
    }
    assert!(differences.is_empty(), "{}", differences.concat());
}
