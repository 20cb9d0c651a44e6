//! Converts between `file:` URIs and paths. `Url`'s own conversions follow only the rules of the
//! platform that they run on, so the platform is a parameter here and the tests cover both.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::path::{Path, PathBuf};
use url::{Position, Url};

/// Everything is escaped but the unreserved characters, the separator and a drive letter's colon.
const ESCAPED_IN_PATH: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~')
    .remove(b'/')
    .remove(b':');

/// A buffer that is no file, such as `untitled:1`, gets a relative path that is its URI.
pub fn to_path(uri: &str) -> PathBuf {
    PathBuf::from(path_text(uri, cfg!(windows)).unwrap_or_else(|| uri.replace(['/', '\\'], "%2F")))
}

pub fn from_path(path: &Path) -> String {
    uri_text(&path.to_string_lossy(), cfg!(windows))
}

fn path_text(uri: &str, is_windows: bool) -> Option<String> {
    let url = Url::parse(uri).ok().filter(|url| url.scheme() == "file")?;
    // A file has no query or fragment, so an unescaped `?` or `#` is part of its name.
    let path = percent_decode_str(&url[Position::BeforePath..])
        .decode_utf8()
        .ok()?
        .into_owned();
    // The parser treats `localhost` as no host.
    let host = url.host_str().unwrap_or("");
    let is_local = host.is_empty();
    if !is_windows {
        return is_local.then_some(path);
    }
    let path = match path.as_bytes() {
        _ if !is_local => format!("//{host}{path}"),
        // VS Code writes `c%3A` where others write `C:`.
        [b'/', drive, b':', ..] => format!("{}{}", drive.to_ascii_uppercase() as char, &path[2..]),
        _ => path,
    };
    Some(path.replace('/', "\\"))
}

fn uri_text(path: &str, is_windows: bool) -> String {
    let path = if is_windows {
        path.replace('\\', "/")
    } else {
        path.to_owned()
    };
    let prefix = match is_windows {
        true if path.starts_with("//") => "file:",
        true => "file:///",
        false => "file://",
    };
    format!("{prefix}{}", utf8_percent_encode(&path, ESCAPED_IN_PATH))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paths_and_uris_convert_both_ways() {
        for (uri, path, is_windows) in [
            (
                "file:///home/zo%C3%AB/my%20bots%20%231/100%25.rs",
                "/home/zoë/my bots #1/100%.rs",
                false,
            ),
            ("file:///a%5Cb/c:/A.rs", r"/a\b/c:/A.rs", false),
            ("file:///C:/Users/Zo%C3%AB/A.rs", r"C:\Users\Zoë\A.rs", true),
            (
                "file://school/share/my%20bots/A.rs",
                r"\\school\share\my bots\A.rs",
                true,
            ),
        ] {
            assert_eq!(path_text(uri, is_windows).as_deref(), Some(path));
            assert_eq!(uri_text(path, is_windows), uri);
        }
    }

    #[test]
    fn other_spellings_name_the_same_file() {
        for uri in [
            "file:///c%3A/b%c3%b6t/A.rs",
            "FILE:/c:/böt/A.rs",
            "file://localhost/C:/böt/A.rs",
        ] {
            assert_eq!(path_text(uri, true).as_deref(), Some(r"C:\böt\A.rs"));
        }
        assert_eq!(
            path_text("file:///100%/[a].rs", false).as_deref(),
            Some("/100%/[a].rs")
        );
        assert_eq!(
            path_text("file:///a#1/b?.rs", false).as_deref(),
            Some("/a#1/b?.rs")
        );
        assert_eq!(
            path_text("file://wsl%24/Ubuntu/A.rs", true).as_deref(),
            Some(r"\\wsl$\Ubuntu\A.rs")
        );
        assert_eq!(path_text("file://school/share/A.rs", false), None);
        assert_eq!(path_text("untitled:Untitled-1", false), None);
    }
}
