//! From the bytes on the serial line to the bytes that the host should get.

use std::io::{self, Write};

use super::display::{Display, Size};
use super::keys::ESCAPE;
use super::translate::{Model, Translator};
use crate::cpm::CTRL_Z;
use crate::machine::{Mark, Screen};

/// An error message is a few lines. Anything past this length is taken for ordinary output.
const LONGEST_FAILURE: usize = 1024;
const STATUS_QUERY: [u8; 4] = *b"\x1B[5n";
const PLAIN_WITH_CURSOR: &[u8] = b"\x1B[m\x1B[?25h";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineEnds {
    AsSent,
    /// CR LF becomes LF.
    Unix,
    /// Any run of CRs before an LF is dropped, since on a screen it would look the same.
    Transcript,
    /// LF starts a new line, even on a terminal in raw mode.
    NewLine,
}

#[derive(Clone, Copy, Debug)]
pub struct OutputStyle {
    /// Leave out the echo of input, and give tabs as tabs.
    pub as_written: bool,
    /// Keep a failing program's error message out of the output.
    pub withhold_failure: bool,
    pub line_ends: LineEnds,
    pub translate: Option<Model>,
}

impl OutputStyle {
    /// Exactly what was sent.
    pub const RAW: Self = Self {
        as_written: false,
        withhold_failure: false,
        line_ends: LineEnds::AsSent,
        translate: None,
    };
    /// What a Unix filter would write.
    pub const FILTER: Self =
        Self { as_written: true, withhold_failure: true, line_ends: LineEnds::Unix, ..Self::RAW };
}

pub struct Output<W: Write> {
    writer: W,
    style: OutputStyle,
    translator: Option<Translator>,
    display: Option<Display>,
    replies: Vec<u8>,
    /// What the next flush will write.
    pending: Vec<u8>,
    /// A CR is held until the next byte shows whether it ends a line.
    holds_return: bool,
    previous_mark: Mark,
    /// The last byte that was written.
    last_byte: u8,
    has_sent_escape: bool,
    /// Whether the guest has sent an escape sequence since a line was last typed at a prompt.
    is_full_screen: bool,
    /// Whether it has asked for the terminal's status, as a game does to read keys without
    /// waiting. Typing a line at a prompt resets this, and so does clearing an ADM-3A's screen.
    is_game: bool,
    /// The guest's last four bytes, in which to find that question.
    latest: [u8; 4],
    failure: Vec<u8>,
}

impl<W: Write> Output<W> {
    pub fn new(writer: W, style: OutputStyle) -> Self {
        Self {
            writer,
            style,
            translator: style.translate.map(Translator::new),
            display: None,
            replies: Vec::new(),
            pending: Vec::new(),
            holds_return: false,
            previous_mark: Mark::Output,
            last_byte: b'\n',
            has_sent_escape: false,
            is_full_screen: false,
            is_game: false,
            latest: [0; 4],
            failure: Vec::new(),
        }
    }

    /// Says that the writer is a window, and how large it now is. Without one there is no 80x24
    /// screen, and nothing answers a guest's questions.
    pub fn fit_window(&mut self, window: Size) {
        let model = self.style.translate.unwrap_or(Model::Ansi);
        let display = self.display.get_or_insert_with(|| Display::new(model, window));
        display.resize(window, &mut self.pending);
    }

    /// The terminal's replies to the guest's queries, which it should get as keys.
    pub fn take_replies(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.replies)
    }

    /// The codes that `finish` would send to leave a full-screen picture.
    pub fn closing_codes(&self) -> String {
        self.display.as_ref().and_then(Display::closing_codes).unwrap_or_default()
    }

    pub fn flush(&mut self) -> io::Result<()> {
        if let Some(display) = &mut self.display {
            display.paint(&mut self.pending);
        }
        let Some(&last) = self.pending.last() else { return Ok(()) };
        self.last_byte = last;
        self.has_sent_escape = self.has_sent_escape();
        let result = self.writer.write_all(&self.pending);
        self.pending.clear();
        result.and_then(|()| self.writer.flush())
    }

    /// Flushes for the last time, with any bytes that were held back to see what followed.
    pub fn finish(&mut self) -> io::Result<()> {
        self.release_return();
        if let Some(translator) = &mut self.translator {
            let mut ansi = Vec::new();
            translator.finish(&mut ansi);
            self.show(&ansi);
        }
        self.flush()?;
        if let Some(closing_codes) = self.display.take().and_then(|display| display.closing_codes())
        {
            self.last_byte = b'\n';
            self.writer.write_all(closing_codes.as_bytes())?;
        }
        self.writer.flush()
    }

    pub fn writer(&self) -> &W {
        &self.writer
    }

    pub fn writer_mut(&mut self) -> &mut W {
        &mut self.writer
    }

    /// What the program printed after it said that it had failed.
    pub fn failure(&self) -> &[u8] {
        &self.failure
    }

    /// Notes that the caller is about to start a new line. Returns whether the cursor is mid-line.
    pub fn leave_line(&mut self) -> bool {
        std::mem::replace(&mut self.last_byte, b'\n') != b'\n'
    }

    pub fn is_mid_line(&self) -> bool {
        self.last_byte != b'\n'
    }

    /// Whether it may have changed the terminal's colours or hidden its cursor.
    pub fn has_sent_escape(&self) -> bool {
        self.has_sent_escape || self.pending.contains(&ESCAPE)
    }

    /// Whether the guest is a full-screen program that waits for its keys. A game does not count:
    /// WordStar's left arrow is ^S, which would pause it.
    pub fn is_full_screen(&self) -> bool {
        self.is_full_screen && !self.is_game
    }

    /// Whether the guest reads keys without waiting, and so must be held to a real clock.
    pub fn is_game(&self) -> bool {
        self.is_game
    }

    fn note_use_of_screen(&mut self, byte: u8, mark: Mark) {
        let [_, a, b, c] = self.latest;
        self.latest = [a, b, c, byte];
        let is_typed = mark == Mark::LineEcho;
        self.is_full_screen = !is_typed && (self.is_full_screen || byte == ESCAPE);
        self.is_game = !is_typed && byte != CTRL_Z && (self.is_game || self.latest == STATUS_QUERY);
    }

    fn put_with_line_ends(&mut self, byte: u8) {
        match (self.style.line_ends, byte) {
            (LineEnds::Transcript, b'\r') => self.holds_return = true,
            (LineEnds::Unix, b'\r') => {
                self.release_return();
                self.holds_return = true;
            }
            (LineEnds::Unix | LineEnds::Transcript, b'\n') => {
                self.holds_return = false;
                self.emit(byte);
            }
            (LineEnds::NewLine, b'\n')
                if self.pending.last().unwrap_or(&self.last_byte) != &b'\r' =>
            {
                self.emit(b'\r');
                self.emit(byte);
            }
            _ => {
                self.release_return();
                self.emit(byte);
            }
        }
    }

    fn release_return(&mut self) {
        if std::mem::take(&mut self.holds_return) {
            self.emit(b'\r');
        }
    }

    fn emit(&mut self, byte: u8) {
        let Some(translator) = &mut self.translator else { return self.show(&[byte]) };
        let mut ansi = Vec::new();
        translator.translate(byte, &mut ansi);
        self.show(&ansi);
    }

    fn show(&mut self, ansi: &[u8]) {
        let Some(display) = &mut self.display else { return self.pending.extend(ansi) };
        ansi.iter().for_each(|&byte| display.put(byte, &mut self.pending));
        if let Some(translator) = &mut self.translator {
            display.wraps_late = translator.has_seen_ansi;
            if let Some(query) = translator.query.take() {
                let (row, column) = display.cursor();
                self.replies.extend(query(row, column).bytes());
            }
        }
    }
}

impl<W: Write> Screen for Output<W> {
    fn put(&mut self, byte: u8, mark: Mark) {
        let previous = std::mem::replace(&mut self.previous_mark, mark);
        self.note_use_of_screen(byte, mark);
        // A game that ^C has stopped had no chance to turn off its colours, or its hidden echo.
        let has_just_failed = mark == Mark::Failure && previous != Mark::Failure;
        if has_just_failed && self.is_game && self.display.is_some() {
            PLAIN_WITH_CURSOR.iter().for_each(|&byte| self.emit(byte));
        }
        if let (Mark::LineEcho, Some(translator)) = (mark, &mut self.translator) {
            translator.has_seen_ansi = false;
        }
        if mark == Mark::Failure && self.failure.len() < LONGEST_FAILURE {
            self.failure.push(byte);
            if self.style.withhold_failure {
                return;
            }
        }
        match (mark, previous, byte) {
            _ if !self.style.as_written => self.put_with_line_ends(byte),
            (Mark::KeyEcho | Mark::LineEcho | Mark::TabFill, _, _) => {}
            // The BDOS echoes Enter as CR alone, and leaves the LF to the program.
            (_, Mark::LineEcho, b'\n') => {}
            (Mark::Tab, _, _) => self.put_with_line_ends(b'\t'),
            _ => self.put_with_line_ends(byte),
        }
    }
}
