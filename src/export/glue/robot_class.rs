//! Writes the class that Robocode loads for a script that runs on the runtime.

use super::{JavaSource, dispatch, java_source};
use crate::compiler::api::{ApiId, Entry};
use crate::compiler::typed::Program;
use std::collections::BTreeSet;

/// Writes the robot's own class.
pub fn robot_class(program: &Program, class_name: &str, is_reloaded: bool) -> JavaSource {
    let package = &program.metadata.package;
    let (parent, overrides) = if is_reloaded {
        // This parent takes every event, which is needed because a save may add a handler.
        ("RoboScriptRobot", String::new())
    } else {
        ("BaseRobot", optional_handlers(program))
    };
    let interfaces = if program.metadata.droid {
        " implements robocode.Droid"
    } else {
        ""
    };
    let text = format!(
        "package {package};

public class {class_name} extends roboscript.{parent}{interfaces} {{
    public {class_name}() {{
        super(new roboscript.RoboScript(\"{class_name}.rs\"));
    }}
{overrides}}}
"
    );
    java_source(package, class_name, escape_non_ascii(&text))
}

/// Overrides the handlers that the script defines and `BaseRobot` leaves out.
fn optional_handlers(program: &Program) -> String {
    let events: BTreeSet<ApiId> = program
        .handlers
        .iter()
        .map(|handler| handler.event)
        .collect();
    events
        .into_iter()
        .map(ApiId::entry)
        .filter(|handler| is_optional(handler))
        .map(handler_override)
        .collect()
}

/// Robocode does extra work each turn for a class that overrides one of these handlers.
fn is_optional(handler: &Entry) -> bool {
    ["onPaint", "onKey", "onMouse"]
        .iter()
        .any(|prefix| handler.name.starts_with(prefix))
}

fn handler_override(handler: &Entry) -> String {
    let name = handler.name;
    let event_type = dispatch::java_type(&handler.params[0].ty);
    format!(
        "
    @Override
    public void {name}({event_type} event) {{
        deliver(\"{name}\", event);
    }}
"
    )
}

/// Makes the source mean the same in whichever encoding a Java compiler reads it.
fn escape_non_ascii(java: &str) -> String {
    let escape = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    java.encode_utf16().map(escape).collect()
}
