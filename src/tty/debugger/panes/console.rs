//! The console pane. It is drawn by replaying the program's latest output on a terminal in memory.

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};

use super::Pane;
use crate::console::keys::ESCAPE;
use crate::console::{LineEnds, Output, OutputStyle, PERIOD_SIZE, Size};
use crate::cpm::CTRL_Z;
use crate::machine::Screen;
use crate::tty::debugger::{DebuggerUi, Focus};

impl DebuggerUi {
    pub(super) fn console_pane(&self, area: Rect) -> Pane {
        let line_ends = if self.terminal.is_some() { LineEnds::AsSent } else { LineEnds::NewLine };
        let style = OutputStyle { line_ends, translate: self.terminal, ..OutputStyle::RAW };
        let mut output = Output::new(Vec::new(), style);
        // Plain text wraps to the pane. Output with escape codes assumes an 80x24 screen.
        let has_escape_codes =
            self.debugger.timeline.output().any(|(byte, _)| matches!(byte, ESCAPE | CTRL_Z));
        let size = if has_escape_codes {
            PERIOD_SIZE
        } else {
            Size { rows: area.height, columns: area.width }
        };
        if has_escape_codes {
            output.fit_window(size);
        }
        self.debugger.timeline.output().for_each(|(byte, mark)| output.put(byte, mark));
        // Writing to a Vec cannot fail.
        let _ = output.flush();
        let mut terminal = size.screen();
        terminal.process(output.writer());
        let screen = terminal.screen();

        let cursor = screen.cursor_position();
        let has_focus = self.focus == Focus::MouseProgram;
        let span_at = |row: u16, column: u16| -> Option<Span<'static>> {
            let cell = screen.cell(row, column).filter(|cell| !cell.is_wide_continuation())?;
            let is_reversed = cell.inverse() != (has_focus && (row, column) == cursor);
            let style = Style::new().add_modifier(if is_reversed {
                Modifier::REVERSED
            } else {
                Modifier::empty()
            });
            Some(Span::styled(
                if cell.has_contents() { cell.contents() } else { " " }.to_owned(),
                style,
            ))
        };
        let first_row: u16 = (cursor.0 + 1).saturating_sub(area.height);
        let lines = (first_row..first_row + area.height)
            .map(|row| (0..area.width).filter_map(|column| span_at(row, column)).collect::<Line>());
        Pane::new(if has_focus { "Console: type here" } else { "Console" }, lines)
    }
}
