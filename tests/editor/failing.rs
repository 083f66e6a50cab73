//! Saves that fail.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use super::{Editor, file_id, numbered_lines};
use zmouse::testing::{Attributes, Drive, Fault, FileId, FileInfo, Name, RamDisk, Record, Store};

/// A disk that has only records, as an image has. Some changes fail, counted from 0; those to
/// the rescue file are not counted.
struct Failing {
    disk: RamDisk,
    changes: Rc<Cell<usize>>,
    failing: Range<usize>,
    fault: Fault,
}

impl Failing {
    fn change(&mut self, file: FileId) -> Result<&mut RamDisk, Fault> {
        if file.name.file_type() == b"SAV" {
            return Ok(&mut self.disk);
        }
        let number = self.changes.replace(self.changes.get() + 1);
        if self.failing.contains(&number) { Err(self.fault) } else { Ok(&mut self.disk) }
    }
}

impl Store for Failing {
    fn names(&mut self, user: u8) -> Vec<Name> {
        self.disk.names(user)
    }

    fn find(&mut self, file: FileId) -> Option<FileInfo> {
        self.disk.find(file)
    }

    fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        self.disk.read(file, record)
    }

    fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        self.change(file)?.write(file, record, bytes)
    }

    fn create(&mut self, file: FileId) -> Result<(), Fault> {
        self.change(file)?.create(file)
    }

    fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        self.change(file)?.truncate(file, records)
    }

    fn remove(&mut self, file: FileId) -> Result<(), Fault> {
        self.change(file)?.remove(file)
    }

    fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        self.change(file)?.rename(file, new)
    }

    fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault> {
        self.disk.set_attributes(file, attributes)
    }
}

#[test]
fn no_failure_loses_the_old_file_or_the_text() {
    /// Making the file, two records and two renamings.
    const STEPS: usize = 5;
    let old = numbered_lines(20);
    for (fault, message) in [
        (Fault::Host, "Not saved: Bdos Err On A: Bad Sector."),
        (Fault::ReadOnly, "Not saved: Bdos Err On A: R/O."),
        (Fault::NoSpace, "is full"),
    ] {
        for failing in (0..STEPS).flat_map(|step| [step..step + 1, step..100]) {
            let (disk, changes) = (RamDisk::new(1 << 20), Rc::default());
            let (is_lasting, is_last_step) = (failing.len() > 1, failing.start == STEPS - 1);
            let store =
                Failing { disk: disk.clone(), changes: Rc::clone(&changes), failing, fault };
            let mut editor = Editor::on(Drive::on(store), disk).with("A.TXT", &old);
            editor.press("EDIT A.TXT\rx^KX").shows("(changed)");
            assert_eq!(editor.row(0), "xline 1");
            if is_lasting && is_last_step {
                assert_eq!(editor.shows("type is now $$B").file("A.$$B"), old.as_bytes());
            } else {
                assert_eq!(editor.shows(message).file("A.TXT"), old.as_bytes());
            }
            assert!(is_lasting || editor.names() == ["A.SAV", "A.TXT"]);
            changes.set(100);
            assert_eq!(editor.press("^KX").has_left().file("A.TXT"), format!("x{old}").as_bytes());
        }
    }
}

#[test]
fn a_disk_needs_room_for_both_versions() {
    let disk = RamDisk::new(4096);
    let store =
        Failing { disk: disk.clone(), changes: Rc::default(), failing: 0..0, fault: Fault::Host };
    let mut editor = Editor::on(Drive::on(store), disk).with("A.MOU", "1 !").with("B", "b");
    editor.press("EDIT A\r2^O").shows("Not saved: the disk is full. ^K W saves elsewhere");
    assert_eq!(
        (editor.names(), editor.file("A.MOU")),
        (vec!["A.MOU".into(), "B".into()], b"1 !".into())
    );
    editor.disk.delete(file_id("B"));
    editor.press("^O").shows("21\n");
}

#[test]
fn a_drive_that_replaces_in_one_step_says_when_it_is_full() {
    let disk = RamDisk::new(2048);
    let mut editor = Editor::on(Drive::on(disk.clone()), disk).with("A.MOU", [b'1'; 2048]);
    editor.press("EDIT A\r2^KS").shows("Not saved: the disk is full");
    assert_eq!(editor.file("A.MOU"), [b'1'; 2048]);
    assert!(editor.session.rescue_notice().unwrap().contains("no drive could take it"));
}
