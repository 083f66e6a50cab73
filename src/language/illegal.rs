//! Saying why a character is not Mouse.

use super::Dialect;
use super::diagnostic::{Code, Diagnostic, Message};
use super::lexer::{Kind, Token};

/// The character that a word processor or a web page has replaced by `c`, and what `c` is called.
fn look_alike(c: char) -> Option<(char, &'static str)> {
    Some(match c {
        '“' | '”' | '„' | '«' | '»' | '″' => ('"', "a curly quote"),
        '‘' | '’' | '‚' | '′' | '´' => ('\'', "a curly single quote"),
        '−' | '‐'..='―' => ('-', "a typographic minus sign or dash"),
        '×' => ('*', "a multiplication sign"),
        '÷' => ('/', "a division sign"),
        _ => return None,
    })
}

/// An error if the token is illegal, with a correction if it only looks like a legal one.
pub fn check(token: &Token, dialect: Dialect) -> Option<Diagnostic> {
    let error = Diagnostic::error(Code::IllegalCharacter, &token.span, explain(token, dialect)?);
    Some(match token.kind {
        Kind::Symbol(c) if let (Some((plain, _)), 1) = (look_alike(c), token.span.len()) => {
            error.with_fix(token.span.clone(), plain)
        }
        _ => error,
    })
}

/// `None` if the token is legal in `dialect`.
pub fn explain(token: &Token, dialect: Dialect) -> Option<Message> {
    let Kind::Symbol(c) = token.kind else { return None };
    if dialect.spec().symbols.contains(c) {
        return None;
    }
    let shown = match c {
        _ if c.is_ascii_graphic() => c.into(),
        _ if c.is_control() => format!("U+{:04X}", u32::from(c)),
        _ => format!("{c} (U+{:04X})", u32::from(c)),
    };
    let text = format!("illegal character {shown}");
    let mut others = Dialect::ALL.iter().filter(|other| other.spec().symbols.contains(c));
    Some(match (c, others.next()) {
        ('\'', _) => "' needs a character after it".into(),
        _ if token.span.len() > 1 => {
            format!("{text}: it has no one-byte code for ' to push").into()
        }
        _ if let Some((plain, name)) = look_alike(c) => {
            format!("{text}: {name}; write {plain} instead").into()
        }
        ('~', _) => {
            let text = text + ": a comment starts with ' in dialect 79, and with ~ in ";
            Message::suggesting(text, Dialect::Mouse83, ", cpm or 2002")
        }
        (_, Some(&first)) => {
            let rest: String = others.map(|other| format!(" or {other}")).collect();
            Message::suggesting(format!("{text} in dialect {dialect}; try "), first, &rest)
        }
        (_, None) => text.into(),
    })
}
