//! An image as the store of a drive: its files, record by record.
//!
//! Data is written before the entry that claims it, so the image is sound at every moment.

use super::FileSystem;
use super::directory::{BLOCK_RECORDS, BLOCKS, GEOMETRY, offset_in};
use crate::cpm::entry::Entry;
use crate::cpm::store::{
    FileId, FileInfo, Geometry, MOST_RECORDS, RECORD_SIZE, RECORDS_PER_EXTENT, Record, Store,
};
use crate::cpm::{Attributes, Fault, Name};

impl FileSystem {
    /// Finds a free block and clears it, so that records which a program skips read as zeros.
    fn take_block(&mut self) -> Result<u8, Fault> {
        let block = self.directory.free_blocks().next().ok_or(Fault::NoSpace)?;
        for record in 0..BLOCK_RECORDS as u32 {
            self.image.write(offset_in(block, record), &[0; RECORD_SIZE])?;
        }
        Ok(block)
    }

    fn add_entry(&mut self, file: FileId, number: u32) -> Result<(), Fault> {
        let mut directory = self.directory_to_change()?;
        directory.add_entry(file, number)?;
        self.save(directory)
    }
}

impl Store for FileSystem {
    fn names(&mut self, user: u8) -> Vec<Name> {
        let files = self.directory.files().filter(|file| file.user == user);
        files.filter_map(|file| file.name.proper()).collect()
    }

    fn find(&mut self, file: FileId) -> Option<FileInfo> {
        let own = self.directory.find(file).ok()?;
        let (first, last) = (self.directory.first_entry(own)?, self.directory.last_entry(own)?);
        let records = last.number() * RECORDS_PER_EXTENT + u32::from(last.used_records());
        let length = u64::from(records) * RECORD_SIZE as u64;
        Some(FileInfo { file, length, attributes: first.attributes(), version: 0 })
    }

    fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        let (number, within) = (record / RECORDS_PER_EXTENT, record % RECORDS_PER_EXTENT);
        let entry = self.directory.entry(self.directory.find(file)?, number);
        let entry = entry.filter(|entry| within < entry.records.into());
        match entry.map(|entry| entry.blocks[within as usize / BLOCK_RECORDS]) {
            None | Some(0) => Ok(None),
            Some(BLOCKS..) => Err(Fault::Host),
            Some(block) if self.image.lost.contains(&offset_in(block, within)) => Err(Fault::Host),
            Some(block) => Ok(self.image.bytes[offset_in(block, within)..].first_chunk().copied()),
        }
    }

    fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        let file = self.directory.find(file)?;
        if record >= MOST_RECORDS {
            return Err(Fault::NoSpace);
        }
        let (number, within) = (record / RECORDS_PER_EXTENT, record % RECORDS_PER_EXTENT);
        let mut directory = self.directory_to_change()?;
        if directory.entry(file, number).is_none() {
            directory.add_entry(file, number)?;
        }
        for entry in directory.of_file_mut(file) {
            entry.last_bytes = 0;
            if entry.number() != number {
                continue;
            }
            entry.records = entry.records.max(within as u8 + 1);
            let block = &mut entry.blocks[within as usize / BLOCK_RECORDS];
            if *block == 0 {
                *block = self.take_block()?;
            }
            self.image.write(offset_in(*block, within), bytes)?;
        }
        self.save(directory)
    }

    fn create(&mut self, file: FileId) -> Result<(), Fault> {
        self.add_entry(file, 0)
    }

    fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        let first = self.directory.first_entry(self.directory.find(file)?).map(Entry::number);
        self.change_entries(file, |entry| {
            let kept = records.saturating_sub(entry.number() * RECORDS_PER_EXTENT);
            match kept {
                0 if Some(entry.number()) == first => {
                    *entry = Entry::new(entry.file(), entry.attributes(), 0);
                }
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
        self.change_entries(file, Entry::free)
    }

    fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        self.change_entries(file, |entry| entry.name = entry.attributes().on(&new))
    }

    fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault> {
        self.change_entries(file, |entry| entry.name = attributes.on(&file.name))
    }

    fn geometry(&self) -> Geometry {
        GEOMETRY
    }

    fn allocation(&mut self) -> Vec<u8> {
        let mut bits = GEOMETRY.allocation(GEOMETRY.data_blocks());
        for block in self.directory.free_blocks() {
            bits[usize::from(block / 8)] &= !(0x80 >> (block % 8));
        }
        bits
    }

    fn entry(&mut self, info: &FileInfo, number: u32) -> Option<Entry> {
        let own = self.directory.entry(self.directory.find(info.file).ok()?, number)?;
        Some(Entry { records: own.used_records(), blocks: own.blocks, ..info.empty_entry(number) })
    }

    fn add_extent(&mut self, file: FileId, number: u32) -> Result<(), Fault> {
        self.add_entry(self.directory.find(file)?, number)
    }
}
