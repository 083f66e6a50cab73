//! A cycle-counting Z80 microcomputer that runs Peter Grogono's Mouse language.
//!
//! Every symbol of a Mouse program is executed by Z80 code, and [`Computer::tstates`] counts the
//! clock cycles that a real machine would have spent.
//!
//! ```
//! use zmouse::{Computer, Dialect, Status};
//!
//! let mut computer = Computer::with_mouse("? ? * !", Dialect::Mouse83)?;
//! computer.type_keys("6 7\n");
//! assert_eq!(computer.run(4_000_000), Status::Finished);
//! assert_eq!(computer.output(), b"42");
//! println!("{} T-states", computer.tstates());
//! # Ok::<(), zmouse::LoadError>(())
//! ```

#![cfg_attr(not(feature = "playground"), warn(missing_docs))]
#![forbid(unsafe_code)]
#![cfg_attr(
    not(feature = "cli"),
    allow(dead_code, unused_imports, reason = "some of the core serves only the command")
)]

#[cfg(feature = "cli")]
mod cli;
mod compiler;
mod computer;
mod console;
mod cpm;
mod cpu;
mod debugger;
mod examples;
#[cfg(feature = "playground")]
#[doc(hidden)]
pub mod frontend;
mod interpreter;
mod language;
#[cfg(feature = "cli")]
mod lsp;
mod machine;
mod rom;
#[cfg(feature = "testing")]
#[doc(hidden)]
pub mod testing;
#[cfg(feature = "cli")]
mod tty;
#[cfg(feature = "playground")]
mod tutorial;

/// The `zmouse` command, for the binary's use. It is not part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as command_line;
pub use computer::{Computer, FileError, LoadError, Status};
pub use language::{Cells, Dialect};
