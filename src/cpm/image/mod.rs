//! An image of an 8-inch IBM 3740 diskette, in memory or in a host file.
//!
//! It has two uses. As a [`Medium`], it is the diskette in an emulated floppy drive. With a
//! [`FileSystem`] on it, it is a drive of our own CP/M, and what `zmouse disk` works on.

mod directory;
mod entry_checks;
mod file;
mod file_system;
mod format;
mod imagedisk;
mod store;
#[cfg(test)]
mod tests;

use std::io;
use std::path::Path;

use file::ImageFile;
pub use file_system::FileSystem;

use super::entry::BLANK;
use crate::machine::floppy::{IMAGE_SIZE, Medium, SECTOR_SIZE, TRACK_SIZE};

const SYSTEM_TRACKS: usize = 2;
const SYSTEM_SIZE: usize = SYSTEM_TRACKS * TRACK_SIZE;

#[derive(Debug, thiserror::Error)]
pub enum ImageError {
    #[error("it is {0}; unpack the image first")]
    Archive(&'static str),
    #[error("it is {0}; zmouse reads only raw and ImageDisk images of 8-inch IBM 3740 disks")]
    Format(&'static str),
    #[error("it has {0} bytes, like {1}; zmouse reads only images of 8-inch IBM 3740 disks")]
    OtherSize(u64, &'static str),
    #[error("it is an ImageDisk image of a disk with {0}; zmouse reads only 8-inch IBM 3740 disks")]
    OtherImageDisk(String),
    #[error("it is an ImageDisk image that is damaged or cut short")]
    BrokenImageDisk,
    #[error("it has {0} bytes; an 8-inch IBM 3740 image has 256256 (77 tracks of 26 x 128)")]
    Size(u64),
    #[error("it is not a plain file, as a disk image is")]
    NotAFile,
    #[error("it is in use by another zmouse")]
    InUse,
    #[error("it has no system on it: its boot sector is blank")]
    NoSystem,
    #[error("it has no system for this machine: its boot sector is not for a Tarbell controller")]
    OtherSystem,
    #[error("it has no CP/M directory on track 2")]
    NoDirectory,
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Why an image is never written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Protection {
    #[error("it is read-only")]
    ReadOnly,
    #[error("it is an ImageDisk image, which zmouse reads but does not write")]
    ImageDisk,
    #[error(
        "it has only {0} bytes of 256256, so it may be another machine's disk, or be cut short"
    )]
    Guess(u64),
}

pub struct Image {
    bytes: Vec<u8>,
    /// The offsets in `bytes` of the sectors that the image's file lacks, or marks as misread,
    /// in order.
    lost: Vec<usize>,
    protection: Option<Protection>,
    /// The host's file, if there is one. A write goes there first, and then to `bytes`.
    file: Option<ImageFile>,
}

impl Image {
    /// Formatted, with no system and no files.
    pub fn blank() -> Self {
        Self { bytes: vec![BLANK; IMAGE_SIZE], lost: Vec::new(), protection: None, file: None }
    }

    /// An image in memory, from the contents of its file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ImageError> {
        format::decode(bytes.to_vec(), bytes.len() as u64)
    }

    /// It is write-protected unless it is opened `to_write`, and the host lets it be written.
    pub fn open(path: &Path, to_write: bool) -> Result<Self, ImageError> {
        let file = ImageFile::open(path, to_write)?;
        let image = format::decode(file.read()?, file.length)?;
        let protection = image.protection.or((!file.is_writable).then_some(Protection::ReadOnly));
        if protection.is_some() {
            file.share();
        }
        Ok(Self { protection, file: Some(file), ..image })
    }

    pub fn protection(&self) -> Option<Protection> {
        self.protection
    }

    /// Why what is read from it may not be what was on the disk.
    pub fn warning(&self) -> Option<String> {
        match self.protection? {
            Protection::ReadOnly => None,
            guess @ Protection::Guess(_) => Some(guess.to_string()),
            Protection::ImageDisk => self.lost.first().map(|offset| {
                let (count, track) = (self.lost.len(), offset / TRACK_SIZE);
                format!("{count} of its sectors could not be imaged, the first on track {track}")
            }),
        }
    }

    /// Whether the machine's ROM could start from it.
    pub fn check_system(&self) -> Result<(), ImageError> {
        format::check_boot_sector(&self.bytes)
    }

    pub fn has_whole_system(&self) -> bool {
        self.lost.first().is_none_or(|&offset| offset >= SYSTEM_SIZE)
    }

    /// Takes the system tracks of `other`, as SYSGEN does.
    pub fn copy_system(&mut self, other: &Self) -> io::Result<()> {
        self.write(0, &other.bytes[..SYSTEM_SIZE])
    }

    /// The changed sectors go to the file in one call, so a killed process writes all or none.
    fn write(&mut self, offset: usize, new: &[u8]) -> io::Result<()> {
        if let Some(protection) = self.protection {
            return Err(io::Error::other(protection));
        }
        // A short image's missing sectors are blank, and no file has them.
        self.lost.clear();
        let old = &self.bytes[offset..][..new.len()];
        let sectors = || old.chunks(SECTOR_SIZE).zip(new.chunks(SECTOR_SIZE));
        let Some(first) = sectors().position(|(old, new)| old != new) else { return Ok(()) };
        let last = sectors().rposition(|(old, new)| old != new).unwrap_or(first);
        let changed = first * SECTOR_SIZE..(last + 1) * SECTOR_SIZE;
        let (offset, new) = (offset + changed.start, &new[changed]);
        if let Some(file) = &mut self.file {
            // Fill a short file out with blank sectors first, or the host would use zeros.
            if let Some(rest @ [_, ..]) = self.bytes.get(file.length as usize..) {
                file.write(IMAGE_SIZE - rest.len(), rest)?;
            }
            file.write(offset, new)?;
        }
        self.bytes[offset..][..new.len()].copy_from_slice(new);
        Ok(())
    }
}

impl Medium for Image {
    fn image(&self) -> &[u8] {
        &self.bytes
    }

    fn is_protected(&self) -> bool {
        self.protection.is_some()
    }

    fn store(&mut self, image: &[u8]) -> io::Result<()> {
        self.write(0, image)
    }
}
