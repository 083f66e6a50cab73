//! Four 8-inch floppy disk drives on a Tarbell 1011, which only some machines have.
//!
//! `tarbell` is the board, `wd1771` its chip, `drive` the mechanics and `track` what is recorded.
//! Nothing ticks: the disks catch up with the CPU's clock whenever they are accessed.
//!
//! The diskettes are part of the machine's state, so restoring a snapshot restores them. Each
//! also has a [`Medium`] outside that state, which is given every write just once.

mod drive;
mod tarbell;
#[cfg(test)]
mod tests;
mod track;
mod wd1771;

use std::io;

use drive::Drive;
pub(super) use tarbell::Tarbell;
pub use tarbell::{FIRST_PORT, LAST_PORT};

use super::{Machine, Stop, Stuck};

pub const DRIVES: usize = 4;
pub const TRACKS: usize = 77;
pub const SECTORS: usize = 26;
pub const SECTOR_SIZE: usize = 128;
pub const TRACK_SIZE: usize = SECTORS * SECTOR_SIZE;
/// An image is every sector's data, in order of track and then of sector number.
pub const IMAGE_SIZE: usize = TRACKS * TRACK_SIZE;

/// Where the host keeps a diskette.
pub trait Medium {
    /// [`IMAGE_SIZE`] bytes.
    fn image(&self) -> &[u8];

    fn is_protected(&self) -> bool;

    /// The diskette now holds `image`.
    fn store(&mut self, image: &[u8]) -> io::Result<()>;
}

/// The host's side of one drive.
pub(super) struct Slot {
    medium: Box<dyn Medium>,
    /// How many of the drive's writes the medium has had. The debugger may replay those.
    stored: u64,
    /// Why the latest write failed, if it did.
    error: Option<io::Error>,
}

impl Machine {
    /// The drive whose medium could not take a write, and why. That switches the machine off.
    pub fn failed_disk_write(&self) -> Option<(usize, &io::Error)> {
        let disks = self.bus.disks.as_ref()?;
        self.slots.iter().enumerate().find_map(|(number, slot)| {
            let error = slot.error.as_ref().filter(|_| disks.drives[number].writes == slot.stored);
            Some((number, error?))
        })
    }

    /// Writes the diskettes as they now are to their media. The debugger needs this when it has gone
    /// back in time and abandons the later history.
    pub fn store_disks(&mut self) {
        let drives = self.bus.disks.iter().flat_map(|disks| &disks.drives);
        for (slot, drive) in self.slots.iter_mut().zip(drives) {
            if drive.writes != slot.stored {
                slot.store(drive);
            }
        }
    }

    /// Brings the disks up to the CPU's time, and the media up to the disks. Returns the stop that
    /// the disks call for, if any.
    pub(super) fn update_disks(&mut self) -> Option<Stop> {
        let disks = self.bus.disks.as_mut()?;
        if disks.is_busy() {
            disks.run_to(self.cpu.tstates());
            // Time stops for a guest that waits for a key, and must not in the middle of a write.
            self.watchers.console.restart();
            self.watchers.loops.note_chip_use(self.cpu.tstates());
        }
        if self.cpu.is_halted() {
            disks.finish_command();
        }
        for (slot, drive) in self.slots.iter_mut().zip(&disks.drives) {
            if drive.writes > slot.stored {
                slot.store(drive);
            }
        }
        let hang =
            disks.is_hung.then(|| Stuck::IdleDisks { address: self.cpu.pc().wrapping_sub(2) });
        self.failed_disk_write().map(|_| Stop::PoweredOff).or(hang.map(Stop::Stuck))
    }
}

impl Slot {
    pub(super) fn new(medium: Box<dyn Medium>) -> Self {
        Self { medium, stored: 0, error: None }
    }

    fn store(&mut self, drive: &Drive) {
        self.stored = drive.writes;
        self.error = self.medium.store(&drive.image()).err();
    }
}
