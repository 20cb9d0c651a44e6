//! Answers that cannot change before the next turn, so that asking need not leave the inner loop.

use crate::compiler::api::{self, STEADY_CALLS};
use std::sync::LazyLock;

/// The place after the answers, for the event that calls on objects are answered for.
const EVENT: usize = STEADY_CALLS;

/// A bit for each steady call that gives a number. For those, no word can be mistaken for an object.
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

pub(super) struct Answers {
    words: [u64; STEADY_CALLS + 1],
    /// A bit for each call.
    known: u64,
    repeats_left: u32,
    most_repeats: u32,
}

impl Answers {
    pub fn new(most_repeats: u32) -> Answers {
        Answers {
            words: [0; STEADY_CALLS + 1],
            known: 0,
            repeats_left: most_repeats,
            most_repeats,
        }
    }

    #[inline(always)]
    pub fn recall(&mut self, call: usize) -> Option<u64> {
        let word = *self
            .words
            .get(call)
            .filter(|_| self.known >> call & 1 != 0)?;
        self.repeats_left = self.repeats_left.checked_sub(1)?;
        Some(word)
    }

    pub fn remember(&mut self, call: usize, word: u64) {
        self.words[call] = word;
        self.known |= 1 << call;
    }

    pub fn foresee(&mut self, mut calls: u64, words: &[u64]) -> Option<()> {
        (calls & !*NUMERIC_CALLS == 0 && calls.count_ones() as usize == words.len())
            .then_some(())?;
        for &word in words {
            self.remember(calls.trailing_zeros() as usize, word);
            calls &= calls - 1;
        }
        Some(())
    }

    /// Only while nothing is known.
    pub fn set_event(&mut self, event: u64) {
        self.words[EVENT] = event;
    }

    #[inline(always)]
    pub fn is_about(&self, object: u64) -> bool {
        object == self.words[EVENT] && object != 0
    }

    /// For when a turn may pass, or may have passed.
    pub fn forget(&mut self) {
        (self.known, self.repeats_left, self.words[EVENT]) = (0, self.most_repeats, 0);
    }

    /// Some are handles, which the collector must see.
    pub fn words(&self) -> &[u64] {
        &self.words
    }
}
