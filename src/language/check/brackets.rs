//! Checking that conditions, loops and calls nest, and that `|`, `,` and `^` are inside them.

use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::Kind;
use crate::language::syntax::Section;

/// Checks the token at `index` in the section's body, which is `symbol`.
pub fn check(section: &Section, index: usize, symbol: char) -> Option<Diagnostic> {
    let (syntax, token) = (section.syntax, section.first + index);
    let parent = match syntax.parent(token).and_then(|parent| syntax.kind(parent)) {
        Some(Kind::Symbol(opener)) => Some(opener),
        _ => None,
    };
    let unmatched = |opener: char| {
        (Code::OutOfPlace, format!("{symbol} is out of place: it has no matching {opener}"))
    };
    let (code, message) = match (symbol, syntax.opener(token)) {
        ('[' | '(' | '#', _) if section.closer(index).is_some() => return None,
        ('[' | '(', _) => (Code::NeverClosed, format!("{symbol} is never closed")),
        ('#', _) => (Code::NeverClosed, "this call is never closed by ;".into()),
        (']', None) => unmatched('['),
        (')', None) => unmatched('('),
        (';', None) => unmatched('#'),
        (']' | ')' | ';', opener) if opener != syntax.parent(token) => (
            Code::InterleavedBrackets,
            format!("brackets are interleaved: {symbol} comes while a {} is still open", parent?),
        ),
        ('|', _) if parent != Some('[') => {
            (Code::OutOfPlace, "| is out of place: it belongs directly inside [ ]".into())
        }
        (',', _) if parent != Some('#') => {
            (Code::OutOfPlace, ", is out of place: it belongs directly inside a call".into())
        }
        ('^', _) if !syntax.is_in_loop(token) => (Code::OutOfPlace, "^ is outside a loop".into()),
        _ => return None,
    };
    Some(Diagnostic::error(code, &section.body[index].span, message))
}
