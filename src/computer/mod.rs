//! The one way from a program to its outcome: a front end fills in a [`Launch`], starts it, runs
//! the [`Session`], and puts the [`Outcome`] into words.
//!
//! [`Computer`] is the library's front end. Like the playground, it keeps its input and output in
//! [`Buffers`].

pub mod board_rom;
mod buffers;
mod drives;
mod guest;
mod launch;
mod library;
mod outcome;
mod pack;
mod session;

pub use buffers::Buffers;
pub use drives::Drives;
pub use guest::{Attachment, Guest};
pub use launch::Launch;
pub use library::{Computer, FileError, LoadError, Status};
pub use outcome::{End, Outcome};
pub use pack::pack;
pub use session::{Frontend, Pause, Session, SessionState};
