//! Writes the file of `battle --trace`, which has a line for each event and each call. Tabs
//! separate its columns.

use crate::compiler::api::{self, Entry, Owner};
use crate::engine::vm::Value;
use anyhow::{Context, Result};
use std::fs::File;
use std::io::Write;
use std::sync::{Mutex, OnceLock, PoisonError};

const HEADING: &str = "robot\tround\tturn\tline\twhat\n";
const MAX_FILE_BYTES: usize = 1 << 30;
const MAX_PENDING_BYTES: usize = 16 << 10;
/// A longer list or string is cut short in the trace.
const MAX_SHOWN: usize = 200;

struct Output {
    file: File,
    bytes: usize,
}

static OUTPUT: OnceLock<Mutex<Output>> = OnceLock::new();

pub fn start(path: &str) -> Result<()> {
    let failure = || format!("cannot write the trace to {path}");
    let mut file = File::create(path).with_context(failure)?;
    file.write_all(HEADING.as_bytes()).with_context(failure)?;
    OUTPUT.get_or_init(|| Mutex::new(Output { file, bytes: 0 }));
    Ok(())
}

pub fn is_on() -> bool {
    OUTPUT.get().is_some()
}

/// Buffers one robot's lines for one round.
pub struct Trace {
    robot_and_round: String,
    pub turn: u32,
    pending: String,
    /// This is set while the last line is a call whose result is still to come.
    is_line_open: bool,
}

impl Trace {
    /// Returns `None` unless the command line asked for a trace.
    pub fn new(robot: &str, round: u32) -> Option<Trace> {
        let robot_and_round = format!("{}\t{}", printable(robot), u64::from(round) + 1);
        is_on().then(|| Trace {
            robot_and_round,
            turn: 0,
            pending: String::new(),
            is_line_open: false,
        })
    }

    pub fn event(&mut self, handler: &str) {
        self.begin_line("-", &printable(handler));
        self.flush();
    }

    pub fn call(&mut self, place: &str, entry: &Entry, arguments: &[Value]) {
        let (name, arguments) = match entry.owner {
            Owner::Global => (entry.name.to_owned(), arguments),
            Owner::Static(owner) => (format!("{owner}.{}", entry.name), arguments),
            Owner::Member(owner) => (
                format!("{owner}.{}", entry.name),
                arguments.get(1..).unwrap_or_default(),
            ),
            Owner::New(owner) => (format!("new {owner}"), arguments),
        };
        self.begin_line(
            &printable(place),
            &format!("{name}({})", format_list(arguments)),
        );
        if entry.kind == api::Kind::Turn {
            self.flush();
        }
    }

    pub fn result(&mut self, value: &Value) {
        if self.is_line_open && *value != Value::Null {
            self.pending += &format!(" = {}", format_value(value));
        }
        self.end_line();
    }

    fn begin_line(&mut self, place: &str, what: &str) {
        self.end_line();
        if self.pending.len() > MAX_PENDING_BYTES {
            self.flush();
        }
        self.pending += &format!("{}\t{}\t{place}\t{what}", self.robot_and_round, self.turn);
        self.is_line_open = true;
    }

    fn end_line(&mut self) {
        if std::mem::take(&mut self.is_line_open) {
            self.pending.push('\n');
        }
    }

    fn flush(&mut self) {
        self.end_line();
        let text = std::mem::take(&mut self.pending);
        let Some(output) = OUTPUT.get().filter(|_| !text.is_empty()) else {
            return;
        };
        let mut output = output.lock().unwrap_or_else(PoisonError::into_inner);
        if output.bytes < MAX_FILE_BYTES {
            output.bytes += text.len();
            let ending = if output.bytes < MAX_FILE_BYTES {
                ""
            } else {
                "The trace stops here, at 1 GiB.\n"
            };
            if let Err(error) = output.file.write_all((text + ending).as_bytes()) {
                output.bytes = MAX_FILE_BYTES;
                let _ = writeln!(
                    std::io::stderr(),
                    "warning: the trace is incomplete: {error}"
                );
            }
        }
    }
}

impl Drop for Trace {
    fn drop(&mut self) {
        self.flush();
    }
}

/// Replaces control characters, so that a robot's text cannot forge a column or a line.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "?")
}

fn format_list(values: &[Value]) -> String {
    let more = (values.len() > MAX_SHOWN).then(|| "...".to_owned());
    values
        .iter()
        .take(MAX_SHOWN)
        .map(format_value)
        .chain(more)
        .collect::<Vec<String>>()
        .join(", ")
}

fn format_value(value: &Value) -> String {
    match value {
        Value::Null => "null".to_owned(),
        Value::Boolean(flag) => flag.to_string(),
        Value::Char(unit) => format!(
            "{:?}",
            char::from_u32((*unit).into()).unwrap_or(char::REPLACEMENT_CHARACTER)
        ),
        Value::Int(number) => number.to_string(),
        Value::Long(number) => number.to_string(),
        Value::Float(number) => format!("{number:?}"),
        Value::Double(number) => format!("{number:?}"),
        Value::String(units) => {
            let more = if units.len() > MAX_SHOWN { "..." } else { "" };
            format!(
                "{:?}{more}",
                String::from_utf16_lossy(&units[..units.len().min(MAX_SHOWN)])
            )
        }
        Value::Vec([x, y]) => format!("vec({x:?}, {y:?})"),
        Value::Rect([x, y, width, height]) => format!("rect({x:?}, {y:?}, {width:?}, {height:?})"),
        Value::Color(argb) => format!("#{argb:08X}"),
        Value::Host(object) => api::table().host_type(object.ty).name.to_owned(),
        Value::Sequence(items) => format!("[{}]", format_list(items)),
        Value::Callback(_) => "function".to_owned(),
        Value::Data(bytes) => format!("{} bytes of data", bytes.len()),
    }
}
