//! A program's text, with the positions that its author sees.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use super::decode::{self, DecodeError, LARGEST_FILE};
use super::detect::Candidate;
use super::diagnostic::Diagnostic;
use super::syntax::Syntax;
use super::{Dialect, printable};

/// A stretch of a [`Source`], in characters.
pub type Span = Range<usize>;

#[derive(Debug, thiserror::Error)]
pub enum SourceError {
    #[error("it is a folder, not a Mouse program")]
    Folder,
    #[error(transparent)]
    Decode(#[from] DecodeError),
    #[error(transparent)]
    Io(#[from] io::Error),
}

#[derive(Clone)]
pub struct Source {
    /// The file's name, made safe to send to a terminal. It may no longer be a valid path.
    pub name: String,
    pub text: Vec<char>,
    /// Whether the file has more text after the ^Z at which `text` ends.
    pub has_text_after_end: bool,
    line_starts: Vec<usize>,
    /// One for each dialect. Clones share them.
    caches: Arc<[Cache; Dialect::ALL.len()]>,
}

/// What is known of a source in one dialect. Each part is worked out when it is first asked for.
#[derive(Default)]
pub(super) struct Cache {
    syntax: OnceLock<Syntax>,
    /// What `check` finds, with cells of each width.
    pub diagnostics: [OnceLock<Vec<Diagnostic>>; 2],
    /// The other dialects that it may be meant for.
    pub candidates: OnceLock<Vec<Candidate>>,
}

impl Source {
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, DecodeError> {
        let text: Vec<char> = decode::decode(bytes)?.chars().collect();
        let after_breaks = (1..=text.len()).filter(|&index| text[index - 1] == '\n');
        let line_starts: Vec<usize> = std::iter::once(0).chain(after_breaks).collect();
        Ok(Self {
            name: printable(name),
            text,
            has_text_after_end: decode::has_text_after_end(bytes),
            line_starts,
            caches: Arc::default(),
        })
    }

    /// For the text in an editor, whose encoding needs no guessing.
    pub fn from_text(name: &str, text: &str) -> Result<Self, DecodeError> {
        // Decoding drops this byte-order mark, and so keeps one that the text has itself.
        Self::from_bytes(name, format!("\u{FEFF}{text}").as_bytes())
    }

    /// Reads at most one byte more than the limit, so an endless stream is refused.
    pub fn from_reader(name: &str, reader: impl Read) -> Result<Self, SourceError> {
        let mut bytes = Vec::new();
        reader.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes)?;
        Ok(Self::from_bytes(name, &bytes)?)
    }

    pub fn from_file(path: &Path) -> Result<Self, SourceError> {
        if path.is_dir() {
            return Err(SourceError::Folder);
        }
        Self::from_reader(&path.to_string_lossy(), File::open(path)?)
    }

    pub(super) fn cache(&self, dialect: Dialect) -> &Cache {
        &self.caches[dialect as usize]
    }

    pub fn syntax(&self, dialect: Dialect) -> &Syntax {
        self.cache(dialect).syntax.get_or_init(|| Syntax::parse(self, dialect))
    }

    /// Where the Mouse begins: after the `#!` line, if there is one.
    pub fn code_start(&self) -> usize {
        if self.text.starts_with(&['#', '!']) { self.line_span(0).end } else { 0 }
    }

    /// A line end at the end of the text does not start another line.
    pub fn line_count(&self) -> usize {
        self.line_starts.len() - usize::from(self.text.last() == Some(&'\n'))
    }

    /// The line that holds a character, counted from 0.
    pub fn line_of(&self, index: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= index) - 1
    }

    /// The characters of a line, without its line end.
    pub fn line_span(&self, line: usize) -> Span {
        let end = self.line_starts.get(line + 1).map_or(self.text.len(), |next| next - 1);
        self.line_starts[line]..end
    }

    /// The line and column of a character, both counted from 1.
    pub fn line_and_column(&self, index: usize) -> (usize, usize) {
        let line = self.line_of(index);
        (line + 1, index - self.line_starts[line] + 1)
    }

    /// The offset of each character in UTF-16 units, as editors count, and then that of the end.
    pub fn utf16_offsets(&self) -> Vec<usize> {
        let ends = self.text.iter().scan(0, |end, c| {
            *end += c.len_utf16();
            Some(*end)
        });
        std::iter::once(0).chain(ends).collect()
    }

    /// `file:line:column`.
    pub fn place(&self, index: usize) -> String {
        let (line, column) = self.line_and_column(index);
        format!("{}:{line}:{column}", self.name)
    }

    /// The text of a span, made safe to send to a terminal.
    pub fn printable(&self, span: Span) -> String {
        printable(&self.text[span].iter().collect::<String>())
    }
}
