//! Draws a slide: a card with a program's source, above its output.
//!
//! The source gets fewer rows as the output grows. The two rows of heading always stay.

use std::ops::Range;

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::{Color, Modifier, Style, Stylize};
use ratatui::text::Line;
use ratatui::widgets::{Block, Borders, Paragraph};

use super::slide::Slide;
use crate::console::PERIOD_SIZE;
use crate::interpreter::Script;
use crate::language::highlight::{self, Role};

const HEADING_ROWS: u16 = 2;

impl Slide {
    /// `position` is this slide's number, and the number of slides.
    pub fn draw(&self, frame: &mut Frame, position: (usize, usize)) {
        let area = frame.area().centered_horizontally(Constraint::Length(PERIOD_SIZE.columns));
        let room = area.height.saturating_sub(HEADING_ROWS);
        let screen_rows = if self.has_begun() { self.rows_used.max(1).min(room) } else { 0 };
        let source_rows = (self.source.len() as u16 + 2).min(room - screen_rows);
        let heights = [1, 1, source_rows, screen_rows].map(Constraint::Length);
        let [title, caption, source, screen] = Layout::vertical(heights).areas(area);

        self.draw_title(frame, title, position);
        frame.render_widget(Line::from(vec![" Watch: ".bold(), self.caption.into()]), caption);
        self.draw_source(frame, source);
        draw_screen(frame, screen, self.input.screen(), self.rows_used.saturating_sub(screen_rows));
    }

    fn draw_title(&self, frame: &mut Frame, area: Rect, (number, count): (usize, usize)) {
        let mut note = format!("{number}/{count}  Any key stops ");
        if self.title.len() + note.len() + 2 > area.width.into() {
            note = format!(" {number}/{count} ");
        }
        frame.render_widget(Line::from(format!(" {}", self.title)).reversed().bold(), area);
        frame.render_widget(Line::from(note).right_aligned(), area);
    }

    fn draw_source(&self, frame: &mut Frame, area: Rect) {
        let room = usize::from(area.height.saturating_sub(1));
        let first = self.lines_scrolled().min(self.source.len().saturating_sub(room));
        let rule = Block::new().borders(Borders::BOTTOM).border_style(Style::new().dim());
        let rule = rule.title_bottom(Line::from(format!(" {} ", self.run_description)).centered());
        frame.render_widget(Paragraph::new(&self.source[first..]).block(rule), area);
    }
}

/// The source with its comments coloured. Its first line is left out, since that is the title.
pub fn source_lines(Script { source, dialect, .. }: &Script) -> Vec<Line<'static>> {
    let roles = highlight::roles(source, *dialect);
    let coloured = |line| {
        let Range { start, end } = source.line_span(line);
        let comment = roles.iter().find(|(span, role)| *role == Role::Comment && span.end >= end);
        let split = comment.map_or(end, |(span, _)| span.start.clamp(start, end));
        let [code, comment] = [start..split, split..end].map(|span| source.printable(span));
        Line::from(vec![" ".into(), code.into(), comment.cyan()])
    };
    (1..source.line_count()).map(coloured).collect()
}

fn draw_screen(frame: &mut Frame, area: Rect, screen: &vt100::Screen, first_row: u16) {
    for place in area.positions() {
        let (row, column) = (place.y - area.y + first_row, place.x - area.x);
        if let Some(cell) = screen.cell(row, column).filter(|cell| cell.has_contents()) {
            frame.buffer_mut()[place].set_symbol(cell.contents()).set_style(style_of(cell));
        }
    }
}

fn style_of(cell: &vt100::Cell) -> Style {
    let [foreground, background] = [cell.fgcolor(), cell.bgcolor()].map(|colour| match colour {
        vt100::Color::Default => Color::Reset,
        vt100::Color::Idx(index) => Color::Indexed(index),
        vt100::Color::Rgb(red, green, blue) => Color::Rgb(red, green, blue),
    });
    let mut modifier = Modifier::empty();
    modifier.set(Modifier::BOLD, cell.bold());
    modifier.set(Modifier::REVERSED, cell.inverse());
    Style::new().fg(foreground).bg(background).add_modifier(modifier)
}
