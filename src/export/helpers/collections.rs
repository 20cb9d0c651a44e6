//! Specialises the templates of the list and the map for the kinds of their elements.

use super::kind::{TypeKind, type_variables};
use super::{Fixed, Helper, placeholders};

const LIST: &str = include_str!("../../../java/portable/List.template");
const OBJECT_LIST_METHODS: &str = include_str!("../../../java/portable/ObjectList.template");
const MAP: &str = include_str!("../../../java/portable/Map.template");

const UNCHECKED: &str = "@SuppressWarnings(\"unchecked\")";

/// The elements of a list, or the keys or the values of a map.
#[derive(Clone, Copy)]
struct Element {
    kind: TypeKind,
    /// The type variable that stands for a reference type.
    variable: &'static str,
}

impl Element {
    fn key(kind: TypeKind) -> Element {
        Element {
            kind,
            variable: "K",
        }
    }

    fn value(kind: TypeKind) -> Element {
        Element {
            kind,
            variable: "V",
        }
    }

    fn java_type(self) -> String {
        self.kind.java_type(self.variable)
    }

    fn plural(self) -> String {
        format!("{}s", self.kind.name().to_lowercase())
    }

    fn choose(self, for_objects: &str, for_primitives: &str) -> String {
        let is_object = self.kind == TypeKind::Object;
        if is_object {
            for_objects
        } else {
            for_primitives
        }
        .to_owned()
    }

    /// Returns the part of an array's creation that comes before the brackets.
    fn new_array(self) -> String {
        let ty = self.java_type();
        self.choose(&format!("({ty}[]) new Object"), &format!("new {ty}"))
    }

    fn zero(self) -> String {
        match self.kind {
            TypeKind::Boolean => "false".to_owned(),
            TypeKind::Byte | TypeKind::Short => format!("({}) 0", self.java_type()),
            TypeKind::Char => "'\\0'".to_owned(),
            _ => self.choose("null", "0"),
        }
    }

    /// Compares `a` with `b` as their boxed forms would, so that NaN equals itself.
    fn equality(self) -> String {
        match self.kind {
            TypeKind::Float | TypeKind::Double => {
                format!("{}.compare(a, b) == 0", self.kind.boxed_name())
            }
            _ => self.choose("java.util.Objects.equals(b, a)", "a == b"),
        }
    }
}

/// Returns a helper's name with the type arguments for these elements.
fn parameterised(helper: &Helper, elements: &[Element]) -> String {
    helper.name() + &type_variables(elements.iter().map(|it| (it.kind, it.variable)))
}

/// Returns the types of the predicate, the comparator and the consumer that a list takes.
fn list_callbacks(kind: TypeKind) -> [Helper; 3] {
    [
        Helper::Function(vec![kind], TypeKind::Boolean),
        Helper::Function(vec![kind, kind], TypeKind::Int),
        Helper::Function(vec![kind], TypeKind::Void),
    ]
}

pub(super) fn list_dependencies(kind: TypeKind) -> Vec<Helper> {
    let mut helpers = list_callbacks(kind).to_vec();
    helpers.push(Fixed::Container.into());
    if kind == TypeKind::Boolean {
        helpers.push(Fixed::Values.into());
    }
    helpers
}

pub(super) fn list_source(kind: TypeKind) -> String {
    let (list, value) = (Helper::List(kind), Element::value(kind));
    let [predicate, comparator, consumer] = list_callbacks(kind);
    let natural_sort = match kind {
        TypeKind::Boolean => "Values.sort(items, size);",
        _ => "Arrays.sort(items, 0, size);",
    };
    let values = [
        ("ListName", list.name()),
        ("List", parameterised(&list, &[value])),
        ("Value", value.java_type()),
        ("Predicate", parameterised(&predicate, &[value])),
        ("Comparator", parameterised(&comparator, &[value, value])),
        ("Consumer", parameterised(&consumer, &[value])),
        ("values", value.plural()),
        ("newValues", value.new_array()),
        ("zeroValue", value.zero()),
        ("equality", value.equality()),
        ("naturalSort", natural_sort.to_owned()),
        ("unchecked", value.choose(UNCHECKED, "")),
        ("safeVarargs", value.choose("@SafeVarargs", "")),
        ("typeParameter", value.choose("<V> ", "")),
        ("andIterable", value.choose(", Iterable<V>", "")),
        (
            "implementsIterator",
            value.choose(" implements java.util.Iterator<V>", ""),
        ),
        ("toArrayAccess", value.choose("private", "public")),
        ("objectMethods", value.choose(OBJECT_LIST_METHODS, "")),
    ];
    placeholders::fill(LIST, &values)
}

/// Returns the types of the mapping function and the consumer that a map takes.
fn map_callbacks(key: TypeKind, value: TypeKind) -> [Helper; 2] {
    [
        Helper::Function(vec![key], value),
        Helper::Function(vec![key, value], TypeKind::Void),
    ]
}

pub(super) fn map_dependencies(key: TypeKind, value: TypeKind) -> Vec<Helper> {
    let mut helpers = map_callbacks(key, value).to_vec();
    helpers.extend([Helper::List(key), Helper::List(value)]);
    helpers.extend(
        [
            Fixed::Container,
            Fixed::Exceptions,
            Fixed::Excerpts,
            Fixed::Text,
        ]
        .map(Helper::from),
    );
    helpers
}

pub(super) fn map_source(key: TypeKind, value: TypeKind) -> String {
    let map = Helper::Map(key, value);
    let [function, consumer] = map_callbacks(key, value);
    let (key_list, value_list) = (Helper::List(key), Helper::List(value));
    let (key, value) = (Element::key(key), Element::value(value));
    let values = [
        ("MapName", map.name()),
        ("Map", parameterised(&map, &[key, value])),
        ("Key", key.java_type()),
        ("Value", value.java_type()),
        ("KeyListName", key_list.name()),
        ("KeyList", parameterised(&key_list, &[key])),
        ("ValueList", parameterised(&value_list, &[value])),
        ("Function", parameterised(&function, &[key, value])),
        ("Consumer", parameterised(&consumer, &[key, value])),
        (
            "KeyHasher",
            key.choose("java.util.Objects", key.kind.boxed_name()),
        ),
        ("keys", key.plural()),
        ("values", value.plural()),
        ("newKeys", key.new_array()),
        ("newValues", value.new_array()),
        ("zeroKey", key.zero()),
        ("zeroValue", value.zero()),
        ("valueIsNull", value.choose("value == null", "false")),
        (
            "unchecked",
            key.choose(UNCHECKED, &value.choose(UNCHECKED, "")),
        ),
    ];
    placeholders::fill(MAP, &values)
}
