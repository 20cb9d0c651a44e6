//! Expands `~`, `*` and `?` in arguments, which Windows shells leave to the program.

use glob::MatchOptions;
use std::env;
use std::ffi::OsString;
use std::path::{Path, is_separator};

/// Returns the program's name and its arguments, as a Unix shell would have passed them.
pub fn from_command_line() -> Vec<OsString> {
    let mut given = env::args_os();
    if !cfg!(windows) {
        return given.collect();
    }
    let home = env::home_dir();
    let mut arguments: Vec<OsString> = given.next().into_iter().collect();
    arguments.extend(given.flat_map(|argument| expand(argument, home.as_deref())));
    arguments
}

/// A pattern that matches no file stays as it is, so `sample.Walls*` still names a robot.
fn expand(argument: OsString, home: Option<&Path>) -> Vec<OsString> {
    let argument = with_home(&argument, home).unwrap_or(argument);
    let matches = argument.to_str().map_or(Vec::new(), matching_paths);
    if matches.is_empty() {
        vec![argument]
    } else {
        matches
    }
}

fn with_home(argument: &OsString, home: Option<&Path>) -> Option<OsString> {
    let rest = argument.to_str()?.strip_prefix('~')?;
    (rest.is_empty() || rest.starts_with(is_separator)).then_some(())?;
    let mut path = home?.as_os_str().to_owned();
    path.push(rest);
    Some(path)
}

fn matching_paths(pattern: &str) -> Vec<OsString> {
    if pattern.starts_with('-') || !pattern.contains(['*', '?']) {
        return Vec::new();
    }
    let options = MatchOptions {
        case_sensitive: false,
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    // On Windows a bracket is an ordinary letter of a name.
    let paths = glob::glob_with(&pattern.replace('[', "[[]"), options);
    let found = paths.into_iter().flatten().flatten();
    found.map(OsString::from).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn expands_the_home_folder_and_patterns_that_match() {
        let parent = tempfile::tempdir().unwrap();
        let home = parent.path().join("Zoë [1]");
        std::fs::create_dir(&home).unwrap();
        for name in ["B.rs", "A.RS", ".hidden.rs", "C.java"] {
            std::fs::write(home.join(name), "").unwrap();
        }
        let expand = |argument: &str| expand(argument.into(), Some(&home));
        assert_eq!(expand("~/*.rs"), [home.join("A.RS"), home.join("B.rs")]);
        assert_eq!(expand("~/?.java"), [home.join("C.java")]);
        assert_eq!(expand("~"), [home.as_os_str()]);
        for unchanged in ["~backup.rs", "sample.Walls*", "-Xlog:gc*", "a/~/b", "***"] {
            assert_eq!(expand(unchanged), [unchanged]);
        }
    }
}
