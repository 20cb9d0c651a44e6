//! Answers that cannot change before the next turn, so that asking again need not leave the inner loop.

use crate::api::STEADY_CALLS;

pub(super) struct Answers {
    words: [u64; STEADY_CALLS],
    is_known: [bool; STEADY_CALLS],
    repeats_left: u32,
    most_repeats: u32,
}

impl Answers {
    pub fn new(most_repeats: u32) -> Answers {
        Answers { words: [0; STEADY_CALLS], is_known: [false; STEADY_CALLS], repeats_left: most_repeats, most_repeats }
    }

    #[inline(always)]
    pub fn recall(&mut self, call: usize) -> Option<u64> {
        self.is_known.get(call).filter(|&&is_known| is_known)?;
        self.repeats_left = self.repeats_left.checked_sub(1)?;
        Some(self.words[call])
    }

    pub fn remember(&mut self, call: usize, word: u64) {
        (self.words[call], self.is_known[call]) = (word, true);
    }

    /// For when a turn may pass, or may have passed.
    pub fn forget(&mut self) {
        *self = Answers::new(self.most_repeats);
    }

    /// Some are handles, which the collector must see.
    pub fn words(&self) -> &[u64] {
        &self.words
    }
}
