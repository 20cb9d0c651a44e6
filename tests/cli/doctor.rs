//! Tests that `doctor`, and the command that meets a broken setup, name its cause and its cure.
//!
//! Each faulty Java is a script that starts the real one from a home with something missing.

use crate::support::{self, Folder, Ran};
use crate::workshop;
use std::fs;
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

/// A Java without a compiler, and a Robocode in upstream's layout.
struct Computer {
    folder: Folder,
    jdk: PathBuf,
    robocode: PathBuf,
    path: PathBuf,
}

impl Computer {
    fn new() -> Computer {
        let folder = workshop();
        let javac = which::which("javac").unwrap().canonicalize().unwrap();
        let robocode = folder.join("robocode");
        fs::create_dir_all(robocode.join("libs")).unwrap();
        for entry in fs::read_dir("/usr/share/java").unwrap().flatten() {
            let name = entry.file_name().into_string().unwrap();
            if name.starts_with("robocode.") || name == "picocontainer.jar" {
                fs::copy(entry.path(), robocode.join("libs").join(name)).unwrap();
            }
        }
        let samples = Path::new("/usr/share/games/robocode/robots/sample");
        support::copy_tree(samples, &robocode.join("robots/sample"));
        let computer = Computer {
            jdk: javac.ancestors().nth(2).unwrap().to_owned(),
            path: javac.parent().unwrap().to_owned(),
            robocode,
            folder,
        };
        computer.make_jre("", "");
        computer
    }

    fn make_jre(&self, options: &str, more_release: &str) {
        let java = self.jdk.join("bin/java");
        let script = format!("#!/bin/sh\nexec '{}' {options} \"$@\"\n", java.display());
        let script = self.folder.write("jre/bin/java", script);
        fs::set_permissions(script, fs::Permissions::from_mode(0o755)).unwrap();
        let release = fs::read_to_string(self.jdk.join("release")).unwrap();
        self.folder.write("jre/release", release + more_release);
    }

    fn run(&self, arguments: &[&str]) -> Ran {
        support::run(
            support::roboscript()
                .current_dir(&self.folder)
                .env("JAVA_HOME", self.folder.join("jre"))
                .env("ROBOCODE_HOME", &self.robocode)
                .env("PATH", &self.path)
                .args(arguments),
        )
    }
}

#[test]
fn a_javac_on_the_path_serves_a_jre_and_bare_scripts_are_noticed() {
    let computer = Computer::new();
    let folder = &computer.folder;
    folder.write(
        "robocode/robots/Bare.rs",
        "import parts.gun;\nvoid main() {}\n",
    );
    folder.write("robocode/robots/parts/gun.rs", "");
    folder.write("robocode/robots/Hunter.rs", "void main() {}\n");
    computer
        .run(&["build", "Hunter.rs", "-o", "robocode/robots"])
        .expect_code(0);
    let javac = computer.path.join("javac");
    let report = computer
        .run(&["doctor"])
        .expect_code(0)
        .expect_stdout(&format!("{} compiles a robot", javac.display()))
        .expect_stdout("loads the native library")
        .expect_stdout("Bare.rs\" -o")
        .stdout;
    assert_eq!(report.matches("roboscript build").count(), 1, "{report}");
}

#[test]
fn a_compiler_too_new_for_the_jre_is_named() {
    let mut computer = Computer::new();
    computer.path = PathBuf::new();
    computer
        .run(&["doctor"])
        .expect_code(2)
        .expect_stdout("has no compiler; install a JDK");

    // The JVM reads no further than the version in a class file's header, and 143 means Java 99.
    let ecj = computer.folder.write("robocode/compilers/ecj.jar", "");
    let mut jar = zip::ZipWriter::new(fs::File::create(ecj).unwrap());
    let main = "org/eclipse/jdt/internal/compiler/batch/Main.class";
    jar.start_file(main, zip::write::SimpleFileOptions::default())
        .unwrap();
    jar.write_all(&[0xCA, 0xFE, 0xBA, 0xBE, 0, 0, 0, 143, 0, 0])
        .unwrap();
    jar.finish().unwrap();
    let cause = "ecj.jar) needs Java 99; install a JDK";
    computer
        .run(&["doctor"])
        .expect_code(2)
        .expect_stdout(cause);
    computer
        .run(&["battle", "Hunter.rs", "sample.Target"])
        .expect_code(2)
        .expect_stderr(cause);
}

#[test]
fn a_java_that_cannot_load_the_library_is_named() {
    let computer = Computer::new();
    // With nowhere to unpack the library, the real JVM cannot load it.
    computer.make_jre("-Djava.io.tmpdir=/no/such/folder", "");
    computer
        .run(&["doctor"])
        .expect_code(2)
        .expect_stdout("/no/such/folder");

    computer.make_jre(
        "-Djava.io.tmpdir=/no/such/folder -Dos.arch=s390x",
        "OS_ARCH=\"s390x\"\n",
    );
    let cause = "this Java is for s390x processors";
    computer
        .run(&["doctor"])
        .expect_code(2)
        .expect_stdout(cause);
    computer
        .run(&["install"])
        .expect_code(0)
        .expect_stderr(cause);
    computer
        .run(&["battle", "Hunter.rs", "sample.Target", "--stop-after", "1"])
        .expect_stderr(cause);

    computer.make_jre("-XX:NoSuchOption", "");
    computer
        .run(&["doctor"])
        .expect_code(2)
        .expect_stdout("NoSuchOption");
}

#[test]
fn a_launcher_that_never_loads_the_runtime_gets_another_beside_it() {
    let computer = Computer::new();
    let folder = &computer.folder;
    let ours = computer.robocode.join("robocode-with-roboscript.sh");
    folder.write(
        "robocode/robocode.sh",
        "java -cp \"libs/*\" robocode.Robocode\n",
    );
    computer
        .run(&["install"])
        .expect_code(0)
        .expect_stdout("as usual");
    assert!(!ours.exists());

    folder.write(
        "robocode/robocode.sh",
        "java -cp libs/robocode.jar robocode.Robocode\n",
    );
    let cause = "robocode.sh loads only libs/robocode.jar";
    computer
        .run(&["doctor"])
        .expect_code(2)
        .expect_stdout(cause);
    computer
        .run(&["build", "Wrapped.java", "-o", "robocode/robots"])
        .expect_code(0)
        .expect_stderr(cause);
    computer
        .run(&["install"])
        .expect_code(0)
        .expect_stdout("robocode-with-roboscript.sh");

    folder.write(
        "robocode/config/robocode.properties",
        "robocode.cpu.constant=2000000000\n",
    );
    folder.write(
        "robocode/test.battle",
        "robocode.battle.numRounds=1\nrobocode.battle.selectedRobots=own.Wrapped,sample.Target\n",
    );
    let mut launcher = std::process::Command::new(&ours);
    launcher
        .env("LC_ALL", "C.UTF-8")
        .env(
            "JAVA_TOOL_OPTIONS",
            "-DRANDOMSEED=1 -Djava.awt.headless=true",
        )
        .args(["-battle", "./test.battle", "-nodisplay"]);
    support::run(&mut launcher)
        .expect_code(0)
        .expect_stdout("1st: own.Wrapped");
    computer.run(&["uninstall"]).expect_code(0);
    assert!(!ours.exists());
}

#[test]
fn a_crash_report_outlives_the_command() {
    // Too little memory for Robocode's classes crashes the JVM as it starts.
    let ran = workshop()
        .run(&[
            "battle",
            "sample.Fire",
            "sample.Target",
            "--jvm-option=-XX:MaxMetaspaceSize=1m",
            "--jvm-option=-XX:+CrashOnOutOfMemoryError",
            "--jvm-option=-XX:-CreateCoredumpOnCrash",
        ])
        .expect_code(2);
    let report = ran.stderr.lines().find(|line| line.contains("hs_err_pid"));
    let report = report.expect(&ran.stderr).trim_start_matches("# ");
    assert!(fs::read_to_string(report).unwrap().contains("OutOfMemory"));
    fs::remove_file(report).unwrap();
}
