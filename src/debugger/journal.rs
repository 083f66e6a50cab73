//! A record of the machine's input and output: its keys, its host calls and what it printed.
//!
//! The machine is deterministic, so with this a stretch of its past can be run again exactly,
//! without asking for a key, writing a file or reading the clock a second time.

use std::collections::VecDeque;

use crate::cpm::{self, Cpm};
use crate::machine::{Host, Mark, Memory, Reply, Screen};

/// Enough of the latest output to redraw the console from.
pub const CONSOLE_BYTES: usize = 64 * 1024;

/// A list that forgets its oldest items and keeps the positions of the rest.
pub struct Log<T> {
    forgotten: usize,
    items: VecDeque<T>,
    /// How far the machine has got. Items from here on are replayed, and new ones follow the last.
    pub position: usize,
}

impl<T> Default for Log<T> {
    fn default() -> Self {
        Self { forgotten: 0, items: VecDeque::new(), position: 0 }
    }
}

impl<T> Log<T> {
    pub fn get(&self, position: usize) -> Option<&T> {
        self.items.get(position.checked_sub(self.forgotten)?)
    }

    /// The next item to replay, if there is one.
    pub fn upcoming(&self) -> Option<&T> {
        self.get(self.position)
    }

    pub fn push(&mut self, item: T) {
        self.items.push_back(item);
    }

    fn take_future(&mut self) -> VecDeque<T> {
        self.items.split_off(self.position.saturating_sub(self.forgotten).min(self.items.len()))
    }

    fn forget_before(&mut self, position: usize) {
        let count = position.saturating_sub(self.forgotten);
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

/// The position in each log: of keys, of calls and of output.
pub type Positions = [usize; 3];

impl Journal {
    pub fn positions(&self) -> Positions {
        [self.keys.position, self.calls.position, self.output.position]
    }

    pub fn seek(&mut self, positions: Positions) {
        [self.keys.position, self.calls.position, self.output.position] = positions;
    }

    /// An upper estimate of the memory that it takes.
    pub fn bytes(&self) -> usize {
        // A call may write to an FCB of 36 bytes, and a record of 128.
        let call = size_of::<HostCall>() + (36 + 128) * size_of::<(u16, u8)>();
        self.keys.items.len() * size_of::<Key>()
            + self.calls.items.len() * call
            + self.output.items.len() * size_of::<(u8, Mark)>()
    }

    /// Forgets all that is still to be replayed, and puts `system` back as it was before that.
    /// Files stay changed. Returns the keys that were forgotten.
    pub fn forget_future(&mut self, system: &mut Option<Cpm>) -> VecDeque<Key> {
        self.output.take_future();
        if let Some(first) = self.calls.take_future().pop_front()
            && let (Some(system), Some(before)) = (system, first.before)
        {
            system.restore(before);
        }
        self.keys.take_future()
    }

    pub fn forget_before(&mut self, [keys, calls, output]: Positions) {
        self.keys.forget_before(keys);
        self.calls.forget_before(calls);
        self.output.forget_before(output.saturating_sub(CONSOLE_BYTES));
    }
}

impl Screen for Log<(u8, Mark)> {
    fn put(&mut self, byte: u8, mark: Mark) {
        if self.upcoming().is_none() {
            self.push((byte, mark));
        }
        self.position += 1;
    }
}

pub struct RecordingHost<'a> {
    pub calls: &'a mut Log<HostCall>,
    pub system: &'a mut Option<Cpm>,
}

impl Host for RecordingHost<'_> {
    fn call(&mut self, function: u8, argument: u16, memory: &mut Memory) -> Reply {
        self.calls.position += 1;
        if let Some(HostCall { reply, writes, .. }) = self.calls.get(self.calls.position - 1) {
            writes.iter().for_each(|&(address, value)| memory.write(address, value));
            return *reply;
        }
        let before = self.system.as_ref().map(Cpm::state);
        let (reply, writes) =
            memory.recording(|memory| self.system.call(function, argument, memory));
        self.calls.push(HostCall { before, reply, writes });
        reply
    }
}
