//! A directory entry, which describes one extent of a file: up to 16K of it.
//!
//! | Byte | Holds |
//! |---|---|
//! | 0 | the user, or E5h if the entry is free |
//! | 1 to 11 | the name, with the attributes in its top bits |
//! | 12, 14 | the extent's number: its low five bits, and the rest |
//! | 13 | the bytes used of the file's last record, or 0 for all. CP/M 2.2 ignores it |
//! | 15 | the extent's length in records |
//! | 16 to 31 | its blocks; 0 for none |
//!
//! Later systems keep other things in the directory: see `Entry::is_metadata`.

use std::ops::RangeInclusive;

use super::directory::{BLOCK_RECORDS, BLOCKS, DIRECTORY_RECORDS, FIRST_DATA_BLOCK, offset_in};
use super::{BLANK, RawFileId};
use crate::cpm::Attributes;
use crate::cpm::store::{Extent, RECORDS_PER_EXTENT, USERS};

/// What byte 0 holds in the entries that are not a file's.
const PASSWORD: RangeInclusive<u8> = 0x10..=0x1F;
const DISK_LABEL: u8 = 0x20;
const TIME_STAMPS: u8 = 0x21;
const CDOS_LABEL: u8 = 0x81;

const EXTENTS_PER_MODULE: u32 = 32;
const MODULES: u8 = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    user: u8,
    pub name: [u8; 11],
    extent: u8,
    pub last_bytes: u8,
    module: u8,
    pub records: u8,
    pub blocks: [u8; 16],
}

impl Entry {
    pub fn new(user: u8, name: [u8; 11], number: u32) -> Self {
        let (extent, module) =
            ((number % EXTENTS_PER_MODULE) as u8, (number / EXTENTS_PER_MODULE) as u8);
        Self { user, name, extent, last_bytes: 0, module, records: 0, blocks: [0; 16] }
    }

    pub fn from_bytes(bytes: &[u8]) -> Self {
        Self {
            user: bytes[0],
            name: std::array::from_fn(|index| bytes[1 + index]),
            extent: bytes[12],
            last_bytes: bytes[13],
            module: bytes[14],
            records: bytes[15],
            blocks: std::array::from_fn(|index| bytes[16 + index]),
        }
    }

    pub fn bytes(self) -> impl Iterator<Item = u8> {
        let counts = [self.extent, self.last_bytes, self.module, self.records];
        [self.user].into_iter().chain(self.name).chain(counts).chain(self.blocks)
    }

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

    /// The file that this entry belongs to, if any.
    pub fn file_id(&self) -> Option<RawFileId> {
        self.is_file().then(|| RawFileId { user: self.user, name: self.name.map(|c| c & 0x7F) })
    }

    pub fn attributes(&self) -> Attributes {
        Attributes::of(&self.name)
    }

    pub fn is_system(&self) -> bool {
        !self.name[9].is_ascii()
    }

    /// Which extent of its file this is.
    pub fn number(&self) -> u32 {
        u32::from(self.module % MODULES) * EXTENTS_PER_MODULE
            + u32::from(self.extent) % EXTENTS_PER_MODULE
    }

    pub fn extent(&self) -> Extent {
        Extent { records: self.records.min(RECORDS_PER_EXTENT as u8), blocks: self.blocks }
    }

    pub fn is_free(&self) -> bool {
        self.user == BLANK
    }

    pub fn free(&mut self) {
        self.user = BLANK;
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
        let records = if self.is_file() { self.extent().records } else { 0 };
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
        let Some(id) = self.file_id() else {
            return (!self.is_metadata() && !self.is_free()).then_some("has no possible user");
        };
        // The BDOS keeps a flag of its own in the module's top bit.
        let is_too_far =
            u32::from(self.extent) >= EXTENTS_PER_MODULE || self.module & 0x7F >= MODULES;
        let is_on_disk = |block: u8| (FIRST_DATA_BLOCK..BLOCKS).contains(&block);
        Some(match () {
            () if id.name.iter().any(u8::is_ascii_control) => "has a control code in its name",
            () if is_too_far => "has an impossible extent number",
            () if u32::from(self.records) > RECORDS_PER_EXTENT => "has too many records",
            () if !self.used_blocks().all(is_on_disk) => "has a block that is not one for files",
            () => return None,
        })
    }
}
