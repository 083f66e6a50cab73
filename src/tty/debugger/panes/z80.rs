//! The panes for the Z80's registers, its code and its stack.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::Line;

use super::Pane;
use crate::cpu::Registers;
use crate::tty::debugger::DebuggerUi;

impl DebuggerUi {
    pub(super) fn register_pane(&self) -> Pane {
        let tstates = self.debugger.timeline.session.machine.cpu().tstates();
        let registers = self.debugger.timeline.session.machine.cpu().registers();
        let Registers { af, bc, de, hl, ix, iy, sp, pc, i, r, .. } = registers;
        let rows = [
            ("AF", af, "IX", ix),
            ("BC", bc, "IY", iy),
            ("DE", de, "SP", sp),
            ("HL", hl, "PC", pc),
        ];
        let pairs = rows.into_iter().zip(registers.alternate).map(
            |((name, value, other, second), alternate)| {
                format!("{name} {value:04X} {alternate:04X}' {other} {second:04X}")
            },
        );
        let flag = |(bit, name): (usize, char)| {
            if af & 0x80 >> bit != 0 { name } else { '-' }
        };
        let flags: String = "SZ5H3PNC".chars().enumerate().map(flag).collect();
        let machine = &self.debugger.timeline.session.machine;
        let megahertz = (machine.hertz() / 1e4).round() / 100.0;
        // The pane has no room for both a long clock speed and microseconds.
        let digits = if megahertz.fract() == 0.0 { 6 } else { 4 };
        let rest = [
            format!("F {flags} IR {i:02X}{r:02X}"),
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
        Pane::new(title, pairs.chain(rest).map(Line::from))
    }

    pub(super) fn code_pane(&self, area: Rect) -> Pane {
        let (pc, memory) = (
            self.debugger.timeline.session.machine.cpu().pc(),
            self.debugger.timeline.session.machine.memory(),
        );
        let height: usize = area.height.into();
        let first = self.code_cursor.saturating_sub(height / 2);
        let mut lines = Vec::new();
        for (index, address) in self.debugger.code_addresses().enumerate().skip(first).take(height)
        {
            if let Some(label) = self.debugger.labels.at(address).filter(|_| index > 0) {
                lines.push(Line::styled(format!("{label}:"), self.coloured(Color::Magenta)));
            }
            let has_breakpoint = self.debugger.program.is_none()
                && self.debugger.breakpoints.has_breakpoint(address, memory);
            let (mark, style) = match index {
                0 => ('>', self.coloured(Color::Yellow).reversed()),
                _ if index == self.code_cursor => (' ', Style::new().underlined()),
                _ => (' ', Style::new()),
            };
            let mark = if has_breakpoint { '*' } else { mark };
            lines.push(Line::styled(
                format!("{mark}{address:04X} {}", self.debugger.instruction_at(address).text),
                style,
            ));
        }
        Pane::new(self.debugger.labels.near(pc).unwrap_or_else(|| "Code".to_owned()), lines)
    }

    /// For a .COM: the watched bytes, then the words on the stack.
    pub(super) fn z80_stack_pane(&self, area: Rect) -> Pane {
        let (sp, memory) = (
            self.debugger.timeline.session.machine.cpu().sp(),
            self.debugger.timeline.session.machine.memory(),
        );
        let watches = self.debugger.breakpoints.watches.iter().map(|watch| {
            Line::styled(
                format!("{} = {:02X}", watch.name, memory.read(watch.address)),
                self.coloured(Color::Red).bold(),
            )
        });
        let words = (0..area.height).map(|row| sp.wrapping_add(row * 2));
        let words =
            words.map(|address| format!("{address:04X}: {:04X}", memory.read_word(address)).into());
        Pane::new("Stack", watches.chain(words))
    }
}
