//! The main program or one macro, and the questions that the checks ask about its tokens.

use std::ops::{Range, RangeInclusive};

use super::diagnostic::{Code, Diagnostic, Message};
use super::dialect::DialectSpec;
use super::lexer::{Kind, Token};
use super::syntax::Syntax;
use super::{Dialect, Source, Span};

/// The tokens after `$A`, or from the start of the program, up to the `$` or `@` that ends them.
/// Old programs have notes and junk after that. A dialect with no macros has one section.
///
/// Indices count tokens in the whole program, as those of [`Syntax`] do.
#[derive(Clone, Copy)]
pub struct Section<'a> {
    pub source: &'a Source,
    pub syntax: &'a Syntax,
    pub start: usize,
    pub end: usize,
}

impl<'a> Section<'a> {
    /// The main program comes first, even if it is empty.
    pub fn all(source: &'a Source, dialect: Dialect) -> Vec<Self> {
        let syntax = source.syntax(dialect);
        syntax
            .bodies
            .iter()
            .map(|&Range { start, end }| Self { source, syntax, start, end })
            .collect()
    }

    pub fn spec(&self) -> &'static DialectSpec {
        self.syntax.dialect.spec()
    }

    pub fn indices(&self) -> Range<usize> {
        self.start..self.end
    }

    pub fn body(&self) -> &'a [Token] {
        &self.syntax.tokens[self.indices()]
    }

    /// The macro's name; `None` for the main program.
    pub fn name(&self) -> Option<char> {
        self.syntax.tokens[..self.start].last()?.defined_name()
    }

    /// `None` outside the section.
    pub fn kind(&self, index: usize) -> Option<Kind> {
        self.syntax.kind(index).filter(|_| self.indices().contains(&index))
    }

    pub fn kind_before(&self, index: usize) -> Option<Kind> {
        self.kind(index.checked_sub(1)?)
    }

    pub fn symbol(&self, index: usize) -> Option<char> {
        match self.kind(index)? {
            Kind::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    pub fn symbol_before(&self, index: usize) -> Option<char> {
        self.symbol(index.checked_sub(1)?)
    }

    /// The letter of a token that is a variable.
    pub fn variable(&self, index: usize) -> Option<char> {
        match self.kind(index)? {
            Kind::Letter(letter) if !self.syntax.is_name(index) => Some(letter),
            _ => None,
        }
    }

    /// Whether the next token follows this one with no blank between.
    pub fn touches_next(&self, index: usize) -> bool {
        let tokens = &self.syntax.tokens;
        index + 1 < self.end && tokens[index].span.end == tokens[index + 1].span.start
    }

    pub fn follows_blank(&self, index: usize) -> bool {
        index == self.start || !self.touches_next(index - 1)
    }

    pub fn span(&self, tokens: RangeInclusive<usize>) -> Span {
        self.syntax.tokens[*tokens.start()].span.start..self.syntax.tokens[*tokens.end()].span.end
    }

    pub fn text(&self, tokens: RangeInclusive<usize>) -> String {
        self.source.printable(self.span(tokens))
    }

    pub fn spelling(&self, index: usize) -> String {
        self.text(index..=index)
    }

    pub fn error(&self, code: Code, index: usize, message: impl Into<Message>) -> Diagnostic {
        Diagnostic::error(code, &self.syntax.tokens[index].span, message)
    }

    pub fn warning(&self, code: Code, index: usize, message: impl Into<Message>) -> Diagnostic {
        Diagnostic::warning(code, &self.syntax.tokens[index].span, message)
    }
}
