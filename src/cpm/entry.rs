//! A directory entry, which describes one extent of a file: up to 16K of it.
//!
//! An image holds real ones. Other drives make them up, for a search and for an open FCB.

use super::name::{self, Attributes, Name};
use super::store::FileId;

pub const ENTRY_SIZE: usize = 32;
pub const EXTENTS_PER_MODULE: u32 = 32;
pub const MODULES: u8 = 16;
/// In place of the user, it marks an entry as free. Formatting fills a disk with it.
pub const BLANK: u8 = 0xE5;

/// The fields are in the order of their bytes.
#[derive(Clone, Copy)]
pub struct Entry {
    pub user: u8,
    /// With the attributes in its top bits.
    pub name: [u8; name::LENGTH],
    /// EX: the extent's number within its module.
    pub extent: u8,
    /// The bytes used of the file's last record, or 0 for all. CP/M 2.2 ignores it.
    pub last_bytes: u8,
    /// S2: which group of 32 extents it is in.
    pub module: u8,
    /// RC: the extent's length.
    pub records: u8,
    /// 0 for none.
    pub blocks: [u8; 16],
}

impl Entry {
    /// An extent with no records yet.
    pub fn new(file: FileId, attributes: Attributes, number: u32) -> Self {
        let (name, [extent, module]) = (attributes.on(&file.name), extent_and_module(number));
        Self { user: file.user, name, extent, last_bytes: 0, module, records: 0, blocks: [0; 16] }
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

    pub fn bytes(&self) -> Vec<u8> {
        let counts = [self.extent, self.last_bytes, self.module, self.records];
        [&[self.user][..], &self.name, &counts, &self.blocks].concat()
    }

    pub fn file(&self) -> FileId {
        FileId { user: self.user, name: Name::in_directory(self.name) }
    }

    pub fn attributes(&self) -> Attributes {
        Attributes::of(&self.name)
    }

    /// Which extent of its file this is.
    pub fn number(&self) -> u32 {
        extent_number(self.extent, self.module % MODULES)
    }

    pub fn is_free(&self) -> bool {
        self.user == BLANK
    }

    pub fn free(&mut self) {
        self.user = BLANK;
    }
}

pub fn extent_number(extent: u8, module: u8) -> u32 {
    u32::from(module) * EXTENTS_PER_MODULE + u32::from(extent) % EXTENTS_PER_MODULE
}

pub fn extent_and_module(number: u32) -> [u8; 2] {
    [(number % EXTENTS_PER_MODULE) as u8, (number / EXTENTS_PER_MODULE) as u8]
}
