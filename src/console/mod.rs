//! The terminal at the other end of the serial line: echo, line ends, period escape codes and key codes.
//!
//! It only translates bytes. `tty` deals with the process's real terminal.
//!
//! ```text
//! guest -> output (echo, line ends) -> translate (adm3a, vt52) -> display (80x24) -> window
//! guest <- queue <- typing (a terminal's keys), bom (a pipe's text) or the display's replies
//! ```

mod adm3a;
mod ansi;
mod bom;
mod display;
pub mod keys;
mod output;
mod queue;
#[cfg(test)]
mod tests;
mod translate;
#[cfg_attr(not(unix), allow(dead_code, reason = "other systems give keys as events"))]
pub mod typing;
mod viewport;
mod vt52;

pub use display::{PERIOD_SIZE, Size, rows_used};
pub use keys::Arrows;
pub use output::{LineEnds, Output, OutputStyle};
pub use queue::{AtEnd, Input, KeyQueue, KeyRules, READ_SIZE};
pub use translate::Model;
