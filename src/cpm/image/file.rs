//! The host file that an image came from, locked for as long as it is open.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use super::{IMAGE_SIZE, ImageError};

/// Leaves room for an ImageDisk file's track headers and comment.
const MOST_BYTES: u64 = 4 * IMAGE_SIZE as u64;

pub struct ImageFile {
    file: File,
    pub length: u64,
    pub is_writable: bool,
}

impl ImageFile {
    /// Falls back to reading if the file may not be written. Readers take a shared lock, and a
    /// writer an exclusive one.
    pub fn open(path: &Path, to_write: bool) -> Result<Self, ImageError> {
        let metadata = fs::metadata(path)?;
        if !metadata.is_file() {
            return Err(ImageError::NotAFile);
        }
        // The permission bits count even for a superuser.
        let writable = (to_write && !metadata.permissions().readonly())
            .then(|| File::options().read(true).write(true).open(path).ok())
            .flatten();
        let is_writable = writable.is_some();
        let file = writable.map_or_else(|| File::open(path), Ok)?;
        match if is_writable { file.try_lock() } else { file.try_lock_shared() } {
            Err(TryLockError::WouldBlock) => return Err(ImageError::InUse),
            // A file system that has no locks is still usable.
            Err(TryLockError::Error(_)) | Ok(()) => {}
        }
        let locked = file.metadata()?;
        // `disk put` replaces the file, and may have done so since it was opened here.
        if !is_same_file(&locked, &fs::metadata(path)?) {
            return Err(ImageError::InUse);
        }
        Ok(Self { file, length: locked.len(), is_writable })
    }

    /// Lets other readers in, since nothing will be written.
    pub fn share(&self) {
        let _ = self.file.unlock();
        let _ = self.file.try_lock_shared();
    }

    /// The file's contents, up to the most that an image could have.
    pub fn read(&self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(IMAGE_SIZE);
        (&self.file).take(MOST_BYTES).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Nothing is buffered, so what is written outlives the process.
    pub fn write(&mut self, offset: usize, bytes: &[u8]) -> io::Result<()> {
        self.file.seek(SeekFrom::Start(offset as u64))?;
        self.file.write_all(bytes)?;
        self.length = self.length.max((offset + bytes.len()) as u64);
        Ok(())
    }
}

#[cfg(unix)]
fn is_same_file(one: &fs::Metadata, other: &fs::Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;
    (one.dev(), one.ino()) == (other.dev(), other.ino())
}

#[cfg(not(unix))]
fn is_same_file(one: &fs::Metadata, other: &fs::Metadata) -> bool {
    one.modified().ok() == other.modified().ok()
}
