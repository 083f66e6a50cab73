//! What is said after a run about numbers that are not what the user meant, or were never printed.
//!
//! The Z80 code only leaves notes in memory: it has no room for the words, and a packed program
//! should not print them. `overflow.asm` notes the first result that wraps, and `input_number.asm`
//! the first comma between digits. Any other key that cuts a number short makes the next `?` fail.
//! So after a run that succeeded, such a key can only be in the last number that was read, whose
//! line is still in the input buffer.

use super::Script;
use super::mouse::MouseState;
use crate::cpm::Cpm;
use crate::language::check::beginner;
use crate::language::diagnostic::{Code, Diagnostic, Message, Severity};
use crate::language::lexer::Kind;
use crate::language::report::Report;
use crate::language::{Cells, Dialect, printable};
use crate::machine::{Machine, Memory};
use crate::rom::Rom;

/// The first `+`, `-`, `*` or `?` of an interpreted program whose result did not fit.
pub fn overflow(script: &Script, memory: &Memory, system: &mut Option<Cpm>) -> Option<Report> {
    // The warning advises wider cells, so it is only for a dialect that has them.
    script.dialect.spec().wide_interpreter?;
    if script.cells_are_chosen || script.cells != Cells::Bits16 {
        return None;
    }
    let interpreter = script.interpreter();
    let address = interpreter.word("overflow_position", memory).checked_sub(1)?;
    let map = script.map_of(&interpreter.loaded_text(memory), system);
    let what = match memory.read(address) {
        b'?' => "the input is above 32767, and is read as a negative number",
        _ => "the result does not fit 16 bits, and wraps round",
    };
    let rest = ", or choose 16 bits to silence this";
    let message = Message::suggesting(format!("{what}; try "), Cells::Bits32, rest);
    let warning = Diagnostic::warning(Code::RunTime, &map.token_at(address)?.span, message);
    Some(Report::new(warning, &map.source))
}

/// A note for a program that has ended by working out a result, and has not printed it. It gives
/// the value if there is a `machine` whose interpreter still holds that.
pub fn unprinted_result(script: &Script, machine: Option<&Machine>) -> Option<Report> {
    let mut note = beginner::nothing_printed(&script.source, script.dialect)?;
    note.severity = Severity::Note;
    if let Some(machine) = machine
        && let Some(depth) = beginner::depth_at_end(&script.source, script.dialect)
    {
        let state = MouseState::new(script.interpreter(), machine);
        let value = state.value_from_bottom(u8::try_from(depth).ok()?.into());
        note.message = format!("{value} is left on the stack; write ! to print it").into();
    }
    Some(Report::new(note, &script.source))
}

/// A word of the input that `?` read only part of. `rom` is the code that read it.
///
/// That is no mistake in a program with `?'`, which may go on to read the rest.
pub fn misread_input(script: &Script, rom: &Rom, memory: &Memory) -> Option<Report> {
    let Script { source, dialect, .. } = script;
    if !dialect.spec().reads_numbers_from_lines
        || source.syntax(*dialect).tokens.iter().any(|token| token.kind == Kind::CharacterIo('?'))
    {
        return None;
    }
    let byte = |name: &str| usize::from(memory.read(rom.symbol(name)));
    let bytes = |name: &str, length: usize| -> Vec<u8> {
        (rom.symbol(name)..).take(length).map(|address| memory.read(address)).collect()
    };
    let at_comma = byte("input_comma_column").checked_sub(1).and_then(|column| {
        let keys = bytes("input_near_comma", rom.symbol("INPUT_NEAR_COMMA_SIZE").into());
        // The copy may start before the line does.
        let before = usize::from(rom.symbol("INPUT_BEFORE_COMMA"));
        word_at(&keys[before.saturating_sub(column)..], before.min(column))
    });
    let last = word_at(&bytes("input_text", byte("input_length")), byte("input_used"));
    let has_fractions = dialect.spec().has_fractions;
    let message = at_comma.iter().chain(&last).find_map(|word| misreading(word, has_fractions))?;
    Some(Report::new(Diagnostic::of_file(Severity::Warning, Code::RunTime, message), source))
}

/// The word that has the key at `index` in it.
fn word_at(keys: &[u8], index: usize) -> Option<String> {
    let is_blank = |key: &u8| *key <= b' ';
    keys.get(index).filter(|key| !is_blank(key))?;
    let start = keys[..index].iter().rposition(is_blank).map_or(0, |blank| blank + 1);
    Some(printable(&String::from_utf8_lossy(keys[start..].split(is_blank).next()?)))
}

fn misreading(word: &str, has_fractions: bool) -> Option<Message> {
    let word = word.trim_end_matches(',');
    let cut = format!("the input {word} is not read as one number, since a comma ends a number");
    let is_comma_between_digits = |keys: &[u8]| matches!(keys, [b'0'..=b'9', b',', b'0'..=b'9']);
    if has_thousands(word) {
        return Some(cut.into());
    }
    if has_fractions {
        let has_comma = word.as_bytes().windows(3).any(is_comma_between_digits);
        return has_comma.then(|| (cut + "; write a point, or a blank after the comma").into());
    }
    let mut numbers = word.split(',').filter_map(split_number);
    let (number, rest) =
        numbers.find(|(_, rest)| !rest.trim_start_matches(['.', '0']).is_empty())?;
    let text = format!("the input {number}{rest} is read as {number}");
    match rest.chars().next() {
        // `3-4` is two numbers.
        Some('-' | '+') => None,
        Some('.') => {
            Some(Message::suggesting(text + "; only ", Dialect::Mouse2002, " reads fractions"))
        }
        _ => Some(text.into()),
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
