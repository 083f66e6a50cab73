//! Finding the file that a name on the command line means.
//!
//! CP/M programs save under names in capitals, and people leave extensions off.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use super::files::{STANDARD_STREAM, shown};
use crate::language::Dialect;

pub fn mouse_program(typed: &Path) -> Result<PathBuf, String> {
    let others = Dialect::ALL.iter().map(|dialect| dialect.spec().file_type);
    find(typed, &std::iter::once("mou").chain(others).collect::<Vec<_>>())
}

/// The path as typed, unless nothing is there and one file is the best match for it.
/// The first of `extensions` is the usual one, as it is usually spelt.
pub fn find(typed: &Path, extensions: &[&str]) -> Result<PathBuf, String> {
    let is_as_typed = typed == STANDARD_STREAM || typed.exists() && !typed.is_dir();
    let Some(name) = typed.file_name().filter(|_| !is_as_typed) else { return Ok(typed.into()) };
    let usual = extensions.first().map(|extension| {
        let mut name = typed.as_os_str().to_owned();
        name.extend([OsStr::new("."), OsStr::new(extension)]);
        PathBuf::from(name)
    });
    if let Some(usual) = usual.filter(|path| path.is_file()) {
        return Ok(usual);
    }
    let entries = Path::new(".").join(typed).with_file_name("").read_dir();
    let mut matches: Vec<_> = (entries.into_iter().flatten().flatten())
        .map(|entry| typed.with_file_name(entry.file_name()))
        .filter_map(|path| Some((distance(name, &path, extensions)?, path)))
        .filter(|(_, path)| path.is_file())
        .collect();
    matches.sort();
    match &matches[..] {
        [] => Ok(typed.into()),
        [(best, first), (next, second), ..] if best == next => {
            Err(format!("{}: it could be {} or {}", shown(typed), shown(first), shown(second)))
        }
        [(_, path), ..] => Ok(path.clone()),
    }
}

/// How far a file is from the name typed. A change of case counts for more than an extension.
fn distance(typed: &OsStr, path: &Path, extensions: &[&str]) -> Option<(bool, usize)> {
    if path.file_name()?.eq_ignore_ascii_case(typed) {
        return Some((true, 0));
    }
    let (stem, extension) = (path.file_stem()?, path.extension()?);
    let rank = extensions.iter().position(|known| extension.eq_ignore_ascii_case(known))?;
    stem.eq_ignore_ascii_case(typed).then_some((stem != typed, 1 + rank.min(1)))
}
