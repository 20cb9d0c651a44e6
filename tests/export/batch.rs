//! Exports many scripts, compiles them in one run of `javac` and runs them in one JVM.

use crate::support::{self, Folder, Pair};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub output: String,
    /// The report of a run-time error, or nothing.
    pub error: String,
}

pub struct Batch {
    pub folder: Folder,
    classes: Vec<String>,
}

impl Batch {
    pub fn new() -> Batch {
        let folder = Folder::new();
        folder.write("java/Batch.java", include_str!("Batch.java"));
        folder.write(
            "java/roboscript/portable/Console.java",
            include_str!("../../java/portable/Console.java"),
        );
        Batch {
            folder,
            classes: Vec::new(),
        }
    }

    /// Adds a script whose file's name can name a robot.
    pub fn export(&mut self, script: &Path) {
        let ran = self.folder.run(&[
            "export".as_ref(),
            script.as_os_str(),
            "-o".as_ref(),
            "java".as_ref(),
        ]);
        let path = PathBuf::from(ran.expect_code(0).stdout.trim_end()).with_extension("");
        let names: Vec<_> = path
            .iter()
            .skip(1)
            .map(|name| name.to_string_lossy())
            .collect();
        self.classes.push(names.join("."));
    }

    /// Adds a class outside any package, with a `public static void run(PrintStream)`.
    #[allow(dead_code)] // Only one of the test binaries has plain Java.
    pub fn add_java(&mut self, class: &str, source: &str) {
        self.folder.write(&format!("java/{class}.java"), source);
        self.classes.push(class.to_owned());
    }

    /// Compiles for Java 8 against Robocode's API alone.
    pub fn compile(&self) {
        let sources = support::read_tree(&self.folder.join("java")).into_keys();
        let sources = sources.filter(|path| {
            path.extension()
                .is_some_and(|extension| extension == "java")
        });
        let list: String = sources
            .map(|path| format!("java/{}\n", path.display()).replace('\\', "/"))
            .collect();
        self.folder.write("sources.txt", list);
        self.folder.write("classes.txt", self.classes.join("\n"));
        let mut javac = self.tool(support::default_pair(), "javac", "-J");
        javac.args([
            "-J-Xss64m",
            "--release",
            "8",
            "-nowarn",
            "-encoding",
            "UTF-8",
            "-d",
            "classes",
            "@sources.txt",
        ]);
        support::run(&mut javac).expect_code(0);
    }

    /// Runs the classes and returns what each did, in the order they were added.
    pub fn run(&self, pair: &Pair) -> Vec<Outcome> {
        support::run(self.tool(pair, "java", "").arg("Batch")).expect_code(0);
        let read = |number: usize, extension: &str| {
            self.folder
                .read(&format!("{number}.{extension}"))
                .replace("\r\n", "\n")
        };
        (0..self.classes.len())
            .map(|number| Outcome {
                output: read(number, "out"),
                error: read(number, "err"),
            })
            .collect()
    }

    fn tool(&self, pair: &Pair, name: &str, jvm_prefix: &str) -> Command {
        let (java_home, api) = locate(pair);
        fs::create_dir_all(self.folder.join("classes")).unwrap();
        let mut command = Command::new(java_home.join("bin").join(name));
        command
            .current_dir(&self.folder)
            .env("LC_ALL", "C.UTF-8")
            .arg(format!("{jvm_prefix}-XX:TieredStopAtLevel=1"));
        command
            .arg("-cp")
            .arg(std::env::join_paths([Path::new("classes"), &api]).unwrap());
        command
    }
}

/// Returns the Java home and Robocode's API jar, as `doctor` finds them.
pub fn locate(pair: &Pair) -> (PathBuf, PathBuf) {
    let report = support::run(pair.roboscript().arg("doctor")).stdout;
    let line = |subject: &str| {
        let is_about = |line: &&str| line.split_whitespace().take(2).eq(["ok", subject]);
        report
            .lines()
            .find(is_about)
            .unwrap_or_else(|| panic!("{subject} is missing:\n{report}"))
    };
    let folder = |subject: &str| {
        line(subject)
            .split_once(" in ")
            .map(|(_, folder)| PathBuf::from(folder))
    };
    let api = folder("Robocode").map_or("/usr/share/java/robocode.jar".into(), |home| {
        home.join("libs/robocode.jar")
    });
    (folder("Java").unwrap(), api)
}
