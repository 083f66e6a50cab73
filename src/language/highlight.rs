//! What colour each part of a program should have, for the playground and for editors.

use super::lexer::Kind;
use super::syntax::Syntax;
use super::{Dialect, Source, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Comment,
    Number,
    String,
    Variable,
    Macro,
    Function,
    Control,
}

/// In the order of the source. Plain operators and blanks are left out.
pub fn roles(source: &Source, dialect: Dialect) -> Vec<(Span, Role)> {
    // Whatever lies between tokens, and is not blank, is a comment.
    let comment = |gap: Span| {
        let start = gap.clone().find(|&index| !source.text[index].is_whitespace())?;
        Some((start..gap.end, Role::Comment))
    };
    let (syntax, mut pieces, mut done) = (source.syntax(dialect), Vec::new(), 0);
    for (index, token) in syntax.tokens.iter().enumerate() {
        pieces.extend(comment(done..token.span.start));
        pieces.extend(role(syntax, index).map(|role| (token.span.clone(), role)));
        done = token.span.end;
    }
    pieces.extend(comment(done..source.text.len()));
    pieces
}

fn role(syntax: &Syntax, index: usize) -> Option<Role> {
    let (macro_symbols, control_symbols) = match syntax.dialect.spec().has_macros {
        true => ("#%,;@$", "[|](^)"),
        false => ("{}.`", "[]()\\"),
    };
    Some(match syntax.kind(index)? {
        Kind::Number => Role::Number,
        Kind::String { .. } | Kind::Character(_) => Role::String,
        Kind::Letter(_) if index > 0 && syntax.called(index - 1).is_some() => Role::Macro,
        Kind::Letter(_) => Role::Variable,
        Kind::Definition(_) => Role::Macro,
        Kind::Function => Role::Function,
        Kind::Symbol(symbol) if macro_symbols.contains(symbol) => Role::Macro,
        Kind::Symbol(symbol) if control_symbols.contains(symbol) => Role::Control,
        Kind::Symbol('\u{80}'..) if !syntax.dialect.spec().has_macros => Role::Function,
        _ => return None,
    })
}
