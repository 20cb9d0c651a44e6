//! Writes the class that Robocode loads for a script that runs only on the runtime, and the parts
//! that the other forms of that class share with it.

use super::{JavaSource, dispatch, java_source};
use crate::compiler::api::{self, Entry, Kind, RobotKind};
use crate::compiler::typed::{Metadata, Program};

/// Writes the robot's own class. One that is reloaded takes every event, because a save may add a
/// handler.
pub fn robot_class(program: &Program, class_name: &str, is_reloaded: bool) -> JavaSource {
    let Metadata { package, kind, .. } = &program.metadata;
    let is_handled = |entry: &Entry| program.handlers.iter().any(|it| it.event == entry.id);
    let overrides: String = handlers(*kind)
        .filter(|entry| is_reloaded || !is_optional(entry) || is_handled(entry))
        .map(|entry| handler_override(entry, *kind))
        .collect();
    let markers: Vec<&str> = marker_interfaces(&program.metadata).collect();
    let interfaces = if markers.is_empty() {
        String::new()
    } else {
        format!(" implements {}", markers.join(", "))
    };
    let (parent, driver) = (kind.java(), driver_field(class_name));
    let text = format!(
        "package {package};

public class {class_name} extends {parent}{interfaces} {{
    {driver}

    public void run() {{
        driver.run();
    }}
{overrides}}}
"
    );
    java_source(package, class_name, escape_non_ascii(&text))
}

/// Declares the field through which a robot's class reaches the runtime.
pub fn driver_field(class_name: &str) -> String {
    format!(
        "private final roboscript.Driver driver = \
         new roboscript.Driver(this, new roboscript.RoboScript(\"{class_name}.rs\"));"
    )
}

/// Yields the qualified names of the interfaces that change Robocode's rules for the robot.
pub fn marker_interfaces(metadata: &Metadata) -> impl Iterator<Item = &'static str> + use<> {
    let droid = metadata.droid.then_some("robocode.Droid");
    let sentry = metadata.sentry.then_some("robocode.BorderSentry");
    droid.into_iter().chain(sentry)
}

pub fn handlers(kind: RobotKind) -> impl Iterator<Item = &'static Entry> {
    let entries = api::table().entries.iter();
    entries.filter(move |entry| entry.kind == Kind::Handler && kind.has(entry))
}

/// Robocode does extra work each turn for a class that overrides one of these handlers.
pub fn is_optional(handler: &Entry) -> bool {
    ["onPaint", "onKey", "onMouse"]
        .iter()
        .any(|prefix| handler.name.starts_with(prefix))
}

fn handler_override(handler: &Entry, kind: RobotKind) -> String {
    let name = handler.name;
    let (parameter, event) = match kind {
        RobotKind::Junior => (String::new(), "null"),
        _ => (
            format!("{} event", dispatch::java_type(&handler.params[0].ty)),
            "event",
        ),
    };
    format!(
        "
    public void {name}({parameter}) {{
        driver.deliver(\"{name}\", {event});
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
