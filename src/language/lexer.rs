//! Splitting text into symbols, by the same rules as the interpreter's loader and scanner.
//!
//! Blanks and comments never fall inside a token, so a source file and the text that the loader
//! keeps of it have the same tokens. That is how an address in memory is traced to the file.

use super::Dialect;
use super::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Letter(char),
    String {
        closed: bool,
    },
    /// `'c`, with its code.
    Character(u8),
    /// `?'` or `!'`, by its first character.
    CharacterIo(char),
    /// `$A`, with the name as a capital; or where there are no macros, `g:`.
    Definition(char),
    /// `&NAME`. The quote of `&F"` opens a string, which is the next token.
    Function,
    /// Any other character, legal or not.
    Symbol(char),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    /// The name that it defines, if it is `$A` or `g:`.
    pub fn defined_name(&self) -> Option<char> {
        match self.kind {
            Kind::Definition(name) => Some(name),
            _ => None,
        }
    }
}

/// The plain character for one that magazines and web pages put in its place.
pub fn plain(c: char) -> char {
    match c {
        '↑' => '^',
        '\u{200B}' | '\u{FEFF}' => ' ',
        _ if c.is_whitespace() && !c.is_ascii() => ' ',
        _ => c,
    }
}

/// From 0 for `A` or `a`.
pub fn letter_index(letter: char) -> u8 {
    letter.to_ascii_uppercase() as u8 - b'A'
}

/// For the dialects that have macros.
pub(super) fn tokens(text: &[char], start: usize, dialect: Dialect) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut at = start;
    while let Some(&c) = text.get(at) {
        let rest: &[char] = &text[at..];
        if c == dialect.spec().comment_mark {
            at += count_while(rest, |c| c != '\n');
        } else if plain(c) <= ' ' {
            at += 1;
        } else {
            let (kind, length) = first_token(rest, dialect);
            tokens.push(Token { kind, span: at..at + length });
            at += length;
            if dialect.is_1979() && rest.starts_with(&['$', '$']) {
                break;
            }
        }
    }
    tokens
}

fn first_token(text: &[char], dialect: Dialect) -> (Kind, usize) {
    match (plain(text[0]), text.get(1).copied().map(plain)) {
        ('0'..='9', _) => (Kind::Number, number_length(text, dialect)),
        ('&', _) if dialect.spec().has_functions => {
            (Kind::Function, count_while(text, is_in_function))
        }
        (letter @ ('A'..='Z' | 'a'..='z'), _) => (Kind::Letter(letter), 1),
        ('"', _) => {
            let open_length = 1 + count_while(&text[1..], |c| c != '"');
            let closed = open_length < text.len();
            (Kind::String { closed }, open_length + usize::from(closed))
        }
        ('$', Some(name @ ('A'..='Z' | 'a'..='z'))) => {
            (Kind::Definition(name.to_ascii_uppercase()), 2)
        }
        ('$', Some('$')) if dialect.is_1979() => (Kind::Symbol('$'), 2),
        (first @ ('?' | '!'), Some('\'')) if !dialect.is_1979() => (Kind::CharacterIo(first), 2),
        ('\'', Some(quoted)) => {
            (u8::try_from(quoted).map_or(Kind::Symbol(quoted), Kind::Character), 2)
        }
        (other, _) => (Kind::Symbol(other), 1),
    }
}

fn number_length(text: &[char], dialect: Dialect) -> usize {
    let digits = |text: &[char]| count_while(text, |c| c.is_ascii_digit());
    let whole = digits(text);
    match &text[whole..] {
        ['.', fraction @ ..] if dialect.spec().has_fractions => whole + 1 + digits(fraction),
        _ => whole,
    }
}

fn is_in_function(c: char) -> bool {
    plain(c) > ' ' && !matches!(c, ';' | '$' | '~' | '"')
}

fn count_while(text: &[char], test: impl Fn(char) -> bool) -> usize {
    text.iter().take_while(|&&c| test(c)).count()
}
