//! The DEC VT52's codes, with the Heath H19's additions.

use super::keys::ESCAPE;
use super::translate::{Meaning, Modes, ORIGIN, move_to};

pub fn meaning(codes: &[u8], modes: &mut Modes) -> Meaning {
    let [ESCAPE, rest @ ..] = codes else { return Meaning::Foreign };
    Meaning::ansi(match *rest {
        [b'A'] => "\x1B[A",            // up
        [b'B'] => "\x1B[B",            // down
        [b'C'] => "\x1B[C",            // right
        [b'D'] => "\x1B[D",            // left
        [b'H'] => "\x1B[H",            // home
        [b'I'] => "\x1BM",             // reverse line feed
        [b'j'] => "\x1B7",             // remember the position
        [b'k'] => "\x1B8",             // return to it
        [b'E'] => "\x1B[H\x1B[2J",     // clear the screen
        [b'J'] => "\x1B[J",            // erase to its end
        [b'b'] => "\x1B[1J",           // erase from its start
        [b'l'] => "\x1B[2K",           // erase the line
        [b'K'] => "\x1B[K",            // erase to its end
        [b'o'] => "\x1B[1K",           // erase from its start
        [b'L'] => "\x1B[L",            // insert a line
        [b'M'] => "\x1B[M",            // delete a line
        [b'N'] => "\x1B[P",            // delete a character
        [b'p'] => "\x1B[7m",           // reverse video
        [b'q'] => "\x1B[27m",          // normal video
        [b'v'] => "\x1B[?7h",          // wrap at the end of a line
        [b'w'] => "\x1B[?7l",          // stay there
        [b'x', b'5'] => "\x1B[?25l",   // hide the cursor
        [b'y', b'5'] => "\x1B[?25h",   // show it
        [b'x' | b'y' | b'r', _] => "", // the other modes, and the baud rate
        [switch @ (b'@' | b'O')] => {
            modes.inserts = switch == b'@';
            ""
        }
        [b'n'] => return Meaning::Query(position_report),
        [b'Z'] => return Meaning::Query(|_, _| "\x1B/K".into()), // identify
        [b'Y', row, column] => return move_to(row, column),
        [b'Y' | b'x' | b'y' | b'r', ..] => return Meaning::Incomplete,
        _ => return Meaning::Foreign,
    })
}

fn position_report(row: u16, column: u16) -> String {
    let [row, column] = [row, column].map(|number| char::from(ORIGIN + number as u8));
    format!("\x1BY{row}{column}")
}
