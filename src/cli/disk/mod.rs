//! `zmouse disk`: images of 8-inch disks, as files.

mod get;
mod list;
mod new;
mod put;

use std::path::Path;

use clap::Subcommand;

use super::exit::{CommandResult, Exit, complain};
use super::files::{cannot_use, shown};
use super::images;
use crate::cpm::image::{FileSystem, Protection};
use crate::cpm::store::USERS;

pub const EXAMPLES: &str = "\
Examples:
  zmouse disk put B.DSK MOUSE.COM hanoi.mou
  zmouse disk list B.DSK
  zmouse disk get B.DSK '*.MOU' -o programs";

#[derive(Subcommand)]
pub enum Command {
    /// Make a blank image
    New(new::Arguments),
    /// List the files on an image
    List(list::Arguments),
    /// Copy files onto an image, which is made if need be
    Put(put::Arguments),
    /// Copy files from an image
    Get(get::Arguments),
}

pub fn disk(command: &Command) -> CommandResult {
    match command {
        Command::New(arguments) => new::new(arguments),
        Command::List(arguments) => list::list(arguments),
        Command::Put(arguments) => put::put(arguments),
        Command::Get(arguments) => get::get(arguments),
    }
}

fn user_parser() -> clap::builder::RangedI64ValueParser<u8> {
    clap::value_parser!(u8).range(0..i64::from(USERS))
}

fn read_files(path: &Path) -> Result<FileSystem, String> {
    let image = images::open(path, false)?;
    images::warn_of(path, &image);
    FileSystem::on(image).map_err(|error| cannot_use(path, &error))
}

fn report_damage(path: &Path, files: &FileSystem) -> Exit {
    files.damage().iter().for_each(|damage| complain(&format!("{}: {damage}", shown(path))));
    let is_guess = matches!(files.image().protection(), Some(Protection::Guess(_)));
    if files.damage().is_empty() && !is_guess { Exit::DONE } else { Exit::FAILED }
}
