//! Splitting Mouse16 into symbols, by the rules of `z80/mouse16/scan.asm`.
//!
//! `g:` is one [`Kind::Definition`], a row of points is one symbol, and a quotation is its braces
//! and what lies between them. An opener that is never closed is a token of one character.

use super::COMMENT;
use crate::language::lexer::{Kind, Token};

/// It is passed over like a blank, but may not stand between a name and its colon.
const NO_BREAK_SPACE: char = '\u{A0}';
const SYNTAX: &str = "\"'¶[](){}.:";

pub fn tokens(text: &[char], start: usize) -> Vec<Token> {
    let begins_line = |at: usize| at == start || text[at - 1] == '\n';
    let has_line_comments = (start..text.len()).filter(|&at| text[at] == COMMENT).all(begins_line);
    let mut lexer = Lexer { text, has_line_comments, unclosed_from: text.len() };
    let mut tokens = Vec::new();
    let mut at = start;
    while at < text.len() {
        let (kind, end) = lexer.piece(at);
        tokens.extend(kind.map(|kind| Token { kind, span: at..end }));
        at = end;
    }
    tokens
}

fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\r' | '\n' | '\x04')
}

struct Lexer<'a> {
    text: &'a [char],
    has_line_comments: bool,
    /// No string that opens from here on is closed, which saves searching again for each.
    unclosed_from: usize,
}

impl Lexer<'_> {
    /// The symbol that starts at `at`, or `None` for a blank or a comment; and where it ends.
    fn piece(&mut self, at: usize) -> (Option<Kind>, usize) {
        let first = self.text[at];
        let alone = (Some(Kind::Symbol(first)), at + 1);
        match first {
            _ if is_blank(first) || first == NO_BREAK_SPACE => (None, at + 1),
            COMMENT => self.comment_end(at).map_or(alone, |end| (None, end)),
            '"' => {
                let end = self.string_end(at);
                (Some(Kind::String { closed: end.is_some() }), end.unwrap_or(at + 1))
            }
            '\'' => self.text.get(at + 1).map_or(alone, |&quoted| {
                let code = u8::try_from(quoted).unwrap_or(b'?');
                (Some(Kind::Character(code)), self.characters_end(at))
            }),
            '.' if !self.is_digit(at + 1) => {
                let end = self.end_of_run(at, |c| c == '.');
                (alone.0, end - usize::from(self.is_digit(end)))
            }
            '0'..='9' | '.' => match self.number_end(at) {
                end if end == at + 1 => self.name(at, Kind::Number),
                end => (Some(Kind::Number), end),
            },
            _ if SYNTAX.contains(first) => alone,
            'A'..='Z' | 'a'..='z' => self.name(at, Kind::Letter(first)),
            _ => self.name(at, Kind::Symbol(first)),
        }
    }

    fn name(&self, at: usize, when_used: Kind) -> (Option<Kind>, usize) {
        let next = self.end_of_run(at + 1, is_blank);
        match self.text.get(next) {
            Some(':') => (Some(Kind::Definition(self.text[at])), next + 1),
            _ => (Some(when_used), at + 1),
        }
    }

    fn is_digit(&self, at: usize) -> bool {
        self.text.get(at).is_some_and(char::is_ascii_digit)
    }

    fn end_of_run(&self, at: usize, test: impl Fn(char) -> bool) -> usize {
        at + self.text[at..].iter().take_while(|&&c| test(c)).count()
    }

    fn number_end(&self, at: usize) -> usize {
        let whole = self.end_of_run(at, |c| c.is_ascii_digit());
        match self.text.get(whole) {
            Some('.') => self.end_of_run(whole + 1, |c| c.is_ascii_digit()),
            _ => whole,
        }
    }

    fn string_end(&mut self, opener: usize) -> Option<usize> {
        let mut at = opener + 1;
        while opener < self.unclosed_from {
            match self.text.get(at) {
                Some('"') => return Some(at + 1),
                Some('\\') => at += 2,
                Some(_) => at += 1,
                None => self.unclosed_from = opener,
            }
        }
        None
    }

    fn characters_end(&self, opener: usize) -> usize {
        let (first, second) = (opener + 1, opener + 2);
        if self.text[first] == '\n' || !self.text.get(second).is_some_and(char::is_ascii_alphabetic)
        {
            return second;
        }
        let closer = self.end_of_run(second, |c| c != '\'' && c != '\n');
        if self.text.get(closer) == Some(&'\'') { closer + 1 } else { second }
    }

    fn comment_end(&mut self, opener: usize) -> Option<usize> {
        if self.has_line_comments {
            return Some(self.end_of_run(opener, |c| c != '\n'));
        }
        let mut at = opener + 1;
        loop {
            at = match *self.text.get(at)? {
                COMMENT => return Some(at + 1),
                '"' => self.string_end(at).unwrap_or(at + 1),
                _ => at + 1,
            };
        }
    }
}
