//! The boards. Each is a memory map and the chips on it, and has a file here that wires them up.

mod cpm;
mod hobby;

pub use hobby::{BOARDS, BoardSpec, ROM_SIZE};

use super::bus::{Bus, Port};
use super::floppy::Slot;

/// All of a machine but its CPU, as it is when switched on.
pub struct Board {
    pub(super) bus: Box<Bus>,
    /// Where the host keeps the diskettes, from drive A on.
    pub(super) slots: Vec<Slot>,
    pub hertz: f64,
}

impl Board {
    pub fn has_host_adapter(&self) -> bool {
        (0..=u8::MAX).any(|number| matches!((self.bus.ports)(number), Some(Port::HostFunction)))
    }
}
