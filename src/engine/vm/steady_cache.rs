//! A cache of the host's answers to steady calls, which cannot change before the next turn. A
//! cached call does not leave the inner loop.

use crate::compiler::api::{self, STEADY_CALLS};
use std::sync::LazyLock;

/// The index of the word after the answers. It holds the event that cached calls on an object refer
/// to.
const EVENT: usize = STEADY_CALLS;

/// Has a bit for each steady call that returns a number. Only those can be answered in advance,
/// since a wrong word is then never followed as a handle.
static NUMERIC_CALLS: LazyLock<u64> = LazyLock::new(|| {
    let numeric = api::table()
        .entries
        .iter()
        .filter(|entry| entry.result.is_primitive());
    numeric
        .filter_map(|entry| entry.steady)
        .map(|call| 1 << call)
        .sum()
});

// Each steady call needs a bit of a `u64`.
const _: () = assert!(STEADY_CALLS <= u64::BITS as usize);

pub(super) struct SteadyCache {
    words: [u64; STEADY_CALLS + 1],
    /// Has a bit for each call whose answer is cached.
    known: u64,
    repeats_left: u32,
    repeat_limit: u32,
}

impl SteadyCache {
    pub fn new(repeat_limit: u32) -> SteadyCache {
        SteadyCache {
            words: [0; STEADY_CALLS + 1],
            known: 0,
            repeats_left: repeat_limit,
            repeat_limit,
        }
    }

    #[inline(always)]
    pub fn get(&mut self, call: usize) -> Option<u64> {
        let word = *self
            .words
            .get(call)
            .filter(|_| self.known >> call & 1 != 0)?;
        self.repeats_left = self.repeats_left.checked_sub(1)?;
        Some(word)
    }

    pub fn insert(&mut self, call: usize, word: u64) {
        self.words[call] = word;
        self.known |= 1 << call;
    }

    pub fn foresee(&mut self, mut calls: u64, words: &[u64]) -> Option<()> {
        (calls & !*NUMERIC_CALLS == 0 && calls.count_ones() as usize == words.len())
            .then_some(())?;
        for &word in words {
            self.insert(calls.trailing_zeros() as usize, word);
            calls &= calls - 1;
        }
        Some(())
    }

    /// The cache must be empty.
    pub fn set_event(&mut self, event: u64) {
        self.words[EVENT] = event;
    }

    #[inline(always)]
    pub fn is_about(&self, object: u64) -> bool {
        object == self.words[EVENT] && object != 0
    }

    /// Empties the cache. Call it whenever a turn may pass or may have passed.
    pub fn clear(&mut self) {
        (self.known, self.repeats_left, self.words[EVENT]) = (0, self.repeat_limit, 0);
    }

    /// Returns the cached words, which are roots for the collector.
    pub fn words(&self) -> &[u64] {
        &self.words
    }
}
