//! Words a value in one short line, without running any of the script's code.

use crate::compiler::api;
use crate::engine::bytecode::layout::{CLOSURE_FUNCTION, MAP_SIZE};
use crate::engine::bytecode::marks::{ClassView, Form};
use crate::engine::bytecode::numbers::Word;
use crate::engine::bytecode::{Shape, TypeId};
use crate::engine::vm::natives::{hash_table, unboxed};
use crate::engine::vm::{Value, Vm, marshal};

/// A summary shows parts until it is this long.
const SUMMARY_CHARS: usize = 80;
const LONGEST_STRING: usize = 10_000;

/// Returns the value and the type that an `Object`, an array or a variable of a class really holds.
pub(super) fn actual(vm: &Vm, word: u64, ty: TypeId) -> (u64, TypeId) {
    let (heap, types) = (&vm.heap, &vm.executable.types);
    match types.shape(ty) {
        Shape::Object | Shape::Class(_) | Shape::Array(_) if word != 0 => {
            (unboxed(heap, types, word).0, heap.header(word).ty())
        }
        _ => (word, ty),
    }
}

pub(super) fn class_view(vm: &Vm, ty: TypeId) -> Option<&ClassView> {
    match vm.executable.types.shape(ty) {
        Shape::Class(class) => vm.executable.debug.classes.get(class.0 as usize),
        _ => None,
    }
}

/// Returns the name, value and type of each field that is shown.
pub(super) fn fields(vm: &Vm, object: u64, ty: TypeId) -> Vec<(String, u64, TypeId)> {
    let slots = class_view(vm, ty).into_iter().flat_map(|view| &view.slots);
    slots.map(|&slot| field(vm, object, ty, slot)).collect()
}

fn form(vm: &Vm, ty: TypeId) -> Form {
    class_view(vm, ty).map_or(Form::Object, |view| view.form)
}

fn field(vm: &Vm, object: u64, ty: TypeId, slot: usize) -> (String, u64, TypeId) {
    let Shape::Class(class) = vm.executable.types.shape(ty) else {
        unreachable!("only a class has a view")
    };
    let (name, ty) = vm.executable.types.fields(class)[slot];
    (name.to_owned(), vm.heap.field(object, 1 + slot), ty)
}

/// Returns the elements of an array or a list.
pub(super) fn elements(vm: &Vm, sequence: u64, shape: Shape) -> &[u64] {
    &vm.heap.words[match shape {
        Shape::List(_) => vm.heap.items(sequence),
        _ => vm.heap.elements(sequence),
    }]
}

pub(super) fn type_name(vm: &Vm, word: u64, ty: TypeId) -> &str {
    let types = &vm.executable.types;
    match types.shape(ty) {
        Shape::Host(_) if word != 0 => {
            (api::table().host_type(marshal::host_type(&vm.heap, word))).name
        }
        _ => types.name(ty),
    }
}

/// Words a value with its first few parts.
pub(super) fn summary(vm: &Vm, word: u64, ty: TypeId) -> String {
    let (word, ty) = actual(vm, word, ty);
    let (heap, name) = (&vm.heap, vm.executable.types.name(ty));
    match vm.executable.types.shape(ty) {
        _ if word == 0 => brief(vm, word, ty),
        shape @ (Shape::Array(element) | Shape::List(element)) => {
            let items = elements(vm, word, shape).iter();
            format!("[{}]", listed(items.map(|&it| brief(vm, it, element))))
        }
        Shape::Map(key_type, value_type) => {
            let entries = hash_table::entries(heap, word).map(|(key, value)| {
                let (key, value) = (brief(vm, key, key_type), brief(vm, value, value_type));
                format!("{key}={value}")
            });
            format!("{{{}}}", listed(entries))
        }
        Shape::Class(_) if !matches!(form(vm, ty), Form::Function | Form::Constant { .. }) => {
            let fields = fields(vm, word, ty).into_iter();
            let fields = fields.map(|(name, word, ty)| format!("{name}={}", brief(vm, word, ty)));
            format!("{name} {{{}}}", listed(fields))
        }
        _ => brief(vm, word, ty),
    }
}

/// Works like `summary`, but a string stands for itself.
pub(super) fn unquoted(vm: &Vm, word: u64, ty: TypeId) -> String {
    match actual(vm, word, ty) {
        (string @ 1.., TypeId::STRING) => String::from_utf16_lossy(vm.heap.string(string)),
        _ => summary(vm, word, ty),
    }
}

pub(super) fn listed(items: impl Iterator<Item = String>) -> String {
    let mut text = String::new();
    for item in items {
        if text.len() >= SUMMARY_CHARS {
            return text + ", ...";
        }
        text += if text.is_empty() { "" } else { ", " };
        text += &item;
    }
    text
}

/// Words a value without its parts.
pub(super) fn brief(vm: &Vm, word: u64, ty: TypeId) -> String {
    let (word, ty) = actual(vm, word, ty);
    let (heap, types) = (&vm.heap, &vm.executable.types);
    let value = match types.shape(ty) {
        Shape::Boolean => Value::Boolean(word != 0),
        Shape::Char => Value::Char(word as u16),
        Shape::Float => Value::Float(Word::from_word(word)),
        Shape::Double => Value::Double(Word::from_word(word)),
        shape if shape.is_primitive() => Value::Long(word as i64),
        Shape::Vec => Value::Vec(heap.parts(word)),
        Shape::Rect => Value::Rect(heap.parts(word)),
        _ if word == 0 => Value::Null,
        Shape::Color => Value::Color(word as u32),
        Shape::String => return quoted(heap.string(word)),
        Shape::Enum(id) => return types.constants(id)[word as usize - 1].clone(),
        Shape::Func => {
            let function = &vm.executable.functions[heap.field(word, CLOSURE_FUNCTION) as usize];
            let span = function.closure.as_ref().map(|closure| closure.span);
            let source = span.map_or("func", |span| vm.executable.sources.text(span));
            return source.lines().next().unwrap_or(source).to_owned();
        }
        shape @ (Shape::Array(_) | Shape::List(_)) => {
            return sized(types.name(ty), elements(vm, word, shape).len());
        }
        Shape::Map(..) => return sized(types.name(ty), heap.field(word, MAP_SIZE) as usize),
        _ => {
            return match form(vm, ty) {
                Form::Function => brief(vm, heap.field(word, 1), field(vm, word, ty, 0).2),
                Form::Constant { name } => unquoted(vm, heap.field(word, 1 + name), TypeId::STRING),
                _ => type_name(vm, word, ty).to_owned(),
            };
        }
    };
    of_value(&value)
}

fn sized(name: &str, size: usize) -> String {
    format!("{name} ({size})")
}

pub(super) fn of_value(value: &Value) -> String {
    let parts = |parts: &[f64]| format!("({})", listed(parts.iter().map(decimal)));
    match value {
        Value::Null => "null".to_owned(),
        Value::Boolean(truth) => truth.to_string(),
        Value::Char(unit) => match char::from_u32((*unit).into()) {
            Some(character) => format!("{character:?}"),
            None => format!("'\\u{unit:04x}'"),
        },
        Value::Int(number) => number.to_string(),
        Value::Long(number) => number.to_string(),
        Value::Float(number) => decimal(number),
        Value::Double(number) => decimal(number),
        Value::String(units) => quoted(units),
        Value::Vec(vector) => parts(vector),
        Value::Rect(rectangle) => parts(rectangle),
        Value::Color(argb) if argb >> 24 == 0xFF => format!("#{:06x}", argb & 0xFF_FFFF),
        Value::Color(argb) => format!("#{:08x}", argb.rotate_left(8)),
        Value::Host(object) => api::table().host_type(object.ty).name.to_owned(),
        Value::Sequence(items) => format!("[{}]", listed(items.iter().map(of_value))),
        Value::Callback(_) => "func".to_owned(),
        Value::Data(bytes) => format!("{} bytes of data", bytes.len()),
    }
}

/// Gives the shortest digits that identify the number, spelt as a script would spell them.
fn decimal(number: &impl std::fmt::Debug) -> String {
    let text = format!("{number:?}");
    text.replace('e', "E").replace("inf", "Infinity")
}

fn quoted(units: &[u16]) -> String {
    let shown = &units[..units.len().min(LONGEST_STRING)];
    let more = if shown.len() < units.len() { "..." } else { "" };
    format!("{:?}{more}", String::from_utf16_lossy(shown))
}
