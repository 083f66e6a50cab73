//! A store in memory, which needs no operating system.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::{CTRL_Z, FileId, FileInfo, Geometry, RECORD_SIZE, Record, Store, record_of};
use crate::cpm::{Attributes, Fault, Name};

const GEOMETRY: Geometry = Geometry::FOUR_MEGABYTES;

/// Clones share their files, so a host mounts one and keeps another to read and write them.
#[derive(Clone)]
pub struct RamDisk(Rc<RefCell<Files>>);

struct Files {
    files: BTreeMap<FileId, File>,
    changed: BTreeSet<FileId>,
    free_blocks: usize,
    latest_version: u128,
}

#[derive(Default)]
struct File {
    bytes: Vec<u8>,
    attributes: Attributes,
    version: u128,
}

#[allow(dead_code, reason = "only the playground lists and follows the files")]
impl RamDisk {
    /// Holds up to 1024 files, in `capacity` bytes of 2K blocks, or in 4064K if that is less.
    pub fn new(capacity: usize) -> Self {
        Self(Rc::new(RefCell::new(Files {
            files: BTreeMap::new(),
            changed: BTreeSet::new(),
            free_blocks: (capacity / GEOMETRY.block_size()).min(GEOMETRY.data_blocks()),
            latest_version: 0,
        })))
    }

    /// Each file with its length, in order.
    pub fn list(&self) -> Vec<(FileId, usize)> {
        self.0.borrow().files.iter().map(|(id, file)| (*id, file.bytes.len())).collect()
    }

    pub fn contents(&self, file: FileId) -> Option<Vec<u8>> {
        Some(self.0.borrow().files.get(&file)?.bytes.clone())
    }

    /// Adds or replaces a file. If it does not fit, nothing changes.
    pub fn put(&self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        let mut disk = self.0.borrow_mut();
        disk.latest_version += 1;
        let version = disk.latest_version;
        let file = disk.make_room(file, bytes.len())?;
        (file.bytes, file.version) = (bytes.to_vec(), version);
        Ok(())
    }

    /// Returns whether it was there.
    pub fn delete(&self, file: FileId) -> bool {
        self.0.borrow_mut().take(file).is_ok()
    }

    /// The files that were made, changed or removed since the last call, by guest or host.
    pub fn take_changes(&self) -> BTreeSet<FileId> {
        std::mem::take(&mut self.0.borrow_mut().changed)
    }
}

impl Files {
    /// Accounts for a file that is about to have this length, and makes it if need be.
    fn make_room(&mut self, id: FileId, length: usize) -> Result<&mut File, Fault> {
        let old_length = match self.files.get(&id) {
            Some(file) => file.bytes.len(),
            None if self.files.len() < GEOMETRY.directory_entries.into() => 0,
            None => return Err(Fault::DirectoryFull),
        };
        let available = self.free_blocks + blocks(old_length);
        self.free_blocks = available.checked_sub(blocks(length)).ok_or(Fault::NoSpace)?;
        self.changed.insert(id);
        Ok(self.files.entry(id).or_default())
    }

    fn take(&mut self, id: FileId) -> Result<File, Fault> {
        let file = self.files.remove(&id).ok_or(Fault::NoFile)?;
        self.free_blocks += blocks(file.bytes.len());
        self.changed.insert(id);
        Ok(file)
    }

    fn length(&self, id: FileId) -> Result<usize, Fault> {
        Ok(self.files.get(&id).ok_or(Fault::NoFile)?.bytes.len())
    }
}

impl Store for RamDisk {
    fn names(&mut self, user: u8) -> Vec<Name> {
        self.0.borrow().files.keys().filter(|id| id.user == user).map(|id| id.name).collect()
    }

    fn find(&mut self, file: FileId) -> Option<FileInfo> {
        let disk = self.0.borrow();
        let &File { ref bytes, attributes, version } = disk.files.get(&file)?;
        Some(FileInfo { file, length: bytes.len() as u64, attributes, version })
    }

    fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        Ok(record_of(&self.0.borrow().files.get(&file).ok_or(Fault::NoFile)?.bytes, record))
    }

    fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        let (mut disk, start) = (self.0.borrow_mut(), record as usize * RECORD_SIZE);
        let old_length = disk.length(file)?;
        let length = old_length.max(start + RECORD_SIZE);
        let all = &mut disk.make_room(file, length)?.bytes;
        all.resize(old_length.next_multiple_of(RECORD_SIZE).min(length), CTRL_Z);
        all.resize(length, 0);
        all[start..][..RECORD_SIZE].copy_from_slice(bytes);
        Ok(())
    }

    fn create(&mut self, file: FileId) -> Result<(), Fault> {
        self.put(file, &[])
    }

    fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        let mut disk = self.0.borrow_mut();
        let length = disk.length(file)?.min(records as usize * RECORD_SIZE);
        let bytes = &mut disk.make_room(file, length)?.bytes;
        bytes.truncate(length);
        bytes.shrink_to_fit();
        Ok(())
    }

    fn remove(&mut self, file: FileId) -> Result<(), Fault> {
        self.0.borrow_mut().take(file).map(drop)
    }

    fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        let mut disk = self.0.borrow_mut();
        let moved = disk.take(file)?;
        let place = disk.make_room(FileId { name: new, ..file }, moved.bytes.len())?;
        *place = moved;
        Ok(())
    }

    fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault> {
        self.0.borrow_mut().files.get_mut(&file).ok_or(Fault::NoFile)?.attributes = attributes;
        Ok(())
    }

    fn overwrite(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        self.put(file, bytes)
    }

    fn can_replace(&self) -> bool {
        true
    }

    fn replace(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        self.put(file, bytes)
    }

    fn allocation(&mut self) -> Vec<u8> {
        GEOMETRY.allocation(GEOMETRY.data_blocks() - self.0.borrow().free_blocks)
    }
}

fn blocks(length: usize) -> usize {
    length.div_ceil(GEOMETRY.block_size())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn id(name: &str) -> FileId {
        FileId { user: 0, name: Name::from_host(name).unwrap() }
    }

    fn free_blocks(disk: &mut RamDisk) -> u32 {
        disk.allocation().iter().map(|byte| byte.count_zeros()).sum()
    }

    #[test]
    fn a_host_sees_what_the_guest_changes() {
        let host = RamDisk::new(8192);
        let mut guest = host.clone();
        host.put(id("a"), b"x").unwrap();
        host.take_changes();
        guest.write(id("a"), 2, &[7; 128]).unwrap();
        guest.rename(id("a"), id("b").name).unwrap();
        assert_eq!(host.take_changes(), [id("a"), id("b")].into());
        assert_eq!(host.list(), [(id("b"), 384)]);
        let expected = [&b"x"[..], &[CTRL_Z; 127], &[0; 128], &[7; 128]].concat();
        assert_eq!(host.contents(id("b")), Some(expected));
        assert!(host.delete(id("b")) && guest.find(id("b")).is_none());
    }

    #[test]
    fn what_does_not_fit_changes_nothing() {
        let mut disk = RamDisk::new(4096);
        disk.put(id("a"), b"old").unwrap();
        assert_eq!(disk.put(id("a"), &[0; 4097]), Err(Fault::NoSpace));
        assert_eq!(disk.write(id("a"), 32, &[0; 128]), Err(Fault::NoSpace));
        assert_eq!((disk.contents(id("a")), free_blocks(&mut disk)), (Some(b"old".into()), 1));
        disk.truncate(id("a"), 0).unwrap();
        assert_eq!(free_blocks(&mut disk), 2);
        (1..1024).for_each(|number| disk.create(id(&number.to_string())).unwrap());
        assert_eq!(disk.create(id("more")), Err(Fault::DirectoryFull));
    }
}
