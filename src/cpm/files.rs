//! The BDOS functions that work on a whole file.

use super::entry::Entry;
use super::store::{FileId, FileInfo, RECORDS_PER_EXTENT};
use super::{BdosResult, Cpm, DONE, Drive, Fault, Fcb, batch};

impl Cpm {
    /// As in CP/M, only the low five bits are used, which makes `?` mean the current drive.
    pub(super) fn drive_number(&self, fcb: &Fcb) -> usize {
        match fcb.drive() & 0x1F {
            0 | 0x1F => self.state.current_drive,
            code => usize::from(code - 1),
        }
    }

    pub(super) fn drive_of(&mut self, fcb: &Fcb) -> Result<&mut Drive, Fault> {
        self.drive(self.drive_number(fcb))
    }

    pub(super) fn drive_to_change(&mut self, fcb: &Fcb) -> Result<&mut Drive, Fault> {
        let protected = u32::from(self.read_only_drives()) >> self.drive_number(fcb) & 1 != 0;
        let drive = self.drive_of(fcb)?;
        if protected { Err(Fault::ReadOnly) } else { Ok(drive) }
    }

    /// The file that the FCB names, whether or not it is there.
    pub(super) fn file_named_by(&self, fcb: &Fcb) -> Result<FileId, Fault> {
        Ok(FileId { user: self.state.user, name: fcb.name()? })
    }

    /// The first file that the FCB matches.
    pub(super) fn find(&mut self, fcb: &Fcb) -> Result<FileInfo, Fault> {
        let (user, named) = (self.state.user, self.file_named_by(fcb).ok());
        let drive = self.drive_of(fcb)?;
        let file = named.or_else(|| drive.matching(user, &fcb.pattern()).first().copied());
        drive.find(file.ok_or(Fault::NoFile)?)
    }

    /// Opens the FCB on an extent.
    pub(super) fn attach(&mut self, fcb: &mut Fcb, entry: &Entry) {
        let handle = self.state.handles.open(self.drive_number(fcb), entry.file());
        fcb.fill_from(entry, handle);
    }

    pub(super) fn open(&mut self, fcb: &mut Fcb) -> BdosResult {
        fcb.clear_module();
        let info = self.find(fcb)?;
        let entry = self.drive_of(fcb)?.entry(&info, fcb.extent()).ok_or(Fault::NoFile)?;
        self.attach(fcb, &entry);
        Ok(DONE)
    }

    /// CP/M shortens a file to the FCB's record count. We do that only for `$$$.SUB`, which relies
    /// on it, so that closing a stale copy of an FCB loses nothing.
    pub(super) fn close(&mut self, fcb: &Fcb) -> BdosResult {
        match self.drive_to_change(fcb) {
            Ok(_) if fcb.is_changed() => {}
            Ok(_) | Err(Fault::ReadOnly) => return Ok(DONE),
            Err(fault) => return Err(fault),
        }
        let info = self.find(fcb)?;
        let counted = fcb.extent() * RECORDS_PER_EXTENT + fcb.records();
        if batch::is_batch(&info.file.name) && counted < info.records() {
            self.drive_of(fcb)?.truncate(info.file, counted)?;
        }
        Ok(DONE)
    }

    pub(super) fn make(&mut self, fcb: &mut Fcb) -> BdosResult {
        fcb.clear_module();
        let (user, number) = (self.state.user, fcb.extent());
        let drive = self.drive_to_change(fcb)?;
        let file = FileId { user, name: fcb.name()? };
        // Making a later extent adds to a file.
        if number == 0 || drive.find(file).is_err() {
            drive.make(file)?;
            drive.set_attributes(file, fcb.attributes())?;
        }
        let info = FileInfo { attributes: fcb.attributes(), ..drive.find(file)? };
        let entry =
            drive.entry(&info, number).map_or_else(|| drive.add_extent(&info, number), Ok)?;
        self.attach(fcb, &entry);
        self.note_new_batch(self.drive_number(fcb), file);
        Ok(DONE)
    }

    pub(super) fn erase(&mut self, fcb: &Fcb) -> BdosResult {
        let user = self.state.user;
        self.drive_to_change(fcb)?.erase(user, &fcb.pattern()).map(|()| DONE)
    }

    /// The file takes the new name's attributes too.
    pub(super) fn rename(&mut self, fcb: &mut Fcb) -> BdosResult {
        self.drive_to_change(fcb)?;
        let (old, number) = (self.find(fcb)?, self.drive_number(fcb));
        let new = fcb.second_half();
        let (name, attributes) = (new.name()?, new.attributes());
        let (drive, renamed) = (self.drive(number)?, FileId { name, ..old.file });
        drive.rename(old.file, name)?;
        if attributes != old.attributes {
            drive.set_attributes(renamed, attributes)?;
        }
        self.state.handles.note_rename(number, old.file, name);
        self.note_new_batch(number, renamed);
        Ok(DONE)
    }

    pub(super) fn set_attributes(&mut self, fcb: &Fcb) -> BdosResult {
        self.find(fcb)?;
        let file = self.file_named_by(fcb)?;
        self.drive_to_change(fcb)?.set_attributes(file, fcb.attributes()).map(|()| DONE)
    }

    pub(super) fn file_size(&mut self, fcb: &mut Fcb) -> BdosResult {
        fcb.set_random_record(0);
        fcb.set_random_record(self.find(fcb)?.records());
        Ok(DONE)
    }
}
