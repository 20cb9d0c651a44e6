//! Fills in the `${...}` placeholders of the Java helpers.
//!
//! | Placeholder | Becomes |
//! |---|---|
//! | `${Value}`, `${package}` | The value that the caller gives for that name |
//! | `${VALUE_DEPTH}` | A constant that Rust declares and Java shares |
//! | `${Fault.MissingKey(text)}` | An expression for that fault's message, with these Java values |
//!
//! Messages and constants are written in place, so that a jar carries only those that it uses.
//! The templates are part of the source, so a wrong placeholder is a bug and panics.

use crate::compiler::fault::{self, Piece, Sequence};
use crate::compiler::{encoding, limits};
use crate::export::code;

/// A line that holds nothing but an empty placeholder is left out.
pub(super) fn fill(template: &str, values: &[(&str, String)]) -> String {
    let mut text = String::new();
    for line in template.lines() {
        let filled = fill_line(line, values);
        if line.is_empty() || !filled.trim().is_empty() {
            text += &filled;
            text.push('\n');
        }
    }
    text
}

fn fill_line(mut line: &str, values: &[(&str, String)]) -> String {
    let mut text = String::new();
    while let Some((before, rest)) = line.split_once("${") {
        let (name, after) = rest
            .split_once('}')
            .expect("a placeholder ends on its line");
        text += before;
        if let Some((_, value)) = values.iter().find(|(known, _)| *known == name) {
            text += value;
        } else if let Some(call) = name.strip_prefix("Fault.") {
            text += &fault_message(call);
        } else {
            text += &shared_constant(name);
        }
        line = after;
    }
    text + line
}

fn shared_constant(name: &str) -> String {
    let sequence = |sequence: Sequence| code::string(&sequence.to_string());
    match name {
        "VALUE_DEPTH" => limits::VALUE_DEPTH.to_string(),
        "DATA_BYTES" => limits::DATA_BYTES.to_string(),
        "VERSION" => byte(encoding::VERSION),
        "NARROW_VERSION" => byte(encoding::NARROW_VERSION),
        "LONGEST_INSERTION_SORT" => limits::LONGEST_INSERTION_SORT.to_string(),
        "SHORTEST_SEARCHED_RUN" => limits::SHORTEST_SEARCHED_RUN.to_string(),
        "FILE_VERSION" => byte(encoding::FILE_VERSION),
        "FILE_MAGIC" => encoding::FILE_MAGIC.map(byte).join(", "),
        "MESSAGE_MAGIC" => encoding::MESSAGE_MAGIC.map(byte).join(", "),
        "NULL_TAG" => byte(encoding::tag::NULL),
        "TAG_DECLARATIONS" => {
            let declare =
                |&(name, tag): &(&str, u8)| format!("static final byte {name} = {};", byte(tag));
            let lines: Vec<String> = encoding::tag::ALL.iter().map(declare).collect();
            lines.join("\n    ")
        }
        "Sequence.Array" => sequence(Sequence::Array),
        "Sequence.List" => sequence(Sequence::List),
        "Sequence.String" => sequence(Sequence::String),
        _ => panic!("a Java helper has the unknown placeholder `{name}`"),
    }
}

fn byte(value: u8) -> String {
    if value.is_ascii_graphic() {
        format!("{:?}", char::from(value))
    } else {
        value.to_string()
    }
}

/// Takes `Name` or `Name(a, b)`, with one argument for each field that the message shows, in the
/// order of the fault's declaration. An argument holds no comma and no operator.
fn fault_message(call: &str) -> String {
    let (name, arguments) = match call.strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some((name, arguments)) => (name, arguments.split(", ").collect()),
        None => (call, Vec::new()),
    };
    let template = fault::TEMPLATES
        .iter()
        .find(|template| template.name == name);
    let template = template.unwrap_or_else(|| panic!("there is no fault named `{name}`"));
    let pieces = fault::pieces(template.message);
    let is_shown = |field: &&str| pieces.contains(&Piece::Field((*field).to_owned()));
    let fields: Vec<&str> = template.fields.iter().copied().filter(is_shown).collect();
    assert_eq!(fields.len(), arguments.len(), "`{call}` needs {fields:?}");

    let term = |piece: &Piece| match piece {
        Piece::Text(text) => code::string(text),
        Piece::Field(name) => {
            let position = fields.iter().position(|field| field == name);
            arguments[position.expect("a message names only its own fields")].to_owned()
        }
    };
    pieces.iter().map(term).collect::<Vec<String>>().join(" + ")
}
