//! An interpreted Mouse program. It is always under the debugger, so that it can be paused, and
//! stepped back from its end.

use serde::Deserialize;
use tsify::Tsify;
use zmouse::frontend::{Buffers, Debugger, End, Goal};

use crate::frame::{Frame, RunState};
use crate::machine::{LineSpeed, Run};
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
    debugger: Debugger,
    terminal: Buffers,
    /// How many bytes of the program's output the terminal shows.
    shown: usize,
    /// The most that it has ever shown. Any questions to the terminal up to there have had answers.
    answered: usize,
    /// Places in the editor: those of the margin's breakpoints, and the cursor that it is to reach.
    breakpoints: Vec<usize>,
    cursor: Option<usize>,
    /// A change of speed waits until a replay is over, since it would start a new history.
    new_line: Option<LineSpeed>,
    /// How a free run ended. Stepping back from there clears it.
    end: Option<End>,
}

impl Stepping {
    /// It also stays paused if the first symbol has a breakpoint.
    pub fn new(debugger: Debugger, breakpoints: Vec<usize>, is_paused: bool) -> Self {
        let mut stepping = Self {
            terminal: Buffers::screen(&debugger.timeline.session.guest),
            debugger,
            shown: 0,
            answered: 0,
            breakpoints,
            cursor: None,
            new_line: None,
            end: None,
        };
        stepping.place_breakpoints();
        if !is_paused && !stepping.debugger.is_at_breakpoint() {
            stepping.go(Motion::Continue);
        }
        stepping
    }

    fn place_breakpoints(&mut self) {
        let offsets = self.breakpoints.iter().chain(&self.cursor);
        let addresses: Vec<u16> = offsets.filter_map(|&at| self.address_at(at)).collect();
        let memory = self.debugger.timeline.session.machine.memory();
        self.debugger.breakpoints.replace(&addresses, memory);
    }

    /// `None` also if the program has chained to a file that is not the editor's.
    fn address_at(&self, offset: usize) -> Option<u16> {
        let program = self.debugger.program.as_ref()?;
        let source = &program.map.source;
        let address = program.address_from(Offsets::of(source).character_at(offset));
        address.filter(|_| source.name == program.script.source.name)
    }

    /// To the symbol that failed, or else to the last that ran.
    fn step_back_from(&mut self, end: End) {
        self.end = None;
        self.debugger.stop_at(end);
        if self.debugger.fault_message().is_none() {
            self.debugger.go_back_a_step();
        }
    }

    /// Brings the terminal up to date, redrawing it after a step back, and passes on its replies.
    fn show_output(&mut self) {
        let timeline = &self.debugger.timeline;
        let positions = timeline.output_positions();
        if positions.end < self.shown {
            self.terminal = Buffers::screen(&timeline.session.guest);
            self.shown = positions.start;
        }
        let first_new = self.answered.clamp(self.shown, positions.end);
        let output = &mut self.terminal.output;
        timeline.send_output(self.shown..first_new, output);
        output.take_replies();
        timeline.send_output(first_new..positions.end, output);
        (self.shown, self.answered) = (positions.end, self.answered.max(positions.end));
        let replies = output.take_replies();
        if !replies.is_empty() {
            self.debugger.type_keys(&replies);
        }
    }
}

impl Run for Stepping {
    fn frame(&mut self, memory_place: &str) -> Frame {
        let state = match () {
            () if self.end.is_some() => RunState::Off,
            () if self.debugger.needs_key => RunState::Waiting,
            () if self.debugger.is_busy() => RunState::Running,
            () => RunState::Paused,
        };
        let has_view = state == RunState::Paused || state == RunState::Waiting && !self.is_paced();
        Frame {
            can_step: self.end != Some(End::Quit),
            view: has_view.then(|| View::of(&mut self.debugger, memory_place)).flatten(),
            ..Frame::of(&mut self.debugger.timeline.session, &mut self.terminal, state, self.end)
        }
    }

    fn advance(&mut self, tstates: u64, _: bool) -> bool {
        if self.debugger.is_busy() && self.is_paced() {
            if let Some(line) = self.new_line.take_if(|_| !self.debugger.timeline.is_in_past()) {
                self.debugger.set_baud(line.baud, line.hertz);
            }
            self.end = self.debugger.run(self.tstates() + tstates);
            if self.end.is_some() {
                self.debugger.stop("");
            }
        } else if self.debugger.is_busy() {
            self.debugger.work();
        }
        self.show_output();
        self.debugger.is_busy()
    }

    fn tstates(&self) -> u64 {
        self.debugger.timeline.session.tstates()
    }

    fn type_keys(&mut self, text: &str) {
        let timeline = &self.debugger.timeline;
        // A replay uses the keys that were typed the first time.
        if !timeline.is_in_past() && self.end.is_none() {
            self.debugger.type_keys(&self.terminal.period_keys(text, &timeline.session));
        }
    }

    fn go(&mut self, motion: Motion) {
        if let Some(end) = self.end {
            if end != End::Quit && matches!(motion, Motion::Back) {
                self.step_back_from(end);
            }
            return self.show_output();
        }
        let cursor = if let Motion::Reach { offset } = motion { Some(offset) } else { None };
        if std::mem::replace(&mut self.cursor, cursor) != cursor {
            self.place_breakpoints();
        }
        match motion {
            Motion::Reach { offset } if self.address_at(offset).is_none() => {
                self.debugger.pause_with("There is no symbol at the cursor");
            }
            Motion::Continue | Motion::Reach { .. } => {
                self.debugger.stop("");
                self.debugger.goal = Some(Goal::Breakpoint);
            }
            _ if self.debugger.goal.is_some() => self.debugger.pause_with(""),
            Motion::Pause => {}
            Motion::Step => self.debugger.start(Goal::Step),
            Motion::Back => self.debugger.go_back_a_step(),
            Motion::Over => self.debugger.start(self.debugger.goal_over_call()),
            Motion::Instruction => self.debugger.start(Goal::Instruction),
            Motion::InstructionBack => self.debugger.go_back_an_instruction(),
        }
        self.show_output();
    }

    fn stop(&mut self) {
        self.debugger.stop("");
        self.end = Some(End::Quit);
    }

    fn set_line(&mut self, line: LineSpeed) {
        self.new_line = Some(line);
    }

    fn set_breakpoints(&mut self, offsets: Vec<usize>) {
        self.breakpoints = offsets;
        self.place_breakpoints();
    }

    fn is_paced(&self) -> bool {
        self.debugger.goal == Some(Goal::Breakpoint)
    }
}
