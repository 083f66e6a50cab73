//! The whole terminal as a screen to draw on, for the debugger and the slideshow.

use std::io::{self, Stdout};

use crossterm::{execute, terminal};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};

use super::restore::{self, RawMode};

/// The terminal is put back as it was when this is dropped.
pub struct FullScreen {
    terminal: Terminal<CrosstermBackend<Stdout>>,
    _raw_mode: RawMode,
}

impl FullScreen {
    pub fn enter() -> io::Result<Self> {
        restore::exit_on_signals(true)?;
        let _raw_mode = RawMode::enter()?;
        restore::at_exit().has_alternate_screen = true;
        restore::at_exit().needs_reset = true;
        execute!(io::stdout(), terminal::EnterAlternateScreen)?;
        Ok(Self { terminal: Terminal::new(CrosstermBackend::new(io::stdout()))?, _raw_mode })
    }

    pub fn draw(&mut self, draw: &dyn Fn(&mut Frame)) -> io::Result<()> {
        self.terminal.draw(draw).map(drop)
    }
}
