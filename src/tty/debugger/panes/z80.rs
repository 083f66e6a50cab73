//! The panes for the Z80's registers, its code and its stack.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::Line;

use super::Pane;
use crate::tty::debugger::DebuggerUi;

impl DebuggerUi {
    pub(super) fn register_pane(&self) -> Pane {
        let (machine, pairs) = (self.debugger.machine(), self.debugger.registers());
        let (registers, tstates) = (machine.cpu().registers(), machine.cpu().tstates());
        let rows = (0..4).map(|row| {
            let [(name, value), (other, second), (_, alternate)] =
                [0, 4, 8].map(|column| pairs[column + row]);
            format!("{name} {value:04X} {alternate:04X}' {other} {second:04X}")
        });
        let flag =
            |(bit, name): (u8, char)| if registers.af & 0x80 >> bit != 0 { name } else { '-' };
        let flags: String = (0..8).zip("SZ5H3PNC".chars()).map(flag).collect();
        let megahertz = (machine.hertz() / 1e4).round() / 100.0;
        // The pane has no room for both a long clock speed and microseconds.
        let digits = if megahertz.fract() == 0.0 { 6 } else { 4 };
        let rest = [
            format!("F {flags} IR {:02X}{:02X}", registers.i, registers.r),
            format!("T-states {tstates}"),
            format!("{:.digits$} s at {megahertz} MHz", machine.seconds(tstates)),
        ];
        let mut title = "Z80".to_owned();
        if registers.iff1 {
            title += &format!(" IM {}", registers.interrupt_mode);
        }
        if machine.cpu().is_halted() {
            title += " halted";
        }
        Pane::new(title, rows.chain(rest).map(Line::from))
    }

    pub(super) fn code_pane(&self, area: Rect) -> Pane {
        let (debugger, height) = (&self.debugger, usize::from(area.height));
        let first = self.code_cursor.saturating_sub(height / 2);
        let mut lines = Vec::new();
        for (index, address) in debugger.code_addresses().enumerate().skip(first).take(height) {
            if let Some(label) = debugger.labels.at(address).filter(|_| index > 0) {
                lines.push(Line::styled(format!("{label}:"), self.coloured(Color::Magenta)));
            }
            let has_breakpoint = debugger.program.is_none()
                && debugger.breakpoints.has_breakpoint(address, debugger.machine().memory());
            let (mark, style) = match index {
                0 => ('>', self.coloured(Color::Yellow).reversed()),
                _ if index == self.code_cursor => (' ', Style::new().underlined()),
                _ => (' ', Style::new()),
            };
            let mark = if has_breakpoint { '*' } else { mark };
            let text = debugger.instruction_at(address).text;
            lines.push(Line::styled(format!("{mark}{address:04X} {text}"), style));
        }
        let routine = debugger.labels.near(debugger.machine().cpu().pc());
        Pane::new(routine.unwrap_or_else(|| "Code".to_owned()), lines)
    }

    /// For a .COM: the watched bytes, then the words on the stack.
    pub(super) fn z80_stack_pane(&self, area: Rect) -> Pane {
        let (sp, memory) = (self.debugger.machine().cpu().sp(), self.debugger.machine().memory());
        let watches = self.debugger.breakpoints.watches.iter().map(|watch| {
            let text = format!("{} = {:02X}", watch.name, memory.read(watch.address));
            Line::styled(text, self.coloured(Color::Red).bold())
        });
        let words = (0..area.height).map(|row| sp.wrapping_add(row * 2));
        let words =
            words.map(|address| format!("{address:04X}: {:04X}", memory.read_word(address)).into());
        Pane::new("Stack", watches.chain(words))
    }
}
