//! Our own BDOS functions, by which an interpreter asks about a source file on the host.

use std::path::Path;

use super::files::BdosResult;
use super::store::{FileId, RECORD_SIZE};
use super::{Cpm, Fcb, Name};

pub struct Advice {
    /// An `ADVICE_` number of `z80/include/cpm.inc`.
    pub code: u8,
    /// Lines for the guest to show.
    pub text: String,
}

/// Judges the host file that a guest knows by a name.
pub type Adviser = fn(&Name, &Path) -> Option<Advice>;

impl Cpm {
    /// Only a file in a host folder gets advice.
    pub(super) fn advise(&mut self, fcb: &mut Fcb) -> BdosResult {
        let (file, _) = self.file_of(fcb)?;
        let path = self.drive_of(fcb)?.host_path(file.user, &file.name);
        let advice = path.zip(self.adviser).and_then(|(path, judge)| judge(&file.name, &path));
        let Some(Advice { code, text }) = advice else { return Ok(0) };
        let bytes: Vec<_> = text.bytes().take(RECORD_SIZE - 1).chain([0]).collect();
        fcb.memory.write_slice(self.state.dma, &bytes);
        Ok(code.into())
    }

    /// Whether the user may have meant a file such as `hello.mouse`, which CP/M cannot see.
    pub(super) fn has_long_type(&mut self, fcb: &Fcb) -> bool {
        let (user, Some(name)) = (self.state.user, fcb.pattern().name()) else { return false };
        self.drive_of(fcb).is_ok_and(|drive| drive.hides_long_type(FileId { user, name }))
    }
}
