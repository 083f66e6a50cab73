//! Telling what a directory entry on an image is: a file's, something else, or damage.

use std::ops::RangeInclusive;

use super::directory::{BLOCK_RECORDS, BLOCKS, DIRECTORY_RECORDS, FIRST_DATA_BLOCK, offset_in};
use crate::cpm::entry::{EXTENTS_PER_MODULE, Entry, MODULES};
use crate::cpm::store::{RECORDS_PER_EXTENT, USERS};

/// What later systems put in place of the user, in the entries that are not a file's.
const PASSWORD: RangeInclusive<u8> = 0x10..=0x1F;
const DISK_LABEL: u8 = 0x20;
const TIME_STAMPS: u8 = 0x21;
const CDOS_LABEL: u8 = 0x81;

impl Entry {
    /// Whether it is a label, a time stamp or a password. These own no blocks, and are left alone.
    fn is_metadata(&self) -> bool {
        match self.user {
            DISK_LABEL | TIME_STAMPS => true,
            // A CDOS label gives the size of a block and of the directory, which must be ours.
            CDOS_LABEL => {
                [self.extent, self.records].map(usize::from) == [BLOCK_RECORDS, DIRECTORY_RECORDS]
            }
            // CP/M 2.2 has files of users 16 to 31 here. Unlike an empty file, a password has its
            // mode in the extent number's top bits, or its text in place of blocks.
            user if PASSWORD.contains(&user) => {
                let has_mode = u32::from(self.extent) >= EXTENTS_PER_MODULE;
                self.records == 0 && (has_mode || !self.blocks[..8].contains(&0))
            }
            _ => false,
        }
    }

    pub fn is_file(&self) -> bool {
        self.user < USERS && !self.is_metadata()
    }

    /// Its length, as far as an extent can go.
    pub fn used_records(&self) -> u8 {
        self.records.min(RECORDS_PER_EXTENT as u8)
    }

    /// The entry as it was before its file was erased, which overwrote only the user.
    pub fn unerased(self) -> Self {
        if self.is_free() { Self { user: 0, ..self } } else { self }
    }

    pub fn is_time_stamps(&self) -> bool {
        self.user == TIME_STAMPS
    }

    pub fn used_blocks(&self) -> impl Iterator<Item = u8> + use<> {
        let is_file = self.is_file();
        self.blocks.into_iter().filter(move |&block| is_file && block != 0)
    }

    /// Where its records lie in the image.
    pub fn record_offsets(&self) -> impl Iterator<Item = usize> {
        let records = if self.is_file() { self.used_records() } else { 0 };
        (0..u32::from(records)).filter_map(|record| {
            let block = self.blocks[record as usize / BLOCK_RECORDS];
            (block != 0).then(|| offset_in(block, record))
        })
    }

    /// Whether its last record is in its last block. With blocks larger than 1K, it would not be.
    pub fn has_1k_blocks(&self) -> bool {
        let blocks = self.blocks.iter().rposition(|&block| block != 0).map_or(0, |last| last + 1);
        blocks == usize::from(self.records).div_ceil(BLOCK_RECORDS)
    }

    /// What is wrong with this entry, without comparing it with the others.
    pub fn defect(&self) -> Option<&'static str> {
        if !self.is_file() {
            return (!self.is_metadata() && !self.is_free()).then_some("has no possible user");
        }
        let has_control_code = self.file().name.bytes().iter().any(u8::is_ascii_control);
        // The BDOS keeps a flag of its own in the module's top bit.
        let is_too_far =
            u32::from(self.extent) >= EXTENTS_PER_MODULE || self.module & 0x7F >= MODULES;
        let is_on_disk = |block: u8| (FIRST_DATA_BLOCK..BLOCKS).contains(&block);
        Some(match () {
            () if has_control_code => "has a control code in its name",
            () if is_too_far => "has an impossible extent number",
            () if u32::from(self.records) > RECORDS_PER_EXTENT => "has too many records",
            () if !self.used_blocks().all(is_on_disk) => "has a block that is not one for files",
            () => return None,
        })
    }
}
