//! An open file, and the protocol's positions in it: lines, and UTF-16 units along them.

use std::path::Path;

use serde_json::{Value, json};

use crate::interpreter::Script;
use crate::language::check::check;
use crate::language::diagnostic::Diagnostic;
use crate::language::syntax::Syntax;
use crate::language::{Dialect, Settings, Source, Span};

/// Enough to show what is wrong, and few enough for an editor to draw as the user types.
const MOST_DIAGNOSTICS: usize = 200;

/// Both count from 0.
#[derive(Clone, Copy, Default)]
pub struct Position {
    pub line: usize,
    pub character: usize,
}

impl Position {
    pub fn read(value: &Value) -> Option<Self> {
        let number = |name: &str| usize::try_from(value[name].as_u64()?).ok();
        Some(Self { line: number("line")?, character: number("character")? })
    }

    pub fn to_json(self) -> Value {
        json!({ "line": self.line, "character": self.character })
    }
}

pub struct Document {
    pub uri: String,
    pub source: Source,
    pub dialect: Dialect,
    pub diagnostics: Vec<Diagnostic>,
    /// See [`Source::utf16_offsets`].
    offsets: Vec<usize>,
}

impl Document {
    /// It fails, with the reason, for a text that is no Mouse program.
    pub fn new(uri: &str, text: &str) -> Result<Self, String> {
        let source = Source::from_text("", text).map_err(|why| why.to_string())?;
        let path = uri.split(['?', '#']).next().unwrap_or(uri);
        let by_name = Dialect::of_file(Path::new(path));
        let (Script { source, dialect, cells, .. }, mut diagnostics) =
            Script::choose(source, Settings::default(), by_name)?;
        diagnostics.extend_from_slice(check(&source, dialect, cells));
        diagnostics.truncate(MOST_DIAGNOSTICS);
        Ok(Self { offsets: source.utf16_offsets(), uri: uri.into(), source, dialect, diagnostics })
    }

    pub fn syntax(&self) -> &Syntax {
        self.source.syntax(self.dialect)
    }

    pub fn position(&self, index: usize) -> Position {
        let index = index.min(self.source.text.len());
        let line = self.source.line_of(index);
        let start = self.source.line_span(line).start;
        Position { line, character: self.offsets[index] - self.offsets[start] }
    }

    pub fn range(&self, span: &Span) -> Value {
        let [start, end] = [span.start, span.end].map(|index| self.position(index).to_json());
        json!({ "start": start, "end": end })
    }

    pub fn location(&self, span: &Span) -> Value {
        json!({ "uri": self.uri, "range": self.range(span) })
    }

    /// The character at a position. A position past the end of its line means that end.
    pub fn index(&self, position: Position) -> usize {
        if position.line >= self.source.line_count() {
            return self.source.text.len();
        }
        let line = self.source.line_span(position.line);
        let offset = self.offsets[line.start].saturating_add(position.character);
        line.end.min(self.offsets.partition_point(|&start| start <= offset) - 1)
    }
}
