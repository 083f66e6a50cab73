//! Where a drive keeps its files.
//!
//! A store makes no checks of its own. [`super::Drive`] has already refused to change what is
//! read-only, to create a file that exists or to rename onto one, and it gives only users below
//! [`USERS`].

#[cfg(any(test, feature = "cli"))]
mod folder;
mod geometry;
#[cfg(any(test, feature = "cli"))]
mod listing;
mod ram_disk;
mod text_view;

use std::path::PathBuf;

#[cfg(any(test, feature = "cli"))]
pub use folder::Folder;
pub use geometry::Geometry;
pub use ram_disk::RamDisk;
pub use text_view::{SOURCE_TYPES, TextView};

use super::entry::Entry;
use super::fault::Fault;
use super::name::{Attributes, Name};
use crate::rom::system_constants;

system_constants!(pub usize: RECORD_SIZE);
system_constants!(pub u8: CTRL_Z);

pub const USERS: u8 = 32;
pub const RECORDS_PER_EXTENT: u32 = 128;
/// CP/M 2.2 can address 8 MB of a file.
pub const MOST_RECORDS: u32 = 0x10000;

pub type Record = [u8; RECORD_SIZE];

/// What tells one file of a drive from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId {
    pub user: u8,
    pub name: Name,
}

#[derive(Clone, Copy)]
pub struct FileInfo {
    pub file: FileId,
    /// In bytes. A host's file may end within a record.
    pub length: u64,
    pub attributes: Attributes,
    /// Differs after a change that the guest did not make; 0 if there can be none.
    pub version: u128,
}

pub trait Store {
    /// In any order, and perhaps with repeats.
    fn names(&mut self, user: u8) -> Vec<Name>;

    fn find(&mut self, file: FileId) -> Option<FileInfo>;

    /// `None` for a record that was never written.
    fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault>;

    /// Fails with [`Fault::NoSpace`] or [`Fault::DirectoryFull`] if there is no room.
    fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault>;

    /// Makes an empty file.
    fn create(&mut self, file: FileId) -> Result<(), Fault>;

    /// Keeps only the first `records`.
    fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault>;

    fn remove(&mut self, file: FileId) -> Result<(), Fault>;

    fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault>;

    /// Stores the attributes that this kind of store can hold, and ignores the rest.
    fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault>;

    /// For BDOS 31.
    fn geometry(&self) -> Geometry {
        Geometry::FOUR_MEGABYTES
    }

    /// For BDOS 27: a bit for each block in use, the first block's highest.
    fn allocation(&mut self) -> Vec<u8> {
        self.geometry().allocation(0)
    }

    /// A store whose files can have holes says which extents are there. `info` is from `find`.
    fn entry(&mut self, info: &FileInfo, number: u32) -> Option<Entry> {
        self.geometry().entry(info, number)
    }

    /// A store whose files can have holes makes an empty extent here, before it is written to.
    fn add_extent(&mut self, _file: FileId, _number: u32) -> Result<(), Fault> {
        Ok(())
    }

    /// The whole file as it is stored, up to the 8 MB that CP/M can address.
    fn contents(&mut self, file: FileId) -> Result<Vec<u8>, Fault> {
        let info = self.find(file).ok_or(Fault::NoFile)?;
        let mut bytes = Vec::new();
        for record in 0..info.records() {
            bytes.extend(self.read(file, record)?.unwrap_or([0; RECORD_SIZE]));
        }
        bytes.truncate(info.length as usize);
        Ok(bytes)
    }

    /// Gives an existing file new contents, in place. A store that has only records pads them.
    fn overwrite(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        let mut count = 0;
        while let Some(record) = record_of(bytes, count) {
            self.write(file, count, &record)?;
            count += 1;
        }
        self.truncate(file, count)
    }

    fn can_replace(&self) -> bool {
        false
    }

    /// Makes or replaces a file in one step, so that its name always leads to a whole text.
    fn replace(&mut self, _file: FileId, _bytes: &[u8]) -> Result<(), Fault> {
        Err(Fault::Host)
    }

    /// Whether there is a file that would have this name, except that its type is over three
    /// letters.
    fn hides_long_type(&mut self, _file: FileId) -> bool {
        false
    }

    fn host_path(&mut self, _file: FileId) -> Option<PathBuf> {
        None
    }
}

impl FileInfo {
    pub fn records(&self) -> u32 {
        self.length.div_ceil(RECORD_SIZE as u64).min(MOST_RECORDS.into()) as u32
    }

    /// An empty file still has one.
    pub fn extents(&self) -> u32 {
        self.records().div_ceil(RECORDS_PER_EXTENT).max(1)
    }

    pub fn empty_entry(&self, number: u32) -> Entry {
        Entry::new(self.file, self.attributes, number)
    }
}

/// One record of a whole file's bytes. If it is short, the rest reads as ^Z, which ends a text.
pub fn record_of(bytes: &[u8], record: u32) -> Option<Record> {
    let part = bytes.chunks(RECORD_SIZE).nth(record as usize)?;
    Some(std::array::from_fn(|index| part.get(index).copied().unwrap_or(CTRL_Z)))
}
