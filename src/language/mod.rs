//! Mouse as text: decoding it, parsing it, telling its dialect, and checking it.
//!
//! A file's bytes become a [`Source`]. [`lexer`] splits that into tokens, and [`syntax`] links them
//! into a tree, once for each dialect that is asked for. [`check`], [`detect`], [`highlight`] and
//! the compiler all read that tree. What differs between dialects is in the table in
//! `dialect.rs`, which also names each one's lexer and checker.
//!
//! Nothing here evaluates Mouse, which is the work of the Z80 code in `z80/`, and nothing here uses
//! another folder.

mod cells;
pub mod check;
mod decode;
pub mod detect;
pub mod diagnostic;
pub mod dialect;
pub mod encoding;
mod evidence;
pub mod guest_file;
pub mod highlight;
pub mod illegal;
pub mod lexer;
pub mod meaning;
pub mod mouse16;
mod printable;
pub mod references;
pub mod report;
mod section;
pub mod settings_line;
mod source;
pub mod syntax;
mod wordstar;

pub use cells::Cells;
pub use decode::{is_text, is_wordstar};
pub use dialect::Dialect;
pub use printable::printable;
pub use settings_line::Settings;
pub use source::{Source, Span};
