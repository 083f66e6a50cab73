//! Which file an open FCB leads to.
//!
//! In CP/M an open FCB holds the numbers of its extent's blocks, so it goes on working after a
//! rename or a change of user. Ours holds a handle in their place.

use std::collections::VecDeque;

use super::fcb::Fcb;
use super::name::Name;
use super::store::FileId;

/// Programs need not close what they open. Older handles are dropped, and their FCBs go by name.
const MOST_HANDLES: usize = 64;

#[derive(Clone, Default)]
pub struct Handles {
    /// Newest first.
    open: VecDeque<Handle>,
    latest: u16,
}

#[derive(Clone, Copy)]
struct Handle {
    number: u16,
    drive: usize,
    opened_as: Name,
    file: FileId,
}

impl Handles {
    /// The file's handle. It is never 0, which is what a cleared FCB holds.
    pub fn open(&mut self, drive: usize, file: FileId) -> u16 {
        let is_same =
            |old: &&Handle| (old.drive, old.file, old.opened_as) == (drive, file, file.name);
        if let Some(handle) = self.open.iter().find(is_same) {
            return handle.number;
        }
        self.latest = self.latest % u16::MAX + 1;
        self.open.truncate(MOST_HANDLES - 1);
        self.open.push_front(Handle { number: self.latest, drive, opened_as: file.name, file });
        self.latest
    }

    pub fn file_of(&self, drive: usize, fcb: &Fcb) -> Option<FileId> {
        let number = fcb.handle()?;
        let handle = self.open.iter().find(|handle| handle.number == number)?;
        (handle.drive == drive && fcb.pattern().is(&handle.opened_as)).then_some(handle.file)
    }

    pub fn note_rename(&mut self, drive: usize, file: FileId, new: Name) {
        let renamed = self.open.iter_mut().filter(|old| (old.drive, old.file) == (drive, file));
        renamed.for_each(|handle| handle.file.name = new);
    }
}
