//! The process's own terminal and wall clock: raw mode, keys, pacing and the full screens.

pub mod debugger;
mod full_screen;
mod keyboard;
pub mod keys;
mod pacer;
pub mod restore;
mod stdin;

pub use full_screen::FullScreen;
pub use keyboard::{Keyboard, Source};
pub use pacer::Pacer;

use crate::console::{PERIOD_SIZE, Size};

/// A terminal that does not know its size is taken for a period one.
pub fn window_size() -> Size {
    match crossterm::terminal::size() {
        Ok((columns @ 1..=LARGEST_SIDE, rows @ 1..=LARGEST_SIDE)) => Size { rows, columns },
        _ => PERIOD_SIZE,
    }
}

const LARGEST_SIDE: u16 = 2000;

/// A Windows console shows escape codes as text until it is told not to.
pub fn enable_escape_codes() {
    #[cfg(windows)]
    crossterm::ansi_support::supports_ansi();
}
