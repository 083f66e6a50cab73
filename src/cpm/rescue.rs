//! The rescue file: a copy of an editor's unsaved text.
//!
//! The editor has it brought up to date after each change, and erased on saving or abandoning. So
//! it is there however the run ends, even by `kill -9`, and no front end has to ask for it.

use super::store::FileId;
use super::{CTRL_Z, Cpm, DRIVES, Drive, Fault, Fcb, Name};
use crate::machine::Memory;

#[derive(Clone, Default)]
pub enum Rescue {
    #[default]
    NothingUnsaved,
    Kept {
        drive: usize,
        file: FileId,
        shown: String,
    },
    /// No drive could take the text.
    Failed,
}

impl Cpm {
    /// What to tell the user if the run ends now.
    pub fn rescue_notice(&self) -> Option<String> {
        match &self.state.rescue {
            Rescue::NothingUnsaved => None,
            Rescue::Kept { shown, .. } => Some(format!("the editor's unsaved text is in {shown}")),
            Rescue::Failed => {
                Some("the editor's unsaved text is lost: no drive could take it".into())
            }
        }
    }

    /// `argument` is as `z80/include/cpm.inc` has it for `F_RESCUE`.
    pub(super) fn rescue(&mut self, argument: u16, memory: &mut Memory) {
        if argument == 0 {
            return self.erase_rescue_file();
        }
        let word =
            |index: u16| u16::from_le_bytes(memory.read_array(argument.wrapping_add(2 * index)));
        let text: Vec<u8> = (1..=3).flat_map(|index| text_at(word(index), memory)).collect();
        if let Rescue::Kept { drive, file, .. } = self.state.rescue
            && self.drives[drive].as_mut().is_some_and(|drive| drive.overwrite(file, &text).is_ok())
        {
            return;
        }
        self.erase_rescue_file();
        let fcb = Fcb::at(word(0), memory);
        let stem = fcb.name().map_or("UNNAMED".into(), |name| name.stem_for_host());
        let (user, read_only) = (self.state.user, self.read_only_drives());
        // The file's own drive comes first.
        let mut numbers = std::iter::once(self.drive_number(&fcb))
            .chain(0..DRIVES)
            .filter(|&number| number < DRIVES && read_only >> number & 1 == 0);
        let kept = numbers.find_map(|number| {
            let drive = self.drives[number].as_mut()?;
            let file = new_rescue_file(drive, user, &stem, &text).ok()?;
            let shown = match drive.host_path(user, &file.name) {
                Some(path) => path.display().to_string(),
                None => format!("{}:{}", char::from(b'A' + number as u8), file.name),
            };
            Some(Rescue::Kept { drive: number, file, shown })
        });
        self.state.rescue = kept.unwrap_or(Rescue::Failed);
    }

    fn erase_rescue_file(&mut self) {
        if let Rescue::Kept { drive, file, .. } = std::mem::take(&mut self.state.rescue)
            && let Some(drive) = &mut self.drives[drive]
        {
            // One that cannot be erased does no harm.
            let _ = drive.remove(file);
        }
    }
}

/// Takes the first of `STEM.SAV` and `STEM.S01` to `STEM.S99` that no file has.
fn new_rescue_file(drive: &mut Drive, user: u8, stem: &str, text: &[u8]) -> Result<FileId, Fault> {
    let types =
        std::iter::once("SAV".to_owned()).chain((1..100).map(|number| format!("S{number:02}")));
    let names = types.filter_map(|file_type| Name::from_host(&format!("{stem}.{file_type}")));
    let mut files = names.map(|name| FileId { user, name });
    let file = files.find(|&file| drive.create(file).is_ok()).ok_or(Fault::Exists)?;
    drive.overwrite(file, text).inspect_err(|_| _ = drive.remove(file)).map(|()| file)
}

/// The bytes up to a 0, with CR LF for each ^Z.
fn text_at(address: u16, memory: &Memory) -> Vec<u8> {
    let part = memory.bytes()[address.into()..].split(|&byte| byte == 0).next().unwrap_or_default();
    part.split(|&byte| byte == CTRL_Z).collect::<Vec<_>>().join(&b"\r\n"[..])
}
