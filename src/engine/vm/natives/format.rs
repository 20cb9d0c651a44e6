//! The implementation of `String.format`.

use super::compare::unboxed;
use super::digits::Digits;
use super::objects::java_hash;
use super::strings::recased_text;
use super::text::Printer;
use crate::compiler::fault::Fault;
use crate::engine::bytecode::Shape;
use crate::engine::bytecode::numbers::Word;
use crate::engine::vm::error::{Fallible, excerpt};
use std::ops::Range;

/// The largest width or precision.
const LARGEST_NUMBER: usize = 1 << 20;

#[derive(Clone, Copy, Default)]
enum Argument {
    #[default]
    Next,
    /// This is written `2$`, and counts from 1.
    Numbered(usize),
    /// This is written `<`.
    Previous,
}

/// Goes through a format's specifiers, and pairs each with its value.
struct Parts<'a> {
    rest: &'a [u16],
    values: &'a [u64],
    next: usize,
    previous: Option<usize>,
}

impl<'a> Parts<'a> {
    fn new(printer: &mut Printer<'a>, format: u64, values: Range<usize>) -> Fallible<Parts<'a>> {
        let rest = printer.heap.string(format);
        printer.meter.charge(rest.len())?;
        Ok(Parts {
            rest,
            values: &printer.heap.words[values],
            next: 0,
            previous: None,
        })
    }

    /// Returns the text up to the next specifier, that specifier, and its value.
    fn next(&mut self) -> Fallible<Option<(&'a [u16], Specifier, u64)>> {
        let Some(percent) = self.rest.iter().position(|&unit| unit == u16::from(b'%')) else {
            return Ok(None);
        };
        let (text, specifier) = (
            &self.rest[..percent],
            Specifier::read(&self.rest[percent..])?,
        );
        self.rest = &self.rest[percent + specifier.written.len()..];
        if matches!(specifier.conversion, 'n' | '%') {
            return Ok(Some((text, specifier, 0)));
        }
        match specifier.argument {
            Argument::Next => (self.previous, self.next) = (Some(self.next), self.next + 1),
            Argument::Numbered(number) => self.previous = number.checked_sub(1),
            Argument::Previous => {}
        }
        match self.previous.and_then(|index| self.values.get(index)) {
            Some(&value) => Ok(Some((text, specifier, value))),
            None => Err(Fault::FormatLacksValue {
                specifier: specifier.written,
            }
            .into()),
        }
    }
}

/// `%[argument$][flags][width][.precision]conversion`
#[derive(Default)]
struct Specifier {
    written: String,
    argument: Argument,
    flags: String,
    width: Option<usize>,
    precision: Option<usize>,
    conversion: char,
}

/// Lists two words for each `%s` and `%h`: the value to print and the value to hash. One is null.
pub(super) fn values_to_convert(
    printer: &mut Printer<'_>,
    format: u64,
    values: Range<usize>,
) -> Fallible<Vec<u64>> {
    let (mut parts, mut wanted) = (Parts::new(printer, format, values)?, Vec::new());
    while let Some((_, specifier, value)) = parts.next()? {
        printer.meter.charge(100)?;
        match specifier.conversion {
            's' | 'S' => wanted.extend([value, 0]),
            'h' | 'H' => wanted.extend([0, value]),
            _ => {}
        }
    }
    Ok(wanted)
}

/// `converted` has the texts and hashes of `values_to_convert`, if any class has its own.
pub(super) fn fill_in(
    printer: &mut Printer<'_>,
    format: u64,
    values: Range<usize>,
    converted: Option<Range<usize>>,
) -> Fallible<()> {
    let (heap, mut parts) = (printer.heap, Parts::new(printer, format, values)?);
    let mut converted = heap.words[converted.unwrap_or_default()].chunks_exact(2);
    while let Some((text, specifier, value)) = parts.next()? {
        printer.units(text)?;
        let start = printer.out.len();
        match specifier.conversion.to_ascii_lowercase() {
            'n' => printer.text("\n")?,
            '%' => printer.text("%")?,
            's' => specifier.write(
                printer,
                converted.next().map_or(value, |pair| pair[0]),
                None,
            )?,
            'h' => specifier.write(printer, value, converted.next().map(|pair| pair[1] as i32))?,
            _ => specifier.write(printer, value, None)?,
        }
        if specifier.conversion.is_ascii_uppercase() {
            let capitals = recased_text(&printer.out.split_off(start), str::to_uppercase);
            printer.units(&capitals)?;
        }
        let padding = specifier
            .width
            .unwrap_or(0)
            .saturating_sub(printer.out.len() - start);
        let at = if specifier.has('-') {
            printer.out.len()
        } else {
            start
        };
        printer.make_room(padding)?;
        printer
            .out
            .splice(at..at, std::iter::repeat_n(u16::from(b' '), padding));
        printer.meter.charge(100 + printer.out.len() - start)?;
    }
    printer.units(parts.rest)
}

fn take_while<'a>(text: &mut &'a str, test: impl Fn(char) -> bool) -> &'a str {
    let (taken, rest) = text.split_at(text.find(|c| !test(c)).unwrap_or(text.len()));
    *text = rest;
    taken
}

impl Specifier {
    fn read(units: &[u16]) -> Fallible<Specifier> {
        let is_inner = |unit: &u16| {
            u8::try_from(*unit)
                .is_ok_and(|byte| byte.is_ascii_digit() || b"$-#+ ,(.<".contains(&byte))
        };
        let length = 2 + units[1..]
            .iter()
            .take(64)
            .take_while(|unit| is_inner(unit))
            .count();
        let written = String::from_utf16_lossy(&units[..length.min(units.len())]);
        Specifier::parse(&written)
            .filter(Specifier::is_allowed)
            .ok_or_else(|| {
                Fault::UnknownFormat {
                    specifier: excerpt(written.chars()),
                }
                .into()
            })
    }

    fn parse(written: &str) -> Option<Specifier> {
        let number = |digits: &str| {
            digits
                .parse()
                .ok()
                .filter(|&number| number <= LARGEST_NUMBER)
        };
        let mut specifier = Specifier {
            written: written.to_owned(),
            ..Specifier::default()
        };
        let mut rest = &written[1..];
        if let Some((digits, after)) = rest.split_once('$') {
            (specifier.argument, rest) = (Argument::Numbered(number(digits)?), after);
        }
        specifier.flags = take_while(&mut rest, |c| "-#+ 0,(<".contains(c)).to_owned();
        if let Some(at) = specifier.flags.find('<') {
            specifier.flags.remove(at);
            specifier.argument = Argument::Previous;
        }
        if let digits @ [_, ..] = take_while(&mut rest, |c| c.is_ascii_digit()).as_bytes() {
            specifier.width = Some(number(str::from_utf8(digits).ok()?)?);
        }
        if let Some(after) = rest.strip_prefix('.') {
            rest = after;
            specifier.precision = Some(number(take_while(&mut rest, |c| c.is_ascii_digit()))?);
        }
        specifier.conversion = rest.parse().ok()?;
        Some(specifier)
    }

    fn is_allowed(&self) -> bool {
        let (flags, takes_precision) = match self.conversion {
            'd' => ("-+ 0,(", false),
            'x' | 'X' | 'o' => ("-#0", false),
            'f' => ("-#+ 0,(", true),
            'e' | 'E' => ("-#+ 0(", true),
            'g' | 'G' => ("-+ 0,(", true),
            's' | 'S' | 'b' | 'B' | 'h' | 'H' => ("-", true),
            'c' | 'C' | '%' => ("-", false),
            'n' if self.width.is_none() => ("", false),
            _ => return false,
        };
        let conflicts = self.has('-') && self.has('0') || self.has('+') && self.has(' ');
        let lacks_width = (self.has('-') || self.has('0')) && self.width.is_none();
        let is_known_once =
            |flag: char| flags.contains(flag) && self.flags.matches(flag).count() == 1;
        self.flags.chars().all(is_known_once)
            && (takes_precision || self.precision.is_none())
            && !conflicts
            && !lacks_width
    }

    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    fn write(&self, printer: &mut Printer<'_>, object: u64, own_hash: Option<i32>) -> Fallible<()> {
        let (word, shape) = if object == 0 {
            (0, Shape::Object)
        } else {
            unboxed(printer.heap, printer.types, object)
        };
        let start = printer.out.len();
        match (self.conversion.to_ascii_lowercase(), shape) {
            ('b', _) => printer.value(
                (word != 0 || object != 0 && shape != Shape::Boolean).to_word(),
                Shape::Boolean,
                0,
            )?,
            ('s', _) | (_, Shape::Object) | ('c', Shape::Char) => printer.value(word, shape, 0)?,
            ('h', _) => {
                printer.meter.charge(printer.heap.header(object).length())?;
                let hash = own_hash.unwrap_or_else(|| java_hash(printer.heap, word, shape));
                printer.text(&format!("{hash:x}"))?
            }
            ('c', Shape::Byte | Shape::Short | Shape::Int)
                if let Ok(unit) = u16::try_from(word) =>
            {
                printer.units(&[unit])?
            }
            ('c', Shape::Int) if let Some(c) = char::from_u32(word as u32) => {
                printer.text(c.encode_utf8(&mut [0; 4]))?
            }
            ('d', Shape::Byte | Shape::Short | Shape::Int | Shape::Long) => {
                return printer.text(&self.signed(
                    (word as i64) < 0,
                    self.grouped((word as i64).unsigned_abs().to_string()),
                ));
            }
            ('x' | 'o', Shape::Byte | Shape::Short | Shape::Int | Shape::Long) => {
                let bits = match shape {
                    Shape::Byte => word & 0xFF,
                    Shape::Short => word & 0xFFFF,
                    Shape::Int => word & 0xFFFF_FFFF,
                    _ => word,
                };
                let (prefix, digits) = if self.conversion == 'o' {
                    ("0", format!("{bits:o}"))
                } else {
                    ("0x", format!("{bits:x}"))
                };
                return printer.text(&self.filled(
                    if self.has('#') { prefix } else { "" },
                    &digits,
                    "",
                ));
            }
            ('f' | 'e' | 'g', Shape::Float | Shape::Double) => {
                return printer.text(&self.decimal(f64::from_word(word)));
            }
            _ => {
                let name = printer.types.name(printer.heap.header(object).ty());
                return Err(Fault::FormatTypeMismatch {
                    specifier: self.written.clone(),
                    ty: name.to_owned(),
                }
                .into());
            }
        }
        printer
            .out
            .truncate(start.saturating_add(self.precision.unwrap_or(usize::MAX)));
        Ok(())
    }

    fn grouped(&self, digits: String) -> String {
        if !self.has(',') {
            return digits;
        }
        let groups: Vec<&str> = digits
            .as_bytes()
            .rchunks(3)
            .rev()
            .flat_map(str::from_utf8)
            .collect();
        groups.join(",")
    }

    fn signs(&self, is_negative: bool) -> (&str, &str) {
        match is_negative {
            true if self.has('(') => ("(", ")"),
            true => ("-", ""),
            false => (
                ["+", " "]
                    .into_iter()
                    .find(|&sign| self.flags.contains(sign))
                    .unwrap_or(""),
                "",
            ),
        }
    }

    fn signed(&self, is_negative: bool, digits: String) -> String {
        let (before, after) = self.signs(is_negative);
        self.filled(before, &digits, after)
    }

    fn filled(&self, before: &str, digits: &str, after: &str) -> String {
        let width = self.width.filter(|_| self.has('0')).unwrap_or(0);
        [
            before,
            &"0".repeat(width.saturating_sub(before.len() + digits.len() + after.len())),
            digits,
            after,
        ]
        .concat()
    }

    /// Java rounds the shortest digits half up, so 0.15 gives 0.2 although the number is a little
    /// less.
    fn decimal(&self, number: f64) -> String {
        if number.is_nan() {
            return "NaN".to_owned();
        }
        if number.is_infinite() {
            let (before, after) = self.signs(number < 0.0);
            return format!("{before}Infinity{after}");
        }
        let mut digits = Digits::shortest(number.abs(), false);
        let (mut places, mut is_plain) =
            (self.precision.unwrap_or(6) as i32, self.conversion == 'f');
        if matches!(self.conversion, 'g' | 'G') {
            // The precision counts all digits, and the rounded number's size chooses the form.
            let significant = places.max(1);
            digits.round(significant);
            is_plain = (-3..=significant).contains(&digits.point);
            places = significant - if is_plain { digits.point } else { 1 };
        }
        digits.round(places + if is_plain { digits.point } else { 1 });
        let point = if is_plain { digits.point } else { 1 };
        let between = |start: i32, end: i32| {
            (start..end)
                .map(|place| char::from(digits.at(place)))
                .collect::<String>()
        };
        let mut text = self.grouped(between((point - 1).min(0), point));
        if places > 0 || self.has('#') {
            text = text + "." + &between(point, point + places);
        }
        if !is_plain {
            text += &format!("e{:+03}", digits.point - 1);
        }
        self.signed(number.is_sign_negative(), text)
    }
}
