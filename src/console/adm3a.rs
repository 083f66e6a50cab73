//! The Lear Siegler ADM-3A's codes, with the Kaypro's additions.

use super::keys::ESCAPE;
use super::translate::{Meaning, Modes, move_to};

/// `ESC =` moves the cursor only if one of these rows follows. Otherwise it is ANSI's keypad mode.
const ROWS: std::ops::Range<u8> = b' '..b'@';

pub fn meaning(codes: &[u8], modes: &mut Modes) -> Meaning {
    Meaning::ansi(match *codes {
        [0x0B] => "\x1B[A",                  // up
        [0x0C] => "\x1B[C",                  // right
        [0x17] | [ESCAPE, b'Y'] => "\x1B[J", // erase to the end of the screen
        [0x18] | [ESCAPE, b'T'] => "\x1B[K", // erase to the end of the line
        [0x1A] => "\x1B[H\x1B[2J",           // clear the screen
        [0x1E] => "\x1B[H",                  // home
        [ESCAPE, b'E'] => "\x1B[L",          // insert a line
        [ESCAPE, b'R'] => "\x1B[M",          // delete a line
        [ESCAPE, b'=', other] if !ROWS.contains(&(other & 0x7F)) => return Meaning::LastByteAlone,
        [ESCAPE, b'=', row, column] => return move_to(row, column),
        [ESCAPE, switch @ (b'B' | b'C'), attribute] => kaypro_attribute(attribute, switch == b'B'),
        // This is ANSI's index, and also the Kaypro's code to erase a line of pixels. It can only
        // be the second if some have been drawn.
        [ESCAPE, b'D'] if !modes.has_drawn => return Meaning::Foreign,
        // Pixels cannot be drawn in text.
        [ESCAPE, b'*' | b' ', _, _] | [ESCAPE, b'L' | b'D', _, _, _, _] => {
            modes.has_drawn = true;
            ""
        }
        [ESCAPE, b'=' | b'B' | b'C' | b'*' | b' ' | b'L' | b'D', ..] => return Meaning::Incomplete,
        _ => return Meaning::Foreign,
    })
}

fn kaypro_attribute(attribute: u8, on: bool) -> &'static str {
    let [when_on, when_off] = match attribute {
        b'0' => ["\x1B[7m", "\x1B[27m"],    // reverse video
        b'1' => ["\x1B[2m", "\x1B[22m"],    // half intensity
        b'2' => ["\x1B[5m", "\x1B[25m"],    // blinking
        b'3' => ["\x1B[4m", "\x1B[24m"],    // underline
        b'4' => ["\x1B[?25h", "\x1B[?25l"], // cursor
        b'6' => ["\x1B7", "\x1B8"],         // remember the position; return to it
        _ => ["", ""],
    };
    if on { when_on } else { when_off }
}
