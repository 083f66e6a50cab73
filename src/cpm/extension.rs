//! BDOS functions that CP/M does not have, by which a guest asks the host about a file.

use super::store::RECORD_SIZE;
use super::{BdosResult, Cpm, Fcb, Name};

/// What an added function tells the guest.
pub struct Answer {
    /// The function's result.
    pub code: u8,
    /// Goes to the DMA buffer, cut to fit and ended by 0.
    pub text: String,
}

/// Takes the name and the stored bytes of the file that the guest's FCB names.
pub type FileFunction = fn(&Name, &[u8]) -> Option<Answer>;

impl Cpm {
    /// Adds a BDOS function. Its result is 0 if there is no such file, or no answer.
    pub fn add_file_function(&mut self, number: u8, function: FileFunction) {
        self.added_functions.push((number, function));
    }

    pub(super) fn call_added_function(&mut self, number: u8, fcb: &mut Fcb) -> BdosResult {
        let added = self.added_functions.iter().find(|(own, _)| *own == number);
        let Some(&(_, function)) = added else { return Ok(0) };
        let file = self.find(fcb)?.file;
        let bytes = self.drive_of(fcb)?.contents(file)?;
        let Some(Answer { code, text }) = function(&file.name, &bytes) else { return Ok(0) };
        let text: Vec<_> = text.bytes().take(RECORD_SIZE - 1).chain([0]).collect();
        fcb.memory.write_slice(self.state.dma, &text);
        Ok(code.into())
    }

    /// Whether the user may have meant a host file such as `index.html`, which CP/M cannot see.
    pub(super) fn has_long_type(&mut self, fcb: &Fcb) -> bool {
        let Ok(file) = self.file_named_by(fcb) else { return false };
        self.drive_of(fcb).is_ok_and(|drive| drive.hides_long_type(file))
    }
}
