//! Recognising text from WordStar's document mode.
//!
//! It sets bit 7 on the last character of a word, and on the blanks and line ends that it adds
//! itself. Windows-1252 uses the same bytes for accents, but those have no place in code.

use std::collections::HashSet;

const SOFT_LINE_END: &[u8] = b"\x8D\n";
/// `× ÷ « »` in Windows-1252: in code, these are mistakes to report, not WordStar's marks.
const TYPOGRAPHY: &[u8] = b"\xD7\xF7\xAB\xBB";

pub fn unmarked(byte: u8) -> u8 {
    byte & 0x7F
}

/// Whether `text`, which is not UTF-8, is from WordStar. `had_ctrl_z` says that the file ended with
/// a ^Z, as WordStar's always do. A *mark* is a character with bit 7 set that is not a blank.
pub fn is_document(text: &[u8], had_ctrl_z: bool) -> bool {
    let is_text = |byte: u8| matches!(unmarked(byte), b' '..=b'~' | b'\t' | b'\n' | b'\r');
    if !text.iter().all(|&byte| byte.is_ascii() || is_text(byte)) {
        return false;
    }
    let in_code = marks_in_code(text);
    let marks_end_words = text.windows(2).all(|pair| !is_mark(pair[0]) || is_blank(pair[1]));
    text.windows(2).any(|pair| pair == SOFT_LINE_END)
        || had_ctrl_z && (!in_code.is_empty() || marks_end_words && most_words_are_marked(text))
        || marks_end_words && in_code.iter().filter(|mark| !TYPOGRAPHY.contains(mark)).count() > 1
}

fn is_blank(byte: u8) -> bool {
    unmarked(byte).is_ascii_whitespace()
}

fn is_mark(byte: u8) -> bool {
    !byte.is_ascii() && !is_blank(byte)
}

/// Counts only the words that a blank follows, and only on lines that have a mark.
fn most_words_are_marked(text: &[u8]) -> bool {
    let lines = text.split(|&byte| byte == b'\n').filter(|line| line.iter().copied().any(is_mark));
    let word_ends =
        lines.flat_map(|line| line.windows(2)).filter(|pair| !is_blank(pair[0]) && pair[1] == b' ');
    let (marked, plain): (Vec<_>, Vec<_>) = word_ends.partition(|pair| is_mark(pair[0]));
    marked.len() > plain.len()
}

/// The marks outside strings, comments of any dialect, and the notes that may follow `$` or `@`.
fn marks_in_code(text: &[u8]) -> HashSet<u8> {
    let mut marks = HashSet::new();
    let mut skip_to = None;
    for (index, &byte) in text.iter().enumerate() {
        let starts_macro =
            text.get(index + 1).is_some_and(|&next| unmarked(next).is_ascii_alphabetic());
        skip_to = match (skip_to, unmarked(byte)) {
            (None | Some(b'$'), b'$') => (!starts_macro).then_some(b'$'),
            (Some(end), plain) => (plain != end).then_some(end),
            (None, b'"') => Some(b'"'),
            (None, b'~' | b'\'') => Some(b'\n'),
            (None, b'@') => Some(b'$'),
            (None, _) => {
                marks.extend(is_mark(byte).then_some(byte));
                None
            }
        };
    }
    marks
}
