//! Checking that conditions, loops and calls nest, and that `|`, `,` and `^` are inside them.

use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::section::Section;

pub fn check(section: Section, index: usize) -> Option<Diagnostic> {
    let (syntax, symbol) = (section.syntax, section.symbol(index)?);
    let parent = syntax.parent(index).and_then(|parent| section.symbol(parent));
    let out_of_place = |why: &str| (Code::OutOfPlace, format!("{symbol} is out of place: {why}"));
    let (code, message) = match (symbol, syntax.opener(index)) {
        ('[' | '(' | '#', _) if syntax.closer(index).is_some() => return None,
        ('[' | '(', _) => (Code::NeverClosed, format!("{symbol} is never closed")),
        ('#', _) => (Code::NeverClosed, "this call is never closed by ;".into()),
        (']', None) => out_of_place("it has no matching ["),
        (')', None) => out_of_place("it has no matching ("),
        (';', None) => out_of_place("it has no matching #"),
        (']' | ')' | ';', opener) if opener < syntax.parent(index) => (
            Code::InterleavedBrackets,
            format!("brackets are interleaved: {symbol} comes while a {} is still open", parent?),
        ),
        ('|', _) if parent != Some('[') && !section.spec().is_1979 => {
            out_of_place("it belongs directly inside [ ]")
        }
        (',', _) if parent != Some('#') => out_of_place("it belongs directly inside a call"),
        ('^', _) if syntax.enclosing_loop(index).is_none() => {
            (Code::OutOfPlace, "^ is outside a loop".into())
        }
        _ => return None,
    };
    Some(section.error(code, index, message))
}
