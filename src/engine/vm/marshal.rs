//! Conversion between the host's values and the VM's words.

use super::error::{Fallible, Trap};
use super::heap::{Heap, address};
use super::{HostObject, Misuse, Value, Vm, data};
use crate::compiler::api::{self, ApiId, HostTypeId};
use crate::compiler::fault::Fault;
use crate::compiler::typed::Type;
use crate::engine::bytecode::numbers::{Word, colour_word};
use crate::engine::bytecode::operands::HostCall;
use crate::engine::bytecode::{Instruction, Shape, TypeId, Types};

/// The fields of a host object.
const SLOT: usize = 1;
const TYPE: usize = 2;
pub(super) const IDENTITY: usize = 3;

const MOST_CALLBACKS: usize = 10_000;
const MOST_HOST_OBJECTS: usize = 1 << 21;
/// The limits on the length of a string and of an array that are passed to the host.
const LONGEST_STRING: usize = 8 << 20;
const LONGEST_ARRAY: usize = 1 << 18;

pub(super) fn host_type(heap: &Heap, object: u64) -> HostTypeId {
    HostTypeId(heap.field(object, TYPE) as u16)
}

pub(super) fn host_object(heap: &Heap, object: u64) -> HostObject {
    HostObject {
        slot: heap.field(object, SLOT) as u32,
        ty: host_type(heap, object),
        identity: heap.field(object, IDENTITY) as i64,
    }
}

fn is_host_subtype(actual: HostTypeId, wanted: HostTypeId) -> bool {
    usize::from(actual.0) < api::table().host_types.len()
        && api::table().lineage(actual).any(|up| up.id == wanted)
}

pub(super) fn check_event(event: &Value, handler: Option<ApiId>) -> Result<(), Misuse> {
    match (
        event,
        handler
            .and_then(|handler| handler.entry().params.first())
            .map(|param| &param.ty),
    ) {
        (Value::Null, _) => Ok(()),
        (Value::Host(object), Some(Type::Host(wanted))) if is_host_subtype(object.ty, *wanted) => {
            Ok(())
        }
        _ => Err(Misuse::WrongEventType),
    }
}

/// The VM relies on types that were checked at compile time, so the host's values must have them.
pub(super) fn check(types: &Types, value: &Value, ty: TypeId) -> Result<(), Misuse> {
    let fits = match (value, types.shape(ty)) {
        (Value::Null, shape) => !shape.is_primitive(),
        (Value::Host(object), Shape::Host(wanted)) => is_host_subtype(object.ty, wanted),
        (Value::Sequence(items), Shape::Array(element) | Shape::List(element)) => {
            return items
                .iter()
                .try_for_each(|item| check(types, item, element));
        }
        (Value::Boolean(_), Shape::Boolean)
        | (Value::Char(_), Shape::Char)
        | (Value::Int(_), Shape::Int)
        | (Value::Long(_), Shape::Long)
        | (Value::Float(_), Shape::Float)
        | (Value::Double(_), Shape::Double)
        | (Value::String(_), Shape::String)
        | (Value::Vec(_), Shape::Vec)
        | (Value::Rect(_), Shape::Rect)
        | (Value::Color(_), Shape::Color)
        | (Value::Data(_), Shape::Object) => true,
        _ => false,
    };
    if fits {
        Ok(())
    } else {
        Err(Misuse::WrongAnswerType)
    }
}

/// The word for a value that needs no room on the heap.
fn plain_word(value: &Value) -> Option<u64> {
    Some(match *value {
        Value::Null => 0,
        Value::Boolean(truth) => truth.to_word(),
        Value::Char(unit) => unit.to_word(),
        Value::Int(number) => number.to_word(),
        Value::Long(number) => number.to_word(),
        Value::Float(number) => number.to_word(),
        Value::Double(number) => number.to_word(),
        Value::Color(argb) => colour_word(argb),
        _ => return None,
    })
}

impl Vm {
    /// The value must have passed `check`.
    pub(super) fn word_for(&mut self, value: &Value, ty: TypeId) -> Fallible<u64> {
        if let Some(word) = plain_word(value) {
            return Ok(word);
        }
        let word = self.with_collection(|vm| vm.build(value, ty))?;
        // Host objects are registered only after success. Otherwise the garbage of a failed attempt
        // would release the slots that the next attempt uses.
        match value {
            Value::Host(object) => self.heap.track_host_object(word, object.slot),
            Value::Sequence(items) if matches!(self.executable.types.shape(ty), Shape::List(_)) => {
                for (at, item) in self.heap.items(word).zip(items) {
                    if let Value::Host(object) = item {
                        self.heap
                            .track_host_object(self.heap.words[at], object.slot);
                    }
                }
            }
            _ => {}
        }
        Ok(word)
    }

    fn build(&mut self, value: &Value, ty: TypeId) -> Fallible<u64> {
        match value {
            Value::String(units) => self.heap.new_string(units),
            Value::Vec(parts) => self.heap.new_parts(*parts),
            Value::Rect(parts) => self.heap.new_parts(*parts),
            Value::Host(_) if self.heap.host_object_count() >= MOST_HOST_OBJECTS => {
                Err(Trap::HeapFull)
            }
            Value::Host(object) => {
                let fields = [
                    object.slot.into(),
                    object.ty.0.into(),
                    object.identity as u64,
                ];
                self.heap
                    .new_filled(TypeId::of_host(object.ty), &fields, false)
            }
            Value::Data(bytes) => {
                self.fuel -= bytes.len() as i64;
                data::decode(&mut self.heap, &self.executable.types, bytes)
            }
            Value::Sequence(items) => {
                let array = self
                    .heap
                    .new_array(&self.executable.types, ty, items.len())?;
                for (at, item) in (address(array) + 1..).zip(items) {
                    self.heap.words[at] = self.build(item, self.executable.types.element(ty))?;
                }
                let is_list = matches!(self.executable.types.shape(ty), Shape::List(_));
                if is_list {
                    self.heap.new_list(ty, array)
                } else {
                    Ok(array)
                }
            }
            _ => Ok(plain_word(value).unwrap_or(0)),
        }
    }

    pub(super) fn gather_arguments(&mut self, instruction: &Instruction) -> Fallible<()> {
        self.arguments.clear();
        let HostCall { signature, id } = HostCall::unpack(instruction.k);
        for index in 0..self.executable.signatures[signature].arguments.len() {
            let ty = self.executable.signatures[signature].arguments[index];
            let word = self.register(instruction.b + index as u16);
            let is_receiver = index == 0 && matches!(id.entry().owner, api::Owner::Member(_));
            if word == 0
                && (is_receiver
                    || matches!(
                        self.executable.types.shape(ty),
                        Shape::Array(_) | Shape::Func
                    ))
            {
                return Err(Trap::Null(index));
            }
            let value = self.value_of(word, ty)?;
            self.arguments.push(value);
        }
        Ok(())
    }

    fn value_of(&mut self, word: u64, ty: TypeId) -> Fallible<Value> {
        let heap = &self.heap;
        let mut checked = |length: usize, longest: usize| -> Fallible<()> {
            self.fuel -= length as i64;
            if length > longest {
                Err(Fault::ArgumentTooLong { limit: longest }.into())
            } else {
                Ok(())
            }
        };
        Ok(match self.executable.types.shape(ty) {
            Shape::Boolean => Value::Boolean(Word::from_word(word)),
            Shape::Char => Value::Char(Word::from_word(word)),
            Shape::Byte | Shape::Short | Shape::Int => Value::Int(Word::from_word(word)),
            Shape::Long => Value::Long(Word::from_word(word)),
            Shape::Float => Value::Float(Word::from_word(word)),
            Shape::Double => Value::Double(Word::from_word(word)),
            Shape::Vec => Value::Vec(heap.parts(word)),
            Shape::Rect => Value::Rect(heap.parts(word)),
            Shape::Object => {
                let bytes = data::encode(heap, &self.executable.types, word)?;
                self.fuel -= bytes.len() as i64;
                Value::Data(bytes)
            }
            _ if word == 0 => Value::Null,
            Shape::String => {
                checked(heap.string(word).len(), LONGEST_STRING)?;
                Value::String(heap.string(word).to_vec())
            }
            Shape::Color => Value::Color(word as u32),
            Shape::Host(_) => Value::Host(host_object(heap, word)),
            Shape::Array(element) => {
                let elements = heap.elements(word);
                checked(elements.len(), LONGEST_ARRAY)?;
                Value::Sequence(
                    elements
                        .map(|at| self.value_of(self.heap.words[at], element))
                        .collect::<Fallible<_>>()?,
                )
            }
            Shape::Func => Value::Callback(self.register_callback(word)?),
            shape => unreachable!("the API table passes no {shape:?}"),
        })
    }

    fn register_callback(&mut self, closure: u64) -> Fallible<u32> {
        let place = self
            .callbacks
            .iter()
            .position(|&held| held == 0)
            .unwrap_or(self.callbacks.len());
        if place == MOST_CALLBACKS {
            return Err(Fault::TooManyConditions {
                limit: MOST_CALLBACKS,
            }
            .into());
        }
        self.callbacks
            .resize(self.callbacks.len().max(place + 1), 0);
        self.callbacks[place] = closure;
        Ok(place as u32)
    }
}
