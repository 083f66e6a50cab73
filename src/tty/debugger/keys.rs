//! The debugger's commands.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::{DebuggerUi, Focus, Question};
use crate::console::Arrows;
use crate::console::keys::{CTRL_BACKSLASH, CTRL_C};
use crate::debugger::{Debugger, Goal};
use crate::tty::keys;

const MEMORY_SCROLL: i16 = 16;
const FOLLOWED_REGISTERS: [&str; 4] = ["BC", "DE", "HL", "SP"];
const ANIMATION_PAUSES: [Duration; 2] = [Duration::from_millis(5), Duration::from_millis(1280)];

/// Each key, and what it does.
pub const HELP: &[(&str, &str)] = &[
    ("s  S", "step one Mouse symbol; step back one"),
    ("n  f", "step over a call or a parameter; finish the one that is running"),
    ("i  I", "step one Z80 instruction; step back one"),
    ("c  C", "continue to a breakpoint or a watched change; go back to the last"),
    ("a  + -", "animate; faster, slower. ^C, or any other key, pauses a run"),
    ("r", "rewind to the start. Going forward again replays the input"),
    ("arrows", "move the cursor"),
    ("b", "set or clear a breakpoint at the cursor"),
    ("w", "watch a variable or a cell, or stop watching it"),
    ("e", "set a variable or a cell, as in n=5. That starts a new history"),
    ("m  g", "memory: follow BC, DE, HL or SP; go to an address or a label"),
    ("PgUp PgDn", "scroll the memory"),
    ("o", "show the whole console, or the panes again"),
    ("Tab", "type to the program, until Esc. In the past, starts a new history"),
    ("?  q", "this help; quit"),
];

impl DebuggerUi {
    pub fn press(&mut self, key: KeyEvent) {
        let key = keys::without_alt_gr(key);
        let bytes = keys::bytes_for(key, Arrows::Adm3a);
        if bytes == [CTRL_BACKSLASH] {
            self.has_quit = true;
            return;
        }
        match (&mut self.focus, key.code) {
            _ if bytes == [CTRL_C] && self.debugger.goal.is_some() => self.stop("Paused"),
            (Focus::Commands, _) if key.modifiers.contains(KeyModifiers::CONTROL) => {
                self.has_quit = bytes == [CTRL_C];
                self.stop("");
            }
            (Focus::Commands, code) => self.command(code),
            (Focus::Help, KeyCode::Char('q')) => self.has_quit = true,
            (Focus::Help, _) | (_, KeyCode::Esc) => self.stop(""),
            (Focus::MouseProgram, _) => self.debugger.type_keys(&bytes),
            _ if key.modifiers.contains(KeyModifiers::CONTROL) => self.stop(""),
            (Focus::Line(_, text), KeyCode::Char(c)) => text.push(c),
            (Focus::Line(_, text), KeyCode::Backspace) => _ = text.pop(),
            (Focus::Line(question, text), KeyCode::Enter) => {
                let (question, text) = (*question, text.clone());
                let message = self.answer(question, &text);
                self.stop(&message);
            }
            _ => {}
        }
    }

    fn command(&mut self, code: KeyCode) {
        let [shortest, longest] = ANIMATION_PAUSES;
        match code {
            KeyCode::Char('q') => self.has_quit = true,
            KeyCode::Char('+' | '=') => {
                self.animation_pause = shortest.max(self.animation_pause / 2)
            }
            KeyCode::Char('-') => self.animation_pause = longest.min(self.animation_pause * 2),
            KeyCode::Char('o') => self.shows_whole_console = !self.shows_whole_console,
            KeyCode::Tab => self.focus = Focus::MouseProgram,
            _ if self.debugger.goal.is_some() => self.stop("Paused"),

            KeyCode::Char('s') => self.start(Goal::Step),
            KeyCode::Char('n') => self.start(self.debugger.goal_over_call()),
            KeyCode::Char('f') => match self.debugger.goal_out_of_call() {
                Some(goal) => self.start(goal),
                None => self.stop("This is the main program: there is no call to finish"),
            },
            KeyCode::Char('i') => self.start(Goal::Instruction),
            KeyCode::Char('c') => self.start(Goal::Breakpoint),
            KeyCode::Char('a') => self.start(Goal::Animate),
            KeyCode::Char('S') | KeyCode::Backspace => self.advance(Debugger::go_back_a_step),
            KeyCode::Char('I') => self.advance(Debugger::go_back_an_instruction),
            KeyCode::Char('C') => self.advance(Debugger::go_back_to_breakpoint),
            KeyCode::Char('r') => self.advance(|debugger| debugger.go_back_to(0)),

            KeyCode::Char('b') => self.toggle_breakpoint(),
            KeyCode::Char('w') => self.focus = Focus::Line(Question::Watch, String::new()),
            KeyCode::Char('e') => self.focus = Focus::Line(Question::Set, String::new()),
            KeyCode::Char('g') => self.focus = Focus::Line(Question::GoTo, String::new()),
            KeyCode::Char('?') => self.focus = Focus::Help,
            KeyCode::Char('m') => self.follow_next_register(),
            KeyCode::PageUp => self.scroll_memory(-MEMORY_SCROLL),
            KeyCode::PageDown => self.scroll_memory(MEMORY_SCROLL),
            KeyCode::Up | KeyCode::Down => self.move_cursor(code == KeyCode::Down, true),
            KeyCode::Left | KeyCode::Right => self.move_cursor(code == KeyCode::Right, false),
            _ => {}
        }
    }

    fn move_cursor(&mut self, forward: bool, by_line: bool) {
        match &mut self.debugger.program {
            Some(program) => program.move_cursor(forward, by_line),
            None if forward => self.code_cursor += 1,
            None => self.code_cursor = self.code_cursor.saturating_sub(1),
        }
    }

    fn toggle_breakpoint(&mut self) {
        let address = match &self.debugger.program {
            Some(program) => program.breakpoint_address(program.cursor),
            None => self.debugger.code_addresses().nth(self.code_cursor),
        };
        let Some(address) = address else { return };
        let memory = self.debugger.timeline.session.machine.memory();
        let is_set = self.debugger.breakpoints.toggle_breakpoint(address, memory);
        self.stop(if is_set { "Breakpoint set" } else { "Breakpoint cleared" });
    }

    fn follow_next_register(&mut self) {
        let mut rest = FOLLOWED_REGISTERS.into_iter().skip_while(|name| *name != self.memory_place);
        self.memory_place = rest.nth(1).unwrap_or(FOLLOWED_REGISTERS[0]).to_owned();
    }

    fn scroll_memory(&mut self, bytes: i16) {
        self.memory_place = format!("{:04X}", self.memory_address().wrapping_add_signed(bytes));
    }

    pub(super) fn memory_address(&self) -> u16 {
        self.debugger.address_named(&self.memory_place).unwrap_or_default()
    }

    /// Acts on the line that has been typed. Returns a message.
    fn answer(&mut self, question: Question, text: &str) -> String {
        match question {
            Question::Watch => match self.debugger.cell_named(text.trim()) {
                Some(watch) if self.debugger.breakpoints.toggle_watch(watch.clone()) => {
                    format!("Watching {}", watch.name)
                }
                Some(watch) => format!("No longer watching {}", watch.name),
                None => format!("Cannot watch \"{text}\": give {}", self.debugger.cell_names()),
            },
            Question::GoTo => match self.debugger.labels.parse(text.trim()) {
                Some(address) => {
                    self.memory_place = format!("{address:04X}");
                    String::new()
                }
                None => format!("\"{text}\" is neither a label nor a hex address"),
            },
            Question::Set => self.debugger.set_cell(text).unwrap_or_else(|why| why),
        }
    }
}
