//! The methods of `Map`.

use super::hash_table::{FIRST, Map, USED, entries, first_entry, new_map, probe};
use super::{Call, NativeFunction, text};
use crate::compiler::fault::Fault;
use crate::engine::bytecode::builtins::MapFn;
use crate::engine::bytecode::layout::MAP_SIZE;
use crate::engine::bytecode::numbers::Word;
use crate::engine::bytecode::{Shape, TypeId};
use crate::engine::vm::error::Fallible;

impl Call<'_> {
    /// The first argument's type is the map's.
    #[inline]
    fn view(&mut self, map: u64) -> Map<'_> {
        let key_shape = match self.shape_of(0) {
            Shape::Map(key, _) => self.types.shape(key),
            _ => unreachable!("the checker has found a map"),
        };
        Map {
            heap: self.heap,
            types: self.types,
            meter: &mut self.meter,
            map,
            key_shape,
        }
    }

    #[inline]
    fn map(&mut self) -> Fallible<Map<'_>> {
        Ok(self.view(self.object(0)?))
    }

    #[inline]
    fn look_up(&mut self) -> Fallible<Option<u64>> {
        let key = self.get(1);
        self.map()?.get(key)
    }

    fn put(&mut self) -> Fallible<u64> {
        let (key, value) = (self.get(1), self.get(2));
        self.map()?.put(key, value)
    }

    fn collect_entries(&mut self, part: fn((u64, u64)) -> u64) -> Fallible<Vec<u64>> {
        self.meter
            .charge(2 * self.heap.field(self.object(0)?, USED) as usize)?;
        Ok(entries(self.heap, self.object(0)?).map(part).collect())
    }

    fn list_of(&mut self, part: fn((u64, u64)) -> u64) -> Fallible<u64> {
        let words = self.collect_entries(part)?;
        self.new_list_of(&words)
    }

    fn list_of_first(&mut self, part: fn((u64, u64)) -> u64) -> Fallible<u64> {
        let map = self.object(0)?;
        let first = first_entry(self.heap, map).map(part);
        self.new_list_of(first.as_slice())
    }

    fn new_list_of(&mut self, words: &[u64]) -> Fallible<u64> {
        let array = self.heap.new_filled(TypeId::VOID, words, true)?;
        self.heap.new_list(self.signature.result, array)
    }
}

pub(super) fn function(function: MapFn) -> NativeFunction {
    match function {
        MapFn::New => |call| new_map(call.heap, call.signature.result),
        MapFn::Copy => |call| {
            let (source, map) = (call.object(0)?, new_map(call.heap, call.signature.result)?);
            call.view(map).put_all(source)
        },
        MapFn::IsEmpty => |call| Ok((call.heap.field(call.object(0)?, MAP_SIZE) == 0).to_word()),
        MapFn::Get => |call| match call.look_up()? {
            Some(value) => Ok(value),
            None if call.element_shape().is_nullable() => Ok(0),
            None => Err(Fault::MissingKey {
                key: text::described(call, 1),
            }
            .into()),
        },
        MapFn::GetOrDefault => |call| Ok(call.look_up()?.unwrap_or(call.get(2))),
        MapFn::Put => |call| call.put(),
        MapFn::PutIfAbsent => |call| match call.look_up()? {
            Some(value) if value != 0 || !call.element_shape().is_nullable() => Ok(value),
            _ => call.put(),
        },
        MapFn::PutAll => |call| {
            let (map, source) = (call.object(0)?, call.object(1)?);
            call.view(map).put_all(source)
        },
        MapFn::Remove => |call| {
            let key = call.get(1);
            call.map()?.remove(key)
        },
        MapFn::Clear => |call| {
            let map = call.object(0)?;
            (MAP_SIZE..=FIRST).for_each(|field| call.heap.set_field(map, field, 0));
            Ok(0)
        },
        MapFn::ContainsKey => |call| Ok(call.look_up()?.is_some().to_word()),
        MapFn::ContainsValue => |call| {
            let (shape, wanted) = (call.element_shape(), call.get(1));
            for value in call.collect_entries(|(_, value)| value)? {
                if call.comparer().same(shape, value, wanted)? {
                    return Ok(1);
                }
            }
            Ok(0)
        },
        MapFn::FirstKey => |call| call.list_of_first(|(key, _)| key),
        MapFn::FirstValue => |call| call.list_of_first(|(_, value)| value),
        MapFn::NextMatch => |call| {
            let (map, mut probes) = (call.object(0)?, call.get::<u64>(2));
            while let Some(key) = probe(call.heap, map, call.get(1), probes as usize) {
                call.meter.charge(2)?;
                probes += 1;
                if key.is_some() {
                    return Ok(probes);
                }
            }
            Ok(0)
        },
        MapFn::KeyAtProbe => |call| {
            let key = probe(
                call.heap,
                call.object(0)?,
                call.get(1),
                call.get::<u64>(2) as usize - 1,
            );
            Ok(key.flatten().unwrap_or(0))
        },
        MapFn::Keys => |call| call.list_of(|(key, _)| key),
        MapFn::Values => |call| call.list_of(|(_, value)| value),
    }
}
