//! Mouse16 as text. It shares little syntax with the older dialects, so it has its own lexer and
//! checks, which give the same kinds of token and diagnostic.

mod check;
mod lexer;

#[cfg(feature = "testing")]
pub use check::MOST_WIDE_NAMES;
pub use check::check;
pub use lexer::tokens;

pub const COMMENT: char = '¶';
/// Looks a built-in up by name.
pub const MOUSE_FACE: char = '🐭';
/// Would run Python.
pub const KEYBOARD: char = '⌨';
