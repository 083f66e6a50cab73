//! From addresses in the loaded text back to the user's file.

use super::LoadedText;
use crate::language::lexer::Token;
use crate::language::{Dialect, Source, guest_file};

pub struct SourceMap {
    pub source: Source,
    /// The source's tokens.
    pub tokens: Vec<Token>,
    /// The address of each token, followed by the address of the end of the text.
    addresses: Vec<u16>,
}

impl SourceMap {
    pub fn new(source: Source, dialect: Dialect, loaded: &LoadedText) -> Self {
        let tokens = source.syntax(dialect).tokens.clone();
        let offsets = match dialect.spec().keeps_text_whole {
            true => offsets_in_whole(&source, &tokens),
            false => offsets_in_stripped(loaded, dialect),
        };
        let addresses = offsets.iter().map(|&offset| loaded.start.wrapping_add(offset as u16));
        Self { addresses: addresses.collect(), tokens, source }
    }

    /// The number of the token that holds an address; `None` for the end of the text.
    pub fn index_at(&self, address: u16) -> Option<usize> {
        let following = self.addresses.partition_point(|&start| start <= address);
        following.checked_sub(1).filter(|&index| index < self.tokens.len())
    }

    pub fn address_of(&self, index: usize) -> Option<u16> {
        self.addresses.get(index).copied()
    }

    pub fn token_at(&self, address: u16) -> Option<&Token> {
        self.index_at(address).map(|index| &self.tokens[index])
    }
}

/// For a loader that drops blanks and comments. What it keeps has the same tokens as the source.
fn offsets_in_stripped(loaded: &LoadedText, dialect: Dialect) -> Vec<usize> {
    let code: &[u8] = loaded.bytes.split_last().map_or(&[], |(_end_of_text, code)| code);
    let text: Vec<char> = code.iter().map(|&byte| char::from(byte)).collect();
    let starts =
        (dialect.spec().tokens)(&text, 0, dialect).into_iter().map(|token| token.span.start);
    starts.chain([text.len()]).collect()
}

/// For a loader that keeps the whole text, in UTF-8.
fn offsets_in_whole(source: &Source, tokens: &[Token]) -> Vec<usize> {
    let (mut text, mut index, mut offset) = (guest_file::whole_text(source), 0, 0);
    let starts = tokens.iter().map(|token| token.span.start).chain([source.text.len()]);
    let offset_of = |start: usize| {
        offset += text.by_ref().take(start - index).map(char::len_utf8).sum::<usize>();
        index = start;
        offset
    };
    starts.map(offset_of).collect()
}
