//! Our own BDOS functions for saving a text: in one step, with no padding, and never over a
//! change that the guest has not seen. `z80/include/cpm.inc` has their arguments.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::store::MOST_RECORDS;
use super::{BdosResult, Cpm, DONE, Fault, Fcb, text};
use crate::machine::Memory;
use crate::rom::system_constants;

system_constants!(u16: STAMP_MORE_TEXT, REPLACE_CHANGED);

impl Cpm {
    pub(super) fn stamp(&mut self, fcb: &mut Fcb) -> BdosResult {
        let contents = self.contents_if_any(fcb)?;
        fcb.set_stamp(stamp_of(&contents));
        let has_more = contents.is_some_and(|bytes| text::has_text_after_end(&bytes));
        Ok(if has_more { STAMP_MORE_TEXT } else { 0 })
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
        let (file, draft) = (self.file_named_by(fcb)?, std::mem::take(&mut self.state.draft));
        let stored = self.drive_to_change(fcb)?.replace(file, text::unpadded(&draft.concat()))?;
        fcb.set_stamp(stamp_of(&Some(stored)));
        Ok(DONE)
    }

    fn contents_if_any(&mut self, fcb: &Fcb) -> Result<Option<Vec<u8>>, Fault> {
        let file = self.file_named_by(fcb)?;
        match self.drive_of(fcb)?.contents(file) {
            Err(Fault::NoFile) => Ok(None),
            contents => contents.map(Some).map_err(|_| Fault::Host),
        }
    }
}

/// A stamp lasts only for one run, so the hash need not be the same in every release.
fn stamp_of(contents: &Option<Vec<u8>>) -> u64 {
    let mut hasher = DefaultHasher::new();
    contents.hash(&mut hasher);
    hasher.finish()
}
