//! The BDOS functions that read and write records.

use super::store::{FileId, MOST_RECORDS, RECORDS_PER_EXTENT};
use super::{BdosResult, Cpm, DONE, Fault, Fcb};

// Results other than `DONE`.
pub const NO_RECORD: u16 = 1;
pub const DISK_FULL: u16 = 2;
const CANNOT_CLOSE: u16 = 3;
const NO_EXTENT: u16 = 4;
pub const DIRECTORY_FULL: u16 = 5;
const PAST_END_OF_DISK: u16 = 6;

const MOST_EXTENTS: u32 = MOST_RECORDS / RECORDS_PER_EXTENT;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    Reading,
    Writing,
}

impl Cpm {
    /// A sequential read. As in CP/M, the next extent is opened only when a record is wanted from
    /// it.
    pub(super) fn read(&mut self, fcb: &mut Fcb) -> BdosResult {
        if fcb.is_lost() {
            return Ok(NO_RECORD);
        }
        let is_at_end = fcb.record() == RECORDS_PER_EXTENT;
        if is_at_end && self.move_to(fcb, fcb.extent() + 1, Access::Reading)? != DONE {
            return Ok(NO_RECORD);
        }
        let record = if is_at_end { 0 } else { fcb.record() };
        let result = self.read_record(fcb, record)?;
        if result == DONE {
            fcb.set_record(record + 1);
        }
        Ok(result)
    }

    /// A sequential write. As in CP/M, the next extent is opened as soon as this one is full.
    pub(super) fn write(&mut self, fcb: &mut Fcb) -> BdosResult {
        self.check_writable(fcb)?;
        if fcb.is_lost() || fcb.record() >= RECORDS_PER_EXTENT || fcb.extent() >= MOST_EXTENTS {
            return Ok(NO_RECORD);
        }
        self.write_record(fcb)?;
        fcb.set_record(fcb.record() + 1);
        if fcb.record() == RECORDS_PER_EXTENT
            && self.move_to(fcb, fcb.extent() + 1, Access::Writing)? == DONE
        {
            fcb.set_record(0);
        }
        Ok(DONE)
    }

    /// Leaves the sequential position on the record, not after it.
    pub(super) fn read_random(&mut self, fcb: &mut Fcb) -> BdosResult {
        match self.seek(fcb, Access::Reading)? {
            DONE => self.read_record(fcb, fcb.record()),
            failure => Ok(failure),
        }
    }

    pub(super) fn write_random(&mut self, fcb: &mut Fcb) -> BdosResult {
        match self.seek(fcb, Access::Writing)? {
            DONE => self.check_writable(fcb).and_then(|()| self.write_record(fcb)).map(|()| DONE),
            failure => Ok(failure),
        }
    }

    fn seek(&mut self, fcb: &mut Fcb, access: Access) -> BdosResult {
        self.drive_of(fcb)?;
        let record = fcb.random_record();
        if record >= MOST_RECORDS {
            fcb.mark_unchanged();
            return Ok(PAST_END_OF_DISK);
        }
        fcb.set_record(record % RECORDS_PER_EXTENT);
        let extent = record / RECORDS_PER_EXTENT;
        if extent == fcb.extent() && !fcb.is_lost() {
            return Ok(DONE);
        }
        let result = self.move_to(fcb, extent, access)?;
        if result != DONE {
            fcb.mark_lost();
        }
        Ok(result)
    }

    /// Closes the FCB's extent and opens another, which is looked up by name, as in CP/M.
    fn move_to(&mut self, fcb: &mut Fcb, number: u32, access: Access) -> BdosResult {
        let found = match self.find(fcb) {
            Err(Fault::NoFile) if fcb.is_changed() => return Ok(CANNOT_CLOSE),
            Err(Fault::NoFile) => None,
            found => Some(found?),
        };
        fcb.set_extent(number);
        let Some(info) = found.filter(|_| number < MOST_EXTENTS) else {
            return Ok(if access == Access::Reading { NO_EXTENT } else { DIRECTORY_FULL });
        };
        let entry = match (self.drive_of(fcb)?.entry(&info, number), access) {
            (Some(entry), _) => entry,
            (None, Access::Reading) => return Ok(NO_EXTENT),
            (None, Access::Writing) => match self.drive_to_change(fcb)?.add_extent(&info, number) {
                Err(Fault::DirectoryFull) => return Ok(DIRECTORY_FULL),
                added => added?,
            },
        };
        self.attach(fcb, &entry);
        Ok(DONE)
    }

    /// The file that the FCB was opened on, whatever it is called by now. An FCB that its program
    /// has filled in or moved by itself is opened here.
    fn open_file_of(&mut self, fcb: &mut Fcb) -> Result<FileId, Fault> {
        if let Some(file) = self.state.handles.file_of(self.drive_number(fcb), fcb) {
            return Ok(file);
        }
        let (info, number) = (self.find(fcb)?, fcb.extent());
        let entry = self.drive_of(fcb)?.entry(&info, number).unwrap_or(info.empty_entry(number));
        self.attach(fcb, &entry);
        Ok(info.file)
    }

    fn check_writable(&mut self, fcb: &Fcb) -> Result<(), Fault> {
        self.drive_to_change(fcb)?;
        if fcb.attributes().is_read_only() { Err(Fault::FileReadOnly) } else { Ok(()) }
    }

    fn read_record(&mut self, fcb: &mut Fcb, record: u32) -> BdosResult {
        let file = self.open_file_of(fcb)?;
        if record >= fcb.records().min(RECORDS_PER_EXTENT) {
            return Ok(NO_RECORD);
        }
        let place = fcb.extent() * RECORDS_PER_EXTENT + record;
        let Some(bytes) = self.drive_of(fcb)?.read(file, place)? else { return Ok(NO_RECORD) };
        fcb.memory.write_slice(self.state.dma, &bytes);
        Ok(DONE)
    }

    fn write_record(&mut self, fcb: &mut Fcb) -> Result<(), Fault> {
        fcb.name()?;
        let (file, bytes) = (self.open_file_of(fcb)?, fcb.memory.read_array(self.state.dma));
        self.note_batch_write(self.drive_number(fcb), file);
        self.drive_of(fcb)?.write(file, fcb.position(), &bytes)?;
        fcb.note_write();
        Ok(())
    }
}
