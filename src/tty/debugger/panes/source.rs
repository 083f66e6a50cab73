//! The source pane.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthChar;

use super::Pane;
use crate::debugger::program::MouseProgram;
use crate::language::lexer::Kind;
use crate::tty::debugger::DebuggerUi;

/// How near the right edge the cursor may come before the pane scrolls sideways.
const RIGHT_MARGIN: usize = 6;
/// The columns that the margin takes beside a line's number: for `*`, `>` and a blank.
const GUTTER: usize = 3;

/// The columns needed to show every line without scrolling sideways.
pub fn width(program: &MouseProgram) -> usize {
    let source = &program.map.source;
    let longest = source.text.split(|&c| c == '\n').map(columns).max().unwrap_or(0);
    source.line_count().to_string().len() + GUTTER + longest
}

fn columns(text: &[char]) -> usize {
    text.iter().map(|c| c.width().unwrap_or(1)).sum()
}

impl DebuggerUi {
    pub(super) fn source_pane(&self, program: &MouseProgram, area: Rect) -> Pane {
        let (source, tokens) = (&program.map.source, &program.map.tokens);
        let cursor = tokens.get(program.cursor).map_or(0, |token| token.span.start);
        let (line, column) = source.line_and_column(cursor);
        let height = usize::from(area.height);
        let first =
            (line - 1).saturating_sub(height / 2).min(source.line_count().saturating_sub(height));
        let digits = source.line_count().to_string().len();
        let width = usize::from(area.width).saturating_sub(digits + GUTTER);
        // Scroll sideways to show the whole symbol at the cursor, or its start if it does not fit.
        let line_span = source.line_span(line - 1);
        let end = tokens.get(program.cursor).map_or(0, |token| token.span.end).min(line_span.end);
        let [left, right] = [cursor, end].map(|at| columns(&source.text[line_span.start..at]));
        let wanted = (right + RIGHT_MARGIN).min(columns(&source.text[line_span]));
        let scroll = wanted.saturating_sub(width).next_multiple_of(8).min(left);

        let lines = (first..source.line_count()).take(height).map(|line| {
            let span = source.line_span(line);
            let on_line = tokens.partition_point(|token| token.span.start < span.start)
                ..tokens.partition_point(|token| token.span.start < span.end);
            let has_breakpoint =
                on_line.clone().any(|index| self.has_breakpoint_at(program, index));
            let is_current = program.current().is_some_and(|index| on_line.contains(&index));
            let gutter = [
                Span::styled(if has_breakpoint { "*" } else { " " }, self.coloured(Color::Red)),
                Span::styled(format!("{:digits$}", line + 1), Style::new().dim()),
                Span::styled(if is_current { "> " } else { "  " }, self.coloured(Color::Yellow)),
            ];
            let mut passed = 0;
            let is_hidden = |&at: &usize| {
                passed += columns(&source.text[at..=at]);
                passed <= scroll
            };
            let text = span.skip_while(is_hidden).take(width).map(|at| {
                let character = source.printable(at..at + 1).replace('\t', " ");
                Span::styled(character, self.style_at(program, at))
            });
            gutter.into_iter().chain(text).collect::<Line>()
        });
        let name = source.name.rsplit(std::path::is_separator).next().unwrap_or_default();
        Pane::new(format!("{name} {line}:{column}"), lines)
    }

    fn has_breakpoint_at(&self, program: &MouseProgram, index: usize) -> bool {
        let (address, memory) = (program.map.address_of(index), self.debugger.machine().memory());
        address.is_some_and(|address| self.debugger.breakpoints.has_breakpoint(address, memory))
    }

    fn style_at(&self, program: &MouseProgram, at: usize) -> Style {
        let tokens = &program.map.tokens;
        let index = tokens.partition_point(|token| token.span.end <= at);
        let Some(token) = tokens.get(index).filter(|token| token.span.contains(&at)) else {
            return Style::new().dim();
        };
        let style = match token.kind {
            _ if self.has_breakpoint_at(program, index) => self.coloured(Color::Red).bold(),
            Kind::String { .. } | Kind::Character(_) => self.coloured(Color::Green),
            Kind::Definition(_) => self.coloured(Color::Magenta).bold(),
            _ => Style::new(),
        };
        match index {
            _ if Some(index) == program.current() => self.coloured(Color::Yellow).reversed(),
            _ if index == program.cursor => style.underlined(),
            _ => style,
        }
    }
}
