//! CP/M's layout of a 3740 diskette, and its directory.
//!
//! After two system tracks come 243 blocks of 1K, with each track's sectors taken six apart. The
//! first two blocks hold the directory, of 64 entries.

use super::{SYSTEM_SIZE, SYSTEM_TRACKS};
use crate::cpm::Fault;
use crate::cpm::entry::{BLANK, ENTRY_SIZE, Entry};
use crate::cpm::store::{FileId, Geometry, RECORD_SIZE};
use crate::machine::floppy::{SECTORS, TRACK_SIZE};

pub const BLOCKS: u8 = 243;
pub const FIRST_DATA_BLOCK: u8 = 2;
pub const BLOCK_RECORDS: usize = 8;
const ENTRIES: usize = 64;
pub const DIRECTORY_RECORDS: usize = ENTRIES * ENTRY_SIZE / RECORD_SIZE;
const SKEW: usize = 6;
/// Where the directory's track ends.
pub const END: usize = SYSTEM_SIZE + TRACK_SIZE;

pub const GEOMETRY: Geometry = Geometry {
    records_per_track: SECTORS as u16,
    block_shift: BLOCK_RECORDS.ilog2() as u8,
    blocks: BLOCKS as u16,
    directory_entries: ENTRIES as u16,
    checked_records: DIRECTORY_RECORDS as u16,
    system_tracks: SYSTEM_TRACKS as u16,
};

/// Where in an image a record of the disk lies, counting from the directory's first.
fn offset_of(record: usize) -> usize {
    let (track, turns) = (record / SECTORS, record % SECTORS * SKEW);
    // After 13 steps of 6 the skew is back at the first sector, so the rest use the odd ones.
    let sector = turns % SECTORS + usize::from(record % SECTORS >= SECTORS / 2);
    SYSTEM_SIZE + track * TRACK_SIZE + sector * RECORD_SIZE
}

fn offset_of_entry(slot: usize) -> usize {
    offset_of(slot * ENTRY_SIZE / RECORD_SIZE) + slot * ENTRY_SIZE % RECORD_SIZE
}

/// Where in an image a file's record lies, given the block that holds it.
pub fn offset_in(block: u8, record: u32) -> usize {
    offset_of(usize::from(block) * BLOCK_RECORDS + record as usize % BLOCK_RECORDS)
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("directory entry {slot}{} {what}", file.map(|it| format!(" ({})", it.name)).unwrap_or_default())]
pub struct Damage {
    slot: usize,
    pub file: Option<FileId>,
    what: &'static str,
}

#[derive(Clone)]
pub struct Directory {
    pub entries: Vec<Entry>,
}

impl Directory {
    pub fn of(image: &[u8]) -> Self {
        let entry = |slot: usize| Entry::from_bytes(&image[offset_of_entry(slot)..]);
        Self { entries: (0..ENTRIES).map(entry).collect() }
    }

    /// A copy of `image` up to [`END`], with this directory in place of its own.
    pub fn applied_to(&self, image: &[u8]) -> Vec<u8> {
        let mut bytes = image[..END].to_vec();
        for (slot, entry) in self.entries.iter().enumerate() {
            bytes[offset_of_entry(slot)..][..ENTRY_SIZE].copy_from_slice(&entry.bytes());
        }
        bytes
    }

    /// Whether most entries make sense, so that this is a directory, though perhaps a damaged one.
    pub fn is_recognisable(&self) -> bool {
        self.entries.iter().filter(|entry| entry.defect().is_some()).count() < ENTRIES / 2
    }

    /// Whether CP/M filled this directory with a 3740's skew and block size. It takes the first
    /// free entry, so the first entry is in use or erased, and the never-used ones come last.
    pub fn has_3740_layout(&self, image: &[u8]) -> bool {
        let is_used = |entry: &&Entry| entry.bytes() != [BLANK; ENTRY_SIZE];
        let entries = || self.entries.iter().filter(|entry| !entry.is_time_stamps());
        let is_packed = entries().take_while(is_used).count() == entries().filter(is_used).count();
        let unerased = self.entries[0].unerased();
        let mut files = self.entries.iter().chain([&unerased]).filter(|entry| entry.is_file());
        // With a larger directory, the place of our first blocks would be a blank part of it.
        let is_blank = |offset: usize| image[offset..][..RECORD_SIZE] == [BLANK; RECORD_SIZE];
        let finds_data = unerased.record_offsets().map(is_blank).min() != Some(true);
        is_packed && finds_data && unerased.defect().is_none() && files.all(Entry::has_1k_blocks)
    }

    /// `lost` has the offsets of the sectors whose contents are not known.
    pub fn damage(&self, lost: &[usize]) -> Vec<Damage> {
        let mut owners = [0_usize; 256];
        self.blocks().for_each(|block| owners[usize::from(block)] += 1);
        let clash = |entry: &Entry| {
            let same_extent =
                self.of_file(entry.file()).filter(|other| other.number() == entry.number());
            match entry.used_blocks().any(|block| owners[usize::from(block)] > 1) {
                true => Some("has a block that is in use twice"),
                false => (same_extent.count() > 1).then_some("is there twice"),
            }
        };
        let damage = |(slot, entry): (usize, &Entry)| {
            let is_lost = |offset: usize| lost.contains(&offset);
            let what = match entry.defect().or_else(|| clash(entry)) {
                _ if is_lost(offset_of(slot * ENTRY_SIZE / RECORD_SIZE)) => "is in a lost sector",
                None if entry.record_offsets().any(is_lost) => "has data that the image lacks",
                what => what?,
            };
            Some(Damage { slot, file: entry.is_file().then(|| entry.file()), what })
        };
        self.entries.iter().enumerate().filter_map(damage).collect()
    }

    /// A file comes once for each of its entries.
    pub fn files(&self) -> impl Iterator<Item = FileId> {
        self.entries.iter().filter(|entry| entry.is_file()).map(Entry::file)
    }

    /// The file as the directory spells it, which is how the methods below take it. As in a folder,
    /// names match in any case. An exact match wins, and then the first in ASCII order.
    pub fn find(&self, file: FileId) -> Result<FileId, Fault> {
        let is_match = |own: &FileId| {
            own.user == file.user && own.name.bytes().eq_ignore_ascii_case(file.name.bytes())
        };
        self.files().filter(is_match).min_by_key(|&own| (own != file, own)).ok_or(Fault::NoFile)
    }

    pub fn of_file(&self, file: FileId) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.is_file() && entry.file() == file)
    }

    pub fn of_file_mut(&mut self, file: FileId) -> impl Iterator<Item = &mut Entry> {
        self.entries.iter_mut().filter(move |entry| entry.is_file() && entry.file() == file)
    }

    pub fn entry(&self, file: FileId, number: u32) -> Option<&Entry> {
        self.of_file(file).find(|entry| entry.number() == number)
    }

    pub fn first_entry(&self, file: FileId) -> Option<&Entry> {
        self.of_file(file).min_by_key(|entry| entry.number())
    }

    pub fn last_entry(&self, file: FileId) -> Option<&Entry> {
        self.of_file(file).max_by_key(|entry| entry.number())
    }

    /// Adds an empty extent, with the attributes that the file has already, if any.
    pub fn add_entry(&mut self, file: FileId, number: u32) -> Result<(), Fault> {
        let attributes = self.first_entry(file).map(Entry::attributes).unwrap_or_default();
        let free = self.entries.iter_mut().find(|entry| entry.is_free());
        *free.ok_or(Fault::DirectoryFull)? = Entry::new(file, attributes, number);
        Ok(())
    }

    pub fn free_blocks(&self) -> impl Iterator<Item = u8> + use<> {
        let mut is_used = [false; 256];
        self.blocks().for_each(|block| is_used[usize::from(block)] = true);
        (FIRST_DATA_BLOCK..BLOCKS).filter(move |&block| !is_used[usize::from(block)])
    }

    fn blocks(&self) -> impl Iterator<Item = u8> {
        self.entries.iter().flat_map(Entry::used_blocks)
    }
}
