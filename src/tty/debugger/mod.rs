//! The debugger on a terminal. `keys` takes the user's commands, and `panes` draws the screen.

mod keys;
mod panes;

use std::time::Duration;

use crate::console::Model;
use crate::debugger::{Debugger, Goal};

/// Where the keys go: to the debugger's commands, the program, the help, or a line being typed.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Focus {
    Commands,
    MouseProgram,
    Help,
    Watch(String),
    GoTo(String),
    Set(String),
}

/// What the memory pane shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum MemoryView {
    Bc,
    De,
    Hl,
    Sp,
    Fixed(u16),
}

/// A debugger, and the state of the screen that shows it.
pub struct DebuggerUi {
    pub debugger: Debugger,
    focus: Focus,
    /// The instruction that the user has picked out in a .COM, counted from the current one.
    code_cursor: usize,
    memory_view: MemoryView,
    shows_whole_console: bool,
    animation_pause: Duration,
    pub terminal: Option<Model>,
    pub uses_colour: bool,
    pub has_quit: bool,
}

impl DebuggerUi {
    pub fn new(debugger: Debugger) -> Self {
        Self {
            memory_view: if debugger.program.is_some() { MemoryView::Bc } else { MemoryView::Hl },
            debugger,
            focus: Focus::Commands,
            code_cursor: 0,
            shows_whole_console: false,
            animation_pause: Duration::from_millis(160),
            terminal: None,
            uses_colour: true,
            has_quit: false,
        }
    }

    /// How long until `work` is due; `None` if only a key can bring more to do.
    pub fn next_work(&self) -> Option<Duration> {
        let Debugger { timeline, goal, .. } = &self.debugger;
        let is_between_steps =
            *goal == Some(Goal::Animate) && timeline.now() == timeline.step_start();
        self.debugger.is_busy().then_some(if is_between_steps {
            self.animation_pause
        } else {
            Duration::ZERO
        })
    }

    pub fn work(&mut self) {
        if self.debugger.goal.is_some() {
            self.advance(Debugger::work);
        }
    }

    /// Runs `action`. Keys then go to the program if it wants one, or to the commands if it paused.
    fn advance(&mut self, action: impl FnOnce(&mut Debugger)) {
        action(&mut self.debugger);
        self.code_cursor = 0;
        if self.debugger.needs_key {
            self.focus = Focus::MouseProgram;
        } else if self.debugger.goal.is_none() {
            self.focus = Focus::Commands;
        }
    }

    fn stop(&mut self, message: &str) {
        self.debugger.stop(message);
        self.focus = Focus::Commands;
    }
}
