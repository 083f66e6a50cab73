//! Finding mistakes in Mouse16 without running it.

use std::collections::BTreeSet;

use super::{COMMENT, KEYBOARD, MOUSE_FACE, tokens};
use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::{Kind, Token};
use crate::language::syntax::Syntax;
use crate::language::{Dialect, Source, printable};

const BUILT_INS: [&str; 24] = [
    "add", "sub", "mlt", "dmd", "flr", "pow", "lss", "gtr", "equ", "neg", "dup", "drop", "swap",
    "over", "nip", "tuck", "rot", "urot", "roll", "uroll", "put", "emit", "get", "reveal",
];
/// The number of digits of 2 to the power 2040, and the first of them.
const LIMIT: (usize, &str) = (615, "126238304966058622");
/// How many names beyond ASCII the interpreter has room for.
pub const MOST_WIDE_NAMES: usize = 64;

pub fn check(source: &Source) -> Vec<Diagnostic> {
    let syntax = source.syntax(Dialect::Mouse16);
    let tokens = &syntax.tokens;
    let bound = names_bound(source, tokens);
    let mut found = check_brackets(syntax);
    found.extend(
        (0..tokens.len()).filter_map(|index| check_symbol(source, &tokens[..=index], &bound)),
    );
    found.extend(check_wide_names(tokens));
    found
}

/// Every name that the program binds. That includes names in strings, since a string can be run.
fn names_bound(source: &Source, code: &[Token]) -> BTreeSet<char> {
    let strings = code.iter().filter(|token| token.kind == Kind::String { closed: true });
    let quoted = strings.flat_map(|token| tokens(&source.text[token.span.clone()], 1));
    code.iter().cloned().chain(quoted).filter_map(|token| token.defined_name()).collect()
}

fn check_wide_names(tokens: &[Token]) -> Option<Diagnostic> {
    let mut names = BTreeSet::new();
    let is_counted = |name: &char| !name.is_ascii() && ![MOUSE_FACE, KEYBOARD].contains(name);
    let one_too_many = tokens.iter().find(|token| {
        names.extend(token.defined_name().filter(is_counted));
        names.len() > MOST_WIDE_NAMES
    })?;
    let message = format!("too many names: only {MOST_WIDE_NAMES} may be beyond ASCII");
    Some(Diagnostic::error(Code::TooManyNames, &one_too_many.span, message))
}

fn never_closed(token: &Token, what: &str) -> Diagnostic {
    Diagnostic::error(Code::NeverClosed, &token.span, format!("this {what} is never closed"))
}

fn check_brackets(syntax: &Syntax) -> Vec<Diagnostic> {
    let is_unclosed = |index: usize| syntax.closer(index).is_none();
    let has_unclosed_brace = (0..syntax.tokens.len())
        .any(|index| syntax.kind(index) == Some(Kind::Symbol('{')) && is_unclosed(index));
    let check = |(index, token): (usize, &Token)| {
        let Kind::Symbol(symbol) = token.kind else { return None };
        let error = |message: &str| Diagnostic::error(Code::OutOfPlace, &token.span, message);
        // An unclosed `{` hides the closers after it, so the brackets around it are not reported.
        let is_hidden = syntax.quotation(index).map_or(has_unclosed_brace, is_unclosed);
        match (symbol, syntax.opener(index)) {
            ('[' | '(', _) if is_hidden => None,
            ('[' | '(' | '{', _) if is_unclosed(index) => {
                Some(never_closed(token, &symbol.to_string()))
            }
            (']', None) => {
                let message = "] has no matching [, and does nothing";
                Some(Diagnostic::warning(Code::OutOfPlace, &token.span, message))
            }
            (')', None) => Some(error(") is outside a loop")),
            ('}', None) => Some(error("} has no matching {")),
            _ => None,
        }
    };
    syntax.tokens.iter().enumerate().filter_map(check).collect()
}

/// Checks the last of `tokens`.
fn check_symbol(source: &Source, tokens: &[Token], bound: &BTreeSet<char>) -> Option<Diagnostic> {
    let (token, before) = tokens.split_last()?;
    let text = |token: &Token| source.printable(token.span.clone());
    let error = |code: Code, message: &str| Some(Diagnostic::error(code, &token.span, message));
    let warning = |code: Code, message: &str| Some(Diagnostic::warning(code, &token.span, message));
    match token.kind {
        Kind::Number if is_too_large(&text(token)) => {
            error(Code::NumberTooLarge, "number too large: an integer has 255 bytes")
        }
        Kind::String { closed: false } => Some(never_closed(token, "string")),
        Kind::Symbol(COMMENT) => Some(never_closed(token, "comment")),
        Kind::Symbol('\'') => error(Code::IllegalCharacter, "' needs a character after it"),
        Kind::Symbol(':') => warning(Code::MissingName, ": needs a name before it"),
        Kind::Symbol(name) | Kind::Letter(name) if bound.contains(&name) => None,
        Kind::Symbol(KEYBOARD) => error(Code::IllegalCharacter, "Python cannot run on a Z80"),
        Kind::Symbol(MOUSE_FACE) if is_unknown_built_in(&text(before.last()?)) => {
            error(Code::UnknownFunction, "no such built-in, and Python modules cannot be loaded")
        }
        Kind::Symbol(MOUSE_FACE) => None,
        Kind::Symbol(symbol) if Dialect::Mouse16.spec().symbols.contains(symbol) => None,
        // This prints the letter's address.
        Kind::Letter(_) if source.text.get(token.span.end) == Some(&'!') => None,
        Kind::Symbol(name) | Kind::Letter(name) => {
            let name = printable(&name.to_string());
            warning(Code::UndefinedSymbol, &format!("undefined symbol: nothing binds {name}"))
        }
        _ => None,
    }
}

/// Whether a token's text is a string, and not the name of a built-in.
fn is_unknown_built_in(text: &str) -> bool {
    let name = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    name.is_some_and(|name| !BUILT_INS.iter().any(|known| known.eq_ignore_ascii_case(name)))
}

/// A number that starts with all the known digits of [`LIMIT`] is left for the interpreter to judge.
fn is_too_large(number: &str) -> bool {
    let digits = number.trim_start_matches('0');
    !digits.contains('.') && (digits.len(), digits.get(..LIMIT.1.len()).unwrap_or("")) > LIMIT
}
