//! `A:$$$.SUB`, the batch that SUBMIT leaves for the CCP.
//!
//! A run that was cut short may leave one in a folder, so only the commands that the current
//! run added are carried out.

use super::Cpm;
use super::name::Name;
use super::store::FileId;

pub const BATCH: &[u8; 11] = b"$$$     SUB";

#[derive(Clone, Copy)]
pub struct Batch {
    file: FileId,
    /// How many of its records an earlier run left. They are at the start of the file.
    stale_records: u32,
}

pub fn is_batch(name: &Name) -> bool {
    name.bytes() == BATCH
}

impl Cpm {
    /// Call when a file has been made, or given its name.
    pub(super) fn note_new_batch(&mut self, drive: usize, file: FileId) {
        if drive == 0 && is_batch(&file.name) {
            self.state.batch = Some(Batch { file, stale_records: 0 });
        }
    }

    /// Call before a write. Some versions of SUBMIT append to an existing batch file.
    pub(super) fn note_batch_write(&mut self, drive: usize, file: FileId) {
        if drive == 0 && is_batch(&file.name) && self.state.batch.is_none() {
            self.state.batch = Some(Batch { file, stale_records: self.records_of(file) });
        }
    }

    /// Whether there are commands left for the current user. A batch with none is erased.
    pub(super) fn has_batch(&mut self) -> bool {
        let Some(Batch { file, stale_records }) = self.state.batch else { return false };
        if self.records_of(file) <= stale_records {
            self.end_batch();
        }
        self.state.batch.is_some() && file.user == self.state.user
    }

    pub(super) fn end_batch(&mut self) {
        if let (Some(batch), Some(drive)) = (self.state.batch.take(), &mut self.drives[0]) {
            // If it cannot be erased, it will be ignored like one from an earlier run.
            let _ = drive.remove(batch.file);
        }
    }

    fn records_of(&mut self, file: FileId) -> u32 {
        let info = self.drives[0].as_mut().and_then(|drive| drive.find(file).ok());
        info.map_or(0, |info| info.records())
    }
}
