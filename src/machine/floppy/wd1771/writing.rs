//! The commands that write. Each action runs as a cell comes to the head.

use super::{Cell, Crc, Drive, LOST_DATA, WRITE_FAULT, Wd1771, drive};
use crate::machine::floppy::track::{
    DATA_MARK, DATA_MARKS, GAP, ID_GAP, ID_MARK, INDEX_MARK, SYNC_ZEROS,
};

/// In write track, this stands for the two bytes of a CRC.
const WRITE_CRC: u8 = 0xF7;

impl Wd1771 {
    pub(super) fn start_writing_sector(&mut self, drive: &Drive) {
        (self.draft, self.requests_data) = (drive.cells().to_vec(), true);
        let after_gap = (0..ID_GAP).fold(self.time, |time, _| drive::next_cell(time));
        self.at(after_gap, Self::write_preamble);
    }

    fn write_preamble(&mut self, _: &mut Drive) {
        if self.requests_data {
            self.end(LOST_DATA);
        } else if self.count < SYNC_ZEROS {
            self.write(Cell::Byte(0));
            self.repeat_at_next_cell();
        } else {
            self.write(Cell::Mark(DATA_MARK - (self.flags & 0b11)));
            self.at_next_cell(Self::write_sector);
        }
    }

    fn write_sector(&mut self, drive: &mut Drive) {
        let byte = match self.count.checked_sub(self.sector_size()) {
            None => self.take_byte(self.count + 1 < self.sector_size()),
            Some(0 | 1) => self.next_crc_byte(),
            Some(2) => GAP,
            Some(_) if self.commit(drive) => return self.end_sector(drive),
            Some(_) => return self.end(WRITE_FAULT),
        };
        self.write(Cell::Byte(byte));
        self.repeat_at_next_cell();
    }

    pub(super) fn start_writing_track(&mut self) {
        self.requests_data = true;
        self.at(drive::next_index(self.time), |chip, drive| {
            if chip.requests_data {
                return chip.end(LOST_DATA);
            }
            chip.draft = drive.cells().to_vec();
            chip.at(chip.time, Self::write_track);
        });
    }

    fn write_track(&mut self, _: &mut Drive) {
        let byte = self.take_byte(true);
        let is_mark = DATA_MARKS.contains(&byte) || byte == INDEX_MARK || byte == ID_MARK;
        if byte == WRITE_CRC {
            self.write(Cell::Byte(self.next_crc_byte()));
            return self.go_on_with_track(|chip, _| {
                chip.write(Cell::Byte(chip.next_crc_byte()));
                chip.go_on_with_track(Self::write_track);
            });
        }
        self.write(if is_mark { Cell::Mark(byte) } else { Cell::Byte(byte) });
        self.go_on_with_track(Self::write_track);
    }

    fn go_on_with_track(&mut self, action: super::Action) {
        self.at_next_cell(action);
        if drive::cell_at(self.time) == 0 {
            self.action = Some(|chip, drive| {
                chip.requests_data = false;
                let outcome = if chip.commit(drive) { 0 } else { WRITE_FAULT };
                chip.end(outcome);
            });
        }
    }

    /// A byte that the CPU is late with is written as 0.
    fn take_byte(&mut self, wants_another: bool) -> u8 {
        if std::mem::replace(&mut self.requests_data, wants_another) {
            self.outcome |= LOST_DATA;
            return 0;
        }
        self.data
    }

    /// Call it twice: adding the high byte to the CRC shifts the low byte into its place.
    fn next_crc_byte(&self) -> u8 {
        self.crc.bytes()[0]
    }

    fn write(&mut self, cell: Cell) {
        self.crc = match cell {
            Cell::Mark(mark) => Crc::after_mark(mark),
            Cell::Byte(byte) => self.crc.with(byte),
        };
        if let Some(slot) = self.draft.get_mut(drive::cell_at(self.time)) {
            *slot = cell;
        }
    }

    fn commit(&mut self, drive: &mut Drive) -> bool {
        !drive.is_protected && drive.write(std::mem::take(&mut self.draft))
    }
}
