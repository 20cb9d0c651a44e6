//! Indents generated Java, and notes which place in the script each line came from.
//!
//! Code is put together as strings with control characters in them, which no literal or comment
//! keeps.

const INDENT: char = '\u{1}';
const OUTDENT: char = '\u{2}';
/// This starts a line that continues a statement.
pub const CONTINUED: char = '\u{3}';
/// This stands on both sides of the number of a place in the script.
const PLACE: char = '\u{4}';

pub fn place(number: usize) -> String {
    format!("{PLACE}{number}{PLACE}")
}

/// Indents whole lines by one level.
pub fn indented(lines: &str) -> String {
    format!("{INDENT}{}{OUTDENT}", lines.trim_start_matches('\n'))
}

pub fn braced(lines: &str) -> String {
    if lines.trim().is_empty() {
        "{}".to_owned()
    } else {
        format!("{{\n{}}}", indented(&format!("{}\n", lines.trim_end())))
    }
}

/// Writes a method or a class, set apart from its neighbours by blank lines.
pub fn member(head: &str, lines: &str) -> String {
    format!("\n{head} {}\n\n", braced(lines))
}

/// Returns the finished text, and the line and number of each place.
pub fn lay_out(code: &str) -> (String, Vec<(usize, usize)>) {
    let mut text = String::new();
    let mut places: Vec<(usize, usize)> = Vec::new();
    let (mut depth, mut count) = (0, 0);
    for line in code.lines() {
        let visible: String = line.split(PLACE).step_by(2).collect();
        let content = visible.trim_start_matches([INDENT, OUTDENT, CONTINUED]);
        let marks = &visible[..visible.len() - content.len()];
        depth = depth + marks.matches(INDENT).count() - marks.matches(OUTDENT).count();
        if content.is_empty() && (text.is_empty() || text.ends_with("\n\n")) {
            continue;
        }
        if !content.is_empty() {
            text += &"    ".repeat(depth + 2 * marks.matches(CONTINUED).count());
        }
        text += content.trim_end();
        text.push('\n');
        count += 1;
        places.extend(
            line.split(PLACE)
                .nth(1)
                .and_then(|number| number.parse().ok())
                .map(|number| (count, number)),
        );
    }
    (format!("{}\n", text.trim_end()), places)
}
