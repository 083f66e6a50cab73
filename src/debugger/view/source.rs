//! The source pane.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};

use super::Pane;
use crate::debugger::Debugger;
use crate::debugger::program::Program;
use crate::mouse::Source;
use crate::mouse::lexer::{Kind, Token};

/// How near the right edge the cursor may come before the pane scrolls sideways.
const RIGHT_MARGIN: usize = 6;

impl Debugger {
    pub(super) fn source_pane(&self, program: &Program, area: Rect) -> Pane {
        let (source, tokens): (&Source, &[Token]) = (&program.map.source, &program.map.tokens);
        let cursor: usize = tokens.get(program.cursor).map_or(0, |token: &Token| token.span.start);
        let (line, column): (usize, usize) = source.line_and_column(cursor);
        let height: usize = area.height.into();
        let first: usize =
            (line - 1).saturating_sub(height / 2).min(source.line_count().saturating_sub(height));
        let digits: usize = source.line_count().to_string().len();
        let width: usize = usize::from(area.width).saturating_sub(digits + 3);
        let scroll: usize =
            (column + RIGHT_MARGIN).saturating_sub(width).next_multiple_of(8).min(column - 1);

        let lines = (first..source.line_count()).take(height).map(|line: usize| {
            let span: std::ops::Range<usize> = source.line_span(line);
            let on_line: std::ops::Range<usize> = tokens
                .partition_point(|token| token.span.start < span.start)
                ..tokens.partition_point(|token| token.span.start < span.end);
            let has_breakpoint: bool =
                on_line.clone().any(|index| self.has_breakpoint_at(program, index));
            let is_current: bool =
                program.current().is_some_and(|index: usize| on_line.contains(&index));
            let gutter: [Span; 3] = [
                Span::styled(if has_breakpoint { "*" } else { " " }, self.ink(Color::Red)),
                Span::styled(format!("{:digits$}", line + 1), Style::new().dim()),
                Span::styled(if is_current { "> " } else { "  " }, self.ink(Color::Yellow)),
            ];
            let text = span.skip(scroll).take(width).map(|at: usize| {
                Span::styled(
                    source.printable(at..at + 1).replace('\t', " "),
                    self.style_at(program, at),
                )
            });
            gutter.into_iter().chain(text).collect::<Line>()
        });
        let name: &str = source.name.rsplit(std::path::is_separator).next().unwrap_or_default();
        Pane::new(format!("{name} {line}:{column}"), lines)
    }

    fn has_breakpoint_at(&self, program: &Program, index: usize) -> bool {
        let address: Option<u16> = program.map.address_of(index);
        address.is_some_and(|address| {
            self.traps.has_breakpoint(address, self.timeline.machine.memory())
        })
    }

    fn style_at(&self, program: &Program, at: usize) -> Style {
        let tokens: &[Token] = &program.map.tokens;
        let index: usize = tokens.partition_point(|token: &Token| token.span.end <= at);
        let Some(token) = tokens.get(index).filter(|token: &&Token| token.span.contains(&at))
        else {
            return Style::new().dim();
        };
        let style: Style = match token.kind {
            _ if self.has_breakpoint_at(program, index) => self.ink(Color::Red).bold(),
            Kind::String { .. } | Kind::Character(_) => self.ink(Color::Green),
            Kind::Definition(_) => self.ink(Color::Magenta).bold(),
            _ => Style::new(),
        };
        match index {
            _ if Some(index) == program.current() => self.ink(Color::Yellow).reversed(),
            _ if index == program.cursor => style.underlined(),
            _ => style,
        }
    }
}
