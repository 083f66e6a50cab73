//! A CPU that will never do anything more, and why.

use super::Memory;
use super::cycle::CycleFinder;
use crate::cpu::Registers;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Stuck {
    #[error("HALT at {address:04X}h, and nothing can wake the CPU")]
    Halted { address: u16 },
    #[error("IN at {address:04X}h waits for the disk controller, which is idle")]
    IdleDisks { address: u16 },
    #[error(
        "IN at {address:04X}h polls port {port:02X}h for ever: nothing is fitted there, so the \
         program must be for other hardware"
    )]
    EmptyPort { address: u16, port: u8 },
}

/// Watches a guest that reads only ports with nothing on them. They always give the same byte, so
/// if its state repeats, it is known to be stuck.
#[derive(Clone, Default)]
pub struct EmptyPortWatcher(CycleFinder);

impl EmptyPortWatcher {
    /// Call after each such read. Any access to a chip calls for a new watcher.
    pub fn note_read(&mut self, port: u8, registers: Registers, memory: &Memory) -> Option<Stuck> {
        let address = registers.pc.wrapping_sub(2);
        self.0.repeats(registers, memory).then_some(Stuck::EmptyPort { address, port })
    }
}
