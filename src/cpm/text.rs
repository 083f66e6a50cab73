//! CP/M's form of a text: lines end with CR LF, and ^Z ends the text and pads its last record.

use super::store::{CTRL_Z, RECORD_SIZE};

/// Puts a CR before each LF that has none.
pub fn with_cr_lf(bytes: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(bytes.len());
    for &byte in bytes {
        if byte == b'\n' && text.last() != Some(&b'\r') {
            text.push(b'\r');
        }
        text.push(byte);
    }
    text
}

/// Makes each CR LF an LF.
pub fn with_lf(bytes: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(bytes.len());
    for &byte in bytes {
        text.pop_if(|last| byte == b'\n' && *last == b'\r');
        text.push(byte);
    }
    text
}

/// The bytes before the first ^Z.
pub fn before_end(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == CTRL_Z).next().unwrap_or_default()
}

/// Without the ^Zs at the very end.
pub fn unpadded(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.iter().rposition(|&byte| byte != CTRL_Z).map_or(0, |last| last + 1)]
}

/// Whether something was added after the ^Z that ends a text. A file that CP/M wrote is whole
/// records, and may have any rubbish in the rest of the ^Z's record.
pub fn has_text_after_end(bytes: &[u8]) -> bool {
    let end = before_end(bytes).len();
    let is_whole_records = bytes.len().is_multiple_of(RECORD_SIZE);
    let start = if is_whole_records { (end + 1).next_multiple_of(RECORD_SIZE) } else { end };
    let is_padding = |byte: &u8| matches!(*byte, 0 | CTRL_Z) || byte.is_ascii_whitespace();
    !bytes.iter().skip(start).all(is_padding)
}
