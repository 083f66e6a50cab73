//! Our own BDOS functions for saving a text: in one step, with no padding, and never over a
//! change that the guest has not seen. `z80/include/cpm.inc` has their arguments.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::files::{BdosResult, DONE};
use super::store::{FileId, MOST_RECORDS, RECORD_SIZE, Record};
use super::{CTRL_Z, Cpm, Fault, Fcb};
use crate::machine::Memory;
use crate::rom::system_constants;

system_constants!(u16: STAMP_MORE_TEXT, REPLACE_CHANGED);

impl Cpm {
    pub(super) fn stamp(&mut self, fcb: &mut Fcb) -> BdosResult {
        let contents = self.contents_if_any(fcb)?;
        fcb.set_stamp(stamp_of(&contents));
        Ok(if contents.is_some_and(|bytes| has_text_after_end(&bytes)) {
            STAMP_MORE_TEXT
        } else {
            0
        })
    }

    pub(super) fn begin_draft(&mut self, fcb: &Fcb) -> BdosResult {
        self.state.draft.clear();
        Ok(self.drive_of(fcb)?.can_replace().into())
    }

    pub(super) fn write_draft(&mut self, memory: &Memory) -> BdosResult {
        if self.state.draft.len() == MOST_RECORDS as usize {
            return Err(Fault::NoSpace);
        }
        self.state.draft.push(memory.read_array(self.state.dma));
        Ok(DONE)
    }

    pub(super) fn replace_with_draft(&mut self, fcb: &mut Fcb) -> BdosResult {
        let found = stamp_of(&self.contents_if_any(fcb)?);
        if found != fcb.stamp() {
            fcb.set_stamp(found);
            return Ok(REPLACE_CHANGED);
        }
        let (file, text) =
            (self.exact_file(fcb)?, unpadded(&std::mem::take(&mut self.state.draft)));
        let stored = self.drive_to_change(fcb)?.replace(file, text)?;
        fcb.set_stamp(stamp_of(&Some(stored)));
        Ok(DONE)
    }

    fn contents_if_any(&mut self, fcb: &Fcb) -> Result<Option<Vec<u8>>, Fault> {
        let file = self.exact_file(fcb)?;
        match self.drive_of(fcb)?.contents(file) {
            Err(Fault::NoFile) => Ok(None),
            contents => contents.map(Some).map_err(|_| Fault::Host),
        }
    }

    fn exact_file(&self, fcb: &Fcb) -> Result<FileId, Fault> {
        Ok(FileId { user: self.state.user, name: fcb.pattern().name().ok_or(Fault::BadName)? })
    }
}

/// A stamp lasts only for one run, so the hash need not be the same in every release.
fn stamp_of(contents: &Option<Vec<u8>>) -> u64 {
    let mut hasher = DefaultHasher::new();
    contents.hash(&mut hasher);
    hasher.finish()
}

fn unpadded(records: &[Record]) -> Vec<u8> {
    let mut text = records.concat();
    while text.pop_if(|byte| *byte == CTRL_Z).is_some() {}
    text
}

/// Whether something was added after the ^Z that ends a text. A file that CP/M wrote is whole
/// records, and may have any rubbish in the rest of the ^Z's record.
pub fn has_text_after_end(bytes: &[u8]) -> bool {
    let Some(end) = bytes.iter().position(|&byte| byte == CTRL_Z) else { return false };
    let is_whole_records = bytes.len().is_multiple_of(RECORD_SIZE);
    let start = if is_whole_records { (end + 1).next_multiple_of(RECORD_SIZE) } else { end };
    bytes[start..].iter().any(|byte| !matches!(*byte, 0 | CTRL_Z) && !byte.is_ascii_whitespace())
}
