//! The RC2014 and Grant Searle's 7-chip computer. Each has 8K of ROM at 0000h, RAM up to FFFFh, a
//! clock of 7.3728 MHz, and an MC6850 that has the same clock and is wired to INT.

use super::Board;
use crate::machine::Memory;
use crate::machine::bus::{Bus, Port};
use crate::machine::cable::{Cable, FlowControl};
use crate::machine::mc6850::Mc6850;

pub const ROM_SIZE: usize = 0x2000;
const HERTZ: f64 = 7_372_800.0;

/// All that differs between these boards.
#[derive(Debug)]
pub struct BoardSpec {
    /// As `--board` takes it.
    pub name: &'static str,
    pub title: &'static str,
    pub ram_start: u16,
}

pub const BOARDS: &[BoardSpec] = &[
    BoardSpec { name: "rc2014", title: "RC2014 Classic II, Mini or Micro", ram_start: 0x8000 },
    BoardSpec { name: "searle", title: "Grant Searle's 7-chip Z80", ram_start: 0x2000 },
];

impl Board {
    /// Only the first [`ROM_SIZE`] bytes of `rom` are used.
    pub fn hobby(spec: &BoardSpec, rom: &[u8], flow: FlowControl) -> Self {
        let memory = Memory::with_fixed_rom(&rom[..rom.len().min(ROM_SIZE)], spec.ram_start);
        let bus =
            Bus { serial: Mc6850::real(), cable: Cable::new(flow), ..Bus::new(memory, ports) };
        Self { bus: Box::new(bus), slots: Vec::new(), hertz: HERTZ }
    }
}

/// Only A7, A6 and A0 are decoded, so the chip at 80h and 81h repeats up to BFh.
fn ports(number: u8) -> Option<Port> {
    match number & 0xC1 {
        0x80 => Some(Port::SerialControl),
        0x81 => Some(Port::SerialData),
        _ => None,
    }
}
