//! A tagged value, read from memory.

use std::ops::Range;

use super::constants;
use crate::cpm::TPA;
use crate::language::printable;
use crate::machine::Memory;
use crate::rom::MOUSE_16;

constants!(u8: TAG_SMALL, TAG_LONG, TAG_DOUBLE, TAG_STRING, TAG_BUILT_IN, TAG_PLACED);
constants!(u8: KIND_QUOTATION);
const BUILT_IN_TABLE: u16 = MOUSE_16.symbol("built_in_table");

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tagged {
    Small(i16),
    /// `magnitude` has its low byte first.
    Long {
        is_negative: bool,
        magnitude: Vec<u8>,
    },
    /// Kept as its bits, so that a NaN equals itself.
    Double(u64),
    String(Vec<u8>),
    Quotation(Vec<u8>),
    /// The address of its routine.
    BuiltIn(u16),
}

/// Where the text of the quotation in a cell is, if that is in the program.
pub fn placed_text(cell: u16, memory: &Memory) -> Option<Range<u16>> {
    let is_placed = KIND_QUOTATION | TAG_PLACED;
    let object = memory.read_word(cell.wrapping_add(1));
    let [start, length] = [2, 4].map(|offset| memory.read_word(object.wrapping_add(offset)));
    (memory.read(cell) & is_placed == is_placed).then(|| start..start.saturating_add(length))
}

impl Tagged {
    /// The bytes of a cell that holds an integer.
    pub fn encode(integer: i16) -> Vec<u8> {
        let [low, high] = integer.to_le_bytes();
        vec![TAG_SMALL, low, high]
    }

    /// `None` for a cell that holds no value.
    pub fn at(cell: u16, memory: &Memory) -> Option<Self> {
        let word = memory.read_word(cell.wrapping_add(1));
        let first = word.wrapping_add(2);
        let object = first..first.saturating_add(memory.read_word(word));
        let bytes = |range: Range<u16>| range.map(|address| memory.read(address)).collect();
        Some(match memory.read(cell) {
            TAG_SMALL => Self::Small(word.cast_signed()),
            TAG_LONG => Self::Long {
                is_negative: memory.read(first) != 0,
                magnitude: bytes(first.saturating_add(1)..object.end),
            },
            TAG_DOUBLE => Self::Double(u64::from_le_bytes(memory.read_array(first))),
            TAG_STRING => Self::String(bytes(object)),
            TAG_BUILT_IN => Self::BuiltIn(word),
            tag if tag & KIND_QUOTATION == 0 => return None,
            _ => Self::Quotation(bytes(placed_text(cell, memory).unwrap_or(object))),
        })
    }

    pub fn text(&self) -> String {
        let one_line = |bytes: &[u8]| printable(&String::from_utf8_lossy(bytes).replace('\n', "↵"));
        match self {
            Self::Small(value) => value.to_string(),
            Self::Long { is_negative: true, magnitude } => {
                format!("-{}", decimal(magnitude.clone()))
            }
            Self::Long { magnitude, .. } => decimal(magnitude.clone()),
            Self::Double(bits) => format!("{:?}", f64::from_bits(*bits)).to_lowercase(),
            Self::String(bytes) => format!("\"{}\"", one_line(bytes)),
            Self::Quotation(bytes) => format!("{{{}}}", one_line(bytes)),
            Self::BuiltIn(routine) => format!("{{{}}}", built_in_name(*routine)),
        }
    }
}

fn decimal(mut magnitude: Vec<u8>) -> String {
    let mut digits = Vec::new();
    while magnitude.iter().any(|&byte| byte != 0) {
        let mut rest = 0;
        for byte in magnitude.iter_mut().rev() {
            let part = rest << 8 | u16::from(*byte);
            (*byte, rest) = ((part / 10) as u8, part % 10);
        }
        digits.push(char::from(b'0' + rest as u8));
    }
    digits.into_iter().rev().collect()
}

/// The table is routines, each followed by its name and a zero.
fn built_in_name(routine: u16) -> &'static str {
    let mut table = &MOUSE_16.image[usize::from(BUILT_IN_TABLE - TPA)..];
    while let [low, high @ 1..=0xFF, rest @ ..] = table {
        let name = rest.split(|&byte| byte == 0).next().unwrap_or_default();
        if u16::from_le_bytes([*low, *high]) == routine {
            return std::str::from_utf8(name).unwrap_or_default();
        }
        table = &rest[name.len() + 1..];
    }
    "operator"
}
