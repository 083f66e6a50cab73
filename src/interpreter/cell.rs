//! A place in memory that holds one value: reading it, showing it, and encoding a new value for it.

use std::fmt;

use super::mouse16::Tagged;
use crate::machine::Memory;

#[derive(Clone)]
pub struct Cell {
    /// What to call it on the screen.
    pub name: String,
    pub address: u16,
    pub format: Format,
}

#[derive(Clone, Copy)]
pub enum Format {
    /// Of a program that is not Mouse. It is written in hex.
    Byte,
    /// Signed, with its size in bytes.
    Integer(u16),
    Real,
    Tagged,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Integer(i32),
    /// The bits of an `f64`, so that a NaN equals itself.
    Real(u64),
    /// `None` for a name that has not been bound.
    Tagged(Option<Tagged>),
}

impl Cell {
    pub fn value(&self, memory: &Memory) -> Value {
        self.format.read(self.address, 1, memory)
    }

    /// The bytes for a value that the user has typed. The error says what the cell could hold.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, String> {
        match self.format {
            Format::Byte => {
                let byte = u8::from_str_radix(text.trim_end_matches(['h', 'H']), 16);
                Ok(vec![byte.map_err(|_| "a byte in hex")?])
            }
            Format::Integer(size) => {
                let bits = size * 8;
                let fits = |integer: &i64| (-1 << (bits - 1)..1 << bits).contains(integer);
                let integer = text.parse().ok().filter(fits);
                let bytes = integer.ok_or(format!("an integer of {bits} bits"))?.to_le_bytes();
                Ok(bytes[..size.into()].into())
            }
            Format::Real => {
                let real = text.parse::<f64>().ok().filter(|real| real.is_finite());
                Ok(real.ok_or("a number")?.to_le_bytes().into())
            }
            Format::Tagged => Ok(Tagged::encode(text.parse().or(Err("an integer of 16 bits"))?)),
        }
    }
}

impl Format {
    /// `stride` is the distance from each byte of an integer to the next.
    pub(super) fn read(self, address: u16, stride: u16, memory: &Memory) -> Value {
        match self {
            Self::Byte => Value::Integer(memory.read(address).into()),
            Self::Integer(size) => {
                let mut bytes =
                    (0..size).map(|index| memory.read(address.wrapping_add(index * stride)));
                let highest = bytes.next_back().map_or(0, u8::cast_signed).into();
                Value::Integer(bytes.rfold(highest, |value, byte| value << 8 | i32::from(byte)))
            }
            Self::Real => Value::Real(u64::from_le_bytes(memory.read_array(address))),
            Self::Tagged => Value::Tagged(Tagged::at(address, memory)),
        }
    }
}

impl Value {
    /// Whether it is what a variable holds before it is set.
    pub fn is_initial(&self) -> bool {
        match *self {
            Self::Integer(integer) => integer == 0,
            Self::Real(bits) => f64::from_bits(bits) == 0.0,
            Self::Tagged(ref value) => value.is_none(),
        }
    }
}

/// The precision is a number of columns, to which a value is shortened.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let room = formatter.precision().unwrap_or(usize::MAX);
        formatter.pad(&match self {
            Self::Integer(integer) => integer.to_string(),
            Self::Real(bits) => with_fewer_digits(f64::from_bits(*bits), room),
            Self::Tagged(Some(value)) => without_middle(value.text(), room),
            Self::Tagged(None) => "unbound".to_owned(),
        })
    }
}

fn with_fewer_digits(real: f64, room: usize) -> String {
    let shorter = (0..15).rev().map(|digits| match real.abs() {
        0.01..1e5 => format!("{real:.digits$}"),
        _ => format!("{real:.digits$e}"),
    });
    let mut forms = std::iter::once(real.to_string()).chain(shorter);
    forms.find(|form| form.len() <= room).unwrap_or_default()
}

fn without_middle(text: String, room: usize) -> String {
    let mut text: Vec<char> = text.chars().collect();
    if text.len() > room {
        text.splice(room / 2..text.len() - room.saturating_sub(1) / 2, ['…']);
    }
    text.iter().collect()
}
