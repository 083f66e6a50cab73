//! The disk parameters that a drive reports to programs.

use super::{FileInfo, MOST_RECORDS, RECORD_SIZE, RECORDS_PER_EXTENT};
use crate::cpm::entry::{ENTRY_SIZE, Entry};

/// A disk parameter block, for a disk whose directory entries hold one extent each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Geometry {
    pub records_per_track: u16,
    /// A block has 2 to this power records.
    pub block_shift: u8,
    /// At most 2048, which is all that the BDOS has room to map.
    pub blocks: u16,
    pub directory_entries: u16,
    /// The directory records that are checked for a change of disk.
    pub checked_records: u16,
    pub system_tracks: u16,
}

impl Geometry {
    /// What a folder or a RAM disk reports.
    pub const FOUR_MEGABYTES: Self = Self {
        records_per_track: 64,
        block_shift: 4,
        blocks: 2048,
        directory_entries: 1024,
        checked_records: 0,
        system_tracks: 0,
    };

    pub fn block_size(&self) -> usize {
        RECORD_SIZE << self.block_shift
    }

    fn directory_blocks(&self) -> usize {
        (usize::from(self.directory_entries) * ENTRY_SIZE).div_ceil(self.block_size())
    }

    pub fn data_blocks(&self) -> usize {
        usize::from(self.blocks) - self.directory_blocks()
    }

    /// SPT, BSH, BLM, EXM, DSM, DRM, AL0, AL1, CKS and OFF.
    pub fn parameter_block(&self) -> Vec<u8> {
        let directory_bits = (0xFFFF_0000_u32 >> self.directory_blocks()) as u16;
        [
            &self.records_per_track.to_le_bytes()[..],
            &[self.block_shift, (1 << self.block_shift) - 1, 0],
            &(self.blocks - 1).to_le_bytes(),
            &(self.directory_entries - 1).to_le_bytes(),
            &directory_bits.to_be_bytes(),
            &self.checked_records.to_le_bytes(),
            &self.system_tracks.to_le_bytes(),
        ]
        .concat()
    }

    /// The map of a disk whose files fill the first `blocks` after the directory.
    pub fn allocation(&self, blocks: usize) -> Vec<u8> {
        let used = self.directory_blocks() + blocks;
        let byte = |index: usize| (0xFF00_u16 >> used.saturating_sub(index * 8).min(8)) as u8;
        (0..usize::from(self.blocks).div_ceil(8)).map(byte).collect()
    }

    /// An entry of a file with no holes. The block numbers are made up, for programs such as
    /// STAT to count. Their high bytes are 0, so the count is the same by bytes or by words.
    pub fn entry(&self, info: &FileInfo, number: u32) -> Option<Entry> {
        let records = info.records().saturating_sub(number * RECORDS_PER_EXTENT);
        let records = records.min(RECORDS_PER_EXTENT) as u8;
        let mut blocks = [0; 16];
        let slots = blocks.iter_mut().step_by(if self.blocks > 256 { 2 } else { 1 });
        let used = slots.take(records.div_ceil(1 << self.block_shift).into());
        used.zip(self.directory_blocks() as u8..).for_each(|(slot, block)| *slot = block);
        // CP/M opens the next extent as soon as a sequential write has filled one.
        let last = info.records().min(MOST_RECORDS - 1) / RECORDS_PER_EXTENT;
        (number <= last).then_some(Entry { records, blocks, ..info.empty_entry(number) })
    }
}
