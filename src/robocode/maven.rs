//! Sets Robocode up in the cache from its Maven artifacts, for a user who has none.

use super::{HOW_TO_INSTALL_ROBOCODE, Java, Notice, Notifier, Robocode, java};
use crate::storage::cache::{self, Scratch};
use crate::storage::{files, jar};
use anyhow::{Context, Result, anyhow, bail};
use std::fs;

use std::path::{Path, PathBuf};

const VERSION: &str = "1.11.1";
const MODULES: [&str; 8] = [
    "api",
    "core",
    "host",
    "repository",
    "battle",
    "sound",
    "ui",
    "samples",
];

pub fn home() -> Result<PathBuf> {
    Ok(cache::folder()?.join(format!("robocode-{VERSION}")))
}

pub fn set_up(java: &Java, notifier: &Notifier) -> Result<Robocode> {
    download(java, notifier).map_err(|cause| {
        let problem = Robocode::why_none(Some(java));
        anyhow!("{problem}.\nSetting up Robocode {VERSION} through Maven failed: {cause:#}\n{HOW_TO_INSTALL_ROBOCODE}")
    })
}

fn download(java: &Java, notifier: &Notifier) -> Result<Robocode> {
    let maven = which::which("mvn").ok().context("`mvn` is not on PATH")?;
    let home = home()?;
    notifier.send(Notice::Status(&format!(
        "Setting up Robocode {VERSION} in {} (once)...",
        home.display()
    )));

    let scratch = Scratch::new()?;
    files::write(&scratch.path().join("pom.xml"), project().as_bytes())?;
    let output = java::command(&maven)
        .args(["--batch-mode", "--quiet", "dependency:copy-dependencies"])
        .args(["-DincludeScope=runtime", "-DoutputDirectory=home/libs"])
        .env("JAVA_HOME", &java.home)
        .current_dir(scratch.path())
        .output()
        .with_context(|| format!("cannot start {}", maven.display()))?;
    if !output.status.success() {
        let log = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        log::debug!("{log}");
        // Maven chains its causes on one long line, the deepest last.
        let causes = log
            .lines()
            .find_map(|line| Some(line.split_once("[ERROR] ")?.1))
            .unwrap_or(log.trim());
        bail!(
            "{}",
            causes
                .rsplit(": ")
                .next()
                .unwrap_or_default()
                .trim_end_matches(" -> [Help 1]")
        );
    }

    let staged = scratch.path().join("home");
    arrange(&staged)?;
    // The home appears whole or not at all. If another command was quicker, its copy is as good.
    let moved = fs::rename(&staged, &home);
    Robocode::at(&home).with_context(|| match moved {
        Ok(()) => "the download is incomplete".to_owned(),
        Err(error) => format!("cannot create {}: {error}", home.display()),
    })
}

fn arrange(home: &Path) -> Result<()> {
    let module = |name: &str| {
        home.join("libs")
            .join(format!("robocode.{name}-{VERSION}.jar"))
    };
    // The engine looks for its modules beside a jar of this name.
    fs::rename(module("api"), home.join("libs").join("robocode.jar"))
        .context("the robot API is missing")?;
    files::write_tree(
        &home.join("robots"),
        &jar::read(&module("samples"), |_| true)?,
    )?;
    // On the class path the samples would be trusted code.
    Ok(fs::remove_file(module("samples"))?)
}

fn project() -> String {
    let dependencies = MODULES.map(|module| {
        format!(
            "<dependency><groupId>net.sf.robocode</groupId><artifactId>robocode.{module}</artifactId>\
             <version>{VERSION}</version></dependency>\n"
        )
    });
    format!(
        "<project><modelVersion>4.0.0</modelVersion><groupId>roboscript</groupId><artifactId>robocode-home</artifactId>\
         <version>1</version><packaging>pom</packaging><dependencies>\n{}</dependencies></project>\n",
        dependencies.concat()
    )
}
