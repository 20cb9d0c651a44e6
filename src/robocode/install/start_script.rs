//! Writes a script that starts Robocode with the runtime, where Robocode's own would not load it.

use super::installed_path;
use crate::robocode::toolchain::class_path;
use crate::robocode::{Layout, Robocode, Toolchain};
use crate::storage::files;
use anyhow::Result;
use roboscript::export::glue;
use std::fs;
use std::path::PathBuf;

const EXTENSION: &str = if cfg!(windows) { "bat" } else { "sh" };

pub fn path(robocode: &Robocode) -> PathBuf {
    robocode
        .home
        .join(format!("robocode-with-roboscript.{EXTENSION}"))
}

/// Says why this Robocode needs our script, if it does.
pub fn reason(robocode: &Robocode) -> Option<String> {
    match robocode.layout {
        Layout::Debian => Some(
            "Debian's `robocode` command cannot load the runtime (and fails on Java 17)".to_owned(),
        ),
        Layout::Upstream if !loads_every_jar(robocode) => Some(format!(
            "This Robocode's robocode.{EXTENSION} loads only libs/robocode.jar, and so never the \
             runtime. Robocode 1.9.4.1 and later load it"
        )),
        Layout::Upstream | Layout::Maven => None,
    }
}

/// The launcher itself decides, since a user may have edited it.
fn loads_every_jar(robocode: &Robocode) -> bool {
    match fs::read(robocode.home.join(format!("robocode.{EXTENSION}"))) {
        Ok(launcher) => {
            let text = String::from_utf8_lossy(&launcher).replace('\\', "/");
            text.contains("libs/*") || text.contains(glue::RUNTIME_JAR)
        }
        Err(_) => !robocode.is_older_than(&[1, 9, 4, 1]),
    }
}

pub fn write(tools: &Toolchain) -> Result<()> {
    let path = path(&tools.robocode);
    let words = command_line(tools)?;
    let script = if cfg!(windows) {
        batch_file(&words)
    } else {
        shell_script(&words)
    };
    files::write(&path, script.as_bytes())?;
    #[cfg(unix)]
    fs::set_permissions(&path, std::os::unix::fs::PermissionsExt::from_mode(0o755))?;
    Ok(())
}

fn command_line(tools: &Toolchain) -> Result<Vec<String>> {
    let robocode = &tools.robocode;
    let jars = match robocode.layout {
        Layout::Debian => class_path(
            [&installed_path(robocode)]
                .into_iter()
                .chain(&robocode.jars),
        )?,
        Layout::Upstream | Layout::Maven => "libs/*".into(),
    };
    let mut words = vec![
        tools.java.program().to_string_lossy().into_owned(),
        "-cp".to_owned(),
        jars.to_string_lossy().into_owned(),
    ];
    words.extend(tools.java.robocode_options());
    words.push("robocode.Robocode".to_owned());
    Ok(words)
}

const PURPOSE: &str =
    "Starts Robocode with the RoboScript runtime. `roboscript install` writes this file.";

fn shell_script(words: &[String]) -> String {
    let quote = |word: &String| format!("'{}'", word.replace('\'', r"'\''"));
    let quoted: Vec<String> = words.iter().map(quote).collect();
    format!(
        "#!/bin/sh\n# {PURPOSE}\ncd \"$(dirname \"$0\")\" || exit\nexec {} \"$@\"\n",
        quoted.join(" \\\n    ")
    )
}

fn batch_file(words: &[String]) -> String {
    // A Windows path holds no quotation mark, so only `%` is special between two of them.
    let quote = |word: &String| format!("\"{}\"", word.replace('%', "%%"));
    let command = words.iter().map(quote).collect::<Vec<String>>().join(" ");
    // The file is read in the console's code page, and 65001 is UTF-8.
    let encoding = if command.is_ascii() {
        ""
    } else {
        "chcp 65001 >nul\r\n"
    };
    format!("@echo off\r\nrem {PURPOSE}\r\n{encoding}cd /d \"%~dp0\"\r\n{command} %*\r\n")
}
