//! A view of a store in which source files with bare LFs have CR LF, as period programs need.
//!
//! Reading changes nothing in the store. Before a write, the file is stored with CR LF, so that
//! its records stay where the guest saw them. An editor saves by putting a new file in the old
//! one's place, and that new file is converted back to LFs. Renaming a file that existed before
//! this run never converts it.

use std::collections::{BTreeSet, HashMap};

use super::{FileId, FileInfo, MOST_RECORDS, RECORD_SIZE, Record, Store, record_of};
use crate::cpm::{Fault, Name, batch, text};

/// The types of period languages' source files.
pub const SOURCE_TYPES: &str = "ASM,MAC,Z80,AS,INC,LIB,BAS,SUB,C,H,PAS,FOR,COB,PLI,PLM,CMD";
/// Enough for a source and the files that it includes.
const MOST_TEXTS_KEPT: usize = 8;

/// Its methods are those of [`Store`] that a conversion has a bearing on.
pub struct TextView {
    pub(in crate::cpm) store: Box<dyn Store>,
    /// In capitals.
    file_types: Vec<String>,
    conversions: HashMap<FileId, Conversion>,
    texts: HashMap<FileId, Vec<u8>>,
    /// The names of LF files that have been erased or renamed.
    removed: BTreeSet<FileId>,
    /// The files that the guest has made.
    made: BTreeSet<FileId>,
}

#[derive(Clone, Copy)]
struct Conversion {
    /// The stored file's length and version, when it was examined.
    stored: (u64, u128),
    /// `None` if it is shown as it is.
    converted_length: Option<u64>,
}

/// A view that converts nothing.
impl<S: Store + 'static> From<S> for TextView {
    fn from(store: S) -> Self {
        Self::new(store, "")
    }
}

impl TextView {
    /// `file_types` is a list like [`SOURCE_TYPES`].
    pub fn new(store: impl Store + 'static, file_types: &str) -> Self {
        let file_types = file_types.split_terminator(',').map(str::to_ascii_uppercase).collect();
        let (conversions, texts, removed, made) = Default::default();
        Self { store: Box::new(store), file_types, conversions, texts, removed, made }
    }

    pub fn find(&mut self, file: FileId) -> Option<FileInfo> {
        let info = self.store.find(file)?;
        Some(FileInfo { length: self.converted_length(&info).unwrap_or(info.length), ..info })
    }

    pub fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        match self.converted_text(file) {
            Some(text) => Ok(record_of(text, record)),
            None => self.store.read(file, record),
        }
    }

    pub fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        self.change(file, |store| store.write(file, record, bytes))
    }

    pub fn create(&mut self, file: FileId) -> Result<(), Fault> {
        self.forget(file);
        self.store.create(file)?;
        self.made.insert(file);
        Ok(())
    }

    pub fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        match records {
            0 => self.store.truncate(file, 0),
            _ => self.change(file, |store| store.truncate(file, records)),
        }
    }

    pub fn remove(&mut self, file: FileId) -> Result<(), Fault> {
        self.note_removal(file);
        self.forget(file);
        self.made.remove(&file);
        self.store.remove(file)
    }

    pub fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        self.note_removal(file);
        self.store.rename(file, new)?;
        let renamed = FileId { name: new, ..file };
        self.forget(renamed);
        if let Some(conversion) = self.forget(file) {
            self.conversions.insert(renamed, conversion);
        }
        let is_new = self.made.remove(&file);
        if self.removed.remove(&renamed)
            && is_new
            && let Some(text) = self.store.contents(renamed).ok().as_deref().and_then(with_bare_lf)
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

    pub fn overwrite(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        self.forget(file);
        self.store.overwrite(file, bytes)
    }

    /// Returns the bytes as they were stored.
    pub fn replace(&mut self, file: FileId, bytes: &[u8]) -> Result<Vec<u8>, Fault> {
        let converted = self.converted_text(file).and_then(|_| with_bare_lf(bytes));
        let stored = converted.unwrap_or_else(|| bytes.to_vec());
        self.forget(file);
        self.store.replace(file, &stored).map(|()| stored)
    }

    fn is_source(&self, name: &Name) -> bool {
        let file_type = name.file_type().trim_ascii_end();
        self.file_types.iter().any(|listed| listed.as_bytes() == file_type)
            && !batch::is_batch(name)
    }

    /// A converted file is still converted after a rename to another type, since it may be open.
    fn may_be_converted(&self, file: FileId) -> bool {
        self.is_source(&file.name) || self.conversions.contains_key(&file)
    }

    fn converted_length(&mut self, info: &FileInfo) -> Option<u64> {
        let (file, stored) = (info.file, (info.length, info.version));
        if let Some(conversion) =
            self.conversions.get(&file).filter(|conversion| conversion.stored == stored)
        {
            return conversion.converted_length;
        }
        self.forget(file);
        if !self.is_source(&file.name) || info.records() == MOST_RECORDS {
            return None;
        }
        let converted_length = self.text(file).map(|text| text.len() as u64);
        self.conversions.insert(file, Conversion { stored, converted_length });
        converted_length
    }

    fn text(&mut self, file: FileId) -> Option<&[u8]> {
        if !self.texts.contains_key(&file) {
            let stored = self.store.contents(file).ok().filter(|bytes| is_lf_text(bytes))?;
            if self.texts.len() == MOST_TEXTS_KEPT {
                self.texts.clear();
            }
            self.texts.insert(file, text::with_cr_lf(&stored));
        }
        self.texts.get(&file).map(Vec::as_slice)
    }

    fn converted_text(&mut self, file: FileId) -> Option<&[u8]> {
        let info = self.may_be_converted(file).then(|| self.store.find(file))??;
        self.converted_length(&info).and_then(|_| self.text(file))
    }

    /// Stores the file with CR LF, applies `change`, and from then on shows the file unconverted.
    fn change(
        &mut self,
        file: FileId,
        change: impl FnOnce(&mut dyn Store) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let text = self.converted_text(file).unwrap_or_default().to_vec();
        // The last record is written first, so that a full disk shows before anything is
        // overwritten.
        for record in (0..text.len().div_ceil(RECORD_SIZE) as u32).rev() {
            self.store.write(file, record, &record_of(&text, record).ok_or(Fault::Host)?)?;
        }
        let result = change(&mut *self.store);
        self.forget(file);
        if let Some(info) = self.is_source(&file.name).then(|| self.store.find(file)).flatten() {
            let stored = (info.length, info.version);
            self.conversions.insert(file, Conversion { stored, converted_length: None });
        }
        result
    }

    fn note_removal(&mut self, file: FileId) {
        if self.is_source(&file.name) && self.converted_text(file).is_some() {
            self.removed.insert(file);
        }
    }

    fn forget(&mut self, file: FileId) -> Option<Conversion> {
        self.texts.remove(&file);
        self.conversions.remove(&file)
    }
}

/// Whether it is UTF-8 with LFs, and no CR, ^Z or other control code that text seldom has.
fn is_lf_text(bytes: &[u8]) -> bool {
    let is_plain = |byte: &u8| *byte >= b' ' || b"\t\n\x0C\x07\x1B".contains(byte);
    bytes.contains(&b'\n') && bytes.iter().all(is_plain) && str::from_utf8(bytes).is_ok()
}

/// The text with bare LFs and no padding. `None` unless that would read back as the same records.
fn with_bare_lf(bytes: &[u8]) -> Option<Vec<u8>> {
    let seen = text::unpadded(bytes);
    let bare = text::with_lf(seen);
    let has_same_records = seen.len().div_ceil(RECORD_SIZE) == bytes.len().div_ceil(RECORD_SIZE);
    (has_same_records && is_lf_text(&bare) && text::with_cr_lf(&bare) == seen).then_some(bare)
}
