//! The debugger, driven by keys and drawn into memory.

mod disks;
mod interrupts;
mod mouse_16;
mod running;
mod terminal;

use std::ops::{Deref, DerefMut};

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use zmouse::Dialect;
use zmouse::testing::{
    Debugger, DebuggerUi, Drive, Drives, LIMITS, Launch, Limits, Mark, Registers,
};

use crate::common::script;

const SMALL: Limits = Limits { checkpoint_instructions: 300, checkpoints: 8, ..LIMITS };

fn debugger_on(drive: Drive, source: &str, dialect: Dialect, limits: Limits) -> Ui {
    let session = Launch::interpreted(&script(source, dialect)).start(Drives::only(drive));
    Ui::new(Debugger::within(session, limits).ok().unwrap())
}

fn mouse(source: &str) -> Ui {
    debugger_on(Drive::default(), source, Dialect::Mouse83, SMALL)
}

fn com(image: &[u8], drive: Drive) -> Ui {
    let session = Launch::com(image, &["new"]).unwrap().start(Drives::only(drive));
    Ui::new(Debugger::new(session).ok().unwrap())
}

/// A `DebuggerUi`, with ways to press its keys and to look at it.
struct Ui(DebuggerUi);

impl Deref for Ui {
    type Target = DebuggerUi;

    fn deref(&self) -> &DebuggerUi {
        &self.0
    }
}

impl DerefMut for Ui {
    fn deref_mut(&mut self) -> &mut DebuggerUi {
        &mut self.0
    }
}

impl Ui {
    fn new(debugger: Debugger) -> Self {
        Self(DebuggerUi::new(debugger))
    }

    fn press_once(&mut self, key: char) {
        if key == '\x03' {
            return self.press(KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL));
        }
        self.press(KeyEvent::from(match key {
            '\n' => KeyCode::Enter,
            '\t' => KeyCode::Tab,
            '\x1B' => KeyCode::Esc,
            '↑' => KeyCode::Up,
            '↓' => KeyCode::Down,
            '←' => KeyCode::Left,
            '→' => KeyCode::Right,
            '⇞' => KeyCode::PageUp,
            '⇟' => KeyCode::PageDown,
            _ => KeyCode::Char(key),
        }));
    }

    /// Presses each key, and lets the debugger finish what it starts.
    fn after(mut self, keys: &str) -> Self {
        for key in keys.chars() {
            self.press_once(key);
            while self.next_work().is_some() {
                self.work();
            }
        }
        self
    }

    fn drawn(&self, width: u16, height: u16) -> TestBackend {
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        terminal.draw(|frame| self.draw(frame)).unwrap();
        terminal.backend().clone()
    }

    fn screen(&self) -> String {
        self.drawn(80, 24).to_string()
    }

    fn symbol(&self) -> String {
        let program = self.debugger.program.as_ref().unwrap();
        program.map.source.printable(program.map.tokens[program.current().unwrap()].span.clone())
    }

    fn stack(&self) -> String {
        let values = self.debugger.program.as_ref().unwrap().state.stack();
        values.iter().rev().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    }

    fn printed(&self) -> String {
        self.debugger.timeline.output().map(|(byte, _)| char::from(byte)).collect()
    }

    fn whole_state(&self) -> (Registers, u64, Vec<u8>, Vec<(u8, Mark)>) {
        let (cpu, memory) = (
            self.debugger.timeline.session.machine.cpu(),
            self.debugger.timeline.session.machine.memory(),
        );
        (
            cpu.registers(),
            cpu.tstates(),
            memory.bytes().to_vec(),
            self.debugger.timeline.output().collect(),
        )
    }
}
