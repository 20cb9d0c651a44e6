//! Java's `.properties` format.
//!
//! The `java-properties` crate (2.0) cannot stand in for this. It writes `\u` escapes without
//! padding them to four digits, which corrupts Greek and Cyrillic text, and it neither writes nor
//! reads the surrogate pairs that Java uses for emoji.

use std::collections::BTreeMap;
use std::fmt::Write;

pub type Properties = BTreeMap<String, String>;

/// Writes one ASCII line per pair, whatever the values hold. Keys are not escaped.
pub fn format(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> String {
    let mut text = String::new();
    for (key, value) in pairs {
        text.push_str(key.as_ref());
        text.push('=');
        for (index, unit) in value.as_ref().encode_utf16().enumerate() {
            match u8::try_from(unit) {
                Ok(b'\\') => text.push_str("\\\\"),
                // A reader would skip a leading space.
                Ok(b' ') if index == 0 => text.push_str("\\ "),
                Ok(byte @ b' '..=b'~') => text.push(char::from(byte)),
                _ => write!(text, "\\u{unit:04x}").expect("a string takes any text"),
            }
        }
        text.push('\n');
    }
    text
}

/// Parses a file as Java does, which takes its bytes for ISO 8859-1.
pub fn parse_bytes(bytes: &[u8]) -> Properties {
    parse(&bytes.iter().copied().map(char::from).collect::<String>())
}

/// Parses text that is already decoded. Escapes in keys are not supported.
pub fn parse(text: &str) -> Properties {
    let mut properties = Properties::new();
    let text = text.replace("\r\n", "\n");
    let mut lines = text.split(['\n', '\r']).map(str::trim_start);
    while let Some(first) = lines.next() {
        if first.is_empty() || first.starts_with(['#', '!']) {
            continue;
        }
        let mut line = first.to_owned();
        while is_continued(&line) {
            line.pop();
            line.push_str(lines.next().unwrap_or(""));
        }
        let (key, value) = split_pair(&line);
        properties.insert(key.to_owned(), unescape(value));
    }
    properties
}

/// A line continues on the next if it ends in a backslash that is not itself escaped.
fn is_continued(line: &str) -> bool {
    let backslashes = line.len() - line.trim_end_matches('\\').len();
    backslashes % 2 == 1
}

/// The separator is `=`, `:` or just white space, and may have white space on either side.
fn split_pair(line: &str) -> (&str, &str) {
    let key_end = line.find(['=', ':', ' ', '\t']).unwrap_or(line.len());
    let (key, rest) = line.split_at(key_end);
    let rest = rest.trim_start();
    let value = rest.strip_prefix(['=', ':']).unwrap_or(rest);
    (key, value.trim_start())
}

/// Collects UTF-16 units, because one character may be written as two `\u` escapes.
fn unescape(text: &str) -> String {
    let mut units: Vec<u16> = Vec::new();
    let mut characters = text.chars();
    while let Some(mut character) = characters.next() {
        if character == '\\' {
            character = match characters.next() {
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                Some('f') => '\x0c',
                Some('u') => {
                    let digits: String = characters.by_ref().take(4).collect();
                    units.push(u16::from_str_radix(&digits, 16).unwrap_or(0xFFFD));
                    continue;
                }
                other => other.unwrap_or('\\'),
            };
        }
        units.extend_from_slice(character.encode_utf16(&mut [0; 2]));
    }
    String::from_utf16_lossy(&units)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_survives_a_round_trip() {
        let value = " \"Zoë\" Ж \\u0041 🤖\nrobot.version=9\r# end\\";
        let text = format([("robot.author.name", value)]);
        assert!(text.is_ascii());
        assert_eq!(
            parse(&text),
            Properties::from([("robot.author.name".to_owned(), value.to_owned())])
        );
    }

    #[test]
    fn reads_comments_separators_and_continued_lines() {
        let found = parse("# note\r\na : 1\r\nb 2\r\nc=x,\\\r\n   y\r\n!d=4\r\ne\r\n");
        let pairs: Vec<(&str, &str)> = found
            .iter()
            .map(|(key, value)| (key.as_str(), value.as_str()))
            .collect();
        assert_eq!(pairs, [("a", "1"), ("b", "2"), ("c", "x,y"), ("e", "")]);
    }
}
