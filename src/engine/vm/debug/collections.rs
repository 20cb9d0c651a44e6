//! Lists what one of the library's collections holds, by calling its own methods in a copy of the
//! script. So the debugger need not know how any of them is built.

use super::evaluate::{enter_at, run_copy};
use super::text;
use crate::compiler::typed::Selector;
use crate::engine::bytecode::marks::Form;
use crate::engine::bytecode::{Shape, TypeId};
use crate::engine::vm::Vm;

/// Arrays of `Object` in the copy.
#[derive(Clone, Copy)]
pub(super) struct Contents {
    /// Only a map has keys.
    keys: Option<u64>,
    values: u64,
}

/// Tells whether the value is shown by its elements. The author's own fields come before those.
pub(super) fn has_contents(vm: &Vm, object: u64, ty: TypeId) -> bool {
    let view = text::class_view(vm, ty).filter(|_| object != 0);
    view.is_some_and(|view| {
        matches!(view.form, Form::Collection | Form::Map) && view.slots.is_empty()
    })
}

impl Contents {
    /// The copy must have no entry point in progress.
    pub fn of(copy: &mut Vm, object: u64, ty: TypeId) -> Option<Contents> {
        let viewers = copy.executable.debug.viewers;
        let to_array = |copy: &mut Vm, collection: u64| call(copy, collection, viewers.to_array?);
        if text::class_view(copy, ty)?.form == Form::Collection {
            let values = to_array(copy, object)?;
            return Some(Contents { keys: None, values });
        }
        let (keys, values) = (
            call(copy, object, viewers.key_set?)?,
            call(copy, object, viewers.values?)?,
        );
        Some(Contents {
            keys: Some(to_array(copy, keys)?),
            values: to_array(copy, values)?,
        })
    }

    /// Yields each value with its key, if it has one.
    pub fn entries(self, copy: &Vm) -> impl ExactSizeIterator<Item = (Option<u64>, u64)> {
        let elements = |array: u64| text::elements(copy, array, Shape::Array(TypeId::OBJECT));
        let keys = self.keys.map_or(&[][..], elements);
        let values = elements(self.values).iter().enumerate();
        values.map(move |(index, &value)| (keys.get(index).copied(), value))
    }

    pub fn summary(self, copy: &Vm) -> String {
        let brief = |word: u64| text::brief(copy, word, TypeId::OBJECT);
        let entries = text::listed(self.entries(copy).map(|entry| match entry {
            (Some(key), value) => format!("{}={}", brief(key), brief(value)),
            (None, value) => brief(value),
        }));
        match self.keys {
            Some(_) => format!("{{{entries}}}"),
            None => format!("[{entries}]"),
        }
    }
}

/// Calls a method without parameters, and keeps its result from the collector. The result must not
/// be null.
fn call(copy: &mut Vm, object: u64, selector: Selector) -> Option<u64> {
    let types = &copy.executable.types;
    let function = types.method(copy.heap.header(object).ty(), selector)?;
    enter_at(
        copy,
        copy.executable.functions[function as usize].start as usize,
    )
    .ok()?;
    copy.stack[0] = object;
    let outcome = run_copy(copy, None, &mut |_, _| Err(String::new().into()));
    copy.unwind(0);
    // An entry point returns its result in its first register.
    let result = Some(copy.stack[0]).filter(|&result| outcome.is_ok() && result != 0)?;
    copy.callbacks.push(result);
    Some(result)
}
