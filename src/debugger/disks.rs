//! Debugging a machine that boots from floppy disks.

use super::Debugger;

impl Debugger {
    /// Says which disk could not be written, if that has stopped the machine.
    pub(super) fn disk_message(&self) -> Option<String> {
        let (number, error) = self.timeline.session.machine.failed_disk_write()?;
        Some(format!(
            "The image in {}: cannot be written: {error}",
            char::from(b'A' + number as u8)
        ))
    }
}
