//! Saying why a character is not Mouse.

use super::Dialect;
use super::diagnostic::{Message, Setting};
use super::lexer::{Kind, Token};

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
    let because = |reason: &str| Message::from(format!("illegal character {shown}{reason}"));
    let mut others = Dialect::ALL.iter().filter(|other| other.spec().symbols.contains(c));
    Some(match (c, others.next()) {
        ('\'', _) => "' needs a character after it".into(),
        _ if token.span.len() > 1 => because(": it has no one-byte code for ' to push"),
        ('“' | '”' | '„' | '«' | '»' | '″', _) => {
            because(": a curly quote; write \" instead")
        }
        ('‘' | '’' | '‚' | '′' | '´', _) => {
            because(": a curly single quote; write ' instead")
        }
        ('−' | '‐'..='―', _) => {
            because(": a typographic minus sign or dash; write - instead")
        }
        ('~', _) => because(": a comment starts with ' in dialect 79, and with ~ in ")
            .suggest(Setting::Dialect(Dialect::Mouse83), ", cpm or 2002"),
        (_, Some(&first)) => because(&format!(" in dialect {dialect}; try ")).suggest(
            Setting::Dialect(first),
            others.map(|other| format!(" or {other}")).collect::<String>(),
        ),
        (_, None) => because(""),
    })
}
