//! The debugger on a terminal. `keys` takes the user's commands, and `panes` draws the screen.

mod keys;
mod panes;

use std::io;
use std::time::{Duration, Instant};

use crossterm::event;

use super::FullScreen;
use crate::console::Model;
use crate::debugger::{Debugger, Goal};

/// A run draws no more often than this.
const FRAME: Duration = Duration::from_millis(40);

/// Where the keys go: to the debugger's commands, the program, the help, or a line being typed.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Focus {
    Commands,
    MouseProgram,
    Help,
    Line(Question, String),
}

/// What a line is being typed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Question {
    Watch,
    GoTo,
    Set,
}

/// A debugger, and the state of the screen that shows it.
pub struct DebuggerUi {
    pub debugger: Debugger,
    focus: Focus,
    /// The instruction that the user has picked out in a .COM, counted from the current one.
    code_cursor: usize,
    /// What the memory pane follows: a register pair's name, or an address in hex.
    memory_place: String,
    shows_whole_console: bool,
    animation_pause: Duration,
    pub terminal: Option<Model>,
    pub uses_colour: bool,
    pub has_quit: bool,
}

impl DebuggerUi {
    pub fn new(debugger: Debugger) -> Self {
        Self {
            memory_place: if debugger.program.is_some() { "BC" } else { "HL" }.to_owned(),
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

    /// Takes over the terminal until the user quits.
    pub fn interact(&mut self) -> io::Result<()> {
        let mut screen = FullScreen::enter()?;
        let mut last_frame = Instant::now();
        while !self.has_quit {
            let next_work = self.next_work();
            if next_work != Some(Duration::ZERO) || last_frame.elapsed() >= FRAME {
                screen.draw(&|frame| self.draw(frame))?;
                last_frame = Instant::now();
            }
            match next_work {
                Some(pause) if !event::poll(pause)? => self.work(),
                // Any other event, such as a resize, needs only the next draw.
                _ => {
                    event::read()?.as_key_press_event().into_iter().for_each(|key| self.press(key))
                }
            }
        }
        Ok(())
    }

    /// How long until `work` is due; `None` if only a key can bring more to do.
    pub fn next_work(&self) -> Option<Duration> {
        let Debugger { timeline, goal, .. } = &self.debugger;
        let is_between_steps =
            *goal == Some(Goal::Animate) && timeline.now() == timeline.step_start();
        let pause = if is_between_steps { self.animation_pause } else { Duration::ZERO };
        self.debugger.is_busy().then_some(pause)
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

    fn start(&mut self, goal: Goal) {
        self.advance(|debugger| debugger.start(goal));
    }

    fn stop(&mut self, message: &str) {
        self.debugger.stop(message);
        self.focus = Focus::Commands;
    }
}
