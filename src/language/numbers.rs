//! Noticing input that `?` reads as another number than its writer meant.
//!
//! `?` stops at the first key that is no part of a number. That is no error, since `?'` may be
//! about to read the key. In a program with no `?'`, it is nearly always a mistake.

use super::diagnostic::{Message, Setting};
use super::lexer::Kind;
use super::{Dialect, Source, printable};

/// Nobody writes a number as long as this.
const LONGEST_WORD: usize = 40;
const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7F;
const CTRL_U: u8 = 0x15;
const CTRL_X: u8 = 0x18;
/// More than a line that the interpreter lets the user edit.
const MOST_KEYS_KEPT: usize = 1024;

/// Watches the keys that a program is given.
pub struct NumberWatch {
    has_fractions: bool,
    line: Vec<u8>,
    warning: Option<Message>,
}

impl NumberWatch {
    /// `None` unless all that the program reads is numbers, a line at a time.
    pub fn of(source: &Source, dialect: Dialect) -> Option<Self> {
        let reads_keys = !dialect.spec().reads_numbers_from_lines
            || (source.syntax(dialect).tokens.iter())
                .any(|token| token.kind == Kind::CharacterIo('?'));
        let has_fractions = dialect.spec().has_fractions;
        (!reads_keys).then_some(Self { has_fractions, line: Vec::new(), warning: None })
    }

    pub fn note(&mut self, key: u8) {
        match key {
            BACKSPACE | DELETE => drop(self.line.pop()),
            CTRL_U | CTRL_X => self.line.clear(),
            b'\r' | b'\n' => self.end_line(),
            b' ' if self.line.len() >= MOST_KEYS_KEPT => self.end_line(),
            _ if self.line.len() < 2 * MOST_KEYS_KEPT => self.line.push(key),
            _ => {}
        }
    }

    /// A warning about the first word of the input that was misread.
    pub fn warning(self) -> Option<Message> {
        self.warning
    }

    fn end_line(&mut self) {
        let line = String::from_utf8_lossy(&std::mem::take(&mut self.line)).into_owned();
        let mut words = line.split(|c| c <= ' ').filter(|word| word.len() <= LONGEST_WORD);
        self.warning = self.warning.take().or_else(|| words.find_map(|word| self.misreading(word)));
    }

    fn misreading(&self, word: &str) -> Option<Message> {
        let word = word.trim_end_matches(',');
        if has_thousands(word) {
            return Some(
                format!("the input {word} is not read as one number, since a comma ends a number")
                    .into(),
            );
        }
        let (number, rest) = word.split(',').filter_map(split_number).find(|(_, rest)| {
            !self.has_fractions && !rest.trim_start_matches(['.', '0']).is_empty()
        })?;
        let text = format!("the input {number}{} is read as {number}", printable(rest));
        match rest.chars().next() {
            // `3-4` is two numbers, and both are read.
            Some('-' | '+') => None,
            Some('.') => Some(
                Message::from(text + "; only ")
                    .suggest(Setting::Dialect(Dialect::Mouse2002), " reads fractions"),
            ),
            _ => Some(text.into()),
        }
    }
}

/// The whole number that a word starts with, and what follows it.
fn split_number(word: &str) -> Option<(&str, &str)> {
    let unsigned = word.strip_prefix(['-', '+']).unwrap_or(word);
    let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest != unsigned).then(|| word.split_at(word.len() - rest.len()))
}

/// Whether a word has commas between thousands, as in `1,000` or `-12,345.5`.
fn has_thousands(word: &str) -> bool {
    let whole = word.trim_start_matches(['-', '+']).split('.').next().unwrap_or_default();
    let Some((first, groups)) = whole.split_once(',') else { return false };
    whole.bytes().all(|byte| byte == b',' || byte.is_ascii_digit())
        && (1..=3).contains(&first.len())
        && groups.split(',').all(|group| group.len() == 3)
}
