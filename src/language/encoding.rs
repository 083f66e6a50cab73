//! The encodings that a text file may be in.
//!
//! `encoding_rs` would do, but it cannot be linked without its East Asian tables, and those are a
//! tenth of the playground's size limit.

/// What Windows-1252 has from 80h to 9Fh. The rest of it is as Unicode's first 256 characters.
const WINDOWS_80_TO_9F: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16(ByteOrder),
    Windows1252,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ByteOrder {
    LowFirst,
    HighFirst,
}

pub const BYTE_ORDER_MARKS: [(&[u8], Encoding); 3] = [
    (b"\xEF\xBB\xBF", Encoding::Utf8),
    (b"\xFF\xFE", Encoding::Utf16(ByteOrder::LowFirst)),
    (b"\xFE\xFF", Encoding::Utf16(ByteOrder::HighFirst)),
];

/// The encoding that a byte-order mark at the start gives, and the mark's length.
pub fn from_mark(bytes: &[u8]) -> Option<(Encoding, usize)> {
    let (mark, encoding) =
        BYTE_ORDER_MARKS.into_iter().find(|(mark, _)| bytes.starts_with(mark))?;
    Some((encoding, mark.len()))
}

pub fn windows_1252(bytes: &[u8]) -> String {
    let own = |byte: u8| WINDOWS_80_TO_9F.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|&byte| own(byte).unwrap_or(byte.into())).collect()
}

/// Returns the text, and the bytes of a character that was cut off at the end. Half of a surrogate
/// pair anywhere else becomes U+FFFD.
pub fn utf_16(bytes: &[u8], order: ByteOrder) -> (String, &[u8]) {
    let unit = |&pair: &[u8; 2]| match order {
        ByteOrder::LowFirst => u16::from_le_bytes(pair),
        ByteOrder::HighFirst => u16::from_be_bytes(pair),
    };
    let mut units: Vec<u16> = bytes.as_chunks().0.iter().map(unit).collect();
    units.pop_if(|last| (0xD800..0xDC00).contains(last));
    (String::from_utf16_lossy(&units), &bytes[2 * units.len()..])
}
