//! A machine that keeps no history: a compiled or profiled program, or a system with its prompt.

use zmouse::frontend::{Buffers, End, Pause, Session, Wait};

use crate::frame::{Frame, RunState};
use crate::machine::{LineSpeed, Run};
use crate::stepping::Motion;

pub struct Live {
    session: Session,
    terminal: Buffers,
    /// Shown after the status, such as which disks are in the drives.
    note: Option<String>,
    pause: Pause,
    /// Whether the user has paused it.
    is_paused: bool,
    has_own_baud: bool,
}

impl Live {
    pub fn new(session: Session, note: Option<String>) -> Self {
        let (terminal, pause) = (Buffers::screen(&session.guest), Pause::Running);
        Self { session, terminal, note, pause, is_paused: false, has_own_baud: false }
    }

    /// On a board, the guest sets the line's speed, and the page must not.
    pub fn with_own_baud(self) -> Self {
        Self { has_own_baud: true, ..self }
    }

    fn state(&self) -> RunState {
        match self.pause {
            Pause::Over(_) => RunState::Off,
            _ if self.is_paused => RunState::Paused,
            Pause::Running | Pause::Waiting(Wait::Likely { .. }) => RunState::Running,
            Pause::Waiting(_) => RunState::Waiting,
        }
    }

    fn profile(&mut self) -> Option<Vec<f64>> {
        let files = self.session.profile()?.files;
        let name = &self.session.guest.script()?.source.name;
        let file = files.into_iter().find(|file| file.source.name == *name)?;
        Some(file.lines.into_iter().map(|tstates| tstates as f64).collect())
    }
}

impl Run for Live {
    fn frame(&mut self, _: &str) -> Frame {
        let end = if let Pause::Over(end) = self.pause { Some(end) } else { None };
        let state = self.state();
        let mut frame = Frame::of(&mut self.session, &mut self.terminal, state, end);
        frame.profile = self.profile();
        if let Some((_, error)) = self.session.machine.failed_disk_write() {
            frame.status = format!("Cannot write {error}");
        }
        if let lost @ 1.. = self.session.machine.lost_keys() {
            frame.status += &format!(" · keys lost by the serial chip: {lost}");
        }
        if let Some(note) = &self.note {
            frame.status += &format!(" · {note}");
        }
        frame
    }

    fn advance(&mut self, tstates: u64, has_clock: bool) -> bool {
        if self.state() == RunState::Running {
            let until = self.session.tstates() + tstates;
            self.pause = self.session.run(&mut self.terminal, until);
        }
        match self.pause {
            _ if self.is_paused => false,
            Pause::Running => {
                if let Some(key) = self.terminal.keys().take_for_busy(&self.session.machine) {
                    self.session.press_key(key);
                }
                true
            }
            Pause::Waiting(Wait::Likely { .. }) => has_clock,
            Pause::Waiting(_) | Pause::Over(_) => false,
        }
    }

    fn tstates(&self) -> u64 {
        self.session.tstates()
    }

    fn type_keys(&mut self, text: &str) {
        let keys = self.terminal.period_keys(text, &self.session);
        self.terminal.typed.push(&keys);
        if let Pause::Waiting(_) = self.pause {
            self.pause = Pause::Running;
        }
    }

    fn go(&mut self, motion: Motion) {
        self.is_paused = matches!(motion, Motion::Pause);
    }

    fn stop(&mut self) {
        if self.state() != RunState::Off {
            self.pause = Pause::Over(End::Quit);
        }
    }

    fn set_line(&mut self, line: LineSpeed) {
        if !self.has_own_baud {
            self.session.machine.set_baud(line.baud, line.hertz);
        }
    }

    fn rescue_notice(&self) -> Option<String> {
        self.session.rescue_notice().filter(|_| self.state() != RunState::Off)
    }
}
