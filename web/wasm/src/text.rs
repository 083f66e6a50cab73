//! Highlighting and findings, at the editor's offsets.

use std::ops::Range;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::Dialect;
use zmouse::frontend::{self, Diagnostic, Script, Setting, Source, highlight};

use crate::program::{EditorProgram, bits_of};
use crate::refusal::Result;

const MOST_FINDINGS: usize = 200;

/// In UTF-16 units, as JavaScript counts.
#[derive(Clone, Copy, Default, Serialize, Tsify)]
pub struct Span {
    from: usize,
    to: usize,
}

#[derive(Serialize, Tsify)]
pub struct Piece {
    span: Span,
    /// The name of a `highlight::Role`, in lower case. The style sheet has a class for each.
    role: String,
}

/// A diagnostic, in words that name no command-line flag.
#[derive(Clone, Default, Serialize, Tsify)]
pub struct Finding {
    pub span: Span,
    #[tsify(type = r#""error" | "warning" | "note""#)]
    pub severity: String,
    pub message: String,
    pub notes: Vec<String>,
    pub remedy: Option<Remedy>,
}

/// What the page can do about a finding, at the press of a button.
#[derive(Clone, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Remedy {
    Edit {
        span: Span,
        text: String,
    },
    Dialect {
        dialect: String,
    },
    Cells {
        #[tsify(type = "16 | 32")]
        cells: u8,
    },
}

/// The editor's offset of each character of a source, followed by that of the source's end.
pub struct Offsets(Vec<usize>);

impl Offsets {
    pub fn of(source: &Source) -> Self {
        Self(source.utf16_offsets())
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
    pub fn new(
        diagnostic: &Diagnostic,
        source: &Source,
        dialect: Dialect,
        offsets: &Offsets,
    ) -> Self {
        let (at, tokens) = (diagnostic.at().unwrap_or(0), &source.syntax(dialect).tokens);
        let symbol = tokens.binary_search_by_key(&at, |token| token.span.start);
        let edit = (diagnostic.fix.as_ref()).map(|fix| Remedy::Edit {
            span: offsets.span(&fix.span),
            text: fix.replacement.clone(),
        });
        let setting = diagnostic.suggests().map(|setting| match setting {
            Setting::Dialect(dialect) => Remedy::Dialect { dialect: dialect.to_string() },
            Setting::Cells(cells) => Remedy::Cells { cells: bits_of(cells) },
        });
        let notes = diagnostic.render_notes(source);
        Self {
            span: offsets.span(&symbol.map_or(at..at + 1, |index| tokens[index].span.clone())),
            severity: diagnostic.severity.to_string(),
            message: diagnostic.message.without_flags(),
            notes: notes.lines().map(|note| note.trim().to_owned()).collect(),
            remedy: edit.or(setting),
        }
    }
}

/// The pieces that touch the stretch from `from` to `to`, in order.
#[wasm_bindgen]
pub fn highlight(program: Ts<EditorProgram>, from: usize, to: usize) -> Result<Vec<Ts<Piece>>> {
    // `check` says what is wrong with such a text.
    let Ok(script) = program.to_rust()?.script() else { return Ok(Vec::new()) };
    let offsets = Offsets::of(&script.source);
    let mut pieces = Vec::new();
    for (characters, role) in highlight::roles(&script.source, script.dialect) {
        let span = offsets.span(&characters);
        if span.to >= from && span.from <= to {
            pieces.push(Piece { span, role: format!("{role:?}").to_lowercase() }.into_ts()?);
        }
    }
    Ok(pieces)
}

/// What `zmouse check` reports. It throws for a text that is no program at all.
#[wasm_bindgen]
pub fn check(program: Ts<EditorProgram>) -> Result<Vec<Ts<Finding>>> {
    let Script { source, dialect, cells, .. } = program.to_rust()?.script()?;
    let offsets = Offsets::of(&source);
    let finding = |found| Ok(Finding::new(found, &source, dialect, &offsets).into_ts()?);
    frontend::check(&source, dialect, cells).iter().take(MOST_FINDINGS).map(finding).collect()
}
