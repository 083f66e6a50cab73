//! As much of a screen as a smaller window has room for. It moves to keep the cursor in view.

use super::ansi;
use super::display::Size;

pub struct Viewport {
    size: Size,
    top: u16,
    left: u16,
    /// The codes that drew each row, so that only a change is sent.
    shown: Vec<String>,
    shown_cursor: String,
}

impl Viewport {
    pub fn new(size: Size) -> Self {
        let shown = vec![String::new(); size.rows.into()];
        Self { size, top: 0, left: 0, shown, shown_cursor: String::new() }
    }

    pub fn paint(&mut self, screen: &vt100::Screen, out: &mut Vec<u8>) {
        let (row, column) = screen.cursor_position();
        let column = column.min(screen.size().1.get() - 1);
        self.top = self.top.max((row + 1).saturating_sub(self.size.rows)).min(row);
        self.left = self.left.max((column + 1).saturating_sub(self.size.columns)).min(column);
        for index in 0..self.size.rows {
            let (codes, shown) = (self.row(screen, index), &mut self.shown[usize::from(index)]);
            if codes != *shown {
                out.extend(codes.bytes());
                *shown = codes;
                self.shown_cursor.clear();
            }
        }
        let place = ansi::move_to(row - self.top, column - self.left);
        let cursor = format!("{place}\x1B[?25{}", if screen.hide_cursor() { 'l' } else { 'h' });
        if cursor != self.shown_cursor {
            out.extend(cursor.bytes());
            self.shown_cursor = cursor;
        }
    }

    fn row(&self, screen: &vt100::Screen, index: u16) -> String {
        let mut codes = ansi::move_to(index, 0) + "\x1B[m\x1B[K";
        let (end, mut is_inverse) = (self.left.saturating_add(self.size.columns), false);
        for column in self.left..end {
            let Some(cell) = screen.cell(self.top + index, column) else { break };
            if std::mem::replace(&mut is_inverse, cell.inverse()) != is_inverse {
                codes += if is_inverse { "\x1B[7m" } else { "\x1B[m" };
            }
            let is_cut = cell.is_wide() && column + 1 == end;
            codes += match cell.contents() {
                _ if cell.is_wide_continuation() && column > self.left => "",
                text if text.is_empty() || is_cut => " ",
                text => text,
            };
        }
        codes + "\x1B[m"
    }
}
