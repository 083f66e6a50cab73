//! Mouse-79 and Mouse-83 share most symbols, but mean other things by `=`, `'` and `%`.

use super::equals::Equals;
use super::{Evidence, Weight, code, start};
use crate::language::lexer::{Kind, Token};
use crate::language::section::Section;
use crate::language::{Dialect, Source};

/// What is found in a text when it is read as Mouse-79.
pub struct Analysis<'a> {
    source: &'a Source,
    code: Vec<Token>,
    equals: Equals,
    /// The first comment that is made of words.
    prose: Option<usize>,
    /// The first comment that looks like `'c`, `!'` or `?'`.
    character: Option<usize>,
    has_comments: bool,
    /// The closing `$$`.
    end: Option<usize>,
}

impl<'a> Analysis<'a> {
    pub fn of(source: &'a Source) -> Self {
        let tokens = &source.syntax(Dialect::Mouse79).tokens;
        let (mut equals, mut comments) = (Equals::default(), Vec::new());
        for section in Section::all(source, Dialect::Mouse79) {
            equals.follow(section);
            let definition = tokens[..section.start].last();
            let mut done = definition.map_or(source.code_start(), |token| token.span.end);
            for token in section.body() {
                comments.extend(comments_in(source, done, token.span.start));
                done = token.span.end;
            }
            // A main program with no `$` runs on to the end of the file.
            if section.indices() == (0..tokens.len())
                && section.symbol_before(section.end) != Some('$')
            {
                comments.extend(comments_in(source, done, source.text.len()));
            }
        }
        let is_end = |token: &&Token| token.kind == Kind::Symbol('$') && token.span.len() == 2;
        Self {
            source,
            code: code(source, Dialect::Mouse79),
            equals,
            prose: comments.iter().find(|one| one.is_prose() && !one.follows_io).map(|one| one.at),
            character: comments.iter().find(|one| one.is_character()).map(|one| one.at),
            has_comments: !comments.is_empty(),
            end: tokens.last().filter(is_end).map(start),
        }
    }

    /// Evidence that the text is Mouse-79.
    pub fn in_favour(&self) -> Option<Evidence> {
        let is_doubtful = self.sign_of_83().is_some() || self.equals.takes_from_outside;
        // One `=` that looks like a comparison does not outweigh many that look like stores.
        let is_overwhelming = self.equals.stores.len() >= 3 * (1 + self.equals.comparisons.len());
        let weight =
            if is_doubtful && !is_overwhelming { Weight::Strong } else { Weight::Decisive };
        // Mouse-79 takes the `'` of `!'` for a comment, which hides the rest of its line and any errors there.
        let may_hide = self.character.is_some() && weight != Weight::Decisive;
        let unless_hiding = if may_hide { Weight::Suggestive } else { weight };
        let end = self.end.filter(|_| self.sign_of_83().is_none());
        let end_weight = if self.would_differ_in_83() { Weight::Strong } else { Weight::Weak };
        (weight.evidence("this looks like a parameter of Mouse-79", self.parameter(true)))
            .or(unless_hiding.evidence("this = looks like a store", self.store()))
            .or(unless_hiding.evidence("this looks like a comment of Mouse-79", self.prose))
            .or(end_weight.evidence("$$ ends a program of Mouse-79", end))
            .or(Weight::Weak.evidence("this may be a parameter of Mouse-79", self.parameter(false)))
    }

    /// Evidence that the text is Mouse-83.
    pub fn against(&self) -> Option<Evidence> {
        self.sign_of_83().filter(|_| self.parameter(true).or(self.store()).is_none())
    }

    /// Nobody subtracts zero, but `3 0 -` is how the reversed dialect writes -3.
    pub fn reversed(&self, assumed: Dialect) -> Option<Evidence> {
        let is_zero = |token: &Token| self.source.text[token.span.clone()] == ['0'];
        let is_minus = |token: &Token| token.kind == Kind::Symbol('-');
        let is_negation = |tokens: &&[Token]| {
            is_zero(&tokens[0]) && !is_minus(&tokens[1]) && tokens[2..].iter().any(is_minus)
        };
        let usual = self.code.windows(4).filter(is_negation).count();
        let reversed: Vec<_> =
            self.code.windows(2).filter(|pair| is_zero(&pair[0]) && is_minus(&pair[1])).collect();
        let is_likely = reversed.len() > usual && (assumed.is_1979() || self.end.is_some());
        let at = reversed.first().filter(|_| is_likely).map(|pair| pair[0].span.start);
        Weight::Suggestive.evidence("this looks like a subtraction from zero", at)
    }

    fn sign_of_83(&self) -> Option<Evidence> {
        let comparison = self.equals.comparisons.first().copied();
        (Weight::Suggestive.evidence("this = looks like a comparison", comparison))
            .or(Weight::Suggestive.evidence("this ' looks like part of a symbol", self.character))
    }

    /// The first `%A`. With `must_stand_apart`, not one that touches a possible number, as in `1%A`.
    fn parameter(&self, must_stand_apart: bool) -> Option<usize> {
        let is_apart = |at: usize| !matches!(self.source.text[..at].last(), Some('0'..='9' | '.'));
        let is_parameter = |pair: &&[Token]| {
            matches!((pair[0].kind, pair[1].kind), (Kind::Symbol('%'), Kind::Letter(_)))
                && pair[0].span.end == pair[1].span.start
                && (!must_stand_apart || is_apart(pair[0].span.start))
        };
        self.code.windows(2).find(is_parameter).map(|pair| pair[0].span.start)
    }

    /// The first `=` that stores. A program that fetches with `.` must have stored something.
    fn store(&self) -> Option<usize> {
        let Equals { stores, comparisons, .. } = &self.equals;
        let fetches = self.code.iter().any(|token| token.kind == Kind::Symbol('.'));
        stores.first().copied().filter(|_| fetches && stores.len() > comparisons.len())
    }

    fn would_differ_in_83(&self) -> bool {
        let differs = |token: &Token| match token.kind {
            Kind::String { .. } => self.source.text[token.span.clone()].contains(&'\n'),
            kind => matches!(kind, Kind::Letter(_) | Kind::Symbol('=')),
        };
        let is_call = |index: usize| index > 0 && self.code[index - 1].kind == Kind::Symbol('#');
        self.has_comments
            || self.code.iter().enumerate().any(|(index, token)| differs(token) && !is_call(index))
    }
}

struct Comment<'a> {
    at: usize,
    /// After the `'`.
    text: &'a [char],
    /// Whether it touches a `!` or a `?`.
    follows_io: bool,
}

/// The comments in a stretch between two tokens.
fn comments_in(source: &Source, from: usize, to: usize) -> impl Iterator<Item = Comment<'_>> {
    let mut line_start = from;
    source.text[from..to].split(|&c| c == '\n').filter_map(move |line| {
        let start = line_start;
        line_start += line.len() + 1;
        let offset = line.iter().position(|&c| c == '\'')?;
        let follows_io = matches!(source.text[..start + offset].last(), Some('!' | '?'));
        Some(Comment { at: start + offset, text: &line[offset + 1..], follows_io })
    })
}

impl Comment<'_> {
    /// Whether it is mostly words. As code, those would only push useless addresses.
    fn is_prose(&self) -> bool {
        let text: String = self.text.iter().take_while(|&&c| c != '"' && c != '~').collect();
        let is_word = |chunk: &&str| {
            let word = chunk.trim_end_matches(['.', ',', ':', ';', '!', '?']);
            word.len() >= 3 && word.chars().all(char::is_alphabetic)
        };
        let words = text.split_whitespace().filter(is_word).count();
        words > 0 && words * 3 >= text.split_whitespace().count()
    }

    fn is_character(&self) -> bool {
        let text: String = self.text.iter().collect();
        let is_quoted = match self.text {
            [quoted, next, ..] => *quoted != ' ' && quoted != next && !next.is_alphanumeric(),
            _ => false,
        };
        !self.is_prose() && (self.follows_io || is_quoted || text.contains("!'"))
    }
}
