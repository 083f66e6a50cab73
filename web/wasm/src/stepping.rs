//! An interpreted Mouse program. It is always under the debugger, so that it can be paused, and
//! stepped back from its end.

use std::collections::BTreeSet;

use serde::Deserialize;
use tsify::Tsify;
use zmouse::frontend::{Breakpoints, Debugger, End, Goal, Screen};

use crate::frame::{Frame, Pace, RunState};
use crate::report::RunReport;
use crate::terminal::Terminal;
use crate::text::Offsets;
use crate::view::View;

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Motion {
    Step,
    Back,
    Over,
    Instruction,
    InstructionBack,
    Continue,
    /// To the first symbol at or after this place in the editor.
    Reach {
        offset: usize,
    },
    Pause,
}

pub struct Stepping {
    pub debugger: Debugger,
    terminal: Terminal,
    /// How many bytes of the program's output the terminal shows.
    shown: usize,
    /// The most that it has ever shown. Any questions to the terminal up to there have had answers.
    answered: usize,
    /// Places in the editor: those of the margin's breakpoints, and the cursor that it is to reach.
    breakpoints: Vec<usize>,
    cursor: Option<usize>,
    no_breakpoints: Breakpoints,
    /// The line's speed as baud and hertz, if it is still to be set.
    pub new_line_speed: Option<(u32, f64)>,
    /// How a free run ended. Stepping back from there clears it.
    end: Option<End>,
}

impl Stepping {
    /// Paused at the first symbol. `breakpoints` are places in the editor.
    pub fn new(debugger: Debugger, breakpoints: Vec<usize>) -> Self {
        let mut stepping = Self {
            no_breakpoints: debugger.breakpoints.clone(),
            terminal: Terminal::new(debugger.timeline.session.guest),
            shown: 0,
            answered: 0,
            breakpoints: Vec::new(),
            cursor: None,
            new_line_speed: None,
            end: None,
            debugger,
        };
        stepping.set_breakpoints(breakpoints);
        stepping
    }

    /// Runs from the first symbol, unless that has a breakpoint.
    pub fn running(mut self) -> Self {
        let machine = &self.debugger.timeline.session.machine;
        if !self.debugger.breakpoints.is_at_breakpoint(machine.cpu(), machine.memory()) {
            self.go(Motion::Continue);
        }
        self
    }

    /// Whether it runs by the clock, and not towards the end of a step.
    pub fn is_running_freely(&self) -> bool {
        self.debugger.goal == Some(Goal::Breakpoint)
    }

    pub fn type_keys(&mut self, text: &str) {
        let timeline = &self.debugger.timeline;
        // A replay uses the keys that were typed the first time.
        if !timeline.is_in_past() && self.end.is_none() {
            self.debugger.type_keys(&self.terminal.keys_for(text, &timeline.session.machine));
        }
    }

    pub fn stop(&mut self) {
        self.debugger.stop("");
        self.end = Some(End::Quit);
    }

    pub fn set_breakpoints(&mut self, offsets: Vec<usize>) {
        self.breakpoints = offsets;
        let offsets = self.breakpoints.clone().into_iter().chain(self.cursor);
        let addresses: BTreeSet<u16> = offsets.filter_map(|at| self.address_at(at)).collect();
        self.debugger.breakpoints = self.no_breakpoints.clone();
        for address in addresses {
            let memory = self.debugger.timeline.session.machine.memory();
            self.debugger.breakpoints.toggle_breakpoint(address, memory);
        }
    }

    pub fn go(&mut self, motion: Motion) {
        if let Some(end) = self.end {
            if end != End::Quit && matches!(motion, Motion::Back) {
                self.step_back_from(end);
            }
            return self.show_output();
        }
        let cursor = if let Motion::Reach { offset } = motion { Some(offset) } else { None };
        if std::mem::replace(&mut self.cursor, cursor) != cursor {
            self.set_breakpoints(self.breakpoints.clone());
        }
        let is_moving = self.debugger.goal.is_some();
        match motion {
            Motion::Reach { offset } if self.address_at(offset).is_none() => {
                self.debugger.pause_with("There is no symbol at the cursor");
            }
            Motion::Continue | Motion::Reach { .. } => {
                self.debugger.stop("");
                self.debugger.goal = Some(Goal::Breakpoint);
            }
            _ if is_moving => self.debugger.pause_with(""),
            Motion::Pause => {}
            Motion::Step => self.debugger.start(Goal::Step),
            Motion::Back => self.debugger.go_back_a_step(),
            Motion::Over => self.debugger.start(self.debugger.goal_over_call()),
            Motion::Instruction => self.debugger.start(Goal::Instruction),
            Motion::InstructionBack => {
                self.debugger.go_back_to(self.debugger.timeline.now().saturating_sub(1));
            }
        }
        self.show_output();
    }

    /// To the symbol that failed, or else to the last that ran.
    fn step_back_from(&mut self, end: End) {
        self.end = None;
        self.debugger.stop_at(end);
        if self.debugger.fault_message().is_none() {
            self.debugger.go_back_a_step();
        }
    }

    fn address_at(&mut self, offset: usize) -> Option<u16> {
        let program = self.debugger.program.as_mut()?;
        if program.map.source.name != program.script.source.name {
            return None;
        }
        let character = Offsets::of(&program.map.source).character_at(offset);
        let index = program.map.tokens.iter().position(|token| token.span.end > character)?;
        // Stepping onto it passes over a macro's name, where nothing ever stops.
        program.cursor = index.saturating_sub(1);
        if index > 0 {
            program.move_cursor(true, false);
        }
        program.cursor_address()
    }

    pub fn advance(&mut self, tstates: u64) -> Pace {
        if self.debugger.is_busy() && self.is_running_freely() {
            let is_in_past = self.debugger.timeline.is_in_past();
            if let Some((baud, hertz)) = self.new_line_speed.take_if(|_| !is_in_past) {
                self.debugger.set_baud(baud, hertz);
            }
            self.end = self.debugger.run(self.debugger.timeline.session.tstates() + tstates);
            if self.end.is_some() {
                self.debugger.stop("");
            }
        } else if self.debugger.is_busy() {
            self.debugger.work();
        }
        self.show_output();
        if self.debugger.is_busy() { Pace::Busy } else { Pace::Still }
    }

    /// Brings the terminal up to date, redrawing it after a step back, and passes on its replies.
    fn show_output(&mut self) {
        let timeline = &self.debugger.timeline;
        let positions = timeline.output_positions();
        if positions.end < self.shown {
            self.terminal = Terminal::new(timeline.session.guest);
            self.shown = positions.start;
        }
        let first_new = self.answered.clamp(self.shown, positions.end);
        let output = &mut self.terminal.output;
        timeline.output_in(self.shown..first_new).for_each(|(byte, mark)| output.put(byte, mark));
        output.take_replies();
        timeline
            .output_in(first_new..positions.end)
            .for_each(|(byte, mark)| output.put(byte, mark));
        (self.shown, self.answered) = (positions.end, self.answered.max(positions.end));
        let replies = output.take_replies();
        if !replies.is_empty() {
            self.debugger.type_keys(&replies);
        }
    }

    /// `memory_place` is what the Z80 pane's memory follows.
    pub fn frame(&mut self, memory_place: &str) -> Frame {
        let state = match () {
            () if self.end.is_some() => RunState::Off,
            () if self.debugger.needs_key => RunState::Waiting,
            () if self.debugger.is_busy() => RunState::Running,
            () => RunState::Paused,
        };
        let has_view =
            state == RunState::Paused || state == RunState::Waiting && !self.is_running_freely();
        Frame {
            output: self.terminal.take_output(state == RunState::Off),
            reports: self.reports().unwrap_or_default(),
            can_step: self.end != Some(End::Quit),
            view: has_view.then(|| View::of(&mut self.debugger, memory_place)).flatten(),
            ..Frame::of(&self.debugger.timeline.session, state, self.end)
        }
    }

    fn reports(&mut self) -> Option<Vec<RunReport>> {
        let session = &mut self.debugger.timeline.session;
        let outcome = session.outcome(self.end?, self.terminal.output.failure());
        Some(RunReport::all_of(&outcome, session.subject.script()?))
    }
}
