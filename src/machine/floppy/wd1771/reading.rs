//! Finding ID fields, and the commands that read. Each action runs as a cell has passed the head.

use super::{
    CRC_ERROR, Cell, Command, Crc, Drive, ID_SIZE, LONGEST_SEARCH, LOST_DATA, NOT_FOUND, Wd1771,
    drive,
};
use crate::machine::floppy::track::{CRC_SIZE, DATA_MARK, DATA_MARK_REACH, ID_MARK};

const MULTIPLE_FLAG: u8 = 0x10;
const IBM_FLAG: u8 = 0x08;
const RECORD_TYPE_SHIFT: u8 = 5;
const RECORD_TYPE: u8 = 0b11 << RECORD_TYPE_SHIFT;

impl Wd1771 {
    pub(super) fn start_search(&mut self, _: &mut Drive) {
        self.gives_up_at = self.time + LONGEST_SEARCH;
        // A mark that is already partly past is missed.
        self.time = drive::next_cell(self.time);
        self.at_next_cell(Self::look_for_id);
    }

    fn look_for_id(&mut self, drive: &mut Drive) {
        match drive.read(self.time) {
            _ if self.time >= self.gives_up_at => self.end(NOT_FOUND),
            Cell::Mark(ID_MARK) => self.at_next_cell(Self::read_id),
            _ => self.repeat_at_next_cell(),
        }
    }

    fn read_id(&mut self, drive: &mut Drive) {
        let byte = drive.read(self.time).value();
        if let Some(slot) = self.id.get_mut(self.count) {
            *slot = byte;
        }
        if self.command == Command::ReadAddress {
            self.deliver(byte);
        }
        if self.count + 1 < ID_SIZE + CRC_SIZE {
            return self.repeat_at_next_cell();
        }
        let [track, _, sector, _] = self.id;
        let is_wanted = (track, sector) == (self.track, self.sector);
        match self.command {
            Command::ReadAddress => {
                self.sector = sector;
                self.at_next_cell(|chip, _| chip.end(0));
            }
            Command::ReadSector if is_wanted => self.at_next_cell(Self::look_for_data),
            Command::WriteSector if is_wanted => self.start_writing_sector(drive),
            Command::ReadSector | Command::WriteSector => self.at_next_cell(Self::look_for_id),
            _ => self.end(if track == self.track { 0 } else { NOT_FOUND }),
        }
    }

    fn look_for_data(&mut self, drive: &mut Drive) {
        let cell = drive.read(self.time);
        if cell.is_data_mark() {
            self.outcome =
                self.outcome & !RECORD_TYPE | (DATA_MARK - cell.value()) << RECORD_TYPE_SHIFT;
            self.crc = Crc::after_mark(cell.value());
            self.at_next_cell(Self::read_sector);
        } else if self.count + 1 < DATA_MARK_REACH {
            self.repeat_at_next_cell();
        } else {
            self.end(NOT_FOUND);
        }
    }

    fn read_sector(&mut self, drive: &mut Drive) {
        let byte = drive.read(self.time).value();
        self.crc = self.crc.with(byte);
        if self.count < self.sector_size() {
            self.deliver(byte);
        }
        if self.count + 1 < self.sector_size() + CRC_SIZE {
            self.repeat_at_next_cell();
        } else if self.crc.is_good() {
            self.end_sector(drive);
        } else {
            self.end(CRC_ERROR);
        }
    }

    pub(super) fn sector_size(&self) -> usize {
        match usize::from(self.id[ID_SIZE - 1]) {
            length if self.has(IBM_FLAG) => 128 << (length % 4),
            0 => 4096,
            length => 16 * length,
        }
    }

    pub(super) fn end_sector(&mut self, drive: &mut Drive) {
        if !self.has(MULTIPLE_FLAG) {
            return self.end(0);
        }
        self.sector = self.sector.wrapping_add(1);
        self.start_search(drive);
    }

    pub(super) fn start_reading_track(&mut self) {
        self.time = drive::next_index(self.time);
        self.at_next_cell(Self::read_track);
    }

    fn read_track(&mut self, drive: &mut Drive) {
        self.deliver(drive.read(self.time).value());
        match drive::cell_at(self.time) {
            0 => self.at_next_cell(|chip, _| chip.end(0)),
            _ => self.repeat_at_next_cell(),
        }
    }

    fn deliver(&mut self, byte: u8) {
        if self.requests_data {
            self.outcome |= LOST_DATA;
        }
        (self.data, self.requests_data) = (byte, true);
    }
}
