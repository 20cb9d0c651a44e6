//! Writes `Dispatch.java`, which makes each call of the API table for a script.

use crate::compiler::api::{self, Entry, Kind, Owner};
use crate::compiler::typed::Type;

/// Few enough that the JIT compiles each `switch` quickly.
const CALLS_PER_METHOD: usize = 16;

pub(super) fn source() -> String {
    let table = api::table();
    let calls: Vec<&Entry> = table
        .entries
        .iter()
        .filter(|entry| matches!(entry.kind, Kind::System | Kind::Host | Kind::Turn))
        .collect();
    let types: String = table
        .host_types
        .iter()
        .map(|host| format!("        {}.class,\n", host.java))
        .collect();

    let parameters = "int number, robocode.TeamRobot robot, Round round, Link link";
    let unknown = "            default:\n                throw new AssertionError(number);\n        }\n    }\n";
    let mut groups = String::new();
    let mut methods = String::new();
    let group_of = |entry: &Entry| usize::from(entry.id.0) / CALLS_PER_METHOD;
    for entries in calls.chunk_by(|a, b| group_of(a) == group_of(b)) {
        let group = group_of(entries[0]);
        groups += &format!(
            "            case {group}:\n                group{group}(number, robot, round, link);\n                return;\n"
        );
        let cases: String = entries.iter().copied().map(case).collect();
        methods += &format!(
            "\n    private static void group{group}({parameters}) {{\n        switch (number) {{\n{cases}{unknown}"
        );
    }

    let forecasts: String = calls.iter().filter_map(|entry| forecast(entry)).collect();
    format!(
        "package roboscript.runtime;

/** Generated from RoboScript's API table. */
final class Dispatch {{
    static final Class<?>[] TYPES = {{
{types}    }};

    private Dispatch() {{}}

    static long foresee(int number, robocode.TeamRobot robot, Object event) {{
        switch (number) {{
{forecasts}{unknown}
    static void call({parameters}) {{
        switch (number / {CALLS_PER_METHOD}) {{
{groups}{unknown}{methods}}}
"
    )
}

/// The number of a steady call that can be answered in advance.
fn foreseeable(entry: &Entry) -> Option<u16> {
    entry.steady.filter(|_| entry.result.is_primitive())
}

/// Gives the answer as a register holds it. The VM never asks a handler's event what only another type can say.
fn forecast(entry: &Entry) -> Option<String> {
    let (number, name) = (foreseeable(entry)?, entry.name);
    let answer = match receiver(entry).as_ref().map(java_type) {
        Some(class) => format!("event instanceof {class} ? (({class}) event).{name}() : 0"),
        None => format!("robot.{name}()"),
    };
    let word = if entry.result.is_integral() {
        answer
    } else {
        format!("Double.doubleToRawLongBits({answer})")
    };
    Some(format!(
        "            case {number}:\n                return {word};\n"
    ))
}

fn receiver(entry: &Entry) -> Option<Type> {
    match entry.owner {
        Owner::Member(owner) => api::table()
            .host_type_named(owner)
            .map(|host| Type::Host(host.id)),
        _ => None,
    }
}

/// All arguments are read first, because the call may run handlers, which use the link too.
fn case(entry: &Entry) -> String {
    let receiver = receiver(entry);
    let types: Vec<&Type> = receiver
        .iter()
        .chain(entry.params.iter().map(|param| &param.ty))
        .collect();
    let mut statements: Vec<String> = types
        .iter()
        .enumerate()
        .map(|(i, ty)| format!("{} a{i} = {};", java_type(ty), reader(entry, ty)))
        .collect();

    let call = expression(entry, types.len());
    statements.push(match &entry.result {
        Type::Void => format!("{call};"),
        result => format!("{} result = {call};", java_type(result)),
    });
    statements.extend(foreseeable(entry).map(|number| format!("round.noteSteadyCall({number});")));
    if entry.kind == Kind::Turn {
        let functions = types
            .iter()
            .enumerate()
            .filter(|(_, ty)| matches!(ty, Type::Func(_)));
        statements.extend(functions.map(|(i, _)| format!("a{i}.release();")));
    }
    if matches!(entry.result, Type::Host(_) | Type::List(_)) {
        statements.push("round.makeRoomForObjects();".to_owned());
    }
    let answer = if entry.kind == Kind::Turn {
        "answerAfterTurn"
    } else {
        "answer"
    };
    statements.push(match &entry.result {
        Type::Void => format!("round.{answer}().putNull();"),
        result => format!("round.{answer}().put{}(result);", wire_name(result)),
    });

    let body: String = statements
        .iter()
        .map(|statement| format!("                {statement}\n"))
        .collect();
    format!(
        "            case {}: {{\n{body}                return;\n            }}\n",
        entry.id.0
    )
}

fn expression(entry: &Entry, argument_count: usize) -> String {
    if let Some(template) = entry.java {
        // An `@` marks a class that the portable form imports. Here it is in the same package.
        return template
            .replace("$robot", "robot")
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
        Owner::Global => format!("robot.{}({})", entry.name, arguments(0)),
        Owner::Member(_) => format!("a0.{}({})", entry.name, arguments(1)),
        Owner::Static(owner) => format!("{owner}.{}({})", entry.name, arguments(0)),
        Owner::New(owner) => format!("new {owner}({})", arguments(0)),
    }
}

fn reader(entry: &Entry, ty: &Type) -> String {
    match ty {
        Type::Host(_) => format!("({}) round.getObject()", java_type(ty)),
        Type::Func(_) => format!("round.getFunction({})", entry.kind == Kind::Turn),
        _ => format!("link.get{}()", wire_name(ty)),
    }
}

pub(super) fn java_type(ty: &Type) -> String {
    match ty {
        Type::String | Type::Text | Type::Vec | Type::Rect => wire_name(ty),
        Type::Color => "java.awt.Color".to_owned(),
        Type::Object => "byte[]".to_owned(),
        Type::Func(_) => "Round.Function".to_owned(),
        Type::Array(element) => format!("{}[]", java_type(element)),
        Type::List(element) => format!("java.util.List<{}>", java_type(element)),
        Type::Host(id) => api::table().host_type(*id).java.to_owned(),
        _ => ty.builtin_name(),
    }
}

/// What follows `get` and `put` in the methods of `Link`.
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
