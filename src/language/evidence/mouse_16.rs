//! Evidence for Mouse16. Nearly any text runs in it, so it is only ever suggested.

use super::{Evidence, Weight, code, start};
use crate::language::lexer::{Kind, Token};
use crate::language::mouse16::{self, COMMENT, KEYBOARD, MOUSE_FACE};
use crate::language::{Dialect, Source};

pub fn find(source: &Source, assumed: Dialect) -> Option<Evidence> {
    let code = code(source, assumed);
    let has_calls = code.iter().any(|token| token.kind == Kind::Symbol('#'));
    let is_its_own = |token: &&Token| match token.kind {
        Kind::Symbol(COMMENT | MOUSE_FACE | KEYBOARD) => true,
        Kind::Symbol(',') => !has_calls && source.text[..start(token)].ends_with(&['1', '0']),
        _ => false,
    };
    let own = code.iter().find(is_its_own).map(start);
    Weight::Suggestive.evidence("this looks like Mouse16", own.or_else(|| idiom(source, assumed)))
}

/// Where the text does something that is useless in an older dialect, if it is correct Mouse16.
fn idiom(source: &Source, assumed: Dialect) -> Option<usize> {
    let tokens = &source.syntax(Dialect::Mouse16).tokens;
    let kind = |index: usize| tokens.get(index).map(|token| token.kind);
    let has = |symbol: char| tokens.iter().any(|token| token.kind == Kind::Symbol(symbol));
    let has_fetches = has('.') && !assumed.is_1979();
    let opening_strings =
        tokens.iter().take_while(|token| matches!(token.kind, Kind::String { .. })).count();
    let is_idiom = |&index: &usize| match (tokens[index].kind, kind(index + 1)) {
        (Kind::Symbol('`'), _) => true,
        (Kind::Symbol('}'), Some(Kind::Definition(name))) => {
            !has_fetches || !name.is_alphanumeric()
        }
        (Kind::Symbol('}'), Some(Kind::Symbol('_'))) => assumed != Dialect::Mouse2002,
        (Kind::Symbol('$'), Some(Kind::Symbol('*' | '+' | '!' | '_' | ';'))) => {
            has('!') || has(';')
        }
        (Kind::String { .. }, Some(Kind::Symbol('!' | '+' | '*' | '_'))) => index < opening_strings,
        _ => false,
    };
    let at = (0..tokens.len()).find(is_idiom).map(|index| start(&tokens[index]))?;
    mouse16::check(source).is_empty().then_some(at)
}
