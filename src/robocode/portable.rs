//! Compiles and runs the Java that the portable back end writes.

use super::Toolchain;
use crate::storage::files::{self, Files};
use crate::storage::script::Script;
use anyhow::{Context, Result};
use roboscript::export;

/// Writes a script as the Java class `class_name`, with the helpers that it uses.
pub fn sources(script: &Script, class_name: &str) -> Files {
    let script_name = script
        .path
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    files::from_texts(export::sources(&script.analysis, &script_name, class_name))
}

/// Runs a script's `main` as Java, without a battle, and returns whether it succeeded. The JVM
/// inherits this process's standard streams.
pub fn run(tools: &Toolchain, script: &Script) -> Result<bool> {
    const CLASS_NAME: &str = "Main";

    let mut java = sources(script, CLASS_NAME);
    java.extend(files::from_texts(export::console_sources()));
    let classes = tools.compile(&java, &[]).with_context(|| {
        format!(
            "the Java made from {} does not compile",
            script.path.display()
        )
    })?;
    let mut command = tools.java_command(&[classes])?;
    command.arg(export::CONSOLE_CLASS);
    command.arg(format!(
        "{}.{CLASS_NAME}",
        script.analysis.program.metadata.package
    ));
    let status = command.status().context("cannot start Java")?;
    Ok(status.success())
}
