//! From the bytes of a file, however it was saved, to text.

use super::encoding::{self, ByteOrder, Encoding, utf_16, windows_1252};
use super::wordstar;

/// Ends a CP/M text file.
pub const CTRL_Z: u8 = 0x1A;
const RECORD_SIZE: usize = 128;
pub const LARGEST_FILE: usize = 1 << 20;
/// A PNG file starts with a line of text and a ^Z, so only its signature shows that it is binary.
const PNG_SIGNATURE: &[u8] = b"\x89PNG";

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("it is larger than 1 MB, too large to be a Mouse program")]
    TooLarge,
    #[error("it is a binary file, not a Mouse program")]
    Binary,
}

/// The text up to any ^Z, with `\n` for every line end.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    if bytes.len() > LARGEST_FILE {
        return Err(DecodeError::TooLarge);
    }
    let (encoding, mark_length) = encoding_of(bytes);
    let whole = match encoding {
        _ if is_wordstar(bytes) => {
            before_end(bytes).iter().map(|&byte| char::from(wordstar::unmarked(byte))).collect()
        }
        Encoding::Utf8 | Encoding::Windows1252 => {
            let lines =
                before_end(&bytes[mark_length..]).split_inclusive(|byte| b"\r\n".contains(byte));
            lines.map(decode_line).collect()
        }
        Encoding::Utf16(order) => match utf_16(&bytes[mark_length..], order) {
            (text, []) => text,
            (text, _) => text + "\u{FFFD}",
        },
    };
    // CP/M fills a file's last record with ^Z, with zeros, or with whatever was in memory.
    let text = whole.split(char::from(CTRL_Z)).next().unwrap_or_default().trim_end_matches('\0');
    if looks_binary(text) || bytes.starts_with(PNG_SIGNATURE) {
        return Err(DecodeError::Binary);
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// A line of UTF-8 or of Windows-1252. A file that two editors have saved can hold both, even on one
/// line. But if most of a line is not UTF-8, the rest is taken to be so only by chance.
fn decode_line(line: &[u8]) -> String {
    let characters = line.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let stray_bytes: usize = line.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    match characters.filter(|c| !c.is_ascii()).count() < stray_bytes {
        true => windows_1252(line),
        false => line
            .utf8_chunks()
            .flat_map(|it| [it.valid().into(), windows_1252(it.invalid())])
            .collect(),
    }
}

/// Whether a file is text of any kind, judged by its first megabyte.
pub fn is_text(bytes: &[u8]) -> bool {
    // Machine code can have a ^Z early on, so a few characters before one do not make a text.
    let is_enough = |text: String| text.len() >= 16 || bytes.len() <= 128;
    decode(&bytes[..bytes.len().min(LARGEST_FILE)]).is_ok_and(is_enough)
}

/// Whether text was appended to a file after its ^Z, where it is not read. A file from CP/M is a
/// whole number of records, and may have any rubbish from its ^Z to the end of that record.
pub fn has_text_after_end(bytes: &[u8]) -> bool {
    let end = before_end(bytes).len();
    let added = match bytes.len().is_multiple_of(RECORD_SIZE) {
        true => (end + 1).next_multiple_of(RECORD_SIZE),
        false => end,
    };
    let is_padding = |c: char| matches!(u8::try_from(c), Ok(CTRL_Z | 0)) || c.is_ascii_whitespace();
    let text = std::str::from_utf8(bytes.get(added..).unwrap_or_default());
    // In UTF-16, the byte of a ^Z is also half of many other characters.
    !matches!(encoding_of(bytes).0, Encoding::Utf16(_))
        && text.is_ok_and(|it| !it.chars().all(is_padding))
}

/// Whether a file is from WordStar's document mode.
pub fn is_wordstar(bytes: &[u8]) -> bool {
    let before_end = before_end(bytes);
    encoding_of(bytes).0 == Encoding::Windows1252
        && wordstar::is_document(before_end, before_end != bytes)
}

/// The file's encoding, and the length of its byte-order mark.
fn encoding_of(bytes: &[u8]) -> (Encoding, usize) {
    encoding::from_mark(bytes).unwrap_or_else(|| (guess_encoding(bytes), 0))
}

fn before_end(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == CTRL_Z).next().unwrap_or_default()
}

fn guess_encoding(bytes: &[u8]) -> Encoding {
    // Mouse is nearly all ASCII, so in UTF-16 nearly every other byte is zero.
    let is_utf_16 = |zero_at: usize| {
        let is_ascii = |pair: &&[u8]| pair[zero_at] == 0 && pair[1 - zero_at] != 0;
        bytes.chunks_exact(2).filter(is_ascii).count() * 8 > bytes.len() * 3
    };
    let before_end = before_end(bytes);
    let has_zero = before_end.contains(&0);
    if has_zero && is_utf_16(1) {
        Encoding::Utf16(ByteOrder::LowFirst)
    } else if has_zero && is_utf_16(0) {
        Encoding::Utf16(ByteOrder::HighFirst)
    } else {
        std::str::from_utf8(before_end).map_or(Encoding::Windows1252, |_| Encoding::Utf8)
    }
}

/// Bells, backspaces and escapes belong in a period program's strings; other controls are rare.
fn looks_binary(text: &str) -> bool {
    let is_odd = |c: &char| c.is_control() && !matches!(c, '\x07'..='\r' | '\x1B');
    let odd = text.chars().filter(is_odd).count();
    text.contains('\0') || odd > 2 && odd * 20 > text.chars().count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let text = "\"caf\u{e9}\"\n1 !";
        let units = || text.encode_utf16();
        let saved: [Vec<u8>; 7] = [
            "\u{feff}\"caf\u{e9}\"\r\n1 !".into(),
            b"\"caf\xE9\"\r1 !".into(),
            b"\"caf\xC3\xA9\"\n1 !\x1A\xFF\0".into(),
            b"\"caf\xC3\xA9\"\n1 !\0\0\0".into(),
            units().flat_map(u16::to_le_bytes).collect(),
            units().flat_map(u16::to_be_bytes).collect(),
            [0xFEFF].into_iter().chain(units()).flat_map(u16::to_be_bytes).collect(),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes).as_deref(), Ok(text), "{bytes:?}");
        }
    }

    #[test]
    fn a_stray_byte_spoils_no_utf_8() {
        let table: [(&[u8], &str); 4] = [
            (b"~ d\xE9j\xE0\n\"\xC3\xBC\"", "~ déjà\n\"ü\""),
            (b"\"\xC3\xBC\" ~ caf\xE9", "\"ü\" ~ café"),
            (b"\xEF\xBB\xBF\"caf\xE9\"", "\"café\""),
            (b"\"\xAB\xA0caf\xE9\xA0\xBB\"", "\"«\u{A0}café\u{A0}»\""),
        ];
        for (bytes, text) in table {
            assert_eq!(decode(bytes).as_deref(), Ok(text));
        }
    }

    #[test]
    fn wordstar_is_told_from_windows_1252() {
        let table: [(&[u8], &str); 11] = [
            (b"\xB4 5 * !\r\n\x1A", "4 5 * !\n"),
            (b"\xB4 \xB5 * !", "4 5 * !"),
            (b"\"tw\xEF \xA0\x8D\nwords\"", "\"two  \nwords\""),
            (b"\"on\xE5 tw\xEF three\"\r\n\x1A", "\"one two three\"\n"),
            (b"$ $\xC1 1\xA5 @\x1A", "$ $A 1% @"),
            (b"\"caf\xE9 au lait\" $\r\n\x1A", "\"café au lait\" $\n"),
            (b"\"voil\xE0 \" ~ caf\xE9 \n'\xE8 !", "\"voilà \" ~ café \n'è !"),
            (b"1 ! $ caf\xE9 voil\xE0 ", "1 ! $ café voilà "),
            (b"6 2 \xD7 3 \xF7 !", "6 2 × 3 ÷ !"),
            (b"\x93a\x94 \xB4 \xB5\x1A", "“a” ´ µ"),
            (b"1\xA02", "1\u{A0}2"),
        ];
        for (bytes, text) in table {
            assert_eq!(decode(bytes).as_deref(), Ok(text));
        }
    }

    #[test]
    fn appended_text_is_told_from_the_rubbish_in_a_last_record() {
        let record = |fill: &str| format!("1 !\x1A{}", fill.repeat(124));
        for (file, is_appended) in [
            (record("x"), false),
            (record("x") + &"\x1A".repeat(128), false),
            (record("\x1A") + "\r\n", false),
            (record("\x1A") + "2 !\n", true),
            (record("\x1A") + &"2 ! ".repeat(32), true),
            ("1 ! ".repeat(32), false),
        ] {
            assert_eq!(has_text_after_end(file.as_bytes()), is_appended, "{file:?}");
        }
    }

    #[test]
    fn binaries_are_refused() {
        for bytes in [
            &include_bytes!("../../roms/MOUSE.COM")[..],
            b"\x89PNG\r\n\x1A\n",
            b"\x7FELF\x02\x01\x01\0\0\x03",
        ] {
            assert_eq!(decode(bytes), Err(DecodeError::Binary));
        }
    }
}
