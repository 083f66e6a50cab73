//! The files on an image, taken whole, as `zmouse disk` needs them. `store` has them by records.
//!
//! An image whose directory is damaged is never written, since a write could land in another file.

use std::collections::BTreeSet;

use super::directory::{Damage, Directory};
use super::{Image, ImageError, SYSTEM_SIZE};
use crate::cpm::entry::Entry;
use crate::cpm::store::{FileId, RECORD_SIZE, Store};
use crate::cpm::{CTRL_Z, Drive, Fault};

pub struct FileSystem {
    pub(super) image: Image,
    /// A parsed copy of the image's directory, which `save` keeps in step.
    pub(super) directory: Directory,
    damage: Vec<Damage>,
}

impl FileSystem {
    pub fn on(image: Image) -> Result<Self, ImageError> {
        let directory = Directory::of(&image.bytes);
        if !directory.is_recognisable() {
            return Err(ImageError::NoDirectory);
        }
        Ok(Self { damage: directory.damage(&image.lost), image, directory })
    }

    pub fn into_drive(self) -> Drive {
        let read_only = !self.is_writable();
        let mut drive = Drive::on(self);
        drive.read_only = read_only;
        drive
    }

    pub fn image(&self) -> &Image {
        &self.image
    }

    pub fn damage(&self) -> &[Damage] {
        &self.damage
    }

    pub fn free_kilobytes(&self) -> usize {
        self.directory.free_blocks().count()
    }

    pub fn free_entries(&self) -> usize {
        self.directory.entries.iter().filter(|entry| entry.is_free()).count()
    }

    /// All the files, with their names just as the directory has them.
    pub fn files(&self) -> BTreeSet<FileId> {
        self.directory.files().collect()
    }

    /// The space that a file's blocks take; 0 if there is no such file.
    pub fn kilobytes(&self, file: FileId) -> usize {
        let blocks = |file| self.directory.of_file(file).flat_map(Entry::used_blocks).count();
        self.directory.find(file).map_or(0, blocks)
    }

    /// A whole file at its exact length, with zeros for any holes.
    pub fn get(&mut self, file: FileId) -> Result<Vec<u8>, Fault> {
        let mut bytes = self.contents(file)?;
        let last = self.directory.last_entry(self.directory.find(file)?);
        let used = last.map_or(0, |entry| usize::from(entry.last_bytes));
        // CP/M 2.2 does not update the count of bytes when it changes a file, so the count is
        // trusted only if what it cuts off is padding.
        if (1..RECORD_SIZE).contains(&used)
            && let Some(end) = (bytes.len() + used).checked_sub(RECORD_SIZE)
            && [0, CTRL_Z].iter().any(|pad| bytes[end..].iter().all(|byte| byte == pad))
        {
            bytes.truncate(end);
        }
        Ok(bytes)
    }

    /// Makes or replaces a whole file. A failure leaves part of it, so use a copy of the image.
    pub fn put(&mut self, mut file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        if let Ok(old) = self.directory.find(file) {
            self.remove(old)?;
            file = old;
        }
        self.create(file)?;
        self.overwrite(file, bytes)?;
        let last = self.directory.last_entry(file).map(Entry::number);
        self.change_entries(file, |entry| {
            if Some(entry.number()) == last {
                entry.last_bytes = (bytes.len() % RECORD_SIZE) as u8;
            }
        })
    }

    /// Changes all of a file's entries in one write.
    pub(super) fn change_entries(
        &mut self,
        file: FileId,
        change: impl FnMut(&mut Entry),
    ) -> Result<(), Fault> {
        let (file, mut directory) = (self.directory.find(file)?, self.directory_to_change()?);
        directory.of_file_mut(file).for_each(change);
        self.save(directory)
    }

    /// A copy, so that a change which fails half way leaves no trace.
    pub(super) fn directory_to_change(&self) -> Result<Directory, Fault> {
        if self.is_writable() { Ok(self.directory.clone()) } else { Err(Fault::ReadOnly) }
    }

    pub(super) fn save(&mut self, directory: Directory) -> Result<(), Fault> {
        self.image.write(SYSTEM_SIZE, &directory.applied_to(&self.image.bytes)[SYSTEM_SIZE..])?;
        self.directory = directory;
        Ok(())
    }

    fn is_writable(&self) -> bool {
        self.damage.is_empty() && self.image.protection.is_none()
    }
}
