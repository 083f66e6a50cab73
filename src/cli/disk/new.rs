//! `zmouse disk new`.

use std::path::PathBuf;

use clap::Args;

use crate::cli::exit::CommandResult;
use crate::cli::files::{cannot_use, shown};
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
    output::create(&arguments.image, image.image())
}
