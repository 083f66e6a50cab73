//! `zmouse disk get`. It follows no link, so nothing on an image can send a file out of the folder.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;

use crate::cli::exit::{CommandResult, Exit, complain};
use crate::cli::files::{STANDARD_STREAM, cannot_use, shown};
use crate::cli::output::{self, OutputFile};
use crate::cli::{images, lookup};
use crate::cpm::image::FileSystem;
use crate::cpm::store::FileId;
use crate::cpm::text;
use crate::language::is_text;

#[derive(Args)]
pub struct Arguments {
    /// An image of an 8-inch disk
    image: PathBuf,
    /// Names, which may have * and ? [default: all files, with each user's in a subfolder]
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// The folder to put them in, or - for standard output
    #[arg(short, long, value_name = "DIR", default_value = ".")]
    output: PathBuf,
    /// The user area [default: 0, if there are names]
    #[arg(long, value_name = "N", value_parser = super::user_parser())]
    user: Option<u8>,
    /// Stop at ^Z, and end lines with LF
    #[arg(long)]
    text: bool,
    /// Replace files that are there already
    #[arg(long)]
    force: bool,
}

pub fn get(arguments: &Arguments) -> CommandResult {
    let image = images::find(&arguments.image)?;
    let mut files = super::read_files(&image)?;
    let user = arguments.user.or((!arguments.names.is_empty()).then_some(0));
    let mut ids = files.files();
    ids.retain(|id| user.is_none_or(|user| id.user == user));
    let is_missing = |name: &&String| !ids.iter().any(|id| matches(name, id));
    if let Some(name) = arguments.names.iter().find(is_missing) {
        let user = user.unwrap_or_default();
        return Err(format!("{}: user {user} has no file {name}", shown(&image)));
    }
    if !arguments.names.is_empty() {
        ids.retain(|id| arguments.names.iter().any(|name| matches(name, id)));
    }
    let mut exit = if user.is_none() { super::report_damage(&image, &files) } else { Exit::DONE };
    if arguments.output.as_path() == STANDARD_STREAM {
        return print(&mut files, ids, arguments).map(|printed| printed.max(exit));
    }
    fs::create_dir_all(&arguments.output).map_err(|error| cannot_use(&arguments.output, &error))?;
    let mut written = HashSet::new();
    for id in ids {
        let subfolder = (user.is_none() && id.user != 0).then(|| id.user.to_string());
        let copied = contents(&mut files, id, arguments.text).and_then(|bytes| {
            let path = folder(&arguments.output, subfolder)?.join(id.name.for_host());
            // Beside a file that differs only in case, one of the two would be hidden from CP/M.
            let path = lookup::find(&path, &[])?;
            match written.insert(path.clone()) {
                true => write(&path, &bytes, &image, arguments.force),
                false => Err(format!("another file has become {}", shown(&path))),
            }
        });
        if let Err(why) = copied {
            complain(&format!("{} was not copied: {why}", id.name));
            exit = Exit::FAILED;
        }
    }
    Ok(exit)
}

/// Writes the files to standard output one after another, as `cat` would.
fn print(files: &mut FileSystem, ids: BTreeSet<FileId>, arguments: &Arguments) -> CommandResult {
    let mut bytes = Vec::new();
    for id in ids {
        let file = contents(files, id, arguments.text);
        bytes.extend(file.map_err(|why| format!("{} was not copied: {why}", id.name))?);
    }
    output::to_standard_output(&bytes, arguments.force)
}

/// Matches `*` and `?` by CP/M's rules, except that a final `*` with no dot matches any type too.
fn matches(typed: &str, id: &FileId) -> bool {
    let part_matches = |typed: &str, part: &[u8]| {
        let (start, rest) = typed.split_once('*').map_or((typed, b' '), |(start, _)| (start, b'?'));
        let wanted = start.bytes().chain(std::iter::repeat(rest));
        start.len() <= part.len()
            && wanted.zip(part).all(|(wanted, c)| wanted == b'?' || wanted.eq_ignore_ascii_case(c))
    };
    let (stem, file_type) = typed.split_once('.').unwrap_or((typed, ""));
    let file_type = if typed.ends_with('*') && stem == typed { "*" } else { file_type };
    let (own_stem, own_type) = id.name.bytes().split_at(8);
    part_matches(stem, own_stem) && part_matches(file_type, own_type)
}

fn contents(files: &mut FileSystem, id: FileId, as_text: bool) -> Result<Vec<u8>, String> {
    if let Some(damage) = files.damage().iter().find(|damage| damage.file == Some(id)) {
        return Err(damage.to_string());
    }
    let bytes = files.get(id).map_err(|_| "it cannot be read")?;
    let name = id.name;
    // A program's bytes are never text.
    if !as_text || name.file_type() == b"COM" {
        return Ok(bytes);
    }
    if !is_text(text::unpadded(&bytes)) {
        complain(&format!("warning: {name} is not text, so it was copied as it is"));
        return Ok(bytes);
    }
    if text::has_text_after_end(&bytes) {
        complain(&format!("warning: {name} goes on after its ^Z; without --text, all is copied"));
    }
    Ok(text::with_lf(text::before_end(&bytes)))
}

fn folder(output: &Path, subfolder: Option<String>) -> Result<PathBuf, String> {
    let Some(subfolder) = subfolder else { return Ok(output.into()) };
    let path = output.join(subfolder);
    match path.symlink_metadata() {
        Ok(old) if old.is_dir() => Ok(path),
        Ok(_) => Err(format!("{} is not a plain folder", shown(&path))),
        Err(_) => fs::create_dir(&path).map_err(|error| cannot_use(&path, &error)).map(|()| path),
    }
}

fn write(path: &Path, bytes: &[u8], image: &Path, force: bool) -> CommandResult {
    let objection = match path.symlink_metadata() {
        Err(_) => return output::create(path, bytes),
        Ok(old) if !old.is_file() => "is there already, and is not a plain file",
        Ok(_) if same_file::is_same_file(path, image).unwrap_or(true) => "is the image itself",
        Ok(_) if !force => "is there already; use --force",
        Ok(_) => return OutputFile { path, input: image, force }.write(bytes),
    };
    Err(format!("{} {objection}", shown(path)))
}
