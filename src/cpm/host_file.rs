//! Reading and writing a host file whole.
//!
//! A write goes to a temporary file, which one rename puts in place. So a failure, or a kill, leaves
//! the old file as it was.

use std::fs::{File, Metadata};
use std::io::{self, Read, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// Stops after `most` bytes, since a path can lead to a huge file or an endless device.
pub fn read(path: &Path, most: usize) -> io::Result<Vec<u8>> {
    read_from(&mut File::open(path)?, most)
}

pub fn read_from(reader: &mut dyn Read, most: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(most as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// It never replaces anything, even a file that appears meanwhile.
pub fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    Ok(draft(path, bytes, None)?.persist_noclobber(path).map(drop)?)
}

/// The new file has the owner and the permissions of the `old` one, if there is one.
pub fn replace(path: &Path, bytes: &[u8], old: Option<&Metadata>) -> io::Result<()> {
    Ok(draft(path, bytes, old)?.persist(path).map(drop)?)
}

fn draft(path: &Path, bytes: &[u8], old: Option<&Metadata>) -> io::Result<NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    let mut draft = tempfile::Builder::new()
        .prefix(".zmouse-")
        .make_in(folder, |path| File::create_new(path))?;
    let file = draft.as_file_mut();
    if let Some(old) = old {
        // Not every user may give a file away, and not every file system has permissions.
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            let _ = fchown(&*file, Some(old.uid()), Some(old.gid()));
        }
        let _ = file.set_permissions(old.permissions());
    }
    file.write_all(bytes)?;
    file.sync_all()?;
    Ok(draft)
}
