//! Keeps what one robot printed and watched in one round, within a limit on its size.

use super::packing::{Deltas, pack};
use anyhow::Result;
use indexmap::IndexMap;
use serde::{Serialize, Serializer};

/// No more text than this is gathered, since it would have to be cut anyway.
const MOST_BYTES: usize = 2 << 20;

/// Texts in the order of their turns.
#[derive(Default, Serialize)]
struct Timeline {
    turns: Deltas,
    texts: Vec<String>,
}

impl Timeline {
    fn push(&mut self, turn: u32, text: String) {
        self.turns.0.push(turn.into());
        self.texts.push(text);
    }

    fn cut_from(&mut self, turn: u32) {
        let kept = self.turns.0.partition_point(|&each| each < turn.into());
        self.turns.0.truncate(kept);
        self.texts.truncate(kept);
    }
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Notes {
    lines: Timeline,
    /// The changes of each watched name.
    #[serde(serialize_with = "as_pairs")]
    watches: IndexMap<String, Timeline>,
    /// From this turn on, the text is left out.
    cut_at: Option<u32>,
    #[serde(skip)]
    bytes: usize,
    #[serde(skip)]
    last_turn: u32,
}

impl Notes {
    pub fn is_empty(&self) -> bool {
        self.bytes == 0
    }

    pub fn add_line(&mut self, turn: u32, line: String) {
        if self.make_room(turn, line.len()) {
            self.lines.push(turn, line);
        }
    }

    pub fn add_watch(&mut self, turn: u32, name: &str, value: &str) {
        let latest = self.watches.get(name).and_then(|watch| watch.texts.last());
        let is_changed = latest.is_none_or(|latest| latest != value);
        if is_changed && self.make_room(turn, name.len() + value.len()) {
            let watch = self.watches.entry(name.to_owned()).or_default();
            watch.push(turn, value.to_owned());
        }
    }

    /// Returns whether a text of this length may be added.
    fn make_room(&mut self, turn: u32, length: usize) -> bool {
        if self.cut_at.is_none() {
            self.bytes += length + 1;
            self.last_turn = turn;
            if self.bytes > MOST_BYTES {
                self.cut_from(turn);
            }
        }
        self.cut_at.is_none()
    }

    /// Drops the latest turns until the rest packs into this many bytes.
    pub fn fit_into(&mut self, limit: usize) -> Result<()> {
        while self.cut_at != Some(0) {
            let size = pack(self)?.len();
            if size <= limit {
                break;
            }
            // Aiming a tenth lower makes another attempt rare.
            let share = 0.9 * limit as f64 / size as f64;
            self.cut_from((f64::from(self.last_turn) * share) as u32);
        }
        Ok(())
    }

    fn cut_from(&mut self, turn: u32) {
        self.cut_at = Some(turn);
        self.last_turn = turn;
        self.lines.cut_from(turn);
        self.watches.retain(|_, watch| {
            watch.cut_from(turn);
            !watch.texts.is_empty()
        });
    }
}

/// A JavaScript object would put names that look like numbers first.
fn as_pairs<S: Serializer>(
    watches: &IndexMap<String, Timeline>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(watches)
}
