//! The error that the Z80 code printed, as a diagnostic with its place in the user's file.

use super::{LoadedText, Script};
use crate::cpm::Cpm;
use crate::language::diagnostic::{Code, Diagnostic, Note, Severity};
use crate::language::report::Report;
use crate::language::{Span, illegal, printable};
use crate::machine::Machine;

const HEADING: &str = "error: ";
const MOST_CALL_NOTES: usize = 10;
/// How the Z80 code's messages begin, for those that lead to more advice.
const CODES: [(&str, Code); 4] = [
    ("illegal character", Code::IllegalCharacter),
    ("the input is not a number: .", Code::FractionInInput),
    ("address out of range", Code::OutOfRoom),
    ("nesting too deep", Code::OutOfRoom),
];

/// The error in what the Z80 code `printed`. This is the only place that reads those words.
pub fn diagnostic(printed: &[u8], span: Option<Span>) -> Diagnostic {
    let printed = String::from_utf8_lossy(printed);
    let line = printed.trim_start().lines().next().unwrap_or_default();
    let message = line.strip_prefix(HEADING).unwrap_or(line);
    let known = CODES.iter().find(|(start, _)| message.starts_with(start));
    let code = known.map_or(Code::RunTime, |&(_, code)| code);
    Diagnostic::new(Severity::Error, code, span, printable(message))
}

/// The error of an interpreter that has just failed, with a note for each call that led to it.
pub fn report(
    printed: &[u8],
    script: &Script,
    machine: &Machine,
    system: &mut Option<Cpm>,
) -> Report {
    let (interpreter, memory) = (script.interpreter(), machine.memory());
    let text = interpreter.loaded_text(memory);
    let map = script.map_of(&text, system);
    let address = Some(interpreter.word("error_position", memory)).filter(|&address| address != 0);
    let token = address.and_then(|at| map.token_at(at));
    // Where comments are kept, a jump can lead into one, which is no token.
    let is_whole = script.dialect.spec().keeps_text_whole;
    let exact = address.filter(|_| is_whole).and_then(|at| character_at(at, &text));
    let span = (token.filter(|token| exact.is_none_or(|index| token.span.contains(&index))))
        .map_or(exact.map(|at| at..at), |token| Some(token.span.clone()));
    let mut diagnostic = diagnostic(printed, span);
    if diagnostic.code == Code::IllegalCharacter
        && let Some(explained) = token.and_then(|token| illegal::explain(token, script.dialect))
    {
        diagnostic.message = explained;
    }
    let call = |address: u16| {
        let at = map.token_at(address)?.span.start;
        let words = match script.dialect.spec().has_macros {
            true => called(char::from(memory.read(address.wrapping_add(1)))),
            false => format!("run by {}", map.source.printable(at..at + 1)),
        };
        Some((words, at))
    };
    let calls = token.map(|_| interpreter.state(machine).call_addresses()).unwrap_or_default();
    diagnostic.notes = call_notes(calls.into_iter().filter_map(call).collect());
    Report { diagnostic, source: map.source }
}

/// The index of the character at an address, in a text that is kept whole.
fn character_at(address: u16, text: &LoadedText) -> Option<usize> {
    let through = text.bytes.get(..=usize::from(address.checked_sub(text.start)?))?;
    String::from_utf8_lossy(through).chars().count().checked_sub(1)
}

/// The words for a call of a macro.
pub fn called(name: char) -> String {
    format!("in macro {}, called", name.to_ascii_uppercase())
}

/// Each call is its words and its index in the source, innermost first. Equal calls share a note.
pub fn call_notes(calls: Vec<(String, usize)>) -> Vec<Note> {
    let note = |run: &[(String, usize)]| {
        let (text, at) = run[0].clone();
        Note { text, span: Some(at..at + 1), times: run.len() }
    };
    let mut notes: Vec<_> = calls.chunk_by(|a, b| a == b).map(note).collect();
    if notes.len() > MOST_CALL_NOTES {
        let rest: usize = notes.drain(MOST_CALL_NOTES..).map(|note| note.times).sum();
        notes.push(Note::plain(format!("and {rest} more calls")));
    }
    notes
}
