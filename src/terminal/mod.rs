//! The host's end of the serial line: a terminal, or a pair of pipes.

mod keyboard;
pub mod keys;
mod output;
pub mod restore;
mod stream;
mod translate;

pub use keyboard::{Input, Keyboard, TerminalKeyboard};
pub use keys::Arrows;
pub use output::{LineEnds, Output, OutputStyle};
pub use stream::{AtEnd, KeyStream};
pub use translate::Model;
