//! Compiles and runs the Java that the portable back end writes.

use super::java::crash::CrashReports;
use super::{Notice, Toolchain};
use crate::storage::cache::Scratch;
use crate::storage::files::{self, Files};
use crate::storage::script::Script;
use anyhow::{Context, Result};
use roboscript::export;
use std::io::{self, Write};
use std::process::Stdio;
use std::thread;

/// Writes a script as the Java class `class_name`, with the helpers that it uses.
pub fn sources(script: &Script, class_name: &str) -> Files {
    let script_name = script
        .path
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    files::from_texts(export::sources(&script.analysis, &script_name, class_name))
}

/// Runs a script's `main` as Java, without a battle, and returns whether it succeeded. What it
/// prints passes through `output`, because a Windows console would misread the JVM's UTF-8.
pub fn run(tools: &Toolchain, script: &Script, output: &mut dyn Write) -> Result<bool> {
    const CLASS_NAME: &str = "Main";

    let mut java = sources(script, CLASS_NAME);
    java.extend(files::from_texts(export::console_sources()));
    let classes = tools.compile(&java, &[]).with_context(|| {
        format!(
            "the Java made from {} does not compile",
            script.path.display()
        )
    })?;
    let (scratch, crash_reports) = (Scratch::new()?, CrashReports::new()?);
    let mut command = tools.java_command(scratch.path(), &[classes])?;
    command
        .arg(crash_reports.jvm_option())
        .arg(export::CONSOLE_CLASS);
    command.arg(format!(
        "{}.{CLASS_NAME}",
        script.analysis.program.metadata.package
    ));
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut jvm = command.spawn().context("cannot start Java")?;
    let mut printed = jvm.stdout.take().context("Java has no pipes")?;
    let ending = thread::spawn(move || jvm.wait_with_output());
    let copied = io::copy(&mut printed, output).and_then(|_| output.flush());
    // If our own output has closed, this is how the JVM learns of it.
    drop(printed);
    let ended = ending.join().expect("waiting does not panic")?;
    for line in String::from_utf8_lossy(&ended.stderr).lines() {
        tools.notifier.send(Notice::JvmOutput(line));
    }
    copied?;
    Ok(ended.status.success())
}
