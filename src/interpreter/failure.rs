//! The interpreter's error message, placed in the user's file.

use super::{LoadedText, Script};
use crate::cpm::Cpm;
use crate::language::diagnostic::{Code, Diagnostic, Severity};
use crate::language::lexer::Token;
use crate::language::{Source, illegal, printable};
use crate::machine::Memory;

const HEADING: &str = "error: ";
const MOST_CALL_LINES: usize = 10;

/// The message in what the interpreter `printed`, made more exact where the source tells more.
pub fn message(printed: &[u8], at: Option<&Token>, script: &Script) -> String {
    let printed = String::from_utf8_lossy(printed).into_owned();
    let line = printed.trim_start().lines().next().unwrap_or_default();
    let message = line.strip_prefix(HEADING).unwrap_or(line);
    (at.filter(|_| message.starts_with("illegal character")))
        .and_then(|token| illegal::explain(token, script.dialect))
        .map_or_else(|| printable(message), |message| message.to_string())
}

/// The message with its position, its line, a caret and the chain of calls.
pub fn report(
    printed: &[u8],
    script: &Script,
    memory: &Memory,
    system: &mut Option<Cpm>,
) -> String {
    let interpreter = script.interpreter();
    let text = interpreter.loaded_text(memory);
    let (map, address) = (script.map_of(&text, system), interpreter.error_address(memory));
    let token = address.and_then(|at| map.token_at(at));
    let exact =
        address.filter(|_| interpreter.is_mouse_16()).and_then(|at| character_at(at, &text));
    // In Mouse16, a jump can lead into a comment.
    let span = (token.filter(|token| exact.is_none_or(|index| token.span.contains(&index))))
        .map_or(exact.map(|at| at..at), |token| Some(token.span.clone()));
    let diagnostic =
        Diagnostic::new(Severity::Error, Code::RunTime, span, message(printed, token, script));
    let calls = token.map(|_| interpreter.call_addresses(memory)).unwrap_or_default();
    if interpreter.is_mouse_16() {
        let starts = calls.into_iter().filter_map(|at| Some(map.token_at(at)?.span.start));
        let runs: Vec<(char, usize)> = starts.map(|at| (map.source.text[at], at)).collect();
        let words = |name: char| format!("run by {} at", printable(&name.to_string()));
        return diagnostic.render(&map.source) + &chain(&runs, &map.source, words);
    }
    let named = |address: u16| {
        let name = char::from(memory.read(address.wrapping_add(1))).to_ascii_uppercase();
        Some((name, map.token_at(address)?.span.start))
    };
    let calls: Vec<(char, usize)> = calls.into_iter().filter_map(named).collect();
    diagnostic.render(&map.source) + &chain_of_calls(&calls, &map.source)
}

/// The index of the character at an address, in a text that is kept whole.
fn character_at(address: u16, text: &LoadedText) -> Option<usize> {
    let through = text.bytes.get(..=usize::from(address.checked_sub(text.start)?))?;
    String::from_utf8_lossy(through).chars().count().checked_sub(1)
}

/// Each call is a macro's name and the index of its `#`, innermost first.
pub fn chain_of_calls(calls: &[(char, usize)], source: &Source) -> String {
    chain(calls, source, |name| format!("in macro {name}, called at"))
}

fn chain(calls: &[(char, usize)], source: &Source, words: impl Fn(char) -> String) -> String {
    let runs: Vec<&[(char, usize)]> = calls.chunk_by(|a, b| a == b).collect();
    let mut lines = String::new();
    for run in runs.iter().take(MOST_CALL_LINES) {
        let (name, at) = run[0];
        let times = if run.len() > 1 { format!(" ({} times)", run.len()) } else { "".into() };
        lines += &format!("  {} {}{times}\n", words(name), source.place(at));
    }
    match runs.iter().skip(MOST_CALL_LINES).map(|run| run.len()).sum::<usize>() {
        0 => lines,
        rest => lines + &format!("  and {rest} more calls\n"),
    }
}
