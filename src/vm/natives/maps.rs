//! Hash maps that keep their order. They live in the script's heap, where the collector and the
//! memory limit see them: an array of entries in order, and a table of entry numbers to probe.

use super::compare::Comparer;
use super::{Call, Meter, Native, text};
use crate::bytecode::layout::MAP_SIZE;
use crate::bytecode::{Shape, TypeId, Types};
use crate::vm::error::{Fallible, Fault};
use crate::vm::heap::{Heap, address};
use crate::vm::numbers::Word;

/// A map's fields after its size. The arrays are null until the first key.
const ENTRIES: usize = 2;
const TABLE: usize = 3;
/// Entries that have been used, removed ones included.
const USED: usize = 4;

/// An entry's words. A removed one is all zeros, and no other has a zero hash.
const ENTRY_WORDS: usize = 3;
const KEY: usize = 1;
const VALUE: usize = 2;

pub fn new_map(heap: &mut Heap) -> Fallible<u64> {
    heap.new_words(TypeId::VOID, USED, true)
}

/// Each key and value, in order.
pub fn entries(heap: &Heap, map: u64) -> impl Iterator<Item = (u64, u64)> {
    let words = match heap.field(map, USED) as usize {
        0 => &[],
        used => &heap.words[heap.elements(heap.field(map, ENTRIES))][..used * ENTRY_WORDS],
    };
    words.chunks_exact(ENTRY_WORDS).filter(|entry| entry[0] != 0).map(|entry| (entry[KEY], entry[VALUE]))
}

pub struct Map<'a> {
    pub heap: &'a mut Heap,
    pub types: &'a Types,
    pub meter: &'a mut Meter,
    pub map: u64,
    pub key_shape: Shape,
}

enum Found {
    /// Where the entry's words are.
    Entry(usize),
    /// The key's hash, and where in the table it would go.
    Gap(u64, usize),
}

impl Map<'_> {
    #[inline]
    fn find(&mut self, key: u64) -> Fallible<Found> {
        let heap = &*self.heap;
        let mut comparer = Comparer { heap, types: self.types, meter: self.meter };
        let hash = comparer.hash(self.key_shape, key)? | 1 << 63;
        let table = match heap.field(self.map, TABLE) {
            0 => return Ok(Found::Gap(hash, 0)),
            table => heap.elements(table),
        };
        let first_entry = address(heap.field(self.map, ENTRIES)) + 1;
        let (mut probe, mut reusable) = (hash as usize, None);
        loop {
            let slot = table.start + (probe & (table.len() - 1));
            let Some(number) = (heap.words[slot] as usize).checked_sub(1) else {
                return Ok(Found::Gap(hash, reusable.unwrap_or(slot)));
            };
            let at = first_entry + number * ENTRY_WORDS;
            if heap.words[at] == hash && comparer.same(self.key_shape, heap.words[at + KEY], key)? {
                return Ok(Found::Entry(at));
            }
            if heap.words[at] == 0 {
                reusable.get_or_insert(slot);
            }
            comparer.meter.charge(2)?;
            probe = probe.wrapping_add(1);
        }
    }

    #[inline]
    fn get(&mut self, key: u64) -> Fallible<Option<u64>> {
        Ok(match self.find(key)? {
            Found::Entry(at) => Some(self.heap.words[at + VALUE]),
            Found::Gap(..) => None,
        })
    }

    /// Gives the old value, or 0.
    pub fn put(&mut self, key: u64, value: u64) -> Fallible<u64> {
        match self.find(key)? {
            Found::Entry(at) => {
                let old = self.heap.words[at + VALUE];
                self.heap.store(at + VALUE, value);
                Ok(old)
            }
            Found::Gap(..) if self.reserve(1)? => self.put(key, value),
            Found::Gap(hash, slot) => {
                let (fields, words) = (address(self.map), &mut self.heap.words);
                let at = address(words[fields + ENTRIES]) + 1 + words[fields + USED] as usize * ENTRY_WORDS;
                words[at..at + ENTRY_WORDS].copy_from_slice(&[hash, key, value]);
                words[fields + USED] += 1;
                words[fields + MAP_SIZE] += 1;
                words[slot] = words[fields + USED];
                Ok(0)
            }
        }
    }

    /// Makes room for more keys, and tells whether that moved the entries. The table stays half empty.
    fn reserve(&mut self, more: usize) -> Fallible<bool> {
        let (heap, map) = (&mut *self.heap, self.map);
        let [size, old_entries, old_table, used] = [MAP_SIZE, ENTRIES, TABLE, USED].map(|field| heap.field(map, field));
        if used as usize + more <= if old_table == 0 { 0 } else { heap.header(old_table).length() / 2 } {
            return Ok(false);
        }
        let capacity = (size as usize + more.max(size as usize / 2)).next_power_of_two().max(4);
        let entries = heap.new_words(TypeId::VOID, capacity * ENTRY_WORDS, true)?;
        let table = heap.new_words(TypeId::VOID, 2 * capacity, false)?;
        let (slots, mut count) = (heap.elements(table), 0);
        for old in (0..used as usize).map(|number| address(old_entries) + 1 + number * ENTRY_WORDS) {
            let mut probe = heap.words[old] as usize;
            if heap.words[old] == 0 {
                continue;
            }
            while heap.words[slots.start + (probe & (slots.len() - 1))] != 0 {
                self.meter.charge(1)?;
                probe = probe.wrapping_add(1);
            }
            heap.words.copy_within(old..old + ENTRY_WORDS, address(entries) + 1 + count * ENTRY_WORDS);
            count += 1;
            heap.words[slots.start + (probe & (slots.len() - 1))] = count as u64;
        }
        for (field, word) in [(ENTRIES, entries), (TABLE, table), (USED, size)] {
            heap.set_field(map, field, word);
        }
        Ok(true)
    }

    fn remove(&mut self, key: u64) -> Fallible<u64> {
        let Found::Entry(at) = self.find(key)? else { return Ok(0) };
        let old = self.heap.words[at + VALUE];
        self.heap.before_overwriting(at..at + ENTRY_WORDS);
        self.heap.words[at..at + ENTRY_WORDS].fill(0);
        self.heap.words[address(self.map) + MAP_SIZE] -= 1;
        Ok(old)
    }

    fn put_all(&mut self, source: u64) -> Fallible<u64> {
        let pairs: Vec<(u64, u64)> = entries(self.heap, source).collect();
        self.meter.charge(self.heap.field(source, USED) as usize + 16 * pairs.len())?;
        self.reserve(pairs.len())?;
        pairs.into_iter().try_for_each(|(key, value)| self.put(key, value).map(drop))?;
        Ok(self.map)
    }
}

impl Call<'_> {
    /// The first argument's type is the map's.
    #[inline]
    fn view(&mut self, map: u64) -> Map<'_> {
        let key_shape = match self.shape_of(0) {
            Shape::Map(key, _) => self.types.shape(key),
            _ => unreachable!("the checker has found a map"),
        };
        Map { heap: self.heap, types: self.types, meter: &mut self.meter, map, key_shape }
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

    fn value_shape(&self) -> Shape {
        self.types.shape(self.types.element(self.type_of(0)))
    }

    fn has_null_values(&self) -> bool {
        !self.value_shape().is_primitive() && !matches!(self.value_shape(), Shape::Vec | Shape::Rect)
    }

    fn listed(&mut self, part: fn((u64, u64)) -> u64) -> Fallible<Vec<u64>> {
        self.meter.charge(2 * self.heap.field(self.object(0)?, USED) as usize)?;
        Ok(entries(self.heap, self.object(0)?).map(part).collect())
    }

    fn list_of(&mut self, part: fn((u64, u64)) -> u64) -> Fallible<u64> {
        let words = self.listed(part)?;
        let array = self.heap.new_filled(TypeId::VOID, &words, true)?;
        self.heap.new_list(array)
    }
}

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key {
        "new Map()" => |call| new_map(call.heap),
        "new Map(Map)" => |call| {
            let (source, map) = (call.object(0)?, new_map(call.heap)?);
            call.view(map).put_all(source)
        },
        "Map#isEmpty()" => |call| Ok((call.heap.field(call.object(0)?, MAP_SIZE) == 0).to_word()),
        "Map#get(K)" => |call| match call.look_up()? {
            Some(value) => Ok(value),
            None if call.has_null_values() => Ok(0),
            None => {
                let message = format!("the map has no key {}", text::described(call, 1));
                Err(Fault::with_help(message, "test with `containsKey`, or use `getOrDefault`"))
            }
        },
        "Map#getOrDefault(K,V)" => |call| Ok(call.look_up()?.unwrap_or(call.get(2))),
        "Map#put(K,V)" => |call| call.put(),
        "Map#putIfAbsent(K,V)" => |call| match call.look_up()? {
            Some(value) if value != 0 || !call.has_null_values() => Ok(value),
            _ => call.put(),
        },
        "Map#putAll(Map)" => |call| {
            let (map, source) = (call.object(0)?, call.object(1)?);
            call.view(map).put_all(source)
        },
        "Map#remove(K)" => |call| {
            let key = call.get(1);
            call.map()?.remove(key)
        },
        "Map#clear()" => |call| {
            let map = call.object(0)?;
            (MAP_SIZE..=USED).for_each(|field| call.heap.set_field(map, field, 0));
            Ok(0)
        },
        "Map#containsKey(K)" => |call| Ok(call.look_up()?.is_some().to_word()),
        "Map#containsValue(V)" => |call| {
            let (shape, wanted) = (call.value_shape(), call.get(1));
            for value in call.listed(|(_, value)| value)? {
                if call.comparer().same(shape, value, wanted)? {
                    return Ok(1);
                }
            }
            Ok(0)
        },
        "Map#keySet()" => |call| call.list_of(|(key, _)| key),
        "Map#values()" => |call| call.list_of(|(_, value)| value),
        _ => return None,
    })
}
