//! Tests built jars in a private copy of each Robocode, started by its launcher and not by
//! `roboscript`.

use crate::support::{self, Folder, Pair, Ran, pairs};
use crate::workshop;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const RUNTIME: &str = "libs/roboscript-runtime.jar";

struct Copy {
    pair: Pair,
    /// This stands in for the user's home folder.
    user: Folder,
    home: PathBuf,
    java_home: PathBuf,
    is_debian: bool,
}

impl Copy {
    fn of(pair: &Pair, work: &Folder) -> Copy {
        // Building first sets Robocode up, where that is needed.
        support::run(
            pair.roboscript()
                .current_dir(work)
                .args(["build", "Hunter.rs"]),
        )
        .expect_code(0);
        let report = support::run(pair.roboscript().arg("doctor")).stdout;
        let finding = |subject: &str| {
            report
                .lines()
                .find_map(|line| line.get(8..)?.strip_prefix(subject))
                .unwrap()
                .trim()
        };
        let java_home = PathBuf::from(finding("Java").split_once(" in ").unwrap().1);
        let (user, original) = (
            Folder::new(),
            finding("Robocode")
                .split_once(" in ")
                .map(|(_, home)| Path::new(home)),
        );
        let Some(original) = original else {
            let home = user
                .join(".local/share/robocode")
                .join(finding("Robocode").split(' ').next().unwrap());
            return Copy {
                pair: pair.clone(),
                user,
                home,
                java_home,
                is_debian: true,
            };
        };
        let home = user.join("my robocode");
        for part in ["libs", "robots/sample"] {
            support::copy_tree(&original.join(part), &home.join(part));
        }
        let _ = fs::remove_file(home.join(RUNTIME));
        for script in ["robocode.sh", "set_java_options.sh"]
            .iter()
            .filter(|name| original.join(name).exists())
        {
            fs::copy(original.join(script), home.join(script)).unwrap();
        }
        Copy {
            pair: Pair {
                robocode: Some(home.clone()),
                ..pair.clone()
            },
            user,
            home,
            java_home,
            is_debian: false,
        }
    }

    fn roboscript(&self, work: &Path, arguments: &[&str]) -> Ran {
        support::run(
            self.pair
                .roboscript()
                .env("HOME", &*self.user)
                .current_dir(work)
                .args(arguments),
        )
    }

    fn java(&self) -> Command {
        Command::new(self.java_home.join("bin/java"))
    }

    fn launcher(&self) -> Command {
        let script = if self.is_debian {
            "./robocode-with-roboscript.sh"
        } else {
            "./robocode.sh"
        };
        if cfg!(unix) && self.home.join(script).exists() {
            let mut command = Command::new("sh");
            let path = std::env::var_os("PATH").unwrap();
            let path = [self.java_home.join("bin")]
                .into_iter()
                .chain(std::env::split_paths(&path));
            command
                .arg(script)
                .env("PATH", std::env::join_paths(path).unwrap())
                .env("LC_ALL", "C.UTF-8");
            return command;
        }
        let mut command = self.java();
        command.args([
            "-cp",
            "libs/*",
            "--add-opens=java.base/sun.net.www.protocol.jar=ALL-UNNAMED",
            "robocode.Robocode",
        ]);
        command
    }

    fn fight(&self, robots: &str) -> Vec<Vec<String>> {
        self.fight_with(robots, &[])
    }

    /// Returns the rows of the results, best first.
    fn fight_with(&self, robots: &str, options: &[&str]) -> Vec<Vec<String>> {
        fs::create_dir_all(self.home.join("config")).unwrap();
        fs::write(
            self.home.join("config/robocode.properties"),
            "robocode.cpu.constant=30000000\n",
        )
        .unwrap();
        let battle = format!(
            "robocode.battle.numRounds=3\nrobocode.battle.selectedRobots={robots}\n\
             robocode.battleField.width=400\nrobocode.battleField.height=400\n"
        );
        fs::write(self.home.join("test.battle"), battle).unwrap();
        let mut launcher = self.launcher();
        launcher.current_dir(&self.home).env(
            "JAVA_TOOL_OPTIONS",
            "-DRANDOMSEED=1 -Djava.awt.headless=true",
        );
        let ran = support::run(
            launcher
                .args(["-battle", "./test.battle", "-nodisplay"])
                .args(options),
        )
        .expect_code(0);
        let rows = ran
            .stdout
            .lines()
            .skip_while(|line| !line.starts_with("1st: "));
        let rows: Vec<Vec<String>> = rows
            .map(|row| row.split('\t').map(|cell| cell.trim().to_owned()).collect())
            .collect();
        assert_eq!(
            rows.len(),
            robots.split(',').count(),
            "{}\n{}",
            ran.stdout,
            ran.stderr
        );
        rows
    }

    fn code_size(&self, jar: &Path) -> Option<u32> {
        let debian = ["codesize.jar", "bcel.jar"].map(|jar| Path::new("/usr/share/java").join(jar));
        let class_path = if self.is_debian {
            std::env::join_paths(debian).unwrap()
        } else {
            "libs/*".into()
        };
        let mut command = self.java();
        command
            .current_dir(&self.home)
            .arg("-cp")
            .arg(class_path)
            .arg("codesize.Codesize")
            .arg(jar);
        let ran = support::run(&mut command);
        ran.stdout
            .lines()
            .find(|line| line.ends_with(".jar"))?
            .split_whitespace()
            .nth(1)?
            .parse()
            .ok()
    }
}

/// Reads the column of rounds won.
const FIRSTS: usize = 8;

#[test]
fn after_install_a_built_jar_wins_in_robocode_itself() {
    for pair in pairs() {
        let work = workshop();
        let copy = Copy::of(pair, &work);
        copy.roboscript(&work, &["doctor"])
            .expect_code(0)
            .expect_stdout("not installed");
        copy.roboscript(&work, &["build", "Hunter.rs"])
            .expect_code(0)
            .expect_stderr("has no RoboScript runtime yet");

        let untouched = support::read_tree(&copy.home);
        copy.roboscript(&work, &["install"])
            .expect_code(0)
            .expect_stdout("roboscript-runtime.jar");
        copy.roboscript(&work, &["doctor"])
            .expect_code(0)
            .expect_stdout("installed and current");
        fs::write(copy.home.join(RUNTIME), "spoilt").unwrap();
        copy.roboscript(&work, &["doctor"])
            .expect_code(2)
            .expect_stdout("Run `roboscript install`");
        copy.roboscript(&work, &["uninstall"])
            .expect_code(0)
            .expect_stdout("Removed");
        copy.roboscript(&work, &["uninstall"])
            .expect_code(0)
            .expect_stdout("not installed");
        // On Debian `install` has to make the user's folder, which then stays.
        assert!(copy.is_debian || support::read_tree(&copy.home) == untouched);
        assert!(!copy.home.join(RUNTIME).exists());

        copy.roboscript(&work, &["install"]).expect_code(0);
        let built = copy
            .roboscript(&work, &["build", "Hunter.rs"])
            .expect_code(0);
        assert!(
            built
                .stderr
                .contains(&*copy.home.join("robots").to_string_lossy())
                && !built.stderr.contains("runtime")
        );
        fs::copy(
            work.join("cli.Hunter_1.2.jar"),
            copy.home.join("robots/cli.Hunter_1.2.jar"),
        )
        .unwrap();
        let results = copy.fight("cli.Hunter 1.2,sample.Target");
        assert_eq!(
            (&*results[0][0], &*results[0][FIRSTS]),
            ("1st: cli.Hunter 1.2", "3"),
            "{pair:?}"
        );
    }
}

#[test]
fn a_portable_jar_wins_in_a_robocode_without_the_runtime() {
    for pair in pairs() {
        let work = workshop();
        let copy = Copy::of(pair, &work);
        if copy.is_debian {
            // Debian's own launcher fails on Java 17 whatever the robots, so borrow ours and drop
            // the runtime.
            copy.roboscript(&work, &["install"]).expect_code(0);
            fs::remove_file(copy.home.join(RUNTIME)).unwrap();
        }
        let robots = copy.home.join("robots");
        let arguments = [
            "build",
            "--portable",
            "Hunter.rs",
            "-o",
            robots.to_str().unwrap(),
        ];
        copy.roboscript(&work, &arguments)
            .expect_code(0)
            .expect_stderr("needs no runtime");
        let results = copy.fight("cli.Hunter 1.2,sample.Target");
        assert_eq!(
            (&*results[0][0], &*results[0][FIRSTS]),
            ("1st: cli.Hunter 1.2", "3"),
            "{pair:?}"
        );
        assert!(
            copy.code_size(Path::new("robots/cli.Hunter_1.2.jar"))
                .is_some_and(|size| size > 0),
            "{pair:?}"
        );
    }
}

/// Returns the runtime jar with its library marked as being for a processor that no JVM has.
#[cfg(target_os = "linux")]
fn for_another_processor(runtime: &[u8]) -> Vec<u8> {
    const ELF_MACHINE_OFFSET: usize = 18;
    const MOTOROLA_88000: u8 = 5;
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(runtime)).unwrap();
    let mut changed = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).unwrap();
        let mut bytes: Vec<u8> = Vec::new();
        std::io::copy(&mut entry, &mut bytes).unwrap();
        if entry.name().unwrap().ends_with("/native-library") {
            bytes[ELF_MACHINE_OFFSET] = MOTOROLA_88000;
        }
        let stored = zip::write::SimpleFileOptions::default()
            .compression_method(zip::CompressionMethod::Stored);
        changed.start_file(entry.name().unwrap(), stored).unwrap();
        std::io::Write::write_all(&mut changed, &bytes).unwrap();
    }
    changed.finish().unwrap().into_inner()
}

#[test]
#[cfg(target_os = "linux")]
fn one_jar_fights_the_same_battle_whatever_runtime_it_finds() {
    for pair in pairs() {
        let work = workshop();
        let copy = Copy::of(pair, &work);
        copy.roboscript(&work, &["install"]).expect_code(0);
        let robots = copy.home.join("robots");
        copy.roboscript(
            &work,
            &["build", "Hunter.rs", "-o", robots.to_str().unwrap()],
        )
        .expect_code(0);
        let fight = |form: &str| {
            let results = copy.fight_with(
                "cli.Hunter 1.2,sample.Crazy",
                &["-recordXML", "./record.xml"],
            );
            let record = fs::read_to_string(copy.home.join("record.xml")).unwrap();
            assert_eq!(record.matches("Running ").count(), 1, "{form}");
            assert!(record.contains(form), "no `{form}`");
            (results, record.matches("<turn ").count())
        };

        let native = fight("Rust engine. To run as Java");
        assert!(native.1 > 300, "{native:?}");
        let runtime = copy.home.join(RUNTIME);
        fs::write(
            &runtime,
            for_another_processor(&fs::read(&runtime).unwrap()),
        )
        .unwrap();
        assert_eq!(
            fight("as Java, because the RoboScript runtime cannot load"),
            native
        );
        fs::remove_file(&runtime).unwrap();
        assert_eq!(fight("as Java, because this Robocode has no"), native);
    }
}
