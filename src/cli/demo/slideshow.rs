//! `zmouse demo --loop`: shows one slide after another, in real time, until a key is pressed.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use crossterm::event;

use super::slide::{Slide, TICK};
use crate::cli::exit::{CommandResult, Exit, unusable_terminal};
use crate::cli::run::Options;
use crate::examples::Example;
use crate::tty::FullScreen;

pub fn show(examples: &[&'static Example], options: &Options) -> CommandResult {
    if !io::stdout().is_terminal() {
        return Err("--loop needs a terminal; in a pipe, try `zmouse demo NAME`".into());
    }
    let mut screen = FullScreen::enter().map_err(unusable_terminal)?;
    for (number, example) in (1..).zip(examples).cycle() {
        let (slide, position) = (Slide::new(example, options)?, (number, examples.len()));
        if !show_slide(slide, position, &mut screen).map_err(unusable_terminal)? {
            break;
        }
    }
    Ok(Exit::DONE)
}

/// Returns true if the slide reached its end, and false if a key was pressed.
fn show_slide(
    mut slide: Slide,
    position: (usize, usize),
    screen: &mut FullScreen,
) -> io::Result<bool> {
    let mut due = Instant::now();
    while !slide.is_over() {
        slide.tick();
        screen.draw(&|frame| slide.draw(frame, position))?;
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
