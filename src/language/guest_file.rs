//! A source as a CP/M text file: ASCII outside its strings, CR LF line ends, and a closing ^Z.
//! For a loader that keeps the text whole, it is UTF-8 throughout.
//!
//! Comments stay in it, since it is the interpreter's job to drop them.

use super::decode::CTRL_Z;
use super::lexer::{self, Kind};
use super::{Dialect, Source};

/// Stands for a character that has no place in Mouse, so that it is still one illegal symbol.
const ILLEGAL: u8 = 0x7F;

pub fn encode(source: &Source, dialect: Dialect) -> Vec<u8> {
    let bytes = match dialect.spec().keeps_text_whole {
        true => whole_text(source).collect::<String>().into_bytes(),
        false => in_ascii(source, dialect),
    };
    let mut file = bytes.split(|&byte| byte == b'\n').collect::<Vec<&[u8]>>().join(&b"\r\n"[..]);
    file.push(CTRL_Z);
    file
}

/// The text for a loader that keeps it whole. A `#!` line becomes blanks.
pub fn whole_text(source: &Source) -> impl Iterator<Item = char> {
    let start = source.code_start();
    std::iter::repeat_n(' ', start).chain(source.text[start..].iter().copied())
}

fn in_ascii(source: &Source, dialect: Dialect) -> Vec<u8> {
    let ascii_or = |other: u8| {
        move |&c: &char| u8::try_from(lexer::plain(c)).ok().filter(u8::is_ascii).unwrap_or(other)
    };
    let mut bytes = Vec::new();
    let mut done = source.code_start();
    for token in &source.syntax(dialect).tokens {
        bytes.extend(source.text[done..token.span.start].iter().map(ascii_or(b' ')));
        done = token.span.end;
        let text: &[char] = &source.text[token.span.clone()];
        match token.kind {
            Kind::String { .. } => bytes.extend(text.iter().collect::<String>().bytes()),
            Kind::Character(code) => bytes.extend([b'\'', code]),
            Kind::Symbol(c) if !c.is_ascii() => bytes.push(ILLEGAL),
            _ => bytes.extend(text.iter().map(ascii_or(ILLEGAL))),
        }
    }
    bytes.extend(source.text[done..].iter().map(ascii_or(b' ')));
    bytes
}
