//! A drive: stored files, built-in files, or both.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use super::entry::Entry;
use super::fault::Fault;
use super::name::{Attributes, Name, Pattern};
use super::store::{self, FileId, FileInfo, Geometry, Record, Store, TextView, USERS};

/// Gives the bytes that a guest should see in place of a host file's own, if any.
pub type Converter = fn(&Name, &Path) -> Option<Vec<u8>>;

#[derive(Default)]
pub struct Drive {
    /// These are read-only, are in every user area, and hide stored files of the same names.
    built_in: HashMap<Name, Vec<u8>>,
    /// The built-in files that a stored file of the same name hides.
    fallbacks: Vec<Name>,
    view: Option<TextView>,
    converter: Option<Converter>,
    pub read_only: bool,
}

impl Drive {
    /// Takes a [`Store`], or a view of one that converts its source files.
    pub fn on(store: impl Into<TextView>) -> Self {
        Self { view: Some(store.into()), ..Self::default() }
    }

    /// # Panics
    /// If `name` is not an 8.3 name.
    pub fn add_built_in(&mut self, name: &str, bytes: &[u8]) {
        self.built_in.insert(Name::from_host(name).expect("an 8.3 name"), bytes.into());
    }

    /// Adds a built-in file that leaves its name free for a file of the user's.
    ///
    /// # Panics
    /// If `name` is not an 8.3 name.
    pub fn add_fallback(&mut self, name: &str, bytes: &[u8]) {
        self.add_built_in(name, bytes);
        self.fallbacks.extend(Name::from_host(name));
    }

    pub fn convert_with(&mut self, converter: Converter) {
        self.converter = Some(converter);
    }

    pub fn host_path(&mut self, user: u8, name: &Name) -> Option<PathBuf> {
        self.store()?.host_path(FileId { user, name: *name })
    }

    pub fn hides_long_type(&mut self, file: FileId) -> bool {
        self.store().is_some_and(|store| store.hides_long_type(file))
    }

    pub fn geometry(&mut self) -> Geometry {
        self.store().map_or(Geometry::FOUR_MEGABYTES, |store| store.geometry())
    }

    pub fn allocation(&mut self) -> Vec<u8> {
        let empty = || Geometry::FOUR_MEGABYTES.allocation(0);
        self.store().map_or_else(empty, |store| store.allocation())
    }

    /// In alphabetical order.
    pub fn matching(&mut self, user: u8, pattern: &Pattern) -> Vec<FileId> {
        if !pattern.has_wildcard() {
            let file = pattern.name().map(|name| FileId { user, name });
            return file.into_iter().filter(|&file| self.find(file).is_ok()).collect();
        }
        let stored = self.store().map(|store| store.names(user)).unwrap_or_default();
        let names = self.built_in.keys().copied().chain(stored).filter(|it| pattern.matches(it));
        let files: BTreeSet<_> = names.map(|name| FileId { user, name }).collect();
        files.into_iter().collect()
    }

    /// Built-in files are shown once, as the current user's.
    pub fn files_of_all_users(&mut self, current_user: u8) -> Vec<FileId> {
        let mut files: Vec<_> =
            (0..USERS).flat_map(|user| self.matching(user, &Pattern::ANY)).collect();
        files.retain(|file| file.user == current_user || self.built_in(*file).is_none());
        files
    }

    pub fn find(&mut self, file: FileId) -> Result<FileInfo, Fault> {
        if let Some(bytes) = self.built_in(file) {
            let (length, attributes) = (bytes.len() as u64, Attributes::read_only_if(true));
            return Ok(FileInfo { file, length, attributes, version: 0 });
        }
        let view = self.view.as_mut().ok_or(Fault::NoFile)?;
        match self.converter.and_then(|convert| convert(&file.name, &view.store.host_path(file)?)) {
            Some(bytes) => {
                self.built_in.insert(file.name, bytes);
                self.find(file)
            }
            None => view.find(file).ok_or(Fault::NoFile),
        }
    }

    /// The directory entry of one of a file's extents.
    pub fn entry(&mut self, info: &FileInfo, number: u32) -> Option<Entry> {
        let is_stored = self.built_in(info.file).is_none();
        match self.store() {
            Some(store) if is_stored => store.entry(info, number),
            _ => self.geometry().entry(info, number),
        }
    }

    pub fn add_extent(&mut self, info: &FileInfo, number: u32) -> Result<Entry, Fault> {
        self.view_to_change(info.file)?.store.add_extent(info.file, number)?;
        Ok(info.empty_entry(number))
    }

    pub fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        match self.built_in(file) {
            Some(bytes) => Ok(store::record_of(bytes, record)),
            None => self.view.as_mut().ok_or(Fault::NoFile)?.read(file, record),
        }
    }

    /// The whole file as it is stored, with no conversion of line ends.
    pub fn contents(&mut self, file: FileId) -> Result<Vec<u8>, Fault> {
        match self.built_in(file) {
            Some(bytes) => Ok(bytes.to_vec()),
            None => self.store().ok_or(Fault::NoFile)?.contents(file),
        }
    }

    pub fn can_replace(&mut self) -> bool {
        self.store().is_some_and(|store| store.can_replace())
    }

    /// See [`Store::replace`]. Returns the bytes as they were stored.
    pub fn replace(&mut self, file: FileId, bytes: &[u8]) -> Result<Vec<u8>, Fault> {
        match self.is_taken(file) {
            true => self.view_to_change(file)?.replace(file, bytes),
            false => self.view.as_mut().ok_or(Fault::DirectoryFull)?.replace(file, bytes),
        }
    }

    pub fn overwrite(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        self.view_to_change(file)?.overwrite(file, bytes)
    }

    pub fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        self.view_to_change(file)?.write(file, record, bytes)
    }

    pub fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        self.view_to_change(file)?.truncate(file, records)
    }

    /// Makes an empty file, or empties the one that is there.
    pub fn make(&mut self, file: FileId) -> Result<(), Fault> {
        if self.is_taken(file) { self.truncate(file, 0) } else { self.create(file) }
    }

    /// Makes an empty file, unless there is one of that name.
    pub fn create(&mut self, file: FileId) -> Result<(), Fault> {
        match self.is_taken(file) {
            true => Err(Fault::Exists),
            false => self.view.as_mut().ok_or(Fault::DirectoryFull)?.create(file),
        }
    }

    pub fn remove(&mut self, file: FileId) -> Result<(), Fault> {
        self.view_to_change(file)?.remove(file)
    }

    /// Erases every matching file that can be erased, and fails if one cannot. Built-in files are
    /// passed over, and cause a failure only if nothing else matches.
    pub fn erase(&mut self, user: u8, pattern: &Pattern) -> Result<(), Fault> {
        let mut files = self.matching(user, pattern);
        files.retain(|&file| !self.is_fallback(file));
        let (built_in, stored): (Vec<_>, Vec<_>) =
            files.into_iter().partition(|&file| self.built_in(file).is_some());
        let files = if stored.is_empty() { built_in } else { stored };
        files.into_iter().map(|file| self.remove(file)).reduce(Result::and).ok_or(Fault::NoFile)?
    }

    pub fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        let is_taken = self.is_taken(FileId { name: new, ..file });
        match self.view_to_change(file)? {
            _ if new == file.name => Ok(()),
            _ if is_taken => Err(Fault::Exists),
            view => view.rename(file, new),
        }
    }

    pub fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault> {
        self.find(file)?;
        let (is_stored, is_fallback) = (self.built_in(file).is_none(), self.is_fallback(file));
        match self.store() {
            Some(store) if is_stored => store.set_attributes(file, attributes),
            _ if attributes.is_read_only() || is_fallback => Ok(()),
            _ => Err(Fault::FileReadOnly),
        }
    }

    fn store(&mut self) -> Option<&mut Box<dyn Store>> {
        Some(&mut self.view.as_mut()?.store)
    }

    fn built_in(&mut self, file: FileId) -> Option<&[u8]> {
        let is_hidden = self.fallbacks.contains(&file.name)
            && self.store().is_some_and(|store| store.find(file).is_some());
        self.built_in.get(&file.name).filter(|_| !is_hidden).map(Vec::as_slice)
    }

    fn is_fallback(&mut self, file: FileId) -> bool {
        self.fallbacks.contains(&file.name) && self.built_in(file).is_some()
    }

    fn is_taken(&mut self, file: FileId) -> bool {
        self.find(file).is_ok() && !self.is_fallback(file)
    }

    fn view_to_change(&mut self, file: FileId) -> Result<&mut TextView, Fault> {
        let is_writable = !self.find(file)?.attributes.is_read_only();
        self.view.as_mut().filter(|_| is_writable).ok_or(Fault::FileReadOnly)
    }
}
