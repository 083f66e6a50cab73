//! A machine under the debugger.

use serde::Deserialize;
use tsify::Tsify;
use zmouse::frontend::{Breakpoints, Debugger, Goal, Mark, Screen};

use crate::frame::{Frame, Pace, RunState};
use crate::terminal::Terminal;
use crate::text::Offsets;
use crate::view::View;

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Motion {
    Step,
    Back,
    Over,
    Continue,
    /// To the first symbol at or after this place in the editor.
    Reach {
        offset: usize,
    },
    Pause,
}

pub struct Stepping {
    pub debugger: Debugger,
    no_breakpoints: Breakpoints,
    terminal: Terminal,
    /// The output that the terminal has had, so that it is redrawn only after going back.
    shown: Vec<(u8, Mark)>,
    /// The latest moment that it has stopped at.
    latest: u64,
    is_stopped: bool,
}

impl Stepping {
    pub fn new(debugger: Debugger) -> Self {
        Self {
            no_breakpoints: debugger.breakpoints.clone(),
            terminal: Terminal::new(debugger.timeline.session.guest),
            shown: Vec::new(),
            latest: 0,
            is_stopped: false,
            debugger,
        }
    }

    pub fn type_keys(&mut self, text: &str) {
        let keys = self.terminal.keys_for(text, &self.debugger.timeline.session.machine);
        self.give_keys(&keys);
    }

    /// Not in the past, where a redrawn terminal answers questions that have had their answers.
    fn give_keys(&mut self, keys: &[u8]) {
        self.latest = self.latest.max(self.debugger.timeline.now());
        if !keys.is_empty() && self.debugger.timeline.now() == self.latest {
            self.debugger.type_keys(keys);
        }
    }

    pub fn stop(&mut self) {
        self.debugger.stop("");
        self.is_stopped = true;
    }

    pub fn go(&mut self, motion: Motion) {
        self.debugger.breakpoints = self.no_breakpoints.clone();
        match motion {
            _ if self.is_stopped => {}
            Motion::Step => self.debugger.start(Goal::Step),
            Motion::Back => self.debugger.go_back_a_step(),
            Motion::Over => self.debugger.start(self.debugger.goal_over_call()),
            Motion::Continue => self.debugger.start(Goal::Breakpoint),
            Motion::Pause => self.debugger.stop(""),
            Motion::Reach { offset } => match self.address_at(offset) {
                Some(address) => {
                    let memory = self.debugger.timeline.session.machine.memory();
                    self.debugger.breakpoints.toggle_breakpoint(address, memory);
                    self.debugger.start(Goal::Breakpoint);
                }
                None => self.debugger.stop("There is no symbol at the cursor"),
            },
        }
    }

    fn address_at(&mut self, offset: usize) -> Option<u16> {
        let program = self.debugger.program.as_mut()?;
        let character = Offsets::of(&program.map.source).character_at(offset);
        let index = program.map.tokens.iter().position(|token| token.span.end > character)?;
        // Stepping onto it passes over a macro's name, where nothing ever stops.
        program.cursor = index.saturating_sub(1);
        if index > 0 {
            program.move_cursor(true, false);
        }
        program.cursor_address()
    }

    pub fn advance(&mut self) -> Pace {
        if self.debugger.is_busy() {
            self.debugger.work();
        }
        if self.debugger.is_busy() { Pace::Busy } else { Pace::Still }
    }

    pub fn frame(&mut self) -> Frame {
        let output = self.new_output();
        let replies = self.terminal.output.take_replies();
        self.give_keys(&replies);
        let (state, status) = match () {
            () if self.is_stopped => (RunState::Off, "Stopped"),
            () if self.debugger.needs_key => (RunState::Waiting, "Waiting for a key"),
            () if self.debugger.is_busy() => (RunState::Running, "Running in the debugger"),
            () => (RunState::Paused, "Paused"),
        };
        Frame {
            output,
            view: View::of(&self.debugger).filter(|_| !self.is_stopped),
            ..Frame::of(&self.debugger.timeline.session, state, status)
        }
    }

    fn new_output(&mut self) -> Vec<u8> {
        let output: Vec<(u8, Mark)> = self.debugger.timeline.output().collect();
        let new = output.strip_prefix(&self.shown[..]).unwrap_or_else(|| {
            self.terminal = Terminal::new(self.debugger.timeline.session.guest);
            &output
        });
        new.iter().for_each(|&(byte, mark)| self.terminal.output.put(byte, mark));
        self.shown = output;
        self.terminal.take_output(false)
    }
}
