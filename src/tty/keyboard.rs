//! The process's standard input as the guest's keyboard.

use std::io;
use std::time::Duration;

use super::stdin;
use crate::console::keys::CTRL_BACKSLASH;
use crate::console::{Arrows, Input, KeyQueue};
use crate::machine::{Machine, Wait};

/// What standard input is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// A terminal in raw mode.
    Terminal,
    /// A pipe or a file. The guest sees its keys only while it waits, so that none is lost to a
    /// check for ^C, and the host's speed has no bearing on the T-states.
    Text,
    /// Anything, with no byte changed or acted on.
    Binary,
}

pub struct Keyboard {
    keys: KeyQueue,
    source: Source,
    pub arrows: Arrows,
    /// A machine that is held to a clock rests between its bursts, and need not rest here.
    is_paced: bool,
}

impl Keyboard {
    pub fn new(keys: KeyQueue, source: Source, is_paced: bool) -> Self {
        Self { keys, source, arrows: Arrows::Adm3a, is_paced }
    }

    /// A key for a guest that is busy. Never blocks.
    pub fn poll(&mut self, machine: &Machine) -> io::Result<Input> {
        if self.source != Source::Terminal {
            return Ok(Input::Nothing);
        }
        self.read(Some(Duration::ZERO))?;
        Ok(match self.wants_to_quit() {
            true => Input::Quit,
            false => self.keys.take_for_busy(machine).map_or(Input::Nothing, Input::Key),
        })
    }

    /// A key for a guest that is waiting. May block.
    pub fn wait(&mut self, wait: Wait, machine: &Machine) -> io::Result<Input> {
        let timeout = match wait {
            Wait::Reading | Wait::Polling => None,
            Wait::Possible | Wait::LineFree => Some(Duration::ZERO),
            Wait::Likely { .. } if self.is_paced => Some(Duration::ZERO),
            // It may be timing something, so it rests only as long as a real machine would take.
            Wait::Likely { tstates, .. } => Some(Duration::from_secs_f64(machine.seconds(tstates))),
        };
        if self.keys.needs_more() {
            self.read(timeout)?;
        } else if self.source == Source::Terminal {
            self.read(Some(Duration::ZERO))?;
        }
        while wait.is_certain() && self.keys.needs_more() {
            self.read(None)?;
        }
        Ok(match self.wants_to_quit() {
            true => Input::Quit,
            false => self.keys.take_for_waiting(machine),
        })
    }

    /// Whether `wait` has a key at hand.
    pub fn is_ready(&self) -> bool {
        !self.keys.is_empty()
    }

    /// Adds the terminal's reply to a query, after the keys that have been typed.
    pub fn reply(&mut self, bytes: &[u8]) {
        if self.source == Source::Terminal {
            self.keys.push(bytes);
        }
    }

    fn wants_to_quit(&self) -> bool {
        self.source == Source::Terminal && self.keys.contains(CTRL_BACKSLASH)
    }

    fn read(&mut self, timeout: Option<Duration>) -> io::Result<()> {
        if self.source == Source::Terminal {
            return stdin::read_keys(timeout, self.arrows).map(|keys| self.keys.push(&keys));
        }
        match stdin::read_bytes(timeout)? {
            None => self.keys.end_of_file(),
            Some(bytes) if self.source == Source::Binary => self.keys.push(&bytes),
            Some(text) => self.keys.push_text(&text),
        }
        Ok(())
    }
}
