//! Marking, a little at a time. It finds all that was reachable when it began: what is made later
//! is born marked, and a handle is marked before it is overwritten.

use super::{HANDLE_TAG, Heap, Runs, address};
use crate::engine::bytecode::layout::Header;
use std::ops::Range;

/// Words marked for each word allocated, and the most in one step.
const PACE: usize = 4;
const LONGEST_STEP: usize = 16 << 10;
/// A large array is looked at in pieces of this many words.
const PIECE: usize = 256;
/// Allocation between two collections, at least.
const LEAST_NEW_WORDS: usize = 64 << 10;
/// What one of the host's objects is taken to cost the host.
const HOST_OBJECT_WORDS: usize = 32;

#[derive(Default)]
pub(super) struct Collector {
    is_marking: bool,
    /// Words of marked objects that are still to be looked at.
    unscanned: Vec<Range<u32>>,
    /// The handle and the host's slot of each host object.
    host_objects: Vec<(u64, u32)>,
    new_host_objects: usize,
    dropped: Vec<u32>,
    /// Words looked at since the VM last asked.
    work: usize,
}

impl Heap {
    #[inline]
    pub fn is_marking(&self) -> bool {
        self.collector.is_marking
    }

    #[inline]
    pub fn is_collection_due(&self) -> bool {
        let half_of_rest = self.limit_words.saturating_sub(self.live_words) / 2;
        let new_words = self.new_words + self.collector.new_host_objects * HOST_OBJECT_WORDS;
        !self.is_marking()
            && new_words > (2 * self.live_words).min(half_of_rest).max(LEAST_NEW_WORDS)
    }

    /// Every handle that will be used again must be among the roots or reachable from them.
    pub fn begin_collection(&mut self, roots: [&[u64]; 4]) {
        if std::mem::replace(&mut self.collector.is_marking, true) {
            self.pages.forget_marks();
            self.collector.unscanned.clear();
        }
        self.runs = Runs::default();
        for words in roots {
            self.collector.work += words.len();
            words.iter().for_each(|&word| self.mark(word));
        }
    }

    pub fn finish_collection(&mut self) {
        self.mark_for(usize::MAX);
    }

    pub(super) fn mark_in_step_with(&mut self, allocated_words: usize) {
        // Under stress the marking stays undone, which is when a missing barrier shows.
        if !self.is_stressed {
            self.mark_for(allocated_words.saturating_mul(PACE).min(LONGEST_STEP));
        }
    }

    /// To be called before these words are overwritten or moved, if they may be handles.
    #[inline]
    pub fn before_overwriting(&mut self, words: Range<usize>) {
        if self.is_marking() {
            words.for_each(|at| self.mark(self.words[at]));
            // A script that stores but never allocates must not pay for the barrier for ever.
            self.mark_in_step_with(8);
        }
    }

    #[inline]
    fn mark(&mut self, word: u64) {
        if word >> 32 != HANDLE_TAG >> 32 {
            return;
        }
        let Some(cell) = self.pages.mark(address(word)) else {
            return;
        };
        let header = Header(self.words[cell.start]);
        if header.may_hold_handles() {
            // A stale register may lead to a dead cell, whose header means nothing.
            let end = cell.end.min(cell.start + 1 + header.length());
            self.collector
                .unscanned
                .push(cell.start as u32 + 1..end as u32);
        }
    }

    fn mark_for(&mut self, budget: usize) {
        let mut done = 0;
        while self.is_marking() && done < budget {
            let Some(words) = self.collector.unscanned.pop() else {
                self.free_the_rest();
                break;
            };
            let end = words.end.min(words.start + PIECE as u32);
            if end < words.end {
                self.collector.unscanned.push(end..words.end);
            }
            (words.start..end).for_each(|at| self.mark(self.words[at as usize]));
            done += 1 + (end - words.start) as usize;
        }
        self.collector.work += done;
    }

    fn free_the_rest(&mut self) {
        let Collector {
            host_objects,
            dropped,
            ..
        } = &mut self.collector;
        let dead =
            host_objects.extract_if(.., |(object, _)| !self.pages.is_marked(address(*object)));
        dropped.extend(dead.map(|(_, slot)| slot));
        self.collector.work += 8 * self.pages.count();
        (self.collector.is_marking, self.collector.new_host_objects) = (false, 0);
        (self.live_words, self.new_words) = (self.pages.free_unmarked(), 0);
        self.runs = Runs::default();
    }

    pub fn watch_host_object(&mut self, object: u64, slot: u32) {
        self.collector.host_objects.push((object, slot));
        self.collector.new_host_objects += 1;
        self.mark_in_step_with(HOST_OBJECT_WORDS);
    }

    /// A host that never asks for them must not make the list of dropped objects grow for ever.
    pub fn host_object_count(&self) -> usize {
        self.collector.host_objects.len() + self.collector.dropped.len()
    }

    pub fn take_dropped(&mut self) -> Vec<u32> {
        std::mem::take(&mut self.collector.dropped)
    }

    #[inline]
    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.collector.work)
    }
}
