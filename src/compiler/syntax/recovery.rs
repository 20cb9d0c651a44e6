//! Collects syntax errors and drops the ones that only follow from another.

use super::{Token, TokenKind};
use crate::compiler::diagnostic::Diagnostic;
use rustc_hash::FxHashSet;
use std::ops::Range;

/// How much of the author's meaning survives a mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Loss {
    /// The tree is what the author meant.
    Nothing,
    /// The statement around the mistake is a guess.
    Statement,
    /// The shape of the whole file is a guess.
    File,
}

#[derive(Default)]
pub(super) struct SyntaxErrors {
    /// Each error comes with the depth in the tree at which it was found.
    found: Vec<(Diagnostic, Loss, usize)>,
}

/// The parts of a file that the parser had to guess at. Later passes keep quiet about them.
#[derive(Debug, Default)]
pub struct Damage {
    is_total: bool,
    /// The ranges are sorted and do not overlap.
    ranges: Vec<Range<usize>>,
    names: FxHashSet<String>,
}

impl Damage {
    pub fn total() -> Damage {
        Damage {
            is_total: true,
            ..Damage::default()
        }
    }

    pub fn is_total(&self) -> bool {
        self.is_total
    }

    pub fn touches(&self, range: Range<usize>) -> bool {
        let next = self
            .ranges
            .partition_point(|damaged| damaged.end < range.start);
        self.is_total
            || self
                .ranges
                .get(next)
                .is_some_and(|damaged| damaged.start <= range.end)
    }

    /// Returns whether the damaged text might have declared this name.
    pub fn may_declare(&self, name: &str) -> bool {
        self.is_total || self.names.contains(name)
    }
}

impl SyntaxErrors {
    pub fn add(&mut self, diagnostic: Diagnostic, loss: Loss) {
        self.add_at_depth(diagnostic, loss, usize::MAX);
    }

    /// Of several errors at one place, the deepest is the cause. In `f(1 2);` that is the missing
    /// `)`, not the missing `;`.
    pub fn add_at_depth(&mut self, diagnostic: Diagnostic, loss: Loss, depth: usize) {
        self.found.push((diagnostic, loss, depth));
    }

    pub fn finish(
        mut self,
        text: &str,
        prepared: &str,
        tokens: &[Token],
    ) -> (Vec<Diagnostic>, Damage) {
        self.found.sort_by_key(|(diagnostic, _, depth)| {
            (diagnostic.span.start, std::cmp::Reverse(*depth))
        });
        let mut kept: Vec<Diagnostic> = Vec::new();
        let mut damage = Damage::default();
        for (diagnostic, loss, _) in self.found {
            let at = diagnostic.span.range();
            let follows_another = damage
                .ranges
                .last()
                .is_some_and(|last| at.start <= last.end);
            if damage.is_total || follows_another {
                damage.is_total |= loss == Loss::File;
                continue;
            }
            match loss {
                Loss::Nothing => {}
                Loss::Statement => {
                    let floor = damage.ranges.last().map_or(0, |last| last.end);
                    damage.ranges.push(statement_around(prepared, floor, at));
                }
                Loss::File => damage.is_total = true,
            }
            kept.push(diagnostic);
        }
        let names = tokens.iter().filter(|token| {
            token.kind == TokenKind::Name && damage.touches(token.start..token.end)
        });
        damage.names = names.map(|token| token.text(text).to_owned()).collect();
        (kept, damage)
    }
}

/// Returns the range from the last `;`, `{` or `}` before an error to the end of the line that has
/// the next one.
fn statement_around(prepared: &str, floor: usize, mistake: Range<usize>) -> Range<usize> {
    let bytes = prepared.as_bytes();
    let is_boundary = |byte: &u8| matches!(byte, b';' | b'{' | b'}');
    let find = |from: usize, wanted: &dyn Fn(&u8) -> bool| {
        bytes[from..]
            .iter()
            .position(wanted)
            .map_or(bytes.len(), |offset| from + offset)
    };
    let after_boundary = bytes[floor..mistake.start]
        .iter()
        .rposition(is_boundary)
        .map_or(floor, |at| floor + at + 1);
    let start = find(after_boundary, &|byte| !byte.is_ascii_whitespace()).min(mistake.start);
    let boundary = find(
        mistake.end.saturating_sub(1).max(mistake.start),
        &is_boundary,
    );
    start..find(boundary, &|byte| *byte == b'\n')
}
