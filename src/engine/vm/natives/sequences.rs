//! Arrays and lists.

use super::{Call, NativeFunction};
use crate::compiler::fault::{Fault, Sequence};
use crate::engine::bytecode::builtins::SequenceFn;
use crate::engine::bytecode::layout::{LIST_ITEMS, LIST_SIZE};
use crate::engine::bytecode::numbers::{Word, sort_key};
use crate::engine::bytecode::{Shape, TypeId};
use crate::engine::vm::error::{Fallible, checked_index, checked_length, checked_range};
use crate::engine::vm::heap::address;
use std::ops::Range;

pub(super) fn function(function: SequenceFn) -> NativeFunction {
    match function {
        SequenceFn::NewGrid => |call| {
            let sizes = call
                .arguments
                .iter()
                .map(|&size| checked_length(size as i64));
            call.grid(
                call.signature.result,
                &sizes.collect::<Fallible<Vec<usize>>>()?,
            )
        },
        SequenceFn::ToArray => |call| {
            let words = call.sequence(0)?;
            call.copy_of(words.clone(), words.len())
        },
        SequenceFn::CopyOf => |call| call.copy_of(call.sequence(0)?, checked_length(call.get(1))?),
        SequenceFn::CopyOfRange => |call| {
            let (words, start, end) = (call.sequence(0)?, call.get::<i64>(1), call.get::<i64>(2));
            // The copy may reach past the end, as in Java.
            let within = checked_range(
                start,
                end.min(words.len() as i64),
                Sequence::Array,
                words.len(),
            )?;
            call.copy_of(
                words.start + within.start..words.start + within.end,
                (end - start) as usize,
            )
        },
        SequenceFn::Fill => |call| call.fill(call.sequence(0)?, call.get(1)),
        SequenceFn::FillRange => {
            |call| call.fill(call.part(0, call.get(1), call.get(2))?, call.get(3))
        }
        SequenceFn::CopyBetween => |call| {
            let [from, to, count]: [i64; 3] = [1, 3, 4].map(|number| call.get(number));
            let (source, target) = (
                call.part(0, from, from + count)?,
                call.part(2, to, to + count)?,
            );
            call.shift(source, target.start)
        },
        SequenceFn::Sort => |call| call.sort(),
        SequenceFn::StoreSorted => |call| {
            let (words, sorted) = (call.sequence(0)?, call.heap.elements(call.get(1)));
            if words.len() != sorted.len() {
                return Err(Fault::ListResizedInSort.into());
            }
            call.shift(sorted, words.start)
        },
        SequenceFn::Equals => |call| call.same_elements().map(Word::to_word),

        SequenceFn::NewList => |call| call.heap.new_words(TypeId::VOID, LIST_ITEMS, true),
        SequenceFn::NewListWithCapacity => |call| {
            checked_length(call.get(0))
                .and_then(|_| call.heap.new_words(TypeId::VOID, LIST_ITEMS, true))
        },
        SequenceFn::CopyToList => |call| {
            let words = call.sequence(0)?;
            let array = call.copy_of(words.clone(), words.len())?;
            call.heap.new_list(array)
        },
        SequenceFn::WrapInList => |call| call.heap.new_list(call.get(0)),
        SequenceFn::IsEmpty => |call| Ok(call.sequence(0)?.is_empty().to_word()),
        SequenceFn::First => |call| Ok(call.heap.words[call.items()?.start]),
        SequenceFn::Last => |call| Ok(call.heap.words[call.items()?.end - 1]),

        SequenceFn::Insert => |call| {
            let size = call.sequence(0)?.len();
            let index = checked_index(call.get(1), Sequence::List, size, size + 1)?;
            let words = call.resize(size + 1)?;
            call.shift(words.start + index..words.end - 1, words.start + index + 1)?;
            call.heap.store(words.start + index, call.get(2));
            Ok(0)
        },
        SequenceFn::AddAll => |call| {
            let (size, added) = (call.sequence(0)?.len(), call.sequence(1)?);
            let words = call.resize(size + added.len())?;
            call.shift(added.clone(), words.start + size)?;
            Ok((!added.is_empty()).to_word())
        },
        SequenceFn::RemoveAt => |call| call.remove(call.item(call.get(1))?),
        SequenceFn::RemoveFirst => |call| call.remove(call.items()?.start),
        SequenceFn::RemoveLast => |call| call.remove(call.items()?.end - 1),
        SequenceFn::RemoveItem => |call| match call.search(call.sequence(0)?)? {
            Some(at) => call.remove(at).map(|_| 1),
            None => Ok(0),
        },
        SequenceFn::NewListAsLarge => |call| {
            let size = call.sequence(0)?.len();
            let list = call.heap.new_words(TypeId::VOID, LIST_ITEMS, true)?;
            call.meter.charge(size)?;
            call.heap.reserve(list, size + 1, true).map(|()| list)
        },
        SequenceFn::ReplaceItems => |call| {
            let (list, kept) = (call.object(0)?, call.object(1)?);
            let has_changed = call.sequence(0)?.len() != call.sequence(1)?.len();
            for field in [LIST_SIZE, LIST_ITEMS] {
                call.heap
                    .set_field(list, field, call.heap.field(kept, field));
            }
            Ok(has_changed.to_word())
        },
        SequenceFn::Clear => |call| {
            call.fill(call.sequence(0)?, 0)?;
            call.resize(0).map(|_| 0)
        },
        SequenceFn::Contains => |call| Ok(call.search(call.sequence(0)?)?.is_some().to_word()),
        SequenceFn::IndexOf => |call| call.index_among(call.sequence(0)?),
        SequenceFn::LastIndexOf => |call| call.index_among(call.sequence(0)?.rev()),
        SequenceFn::Reverse => |call| {
            call.writable(call.sequence(0)?)?.reverse();
            Ok(0)
        },
    }
}

/// The array or list is the first argument, unless a method takes an argument's `number`.
impl Call<'_> {
    /// Returns the addresses of an argument's elements.
    #[inline(always)]
    pub(super) fn sequence(&self, number: usize) -> Fallible<Range<usize>> {
        let object = self.object(number)?;
        Ok(if let Shape::List(_) = self.shape_of(number) {
            self.heap.items(object)
        } else {
            self.heap.elements(object)
        })
    }

    fn part(&self, number: usize, start: i64, end: i64) -> Fallible<Range<usize>> {
        let words = self.sequence(number)?;
        let within = checked_range(start, end, Sequence::Array, words.len())?;
        Ok(words.start + within.start..words.start + within.end)
    }

    fn items(&self) -> Fallible<Range<usize>> {
        let empty = || Fault::EmptyList.into();
        Some(self.sequence(0)?)
            .filter(|words| !words.is_empty())
            .ok_or_else(empty)
    }

    fn item(&self, index: i32) -> Fallible<usize> {
        let words = self.sequence(0)?;
        Ok(words.start + checked_index(index, Sequence::List, words.len(), words.len())?)
    }

    /// Returns the shape of the first argument's elements, or of its values if it is a map.
    pub(super) fn element_shape(&self) -> Shape {
        self.types.shape(self.types.element(self.type_of(0)))
    }

    fn grid(&mut self, ty: TypeId, sizes: &[usize]) -> Fallible<u64> {
        let array = self.heap.new_array(self.types, ty, sizes[0])?;
        self.meter.charge(8 + sizes[0])?;
        if sizes.len() > 1 {
            for at in self.heap.elements(array) {
                self.heap.words[at] = self.grid(self.types.element(ty), &sizes[1..])?;
            }
        }
        Ok(array)
    }

    fn copy_of(&mut self, words: Range<usize>, length: usize) -> Fallible<u64> {
        let array = self.heap.new_copy(
            self.signature.result,
            words,
            length,
            self.element_shape().is_on_heap(),
        )?;
        self.meter.charge(length / 2)?;
        Ok(array)
    }

    fn writable(&mut self, words: Range<usize>) -> Fallible<&mut [u64]> {
        self.meter.charge(words.len() / 2)?;
        if self.element_shape().is_on_heap() {
            self.heap.write_barrier(words.clone());
        }
        Ok(&mut self.heap.words[words])
    }

    fn fill(&mut self, words: Range<usize>, value: u64) -> Fallible<u64> {
        self.writable(words)?.fill(value);
        Ok(0)
    }

    fn shift(&mut self, source: Range<usize>, target: usize) -> Fallible<u64> {
        self.writable(target..target + source.len())?;
        self.heap.words.copy_within(source, target);
        Ok(0)
    }

    /// Words past a list's size must be zero, so that they keep nothing alive.
    fn resize(&mut self, size: usize) -> Fallible<Range<usize>> {
        let list = self.object(0)?;
        self.heap
            .reserve(list, size, self.element_shape().is_on_heap())?;
        self.heap.words[address(list) + LIST_SIZE] = size as u64;
        Ok(self.heap.items(list))
    }

    fn remove(&mut self, at: usize) -> Fallible<u64> {
        let (words, old) = (self.sequence(0)?, self.heap.words[at]);
        let moved = self.writable(at..words.end)?;
        moved.copy_within(1.., 0);
        moved[moved.len() - 1] = 0;
        self.heap.words[address(self.arguments[0]) + LIST_SIZE] -= 1;
        Ok(old)
    }

    /// Looks for the second argument.
    fn search(&mut self, places: impl Iterator<Item = usize>) -> Fallible<Option<usize>> {
        let (shape, wanted) = (self.element_shape(), self.get(1));
        let mut comparer = self.comparer();
        for at in places {
            comparer.meter.charge(2)?;
            if comparer.same(shape, comparer.heap.words[at], wanted)? {
                return Ok(Some(at));
            }
        }
        Ok(None)
    }

    fn index_among(&mut self, places: impl Iterator<Item = usize>) -> Fallible<u64> {
        let start = self.sequence(0)?.start;
        Ok(self
            .search(places)?
            .map_or(-1, |at| (at - start) as i32)
            .to_word())
    }

    fn same_elements(&mut self) -> Fallible<bool> {
        if let Shape::List(_) = self.shape_of(0) {
            self.object(0)?;
        }
        let (Ok(ours), Ok(theirs)) = (self.sequence(0), self.sequence(1)) else {
            return Ok(self.arguments[0] == self.arguments[1]);
        };
        let (shape, mut comparer) = (self.element_shape(), self.comparer());
        if ours.len() != theirs.len() {
            return Ok(false);
        }
        for (a, b) in ours.zip(theirs) {
            comparer.meter.charge(2)?;
            if !comparer.same(shape, comparer.heap.words[a], comparer.heap.words[b])? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn sort(&mut self) -> Fallible<u64> {
        let (words, shape) = (self.sequence(0)?, self.element_shape());
        if words.len() < 2 {
            return Ok(0);
        }
        if !shape.is_primitive() && self.heap.words[words.clone()].contains(&0) {
            return Err(Fault::NullInSort.into());
        }
        let passes = words.len().ilog2() as usize + 1;
        self.meter.charge(words.len() * passes)?;
        match shape {
            Shape::Float | Shape::Double => self
                .writable(words)?
                .sort_unstable_by_key(|&word| sort_key(f64::from_word(word))),
            Shape::String => {
                let mut strings = self.heap.words[words.clone()].to_vec();
                let characters = strings.iter().fold(0_usize, |sum, &it| {
                    sum.saturating_add(self.heap.string(it).len())
                });
                self.meter.charge(characters.saturating_mul(passes) / 2)?;
                strings.sort_by_key(|&string| self.heap.string(string));
                self.writable(words)?.copy_from_slice(&strings);
            }
            _ => self
                .writable(words)?
                .sort_unstable_by_key(|&word| word as i64),
        }
        Ok(0)
    }
}
