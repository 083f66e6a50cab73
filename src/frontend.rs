//! What the playground in `web/` uses of the core. None of it is part of the library's interface.
//!
//! It is the same way through as the command line's: a `Script` goes into a `Launch`, which starts
//! a `Session`, which ends in an `Outcome`.

// A program's text, and what can be said of it without running it.
pub use crate::examples::ALL as EXAMPLES;
pub use crate::interpreter::Script;
pub use crate::language::diagnostic::{Diagnostic, Setting};
pub use crate::language::report::{MOST_BEFORE_RUN, Report};
pub use crate::language::{
    Settings, Source, check::before_run, check::check, highlight, meaning, settings_line,
};

// Running it, or making a .COM file of it.
pub use crate::compiler::compile;
pub use crate::computer::board_rom;
pub use crate::computer::{
    Attachment, Drives, End, Frontend, Guest, Launch, Outcome, Pause, Session, Subject, pack,
};
pub use crate::console::{Input, KeyQueue, Output, PERIOD_SIZE, typing::take_keys};
pub use crate::cpm::Cpm;
pub use crate::machine::{BOARDS, BoardSpec, FlowControl, rom_file};
pub use crate::machine::{Board, Machine, Mark, Screen, Stop, Wait, clock::NOMINAL_HERTZ};

// Drives and disks in memory.
pub use crate::cpm::store::{FileId, RamDisk, TextView};
pub use crate::cpm::{Drive, Fault, Name, image::Image};
pub use crate::machine::floppy::{DRIVES as FLOPPY_DRIVES, IMAGE_SIZE, Medium};

// Debugging.
pub use crate::debugger::{Debugger, Goal, breakpoints::Breakpoints, program::MouseProgram};
pub use crate::interpreter::profile::Profiler;
pub use crate::interpreter::{cell::Value, state::Record};

/// The dialect table. These are not methods of `Dialect`, where they would be promises.
pub mod dialects {
    use crate::Dialect;

    pub const ALL: &[Dialect] = Dialect::ALL;

    pub fn summary(dialect: Dialect) -> &'static str {
        dialect.spec().summary
    }

    pub fn title(dialect: Dialect) -> &'static str {
        dialect.spec().title
    }

    pub fn file_type(dialect: Dialect) -> &'static str {
        dialect.spec().file_type
    }

    pub fn has_wide_cells(dialect: Dialect) -> bool {
        dialect.has_wide_cells()
    }

    pub fn of_file(name: &str) -> Option<Dialect> {
        Dialect::of_file(name.as_ref())
    }
}

// The tutorial.
pub mod tutorial {
    pub use crate::tutorial::{Exercise, Lesson, Mismatch, lessons};
}
