//! ANSI escape sequences: where one ends, and the one that moves the cursor.

use super::keys::ESCAPE;

const BELL: u8 = 0x07;
/// A sequence is cut off here, so that one with no end cannot swallow all later output.
const LONGEST: usize = 256;

/// Whether `bytes`, gathered one at a time, now make a character or an escape sequence.
pub fn is_whole(bytes: &[u8]) -> bool {
    match bytes {
        _ if bytes.len() >= LONGEST => true,
        [] | [ESCAPE] | [ESCAPE, b'[' | b']'] => false,
        [ESCAPE, b']', ..] => matches!(bytes, [.., BELL] | [.., ESCAPE, b'\\']),
        [ESCAPE, b'[', .., last] => !matches!(last, b' '..=b'?'),
        [ESCAPE, .., last] => !matches!(last, b' '..=b'/'),
        _ => std::str::from_utf8(bytes).map_or_else(|error| error.error_len().is_some(), |_| true),
    }
}

/// Rows and columns count from 0.
pub fn move_to(row: u16, column: u16) -> String {
    format!("\x1B[{};{}H", row + 1, column + 1)
}
