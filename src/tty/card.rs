//! Draws a slide of `zmouse demo --loop`: a card with a program's source, above its output.
//!
//! The source gets fewer rows as the output grows. The two rows of heading always stay.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::{Color, Modifier, Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Borders, Paragraph};

use crate::console::PERIOD_SIZE;

const HEADING_ROWS: u16 = 2;

pub struct Card<'a> {
    pub title: String,
    /// This card's number, and the number of cards.
    pub position: (usize, usize),
    pub caption: &'a str,
    pub source: &'a str,
    /// How far to scroll a source that does not fit.
    pub lines_scrolled: usize,
    /// Written on the line between the source and the output.
    pub run_description: &'a str,
    /// Once the program has started: its screen, and how many rows of that it uses.
    pub screen: Option<(&'a vt100::Screen, u16)>,
}

impl Card<'_> {
    pub fn draw(&self, frame: &mut Frame) {
        let area = frame.area().centered_horizontally(Constraint::Length(PERIOD_SIZE.columns));
        let room = area.height.saturating_sub(HEADING_ROWS);
        let screen_rows = self.screen.map_or(0, |(_, rows)| rows.max(1)).min(room);
        // The first line is the title.
        let source: Vec<_> = self.source.lines().skip(1).collect();
        let source_rows = (source.len() as u16 + 2).min(room - screen_rows);
        let heights = [1, 1, source_rows, screen_rows].map(Constraint::Length);
        let [title, caption, source_area, screen_area] = Layout::vertical(heights).areas(area);

        self.draw_title(frame, title);
        frame.render_widget(Line::from(vec![" Watch: ".bold(), self.caption.into()]), caption);
        self.draw_source(frame, source_area, &source);
        if let Some((screen, rows)) = self.screen {
            draw_screen(frame, screen_area, screen, rows.saturating_sub(screen_rows));
        }
    }

    fn draw_title(&self, frame: &mut Frame, area: Rect) {
        let (number, count) = self.position;
        let mut note = format!("{number}/{count}  Any key stops ");
        if self.title.len() + note.len() + 2 > area.width.into() {
            note = format!(" {number}/{count} ");
        }
        frame.render_widget(Line::from(format!(" {}", self.title)).reversed().bold(), area);
        frame.render_widget(Line::from(note).right_aligned(), area);
    }

    fn draw_source(&self, frame: &mut Frame, area: Rect, lines: &[&str]) {
        let room = usize::from(area.height.saturating_sub(1));
        let first = self.lines_scrolled.min(lines.len().saturating_sub(room));
        let mark = self.source.chars().next().unwrap_or('~');
        let lines: Vec<_> =
            lines[first..].iter().map(|line| highlight_comment(line, mark)).collect();
        let rule = Block::new().borders(Borders::BOTTOM).border_style(Style::new().dim());
        let rule = rule.title_bottom(Line::from(format!(" {} ", self.run_description)).centered());
        frame.render_widget(Paragraph::new(lines).block(rule), area);
    }
}

/// Colours the line's comment. The examples write a blank on each side of a comment's `mark`.
fn highlight_comment(line: &str, mark: char) -> Line<'_> {
    let is_comment = |&(at, _): &(usize, &str)| {
        let (code, comment) = line.split_at(at);
        (at == 0 || code.ends_with(' '))
            && comment.chars().nth(1).is_none_or(|next| next == ' ')
            && code.matches('"').count().is_multiple_of(2)
    };
    let start = line.match_indices(mark).find(is_comment).map_or(line.len(), |(at, _)| at);
    Line::from(vec![" ".into(), line[..start].into(), Span::from(&line[start..]).cyan()])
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
