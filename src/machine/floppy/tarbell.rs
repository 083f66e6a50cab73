//! The Tarbell 1011 floppy disk interface: a WD1771, a latch that selects one of four drives, and a
//! port that holds the CPU until the WD1771 wants it.
//!
//! | Port | Read | Write |
//! |---|---|---|
//! | F8h | status | command |
//! | F9h, FAh, FBh | the track, sector and data registers | the same |
//! | FCh | waits; then bit 7 is 1 for a byte to move, and 0 if the command has ended | if bits 2 to 0 are 010, bits 5 and 4 are the drive's number, inverted |
//!
//! Not modelled: the pulses that other values at FCh send to spare pads, and the board's own PROM,
//! whose job `z80/floppy/boot.asm` does.

use super::drive::{Drive, Time};
use super::wd1771::Wd1771;
use super::{DRIVES, Medium};
use crate::rom::FLOPPY_BOOT;

const fn port(name: &str) -> u8 {
    FLOPPY_BOOT.symbol(name) as u8
}

pub const FIRST_PORT: u8 = COMMAND;
pub const LAST_PORT: u8 = WAIT;
const COMMAND: u8 = port("PORT_DISK_COMMAND");
const TRACK: u8 = port("PORT_DISK_TRACK");
const SECTOR: u8 = port("PORT_DISK_SECTOR");
const DATA: u8 = port("PORT_DISK_DATA");
const WAIT: u8 = port("PORT_DISK_WAIT");

const FUNCTION_BITS: u8 = 0b111;
const LOAD_LATCH: u8 = 0b010;
/// The wait port drives bit 7 alone, and the others float high.
const WANTS_BYTE: u8 = 0xFF;
const HAS_ENDED: u8 = 0x7F;

/// How far into `IN A,(n)` the CPU looks at WAIT. Other port instructions are timed the same.
const ACCESS_TSTATES: u64 = 10;
/// No loop can move a byte every 32 microseconds on a slower CPU, so below this the disks slow too.
const SLOWEST_HERTZ: f64 = 2_000_000.0;
const SECOND: u128 = 1_000_000_000;

#[derive(Clone)]
pub struct Tarbell {
    chip: Wd1771,
    pub drives: [Drive; DRIVES],
    selected: usize,
    hertz: u128,
    /// Whether the CPU is held for a signal that will never come.
    pub is_hung: bool,
}

impl Tarbell {
    /// With diskettes in the first drives.
    pub fn holding(media: &[Box<dyn Medium>], hertz: f64) -> Self {
        let drives = std::array::from_fn(|number| match media.get(number) {
            Some(medium) => Drive::holding(medium.image(), medium.is_protected()),
            None => Drive::default(),
        });
        Self::new(drives, hertz)
    }

    /// For a CPU clocked at `hertz`.
    pub fn new(drives: [Drive; DRIVES], hertz: f64) -> Self {
        let hertz = hertz.max(SLOWEST_HERTZ) as u128;
        Self { chip: Wd1771::new(), drives, selected: 0, hertz, is_hung: false }
    }

    /// The value, and the wait states added to an instruction that `began` at that T-state.
    pub fn read(&mut self, port: u8, began: u64) -> (u8, u64) {
        let tstate = began + ACCESS_TSTATES;
        let now = self.run_to(tstate);
        let value = match port {
            COMMAND => self.chip.read_status(now, &self.drives[self.selected]),
            TRACK => self.chip.track,
            SECTOR => self.chip.sector,
            DATA => self.chip.read_data(),
            _ => return self.wait(tstate),
        };
        (value, 0)
    }

    pub fn write(&mut self, port: u8, value: u8, began: u64) {
        let now = self.run_to(began + ACCESS_TSTATES);
        match port {
            COMMAND => self.chip.write_command(value, now, &self.drives[self.selected]),
            TRACK => self.chip.track = value,
            SECTOR => self.chip.sector = value,
            DATA => self.chip.write_data(value),
            _ if value & FUNCTION_BITS == LOAD_LATCH => {
                self.select(usize::from(!value >> 4) % DRIVES);
            }
            _ => {}
        }
    }

    /// Lets the disks catch up with the CPU. How often it is called does not affect the guest.
    pub fn run_to(&mut self, tstate: u64) -> Time {
        let now = (u128::from(tstate) * SECOND / self.hertz) as Time;
        while self.chip.due().is_some_and(|due| due <= now) {
            self.chip.act(&mut self.drives[self.selected]);
        }
        now
    }

    /// Runs the current command to its end, for when the CPU has stopped for good.
    pub fn finish_command(&mut self) {
        while self.is_busy() {
            self.chip.act(&mut self.drives[self.selected]);
        }
    }

    pub fn is_busy(&self) -> bool {
        self.chip.is_busy()
    }

    fn wait(&mut self, tstate: u64) -> (u8, u64) {
        let mut held = 0;
        while !self.chip.interrupts && !self.chip.requests_data {
            let Some(due) = self.chip.due() else {
                self.is_hung = true;
                break;
            };
            held = (u128::from(due) * self.hertz).div_ceil(SECOND) as u64 - tstate;
            self.chip.act(&mut self.drives[self.selected]);
        }
        (if self.chip.interrupts { HAS_ENDED } else { WANTS_BYTE }, held)
    }

    fn select(&mut self, number: usize) {
        let old = std::mem::replace(&mut self.selected, number);
        if old != number {
            self.chip.change_drive(&self.drives[old], &self.drives[number]);
        }
    }
}
