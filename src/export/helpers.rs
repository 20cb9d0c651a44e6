//! The Java classes that exported code calls. Lists, maps and functions get one for each primitive type.

use crate::compiler::api;
use crate::compiler::typed::Type;
use std::collections::BTreeMap;
use std::sync::LazyLock;

pub const PACKAGE: &str = "roboscript.portable";

/// What a helper's name calls each type that it has a form for.
const KINDS: [&str; 8] = [
    "Boolean", "Char", "Int", "Long", "Float", "Double", "Object", "Void",
];

/// Past this many parameters a function type's name has a letter for each, since it names a file.
const SPELT_OUT_PARAMETERS: usize = 8;

const LIBRARY_CLASSES: [&str; 6] = [
    "java.awt.Color",
    "java.util.Arrays",
    "java.util.Objects",
    "robocode.Droid",
    "robocode.Rules",
    "robocode.util.Utils",
];

macro_rules! portable {
    ($($file:expr),+) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/java/portable/", $($file),+))
    };
}

static FIXED: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| {
    macro_rules! classes {
        ($($class:ident),*) => {
            [$((stringify!($class).to_owned(), portable!(stringify!($class), ".java").to_owned())),*]
        };
    }
    let own = classes!(
        Cell,
        Conditions,
        Console,
        Container,
        Data,
        DataReader,
        DataWriter,
        Func,
        Rect,
        ScriptError,
        ScriptRobot,
        Strings,
        Text,
        Values,
        Vec
    );
    let shared = shared_sources("roboscript")
        .into_iter()
        .map(|(path, text)| {
            let name = path
                .trim_start_matches("roboscript/")
                .trim_end_matches(".java")
                .to_owned();
            let text = made_public(&name, &text);
            (name, text)
        });
    own.into_iter().chain(shared).collect()
});

/// The classes shared with the native form are private to its package, and are called here from another.
fn made_public(class: &str, source: &str) -> String {
    source
        .replace("package roboscript;", &format!("package {PACKAGE};"))
        .replace("\nfinal class ", "\npublic final class ")
        .replace("\n    static ", "\n    public static ")
        .replace(
            &format!("\n    {class}("),
            &format!("\n    public {class}("),
        )
}

/// The classes that both back ends use, as members of `package` that are private to it.
pub fn shared_sources(package: &str) -> Vec<(String, String)> {
    macro_rules! classes {
        ($($class:literal),*) => {
            [$(($class, include_str!(concat!("../../java/shared/", $class, ".java")))),*]
        };
    }
    let classes = classes!(
        "DataFiles",
        "Dice",
        "FunctionCondition",
        "Messages",
        "Places",
        "Scans",
        "Shapes",
        "Watches",
        "WhenRule"
    );
    let source = |(name, text): (&str, &str)| {
        let (_, body) = text.split_once('\n').unwrap_or_default();
        (
            format!("{}/{name}.java", package.replace('.', "/")),
            format!("package {package};\n{body}"),
        )
    };
    classes.map(source).into()
}

pub fn kind(ty: &Type) -> &'static str {
    match ty {
        Type::Boolean => "Boolean",
        Type::Char => "Char",
        Type::Int => "Int",
        Type::Long => "Long",
        Type::Float => "Float",
        Type::Double => "Double",
        Type::Void => "Void",
        _ => "Object",
    }
}

/// `IntIntToBoolean`
pub fn function_name(params: &[Type], result: &Type) -> String {
    let length = |kind: &str| {
        if params.len() > SPELT_OUT_PARAMETERS {
            1
        } else {
            kind.len()
        }
    };
    let params: String = params
        .iter()
        .map(kind)
        .map(|kind| &kind[..length(kind)])
        .collect();
    format!("{params}To{}", kind(result))
}

/// The import that a simple name in generated code needs.
pub fn import(name: &str) -> Option<String> {
    if Helper::named(name).is_some() {
        return Some(format!("{PACKAGE}.{name}"));
    }
    let hosts = api::table().host_types.iter().map(|host| host.java);
    let is_it = |class: &&str| {
        class
            .strip_suffix(name)
            .is_some_and(|package| package.ends_with('.'))
    };
    LIBRARY_CLASSES
        .into_iter()
        .chain(hosts)
        .find(is_it)
        .map(str::to_owned)
}

/// The helpers among these names and all that those need, by their paths.
pub fn sources(names: impl IntoIterator<Item = String>) -> BTreeMap<String, String> {
    let mut found: BTreeMap<String, String> = BTreeMap::new();
    let mut pending: Vec<String> = names.into_iter().collect();
    while let Some(name) = pending.pop() {
        let path = format!("{}/{name}.java", PACKAGE.replace('.', "/"));
        let Some(helper) = Helper::named(&name).filter(|_| !found.contains_key(&path)) else {
            continue;
        };
        let source = helper.source(&name);
        let code = source
            .lines()
            .filter(|line| !line.trim_start().starts_with(['/', '*']));
        let words = code.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric()));
        pending.extend(
            words
                .filter(|word| word.starts_with(char::is_uppercase))
                .map(String::from),
        );
        found.insert(path, source);
    }
    found
}

pub fn all_names() -> Vec<String> {
    let values = &KINDS[..7];
    let maps = values
        .iter()
        .flat_map(|key| values.iter().map(move |value| format!("{key}{value}Map")));
    FIXED.keys().cloned().chain(maps).collect()
}

enum Helper {
    Fixed(&'static str),
    List(&'static str),
    Map(&'static str, &'static str),
    Function(Vec<&'static str>, &'static str),
}

impl Helper {
    fn named(name: &str) -> Option<Helper> {
        if let Some(source) = FIXED.get(name) {
            return Some(Helper::Fixed(source));
        }
        if let Some(&[value]) = name.strip_suffix("List").and_then(kinds).as_deref() {
            return Some(Helper::List(value));
        }
        if let Some(&[key, value]) = name.strip_suffix("Map").and_then(kinds).as_deref() {
            return Some(Helper::Map(key, value));
        }
        let (params, result) = name.split_once("To")?;
        Some(Helper::Function(
            kinds(params)?,
            KINDS.into_iter().find(|kind| *kind == result)?,
        ))
    }

    fn source(&self, name: &str) -> String {
        match self {
            Helper::Fixed(source) => (*source).to_owned(),
            Helper::List(value) => {
                filled(portable!("List.template"), "Int", value).replace("%LIST%", name)
            }
            Helper::Map(key, value) => {
                filled(portable!("Map.template"), key, value).replace("%MAP%", name)
            }
            Helper::Function(params, result) => function_source(name, params, result),
        }
    }
}

fn kinds(mut words: &str) -> Option<Vec<&'static str>> {
    let mut found: Vec<&'static str> = Vec::new();
    while !words.is_empty() {
        let kind = KINDS[..7]
            .iter()
            .find(|kind| words.as_bytes()[0] == kind.as_bytes()[0])?;
        words = words.strip_prefix(kind).unwrap_or(&words[1..]);
        found.push(kind);
    }
    Some(found)
}

/// `<A, B>`, or nothing.
pub fn type_arguments(names: impl IntoIterator<Item = String>) -> String {
    let names: Vec<String> = names.into_iter().collect();
    if names.is_empty() {
        String::new()
    } else {
        format!("<{}>", names.join(", "))
    }
}

fn java_type(kind: &str, variable: &str) -> String {
    if kind == "Object" {
        variable.to_owned()
    } else {
        kind.to_lowercase()
    }
}

fn function_source(name: &str, params: &[&str], result: &str) -> String {
    let variables = (1..)
        .zip(params)
        .map(|(number, kind)| (*kind, format!("T{number}")));
    let all = variables.clone().chain([(result, "R".to_owned())]);
    let generics = type_arguments(
        all.filter(|(kind, _)| *kind == "Object")
            .map(|(_, variable)| variable),
    );
    let params: Vec<String> = variables
        .map(|(kind, variable)| format!("{} a{}", java_type(kind, &variable), &variable[1..]))
        .collect();
    format!(
        "package {PACKAGE};\n\n/** One of a script's function types. */\n@FunctionalInterface\n\
         public interface {name}{generics} extends Func {{\n    {} call({});\n}}\n",
        java_type(result, "R"),
        params.join(", ")
    )
}

fn filled(template: &str, key: &str, value: &str) -> String {
    let mut text = template.to_owned();
    let mut fill = |hole: &str, with: &str| {
        if with.is_empty() {
            text = text.replace(&format!("\n%{hole}%\n"), "\n");
            text = text.replace(&format!("\n    %{hole}%\n"), "\n");
        }
        text = text.replace(&format!("%{hole}%"), with);
    };
    let generic = |kind: &str, variable: &str| (kind == "Object").then(|| variable.to_owned());
    fill(
        "<K, V>",
        &type_arguments(generic(key, "K").into_iter().chain(generic(value, "V"))),
    );
    fill("<V, V>", &type_arguments(generic(value, "V, V")));
    fill(
        "UNCHECKED",
        if key == "Object" || value == "Object" {
            "@SuppressWarnings(\"unchecked\")"
        } else {
            ""
        },
    );
    for (kind, variable, role) in [(key, "K", "KEY"), (value, "V", "VALUE")] {
        let ty = java_type(kind, variable);
        let (new, zero, hash) = match kind {
            "Object" => (
                format!("({variable}[]) new Object"),
                "null",
                "java.util.Objects",
            ),
            "Boolean" => (format!("new {ty}"), "false", kind),
            "Char" => (format!("new {ty}"), "'\\0'", "Character"),
            "Int" => (format!("new {ty}"), "0", "Integer"),
            _ => (format!("new {ty}"), "0", kind),
        };
        fill(variable, &ty);
        fill(role, kind);
        fill(&format!("{role}S"), &format!("{}s", kind.to_lowercase()));
        fill(
            &format!("<{variable}>"),
            &type_arguments(generic(kind, variable)),
        );
        fill(&format!("NEW_{variable}"), &new);
        fill(&format!("ZERO_{variable}"), zero);
        fill(&format!("HASH_{variable}"), &format!("{hash}.hashCode"));
    }
    let same = match value {
        "Object" => "java.util.Objects.equals(a, b)".to_owned(),
        "Float" | "Double" => format!("{value}.compare(a, b) == 0"),
        _ => "a == b".to_owned(),
    };
    fill("SAME_V", &same);
    fill(
        "SORT",
        if value == "Boolean" {
            "Values.sort(items, size);"
        } else {
            "Arrays.sort(items, 0, size);"
        },
    );
    for (hole, for_objects, for_primitives) in [
        ("ITERABLE", ", Iterable<V>", ""),
        ("ITERATOR", " implements java.util.Iterator<V>", ""),
        ("SAFE_VARARGS", "@SafeVarargs", ""),
        ("IS_NULL", "value == null", "false"),
        ("STATIC_V", "<V> ", ""),
        ("ARRAY_ACCESS", "private", "public"),
        ("OBJECT_METHODS", portable!("ObjectList.template"), ""),
    ] {
        fill(
            hole,
            if value == "Object" {
                for_objects
            } else {
                for_primitives
            },
        );
    }
    text
}
