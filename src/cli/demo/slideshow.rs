//! `zmouse demo --loop`: shows one slide after another, in real time, until a key is pressed.

use std::io::{self, IsTerminal, Stdout};
use std::time::{Duration, Instant};

use crossterm::event;
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::slide::{Slide, TICK};
use crate::cli::exit::{CommandResult, Exit, reason};
use crate::cli::run::Options;
use crate::examples::Example;
use crate::tty::restore::{self, RawMode};

pub fn show(examples: &[&'static Example], options: &Options) -> CommandResult {
    if !io::stdout().is_terminal() {
        return Err("--loop needs a terminal; in a pipe, try `zmouse demo NAME`".into());
    }
    let unusable = |error: io::Error| format!("cannot use the terminal: {}", reason(&error));
    restore::exit_on_signals(true).map_err(unusable)?;
    let _raw_mode = RawMode::enter_full_screen().map_err(unusable)?;
    let mut terminal = Terminal::new(CrosstermBackend::new(io::stdout())).map_err(unusable)?;
    for (number, example) in (1..).zip(examples).cycle() {
        let (slide, position) = (Slide::new(example, options)?, (number, examples.len()));
        if !show_slide(slide, position, &mut terminal).map_err(unusable)? {
            break;
        }
    }
    Ok(Exit::DONE)
}

/// Returns true if the slide reached its end, and false if a key was pressed.
fn show_slide(
    mut slide: Slide,
    position: (usize, usize),
    terminal: &mut Terminal<CrosstermBackend<Stdout>>,
) -> io::Result<bool> {
    let mut due = Instant::now();
    while !slide.is_over() {
        slide.tick();
        terminal.draw(|frame| slide.card(position).draw(frame))?;
        // A host that has fallen behind does not hurry to catch up.
        due = Instant::now().max(due + TICK);
        if is_key_pressed_before(due)? {
            // Discard any other keys that were pressed with it, or the shell would get them.
            while event::poll(Duration::ZERO)? {
                event::read()?;
            }
            return Ok(false);
        }
    }
    Ok(true)
}

fn is_key_pressed_before(due: Instant) -> io::Result<bool> {
    while event::poll(due.saturating_duration_since(Instant::now()))? {
        if event::read()?.is_key_press() {
            return Ok(true);
        }
    }
    Ok(false)
}
