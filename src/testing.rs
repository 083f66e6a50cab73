//! What `tests/` uses beside the library's interface. None of it is a promise.
//!
//! A test that runs a machine belongs in `tests/`. As a unit test, it would make `cargo test`
//! compile nearly all of the library a second time.

pub use crate::cli::demo::captions::Caption;
pub use crate::cli::demo::slide::{LONGEST_RUN, Slide};
pub use crate::cli::demo::{Arguments as DemoArguments, example_named};
pub use crate::compiler::{Version, compile_as};
pub use crate::computer::{Drives, End, Frontend, Launch, Pause, Session};
pub use crate::console::{Input, Output, OutputStyle, keys::CTRL_C};
pub use crate::cpm::store::{FileId, FileInfo, Folder, RamDisk, Record, Store};
pub use crate::cpm::{Attributes, CTRL_Z, Cpm, Drive, Fault, Name, TPA};
pub use crate::cpu::{Bus, Cpu, Registers, memory::Memory};
pub use crate::debugger::timeline::{LIMITS, Limits};
pub use crate::debugger::{Debugger, Goal};
pub use crate::examples::ALL as EXAMPLES;
pub use crate::frontend::dialects;
pub use crate::interpreter::cell::Value;
pub use crate::interpreter::profile::Profiler;
pub use crate::interpreter::source_map::SourceMap;
pub use crate::interpreter::{Interpreter, Script};
pub use crate::language::mouse16::MOST_WIDE_NAMES;
pub use crate::language::{Source, check::check, detect, meaning};
pub use crate::machine::{BOARDS, Board, FlowControl, Machine, Mark, Screen, Stop, Wait};
pub use crate::machine::{clock::NOMINAL_HERTZ, floppy::Medium};
pub use crate::tty::debugger::DebuggerUi;
pub use crate::tutorial::{Lesson, code_blocks, lessons, table_rows, trial};

pub mod rom {
    pub use crate::rom::*;
}
