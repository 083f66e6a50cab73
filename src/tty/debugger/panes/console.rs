//! The console pane. It is drawn by replaying the program's latest output on a terminal in memory.

use ratatui::layout::Rect;
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};

use super::Pane;
use crate::console::keys::ESCAPE;
use crate::console::{LineEnds, Output, OutputStyle, PERIOD_SIZE, Size};
use crate::cpm::CTRL_Z;
use crate::tty::debugger::{DebuggerUi, Focus};

impl DebuggerUi {
    pub(super) fn console_pane(&self, area: Rect) -> Pane {
        let line_ends = if self.terminal.is_some() { LineEnds::AsSent } else { LineEnds::NewLine };
        let style = OutputStyle { line_ends, translate: self.terminal, ..OutputStyle::RAW };
        // Plain text wraps to the pane. Output with escape codes assumes an 80x24 screen.
        let timeline = &self.debugger.timeline;
        let has_escape_codes = timeline.output().any(|(byte, _)| matches!(byte, ESCAPE | CTRL_Z));
        let pane_size = Size { rows: area.height, columns: area.width };
        let size = if has_escape_codes { PERIOD_SIZE } else { pane_size };
        let mut output = Output::new(size.screen(), style);
        if has_escape_codes {
            output.fit_window(size);
        }
        timeline.send_output(timeline.output_positions(), &mut output);
        // Writing to memory cannot fail.
        let _ = output.flush();
        let screen = output.writer().screen();

        let cursor = screen.cursor_position();
        let has_focus = self.focus == Focus::MouseProgram;
        let span_at = |row: u16, column: u16| -> Option<Span<'static>> {
            let cell = screen.cell(row, column).filter(|cell| !cell.is_wide_continuation())?;
            let is_reversed = cell.inverse() != (has_focus && (row, column) == cursor);
            let text =
                Span::from(if cell.has_contents() { cell.contents() } else { " " }.to_owned());
            Some(if is_reversed { text.reversed() } else { text })
        };
        let first_row = (cursor.0 + 1).saturating_sub(area.height);
        let lines = (first_row..first_row + area.height)
            .map(|row| (0..area.width).filter_map(|column| span_at(row, column)).collect::<Line>());
        Pane::new(if has_focus { "Console: type here" } else { "Console" }, lines)
    }
}
