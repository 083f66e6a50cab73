//! `zmouse disk put`. All the files go on, or the image stays as it was.

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};

use clap::Args;

use crate::cli::exit::{CommandResult, Exit, complain};
use crate::cli::files::{STANDARD_STREAM, cannot_use, is_com, read_source, shown};
use crate::cli::output::{self, OutputFile};
use crate::cli::{images, lookup};
use crate::cpm::image::{FileSystem, Image};
use crate::cpm::store::{FileId, RECORD_SIZE, Store};
use crate::cpm::{CTRL_Z, Fault, Name, host_file, text};
use crate::language::{Dialect, Source, detect, guest_file, is_text};
use crate::machine::floppy::{IMAGE_SIZE, Medium};
use crate::rom::{self, Rom};

#[derive(Args)]
#[command(after_help = built_in_help())]
pub struct Arguments {
    /// An image of an 8-inch disk
    image: PathBuf,
    /// Each replaces any file of its name. Mouse source is written as CP/M text; - is standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The name to give a single FILE
    #[arg(long = "as", value_name = "NAME")]
    name: Option<String>,
    /// The user area
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = super::user_parser())]
    user: u8,
    /// Write other files as CP/M text too: CR LF line ends, and a closing ^Z
    #[arg(long)]
    text: bool,
    /// Write even Mouse source byte for byte
    #[arg(long, conflicts_with = "text")]
    raw: bool,
}

fn built_in_help() -> String {
    let names: Vec<_> = rom::programs().map(|rom| rom.file_name).collect();
    format!("These are built in, and are used unless a file has the name:\n  {}", names.join(" "))
}

pub fn put(arguments: &Arguments) -> CommandResult {
    if arguments.name.is_some() && arguments.files.len() > 1 {
        return Err("--as names one file, and there are several".to_owned());
    }
    if arguments.name.is_none()
        && arguments.files.iter().any(|file| file.as_path() == STANDARD_STREAM)
    {
        return Err("give standard input a name, with --as".to_owned());
    }
    let path = &images::find(&arguments.image)?;
    // It stays open, and so locked, until its replacement is in place.
    let old = path.symlink_metadata().is_ok().then(|| images::open(path, true)).transpose()?;
    if old.is_none() && (is_com(path) || Dialect::of_file(path).is_some()) {
        let name = shown(path);
        return Err(format!("the image comes first, as in `zmouse disk put B.DSK {name}`"));
    }
    if let Some(protection) = old.as_ref().and_then(Image::protection) {
        return Err(cannot_use(path, &protection));
    }
    let copy = old.as_ref().map_or(Ok(Image::blank()), |old| Image::from_bytes(old.image()));
    let mut disk = copy.and_then(FileSystem::on).map_err(|error| cannot_use(path, &error))?;
    let mut written = BTreeSet::new();
    for typed in &arguments.files {
        let (name, bytes) = read(typed, arguments)?;
        let file = FileId { user: arguments.user, name };
        let added = match written.insert(file) {
            true => add(&mut disk, file, &bytes),
            false => Err(format!("two of the files would be {name}")),
        };
        added.map_err(|why| format!("{}: {why}; nothing was written", shown(path)))?;
    }
    let new = disk.image().image();
    match old {
        // Windows cannot replace a file that is open, and closing it would give up the lock.
        Some(mut old) if cfg!(windows) => {
            old.store(new).map(|()| Exit::DONE).map_err(|error| cannot_use(path, &error))
        }
        Some(_) => {
            let path = &Path::new(".").join(path);
            OutputFile { path, input: path, force: true }.write(new)
        }
        None => output::create(path, new),
    }
}

fn add(disk: &mut FileSystem, file: FileId, bytes: &[u8]) -> Result<(), String> {
    if let [damage, ..] = disk.damage() {
        return Err(damage.to_string());
    }
    let name = file.name;
    if disk.find(file).is_some_and(|old| old.attributes.is_read_only()) {
        return Err(format!("{name} is on it already, and is read-only"));
    }
    let free = disk.free_kilobytes() + disk.kilobytes(file);
    disk.put(file, bytes).map_err(|fault| match fault {
        Fault::DirectoryFull => format!("the directory is full, with no room for {name}"),
        _ => {
            let needed = bytes.len().div_ceil(1024);
            format!("the disk is full: {name} needs {needed}K, and {free}K is left")
        }
    })
}

/// The name and the bytes that a file will have on the disk.
fn read(typed: &Path, arguments: &Arguments) -> Result<(Name, Vec<u8>), String> {
    let (path, bytes) = match built_in(typed) {
        Some(rom) => (rom.file_name.into(), rom.image.to_vec()),
        None => {
            let path = lookup::mouse_program(typed)?;
            let bytes = read_from_host(&path, arguments)?;
            (path, bytes)
        }
    };
    let own_name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
    let name = arguments.name.as_deref().unwrap_or(&own_name);
    let name = Name::from_host(name).ok_or_else(|| {
        format!("{name}: CP/M needs a name of up to 8 characters, a dot and 3; give one with --as")
    })?;
    Ok((name, bytes))
}

fn built_in(typed: &Path) -> Option<&'static Rom> {
    let is_named = |rom: &&Rom| {
        let (name, typed) = (Path::new(rom.file_name), typed.as_os_str());
        typed.eq_ignore_ascii_case(name)
            || name.file_stem().is_some_and(|stem| typed.eq_ignore_ascii_case(stem))
    };
    rom::programs().find(is_named).filter(|_| !typed.is_file())
}

fn read_from_host(path: &Path, arguments: &Arguments) -> Result<Vec<u8>, String> {
    let name = arguments.name.as_ref().map_or(path, Path::new);
    if let Some(by_type) = Dialect::of_file(name).filter(|_| !arguments.raw) {
        return Ok(in_whole_records(mouse_text(&read_source(path)?, name, by_type)));
    }
    let bytes = match path == STANDARD_STREAM {
        true => host_file::read_from(&mut io::stdin(), IMAGE_SIZE + 1),
        false => host_file::read(path, IMAGE_SIZE + 1),
    };
    let bytes = bytes.map_err(|error| cannot_use(path, &error))?;
    if bytes.len() > IMAGE_SIZE {
        return Err(format!("{}: it is larger than a whole disk", shown(path)));
    }
    // A program's bytes are never text.
    if !arguments.text || is_com(name) {
        return Ok(bytes);
    }
    if !is_text(&bytes) {
        complain(&format!("warning: {} is not text, so it was copied as it is", shown(name)));
        return Ok(bytes);
    }
    Ok(in_whole_records([text::with_cr_lf(&bytes), vec![CTRL_Z]].concat()))
}

/// On a disk the type chooses the dialect, so a wrong one gets a warning.
fn mouse_text(source: &Source, name: &Path, by_type: Dialect) -> Vec<u8> {
    let dialect = detect::choose(source, None, Some(by_type)).dialect;
    let likely = detect::suggested(source, dialect).unwrap_or(dialect);
    let file_type = likely.spec().file_type;
    if file_type != by_type.spec().file_type {
        let better = Path::new(name.file_name().unwrap_or_default()).with_extension(file_type);
        complain(&format!(
            "warning: {} looks like dialect {likely}, but on a disk the type decides; try --as {}",
            shown(name),
            shown(&better).to_ascii_uppercase()
        ));
    }
    guest_file::encode(source, dialect)
}

/// Pads the last record with ^Z, as a CP/M editor does.
fn in_whole_records(mut text: Vec<u8>) -> Vec<u8> {
    text.resize(text.len().next_multiple_of(RECORD_SIZE), CTRL_Z);
    text
}
