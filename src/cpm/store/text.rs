//! A view of a store in which source files with bare LFs have CR LF, as period programs need.
//!
//! Reading changes nothing in the store. A write to such a file first makes it what the guest
//! saw, so that its records stay where they were. An editor saves by putting a new file in the old
//! one's place, and that one is given bare LFs again. No file from before this run is.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use super::{CTRL_Z, FileId, FileInfo, MOST_RECORDS, RECORD_SIZE, Record, Store, record_of};
use crate::cpm::{Attributes, Fault, Name, batch};

pub const SOURCE_TYPES: &str =
    "ASM,MAC,Z80,AS,INC,LIB,BAS,SUB,C,H,PAS,FOR,COB,PLI,PLM,CMD,MOU,MSE,M79,M02,M16";
/// Enough for a source and the files that it includes.
const MOST_TEXTS_KEPT: usize = 8;

pub struct TextView<S> {
    store: S,
    /// In capitals.
    file_types: Vec<String>,
    verdicts: BTreeMap<FileId, Verdict>,
    texts: BTreeMap<FileId, Vec<u8>>,
    /// The names of files that were in view when they went.
    vacated: BTreeSet<FileId>,
    /// The files that the guest has made.
    made: BTreeSet<FileId>,
}

#[derive(Clone, Copy)]
struct Verdict {
    /// The stored file's length and version, when it was judged.
    stored: (u64, u128),
    /// `None` if it is shown as it is.
    converted_length: Option<u64>,
}

impl<S: Store> TextView<S> {
    /// `file_types` is a list like [`SOURCE_TYPES`].
    pub fn new(store: S, file_types: &str) -> Self {
        let file_types = file_types.split_terminator(',').map(str::to_ascii_uppercase).collect();
        let (verdicts, texts, vacated, made) = Default::default();
        Self { store, file_types, verdicts, texts, vacated, made }
    }

    fn is_source(&self, name: &Name) -> bool {
        let file_type = name.file_type().trim_ascii_end();
        self.file_types.iter().any(|listed| listed.as_bytes() == file_type)
            && !batch::is_batch(name)
    }

    /// A file that was renamed while in view stays in view, since it may be open.
    fn may_be_converted(&self, file: FileId) -> bool {
        self.is_source(&file.name) || self.verdicts.contains_key(&file)
    }

    fn converted_length(&mut self, file: FileId, info: &FileInfo) -> Option<u64> {
        let stored = (info.length, info.version);
        if let Some(verdict) = self.verdicts.get(&file).filter(|verdict| verdict.stored == stored) {
            return verdict.converted_length;
        }
        self.forget(file);
        if !self.is_source(&file.name) || info.records() == MOST_RECORDS {
            return None;
        }
        let converted_length = self.text(file).map(|text| text.len() as u64);
        self.verdicts.insert(file, Verdict { stored, converted_length });
        converted_length
    }

    fn text(&mut self, file: FileId) -> Option<&[u8]> {
        if !self.texts.contains_key(&file) {
            let text = with_returns(&self.store.contents(file).ok()?)?;
            if self.texts.len() == MOST_TEXTS_KEPT {
                self.texts.pop_first();
            }
            self.texts.insert(file, text);
        }
        self.texts.get(&file).map(Vec::as_slice)
    }

    fn text_in_view(&mut self, file: FileId) -> Option<&[u8]> {
        let info = self.may_be_converted(file).then(|| self.store.find(file))??;
        self.converted_length(file, &info).and_then(|_| self.text(file))
    }

    /// Stores what the guest sees, lets `change` work on that, and shows the result as it is.
    fn change(
        &mut self,
        file: FileId,
        change: impl FnOnce(&mut S) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let text = self.text_in_view(file).unwrap_or_default().to_vec();
        // Last first, so that a full disk shows before anything is overwritten.
        for record in (0..text.len().div_ceil(RECORD_SIZE) as u32).rev() {
            self.store.write(file, record, &record_of(&text, record).ok_or(Fault::Host)?)?;
        }
        let result = change(&mut self.store);
        self.forget(file);
        if let Some(info) = self.is_source(&file.name).then(|| self.store.find(file)).flatten() {
            let stored = (info.length, info.version);
            self.verdicts.insert(file, Verdict { stored, converted_length: None });
        }
        result
    }

    fn note_leaving(&mut self, file: FileId) {
        if self.is_source(&file.name) && self.text_in_view(file).is_some() {
            self.vacated.insert(file);
        }
    }

    fn forget(&mut self, file: FileId) -> Option<Verdict> {
        self.texts.remove(&file);
        self.verdicts.remove(&file)
    }
}

impl<S: Store> Store for TextView<S> {
    fn names(&mut self, user: u8) -> Vec<Name> {
        self.store.names(user)
    }

    fn find(&mut self, file: FileId) -> Option<FileInfo> {
        let info = self.store.find(file)?;
        Some(FileInfo { length: self.converted_length(file, &info).unwrap_or(info.length), ..info })
    }

    fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        match self.text_in_view(file) {
            Some(text) => Ok(record_of(text, record)),
            None => self.store.read(file, record),
        }
    }

    fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        self.change(file, |store| store.write(file, record, bytes))
    }

    fn create(&mut self, file: FileId) -> Result<(), Fault> {
        self.forget(file);
        self.store.create(file)?;
        self.made.insert(file);
        Ok(())
    }

    fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        match records {
            0 => self.store.truncate(file, 0),
            _ => self.change(file, |store| store.truncate(file, records)),
        }
    }

    fn remove(&mut self, file: FileId) -> Result<(), Fault> {
        self.note_leaving(file);
        self.forget(file);
        self.made.remove(&file);
        self.store.remove(file)
    }

    fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        self.note_leaving(file);
        self.store.rename(file, new)?;
        let renamed = FileId { name: new, ..file };
        self.forget(renamed);
        if let Some(verdict) = self.forget(file) {
            self.verdicts.insert(renamed, verdict);
        }
        let is_new = self.made.remove(&file);
        if self.vacated.remove(&renamed)
            && is_new
            && let Some(text) = self.store.contents(renamed).ok().and_then(without_returns)
        {
            self.forget(renamed);
            // A file that cannot be written is left with CR LF.
            return self.store.overwrite(renamed, &text).or_else(|fault| match fault {
                Fault::ReadOnly => Ok(()),
                fault => Err(fault),
            });
        }
        Ok(())
    }

    fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault> {
        self.store.set_attributes(file, attributes)
    }

    fn allocation(&mut self) -> Vec<u8> {
        self.store.allocation()
    }

    fn contents(&mut self, file: FileId) -> Result<Vec<u8>, Fault> {
        self.store.contents(file)
    }

    fn overwrite(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        self.forget(file);
        self.store.overwrite(file, bytes)
    }

    fn can_replace(&self) -> bool {
        self.store.can_replace()
    }

    fn replace(&mut self, file: FileId, bytes: Vec<u8>) -> Result<Vec<u8>, Fault> {
        let converted = self.text_in_view(file).and_then(|_| without_returns(bytes.clone()));
        self.forget(file);
        self.store.replace(file, converted.unwrap_or(bytes))
    }

    fn hides_long_type(&mut self, file: FileId) -> bool {
        self.store.hides_long_type(file)
    }

    fn host_path(&mut self, file: FileId) -> Option<PathBuf> {
        self.store.host_path(file)
    }
}

/// `None` unless it is UTF-8 with LFs, and no CR, ^Z or other control code that text seldom has.
fn with_returns(bytes: &[u8]) -> Option<Vec<u8>> {
    let is_plain = |byte: &u8| *byte >= b' ' || b"\t\n\x0C\x07\x1B".contains(byte);
    let text = str::from_utf8(bytes).ok().filter(|text| text.contains('\n'))?;
    bytes.iter().all(is_plain).then(|| text.replace('\n', "\r\n").into_bytes())
}

/// `None` unless the view of the result has the same records as `bytes`.
fn without_returns(bytes: Vec<u8>) -> Option<Vec<u8>> {
    let filling = bytes.iter().rev().take_while(|&&byte| byte == CTRL_Z).count();
    let seen = &bytes[..bytes.len() - filling];
    let text: Vec<u8> = seen.iter().copied().filter(|&byte| byte != b'\r').collect();
    let has_same_records = seen.len().div_ceil(RECORD_SIZE) == bytes.len().div_ceil(RECORD_SIZE);
    (has_same_records && with_returns(&text)? == seen).then_some(text)
}
