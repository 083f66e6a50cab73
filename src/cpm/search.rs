//! BDOS functions 17 and 18, which show the directory that a disk would have.

use super::entry::BLANK;
use super::fcb::ExtentPattern;
use super::store::{FileId, RECORD_SIZE};
use super::{BdosResult, Cpm, DONE, Fault, Fcb};
use crate::machine::Memory;

/// The directory entries that a search has still to give.
#[derive(Clone, Default)]
pub struct Search {
    drive: usize,
    wanted: ExtentPattern,
    /// In reverse order, so that the next is popped.
    files: Vec<FileId>,
    next_extent: u32,
    /// Where the FCB is, if it has `?` for the drive. Function 18 clears that.
    wildcard_drive: Option<u16>,
}

impl Cpm {
    /// A `?` for the drive asks for every entry of every user.
    pub(super) fn search_first(&mut self, fcb: &mut Fcb) -> BdosResult {
        self.state.search = Search::default();
        let user = self.state.user;
        let (mut files, wanted) = match fcb.drive() {
            b'?' => (self.drive_of(fcb)?.files_of_all_users(user), ExtentPattern::default()),
            _ => (self.drive_of(fcb)?.matching(user, &fcb.pattern()), fcb.start_search()),
        };
        files.reverse();
        let wildcard_drive = (fcb.drive() == b'?').then_some(fcb.address);
        self.state.search =
            Search { drive: self.drive_number(fcb), wanted, files, next_extent: 0, wildcard_drive };
        // On a real disk a `?` drive also finds unused entries, so the drive byte is always
        // cleared.
        self.next_entry(fcb.memory).or_else(|_| self.search_next(fcb.memory))
    }

    pub(super) fn search_next(&mut self, memory: &mut Memory) -> BdosResult {
        if let Some(address) = self.state.search.wildcard_drive.take() {
            memory.write(address, 0);
        }
        self.next_entry(memory)
    }

    /// Answers with a directory record whose first entry is the match.
    fn next_entry(&mut self, memory: &mut Memory) -> BdosResult {
        while let Some(&file) = self.state.search.files.last() {
            let Search { drive, wanted, next_extent, .. } = self.state.search;
            let drive = self.drive(drive)?;
            let found = drive.find(file).ok().and_then(|info| {
                let mut numbers = (next_extent..=info.extents()).filter(|&n| wanted.matches(n));
                numbers.find_map(|number| drive.entry(&info, number))
            });
            if let Some(entry) = found {
                memory.write_slice(self.state.dma, &[BLANK; RECORD_SIZE]);
                memory.write_slice(self.state.dma, &entry.bytes());
                self.state.search.next_extent = entry.number() + 1;
                return Ok(DONE);
            }
            self.state.search.files.pop();
            self.state.search.next_extent = 0;
        }
        Err(Fault::NoFile)
    }
}
