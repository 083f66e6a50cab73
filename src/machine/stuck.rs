//! A CPU that will never do anything more, and why.

use std::fmt;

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
    #[error("the CPU is in a loop at {address:04X}h that nothing can end{ports}")]
    Loop { address: u16, ports: EmptyPorts },
    #[error("the program waits for the serial chip, which it has left in reset")]
    SerialInReset,
    #[error("the program waits for a key while it holds RTS high, which only --flow none ignores")]
    RtsHigh,
    /// This one is a guess.
    #[error(
        "the system seems to be for other hardware: it has not used the console in {seconds} s of \
         its time{ports}"
    )]
    Silent { seconds: u64, ports: EmptyPorts },
}

/// The first few ports that a guest has used and that have nothing on them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EmptyPorts([Option<u8>; 6]);

impl EmptyPorts {
    fn add(&mut self, port: u8) {
        if let Some(slot) = self.0.iter_mut().find(|slot| slot.is_none_or(|known| known == port)) {
            *slot = Some(port);
        }
    }
}

/// The end of a message, or nothing if there are none.
impl fmt::Display for EmptyPorts {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let names: Vec<_> = self.0.iter().flatten().map(|port| format!("{port:02X}h")).collect();
        match &names[..] {
            [] => Ok(()),
            [name] => write!(f, ". It used port {name}, where nothing is fitted"),
            _ => write!(f, ". It used ports {}, where nothing is fitted", names.join(", ")),
        }
    }
}

const SAMPLE_TSTATES: u64 = 10_000;

/// Watches a guest that uses no chip. An empty port always reads the same, so if the state of such
/// a guest repeats, it is known to be in an endless loop.
///
/// Samples cost time, so it takes them only after the guest has used an empty port, or before a
/// system has first used the console, or on a board with interrupts.
#[derive(Clone)]
pub struct LoopWatcher {
    /// The T-state at which [`Self::sample`] must next be called.
    pub due: u64,
    always_samples: bool,
    cycle: CycleFinder,
    /// The empty ports that the guest has used since it last used the console.
    ports: EmptyPorts,
    /// Until the console is first used: the T-state from which the silence is counted.
    silent_since: Option<u64>,
}

impl LoopWatcher {
    pub fn new(is_unknown_system: bool) -> Self {
        let (due, silent_since) = if is_unknown_system { (0, Some(0)) } else { (u64::MAX, None) };
        let (cycle, ports) = Default::default();
        Self { due, always_samples: false, cycle, ports, silent_since }
    }

    /// A guest that has interrupts can wait for a key in a loop that uses no chip.
    pub fn for_interrupts() -> Self {
        Self { due: 0, always_samples: true, ..Self::new(false) }
    }

    pub fn note_console_use(&mut self) {
        if self.always_samples {
            (self.cycle, self.ports) = Default::default();
        } else if self.due != u64::MAX {
            *self = Self::new(false);
        }
    }

    pub fn note_chip_use(&mut self, now: u64) {
        self.cycle = CycleFinder::default();
        if self.ports == EmptyPorts::default() {
            self.silent_since = self.silent_since.and(Some(now));
        }
    }

    pub fn note_empty_port(&mut self, port: u8, now: u64) {
        self.ports.add(port);
        self.due = self.due.min(now + SAMPLE_TSTATES);
    }

    /// Says whether the guest's state is one that it has been in before.
    pub fn sample(&mut self, now: u64, registers: Registers, memory: &Memory) -> bool {
        self.due = now + SAMPLE_TSTATES;
        self.cycle.repeats(registers, memory)
    }

    pub fn ports(&self) -> EmptyPorts {
        self.ports
    }

    /// The T-states for which a system has kept away from the console, from its start.
    pub fn silence(&self, now: u64) -> u64 {
        self.silent_since.map_or(0, |since| now - since)
    }
}
