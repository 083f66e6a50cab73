//! Highlighting and findings, at the editor's offsets.

use std::ops::Range;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::{self, Diagnostic, Script, Source, highlight};

use crate::program::{EditorProgram, refusal};

const MOST_FINDINGS: usize = 200;

/// In UTF-16 units, as JavaScript counts.
#[derive(Clone, Copy, Serialize, Tsify)]
pub struct Span {
    from: usize,
    to: usize,
}

#[derive(Serialize, Tsify)]
pub struct Piece {
    span: Span,
    role: Role,
}

#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Comment,
    Number,
    String,
    Variable,
    Macro,
    Function,
    Control,
}

impl From<highlight::Role> for Role {
    fn from(role: highlight::Role) -> Self {
        match role {
            highlight::Role::Comment => Self::Comment,
            highlight::Role::Number => Self::Number,
            highlight::Role::String => Self::String,
            highlight::Role::Variable => Self::Variable,
            highlight::Role::Macro => Self::Macro,
            highlight::Role::Function => Self::Function,
            highlight::Role::Control => Self::Control,
        }
    }
}

#[derive(Clone, Serialize, Tsify)]
pub struct Finding {
    pub span: Span,
    #[serde(rename = "isError")]
    pub is_error: bool,
    pub message: String,
}

/// The editor's offset of each character of a source, followed by that of the source's end.
pub struct Offsets(Vec<usize>);

impl Offsets {
    pub fn of(source: &Source) -> Self {
        let ends = source.text.iter().scan(0, |end, c| {
            *end += c.len_utf16();
            Some(*end)
        });
        Self(std::iter::once(0).chain(ends).collect())
    }

    pub fn span(&self, characters: &Range<usize>) -> Span {
        let offset = |index: usize| self.0[index.min(self.0.len() - 1)];
        Span { from: offset(characters.start), to: offset(characters.end) }
    }

    pub fn character_at(&self, offset: usize) -> usize {
        self.0.partition_point(|&start| start < offset)
    }
}

impl Finding {
    /// A diagnostic that gives only a position is shown on the symbol that starts there.
    pub fn new(diagnostic: &Diagnostic, script: &Script, offsets: &Offsets) -> Self {
        let (at, tokens) =
            (diagnostic.at().unwrap_or(0), &script.source.syntax(script.dialect).tokens);
        let symbol = tokens.binary_search_by_key(&at, |token| token.span.start);
        Self {
            span: offsets.span(&symbol.map_or(at..at + 1, |index| tokens[index].span.clone())),
            is_error: diagnostic.is_error(),
            message: diagnostic.message.to_string(),
        }
    }
}

/// The pieces that touch the stretch from `from` to `to`, in order.
#[wasm_bindgen]
pub fn highlight(
    program: Ts<EditorProgram>,
    from: usize,
    to: usize,
) -> Result<Vec<Ts<Piece>>, JsError> {
    // `check` says what is wrong with such a text.
    let Ok(script) = program.to_rust()?.script() else { return Ok(Vec::new()) };
    let offsets = Offsets::of(&script.source);
    (highlight::roles(&script.source, script.dialect).into_iter())
        .map(|(characters, role)| Piece { span: offsets.span(&characters), role: role.into() })
        .filter(|piece| piece.span.to >= from && piece.span.from <= to)
        .map(|piece| Ok(piece.into_ts()?))
        .collect()
}

/// What `zmouse check` reports. It throws for a text that is no program at all.
#[wasm_bindgen]
pub fn check(program: Ts<EditorProgram>) -> Result<Vec<Ts<Finding>>, JsError> {
    let script = program.to_rust()?.script().map_err(refusal)?;
    let offsets = Offsets::of(&script.source);
    let found = frontend::check(&script.source, script.dialect, script.cells);
    (found.iter().take(MOST_FINDINGS))
        .map(|diagnostic| Ok(Finding::new(diagnostic, &script, &offsets).into_ts()?))
        .collect()
}
