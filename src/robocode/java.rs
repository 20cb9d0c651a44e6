//! Finds Java, and knows the options that Robocode needs on each version of it.

pub(super) mod code_page;
pub(super) mod crash;
pub(super) mod processor;

use super::properties;
use anyhow::{Context, Result, bail};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const HOW_TO_INSTALL: &str = "install a JDK (version 17 or later is best), from https://adoptium.net or with \
    `sudo apt install default-jdk`, and put it on PATH or in JAVA_HOME";

const OPENED_PACKAGES: [&str; 4] = [
    "java.base/sun.net.www.protocol.jar",
    "java.base/java.lang.reflect",
    "java.desktop/javax.swing.text",
    "java.desktop/sun.awt",
];

/// These make a JVM write UTF-8 to its pipes and files, whatever the system's encoding is.
pub(super) const UTF_8_OPTIONS: [&str; 3] = [
    "-Dfile.encoding=UTF-8",
    "-Dstdout.encoding=UTF-8",
    "-Dstderr.encoding=UTF-8",
];

#[derive(Clone)]
pub struct Java {
    pub home: PathBuf,
    /// The version in full, such as `17.0.9` or `1.8.0_392`.
    pub version: String,
    pub major: u32,
    /// Java's name for the processor type that it was built for, such as `amd64`, if it says.
    pub processor: Option<String>,
}

impl Java {
    /// Finds the Java in `JAVA_HOME`, or else the one on `PATH`.
    pub fn find() -> Result<Java> {
        let program = match env::var_os("JAVA_HOME").filter(|value| !value.is_empty()) {
            Some(home) => tool_in(Path::new(&home), "java").with_context(|| {
                format!(
                    "JAVA_HOME is {}, which has no bin/java; correct it or unset it",
                    home.display()
                )
            })?,
            None => which::which("java")
                .ok()
                .with_context(|| format!("Java was not found; {HOW_TO_INSTALL}"))?,
        };
        let java = Java::of_program(&program)?;
        if code_page::may_exclude(&java.home) {
            java.check_starts()?;
        }
        Ok(java)
    }

    fn of_program(program: &Path) -> Result<Java> {
        read_release_file(program).unwrap_or_else(|| query_program(program))
    }

    fn new(home: PathBuf, version: &str, processor: Option<&str>) -> Result<Java> {
        let major = major_version(version)
            .with_context(|| format!("cannot read the Java version `{version}`"))?;
        if major < 8 {
            bail!(
                "Java {version} in {} is too old; {HOW_TO_INSTALL}",
                home.display()
            );
        }
        Ok(Java {
            home,
            version: version.to_owned(),
            major,
            processor: processor.map(String::from),
        })
    }

    /// Starts this Java, which finding it may not have done.
    pub fn check_starts(&self) -> Result<()> {
        query_program(&self.program()).map(drop)
    }

    /// Returns this Java if it has a compiler, or else the first JDK whose `javac` is on `PATH`.
    pub fn jdk(&self) -> Option<Java> {
        if self.javac().is_some() {
            return Some(self.clone());
        }
        let java_beside = |javac: PathBuf| {
            let name = format!("java{}", env::consts::EXE_SUFFIX);
            Java::of_program(&follow_links(&javac)?.with_file_name(name)).ok()
        };
        which::which_all("javac")
            .ok()?
            .filter_map(java_beside)
            .find(|java| java.javac().is_some())
    }

    pub fn program(&self) -> PathBuf {
        self.home
            .join("bin")
            .join(format!("java{}", env::consts::EXE_SUFFIX))
    }

    pub fn command(&self) -> Command {
        command(&self.program())
    }

    /// Java 8 keeps its compiler one folder above its runtime.
    pub fn javac(&self) -> Option<PathBuf> {
        let above = self.home.parent().filter(|_| self.home.ends_with("jre"));
        tool_in(&self.home, "javac").or_else(|| tool_in(above?, "javac"))
    }

    /// Returns the JVM options that Robocode and the native library need on this version.
    pub fn robocode_options(&self) -> Vec<String> {
        let mut options: Vec<String> = vec!["-Xmx512M".to_owned()];
        if self.major >= 9 {
            options.extend(
                OPENED_PACKAGES.map(|package| format!("--add-opens={package}=ALL-UNNAMED")),
            );
        }
        match self.major {
            12..=23 => options.push("-Djava.security.manager=allow".to_owned()),
            24.. => options.push("--enable-native-access=ALL-UNNAMED".to_owned()),
            _ => {}
        }
        options
    }
}

/// Makes a command for one of Java's programs.
pub fn command(program: &Path) -> Command {
    let mut command = Command::new(program);
    // In the bare C locale, Java cannot open a path with an accent in it.
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .iter()
        .find_map(|name| env::var(name).ok().filter(|v| !v.is_empty()));
    if cfg!(target_os = "linux") && matches!(locale.as_deref(), None | Some("C" | "POSIX")) {
        command.env("LC_ALL", "C.UTF-8");
    }
    command
}

fn tool_in(home: &Path, name: &str) -> Option<PathBuf> {
    let path = home
        .join("bin")
        .join(format!("{name}{}", env::consts::EXE_SUFFIX));
    std::path::absolute(path).ok().filter(|path| path.is_file())
}

fn follow_links(program: &Path) -> Option<PathBuf> {
    // On Windows a canonical path has a prefix that Java does not accept.
    if cfg!(windows) {
        Some(program.to_owned())
    } else {
        program.canonicalize().ok()
    }
}

/// Describes a Java without starting a JVM. Returns `None` for a stub that only forwards to a Java
/// elsewhere.
fn read_release_file(program: &Path) -> Option<Result<Java>> {
    let program = follow_links(program)?;
    let home = program.parent()?.parent()?;
    let release = properties::parse(&std::fs::read_to_string(home.join("release")).ok()?);
    let setting = |name: &str| Some(release.get(name)?.trim().trim_matches('"'));
    Some(Java::new(
        home.to_owned(),
        setting("JAVA_VERSION")?,
        setting("OS_ARCH"),
    ))
}

fn query_program(program: &Path) -> Result<Java> {
    let output = command(program)
        .args(UTF_8_OPTIONS)
        .args(["-XshowSettings:properties", "-version"])
        .output();
    let output =
        output.with_context(|| format!("cannot start {}; {HOW_TO_INSTALL}", program.display()))?;
    let text = String::from_utf8_lossy(&output.stderr);
    let setting = |name: &str| {
        text.lines()
            .find_map(|line| line.trim().strip_prefix(name)?.strip_prefix(" = "))
    };
    match (setting("java.home"), setting("java.version")) {
        (Some(home), Some(version)) => Java::new(home.into(), version, setting("os.arch")),
        _ if code_page::may_exclude(program) => bail!(
            "{} does not start. Java cannot run from a folder whose name has letters outside \
             Windows' code page; move it to one such as C:\\Java, and set JAVA_HOME to that",
            program.display()
        ),
        _ => {
            let complaint = format!("{}{text}", String::from_utf8_lossy(&output.stdout));
            bail!(
                "{} is not a working Java; {HOW_TO_INSTALL}\n{}",
                program.display(),
                complaint.trim_end()
            )
        }
    }
}

fn major_version(version: &str) -> Option<u32> {
    version
        .strip_prefix("1.")
        .unwrap_or(version)
        .split(|c: char| !c.is_ascii_digit())
        .next()?
        .parse()
        .ok()
}

#[cfg(test)]
mod tests {
    #[test]
    fn reads_both_numbering_schemes() {
        let majors = ["1.8.0_392", "11", "17.0.9", "26-ea", "x"].map(super::major_version);
        assert_eq!(majors, [Some(8), Some(11), Some(17), Some(26), None]);
    }
}
