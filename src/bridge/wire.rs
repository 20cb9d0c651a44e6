//! The 64-bit words that pass between `Link.java` and a session.
//!
//! A value starts with a word that has its tag in the low byte and, in the high half, whatever fits
//! there: a small number, a length, or an object's slot. The rest follows in whole words.

use crate::compiler::api::HostTypeId;
use crate::engine::vm::{HostObject, Value};
use anyhow::{Context, Result, bail, ensure};

/// Robocode's own lists are far shorter; this bounds what one request can make us allocate.
const MAX_SEQUENCE: usize = 1 << 16;

pub fn tagged(tag: u8, content: u32) -> u64 {
    u64::from(tag) | u64::from(content) << 32
}

/// A robot's threads can race on the words, so nothing in them is believed.
pub struct Reader<'a> {
    rest: &'a [u64],
}

impl<'a> Reader<'a> {
    pub fn new(words: &'a [u64]) -> Reader<'a> {
        Reader { rest: words }
    }

    fn take(&mut self, count: usize) -> Result<&'a [u64]> {
        self.rest
            .split_off(..count)
            .context("the request ends too soon")
    }

    fn word(&mut self) -> Result<u64> {
        Ok(self.take(1)?[0])
    }

    pub fn rest(&self) -> &'a [u64] {
        self.rest
    }

    /// A word's two halves, the low one first.
    pub fn pair(&mut self) -> Result<(u32, u32)> {
        self.word().map(|word| (word as u32, (word >> 32) as u32))
    }

    fn double(&mut self) -> Result<f64> {
        self.word().map(f64::from_bits)
    }

    fn bytes(&mut self, count: usize) -> Result<impl Iterator<Item = u8> + 'a> {
        Ok(self
            .take(count.div_ceil(8))?
            .iter()
            .flat_map(|word| word.to_le_bytes())
            .take(count))
    }

    fn units(&mut self, count: usize) -> Result<impl Iterator<Item = u16> + 'a> {
        let unpack = |word: &u64| [0, 16, 32, 48].map(|shift| (word >> shift) as u16);
        Ok(self
            .take(count.div_ceil(4))?
            .iter()
            .flat_map(unpack)
            .take(count))
    }

    pub fn value(&mut self) -> Result<Value> {
        if self.rest.first().is_none_or(|&head| head as u8 != b'[') {
            return self.element();
        }
        let count = self.pair()?.1 as usize;
        ensure!(count <= MAX_SEQUENCE, "a list in the request is too long");
        Ok(Value::Sequence(
            (0..count).map(|_| self.element()).collect::<Result<_>>()?,
        ))
    }

    fn element(&mut self) -> Result<Value> {
        let (low, content) = self.pair()?;
        Ok(match low as u8 {
            0 => Value::Null,
            b'Z' => Value::Boolean(content != 0),
            b'C' => Value::Char(content as u16),
            b'I' => Value::Int(content as i32),
            b'J' => Value::Long(self.word()? as i64),
            b'F' => Value::Float(f32::from_bits(content)),
            b'D' => Value::Double(self.double()?),
            b'S' => Value::String(self.units(content as usize)?.collect()),
            b'V' => Value::Vec([self.double()?, self.double()?]),
            b'R' => Value::Rect([
                self.double()?,
                self.double()?,
                self.double()?,
                self.double()?,
            ]),
            b'K' => Value::Color(content),
            b'B' => Value::Data(self.bytes(content as usize)?.collect()),
            b'H' => {
                let ty = HostTypeId((low >> 16) as u16);
                Value::Host(HostObject {
                    slot: content,
                    ty,
                    identity: self.word()? as i64,
                })
            }
            tag => bail!("the request holds an unknown tag, {tag}"),
        })
    }

    pub fn number(&mut self) -> Result<u32> {
        self.pair().map(|(_, content)| content)
    }

    /// A string, cut to a length.
    pub fn text(&mut self, max_units: usize) -> Result<String> {
        match self.element()? {
            Value::String(units) => Ok(String::from_utf16_lossy(
                &units[..units.len().min(max_units)],
            )),
            _ => bail!("the request lacks a string"),
        }
    }
}

#[derive(Default)]
pub struct Writer {
    pub words: Vec<u64>,
}

impl Writer {
    fn word(&mut self, word: u64) -> &mut Writer {
        self.words.push(word);
        self
    }

    fn head(&mut self, tag: u8, content: u32) -> &mut Writer {
        self.word(tagged(tag, content))
    }

    fn doubles(&mut self, tag: u8, numbers: &[f64]) -> &mut Writer {
        numbers.iter().fold(self.head(tag, 0), |writer, number| {
            writer.word(number.to_bits())
        })
    }

    /// As many items to a word as fit, the first one lowest.
    fn packed<T: Copy + Into<u64>>(&mut self, tag: u8, items: &[T]) -> &mut Writer {
        let pack = |chunk: &[T]| {
            chunk
                .iter()
                .rfold(0, |word, &item| word << (8 * size_of::<T>()) | item.into())
        };
        self.head(tag, items.len() as u32)
            .words
            .extend(items.chunks(8 / size_of::<T>()).map(pack));
        self
    }

    pub fn number(&mut self, number: usize) -> &mut Writer {
        self.head(b'I', number as u32)
    }

    pub fn flag(&mut self, flag: bool) -> &mut Writer {
        self.head(b'Z', flag.into())
    }

    pub fn text(&mut self, text: &str) -> &mut Writer {
        self.value(&Value::String(text.encode_utf16().collect()))
    }

    pub fn value(&mut self, value: &Value) -> &mut Writer {
        match value {
            Value::Null => self.word(0),
            Value::Boolean(flag) => self.flag(*flag),
            Value::Char(unit) => self.head(b'C', (*unit).into()),
            Value::Int(number) => self.head(b'I', *number as u32),
            Value::Long(number) => self.head(b'J', 0).word(*number as u64),
            Value::Float(number) => self.head(b'F', number.to_bits()),
            Value::Double(number) => self.doubles(b'D', &[*number]),
            Value::String(units) => self.packed(b'S', units),
            Value::Vec(parts) => self.doubles(b'V', parts),
            Value::Rect(parts) => self.doubles(b'R', parts),
            Value::Color(argb) => self.head(b'K', *argb),
            Value::Host(object) => self.head(b'H', object.slot),
            Value::Sequence(items) => items
                .iter()
                .fold(self.head(b'[', items.len() as u32), Writer::value),
            Value::Callback(number) => self.head(b'f', *number),
            Value::Data(bytes) => self.packed(b'B', bytes),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> Value {
        Value::Sequence(vec![
            Value::Null,
            Value::Boolean(true),
            Value::Char(0xD800),
            Value::Int(-2),
            Value::Long(i64::MIN),
            Value::Float(0.5),
            Value::Double(-1e300),
            Value::String(vec![]),
            Value::String(vec![0xE9, 0xDC00, 1, 2, 0xFFFF]),
            Value::Vec([1.0, 2.0]),
            Value::Rect([1.0, 2.0, 3.0, 4.0]),
            Value::Color(0x80FF_0000),
            Value::Data((247..=255).collect()),
        ])
    }

    #[test]
    fn a_value_is_read_back_whole_and_never_in_part() {
        let mut writer = Writer::default();
        writer.value(&sample());
        assert_eq!(Reader::new(&writer.words).value().unwrap(), sample());
        for length in 0..writer.words.len() {
            assert!(Reader::new(&writer.words[..length]).value().is_err());
        }
    }

    #[test]
    fn counts_nesting_and_tags_are_not_believed() {
        for head in [
            tagged(b'S', u32::MAX),
            tagged(b'B', 9),
            tagged(b'[', u32::MAX),
            tagged(b'[', 1),
            tagged(b'?', 0),
        ] {
            assert!(
                Reader::new(&[head, tagged(b'[', 0)]).value().is_err(),
                "{head:x}"
            );
        }
    }
}
