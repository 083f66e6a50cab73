//! The file control block. It holds all the state of an open file, as in CP/M, so programs may
//! copy one, reuse it or never close it.

use super::entry::{self, ENTRY_SIZE, EXTENTS_PER_MODULE, Entry};
use super::store::RECORDS_PER_EXTENT;
use super::{Attributes, Fault, Name, Pattern};
use crate::machine::Memory;
use crate::rom::system_constants;

system_constants!(usize: FCB_DRIVE, FCB_NAME, FCB_EXTENT, FCB_MODULE, FCB_RECORDS);
system_constants!(usize: FCB_NEW_NAME, FCB_RECORD, FCB_RANDOM, FCB_STAMP);

/// The FCB's last four bytes of block numbers hold our handle, and the extent that it is for.
const FCB_HANDLE: usize = ENTRY_SIZE - 4;

// The bits of the FCB's S2 byte.
const MODULE_BITS: u8 = 0x3F;
const LOST_BIT: u8 = 0x40;
const UNCHANGED_BIT: u8 = 0x80;

/// The extents that a search asks for. `None` is `?`.
#[derive(Clone, Copy, Default)]
pub struct ExtentPattern {
    within_module: Option<u32>,
    module: Option<u32>,
}

impl ExtentPattern {
    pub fn matches(self, extent: u32) -> bool {
        self.within_module.is_none_or(|wanted| wanted == extent % EXTENTS_PER_MODULE)
            && self.module.is_none_or(|wanted| wanted == extent / EXTENTS_PER_MODULE)
    }
}

/// An FCB in the guest's memory. Only the fields that change are written, since one that is never
/// used for random access may be three bytes short.
pub struct Fcb<'a> {
    pub memory: &'a mut Memory,
    pub address: u16,
}

impl<'a> Fcb<'a> {
    pub fn at(address: u16, memory: &'a mut Memory) -> Self {
        Self { memory, address }
    }

    fn read<const N: usize>(&self, offset: usize) -> [u8; N] {
        self.memory.read_array(self.address.wrapping_add(offset as u16))
    }

    fn byte(&self, offset: usize) -> u8 {
        self.read::<1>(offset)[0]
    }

    fn write(&mut self, offset: usize, bytes: &[u8]) {
        self.memory.write_slice(self.address.wrapping_add(offset as u16), bytes);
    }

    /// 0 for the current drive, 1 for A; `?` in a search for every entry.
    pub fn drive(&self) -> u8 {
        self.byte(FCB_DRIVE)
    }

    pub fn pattern(&self) -> Pattern {
        Pattern::new(self.read(FCB_NAME))
    }

    /// It fails for a wildcard, too.
    pub fn name(&self) -> Result<Name, Fault> {
        self.pattern().name().ok_or(Fault::BadName)
    }

    pub fn attributes(&self) -> Attributes {
        Attributes::of(&self.read(FCB_NAME))
    }

    /// The second half, which a rename reads as an FCB too.
    pub fn second_half(&mut self) -> Fcb<'_> {
        Fcb::at(self.address.wrapping_add(FCB_NEW_NAME as u16), self.memory)
    }

    /// As in CP/M, the module (S2) is matched only if the extent (EX) is `?`, and is cleared
    /// otherwise.
    pub fn start_search(&mut self) -> ExtentPattern {
        if self.byte(FCB_EXTENT) != b'?' {
            self.clear_module();
            return ExtentPattern { within_module: Some(self.extent()), module: Some(0) };
        }
        let module = Some(self.byte(FCB_MODULE)).filter(|&module| module != b'?');
        ExtentPattern {
            within_module: None,
            module: module.map(|bits| (bits & !UNCHANGED_BIT).into()),
        }
    }

    /// An open or a make is for an extent of the first module, whatever S2 holds.
    pub fn clear_module(&mut self) {
        self.write(FCB_MODULE, &[0]);
    }

    pub fn extent(&self) -> u32 {
        let within = Some(self.byte(FCB_EXTENT)).filter(|&extent| extent != b'?').unwrap_or(0);
        entry::extent_number(within, self.byte(FCB_MODULE) & MODULE_BITS)
    }

    pub fn set_extent(&mut self, number: u32) {
        let [within, module] = entry::extent_and_module(number);
        self.write(FCB_EXTENT, &[within]);
        self.write(FCB_MODULE, &[module | UNCHANGED_BIT]);
    }

    /// CR: the next record within the extent.
    pub fn record(&self) -> u32 {
        self.byte(FCB_RECORD).into()
    }

    pub fn set_record(&mut self, record: u32) {
        self.write(FCB_RECORD, &[record as u8]);
    }

    /// RC: how many records the extent has.
    pub fn records(&self) -> u32 {
        self.byte(FCB_RECORDS).into()
    }

    /// The number of the record that sequential access has come to.
    pub fn position(&self) -> u32 {
        self.extent() * RECORDS_PER_EXTENT + self.record()
    }

    /// Whether the file has grown since this extent was opened.
    pub fn is_changed(&self) -> bool {
        self.byte(FCB_MODULE) & UNCHANGED_BIT == 0
    }

    pub fn mark_unchanged(&mut self) {
        self.write(FCB_MODULE, &[self.byte(FCB_MODULE) | UNCHANGED_BIT]);
    }

    /// Call when the current record has been written. Only growth is a change to the directory.
    pub fn note_write(&mut self) {
        if self.record() >= self.records() {
            self.write(FCB_RECORDS, &[self.byte(FCB_RECORD) + 1]);
            self.write(FCB_MODULE, &[self.byte(FCB_MODULE) & !UNCHANGED_BIT]);
        }
    }

    /// Whether a random access has failed to reach its extent, so that no extent is open.
    pub fn is_lost(&self) -> bool {
        self.byte(FCB_MODULE) & LOST_BIT != 0
    }

    pub fn mark_lost(&mut self) {
        self.write(FCB_MODULE, &[LOST_BIT | UNCHANGED_BIT]);
    }

    /// Copies in a directory entry, as opening an extent does.
    pub fn fill_from(&mut self, entry: &Entry, handle: u16) {
        self.write(FCB_NAME, &entry.bytes()[FCB_NAME..]);
        self.set_extent(self.extent());
        self.write(FCB_HANDLE, &(self.extent() << 16 | u32::from(handle)).to_le_bytes());
    }

    /// `None` if the program has moved the FCB to another extent by itself.
    pub fn handle(&self) -> Option<u16> {
        let both = u32::from_le_bytes(self.read(FCB_HANDLE));
        (both >> 16 == self.extent()).then_some(both as u16)
    }

    /// Only our own functions for saving take an FCB with a stamp, which follows the name.
    pub fn stamp(&self) -> u64 {
        u64::from_le_bytes(self.read(FCB_STAMP))
    }

    pub fn set_stamp(&mut self, stamp: u64) {
        self.write(FCB_STAMP, &stamp.to_le_bytes());
    }

    pub fn random_record(&self) -> u32 {
        let [low, middle, high] = self.read(FCB_RANDOM);
        u32::from_le_bytes([low, middle, high, 0])
    }

    pub fn set_random_record(&mut self, record: u32) {
        self.write(FCB_RANDOM, &record.to_le_bytes()[..3]);
    }
}
