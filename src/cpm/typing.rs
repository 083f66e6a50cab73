//! What the host adapter remembers of the keyboard, so that it takes no memory from programs:
//! keys typed ahead, and earlier lines.

use std::collections::{BTreeMap, VecDeque};

use crate::machine::Memory;
use crate::rom::system_constants;

system_constants!(u8: CTRL_C, CR, LF, HELD_ANY, HELD_CTRL_C, MODE_ONLY_CTRL_C);

const MOST_KEYS: usize = 0x10000;
const MOST_LINES: usize = 100;
/// Each program has its line buffer at another address, so old histories must be dropped.
const MOST_HISTORIES: usize = 16;
/// As an ADM-3A, a VT52 and an ANSI terminal send them.
const UP: [&[u8]; 3] = [b"\x0B", b"\x1BA", b"\x1B[A"];
/// An ADM-3A's Down is LF, which would end the line, so our console sends ^N for it.
const DOWN: [&[u8]; 3] = [b"\x0E", b"\x1BB", b"\x1B[B"];
/// A terminal's answer to a status query. A game that ^C stops may leave it unread.
const STATUS_REPLY: &[u8] = b"\x1B[0n";

/// Keys typed ahead. Each function returns the key taken, if any, with `HELD_` bits in the high
/// byte.
#[derive(Clone, Default)]
pub struct HeldKeys(VecDeque<u8>);

impl HeldKeys {
    /// Queues a key. If the program is watching only for ^C, a ^C discards the keys before it.
    pub fn hold(&mut self, key: u8, mode: u8) -> u16 {
        if key == CTRL_C && mode & MODE_ONLY_CTRL_C != 0 {
            self.0.clear();
        }
        if self.0.len() < MOST_KEYS {
            self.0.push_back(key);
        }
        self.reply(0)
    }

    pub fn take(&mut self) -> u16 {
        let key = self.0.pop_front().unwrap_or(0);
        self.reply(key)
    }

    fn reply(&self, key: u8) -> u16 {
        let held = match self.0.front() {
            None => 0,
            Some(&CTRL_C) => HELD_ANY | HELD_CTRL_C,
            Some(_) => HELD_ANY,
        };
        u16::from_le_bytes([key, held])
    }
}

/// A history for each line buffer, so that the CCP's lines and a program's do not mix.
#[derive(Clone, Default)]
pub struct Histories(BTreeMap<u16, History>);

#[derive(Clone, Default)]
struct History {
    /// Newest first.
    lines: VecDeque<Vec<u8>>,
    /// Once Up has been pressed: how far back the line shown is, and the one that was being typed.
    browsing: Option<(usize, Vec<u8>)>,
}

impl Histories {
    /// `buffer` is BDOS 10's, with a new key after its text. Returns whether the text was replaced.
    pub fn note_key(&mut self, buffer: u16, memory: &mut Memory) -> bool {
        if self.0.len() > MOST_HISTORIES {
            self.0.pop_first();
        }
        let bytes: [u8; 258] = memory.read_array(buffer);
        let (capacity, typed) = (usize::from(bytes[0]), &bytes[2..][..=usize::from(bytes[1])]);
        let Some(mut line) = self.0.entry(buffer).or_default().answer(typed) else { return false };
        // Function 10 ends the line as soon as the buffer is full, so one place is left free.
        line.truncate(capacity.saturating_sub(1));
        line.insert(0, line.len() as u8);
        memory.write_slice(buffer.wrapping_add(1), &line);
        true
    }
}

impl History {
    fn answer(&mut self, typed: &[u8]) -> Option<Vec<u8>> {
        let before = |codes: &[&[u8]]| codes.iter().find_map(|code| typed.strip_suffix(*code));
        // An ADM-3A's Down is LF, which ends a line unless Up has been pressed.
        let before_down = before(&DOWN).or(self.browsing.as_ref().and(before(&[&[LF]])));
        match (before(&UP), before_down, typed.split_last()?) {
            (Some(text), _, _) => return Some(self.step(text, 1)),
            (_, Some(text), _) => return Some(self.step(text, -1)),
            (_, _, (&(CR | LF), text)) => self.add(text),
            (_, _, (&CTRL_C, _)) => self.browsing = None,
            _ => return before(&[STATUS_REPLY]).map(<[u8]>::to_vec),
        }
        None
    }

    fn step(&mut self, text: &[u8], back: isize) -> Vec<u8> {
        let (place, draft) = self.browsing.get_or_insert_default();
        if *place == 0 {
            *draft = text.to_vec();
        }
        *place = place.saturating_add_signed(back).min(self.lines.len());
        place.checked_sub(1).map_or(&*draft, |index| &self.lines[index]).clone()
    }

    fn add(&mut self, text: &[u8]) {
        self.browsing = None;
        if !text.trim_ascii().is_empty() && self.lines.front().is_none_or(|last| last != text) {
            self.lines.truncate(MOST_LINES - 1);
            self.lines.push_front(text.to_vec());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_feed_is_down_only_after_up() {
        let mut history = History::default();
        assert_eq!([history.answer(b"one\n"), history.answer(b"two\r")], [None, None]);
        let keys: [&[u8]; 5] = [b"new\x0B", b"two\x0B", b"one\n", b"two\n", b"new\n"];
        let shown = keys.map(|typed| history.answer(typed).unwrap());
        assert_eq!(shown, [b"two", b"one", b"two", b"new", b"new"]);
    }
}
