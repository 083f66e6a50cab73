//! The files on an image.
//!
//! Data is written before the entry that claims it, so the image is sound at every moment. One
//! whose directory is damaged is never written, since a write could land in another file.

use std::collections::BTreeSet;

use super::directory::{BLOCK_RECORDS, BLOCKS, Damage, Directory, offset_in};
use super::entry::Entry;
use super::{Image, ImageError, Protection, RawFileId, SYSTEM_SIZE};
use crate::cpm::store::{self, MOST_RECORDS, RECORD_SIZE, RECORDS_PER_EXTENT, Record};
use crate::cpm::{Attributes, CTRL_Z, Fault};
use crate::machine::floppy::Medium;

pub struct FileSystem {
    image: Image,
    /// A parsed copy of the image's directory, which `save` keeps in step.
    pub(super) directory: Directory,
    damage: Vec<Damage>,
}

pub struct Listing {
    pub id: RawFileId,
    pub records: u32,
    /// The space that its blocks take on the disk.
    pub kilobytes: usize,
    pub attributes: Attributes,
    /// Whether DIR leaves it out.
    pub is_system: bool,
}

impl FileSystem {
    pub fn on(image: Image) -> Result<Self, ImageError> {
        let directory = Directory::of(&image.bytes);
        if !directory.is_recognisable() {
            return Err(ImageError::NoDirectory);
        }
        Ok(Self { damage: directory.damage(&image.lost), image, directory })
    }

    pub fn image(&self) -> &[u8] {
        &self.image.bytes
    }

    pub fn protection(&self) -> Option<Protection> {
        self.image.protection
    }

    pub fn damage(&self) -> &[Damage] {
        &self.damage
    }

    pub fn is_writable(&self) -> bool {
        self.damage.is_empty() && !self.image.is_protected()
    }

    pub fn free_kilobytes(&self) -> usize {
        self.directory.free_blocks().count()
    }

    pub fn free_entries(&self) -> usize {
        self.directory.entries.iter().filter(|entry| entry.is_free()).count()
    }

    /// All the files, sorted by user and then by name.
    pub fn files(&self) -> Vec<Listing> {
        let ids: BTreeSet<_> = self.directory.entries.iter().filter_map(Entry::file_id).collect();
        ids.into_iter().filter_map(|id| self.listing(id)).collect()
    }

    pub fn listing(&self, id: RawFileId) -> Option<Listing> {
        let (first, last) = (self.first_entry(id)?, self.last_entry(id)?);
        Some(Listing {
            id,
            records: last.number() * RECORDS_PER_EXTENT + u32::from(last.extent().records),
            kilobytes: self.directory.of_file(id).flat_map(Entry::used_blocks).count(),
            attributes: first.attributes(),
            is_system: first.is_system(),
        })
    }

    /// A whole file, with zeros for any holes.
    pub fn contents(&self, id: RawFileId) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        for record in 0..self.listing(id).ok_or(Fault::NoFile)?.records {
            bytes.extend(self.read_record(id, record)?.unwrap_or([0; RECORD_SIZE]));
        }
        // CP/M 2.2 does not update the count of bytes when it changes a file, so the count is
        // trusted only if what it cuts off is padding.
        let used = self.last_entry(id).map_or(0, |entry| usize::from(entry.last_bytes));
        if (1..RECORD_SIZE).contains(&used)
            && let Some(end) = (bytes.len() + used).checked_sub(RECORD_SIZE)
            && [0, CTRL_Z].iter().any(|pad| bytes[end..].iter().all(|byte| byte == pad))
        {
            bytes.truncate(end);
        }
        Ok(bytes)
    }

    /// Makes or replaces a whole file. A failure leaves part of it, so use a copy of the image.
    pub fn put(&mut self, id: RawFileId, bytes: &[u8]) -> Result<(), Fault> {
        self.change_entries(id, Entry::free)?;
        self.add_file(id)?;
        for (number, record) in (0..).map_while(|at| Some((at, store::record_of(bytes, at)?))) {
            self.write_record(id, number, &record)?;
        }
        let last = self.last_entry(id).map(Entry::number);
        self.change_entries(id, |entry| {
            if Some(entry.number()) == last {
                entry.last_bytes = (bytes.len() % RECORD_SIZE) as u8;
            }
        })
    }

    pub(super) fn read_record(&self, id: RawFileId, record: u32) -> Result<Option<Record>, Fault> {
        let (number, within) = (record / RECORDS_PER_EXTENT, record % RECORDS_PER_EXTENT);
        let entry = self.entry(id, number).filter(|entry| within < entry.records.into());
        match entry.map(|entry| entry.blocks[within as usize / BLOCK_RECORDS]) {
            None | Some(0) => Ok(None),
            Some(BLOCKS..) => Err(Fault::Host),
            Some(block) if self.image.lost.contains(&offset_in(block, within)) => Err(Fault::Host),
            Some(block) => Ok(self.image()[offset_in(block, within)..].first_chunk().copied()),
        }
    }

    pub(super) fn write_record(
        &mut self,
        id: RawFileId,
        record: u32,
        bytes: &Record,
    ) -> Result<(), Fault> {
        let name = self.first_entry(id).ok_or(Fault::NoFile)?.name;
        if record >= MOST_RECORDS {
            return Err(Fault::NoSpace);
        }
        let (number, within) = (record / RECORDS_PER_EXTENT, record % RECORDS_PER_EXTENT);
        let mut directory = self.directory_to_change()?;
        if self.entry(id, number).is_none() {
            add_entry(&mut directory, Entry::new(id.user, name, number))?;
        }
        for entry in directory.of_file_mut(id) {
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

    pub(super) fn add_file(&mut self, id: RawFileId) -> Result<(), Fault> {
        let mut directory = self.directory_to_change()?;
        add_entry(&mut directory, Entry::new(id.user, id.name, 0))?;
        self.save(directory)
    }

    pub(super) fn add_empty_extent(&mut self, id: RawFileId, number: u32) -> Result<(), Fault> {
        let name = self.first_entry(id).ok_or(Fault::NoFile)?.name;
        let mut directory = self.directory_to_change()?;
        add_entry(&mut directory, Entry::new(id.user, name, number))?;
        self.save(directory)
    }

    /// Changes all of a file's entries in one write.
    pub(super) fn change_entries(
        &mut self,
        id: RawFileId,
        change: impl FnMut(&mut Entry),
    ) -> Result<(), Fault> {
        let mut directory = self.directory_to_change()?;
        directory.of_file_mut(id).for_each(change);
        self.save(directory)
    }

    pub(super) fn entry(&self, id: RawFileId, number: u32) -> Option<&Entry> {
        self.directory.of_file(id).find(|entry| entry.number() == number)
    }

    pub(super) fn first_entry(&self, id: RawFileId) -> Option<&Entry> {
        self.directory.of_file(id).min_by_key(|entry| entry.number())
    }

    fn last_entry(&self, id: RawFileId) -> Option<&Entry> {
        self.directory.of_file(id).max_by_key(|entry| entry.number())
    }

    /// Finds a free block and clears it, so that records which a program skips read as zeros.
    fn take_block(&mut self) -> Result<u8, Fault> {
        let block = self.directory.free_blocks().next().ok_or(Fault::NoSpace)?;
        for record in 0..BLOCK_RECORDS as u32 {
            self.image.write(offset_in(block, record), &[0; RECORD_SIZE])?;
        }
        Ok(block)
    }

    fn directory_to_change(&self) -> Result<Directory, Fault> {
        let entries = self.is_writable().then(|| self.directory.entries.clone());
        Ok(Directory { entries: entries.ok_or(Fault::ReadOnly)? })
    }

    fn save(&mut self, directory: Directory) -> Result<(), Fault> {
        self.image.write(SYSTEM_SIZE, &directory.applied_to(self.image())[SYSTEM_SIZE..])?;
        self.directory = directory;
        Ok(())
    }
}

fn add_entry(directory: &mut Directory, new: Entry) -> Result<(), Fault> {
    *directory.entries.iter_mut().find(|entry| entry.is_free()).ok_or(Fault::DirectoryFull)? = new;
    Ok(())
}
