//! The JVM options through which a command asks the runtime for live reload or a trace.
//! `Options.java` reads them.

use crate::compiler::protocol::{RELOAD_PROPERTY_PREFIX, TRACE_PROPERTY};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use std::fmt::Display;
use std::path::Path;

/// Everything is escaped but the characters that pass through any command line unchanged.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'.')
    .remove(b'/')
    .remove(b'_')
    .remove(b'-');

/// The option that reloads the script at `path_in_jar` of the named jar from an absolute path.
pub fn reload_option(jar_name: &str, path_in_jar: &str, source: &Path) -> String {
    format!(
        "-D{RELOAD_PROPERTY_PREFIX}{}={}",
        escape(&format!("{jar_name}!/{path_in_jar}")),
        escape(&source.to_string_lossy())
    )
}

/// The option that writes every script's events and calls to an absolute path.
pub fn trace_option(file: &Path) -> String {
    format!("-D{TRACE_PROPERTY}={}", escape(&file.to_string_lossy()))
}

fn escape(text: &str) -> impl Display {
    utf8_percent_encode(text, ESCAPED)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_option_holds_only_plain_characters() {
        assert_eq!(
            reload_option("a_1.0.jar", "me/A-b.rs", Path::new("C:\\Zoë =+%~")),
            "-Droboscript.reload.a_1.0.jar%21/me/A-b.rs=C%3A%5CZo%C3%AB%20%3D%2B%25%7E"
        );
    }
}
