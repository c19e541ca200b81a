//! Many SQL values in three flat arrays, so that they cross to JavaScript in one step.

use rusqlite::types::ValueRef;

use super::{Error, Result};

const NULL: u8 = 0;
const INTEGER: u8 = 1;
const REAL: u8 = 2;
const TEXT: u8 = 3;
const BLOB: u8 = 4;
/// An integer that a double cannot hold. Its eight bytes are stored as a blob's are.
const WIDE_INTEGER: u8 = 5;

const LARGEST_EXACT: u64 = (1 << 53) - 1;
const LENGTH_BYTES: usize = 4;
const LARGEST_RESULT_BYTES: usize = 1 << 30;

/// A cell's number is its value, or else the offset in `bytes` of a 32-bit length and its content.
#[derive(Default)]
pub struct Cells {
    pub kinds: Vec<u8>,
    pub numbers: Vec<f64>,
    pub bytes: Vec<u8>,
}

impl Cells {
    pub fn push(&mut self, value: ValueRef) -> Result<()> {
        let (kind, number) = match value {
            ValueRef::Null => (NULL, 0.0),
            ValueRef::Integer(n) if n.unsigned_abs() <= LARGEST_EXACT => (INTEGER, n as f64),
            ValueRef::Integer(n) => (WIDE_INTEGER, self.append(&n.to_le_bytes())?),
            ValueRef::Real(n) => (REAL, n),
            ValueRef::Text(text) => (TEXT, self.append(text)?),
            ValueRef::Blob(blob) => (BLOB, self.append(blob)?),
        };
        self.require_within_limit(0)?;
        self.kinds.try_reserve(1)?;
        self.numbers.try_reserve(1)?;
        self.kinds.push(kind);
        self.numbers.push(number);
        Ok(())
    }

    /// `None` if there is no such cell, or it points outside `bytes`.
    pub fn get(&self, index: usize) -> Option<ValueRef<'_>> {
        let number = *self.numbers.get(index)?;
        Some(match *self.kinds.get(index)? {
            NULL => ValueRef::Null,
            INTEGER => ValueRef::Integer(number as i64),
            REAL => ValueRef::Real(number),
            TEXT => ValueRef::Text(self.content(number)?),
            BLOB => ValueRef::Blob(self.content(number)?),
            WIDE_INTEGER => {
                ValueRef::Integer(i64::from_le_bytes(self.content(number)?.try_into().ok()?))
            }
            _ => return None,
        })
    }

    fn require_within_limit(&self, more: usize) -> Result<()> {
        let size = self.kinds.len() * (1 + size_of::<f64>()) + self.bytes.len() + more;
        if size > LARGEST_RESULT_BYTES { Err(Error::ResultTooLarge) } else { Ok(()) }
    }

    fn append(&mut self, content: &[u8]) -> Result<f64> {
        self.require_within_limit(content.len())?;
        self.bytes.try_reserve(LENGTH_BYTES + content.len())?;
        let offset = self.bytes.len();
        self.bytes.extend((content.len() as u32).to_le_bytes());
        self.bytes.extend(content);
        Ok(offset as f64)
    }

    fn content(&self, offset: f64) -> Option<&[u8]> {
        let (length, rest) =
            self.bytes.get(offset as usize..)?.split_first_chunk::<LENGTH_BYTES>()?;
        rest.get(..u32::from_le_bytes(*length) as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_come_back_as_they_went_in() {
        let values = [
            ValueRef::Null,
            ValueRef::Integer(-7),
            ValueRef::Integer(i64::MIN),
            ValueRef::Real(0.5),
            ValueRef::Text("鸿蒙".as_bytes()),
            ValueRef::Blob(&[]),
        ];
        let mut cells = Cells::default();
        values.iter().for_each(|&value| cells.push(value).unwrap());
        assert_eq!((0..values.len()).map(|at| cells.get(at).unwrap()).collect::<Vec<_>>(), values);
    }

    #[test]
    fn a_cell_that_points_outside_is_refused() {
        let cells = Cells { kinds: vec![TEXT], numbers: vec![0.0], bytes: vec![9, 0, 0, 0, b'a'] };
        assert_eq!(cells.get(0), None);
    }
}
