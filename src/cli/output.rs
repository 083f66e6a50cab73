//! Writing a command's output file: whole or not at all, and never over source text or a disk
//! by accident.

use std::fs::{self, Metadata};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::exit::{self, CommandResult, Exit};
use super::files::{STANDARD_STREAM, cannot_use, is_com, shown};
use super::images;
use crate::cpm::host_file;
use crate::language::{Dialect, is_text};

/// How much of an old file is read, to tell whether it is text that somebody wrote.
const SAMPLE_LENGTH: usize = 1 << 26;
const CHECKSUM_WORDS: &str = "zmouse replaces this file only while its checksum is";
const MOST_LINKS: usize = 40;

pub struct OutputFile<'a> {
    /// `-` is standard output.
    pub path: &'a Path,
    /// The file that the output was made from, or `-` for standard input.
    pub input: &'a Path,
    /// Whether the user gave `--force`.
    pub force: bool,
}

pub fn to_standard_output(bytes: &[u8], force: bool) -> CommandResult {
    let mut output = io::stdout();
    if output.is_terminal() && !force && !is_text(bytes) {
        return Err("the output is not text; send it to a file or a pipe".into());
    }
    exit::after_output(output.write_all(bytes).and_then(|()| output.flush()))
}

/// Writes a file that must not be there already.
pub fn create(path: &Path, bytes: &[u8]) -> CommandResult {
    if path == STANDARD_STREAM {
        return to_standard_output(bytes, false);
    }
    images::fail_past_size_limit();
    host_file::create(path, bytes).map(|()| Exit::DONE).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => format!("{}: it is there already", shown(path)),
        _ => cannot_use(path, &error),
    })
}

impl OutputFile<'_> {
    pub fn write(&self, bytes: &[u8]) -> CommandResult {
        if self.path == STANDARD_STREAM {
            return to_standard_output(bytes, self.force);
        }
        let failure = |error: io::Error| cannot_use(self.path, &error);
        let old = match fs::metadata(self.path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            old => Some(old.map_err(failure)?),
        };
        if let Some(old) = &old {
            if !old.is_file() {
                // A device or a pipe can only be written to. A folder gives its own error.
                return fs::write(self.path, bytes).map(|()| Exit::DONE).map_err(failure);
            }
            if let Some(objection) = self.objection(old).filter(|_| !self.force) {
                let name = shown(self.path);
                return Err(format!("{name}: {objection}; choose another name, or use --force"));
            }
            // The path may be standard output itself, as /dev/stdout is when the shell redirects it.
            if self.is_same_file(Handle::stdout()) {
                return to_standard_output(bytes, self.force);
            }
        }
        images::fail_past_size_limit();
        host_file::replace(&follow_links(self.path), bytes, old.as_ref()).map_err(failure)?;
        Ok(Exit::DONE)
    }

    fn objection(&self, old: &Metadata) -> Option<&'static str> {
        // Opening a named pipe again would wait for ever.
        let is_input = match self.input == STANDARD_STREAM {
            true => self.is_same_file(Handle::stdin()),
            false => self.input.is_file() && self.is_same_file(Handle::from_path(self.input)),
        };
        match () {
            () if is_input && Dialect::of_file(self.input).is_some() => {
                Some("this is the program itself")
            }
            () if is_input => Some("this is the file being read"),
            () if old.permissions().readonly() => Some("it is read-only"),
            () if old.len() == 0 => None,
            () => self.objection_to_contents(),
        }
    }

    fn objection_to_contents(&self) -> Option<&'static str> {
        let is_mouse = Dialect::of_file(self.path).is_some();
        match host_file::read(self.path, SAMPLE_LENGTH) {
            // This comes first, since a listing may happen to have the size of some machine's disk.
            Ok(old) if !is_mouse && is_unedited(&old) => None,
            _ if images::is_image(self.path) => Some("it is a disk image"),
            _ if is_com(self.path) => None,
            Ok(old) if is_mouse || is_text(&old) && !is_intel_hex(&old) => {
                Some("it holds source text")
            }
            Ok(_) => None,
            Err(_) => Some("it cannot be read, and may hold source text"),
        }
    }

    fn is_same_file(&self, other: io::Result<Handle>) -> bool {
        other.is_ok_and(|other| Handle::from_path(self.path).is_ok_and(|own| own == other))
    }
}

/// Ends generated text with a comment, by which a later run knows that nobody has edited it.
pub fn with_checksum(text: &str, [open, close]: [&str; 2]) -> String {
    format!("{text}{}", checksum_line(text.as_bytes(), open, close))
}

pub const C_COMMENT: [&str; 2] = ["/* ", " */"];
pub const ASSEMBLY_COMMENT: [&str; 2] = ["; ", ""];

fn is_intel_hex(bytes: &[u8]) -> bool {
    bytes.trim_ascii_end().ends_with(b":00000001FF")
        && bytes.iter().all(|byte| byte.is_ascii_hexdigit() || b":\r\n".contains(byte))
}

fn is_unedited(bytes: &[u8]) -> bool {
    let last_line = bytes.split_inclusive(|&byte| byte == b'\n').next_back().unwrap_or_default();
    let text = &bytes[..bytes.len() - last_line.len()];
    [C_COMMENT, ASSEMBLY_COMMENT]
        .iter()
        .any(|[open, close]| checksum_line(text, open, close).as_bytes() == last_line)
}

/// The checksum is FNV-1a, which will be the same in later releases.
fn checksum_line(text: &[u8], open: &str, close: &str) -> String {
    let step = |sum: u64, &byte: &u8| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    format!(
        "{open}{CHECKSUM_WORDS} {:016x}{close}\n",
        text.iter().fold(0xCBF2_9CE4_8422_2325, step)
    )
}

/// Where a chain of symbolic links ends, whether or not a file is there yet.
fn follow_links(path: &Path) -> PathBuf {
    let next = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(MOST_LINKS).last().unwrap_or_default()
}
