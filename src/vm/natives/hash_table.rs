//! Hash maps that keep their order. They live in the script's heap, where the collector and the
//! memory limit see them: an array of entries in order, and a table of entry numbers to probe.

use super::Meter;
use super::compare::{Comparer, hash_words};
use crate::bytecode::layout::{ENTRY_VALUE, Header, MAP_SIZE};
use crate::bytecode::{Shape, TypeId, Types};
use crate::vm::error::Fallible;
use crate::vm::heap::{Heap, address};
use std::ops::Range;

/// A map's fields after its size. The arrays are null until the first key.
const ENTRIES: usize = 2;
const TABLE: usize = 3;
/// Entries that have been used, removed ones included.
pub(super) const USED: usize = 4;

/// An entry's words. A removed one is all zeros, and no other has a zero hash.
const ENTRY_WORDS: usize = 3;
const KEY: usize = 1;
const VALUE: usize = ENTRY_VALUE;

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

/// A slot of the table is 0, or the low half of a key's hash above its entry's number plus one.
struct Probe {
    table: Range<usize>,
    first_entry: usize,
    hash: u32,
    position: usize,
}

impl Probe {
    /// None for a map that is null or has no table.
    #[inline(always)]
    fn new(words: &[u64], map: u64, hash: u64) -> Option<Probe> {
        let fields = words.get(address(map)..address(map) + USED)?;
        let start = address(fields[TABLE]) + 1;
        let table = start..start + Header(*words.get(start - 1)?).length();
        Some(Probe { table, first_entry: address(fields[ENTRIES]) + 1, hash: hash as u32, position: hash as usize })
    }

    #[inline(always)]
    fn slot(&self) -> usize {
        self.table.start + (self.position & (self.table.len() - 1))
    }

    /// Where the entry in the current slot is, if its hash fits.
    #[inline(always)]
    fn candidate(&self, slot: u64) -> Option<usize> {
        ((slot >> 32) as u32 == self.hash).then(|| self.first_entry + (slot as u32 as usize - 1) * ENTRY_WORDS)
    }
}

/// The words of a string that is short enough for the inner loop, which counts no steps.
#[inline(always)]
fn short_string(words: &[u64], string: u64) -> Option<(usize, &[u64])> {
    const LONGEST: usize = 256;
    let length = Some(Header(*words.get(address(string))?).length()).filter(|&length| length <= LONGEST)?;
    Some((length, words.get(address(string) + 1..)?.get(..length.div_ceil(4))?))
}

#[inline(never)]
pub fn same_short_strings(words: &[u64], a: u64, b: u64) -> Option<bool> {
    if a == b {
        return Some(true);
    }
    let (a, b) = (short_string(words, a)?, short_string(words, b)?);
    Some(a.0 == b.0 && a.1.iter().zip(b.1).all(|(a, b)| a == b))
}

/// As `Map::entry`, or none if that might take long.
#[inline(never)]
pub fn find_quickly<const IS_STRING: bool>(words: &[u64], map: u64, key: u64) -> Option<u64> {
    const MOST_PROBES: usize = 16;
    let hash = if IS_STRING { hash_words(short_string(words, key)?.1) } else { hash_words(&[key]) };
    let mut probe = Probe::new(words, map, hash)?;
    for _ in 0..MOST_PROBES {
        let slot = *words.get(probe.slot())?;
        if slot == 0 {
            return Some(0);
        }
        if let Some(at) = probe.candidate(slot)
            && let found = *words.get(at + KEY)?
            && (found == key || IS_STRING && same_short_strings(words, found, key)?)
        {
            return Some(at as u64 + 1);
        }
        probe.position = probe.position.wrapping_add(1);
    }
    None
}

impl Map<'_> {
    /// The key's hash, its slot or the one that it would get, and where its entry is.
    #[inline]
    fn find(&mut self, key: u64) -> Fallible<(u64, usize, Option<usize>)> {
        let words = &self.heap.words;
        let mut comparer = Comparer { heap: self.heap, types: self.types, meter: self.meter };
        let hash = comparer.hash(self.key_shape, key)? | 1 << 63;
        let Some(mut probe) = Probe::new(words, self.map, hash) else { return Ok((hash, 0, None)) };
        while let slot @ 1.. = words[probe.slot()] {
            if let Some(at) = probe.candidate(slot)
                && comparer.same(self.key_shape, words[at + KEY], key)?
            {
                return Ok((hash, probe.slot(), Some(at)));
            }
            comparer.meter.charge(2)?;
            probe.position = probe.position.wrapping_add(1);
        }
        Ok((hash, probe.slot(), None))
    }

    /// What `Op::FindWord` gives.
    pub fn entry(&mut self, key: u64) -> Fallible<u64> {
        Ok(self.find(key)?.2.map_or(0, |at| at as u64 + 1))
    }

    #[inline]
    pub(super) fn get(&mut self, key: u64) -> Fallible<Option<u64>> {
        Ok(self.find(key)?.2.map(|at| self.heap.words[at + VALUE]))
    }

    /// Gives the old value, or 0.
    pub fn put(&mut self, key: u64, value: u64) -> Fallible<u64> {
        let (hash, slot, entry) = self.find(key)?;
        if let Some(at) = entry {
            let old = self.heap.words[at + VALUE];
            self.heap.store(at + VALUE, value);
            return Ok(old);
        }
        if self.reserve(1)? {
            return self.put(key, value);
        }
        let (fields, words) = (address(self.map), &mut self.heap.words);
        let at = address(words[fields + ENTRIES]) + 1 + words[fields + USED] as usize * ENTRY_WORDS;
        words[at..at + ENTRY_WORDS].copy_from_slice(&[hash, key, value]);
        words[fields + USED] += 1;
        words[fields + MAP_SIZE] += 1;
        words[slot] = hash << 32 | words[fields + USED];
        Ok(0)
    }

    /// Makes room for more keys, and tells whether that moved the entries.
    #[inline]
    fn reserve(&mut self, more: usize) -> Fallible<bool> {
        let table = self.heap.field(self.map, TABLE);
        let capacity = if table == 0 { 0 } else { self.heap.header(table).length() / 2 };
        let is_short = self.heap.field(self.map, USED) as usize + more > capacity;
        if is_short {
            self.rebuild(more)?;
        }
        Ok(is_short)
    }

    /// The table stays at least half empty.
    fn rebuild(&mut self, more: usize) -> Fallible<()> {
        let (heap, map) = (&mut *self.heap, self.map);
        let [size, old_entries, used] = [MAP_SIZE, ENTRIES, USED].map(|field| heap.field(map, field));
        let capacity = (size as usize + more.max(size as usize)).next_power_of_two().max(4);
        let entries = heap.new_words(TypeId::VOID, capacity * ENTRY_WORDS, true)?;
        let table = heap.new_words(TypeId::VOID, 2 * capacity, false)?;
        let (slots, mut count) = (heap.elements(table), 0);
        for old in (0..used as usize).map(|number| address(old_entries) + 1 + number * ENTRY_WORDS) {
            let hash @ 1.. = heap.words[old] else { continue };
            let mut position = hash as usize & (slots.len() - 1);
            while heap.words[slots.start + position] != 0 {
                self.meter.charge(1)?;
                position = (position + 1) & (slots.len() - 1);
            }
            heap.words.copy_within(old..old + ENTRY_WORDS, address(entries) + 1 + count * ENTRY_WORDS);
            count += 1;
            heap.words[slots.start + position] = hash << 32 | count as u64;
        }
        for (field, word) in [(ENTRIES, entries), (TABLE, table), (USED, size)] {
            heap.set_field(map, field, word);
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, key: u64) -> Fallible<u64> {
        let (_, slot, Some(at)) = self.find(key)? else { return Ok(0) };
        let (old, table) = (self.heap.words[at + VALUE], self.heap.elements(self.heap.field(self.map, TABLE)));
        self.heap.before_overwriting(at..at + ENTRY_WORDS);
        self.heap.words[at..at + ENTRY_WORDS].fill(0);
        self.heap.words[address(self.map) + MAP_SIZE] -= 1;

        // Later slots move back into the gap, unless that would put them before their own place.
        let (mut gap, mask) = (slot - table.start, table.len() - 1);
        let (slots, mut distance, mut steps) = (&mut self.heap.words[table], 1, 0);
        while let moved @ 1.. = slots[(gap + distance) & mask] {
            let position = (gap + distance) & mask;
            if position.wrapping_sub((moved >> 32) as usize) & mask >= distance {
                (slots[gap], gap, distance) = (moved, position, 0);
            }
            (distance, steps) = (distance + 1, steps + 1);
        }
        slots[gap] = 0;
        self.meter.charge(steps).map(|()| old)
    }

    pub(super) fn put_all(&mut self, source: u64) -> Fallible<u64> {
        let pairs: Vec<(u64, u64)> = entries(self.heap, source).collect();
        self.meter.charge(self.heap.field(source, USED) as usize + 16 * pairs.len())?;
        self.reserve(pairs.len())?;
        pairs.into_iter().try_for_each(|(key, value)| self.put(key, value).map(drop))?;
        Ok(self.map)
    }
}
