//! Piped text that starts with a byte-order mark, as Windows tools write it. The mark is dropped,
//! and UTF-16 becomes UTF-8. Input with no mark passes unchanged.

use crate::language::encoding::{self, BYTE_ORDER_MARKS, Encoding};

pub struct BomDecoder {
    /// `None` until the first bytes have shown whether there is a mark.
    encoding: Option<Encoding>,
    /// The start of a mark or of a character, whose end may be still to come.
    held: Vec<u8>,
}

impl BomDecoder {
    pub fn new(looks_for_mark: bool) -> Self {
        Self { encoding: (!looks_for_mark).then_some(Encoding::Utf8), held: Vec::new() }
    }

    pub fn decode(&mut self, chunk: &[u8]) -> Vec<u8> {
        self.held.extend(chunk);
        let is_part = |mark: &[u8]| mark.len() > self.held.len() && mark.starts_with(&self.held);
        let may_be_mark = BYTE_ORDER_MARKS.iter().any(|(mark, _)| is_part(mark));
        if self.encoding.is_none() && may_be_mark { Vec::new() } else { self.flush() }
    }

    /// Decides on the bytes so far, if there are any, without waiting for more.
    pub fn flush(&mut self) -> Vec<u8> {
        let mut bytes = std::mem::take(&mut self.held);
        if self.encoding.is_none() && !bytes.is_empty() {
            let (found, mark_length) = encoding::from_mark(&bytes).unwrap_or((Encoding::Utf8, 0));
            self.encoding = Some(found);
            bytes.drain(..mark_length);
        }
        let Some(Encoding::Utf16(order)) = self.encoding else { return bytes };
        let (text, rest) = encoding::utf_16(&bytes, order);
        self.held = rest.to_vec();
        text.into_bytes()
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
