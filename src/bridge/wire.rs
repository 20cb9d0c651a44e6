//! The bytes that pass between a robot and the runtime. Any robot can send anything.

use crate::api::HostTypeId;
use crate::vm::{HostObject, Value};
use anyhow::{Context, Result, bail, ensure};

/// Robocode's own lists are far shorter; this bounds what one request can make us allocate.
const MAX_SEQUENCE: usize = 1 << 16;

pub struct Reader<'a> {
    rest: &'a [u8],
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Reader<'a> {
        Reader { rest: bytes }
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..count).context("the request ends too soon")
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        Ok(self.take(N)?.try_into()?)
    }

    pub fn byte(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    pub fn u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_be_bytes)
    }

    fn f64(&mut self) -> Result<f64> {
        self.array().map(f64::from_be_bytes)
    }

    /// Bytes that come after their count.
    pub fn sized(&mut self) -> Result<&'a [u8]> {
        let count = self.u32()?;
        self.take(count as usize)
    }

    /// `host_types` gives the meaning of the numbers by which the sender names host types.
    pub fn value(&mut self, host_types: &[Option<HostTypeId>]) -> Result<Value> {
        if self.rest.first() != Some(&b'[') {
            return self.element(host_types);
        }
        self.byte()?;
        let count = self.u32()? as usize;
        ensure!(count <= MAX_SEQUENCE, "a list in the request is too long");
        Ok(Value::Sequence((0..count).map(|_| self.element(host_types)).collect::<Result<_>>()?))
    }

    fn element(&mut self, host_types: &[Option<HostTypeId>]) -> Result<Value> {
        Ok(match self.byte()? {
            0 => Value::Null,
            b'Z' => Value::Boolean(self.byte()? != 0),
            b'C' => Value::Char(u16::from_be_bytes(self.array()?)),
            b'I' => Value::Int(i32::from_be_bytes(self.array()?)),
            b'J' => Value::Long(i64::from_be_bytes(self.array()?)),
            b'F' => Value::Float(f32::from_be_bytes(self.array()?)),
            b'D' => Value::Double(self.f64()?),
            b'S' => {
                let count = self.u32()? as usize;
                let (units, _) = self.take(count.saturating_mul(2))?.as_chunks();
                Value::String(units.iter().copied().map(u16::from_be_bytes).collect())
            }
            b'V' => Value::Vec([self.f64()?, self.f64()?]),
            b'R' => Value::Rect([self.f64()?, self.f64()?, self.f64()?, self.f64()?]),
            b'K' => Value::Color(self.u32()?),
            b'B' => Value::Data(self.sized()?.to_vec()),
            b'H' => Value::Host(HostObject {
                slot: self.u32()?,
                ty: host_types.get(self.u32()? as usize).copied().flatten().context("an object has an unknown type")?,
                identity: i64::from_be_bytes(self.array()?),
            }),
            tag => bail!("the request holds an unknown tag, {tag}"),
        })
    }

    pub fn number(&mut self) -> Result<u32> {
        ensure!(self.byte()? == b'I', "the request lacks a number");
        self.u32()
    }

    pub fn flag(&mut self) -> Result<bool> {
        ensure!(self.byte()? == b'Z', "the request lacks a boolean");
        Ok(self.byte()? != 0)
    }

    /// A string, cut to a length.
    pub fn text(&mut self, max_units: usize) -> Result<String> {
        match self.element(&[])? {
            Value::String(units) => Ok(String::from_utf16_lossy(&units[..units.len().min(max_units)])),
            _ => bail!("the request lacks a string"),
        }
    }
}

#[derive(Default)]
pub struct Writer {
    pub bytes: Vec<u8>,
}

impl Writer {
    pub fn byte(&mut self, byte: u8) -> &mut Writer {
        self.bytes.push(byte);
        self
    }

    pub fn u32(&mut self, number: u32) -> &mut Writer {
        self.raw(&number.to_be_bytes())
    }

    fn raw(&mut self, bytes: &[u8]) -> &mut Writer {
        self.bytes.extend_from_slice(bytes);
        self
    }

    fn doubles(&mut self, numbers: &[f64]) -> &mut Writer {
        numbers.iter().fold(self, |writer, number| writer.raw(&number.to_be_bytes()))
    }

    pub fn number(&mut self, number: usize) -> &mut Writer {
        self.byte(b'I').u32(number as u32)
    }

    pub fn flag(&mut self, flag: bool) -> &mut Writer {
        self.byte(b'Z').byte(u8::from(flag))
    }

    pub fn text(&mut self, text: &str) -> &mut Writer {
        self.value(&Value::String(text.encode_utf16().collect()))
    }

    pub fn value(&mut self, value: &Value) -> &mut Writer {
        match value {
            Value::Null => self.byte(0),
            Value::Boolean(flag) => self.flag(*flag),
            Value::Char(unit) => self.byte(b'C').raw(&unit.to_be_bytes()),
            Value::Int(number) => self.byte(b'I').raw(&number.to_be_bytes()),
            Value::Long(number) => self.byte(b'J').raw(&number.to_be_bytes()),
            Value::Float(number) => self.byte(b'F').raw(&number.to_be_bytes()),
            Value::Double(number) => self.byte(b'D').raw(&number.to_be_bytes()),
            Value::String(units) => {
                self.byte(b'S').u32(units.len() as u32);
                units.iter().fold(self, |writer, unit| writer.raw(&unit.to_be_bytes()))
            }
            Value::Vec(parts) => self.byte(b'V').doubles(parts),
            Value::Rect(parts) => self.byte(b'R').doubles(parts),
            Value::Color(argb) => self.byte(b'K').u32(*argb),
            Value::Host(object) => self.byte(b'H').u32(object.slot),
            Value::Sequence(items) => items.iter().fold(self.byte(b'[').u32(items.len() as u32), Writer::value),
            Value::Callback(number) => self.byte(b'f').u32(*number),
            Value::Data(bytes) => self.byte(b'B').u32(bytes.len() as u32).raw(bytes),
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
            Value::String(vec![0xE9, 0xDC00]),
            Value::Vec([1.0, 2.0]),
            Value::Rect([1.0, 2.0, 3.0, 4.0]),
            Value::Color(0x80FF_0000),
            Value::Data(vec![1, 0]),
        ])
    }

    #[test]
    fn a_value_is_read_back_whole_and_never_in_part() {
        let mut writer = Writer::default();
        writer.value(&sample());
        assert_eq!(Reader::new(&writer.bytes).value(&[]).unwrap(), sample());
        for length in 0..writer.bytes.len() {
            assert!(Reader::new(&writer.bytes[..length]).value(&[]).is_err());
        }
    }

    #[test]
    fn counts_nesting_and_types_are_not_believed() {
        let unknown_type = [&b"H"[..], &[0; 16]].concat();
        for bytes in [&b"S\xff\xff\xff\xff"[..], b"B\x7f\0\0\0", b"[\x7f\0\0\0", b"[\0\0\0\x01[\0\0\0\0", &unknown_type]
        {
            assert!(Reader::new(bytes).value(&[None]).is_err(), "{bytes:?}");
        }
    }
}
