//! An image as a drive of our own system.

use super::RawFileId;
use super::directory::{BLOCK_RECORDS, GEOMETRY};
use super::entry::Entry;
use super::file_system::FileSystem;
use crate::cpm::store::{
    Extent, FileId, FileInfo, Geometry, RECORD_SIZE, RECORDS_PER_EXTENT, Record, Store,
};
use crate::cpm::{Attributes, Drive, Fault, Name};

impl FileSystem {
    pub fn into_drive(self) -> Drive {
        let read_only = !self.is_writable();
        let mut drive = Drive::on(self);
        drive.read_only = read_only;
        drive
    }

    /// Names match in any letter case, as in a folder. If several do, the one in capitals wins.
    pub fn raw_id_of(&self, file: FileId) -> Result<RawFileId, Fault> {
        let is_it = |id: &RawFileId| {
            id.user == file.user && id.name.eq_ignore_ascii_case(file.name.bytes())
        };
        self.file_ids().filter(is_it).min().ok_or(Fault::NoFile)
    }

    fn file_ids(&self) -> impl Iterator<Item = RawFileId> {
        self.directory.entries.iter().filter_map(Entry::file_id)
    }
}

impl Store for FileSystem {
    fn names(&mut self, user: u8) -> Vec<Name> {
        let ids = self.file_ids().filter(|id| id.user == user);
        let mut names: Vec<_> = ids.filter_map(|id| id.proper_name()).collect();
        names.sort();
        names.dedup();
        names
    }

    fn find(&mut self, file: FileId) -> Option<FileInfo> {
        let listing = self.listing(self.raw_id_of(file).ok()?)?;
        let length = u64::from(listing.records) * RECORD_SIZE as u64;
        Some(FileInfo { length, attributes: listing.attributes, version: 0 })
    }

    fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        self.read_record(self.raw_id_of(file)?, record)
    }

    fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        self.write_record(self.raw_id_of(file)?, record, bytes)
    }

    fn create(&mut self, file: FileId) -> Result<(), Fault> {
        self.add_file(file.into())
    }

    fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        let id = self.raw_id_of(file)?;
        let first = self.first_entry(id).map(Entry::number);
        self.change_entries(id, |entry| {
            let kept = records.saturating_sub(entry.number() * RECORDS_PER_EXTENT);
            match kept {
                0 if Some(entry.number()) == first => *entry = Entry::new(file.user, entry.name, 0),
                0 => entry.free(),
                _ if kept >= entry.records.into() => {}
                _ => {
                    (entry.records, entry.last_bytes) = (kept as u8, 0);
                    entry.blocks[(kept as usize).div_ceil(BLOCK_RECORDS)..].fill(0);
                }
            }
        })
    }

    fn remove(&mut self, file: FileId) -> Result<(), Fault> {
        self.change_entries(self.raw_id_of(file)?, Entry::free)
    }

    fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        self.change_entries(self.raw_id_of(file)?, |entry| entry.name = entry.attributes().on(&new))
    }

    fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault> {
        self.change_entries(self.raw_id_of(file)?, |entry| entry.name = attributes.on(&file.name))
    }

    fn geometry(&self) -> Geometry {
        GEOMETRY
    }

    fn allocation(&mut self) -> Vec<u8> {
        let mut bits =
            GEOMETRY.allocation(usize::from(GEOMETRY.blocks) - GEOMETRY.directory_blocks());
        for block in self.directory.free_blocks() {
            bits[usize::from(block / 8)] &= !(0x80 >> (block % 8));
        }
        bits
    }

    fn add_extent(&mut self, file: FileId, number: u32) -> Result<(), Fault> {
        self.add_empty_extent(self.raw_id_of(file)?, number)
    }

    fn extent(&mut self, file: FileId, _: &FileInfo, number: u32) -> Option<Extent> {
        self.entry(self.raw_id_of(file).ok()?, number).map(Entry::extent)
    }
}
