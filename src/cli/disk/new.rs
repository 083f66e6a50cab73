//! `zmouse disk new`.

use std::io;
use std::path::{Path, PathBuf};

use clap::Args;

use crate::cli::exit::{CommandResult, Exit};
use crate::cli::files::{STANDARD_STREAM, cannot_use, shown};
use crate::cli::{images, output};
use crate::cpm::image::Image;
use crate::machine::floppy::Medium;

#[derive(Args)]
pub struct Arguments {
    /// The file to make, which must not be there already; or - for standard output
    image: PathBuf,
    /// Copy the system tracks of another image, so that this one boots
    #[arg(long, value_name = "OTHER.DSK")]
    system: Option<PathBuf>,
}

pub fn new(arguments: &Arguments) -> CommandResult {
    let mut image = Image::blank();
    if let Some(path) = &arguments.system {
        let path = images::find(path)?;
        let other = images::open(&path, false)?;
        other.check_system().map_err(|error| cannot_use(&path, &error))?;
        if !other.has_whole_system() {
            return Err(format!("{}: part of its system tracks could not be imaged", shown(&path)));
        }
        images::warn_of(&path, &other);
        image.copy_system(&other).map_err(|error| cannot_use(&path, &error))?;
    }
    create(&arguments.image, image.image())
}

/// Creates a file atomically. It never replaces one, even one that appears meanwhile.
pub fn create(path: &Path, bytes: &[u8]) -> CommandResult {
    if path == STANDARD_STREAM {
        return output::to_standard_output(bytes, false);
    }
    let made =
        output::draft(path, bytes, None).and_then(|draft| Ok(draft.persist_noclobber(path)?));
    made.map(|_| Exit::DONE).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => format!("{}: it is there already", shown(path)),
        _ => cannot_use(path, &error),
    })
}
