//! A record of the machine's input and output: its keys, its host calls and what it printed.
//!
//! The machine is deterministic, so with this a stretch of its past can be run again exactly,
//! without asking for a key, writing a file or reading the clock a second time.

use std::collections::VecDeque;

use crate::cpm::{self, Cpm};
use crate::machine::{Host, Mark, Memory, Reply, Screen};

/// Enough of the latest output to redraw the console from.
pub const CONSOLE_BYTES: usize = 64 * 1024;

/// A list that forgets its oldest items and keeps the numbers of the rest.
pub struct Log<T> {
    forgotten: usize,
    items: VecDeque<T>,
}

impl<T> Default for Log<T> {
    fn default() -> Self {
        Self { forgotten: 0, items: VecDeque::new() }
    }
}

impl<T> Log<T> {
    pub fn get(&self, number: usize) -> Option<&T> {
        self.items.get(number.checked_sub(self.forgotten)?)
    }

    pub fn push(&mut self, item: T) {
        self.items.push_back(item);
    }

    /// Takes away the items from `number` on.
    fn split_off(&mut self, number: usize) -> VecDeque<T> {
        self.items.split_off(number.saturating_sub(self.forgotten).min(self.items.len()))
    }

    fn forget_before(&mut self, number: usize) {
        let count = number.saturating_sub(self.forgotten);
        self.items.drain(..count);
        self.forgotten += count;
    }
}

#[derive(Clone, Copy)]
pub struct Key {
    pub code: u8,
    /// The count of instructions at which it was pressed.
    pub moment: u64,
    pub was_typed: bool,
}

pub struct HostCall {
    before: Option<cpm::SystemState>,
    reply: Reply,
    writes: Vec<(u16, u8)>,
}

#[derive(Default)]
pub struct Journal {
    pub keys: Log<Key>,
    pub calls: Log<HostCall>,
    pub output: Log<(u8, Mark)>,
}

/// How far through each log a machine has got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LogPositions {
    pub keys: usize,
    pub calls: usize,
    pub output: usize,
}

impl Journal {
    /// An upper estimate, which counts a whole record for each host call.
    pub fn bytes(&self) -> usize {
        let call = size_of::<HostCall>() + 164 * size_of::<(u16, u8)>();
        self.keys.items.len() * size_of::<Key>()
            + self.calls.items.len() * call
            + self.output.items.len() * size_of::<(u8, Mark)>()
    }

    /// Forgets all from `logs` on, and puts `system` back as it was then. Files stay changed.
    /// Returns the keys that were forgotten.
    pub fn forget_from(&mut self, logs: LogPositions, system: &mut Option<Cpm>) -> VecDeque<Key> {
        self.output.split_off(logs.output);
        if let Some(first) = self.calls.split_off(logs.calls).pop_front()
            && let (Some(system), Some(before)) = (system, first.before)
        {
            system.restore(before);
        }
        self.keys.split_off(logs.keys)
    }

    pub fn forget_before(&mut self, logs: LogPositions) {
        self.keys.forget_before(logs.keys);
        self.calls.forget_before(logs.calls);
        self.output.forget_before(logs.output.saturating_sub(CONSOLE_BYTES));
    }
}

/// A position in a log. Items before the log's end are replayed, and new ones are added to it.
pub struct LogCursor<'a, T> {
    pub log: &'a mut Log<T>,
    pub position: &'a mut usize,
}

impl Screen for LogCursor<'_, (u8, Mark)> {
    fn put(&mut self, byte: u8, mark: Mark) {
        if self.log.get(*self.position).is_none() {
            self.log.push((byte, mark));
        }
        *self.position += 1;
    }
}

pub struct RecordingHost<'a> {
    pub cursor: LogCursor<'a, HostCall>,
    pub system: &'a mut Option<Cpm>,
}

impl Host for RecordingHost<'_> {
    fn call(&mut self, function: u8, argument: u16, memory: &mut Memory) -> Reply {
        let number = *self.cursor.position;
        *self.cursor.position += 1;
        if let Some(HostCall { reply, writes, .. }) = self.cursor.log.get(number) {
            writes.iter().for_each(|&(address, value)| memory.write(address, value));
            return *reply;
        }
        let before = self.system.as_ref().map(Cpm::state);
        let (reply, writes) =
            memory.recording(|memory| self.system.call(function, argument, memory));
        self.cursor.log.push(HostCall { before, reply, writes });
        reply
    }
}
