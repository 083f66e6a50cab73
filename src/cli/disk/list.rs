//! `zmouse disk list`.

use std::path::PathBuf;

use clap::Args;

use crate::cli::exit::CommandResult;
use crate::cli::{images, output};
use crate::cpm::image::FileSystem;
use crate::cpm::store::{FileId, Store};

#[derive(Args)]
pub struct Arguments {
    /// An image of an 8-inch disk
    image: PathBuf,
}

pub fn list(arguments: &Arguments) -> CommandResult {
    let path = images::find(&arguments.image)?;
    let mut files = super::read_files(&path)?;
    let all = files.files();
    let mut text = String::from("User  Name            Bytes  Space\n");
    text.extend(all.iter().filter_map(|&file| line(&mut files, file)));
    text += &format!(
        "{} file{}; {}K and {} directory entries free\n",
        all.len(),
        if all.len() == 1 { "" } else { "s" },
        files.free_kilobytes(),
        files.free_entries(),
    );
    output::to_standard_output(text.as_bytes(), true)?;
    Ok(super::report_damage(&path, &files))
}

fn line(files: &mut FileSystem, file: FileId) -> Option<String> {
    let (FileId { user, name }, info) = (file, files.find(file)?);
    let bytes = files.get(file).map_or(info.length, |all| all.len() as u64);
    let kilobytes = files.kilobytes(file);
    let read_only = if info.attributes.is_read_only() { "  read-only" } else { "" };
    let system = if info.attributes.is_system() { "  system" } else { "" };
    Some(format!("{user:>4}  {name:<12} {bytes:>8} {kilobytes:>5}K{read_only}{system}\n"))
}
