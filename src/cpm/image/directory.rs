//! CP/M's layout of a 3740 diskette, and its directory.
//!
//! After two system tracks come 243 blocks of 1K, with each track's sectors taken six apart. The
//! first two blocks hold 64 entries, each for one extent of 16K:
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
//! Later systems keep other things in the directory: see [`Entry::is_metadata`].

use std::collections::BTreeSet;
use std::fmt;
use std::ops::RangeInclusive;

use super::{BLANK, SYSTEM_SIZE, SYSTEM_TRACKS};
use crate::cpm::store::{Extent, FileId, Geometry, RECORD_SIZE, RECORDS_PER_EXTENT, USERS};
use crate::cpm::{Attributes, Name, Pattern};
use crate::machine::floppy::{SECTORS, TRACK_SIZE};

pub const BLOCKS: u8 = 243;
const FIRST_DATA_BLOCK: u8 = 2;
pub const BLOCK_RECORDS: usize = 8;
const ENTRIES: usize = 64;
const ENTRY_SIZE: usize = 32;
const DIRECTORY_RECORDS: usize = ENTRIES * ENTRY_SIZE / RECORD_SIZE;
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

/// What byte 0 holds in the entries that are not a file's.
const PASSWORD: RangeInclusive<u8> = 0x10..=0x1F;
const DISK_LABEL: u8 = 0x20;
const TIME_STAMPS: u8 = 0x21;
const CDOS_LABEL: u8 = 0x81;

const EXTENTS_PER_MODULE: u32 = 32;
const MODULES: u8 = 16;

/// Where in an image a record of the disk lies, counting from the directory's first.
pub fn offset_of(record: usize) -> usize {
    let (track, turns) = (record / SECTORS, record % SECTORS * SKEW);
    // Half way round, the skew comes back to the first sector, and moves on by one.
    let sector = turns % SECTORS + usize::from(record % SECTORS >= SECTORS / 2);
    SYSTEM_SIZE + track * TRACK_SIZE + sector * RECORD_SIZE
}

/// Where in an image a file's record lies, given the block that holds it.
pub fn offset_in(block: u8, record: u32) -> usize {
    offset_of(usize::from(block) * BLOCK_RECORDS + record as usize % BLOCK_RECORDS)
}

/// A file as the directory knows it. The name may be no proper [`Name`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label {
    pub user: u8,
    pub name: [u8; 11],
}

impl Label {
    pub fn proper_name(&self) -> Option<Name> {
        Pattern::new(self.name).name()
    }

    /// One part of a path, whatever the directory says.
    pub fn for_host(&self) -> String {
        let safe = || self.spelt(|c| if c.is_ascii_alphanumeric() { c } else { '_' });
        self.proper_name().map_or_else(|| format!("_{}", safe()), |name| name.for_host())
    }

    fn spelt(&self, character: impl Fn(char) -> char) -> String {
        let text = |part: &[u8]| -> String {
            let length = part.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1);
            part[..length].iter().map(|&byte| character(byte.into())).collect()
        };
        let (stem, file_type) = self.name.split_at(8);
        match (text(stem), text(file_type)) {
            (stem, file_type) if file_type.is_empty() => stem,
            (stem, file_type) => format!("{stem}.{file_type}"),
        }
    }
}

impl From<FileId> for Label {
    fn from(file: FileId) -> Self {
        Self { user: file.user, name: *file.name.bytes() }
    }
}

/// The name alone, fit for a terminal.
impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.spelt(|c| if c.is_control() { '?' } else { c }))
    }
}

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

    fn from_bytes(bytes: &[u8]) -> Self {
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

    fn bytes(self) -> impl Iterator<Item = u8> {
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

    fn is_file(&self) -> bool {
        self.user < USERS && !self.is_metadata()
    }

    /// `None` unless it is a file's.
    pub fn label(&self) -> Option<Label> {
        self.is_file().then(|| Label { user: self.user, name: self.name.map(|c| c & 0x7F) })
    }

    pub fn attributes(&self) -> Attributes {
        Attributes::of(&self.name)
    }

    pub fn is_system(&self) -> bool {
        !self.name[9].is_ascii()
    }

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

    pub fn used_blocks(&self) -> impl Iterator<Item = u8> + use<> {
        let is_file = self.is_file();
        self.blocks.into_iter().filter(move |&block| is_file && block != 0)
    }

    /// Where its records lie in the image.
    fn record_offsets(&self) -> impl Iterator<Item = usize> {
        let records = if self.is_file() { self.extent().records } else { 0 };
        (0..u32::from(records)).filter_map(|record| {
            let block = self.blocks[record as usize / BLOCK_RECORDS];
            (block != 0).then(|| offset_in(block, record))
        })
    }

    /// Whether its last record is in its last block. With blocks larger than 1K, it would not be.
    fn has_1k_blocks(&self) -> bool {
        let blocks = self.blocks.iter().rposition(|&block| block != 0).map_or(0, |last| last + 1);
        blocks == usize::from(self.records).div_ceil(BLOCK_RECORDS)
    }

    /// What is wrong with it, taken alone.
    fn flaw(&self) -> Option<&'static str> {
        let Some(label) = self.label() else {
            return (!self.is_metadata() && !self.is_free()).then_some("has no possible user");
        };
        // The BDOS keeps a flag of its own in the module's top bit.
        let is_too_far =
            u32::from(self.extent) >= EXTENTS_PER_MODULE || self.module & 0x7F >= MODULES;
        let is_on_disk = |block: u8| (FIRST_DATA_BLOCK..BLOCKS).contains(&block);
        Some(match () {
            () if label.name.iter().any(u8::is_ascii_control) => "has a control code in its name",
            () if is_too_far => "has an impossible extent number",
            () if u32::from(self.records) > RECORDS_PER_EXTENT => "has too many records",
            () if !self.used_blocks().all(is_on_disk) => "has a block that is not one for files",
            () => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("directory entry {slot}{} {what}", label.map(|name| format!(" ({name})")).unwrap_or_default())]
pub struct Damage {
    slot: usize,
    pub label: Option<Label>,
    what: &'static str,
}

pub struct Directory {
    pub entries: Vec<Entry>,
}

impl Directory {
    pub fn of(image: &[u8]) -> Self {
        let records =
            (0..DIRECTORY_RECORDS).map(|record| &image[offset_of(record)..][..RECORD_SIZE]);
        let entries = records.flat_map(|record| record.chunks(ENTRY_SIZE)).map(Entry::from_bytes);
        Self { entries: entries.collect() }
    }

    /// The first of an image's bytes, up to [`END`], with this as their directory.
    pub fn laid_over(&self, image: &[u8]) -> Vec<u8> {
        let mut bytes = image[..END].to_vec();
        for (record, entries) in self.entries.chunks(RECORD_SIZE / ENTRY_SIZE).enumerate() {
            let new = entries.iter().flat_map(|entry| entry.bytes());
            bytes[offset_of(record)..].iter_mut().zip(new).for_each(|(old, new)| *old = new);
        }
        bytes
    }

    /// Whether this is a directory at all, however damaged.
    pub fn is_recognisable(&self) -> bool {
        self.entries.iter().filter(|entry| entry.flaw().is_some()).count() < ENTRIES / 2
    }

    /// Whether CP/M filled this directory with a 3740's skew and block size. It takes the first
    /// free entry, so the first entry is in use or erased, and the never-used ones come last.
    pub fn has_3740_layout(&self) -> bool {
        let is_used = |entry: &&Entry| entry.bytes().any(|byte| byte != BLANK);
        let entries = || self.entries.iter().filter(|entry| entry.user != TIME_STAMPS);
        let is_packed = entries().take_while(is_used).count() == entries().filter(is_used).count();
        let first = self.entries[0];
        let unerased = if first.is_free() { Entry { user: 0, ..first } } else { first };
        let mut files = self.entries.iter().chain([&unerased]).filter(|entry| entry.is_file());
        is_packed && unerased.flaw().is_none() && files.all(Entry::has_1k_blocks)
    }

    /// `lost` has the offsets of the sectors whose contents are not known.
    pub fn damage(&self, lost: &BTreeSet<usize>) -> Vec<Damage> {
        let mut owners = [0_usize; 256];
        self.blocks().for_each(|block| owners[usize::from(block)] += 1);
        let clash = |entry: &Entry| {
            let twins = self.of_file(entry.label()?).filter(|twin| twin.number() == entry.number());
            match entry.used_blocks().any(|block| owners[usize::from(block)] > 1) {
                true => Some("has a block that is in use twice"),
                false => (twins.count() > 1).then_some("is there twice"),
            }
        };
        let damage = |(slot, entry): (usize, &Entry)| {
            let is_lost = |offset: usize| lost.contains(&offset);
            let what = match entry.flaw().or_else(|| clash(entry)) {
                _ if is_lost(offset_of(slot * ENTRY_SIZE / RECORD_SIZE)) => "is in a lost sector",
                None if entry.record_offsets().any(is_lost) => "has data that the image lacks",
                what => what?,
            };
            Some(Damage { slot, label: entry.label(), what })
        };
        self.entries.iter().enumerate().filter_map(damage).collect()
    }

    pub fn of_file(&self, label: Label) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.label() == Some(label))
    }

    pub fn of_file_mut(&mut self, label: Label) -> impl Iterator<Item = &mut Entry> {
        self.entries.iter_mut().filter(move |entry| entry.label() == Some(label))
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
