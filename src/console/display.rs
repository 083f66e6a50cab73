//! A period terminal's 80x24 screen, inside a host window of any size.
//!
//! It takes ANSI, and keeps a copy of the screen to know where the cursor is. What it sends on
//! depends on how the guest is using the screen:
//!
//! | The guest has | The window gets |
//! |---|---|
//! | only printed | the same lines, wrapped at column 80, wherever its own cursor was |
//! | addressed the screen | the same codes, held to its top 24 rows by a scrolling region |
//! | addressed it, and the window is too small | the part round the cursor, painted from the copy |

use std::num::NonZeroU16;

use unicode_width::UnicodeWidthStr;

use super::ansi;
use super::keys::{BACKSPACE, ESCAPE};
use super::translate::Model;
use super::viewport::Viewport;

pub const PERIOD_SIZE: Size = Size { rows: 24, columns: 80 };
const BELL: &[u8] = b"\x07";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    pub rows: u16,
    pub columns: u16,
}

impl Size {
    /// A model of a screen of this size.
    pub fn screen(self) -> vt100::Parser {
        // A character may be two columns wide, and a line must have somewhere to scroll from.
        let [rows, columns] =
            [self.rows, self.columns].map(|n| NonZeroU16::new(n.max(2)).unwrap_or(NonZeroU16::MIN));
        vt100::Parser::new(rows, columns, 0)
    }
}

/// The rows down to the last that is not blank.
pub fn rows_used(screen: &vt100::Screen) -> u16 {
    let rows = (1..).zip(screen.rows(0, screen.size().1.get()));
    rows.filter(|(_, text)| !text.trim().is_empty()).last().map_or(0, |(number, _)| number)
}

pub struct Display {
    copy: vt100::Parser,
    model: Model,
    window: Size,
    /// The bytes so far of a character or an escape sequence.
    partial: Vec<u8>,
    is_addressed: bool,
    /// The rows that scroll, counted from 1.
    region: (u16, u16),
    viewport: Option<Viewport>,
    wraps: bool,
    /// Whether the cursor's line is a continuation of the one above.
    has_wrapped: bool,
    /// An ADM-3A wraps as it prints in the last column; ANSI waits for another character.
    pub wraps_late: bool,
}

impl Display {
    /// For [`Model::Ansi`] the screen is the whole window, and nothing is changed on the way.
    pub fn new(model: Model, window: Size) -> Self {
        Self {
            copy: if model == Model::Ansi { window } else { PERIOD_SIZE }.screen(),
            model,
            window,
            partial: Vec::new(),
            is_addressed: false,
            region: (1, PERIOD_SIZE.rows),
            viewport: None,
            wraps: model != Model::Vt52,
            has_wrapped: false,
            wraps_late: false,
        }
    }

    pub fn resize(&mut self, window: Size, out: &mut Vec<u8>) {
        if std::mem::replace(&mut self.window, window) == window {
            return;
        }
        if self.model == Model::Ansi {
            let picture = self.copy.screen().contents_formatted();
            self.copy = window.screen();
            self.copy.process(picture.as_bytes());
        } else if self.is_addressed {
            self.frame(out);
            if self.viewport.is_none() {
                out.extend(self.copy.screen().contents_formatted().bytes());
            }
        }
    }

    pub fn put(&mut self, byte: u8, out: &mut Vec<u8>) {
        self.partial.push(byte);
        if self.model == Model::Ansi {
            out.push(byte);
        }
        if ansi::is_whole(&self.partial) {
            let piece = std::mem::take(&mut self.partial);
            if self.model == Model::Ansi {
                self.is_addressed |= matches!(piece[..], [ESCAPE, b'[', .., b'H' | b'f' | b'd']);
                self.copy.process(&piece);
            } else {
                self.show(&piece, out);
            }
        }
    }

    /// Brings a window that is too small up to date. Call it before each flush.
    pub fn paint(&mut self, out: &mut Vec<u8>) {
        if let Some(viewport) = &mut self.viewport {
            viewport.paint(self.copy.screen(), out);
        }
    }

    /// Codes that undo the scrolling region, and put the cursor on a fresh line below the picture.
    /// `None` if the guest never addressed the screen.
    pub fn closing_codes(&self) -> Option<String> {
        let screen = self.is_addressed.then(|| self.copy.screen())?;
        let (row, column) = screen.cursor_position();
        Some(match rows_used(screen).max(row + u16::from(column > 0)) {
            _ if screen.alternate_screen() => "\x1B[r\x1B[?1049l".to_owned(),
            0 => "\x1B[r\x1B[H".to_owned(),
            above => format!("\x1B[r{}\r\n", ansi::move_to(above - 1, 0)),
        })
    }

    /// After printing in the last column, the cursor is still in it.
    pub fn cursor(&self) -> (u16, u16) {
        let (row, column) = self.copy.screen().cursor_position();
        (row, column.min(PERIOD_SIZE.columns - 1))
    }

    fn show(&mut self, piece: &[u8], out: &mut Vec<u8>) {
        let column = self.copy.screen().cursor_position().1;
        // After printing in column 80, a wider window's cursor is in column 81. Move it back
        // before any code that depends on where it is.
        let keeps_place =
            matches!(piece, [b' '..=0xFF, ..] | b"\r" | BELL | [ESCAPE, b'[', .., b'm']);
        if column == PERIOD_SIZE.columns && !keeps_place {
            self.move_by(b"\x1B[99G", out);
        }
        self.has_wrapped &= !matches!(piece, b"\r" | b"\n");
        match piece {
            // Backspace goes up over a wrap, so that a long line can still be rubbed out.
            [BACKSPACE] if column == 0 && std::mem::take(&mut self.has_wrapped) => {
                self.move_by(b"\x1B[A\x1B[99C", out);
            }
            [b'\t'] | [ESCAPE, b'[', .., b'A'..=b'G' | b'`'] => self.move_by(piece, out),
            b"\n" | b"\x0B" | b"\x0C" | b"\x1BD" => self.feed_line(out),
            b"\x1B[s" => self.show(b"\x1B7", out),
            b"\x1B[u" => self.show(b"\x1B8", out),
            b"\x1B[?7h" | b"\x1B[?7l" => self.wraps = piece.ends_with(b"h"),
            b"\x1Bc" => b"\x1B[m\x1B[r\x1B[2J".iter().for_each(|&byte| self.put(byte, out)),
            [ESCAPE, b'[', .., b'H' | b'f' | b'd'] => {
                self.address(out);
                self.move_by(piece, out);
            }
            [ESCAPE, b'[', rows @ .., b'r'] => self.set_region(rows, out),
            [ESCAPE, b'[', .., b'@'] => self.insert(piece, out),
            b"\x1B7"
            | b"\x1B8"
            | b"\x1BM"
            | b"\x1B[1J"
            | b"\x1B[2J"
            | [ESCAPE, b'[', .., b'L' | b'M' | b'S' | b'T'] => {
                self.address(out);
                self.send(piece, out);
            }
            [..b' ' | 0x7F, ..] => self.send(piece, out),
            _ => self.print(piece, column, out),
        }
    }

    fn send(&mut self, codes: &[u8], out: &mut Vec<u8>) {
        self.copy.process(codes);
        if self.viewport.is_none() || codes == BELL {
            out.extend(codes);
        }
    }

    fn print(&mut self, character: &[u8], column: u16, out: &mut Vec<u8>) {
        let width = String::from_utf8_lossy(character).width() as u16;
        match column + width > PERIOD_SIZE.columns {
            true if self.wraps => self.wrap(out),
            true => {
                self.move_by(format!("\x1B[{}G", PERIOD_SIZE.columns + 1 - width).as_bytes(), out)
            }
            false => {}
        }
        self.send(character, out);
        let is_full = self.copy.screen().cursor_position().1 == PERIOD_SIZE.columns;
        if is_full && self.wraps && !self.wraps_late {
            self.wrap(out);
        }
    }

    fn wrap(&mut self, out: &mut Vec<u8>) {
        self.send(b"\r", out);
        self.feed_line(out);
        self.has_wrapped = true;
    }

    /// Below the scrolling region, the last row is as far as the cursor goes.
    fn feed_line(&mut self, out: &mut Vec<u8>) {
        if self.region.1 == PERIOD_SIZE.rows || self.cursor().0 + 1 < PERIOD_SIZE.rows {
            self.send(b"\n", out);
        }
    }

    /// Moves the cursor in the copy, which stops it at the 80x24 edges, and then to the same place
    /// in the window, which may be larger.
    fn move_by(&mut self, codes: &[u8], out: &mut Vec<u8>) {
        let (from, _) = self.cursor();
        self.copy.process(codes);
        let (row, column) = self.cursor();
        let codes = match row.checked_sub(from) {
            _ if self.viewport.is_some() => return,
            _ if self.is_addressed => ansi::move_to(row, column),
            Some(down) => format!("{}\x1B[{}G", "\n".repeat(down.into()), column + 1),
            None => format!("\x1B[{}A\x1B[{}G", from - row, column + 1),
        };
        out.extend(codes.bytes());
    }

    /// Inserts blanks, and erases whatever they push past column 80 of a wider window.
    fn insert(&mut self, codes: &[u8], out: &mut Vec<u8>) {
        self.send(codes, out);
        if self.viewport.is_none() && self.window.columns > PERIOD_SIZE.columns {
            let (beyond, back) = (PERIOD_SIZE.columns + 1, self.cursor().1 + 1);
            out.extend(format!("\x1B[{beyond}G\x1B[K\x1B[{back}G").bytes());
        }
    }

    fn set_region(&mut self, rows: &[u8], out: &mut Vec<u8>) {
        let rows = String::from_utf8_lossy(rows);
        let mut numbers = rows.split(';').map(|text| text.parse().ok().filter(|&row| row > 0));
        let mut next =
            |default: u16| numbers.next().flatten().unwrap_or(default).min(PERIOD_SIZE.rows);
        let (top, bottom) = (next(1), next(PERIOD_SIZE.rows));
        if top < bottom {
            self.address(out);
            self.region = (top, bottom);
            self.send(format!("\x1B[{top};{bottom}r\x1B[H").as_bytes(), out);
        }
    }

    /// Scrolls the window until its top row is the screen's, when the guest first addresses it.
    fn address(&mut self, out: &mut Vec<u8>) {
        if !std::mem::replace(&mut self.is_addressed, true) {
            let below = self.window.rows.saturating_sub(self.cursor().0 + 1);
            out.extend(std::iter::repeat_n(b'\n', below.into()));
            self.frame(out);
        }
    }

    /// Confines the window to the screen's rows, or starts a viewport if it is too small.
    fn frame(&mut self, out: &mut Vec<u8>) {
        let Size { rows, columns } = self.window;
        let fits = rows >= PERIOD_SIZE.rows && columns >= PERIOD_SIZE.columns;
        self.viewport = (!fits).then(|| Viewport::new(self.window));
        let ((top, bottom), (row, column)) = (self.region, self.cursor());
        let region = if fits { format!("{top};{bottom}") } else { String::new() };
        out.extend(format!("\x1B[{region}r{}", ansi::move_to(row, column)).bytes());
    }
}
