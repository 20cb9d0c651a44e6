//! Writes `Dispatch.java`, which makes each call of the API table for a script.

use super::RUNTIME_PACKAGE;
use crate::compiler::api::{self, Entry, Kind, Owner};
use crate::compiler::typed::Type;
use std::fmt::Display;

/// The calls are spread over methods of this size, so that the JIT compiles each `switch` quickly.
const CALLS_PER_METHOD: usize = 16;

const CALL_PARAMETERS: &str = "int number, robocode._RobotBase robot, Runner runner, Link link";

pub(super) fn source() -> String {
    let table = api::table();
    let calls: Vec<&Entry> = table
        .entries
        .iter()
        .filter(|entry| is_made_by_java(entry))
        .collect();
    let types: String = table
        .host_types
        .iter()
        .map(|host| format!("        {}.class,\n", host.java))
        .collect();
    let prefetch = prefetch_method(&calls);
    let call = call_methods(&calls);
    format!(
        "package {RUNTIME_PACKAGE};

/** Makes a script's calls to Robocode. This class is generated from RoboScript's API table. */
@SuppressWarnings(\"deprecation\")
final class Dispatch {{
    static final Class<?>[] TYPES = {{
{types}    }};

    private Dispatch() {{}}
{prefetch}{call}}}
"
    )
}

fn is_made_by_java(entry: &Entry) -> bool {
    match entry.kind {
        Kind::System | Kind::Host | Kind::Turn => true,
        Kind::Pure | Kind::Const | Kind::Handler => false,
    }
}

/// Tells whether the call takes a distance, an angle, a rate or a power. Robocode accepts NaN for
/// those, and the robot then does nothing.
pub fn takes_amount(entry: &Entry) -> bool {
    entry.is_of_robot()
        && matches!(entry.kind, Kind::Host | Kind::Turn)
        && matches!(&entry.params[..], [only] if only.ty == Type::Double)
}

/// Writes a method whose body is one `switch`.
fn switch_method(signature: &str, selector: &str, cases: &str) -> String {
    format!(
        "
    {signature} {{
        switch ({selector}) {{
{cases}            default:
                throw new AssertionError(number);
        }}
    }}
"
    )
}

fn switch_case(label: impl Display, statements: &[String]) -> String {
    let body: String = statements
        .iter()
        .map(|statement| format!("                {statement}\n"))
        .collect();
    format!("            case {label}: {{\n{body}            }}\n")
}

/// Writes `call`, which picks a group of calls, and a method for each group.
fn call_methods(calls: &[&Entry]) -> String {
    let group_of = |entry: &Entry| usize::from(entry.id.0) / CALLS_PER_METHOD;
    let mut group_cases = String::new();
    let mut group_methods = String::new();
    for entries in calls.chunk_by(|a, b| group_of(a) == group_of(b)) {
        let group = group_of(entries[0]);
        let forward = format!("group{group}(number, robot, runner, link);");
        group_cases += &switch_case(group, &[forward, "return;".to_owned()]);

        let signature = format!("private static void group{group}({CALL_PARAMETERS})");
        let cases: String = entries.iter().copied().map(call_case).collect();
        group_methods += &switch_method(&signature, "number", &cases);
    }
    let signature = format!("static void call({CALL_PARAMETERS})");
    let selector = format!("number / {CALLS_PER_METHOD}");
    switch_method(&signature, &selector, &group_cases) + &group_methods
}

/// Writes `prefetch`, which returns a steady call's answer as a register of the VM holds it.
fn prefetch_method(calls: &[&Entry]) -> String {
    let signature = "static long prefetch(int number, robocode._RobotBase robot, Object event)";
    let cases: String = calls.iter().copied().filter_map(prefetch_case).collect();
    switch_method(signature, "number", &cases)
}

/// Returns the call's number among the steady calls, if its answer fits in one word.
fn prefetch_number(entry: &Entry) -> Option<u16> {
    entry.steady.filter(|_| entry.result.is_primitive())
}

fn prefetch_case(entry: &Entry) -> Option<String> {
    let number = prefetch_number(entry)?;
    let name = entry.name;
    let answer = match receiver(entry).as_ref().map(java_type) {
        // A handler may have made this call on an event of another type than its own. The VM uses
        // a prefetched answer only for the handler's own event, so the zero is never read.
        Some(class) => format!("event instanceof {class} ? (({class}) event).{name}() : 0"),
        None => format!("{}.{name}()", robot(entry)),
    };
    let word = if entry.result.is_integral() {
        answer
    } else {
        format!("Double.doubleToRawLongBits({answer})")
    };
    Some(switch_case(number, &[format!("return {word};")]))
}

/// Returns the robot as the class that has the call. The checker has seen to it that it is one.
fn robot(entry: &Entry) -> String {
    match entry.robots.first() {
        Some(kind) => format!("(({}) robot)", kind.java()),
        None => "robot".to_owned(),
    }
}

/// Returns the type of the object that a member is called on.
fn receiver(entry: &Entry) -> Option<Type> {
    match entry.owner {
        Owner::Member(owner) => api::table()
            .host_type_named(owner)
            .map(|host| Type::Host(host.id)),
        _ => None,
    }
}

/// Writes the case that makes one call and answers it. All arguments are read first, because the
/// call may run handlers, which use the link too.
fn call_case(entry: &Entry) -> String {
    let receiver = receiver(entry);
    let types: Vec<&Type> = receiver
        .iter()
        .chain(entry.params.iter().map(|param| &param.ty))
        .collect();
    let mut statements: Vec<String> = types
        .iter()
        .enumerate()
        .map(|(i, ty)| format!("{} a{i} = {};", java_type(ty), read_argument(entry, ty)))
        .collect();

    if takes_amount(entry) {
        statements.push(format!(
            "runner.warnings.checkAmount(\"{}\", a0);",
            entry.name
        ));
    } else if entry.owner == Owner::Global && entry.name.starts_with("get") {
        statements.push("runner.warnings.countGetter();".to_owned());
    }
    let call = expression(entry, types.len());
    statements.push(match &entry.result {
        Type::Void => format!("{call};"),
        result => format!("{} result = {call};", java_type(result)),
    });
    if let Some(number) = prefetch_number(entry) {
        statements.push(format!("runner.recordSteadyCall({number});"));
    }
    if entry.kind == Kind::Turn {
        // A function that a blocking call waited for is not needed once the call has returned.
        let functions = types
            .iter()
            .enumerate()
            .filter(|(_, ty)| matches!(ty, Type::Func(_)));
        statements.extend(functions.map(|(i, _)| format!("a{i}.release();")));
    }
    if matches!(entry.result, Type::Host(_) | Type::List(_)) {
        statements.push("runner.makeRoomForObjects();".to_owned());
    }
    let answer = if entry.kind == Kind::Turn {
        "answerAfterTurn"
    } else {
        "answer"
    };
    statements.push(match &entry.result {
        Type::Void => format!("runner.{answer}().putNull();"),
        result => format!("runner.{answer}().put{}(result);", wire_name(result)),
    });
    statements.push("return;".to_owned());
    switch_case(entry.id.0, &statements)
}

/// Writes the call itself, whose arguments are in the variables `a0`, `a1` and so on.
fn expression(entry: &Entry, argument_count: usize) -> String {
    if let Some(template) = entry.java {
        // An `@` marks a class that the portable form imports. Here it is in the same package.
        return template
            .replace("$robot", &robot(entry))
            .replace('$', "a")
            .replace('@', "");
    }
    let arguments = |first: usize| {
        (first..argument_count)
            .map(|i| format!("a{i}"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    match entry.owner {
        Owner::Global => format!("{}.{}({})", robot(entry), entry.name, arguments(0)),
        Owner::Member(_) => format!("a0.{}({})", entry.name, arguments(1)),
        Owner::Static(owner) => format!("{owner}.{}({})", entry.name, arguments(0)),
        Owner::New(owner) => format!("new {owner}({})", arguments(0)),
    }
}

fn read_argument(entry: &Entry, ty: &Type) -> String {
    match ty {
        Type::Host(_) => format!("({}) runner.getObject()", java_type(ty)),
        Type::Func(_) => format!("runner.getCallback({})", entry.kind == Kind::Turn),
        _ => format!("link.get{}()", wire_name(ty)),
    }
}

pub(super) fn java_type(ty: &Type) -> String {
    match ty {
        Type::String | Type::Text | Type::Vec | Type::Rect => wire_name(ty),
        Type::Color => "java.awt.Color".to_owned(),
        Type::Object => "byte[]".to_owned(),
        Type::Func(_) => "Callback".to_owned(),
        Type::Array(element) => format!("{}[]", java_type(element)),
        Type::List(element) => format!("java.util.List<{}>", java_type(element)),
        Type::Host(id) => api::table().host_type(*id).java.to_owned(),
        _ => ty.builtin_name(),
    }
}

/// Returns what follows `get` and `put` in the methods of `Link`.
fn wire_name(ty: &Type) -> String {
    match ty {
        Type::Text => "String".to_owned(),
        Type::Object => "Data".to_owned(),
        Type::Host(_) => "Object".to_owned(),
        Type::Array(element) | Type::List(element) => format!("{}s", wire_name(element)),
        _ => {
            let name = ty.builtin_name();
            name[..1].to_uppercase() + &name[1..]
        }
    }
}
