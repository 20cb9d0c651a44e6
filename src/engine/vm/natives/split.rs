//! `split`, for the small part of Java's patterns that separators need.

use super::Meter;
use crate::compiler::fault::Fault;
use crate::engine::vm::error::{Fallible, Trap, quoted};
use std::ops::{Range, RangeInclusive};

const LONGEST_PATTERN: usize = 200;
const MOST_PIECES: usize = 4 << 20;

/// Matches one character from `choices`, or any number of them if it `repeats`.
#[derive(Clone)]
struct Atom {
    choices: Vec<RangeInclusive<u32>>,
    repeats: bool,
}

pub(super) fn pieces(
    text: &[u16],
    pattern: &[u16],
    meter: &mut Meter,
) -> Fallible<Vec<Range<u32>>> {
    let atoms = parse(pattern).ok_or_else(|| Fault::UnknownSplitPattern {
        pattern: quoted(pattern),
    })?;
    let mut pieces: Vec<Range<u32>> = Vec::with_capacity(16);
    meter.charge(text.len())?;
    let (mut start, mut at) = (0, 0);
    while at <= text.len() {
        if let [
            Atom {
                choices,
                repeats: false,
            },
            ..,
        ] = atoms.as_slice()
            && let [only] = choices.as_slice()
            && *only.end() <= 0xFFFF
        {
            at += text[at..]
                .iter()
                .take_while(|unit| !only.contains(&u32::from(**unit)))
                .count();
        }
        let end = match_end(&atoms, text, at, meter)?;
        // An empty separator at the very start makes no empty piece.
        if let Some(end @ 1..) = end {
            pieces.push(start as u32..at as u32);
            start = end;
        }
        at = end.filter(|&end| end > at).unwrap_or(at + 1);
        if pieces.len() > MOST_PIECES {
            return Err(Trap::HeapFull);
        }
    }
    pieces.push(start as u32..text.len() as u32);
    while start > 0 && pieces.last().is_some_and(Range::is_empty) {
        pieces.pop();
    }
    Ok(pieces)
}

/// Repetition is greedy and backtracks, as in Java.
fn match_end(
    atoms: &[Atom],
    text: &[u16],
    at: usize,
    meter: &mut Meter,
) -> Fallible<Option<usize>> {
    let Some((atom, later)) = atoms.split_first() else {
        return Ok(Some(at));
    };
    let is_chosen = |code: &u32| atom.choices.iter().any(|choice| choice.contains(code));
    let (least, most) = if atom.repeats {
        (0, usize::MAX)
    } else {
        (1, 1)
    };
    let chosen = code_points(&text[at..]).take(most).take_while(is_chosen);
    let count: usize = chosen.map(|code| 1 + usize::from(code > 0xFFFF)).sum();
    meter.charge((4 + count) * atom.choices.len())?;
    for taken in (least..=count).rev() {
        let splits_pair = taken > 0 && code_points(&text[at + taken - 1..]).next() > Some(0xFFFF);
        if !splits_pair && let Some(end) = match_end(later, text, at + taken, meter)? {
            return Ok(Some(end));
        }
    }
    Ok(None)
}

/// A surrogate pair is one character, and so is a surrogate on its own.
fn code_points(units: &[u16]) -> impl Iterator<Item = u32> {
    char::decode_utf16(units.iter().copied())
        .map(|c| c.map_or_else(|half| half.unpaired_surrogate().into(), u32::from))
}

fn parse(pattern: &[u16]) -> Option<Vec<Atom>> {
    let symbol = |unit: u32| u8::try_from(unit).unwrap_or(u8::MAX);
    let mut units = code_points(pattern).peekable();
    let mut atoms: Vec<Atom> = Vec::new();
    while let Some(unit) = units.next().filter(|_| pattern.len() <= LONGEST_PATTERN) {
        let mut choices: Vec<RangeInclusive<u32>> = Vec::new();
        match symbol(unit) {
            b'\\' => choices = escaped(units.next()?)?,
            b'[' => {
                while let Some(member) =
                    Some(units.next()?).filter(|&member| symbol(member) != b']')
                {
                    let is_at_edge = choices.is_empty()
                        || units.peek().is_some_and(|&next| symbol(next) == b']');
                    match symbol(member) {
                        b'\\' => choices.extend(escaped(units.next()?)?),
                        b'^' if choices.is_empty() => return None,
                        b'-' if !is_at_edge => return None,
                        b'[' | b'&' => return None,
                        _ => choices.push(member..=member),
                    }
                }
                choices.first()?;
            }
            other if b".|?*+()]{}^$".contains(&other) => return None,
            _ => choices.push(unit..=unit),
        }
        let repeat = units
            .next_if(|&next| matches!(symbol(next), b'+' | b'*'))
            .map(symbol);
        if repeat == Some(b'+') {
            atoms.push(Atom {
                choices: choices.clone(),
                repeats: false,
            });
        }
        atoms.push(Atom {
            choices,
            repeats: repeat.is_some(),
        });
    }
    (pattern.len() <= LONGEST_PATTERN).then_some(atoms)
}

fn escaped(unit: u32) -> Option<Vec<RangeInclusive<u32>>> {
    match u8::try_from(unit).ok()? {
        b's' => Some(vec![0x09..=0x0D, 0x20..=0x20]),
        b'd' => Some(Vec::from([0x30..=0x39; 1])),
        other => (!other.is_ascii_alphanumeric()).then(|| Vec::from([unit..=unit; 1])),
    }
}
