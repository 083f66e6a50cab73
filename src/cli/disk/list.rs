//! `zmouse disk list`.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;

use crate::cli::exit::{self, CommandResult};
use crate::cli::images;
use crate::cpm::image::{FileSystem, Listing};
use crate::cpm::store::RECORD_SIZE;

#[derive(Args)]
pub struct Arguments {
    /// An image of an 8-inch disk
    image: PathBuf,
}

pub fn list(arguments: &Arguments) -> CommandResult {
    let path = images::find(&arguments.image)?;
    let files = super::read_files(&path)?;
    let listings = files.files();
    let mut text = String::from("User  Name            Bytes  Space\n");
    text.extend(listings.iter().map(|listing| line(&files, listing)));
    text += &format!(
        "{} file{}; {}K and {} directory entries free\n",
        listings.len(),
        if listings.len() == 1 { "" } else { "s" },
        files.free_kilobytes(),
        files.free_entries(),
    );
    exit::after_output(io::stdout().write_all(text.as_bytes()))?;
    Ok(super::report_damage(&path, &files))
}

fn line(files: &FileSystem, listing: &Listing) -> String {
    let Listing { id, records, kilobytes, attributes, is_system } = listing;
    let bytes = files.contents(*id).map_or(*records as usize * RECORD_SIZE, |all| all.len());
    let read_only = if attributes.is_read_only() { "  read-only" } else { "" };
    let system = if *is_system { "  system" } else { "" };
    format!("{:>4}  {id:<12} {bytes:>8} {kilobytes:>5}K{read_only}{system}\n", id.user)
}
