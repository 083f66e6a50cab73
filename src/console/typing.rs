//! From the bytes that a modern terminal sends to those of a period keyboard.

use super::keys::{DELETE, ESCAPE, EditingKey};
use super::{Arrows, ansi};

/// Takes the keys from the front of `typed`, and leaves an escape sequence that is not all there.
/// A terminal's replies pass through. A key that no period keyboard had is dropped.
pub fn take_keys(typed: &mut Vec<u8>, arrows: Arrows) -> Vec<u8> {
    let [up, down, right, left] = arrows.codes();
    let (mut keys, mut rest) = (Vec::new(), &typed[..]);
    while let Some((key, after)) = length_of_key(rest).map(|length| rest.split_at(length)) {
        keys.extend(match key {
            [ESCAPE, _, .., b'A'] => up,
            [ESCAPE, _, .., b'B'] => down,
            [ESCAPE, _, .., b'C'] => right,
            [ESCAPE, _, .., b'D'] => left,
            [DELETE] => arrows.backspace(),
            b"\x1B[3~" => arrows.editing(EditingKey::Delete),
            [ESCAPE, _, b'H'] | b"\x1B[1~" | b"\x1B[7~" => arrows.editing(EditingKey::Home),
            [ESCAPE, _, b'F'] | b"\x1B[4~" | b"\x1B[8~" => arrows.editing(EditingKey::End),
            b"\x1B[5~" => arrows.editing(EditingKey::PageUp),
            b"\x1B[6~" => arrows.editing(EditingKey::PageDown),
            [_] | [ESCAPE, b'[', .., b'R' | b'n' | b'c' | b't'] => key,
            _ => &[],
        });
        rest = after;
    }
    typed.drain(..typed.len() - rest.len());
    keys
}

fn length_of_key(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [] => None,
        [ESCAPE, b'O', b'A'..=b'D' | b'F' | b'H' | b'P'..=b'S', ..] => Some(3),
        [ESCAPE, b'[', ..] => {
            let length = (1..=bytes.len()).find(|&length| ansi::is_whole(&bytes[..length]))?;
            // No terminal puts a control key in a sequence, so this Escape was typed on its own.
            Some(if bytes[length - 1].is_ascii_graphic() { length } else { 1 })
        }
        _ => Some(1),
    }
}
