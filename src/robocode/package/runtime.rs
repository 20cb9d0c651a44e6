//! The runtime jar: building it, and adding it to or removing it from a Robocode.

use crate::robocode::{DEBIAN_SHARED_FOLDER, Layout, Robocode, Toolchain, properties};
use crate::storage::cache;
use crate::storage::files;
use crate::storage::files::Files;
use anyhow::{Context, Result};
use roboscript::export::glue;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// In the jar, so that two builds can be compared whichever compiler made their classes.
const STAMP: &str = "roboscript/runtime/build.properties";
const DEBIAN_LAUNCHER: &str = "robocode-with-roboscript.sh";

/// The classes that go into every robot jar that uses the runtime.
pub fn robot_library(tools: &Toolchain) -> Result<PathBuf> {
    tools.compile(&files::from_texts(glue::library_sources()), &[])
}

/// Whether these class files are those of a robot that uses the runtime.
pub fn is_needed_by(content: &Files) -> bool {
    const MENTION: &[u8] = b"roboscript/RoboScriptRobot";
    let mentions = |bytes: &[u8]| bytes.windows(MENTION.len()).any(|window| window == MENTION);
    content.contains_key("roboscript/RoboScriptRobot.class")
        || content
            .iter()
            .any(|(path, bytes)| path.ends_with(".class") && mentions(bytes))
}

struct Contents {
    sources: Files,
    resources: Files,
    digest: String,
}

impl Contents {
    fn embedded() -> Contents {
        let sources = files::from_texts(glue::runtime_sources());
        let resources = Files::from_iter(runtime_resources());
        let digest = files::digest_files(sources.iter().chain(&resources));
        Contents {
            sources,
            resources,
            digest,
        }
    }
}

/// The runtime jar of this release, in the cache.
pub fn jar(tools: &Toolchain) -> Result<PathBuf> {
    let Contents {
        sources,
        mut resources,
        digest,
    } = Contents::embedded();
    cache::store(&format!("runtime/{digest}/{}", glue::RUNTIME_JAR), || {
        resources.extend(files::read_jar(&tools.compile(&sources, &[])?, |_| true)?);
        let protocol = glue::PROTOCOL.to_string();
        let stamp = [
            ("version", env!("CARGO_PKG_VERSION")),
            ("protocol", &protocol),
            ("digest", &digest),
        ];
        resources.insert(STAMP.to_owned(), properties::format(stamp).into_bytes());
        files::to_uncompressed_jar(&resources)
    })
}

#[derive(Debug, PartialEq, Eq)]
pub enum State {
    Missing,
    Damaged,
    /// From another build, of this version.
    Different(String),
    Current,
}

pub fn installed_path(robocode: &Robocode) -> PathBuf {
    robocode.home.join("libs").join(glue::RUNTIME_JAR)
}

pub fn state(robocode: &Robocode) -> State {
    let path = installed_path(robocode);
    if !path.exists() {
        return State::Missing;
    }
    let stamp = files::read_jar(&path, |entry| entry == STAMP)
        .ok()
        .and_then(|mut found| found.remove(STAMP));
    let mut stamp = properties::parse_bytes(&stamp.unwrap_or_default());
    match stamp.remove("version") {
        None => State::Damaged,
        Some(_) if stamp.get("digest") == Some(&Contents::embedded().digest) => State::Current,
        Some(version) => State::Different(version),
    }
}

/// Debian's launcher loads no jar but its own, so there the runtime comes with another.
pub fn launcher_path(robocode: &Robocode) -> Option<PathBuf> {
    (robocode.layout == Layout::Debian).then(|| robocode.home.join(DEBIAN_LAUNCHER))
}

pub fn install(tools: &Toolchain) -> Result<()> {
    let robocode = &tools.robocode;
    let runtime = files::read(&jar(tools)?)?;
    if robocode.layout == Layout::Debian && !robocode.home.exists() {
        // Debian's launcher fills this folder only if it is not there, so it must not be left empty.
        files::write_tree(
            &robocode.home,
            &files::read_tree(Path::new(DEBIAN_SHARED_FOLDER), |path| {
                !path.starts_with("javadoc/")
            })?,
        )?;
    }
    files::write(&installed_path(robocode), &runtime)
        .context("close Robocode if it is open, and check that you may write in its folder")?;
    if let Some(launcher) = launcher_path(robocode) {
        files::write(&launcher, launcher_script(tools)?.as_bytes())?;
        #[cfg(unix)]
        fs::set_permissions(
            &launcher,
            std::os::unix::fs::PermissionsExt::from_mode(0o755),
        )?;
    }
    Ok(())
}

fn launcher_script(tools: &Toolchain) -> Result<String> {
    let mut command = tools.java_command(&[installed_path(&tools.robocode)])?;
    command
        .args(tools.java.robocode_options())
        .arg("robocode.Robocode");
    let words = [command.get_program()]
        .into_iter()
        .chain(command.get_args());
    let quoted: Vec<String> = words
        .map(|word| format!("'{}'", word.to_string_lossy().replace('\'', r"'\''")))
        .collect();
    Ok(format!(
        "#!/bin/sh\n# Starts Debian's Robocode with the RoboScript runtime. `roboscript install` writes this file.\n\
         cd \"$(dirname \"$0\")\" || exit\nexec {} \"$@\"\n",
        quoted.join(" \\\n    ")
    ))
}

/// Gives the files that were removed.
pub fn uninstall(robocode: &Robocode) -> Result<Vec<PathBuf>> {
    let mut removed: Vec<PathBuf> = Vec::new();
    for path in [installed_path(robocode)]
        .into_iter()
        .chain(launcher_path(robocode))
    {
        match fs::remove_file(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            outcome => {
                outcome.with_context(|| {
                    format!(
                        "cannot remove {}; close Robocode if it is open",
                        path.display()
                    )
                })?;
                removed.push(path);
            }
        }
    }
    if robocode.layout == Layout::Debian {
        // It was made for the runtime. This fails, rightly, if anything else is in it.
        let _ = fs::remove_dir(robocode.home.join("libs"));
    }
    Ok(removed)
}

/// How to open this Robocode so that it has the installed runtime.
pub fn how_to_start(robocode: &Robocode) -> String {
    match (robocode.layout, launcher_path(robocode)) {
        (_, Some(launcher)) => format!(
            "Debian's `robocode` command cannot load the runtime (and fails on Java 17). \
             Start Robocode with `roboscript gui`, or with {}",
            launcher.display()
        ),
        (Layout::Maven, _) => {
            "This Robocode has no launcher of its own. Start it with `roboscript gui`.".to_owned()
        }
        _ => "Start Robocode as usual, or restart it if it is open.".to_owned(),
    }
}

/// The runtime jar's files that are not classes.
fn runtime_resources() -> Vec<(String, Vec<u8>)> {
    let library = include_bytes!(concat!(env!("OUT_DIR"), "/native-library"));
    vec![(
        "roboscript/runtime/native-library".to_owned(),
        library.to_vec(),
    )]
}
