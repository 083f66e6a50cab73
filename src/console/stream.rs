//! Keys from a pipe or a file. A guest sees one only when it is waiting, so none is lost to a
//! poll, and the host's speed has no bearing on the T-states.

mod byte_order;

use std::io::{self, BufReader, Read};

use byte_order::Unmarker;

use super::{Input, Keyboard};
use crate::cpm::CTRL_Z;
use crate::machine::{Machine, Wait};

/// Our interpreters give up at the second. One more is for a line that the first one ended.
const CTRL_ZS_AT_END: u8 = 3;

/// What a guest gets when it reads past the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AtEnd {
    /// Nothing: the run ends.
    Stop,
    /// CP/M's end-of-file character a few times, and then the run ends.
    CtrlZ,
}

pub struct KeyStream<R: Read> {
    reader: BufReader<R>,
    unmarker: Unmarker,
    at_end: AtEnd,
    after_return: bool,
    last_key: u8,
    ctrl_zs_sent: u8,
    /// The BDOS hands over a line only at Enter, so one must follow.
    line_has_ctrl_z: bool,
}

impl<R: Read> KeyStream<R> {
    pub fn new(reader: R, at_end: AtEnd) -> Self {
        let reader = BufReader::new(reader);
        Self {
            reader,
            // Only Mouse is sure to want text; to another program those bytes may be data.
            unmarker: Unmarker::new(at_end == AtEnd::CtrlZ),
            at_end,
            after_return: false,
            last_key: b'\r',
            ctrl_zs_sent: 0,
            line_has_ctrl_z: false,
        }
    }

    /// For input that is sure to start with text, as the commands for a prompt do.
    pub fn of_text(self) -> Self {
        Self { unmarker: Unmarker::new(true), ..self }
    }

    pub fn reader(&mut self) -> &mut R {
        self.reader.get_mut()
    }

    /// Enter is CR, whichever way the stream ends its lines.
    pub fn next_key(&mut self) -> io::Result<Option<u8>> {
        while let Some(byte) = self.unmarker.next_byte(&mut self.reader)? {
            let after_return = std::mem::replace(&mut self.after_return, byte == b'\r');
            if byte != b'\n' || !after_return {
                self.last_key = if byte == b'\n' { b'\r' } else { byte };
                return Ok(Some(self.last_key));
            }
        }
        Ok(None)
    }

    pub fn key_past_end(&mut self, machine: &Machine) -> Option<u8> {
        // A system from a disk does not say when it is reading a line.
        let in_line = machine.is_reading_line() || !machine.has_our_bdos();
        let key = match self.at_end {
            AtEnd::Stop if in_line && self.last_key != b'\r' => b'\r',
            AtEnd::CtrlZ if self.line_has_ctrl_z && in_line => b'\r',
            AtEnd::CtrlZ if self.ctrl_zs_sent < CTRL_ZS_AT_END => CTRL_Z,
            _ => return None,
        };
        self.ctrl_zs_sent += u8::from(key == CTRL_Z);
        self.line_has_ctrl_z = key == CTRL_Z && in_line;
        self.last_key = key;
        Some(key)
    }
}

impl<R: Read> Keyboard for KeyStream<R> {
    fn glance(&mut self, _: &Machine) -> io::Result<Input> {
        Ok(Input::Nothing)
    }

    fn wait(&mut self, _: Wait, machine: &Machine) -> io::Result<Input> {
        let key = if self.ctrl_zs_sent == 0 { self.next_key()? } else { None };
        Ok(key.or_else(|| self.key_past_end(machine)).map_or(Input::Ended, Input::Key))
    }

    fn is_ready(&self) -> bool {
        let ready = self.unmarker.ready();
        !ready.is_empty() && *ready != [b'\n']
    }
}
