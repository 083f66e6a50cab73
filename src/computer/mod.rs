//! The one way from a program to its outcome: a front end fills in a [`Launch`], starts it, runs
//! the [`Session`], and puts the [`Outcome`] into words.
//!
//! [`Computer`] is the library's front end. Its input and output are buffers.

pub mod board_rom;
mod buffers;
mod drives;
mod guest;
mod launch;
mod library;
mod outcome;
mod pack;
mod session;

pub use drives::Drives;
pub use guest::{Attachment, Guest};
pub use launch::{Launch, Subject};
pub use library::{Computer, FileError, LoadError, Status};
pub use outcome::{End, Outcome};
pub use pack::pack;
pub use session::{Checkpoint, Frontend, Pause, Session};
