//! Reading the files that a command names.

use std::io;
use std::path::Path;

use super::exit::{reason, report};
use super::lookup;
use super::options::DialectOption;
use crate::computer::Launch;
use crate::cpm::{LARGEST_IMAGE, host_file};
use crate::interpreter::Script;
use crate::language::{Dialect, Source, printable};

/// In place of a file's name: standard input, or standard output.
pub const STANDARD_STREAM: &str = "-";
const TEXT_NAME: &str = "<text>";

/// A file's name, for a message.
pub fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

pub fn is_com(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("com"))
}

/// Only plain files are compared: opening a named pipe would wait for ever.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    one.is_file() && other.is_file() && same_file::is_same_file(one, other).unwrap_or(false)
}

pub fn cannot_use(path: &Path, error: &dyn std::error::Error) -> String {
    format!("{}: {}", shown(path), reason(error))
}

/// Reads a program and chooses its dialect.
pub fn read_script(path: &Path, option: DialectOption) -> Result<Script, String> {
    let path = lookup::mouse_program(path)?;
    settle(read_source(&path)?, &path, option)
}

pub fn read_source(path: &Path) -> Result<Source, String> {
    let source = match path == STANDARD_STREAM {
        true => Source::from_reader("<stdin>", io::stdin()),
        false => Source::from_file(path),
    };
    source.map_err(|error| cannot_use(path, &error))
}

/// A program that is given on the command line.
pub fn script_of_text(text: &str, option: DialectOption) -> Result<Script, String> {
    let source = Source::from_bytes(TEXT_NAME, text.as_bytes());
    settle(source.map_err(|error| format!("{TEXT_NAME}: {error}"))?, Path::new(""), option)
}

/// Chooses the dialect of a program whose file is `path`.
pub fn settle(source: Source, path: &Path, option: DialectOption) -> Result<Script, String> {
    let name = source.name.clone();
    let (script, remarks) = Script::choose(source, option.settings(), Dialect::of_file(path))
        .map_err(|why| format!("{name}: {why}"))?;
    remarks.iter().for_each(|remark| report(&remark.render(&script.source)));
    Ok(script)
}

/// The folder that is drive A for a program read from `path`. `&NAME&` looks beside the program.
pub fn folder_for<'a>(script: &Script, path: &'a Path) -> &'a Path {
    let beside = path.parent().filter(|folder| folder.is_dir());
    beside.filter(|_| script.dialect == Dialect::Cpm).unwrap_or(current_folder())
}

pub fn current_folder() -> &'static Path {
    Path::new(".")
}

pub fn read_com(path: &Path, tail: &[String]) -> Result<Launch, String> {
    Launch::com(&read_image(path)?, tail).map_err(|error| cannot_use(path, &error))
}

/// Reads a .COM file, or enough of it to show that it is too large.
pub fn read_image(path: &Path) -> Result<Vec<u8>, String> {
    let path = lookup::find(path, &["COM"])?;
    host_file::read(&path, LARGEST_IMAGE + 1).map_err(|error| cannot_use(&path, &error))
}
