//! The keys that the guest has not yet been given. Every front end keeps them in a [`KeyQueue`].

use std::collections::VecDeque;
use std::io::{self, Read};

use super::bom::BomDecoder;
use super::keys::{CTRL_C, CTRL_S};
use crate::cpm::CTRL_Z;
use crate::machine::Machine;

/// Our interpreters give up at the second ^Z. The third is for when the first only ended a line.
const CTRL_ZS_AT_END: u8 = 3;
pub const READ_SIZE: usize = 8192;

/// What there is for a guest that wants a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Key(u8),
    Nothing,
    /// There will be no more keys.
    Ended,
    /// The user wants to leave the emulator.
    Quit,
}

/// What a guest gets when it reads past the end of its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AtEnd {
    /// An Enter if the last line lacks one, and then the run ends.
    Stop,
    /// CP/M's end-of-file character a few times, and then the run ends.
    CtrlZ,
}

/// How a guest should be given its keys.
#[derive(Clone, Copy)]
pub struct KeyRules {
    pub at_end: AtEnd,
    /// Whether its input is sure to be text. To any other guest a byte-order mark may be data.
    pub wants_text: bool,
    /// Whether it throws away all keys but ^C and ^S while it is busy.
    pub discards_when_busy: bool,
}

pub struct KeyQueue {
    keys: VecDeque<u8>,
    rules: KeyRules,
    decoder: BomDecoder,
    /// The last byte of text so far.
    last_of_text: u8,
    has_ended: bool,
    /// Whether a read found the end. Such an end need not be the last: see [`Self::end_of_file`].
    may_resume: bool,
    ctrl_zs_sent: u8,
    /// The BDOS hands over a line only at Enter, so one must follow a ^Z in a line.
    line_has_ctrl_z: bool,
}

impl KeyQueue {
    pub fn new(rules: KeyRules) -> Self {
        Self {
            keys: VecDeque::new(),
            rules,
            decoder: BomDecoder::new(rules.wants_text),
            last_of_text: b'\n',
            has_ended: false,
            may_resume: false,
            ctrl_zs_sent: 0,
            line_has_ctrl_z: false,
        }
    }

    /// Adds keys just as they are.
    pub fn push(&mut self, keys: &[u8]) {
        self.keys.extend(keys);
    }

    /// Adds the next piece of a text. Each line end becomes Enter, which is CR.
    pub fn push_text(&mut self, text: &[u8]) {
        let text = self.decoder.decode(text);
        self.push_decoded(&text);
    }

    /// Reads text until there is a key or the input ends.
    pub fn fill_from(&mut self, reader: &mut dyn Read) -> io::Result<()> {
        while self.needs_more() {
            let mut text = [0; READ_SIZE];
            match reader.read(&mut text)? {
                0 => self.end_of_file(),
                length => self.push_text(&text[..length]),
            }
        }
        Ok(())
    }

    /// Makes a key that was taken the next one again.
    pub fn put_back(&mut self, key: u8) {
        self.keys.push_front(key);
    }

    /// Says that no more keys will be added.
    pub fn end(&mut self) {
        self.has_ended = true;
    }

    /// Says that a read found the end of the input. A terminal can give more after ^D, so if this
    /// end only finishes a line, the input is read again.
    pub fn end_of_file(&mut self) {
        (self.has_ended, self.may_resume) = (true, true);
    }

    pub fn clear(&mut self) {
        self.keys.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// Whether a waiting guest would get [`Input::Nothing`].
    pub fn needs_more(&self) -> bool {
        self.is_empty() && !self.has_ended
    }

    pub fn contains(&self, key: u8) -> bool {
        self.keys.contains(&key)
    }

    /// The next key, for a guest that waits for one.
    pub fn take_for_waiting(&mut self, machine: &Machine) -> Input {
        if self.is_empty() {
            let rest = self.decoder.flush();
            self.push_decoded(&rest);
        }
        let key = match self.keys.pop_front() {
            None if !self.has_ended => return Input::Nothing,
            key => key.or_else(|| self.key_past_end(machine)),
        };
        key.map_or(Input::Ended, Input::Key)
    }

    /// A key for a guest that is busy. Those that it would throw away stay here until it waits.
    pub fn take_for_busy(&mut self, machine: &Machine) -> Option<u8> {
        let is_wanted =
            |key: &u8| !self.rules.discards_when_busy || matches!(*key, CTRL_C | CTRL_S);
        let index = self.keys.iter().position(is_wanted).filter(|_| machine.can_take_key())?;
        self.keys.remove(index)
    }

    fn push_decoded(&mut self, text: &[u8]) {
        for &byte in text {
            match (std::mem::replace(&mut self.last_of_text, byte), byte) {
                (b'\r', b'\n') => {}
                (_, b'\n') => self.keys.push_back(b'\r'),
                _ => self.keys.push_back(byte),
            }
        }
    }

    fn key_past_end(&mut self, machine: &Machine) -> Option<u8> {
        let may_be_in_line = machine.is_reading_line() || !machine.has_our_bdos();
        let key = match self.rules.at_end {
            AtEnd::Stop if may_be_in_line && !b"\r\n".contains(&self.last_of_text) => {
                self.last_of_text = b'\n';
                self.has_ended = !self.may_resume;
                b'\r'
            }
            AtEnd::CtrlZ if may_be_in_line && self.line_has_ctrl_z => b'\r',
            AtEnd::CtrlZ if self.ctrl_zs_sent < CTRL_ZS_AT_END => CTRL_Z,
            _ => return None,
        };
        self.ctrl_zs_sent += u8::from(key == CTRL_Z);
        self.line_has_ctrl_z = key == CTRL_Z && may_be_in_line;
        Some(key)
    }
}
