//! Keeps a JVM's crash report in the cache, since the folder that it works in is soon removed.

use crate::robocode::{Notice, Notifier};
use crate::storage::{cache, files};
use anyhow::Result;
use std::path::PathBuf;

/// Every JVM works two folders below the cache. A relative path suits any code page, and holds no
/// `%` for the JVM to expand.
const RELATIVE_FOLDER: &str = "../../crashes/";

pub struct CrashReports {
    folder: PathBuf,
}

impl CrashReports {
    /// Makes the folder, which a JVM that is crashing would not do.
    pub fn new() -> Result<CrashReports> {
        let folder = cache::folder()?.join("crashes");
        files::create_folder(&folder)?;
        Ok(CrashReports { folder })
    }

    pub fn jvm_option(&self) -> String {
        format!("-XX:ErrorFile={RELATIVE_FOLDER}hs_err_pid%p.log")
    }

    /// Puts the report's full path into what the JVM printed.
    pub fn locate(&self, output: &str) -> String {
        output.replace(RELATIVE_FOLDER, &self.folder.join("").to_string_lossy())
    }

    /// Returns a notifier that does the same for each line from a JVM.
    pub fn locating(self, notifier: &Notifier) -> Notifier {
        let notifier = notifier.clone();
        Notifier::new(move |notice| match notice {
            Notice::JvmOutput(line) => notifier.send(Notice::JvmOutput(&self.locate(line))),
            other => notifier.send(other),
        })
    }
}
