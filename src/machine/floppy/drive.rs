//! An 8-inch drive, with the timing of a Shugart SA800.
//!
//! All the spindles turn in step, and an index hole passes at the moment of switching on.

use std::rc::Rc;

use super::track::{CELLS, Cell, Track};
use super::{TRACK_SIZE, TRACKS};

/// Nanoseconds since the machine was switched on.
pub type Time = u64;

pub const MILLISECOND: Time = 1_000_000;
/// 360 rpm.
pub const REVOLUTION: Time = 166_666_667;
/// 250,000 bits a second. A track's last cell is a little longer, to make up the revolution.
const CELL: Time = 32_000;
const INDEX_PULSE: Time = 1_700_000;
pub const HEAD_LOAD: Time = 35 * MILLISECOND;

/// Which of a track's cells is under the head.
pub fn cell_at(time: Time) -> usize {
    ((time % REVOLUTION / CELL) as usize).min(CELLS - 1)
}

pub fn next_cell(after: Time) -> Time {
    match cell_at(after) + 1 {
        CELLS => next_index(after),
        cell => after - after % REVOLUTION + cell as Time * CELL,
    }
}

pub fn next_index(after: Time) -> Time {
    after - after % REVOLUTION + REVOLUTION
}

/// A copy shares its tracks with the original, so a snapshot of the machine costs little.
#[derive(Clone, Default)]
pub struct Drive {
    /// Empty if the drive has no diskette.
    tracks: Vec<Rc<Track>>,
    pub is_protected: bool,
    /// The track that the head is over.
    position: u8,
    /// How many times a track has been changed.
    pub writes: u64,
}

impl Drive {
    pub fn holding(image: &[u8], is_protected: bool) -> Self {
        let tracks = (0..).zip(image.chunks(TRACK_SIZE));
        let tracks = tracks.map(|(number, data)| Rc::new(Track::formatted(number, data))).collect();
        Self { tracks, is_protected, ..Self::default() }
    }

    pub fn image(&self) -> Vec<u8> {
        self.tracks.iter().map(|track| &track.data[..]).collect::<Vec<_>>().concat()
    }

    pub fn is_ready(&self) -> bool {
        !self.tracks.is_empty()
    }

    pub fn is_at_track_zero(&self) -> bool {
        self.position == 0
    }

    pub fn is_at_index(&self, now: Time) -> bool {
        self.is_ready() && now % REVOLUTION < INDEX_PULSE
    }

    /// The head stops at either end of its travel.
    pub fn step(&mut self, inward: bool) {
        let position = self.position.saturating_add_signed(if inward { 1 } else { -1 });
        self.position = position.min(TRACKS as u8 - 1);
    }

    /// The track under the head.
    pub fn cells(&self) -> &[Cell] {
        self.tracks.get(usize::from(self.position)).map_or(&[], |track| &track.cells)
    }

    /// The cell that has just passed the head.
    pub fn read(&self, now: Time) -> Cell {
        self.cells().get(cell_at(now.saturating_sub(1))).copied().unwrap_or(Cell::Byte(0))
    }

    /// Replaces the track under the head, if an image could hold the new one.
    pub fn write(&mut self, cells: Vec<Cell>) -> bool {
        let old = self.tracks.get_mut(usize::from(self.position));
        let Some((old, new)) = old.zip(Track::decoded(self.position, cells)) else { return false };
        *old = Rc::new(new);
        self.writes += 1;
        true
    }
}
