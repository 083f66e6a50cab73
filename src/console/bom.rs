//! Piped text that starts with a byte-order mark, as Windows tools write it. The mark is dropped,
//! and UTF-16 becomes UTF-8. Input with no mark passes unchanged.

use crate::language::encoding::{self, BYTE_ORDER_MARKS, ByteOrder, Encoding};

pub enum BomDecoder {
    /// These first bytes could be the start of a mark.
    Undecided(Vec<u8>),
    Bytes,
    Utf16 {
        order: ByteOrder,
        /// The start of a character whose end is still to come.
        held_over: Vec<u8>,
    },
}

impl BomDecoder {
    pub fn new(looks_for_mark: bool) -> Self {
        if looks_for_mark { Self::Undecided(Vec::new()) } else { Self::Bytes }
    }

    pub fn decode(&mut self, chunk: &[u8]) -> Vec<u8> {
        match self {
            Self::Bytes => chunk.to_vec(),
            Self::Utf16 { order, held_over } => {
                let bytes = [held_over.as_slice(), chunk].concat();
                let (text, rest) = encoding::utf_16(&bytes, *order);
                *held_over = rest.to_vec();
                text.into_bytes()
            }
            Self::Undecided(seen) => {
                seen.extend(chunk);
                let is_part = |(mark, _): &(&[u8], Encoding)| {
                    mark.len() > seen.len() && mark.starts_with(seen)
                };
                if BYTE_ORDER_MARKS.iter().any(is_part) { Vec::new() } else { self.flush() }
            }
        }
    }

    /// Decides on the bytes so far, if there are any, without waiting for more.
    pub fn flush(&mut self) -> Vec<u8> {
        let seen = match self {
            Self::Undecided(seen) if !seen.is_empty() => std::mem::take(seen),
            _ => return Vec::new(),
        };
        let (encoding, mark_length) = encoding::from_mark(&seen).unwrap_or((Encoding::Utf8, 0));
        *self = match encoding {
            Encoding::Utf16(order) => Self::Utf16 { order, held_over: Vec::new() },
            Encoding::Utf8 | Encoding::Windows1252 => Self::Bytes,
        };
        self.decode(&seen[mark_length..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_is_found_however_the_pipe_splits_it() {
        let table: [(&[u8], &[u8]); 6] = [
            (b"\xEF\xBB\xBF1\xFF", b"1\xFF"),
            (b"\xFF\xFE1\0\xE9\0\xAC\x20", "1é€".as_bytes()),
            (b"\xFE\xFF\x001\xD8\x3D\xDC\x2D", "1🐭".as_bytes()),
            (b"\xEF\xBB1", b"\xEF\xBB1"),
            (b"\xFF", b"\xFF"),
            (b"1\xEF\xBB\xBF", b"1\xEF\xBB\xBF"),
        ];
        for (input, expected) in table {
            for size in [1, 2, 3, 64] {
                let mut decoder = BomDecoder::new(true);
                let bytes: Vec<u8> = input.chunks(size).flat_map(|it| decoder.decode(it)).collect();
                assert_eq!([bytes, decoder.flush()].concat(), expected);
            }
        }
    }
}
