//! An open file, and the protocol's positions in it: lines, and UTF-16 units along them.

use std::path::Path;

use lsp_types::{Location, Position, Range, Uri};

use crate::interpreter::Script;
use crate::language::check::check;
use crate::language::diagnostic::Diagnostic;
use crate::language::syntax::Syntax;
use crate::language::{Dialect, Settings, Source, Span};

/// Enough to show what is wrong, and few enough for an editor to draw as the user types.
const MOST_DIAGNOSTICS: usize = 200;

pub struct Document {
    pub uri: Uri,
    pub source: Source,
    pub dialect: Dialect,
    pub diagnostics: Vec<Diagnostic>,
    /// See [`Source::utf16_offsets`].
    offsets: Vec<usize>,
}

impl Document {
    /// It fails, with the reason, for a text that is no Mouse program.
    pub fn new(uri: Uri, text: &str) -> Result<Self, String> {
        let source = Source::from_text("", text).map_err(|why| why.to_string())?;
        let by_name = Dialect::of_file(Path::new(uri.path().as_str()));
        let (Script { source, dialect, cells, .. }, mut diagnostics) =
            Script::choose(source, Settings::default(), by_name)?;
        diagnostics.extend(check(&source, dialect, cells));
        diagnostics.truncate(MOST_DIAGNOSTICS);
        Ok(Self { offsets: source.utf16_offsets(), uri, source, dialect, diagnostics })
    }

    pub fn syntax(&self) -> &Syntax {
        self.source.syntax(self.dialect)
    }

    pub fn position(&self, index: usize) -> Position {
        let index = index.min(self.source.text.len());
        let line = self.source.line_of(index);
        let start = self.source.line_span(line).start;
        Position::new(line as u32, (self.offsets[index] - self.offsets[start]) as u32)
    }

    pub fn range(&self, span: &Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    pub fn location(&self, span: &Span) -> Location {
        Location::new(self.uri.clone(), self.range(span))
    }

    /// The character at a position. A position past the end of its line means that end.
    pub fn index(&self, position: Position) -> usize {
        if position.line as usize >= self.source.line_count() {
            return self.source.text.len();
        }
        let line = self.source.line_span(position.line as usize);
        let offset = self.offsets[line.start].saturating_add(position.character as usize);
        line.end.min(self.offsets.partition_point(|&start| start <= offset) - 1)
    }
}
