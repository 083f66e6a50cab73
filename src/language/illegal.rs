//! Saying why a character is not Mouse.

use super::Dialect;
use super::diagnostic::{Fix, Message, Setting};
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

/// The correction for an illegal token, if it only looks like a legal one.
pub fn fix(token: &Token) -> Option<Fix> {
    let Kind::Symbol(c) = token.kind else { return None };
    let (plain, _) = look_alike(c).filter(|_| token.span.len() == 1)?;
    Some(Fix { span: token.span.clone(), replacement: plain.into() })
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
    let because = |reason: &str| Message::from(format!("illegal character {shown}{reason}"));
    let mut others = Dialect::ALL.iter().filter(|other| other.spec().symbols.contains(c));
    Some(match (c, others.next()) {
        ('\'', _) => "' needs a character after it".into(),
        _ if token.span.len() > 1 => because(": it has no one-byte code for ' to push"),
        _ if let Some((plain, name)) = look_alike(c) => {
            because(&format!(": {name}; write {plain} instead"))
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
