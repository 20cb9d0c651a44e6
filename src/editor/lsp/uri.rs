//! Converts between `file:` URIs and paths.

use std::fmt::Write;
use std::path::{Path, PathBuf};

/// A buffer that is no file, such as `untitled:1`, gets a relative path that is its URI.
pub fn to_path(uri: &str) -> PathBuf {
    PathBuf::from(path_text(uri, cfg!(windows)).unwrap_or_else(|| uri.replace(['/', '\\'], "%2F")))
}

pub fn from_path(path: &Path) -> String {
    uri_text(&path.to_string_lossy(), cfg!(windows))
}

fn path_text(uri: &str, is_windows: bool) -> Option<String> {
    let rest = uri
        .split_once(':')
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))?
        .1;
    let (host, path) = match rest.strip_prefix("//") {
        Some(rest) => rest.split_at(rest.find('/').unwrap_or(rest.len())),
        None => ("", rest),
    };
    let (host, path) = (decode(host)?, decode(path)?);
    let is_local = host.is_empty() || host == "localhost";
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

fn decode(text: &str) -> Option<String> {
    let mut parts = text.split('%');
    let mut bytes: Vec<u8> = parts.next()?.into();
    for part in parts {
        match part
            .get(..2)
            .and_then(|digits| u8::from_str_radix(digits, 16).ok())
        {
            Some(byte) => bytes.extend([byte].into_iter().chain(part[2..].bytes())),
            None => bytes.extend([b'%'].into_iter().chain(part.bytes())),
        }
    }
    String::from_utf8(bytes).ok()
}

fn uri_text(path: &str, is_windows: bool) -> String {
    let path = if is_windows {
        path.replace('\\', "/")
    } else {
        path.to_owned()
    };
    let mut uri = String::from(match is_windows {
        true if path.starts_with("//") => "file:",
        true => "file:///",
        false => "file://",
    });
    for byte in path.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~:".contains(&byte) {
            uri.push(byte as char);
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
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
        assert_eq!(path_text("untitled:Untitled-1", false), None);
    }
}
