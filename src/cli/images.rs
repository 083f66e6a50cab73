//! Opening the disk images that a command names.

use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{complain, reason};
use super::files::{cannot_use, is_same_file, shown};
use super::lookup;
use super::options::DriveOptions;
use crate::cpm::Drive;
use crate::cpm::image::{FileSystem, Image, ImageError, Protection};
use crate::machine::Machine;
use crate::machine::floppy::{DRIVES, Medium};

#[derive(Args)]
pub struct DiskOptions {
    /// Boot the system on an 8-inch disk image; repeat it for drives B to D
    #[arg(long, value_name = "A.DSK", conflicts_with_all = ["drive", "text_types", "printer", "punch", "reader"])]
    pub disk: Vec<PathBuf>,
}

impl DiskOptions {
    /// The diskettes for drives A, B and so on. The first must have a system to boot.
    pub fn open(&self, drives: &DriveOptions) -> Result<Vec<Box<dyn Medium>>, String> {
        if self.disk.len() > DRIVES {
            return Err(format!("there are {DRIVES} drives, and {} disks", self.disk.len()));
        }
        let paths = self.disk.iter().map(|path| find(path)).collect::<Result<Vec<_>, _>>()?;
        let mut media = Vec::<Box<dyn Medium>>::new();
        for path in &paths {
            let image = mount(path, &paths, !drives.read_only)
                .map_err(|why| format!("{}: {why}", shown(path)))?;
            if media.is_empty() {
                image.check_system().map_err(|error| cannot_use(path, &error))?;
            }
            media.push(Box::new(image));
        }
        Ok(media)
    }

    /// Fails if one of the guest's writes did not reach its image's file.
    pub fn check_stored(&self, machine: &Machine) -> Result<(), String> {
        match machine.failed_disk_write() {
            Some((number, error)) => {
                Err(format!("cannot write {}: {}", shown(&self.disk[number]), reason(error)))
            }
            None => Ok(()),
        }
    }
}

pub fn find(typed: &Path) -> Result<PathBuf, String> {
    lookup::find(typed, &["DSK", "IMD"])
}

pub fn open(path: &Path, to_write: bool) -> Result<Image, String> {
    fail_past_size_limit();
    Image::open(path, to_write).map_err(|error| cannot_use(path, &error))
}

pub fn warn_of(path: &Path, image: &Image) {
    if let Some(warning) = image.warning() {
        complain(&format!("warning: {}: {warning}", shown(path)));
    }
}

/// Whether a file that is about to be written is a disk image, of any machine.
pub fn is_image(path: &Path) -> bool {
    match Image::open(path, false) {
        Ok(image) => FileSystem::on(image).is_ok(),
        Err(
            ImageError::InUse
            | ImageError::Format(_)
            | ImageError::OtherSize(..)
            | ImageError::OtherImageDisk(_)
            | ImageError::BrokenImageDisk,
        ) => true,
        Err(_) => false,
    }
}

/// For `--drive`. `all` are the paths of every drive.
pub fn open_as_drive(path: &Path, all: &[PathBuf], to_write: bool) -> Result<Drive, String> {
    let image = mount(path, all, to_write)?;
    let to_write = !image.is_protected();
    let files = FileSystem::on(image).map_err(|error| reason(&error))?;
    match files.damage() {
        [damage, ..] if to_write => Err(format!("{damage}; with --read-only it can be read")),
        _ => Ok(files.into_drive()),
    }
}

/// Opens an image for a guest. `all` are the paths of every drive.
fn mount(path: &Path, all: &[PathBuf], to_write: bool) -> Result<Image, String> {
    // Two drives on one image would each allocate the same free blocks.
    if all.iter().filter(|other| is_same_file(path, other)).count() > 1 {
        return Err("it is mounted twice".to_owned());
    }
    fail_past_size_limit();
    let image = Image::open(path, to_write).map_err(|error| reason(&error))?;
    // Say at once that it cannot be written. The guest could not say why.
    if let Some(guess @ Protection::Guess(_)) = image.protection().filter(|_| to_write) {
        return Err(format!("{guess}; with --read-only it can be read"));
    }
    warn_of(path, &image);
    Ok(image)
}

/// Makes a write past `ulimit -f` return an error. By default a signal would end the process.
pub fn fail_past_size_limit() {
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, std::sync::Arc::default());
}
