//! Reads and writes the 64-bit words that pass between `Link.java` and a session.
//!
//! `protocol::Tag` describes how each kind of value is laid out.

use crate::compiler::api::HostTypeId;
use crate::compiler::protocol::{HOST_TYPE_SHIFT, Tag};
use crate::engine::vm::{HostObject, Value};
use anyhow::{Context, Result, bail, ensure};

/// Robocode's own lists are far shorter; this bounds what one request can make us allocate.
const MAX_SEQUENCE: usize = 1 << 16;

/// Makes the first word of a value.
pub fn tagged(tag: u8, payload: u32) -> u64 {
    u64::from(tag) | u64::from(payload) << 32
}

/// Reads a request. A robot's threads can race on its words, so every tag and length is checked.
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

    /// Reads a word's two halves, the low one first.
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
        if self
            .rest
            .first()
            .is_none_or(|&head| head as u8 != Tag::Sequence as u8)
        {
            return self.element();
        }
        let count = self.pair()?.1 as usize;
        ensure!(count <= MAX_SEQUENCE, "a list in the request is too long");
        Ok(Value::Sequence(
            (0..count).map(|_| self.element()).collect::<Result<_>>()?,
        ))
    }

    /// Reads any value but a sequence, since sequences do not nest.
    fn element(&mut self) -> Result<Value> {
        let (low, payload) = self.pair()?;
        let code = low as u8;
        let Some(tag) = Tag::from_code(code) else {
            bail!("the request holds an unknown tag, {code}");
        };
        Ok(match tag {
            Tag::Null => Value::Null,
            Tag::Boolean => Value::Boolean(payload != 0),
            Tag::Char => Value::Char(payload as u16),
            Tag::Int => Value::Int(payload as i32),
            Tag::Long => Value::Long(self.word()? as i64),
            Tag::Float => Value::Float(f32::from_bits(payload)),
            Tag::Double => Value::Double(self.double()?),
            Tag::String => Value::String(self.units(payload as usize)?.collect()),
            Tag::Vec => Value::Vec([self.double()?, self.double()?]),
            Tag::Rect => Value::Rect([
                self.double()?,
                self.double()?,
                self.double()?,
                self.double()?,
            ]),
            Tag::Color => Value::Color(payload),
            Tag::Data => Value::Data(self.bytes(payload as usize)?.collect()),
            Tag::Host => {
                let ty = HostTypeId((low >> HOST_TYPE_SHIFT) as u16);
                Value::Host(HostObject {
                    slot: payload,
                    ty,
                    identity: self.word()? as i64,
                })
            }
            Tag::Sequence | Tag::Callback => bail!("the request holds a misplaced tag, {code}"),
        })
    }

    pub fn number(&mut self) -> Result<u32> {
        self.pair().map(|(_, payload)| payload)
    }

    /// Reads a string, and cuts it to a length.
    pub fn text(&mut self, max_units: usize) -> Result<String> {
        match self.element()? {
            Value::String(units) => Ok(String::from_utf16_lossy(
                &units[..units.len().min(max_units)],
            )),
            _ => bail!("the request lacks a string"),
        }
    }
}

/// Writes a reply.
#[derive(Default)]
pub struct Writer {
    pub words: Vec<u64>,
}

impl Writer {
    fn word(&mut self, word: u64) -> &mut Writer {
        self.words.push(word);
        self
    }

    fn head(&mut self, tag: Tag, payload: u32) -> &mut Writer {
        self.word(tagged(tag as u8, payload))
    }

    fn doubles(&mut self, tag: Tag, numbers: &[f64]) -> &mut Writer {
        self.head(tag, 0);
        for number in numbers {
            self.word(number.to_bits());
        }
        self
    }

    /// Writes as many items to a word as fit, with the first one lowest.
    fn packed<T: Copy + Into<u64>>(&mut self, tag: Tag, items: &[T]) -> &mut Writer {
        let pack = |chunk: &[T]| {
            chunk
                .iter()
                .rfold(0, |word, &item| word << (8 * size_of::<T>()) | item.into())
        };
        self.head(tag, items.len() as u32);
        let items_per_word = size_of::<u64>() / size_of::<T>();
        self.words.extend(items.chunks(items_per_word).map(pack));
        self
    }

    pub fn number(&mut self, number: usize) -> &mut Writer {
        self.head(Tag::Int, number as u32)
    }

    pub fn flag(&mut self, flag: bool) -> &mut Writer {
        self.head(Tag::Boolean, flag.into())
    }

    pub fn text(&mut self, text: &str) -> &mut Writer {
        self.value(&Value::String(text.encode_utf16().collect()))
    }

    pub fn values(&mut self, values: &[Value]) -> &mut Writer {
        for value in values {
            self.value(value);
        }
        self
    }

    pub fn value(&mut self, value: &Value) -> &mut Writer {
        match value {
            Value::Null => self.head(Tag::Null, 0),
            Value::Boolean(flag) => self.flag(*flag),
            Value::Char(unit) => self.head(Tag::Char, (*unit).into()),
            Value::Int(number) => self.head(Tag::Int, *number as u32),
            Value::Long(number) => self.head(Tag::Long, 0).word(*number as u64),
            Value::Float(number) => self.head(Tag::Float, number.to_bits()),
            Value::Double(number) => self.doubles(Tag::Double, &[*number]),
            Value::String(units) => self.packed(Tag::String, units),
            Value::Vec(parts) => self.doubles(Tag::Vec, parts),
            Value::Rect(parts) => self.doubles(Tag::Rect, parts),
            Value::Color(argb) => self.head(Tag::Color, *argb),
            Value::Host(object) => self.head(Tag::Host, object.slot),
            Value::Sequence(items) => self.head(Tag::Sequence, items.len() as u32).values(items),
            Value::Callback(number) => self.head(Tag::Callback, *number),
            Value::Data(bytes) => self.packed(Tag::Data, bytes),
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
    fn counts_nesting_and_tags_are_checked() {
        for head in [
            tagged(Tag::String as u8, u32::MAX),
            tagged(Tag::Data as u8, 9),
            tagged(Tag::Sequence as u8, u32::MAX),
            tagged(Tag::Sequence as u8, 1),
            tagged(b'?', 0),
        ] {
            assert!(
                Reader::new(&[head, tagged(Tag::Sequence as u8, 0)])
                    .value()
                    .is_err(),
                "{head:x}"
            );
        }
    }
}
