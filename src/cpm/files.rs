//! The BDOS functions that work on a whole file.

use super::drive::Drive;
use super::fault::Fault;
use super::fcb::{self, Fcb};
use super::store::{Extent, FileId, FileInfo, RECORDS_PER_EXTENT};
use super::{Cpm, batch};

pub const DONE: u16 = 0;

pub type BdosResult = Result<u16, Fault>;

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

    /// The first file that the FCB matches.
    pub(super) fn file_of(&mut self, fcb: &Fcb) -> Result<(FileId, FileInfo), Fault> {
        let (user, pattern) = (self.state.user, fcb.pattern());
        let drive = self.drive_of(fcb)?;
        let file = pattern.name().map(|name| FileId { user, name });
        let file = file.or_else(|| drive.matching(user, &pattern).first().copied());
        let file = file.ok_or(Fault::NoFile)?;
        Ok((file, drive.find(file)?))
    }

    /// Opens the FCB on an extent.
    pub(super) fn attach(
        &mut self,
        fcb: &mut Fcb,
        file: FileId,
        info: &FileInfo,
        number: u32,
        extent: Extent,
    ) {
        let handle = self.state.handles.open(self.drive_number(fcb), file);
        fcb.fill_from(&fcb::directory_entry(file, info, number, extent), handle);
    }

    pub(super) fn open(&mut self, fcb: &mut Fcb) -> BdosResult {
        fcb.clear_module();
        let ((file, info), number) = (self.file_of(fcb)?, fcb.extent());
        let extent = self.drive_of(fcb)?.extent(file, &info, number).ok_or(Fault::NoFile)?;
        self.attach(fcb, file, &info, number, extent);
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
        let (file, info) = self.file_of(fcb)?;
        let counted = fcb.extent() * RECORDS_PER_EXTENT + fcb.records();
        if batch::is_batch(&file.name) && counted < info.records() {
            self.drive_of(fcb)?.truncate(file, counted)?;
        }
        Ok(DONE)
    }

    pub(super) fn make(&mut self, fcb: &mut Fcb) -> BdosResult {
        fcb.clear_module();
        let (user, number) = (self.state.user, fcb.extent());
        let drive = self.drive_to_change(fcb)?;
        let file = FileId { user, name: fcb.pattern().name().ok_or(Fault::BadName)? };
        // Making a later extent adds to a file.
        if number == 0 || drive.find(file).is_err() {
            drive.make(file)?;
            drive.set_attributes(file, fcb.attributes())?;
        }
        let info = FileInfo { attributes: fcb.attributes(), ..drive.find(file)? };
        let extent =
            drive.extent(file, &info, number).map_or_else(|| drive.add_extent(file, number), Ok)?;
        self.attach(fcb, file, &info, number, extent);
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
        let ((old, info), number) = (self.file_of(fcb)?, self.drive_number(fcb));
        let new = fcb.second_half();
        let (name, attributes) = (new.pattern().name().ok_or(Fault::BadName)?, new.attributes());
        let (drive, renamed) = (self.drive(number)?, FileId { name, ..old });
        drive.rename(old, name)?;
        if attributes != info.attributes {
            drive.set_attributes(renamed, attributes)?;
        }
        self.state.handles.note_rename(number, old, name);
        self.note_new_batch(number, renamed);
        Ok(DONE)
    }

    pub(super) fn set_attributes(&mut self, fcb: &Fcb) -> BdosResult {
        let (file, _) = self.file_of(fcb)?;
        fcb.pattern().name().ok_or(Fault::BadName)?;
        self.drive_to_change(fcb)?.set_attributes(file, fcb.attributes()).map(|()| DONE)
    }

    pub(super) fn file_size(&mut self, fcb: &mut Fcb) -> BdosResult {
        fcb.set_random_record(0);
        let (_, info) = self.file_of(fcb)?;
        fcb.set_random_record(info.records());
        Ok(DONE)
    }
}
