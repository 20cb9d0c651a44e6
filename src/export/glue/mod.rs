//! The Java classes that connect a script to Robocode, as text. `docs/bridge.md` describes them.

mod dispatch;

use crate::compiler::api::{ApiId, Entry};
use crate::compiler::typed::Program;
use std::fmt::Write;
use std::path::Path;

/// The trusted jar's name in Robocode's `libs/`.
pub const RUNTIME_JAR: &str = "roboscript-runtime.jar";

/// The version of the protocol between a robot jar and the runtime.
pub const PROTOCOL: u32 = 2;

/// Starts the first line of each script error in a robot's console.
pub const ERROR_PREFIX: &str = "error: ";

/// A `/`-separated path from the root of the packages, and the file's text.
pub type JavaSource = (String, String);

macro_rules! java_sources {
    ($folder:literal in $package:literal: $($class:ident),* $(,)?) => {
        [$((
            concat!($package, "/", stringify!($class), ".java"),
            include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/java/", $folder, "/", stringify!($class), ".java")),
        )),*]
        .map(|(path, text): (&str, &str)| (path.to_owned(), text.to_owned()))
    };
}

/// What goes in the runtime jar. It has the robots' classes too, for robots that are loose files.
pub fn runtime_sources() -> Vec<JavaSource> {
    let mut sources = library_sources();
    sources.extend(java_sources!("runtime" in "roboscript/runtime":
        Bundle, Engine, HostObjects, Link, NativeLibrary, Options, Rect, RobotLoader, Round, Sandbox, ScriptFiles,
        Session, Vec));
    sources.extend(super::helpers::shared_sources("roboscript.runtime"));
    sources.extend(java_sources!("runtime" in "roboscript/runtime": ScriptError));
    sources.push((
        "roboscript/runtime/Dispatch.java".to_owned(),
        dispatch::source(),
    ));
    sources
}

/// What goes in every robot jar that uses the runtime. It is the same for all scripts.
pub fn library_sources() -> Vec<JavaSource> {
    java_sources!("robot" in "roboscript": BaseRobot, RoboScript, RoboScriptRobot, ScriptError)
        .into()
}

/// The robot's own class. One that is to be reloaded takes every event, since a save may add a handler.
pub fn robot_class(program: &Program, class_name: &str, is_reloaded: bool) -> JavaSource {
    let package = &program.metadata.package;
    let parent = if is_reloaded {
        "RoboScriptRobot"
    } else {
        "BaseRobot"
    };
    let droid = if program.metadata.droid {
        " implements robocode.Droid"
    } else {
        ""
    };
    let mut text = format!(
        "package {package};\n\npublic class {class_name} extends roboscript.{parent}{droid} {{\n    \
         public {class_name}() {{\n        super(new roboscript.RoboScript(\"{class_name}.rs\"));\n    }}\n"
    );
    let mut events: Vec<ApiId> = program
        .handlers
        .iter()
        .map(|handler| handler.event)
        .collect();
    events.sort();
    events.dedup();
    for handler in events
        .into_iter()
        .map(ApiId::entry)
        .filter(|handler| !is_reloaded && is_optional(handler))
    {
        let (name, event) = (handler.name, dispatch::java_type(&handler.params[0].ty));
        let _ = write!(
            text,
            "\n    @Override\n    public void {name}({event} event) {{\n        deliver(\"{name}\", event);\n    }}\n"
        );
    }
    text.push_str("}\n");
    (
        format!("{}/{class_name}.java", package.replace('.', "/")),
        as_ascii(&text),
    )
}

/// Robocode does extra work each turn for a class that overrides one of these.
fn is_optional(handler: &Entry) -> bool {
    ["onPaint", "onKey", "onMouse"]
        .iter()
        .any(|prefix| handler.name.starts_with(prefix))
}

fn as_ascii(java: &str) -> String {
    let escaped = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    java.encode_utf16().map(escaped).collect()
}

/// The JVM option that reloads the script at `path_in_jar` of the named jar from an absolute path.
pub fn reload_option(jar_name: &str, path_in_jar: &str, source: &Path) -> String {
    let script = percent_encoded(&format!("{jar_name}!/{path_in_jar}"));
    format!(
        "-Droboscript.reload.{script}={}",
        percent_encoded(&source.to_string_lossy())
    )
}

/// The JVM option that writes every script's events and calls to an absolute path.
pub fn trace_option(file: &Path) -> String {
    format!(
        "-Droboscript.trace={}",
        percent_encoded(&file.to_string_lossy())
    )
}

fn percent_encoded(text: &str) -> String {
    let encoded = |byte: u8| match byte {
        b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'.' | b'/' | b'_' | b'-' => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encoded).collect()
}
