//! A host folder as a store: the folder itself for user 0, and its subfolders `1` to `31`.
//!
//! No handle is kept and nothing is buffered: what a guest writes is on the host when the call
//! returns.

use std::collections::HashMap;
use std::fs::{self, File, Metadata, OpenOptions, Permissions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use super::listing::Listing;
use super::{CTRL_Z, FileId, FileInfo, MOST_RECORDS, RECORD_SIZE, Record, Store, USERS, record_of};
use crate::cpm::{Attributes, Fault, Name, host_file};

pub struct Folder {
    users: Vec<Listing>,
    /// The permissions of erased and renamed files, for the new file that an editor saves in their
    /// place.
    former_permissions: HashMap<FileId, Permissions>,
}

impl Folder {
    pub fn open(path: &Path) -> io::Result<Self> {
        let root = path.canonicalize()?;
        if !root.is_dir() {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        let subfolders = (1..USERS).map(|user| root.join(user.to_string()));
        let users = std::iter::once(root.clone()).chain(subfolders).map(Listing::new).collect();
        Ok(Self { users, former_permissions: HashMap::new() })
    }

    fn listing(&mut self, user: u8) -> &mut Listing {
        &mut self.users[usize::from(user)]
    }

    fn locate(&mut self, file: FileId) -> Result<(PathBuf, Metadata), Fault> {
        self.listing(file.user).find(&file.name).ok_or(Fault::NoFile)
    }

    /// The path of a file that is about to be erased or renamed.
    fn locate_to_remove(&mut self, file: FileId) -> Result<PathBuf, Fault> {
        let (path, metadata) = self.locate(file)?;
        self.former_permissions.insert(file, metadata.permissions());
        Ok(path)
    }

    fn open_to_write(&mut self, file: FileId) -> Result<(File, u64), Fault> {
        let (path, metadata) = self.locate(file)?;
        Ok((OpenOptions::new().write(true).open(path)?, metadata.len()))
    }
}

impl Store for Folder {
    fn names(&mut self, user: u8) -> Vec<Name> {
        self.listing(user).names().collect()
    }

    fn find(&mut self, file: FileId) -> Option<FileInfo> {
        let (_, metadata) = self.locate(file).ok()?;
        let modified = metadata.modified().ok().and_then(|at| at.duration_since(UNIX_EPOCH).ok());
        Some(FileInfo {
            file,
            length: metadata.len(),
            attributes: Attributes::read_only_if(metadata.permissions().readonly()),
            version: modified.unwrap_or_default().as_nanos(),
        })
    }

    fn read(&mut self, file: FileId, record: u32) -> Result<Option<Record>, Fault> {
        let mut file = File::open(self.locate(file)?.0).map_err(|_| Fault::Host)?;
        let mut bytes = Vec::with_capacity(RECORD_SIZE);
        file.seek(SeekFrom::Start(offset(record)))?;
        file.take(RECORD_SIZE as u64).read_to_end(&mut bytes)?;
        Ok(record_of(&bytes, 0))
    }

    fn write(&mut self, file: FileId, record: u32, bytes: &Record) -> Result<(), Fault> {
        let (mut file, length) = self.open_to_write(file)?;
        // A short last record reads as padded with ^Z, and must still do so with a record after it.
        let padding = length.next_multiple_of(RECORD_SIZE as u64) - length;
        if padding > 0 && offset(record) > length {
            file.seek(SeekFrom::End(0))?;
            file.write_all(&[CTRL_Z; RECORD_SIZE][..padding as usize])?;
        }
        file.seek(SeekFrom::Start(offset(record)))?;
        Ok(file.write_all(bytes)?)
    }

    fn create(&mut self, file: FileId) -> Result<(), Fault> {
        let listing = self.listing(file.user);
        let path = listing.new_path(&file.name)?;
        listing.change(None, Some(&file.name), || File::create_new(path).map(drop))
    }

    fn truncate(&mut self, file: FileId, records: u32) -> Result<(), Fault> {
        let (file, length) = self.open_to_write(file)?;
        Ok(file.set_len(offset(records).min(length))?)
    }

    fn remove(&mut self, file: FileId) -> Result<(), Fault> {
        let path = self.locate_to_remove(file)?;
        self.listing(file.user).change(Some(&file.name), None, || fs::remove_file(path))
    }

    fn rename(&mut self, file: FileId, new: Name) -> Result<(), Fault> {
        let (path, listing) = (self.locate_to_remove(file)?, self.listing(file.user));
        let target = listing.new_path(&new)?;
        // A folder or a link that CP/M cannot see may have the name.
        if fs::symlink_metadata(&target).is_ok() {
            return Err(Fault::Exists);
        }
        listing.change(Some(&file.name), Some(&new), || fs::rename(path, &target))?;
        let renamed = FileId { name: new, ..file };
        let was_temporary = file.name.file_type()[0] == b'$';
        if let Some(permissions) =
            self.former_permissions.remove(&renamed).filter(|_| was_temporary)
        {
            // Some file systems have no permissions to set.
            let _ = fs::set_permissions(self.locate(renamed)?.0, permissions);
        }
        Ok(())
    }

    fn set_attributes(&mut self, file: FileId, attributes: Attributes) -> Result<(), Fault> {
        let ((path, metadata), read_only) = (self.locate(file)?, attributes.is_read_only());
        if read_only != metadata.permissions().readonly() {
            fs::set_permissions(path, changed(metadata.permissions(), read_only))?;
        }
        Ok(())
    }

    fn contents(&mut self, file: FileId) -> Result<Vec<u8>, Fault> {
        Ok(host_file::read(&self.locate(file)?.0, offset(MOST_RECORDS) as usize)?)
    }

    fn can_replace(&self) -> bool {
        true
    }

    fn replace(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        let listing = self.listing(file.user);
        if let Some((path, old)) = listing.find(&file.name) {
            return listing.change(None, None, || host_file::replace(&path, bytes, Some(&old)));
        }
        let path = listing.new_path(&file.name)?;
        listing.change(None, Some(&file.name), || host_file::create(&path, bytes))
    }

    fn overwrite(&mut self, file: FileId, bytes: &[u8]) -> Result<(), Fault> {
        let (mut file, _) = self.open_to_write(file)?;
        file.write_all(bytes)?;
        Ok(file.set_len(bytes.len() as u64)?)
    }

    fn hides_long_type(&mut self, file: FileId) -> bool {
        self.listing(file.user).hides_long_type(&file.name)
    }

    fn host_path(&mut self, file: FileId) -> Option<PathBuf> {
        Some(self.locate(file).ok()?.0)
    }
}

fn offset(record: u32) -> u64 {
    u64::from(record) * RECORD_SIZE as u64
}

fn changed(mut permissions: Permissions, read_only: bool) -> Permissions {
    // On Unix, `set_readonly(false)` would let everybody write.
    #[cfg(unix)]
    if !read_only {
        use std::os::unix::fs::PermissionsExt;
        return Permissions::from_mode(permissions.mode() | 0o200);
    }
    permissions.set_readonly(read_only);
    permissions
}
