//! Boxes, casts, enums and the parsing of numbers, and also `==` and `assert`.

use super::compare::unboxed;
use super::{Call, NativeFunction};
use crate::compiler::api;
use crate::compiler::fault::Fault;
use crate::engine::bytecode::builtins::ConversionFn;
use crate::engine::bytecode::numbers::Word;
use crate::engine::bytecode::{Shape, TypeId};
use crate::engine::vm::error::{Fallible, Trap, quoted};
use crate::engine::vm::marshal::{host_type, is_host_subtype};

pub(super) fn function(function: ConversionFn) -> NativeFunction {
    match function {
        ConversionFn::Equal => |call| {
            let (shape, a, b) = (call.shape_of(0), call.get(0), call.get(1));
            call.comparer().equal(shape, a, b).map(Word::to_word)
        },
        ConversionFn::Box => |call| match (call.shape_of(0), call.get::<u64>(0)) {
            (Shape::Vec, 0) => call.heap.new_parts([0.0; 2]),
            (Shape::Rect, 0) => call.heap.new_parts([0.0; 4]),
            (shape, word) if shape.is_on_heap() || word == 0 && !shape.is_primitive() => Ok(word),
            (_, word) => call.heap.new_filled(call.type_of(0), &[word], false),
        },
        ConversionFn::InstanceOf => |call| Ok((call.get(0) && call.is_of_result_type()).to_word()),
        ConversionFn::Cast => |call| call.cast(),

        ConversionFn::EnumOrdinal => |call| Ok(call.object(0)? - 1),
        ConversionFn::EnumCompare => |call| Ok(call.object(0)?.wrapping_sub(call.object(1)?)),
        ConversionFn::EnumName => |call| {
            call.new_string(&constants(call.types, call.type_of(0))[call.object(0)? as usize - 1])
        },
        ConversionFn::EnumValues => |call| {
            let count = constants(call.types, call.types.element(call.signature.result)).len();
            call.heap.new_filled(
                call.signature.result,
                &(1..=count as u64).collect::<Vec<u64>>(),
                false,
            )
        },
        ConversionFn::EnumValueOf => |call| {
            let (ty, name) = (call.signature.result, call.string(0)?);
            let found = constants(call.types, ty)
                .iter()
                .position(|it| it.encode_utf16().eq(name.iter().copied()));
            let missing = || Fault::UnknownEnumConstant {
                ty: call.types.name(ty).to_owned(),
                name: quoted(name),
            };
            Ok(found.ok_or_else(missing)? as u64 + 1)
        },

        ConversionFn::ParseInt => |call| {
            call.parse(
                |text| Fault::NotAnInt { text },
                |text| text.parse::<i32>().ok(),
            )
        },
        ConversionFn::ParseIntInRadix => |call| match call.get::<i32>(1) {
            radix @ 2..=36 => call.parse(
                |text| Fault::NotAnInt { text },
                |text| i32::from_str_radix(text, radix as u32).ok(),
            ),
            radix => Err(Fault::BadRadix { radix }.into()),
        },
        ConversionFn::ParseLong => |call| {
            call.parse(
                |text| Fault::NotALong { text },
                |text| text.parse::<i64>().ok(),
            )
        },
        ConversionFn::ParseFloat => |call| {
            call.parse(
                |text| Fault::NotANumber { text },
                |text| decimal(text)?.parse::<f32>().ok(),
            )
        },
        ConversionFn::ParseDouble => |call| {
            call.parse(
                |text| Fault::NotANumber { text },
                |text| decimal(text)?.parse::<f64>().ok(),
            )
        },
        ConversionFn::ParseBoolean => |call| {
            let is_true = |text: &[u16]| {
                text.len() == 4 && String::from_utf16_lossy(text).eq_ignore_ascii_case("true")
            };
            Ok(call.string(0).is_ok_and(is_true).to_word())
        },
        ConversionFn::IntToHex => |call| call.new_string(&format!("{:x}", call.get::<i32>(0))),
        ConversionFn::IntToBinary => |call| call.new_string(&format!("{:b}", call.get::<i32>(0))),
        ConversionFn::LongToHex => |call| call.new_string(&format!("{:x}", call.get::<i64>(0))),
        ConversionFn::LongToBinary => |call| call.new_string(&format!("{:b}", call.get::<i64>(0))),

        ConversionFn::Assert => |call| {
            if call.get(0) {
                Ok(0)
            } else {
                Err(Fault::AssertionFailed.into())
            }
        },
        ConversionFn::AssertWithMessage => |call| {
            const LONGEST_MESSAGE: usize = 2000;
            if call.get(0) {
                return Ok(0);
            }
            let text = call.string(1)?;
            let message = String::from_utf16_lossy(&text[..text.len().min(LONGEST_MESSAGE)]);
            Err(Fault::AssertionFailedWith { message }.into())
        },
    }
}

fn constants(types: &crate::engine::bytecode::Types, ty: TypeId) -> &[String] {
    if let Shape::Enum(id) = types.shape(ty) {
        types.constants(id)
    } else {
        &[]
    }
}

/// The part of Java's form of a decimal number that Rust can read.
fn decimal(text: &str) -> Option<&str> {
    let text = text.trim_matches(|c| c <= ' ');
    if matches!(text.trim_start_matches(['+', '-']), "NaN" | "Infinity") {
        return Some(text);
    }
    let number = text.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(text);
    number
        .bytes()
        .all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte))
        .then_some(number)
}

impl Call<'_> {
    fn parse<T: Word>(
        &mut self,
        fault: fn(String) -> Fault,
        read: impl Fn(&str) -> Option<T>,
    ) -> Fallible<u64> {
        self.meter.charge(4 * self.string(0)?.len())?;
        let text = self.string(0)?;
        let number = read(&String::from_utf16_lossy(text));
        number
            .map(Word::to_word)
            .ok_or_else(|| fault(quoted(text)).into())
    }

    /// The first argument must not be null.
    fn is_of_result_type(&self) -> bool {
        let (word, wanted) = (self.get(0), self.signature.result);
        match (self.shape_of(0), self.types.shape(wanted)) {
            (Shape::Host(_), Shape::Host(ancestor)) => {
                is_host_subtype(host_type(self.heap, word), ancestor)
            }
            (Shape::Object | Shape::Class(_), _) => {
                self.types.fits(self.heap.header(word).ty(), wanted)
            }
            _ => self.types.fits(self.type_of(0), wanted),
        }
    }

    fn cast(&mut self) -> Fallible<u64> {
        let (word, wanted) = (self.get::<u64>(0), self.signature.result);
        let shape = self.types.shape(wanted);
        if word == 0 {
            return if shape.is_nullable() {
                Ok(0)
            } else {
                Err(Trap::Null(0))
            };
        }
        if self.is_of_result_type() {
            return Ok(if shape.is_on_heap() {
                word
            } else {
                unboxed(self.heap, self.types, word).0
            });
        }
        let actual = match shape {
            Shape::Host(_) => api::table().host_type(host_type(self.heap, word)).name,
            _ => self.types.name(self.heap.header(word).ty()),
        };
        Err(Fault::BadCast {
            actual: actual.to_owned(),
            wanted: self.types.name(wanted).to_owned(),
        }
        .into())
    }
}
