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
pub use crate::computer::{Buffers, Drives, End, Launch, Outcome, Pause, Session};
pub use crate::computer::{board_rom, pack};
pub use crate::machine::{
    BOARDS, Board, BoardSpec, FlowControl, Wait, clock::NOMINAL_HERTZ, rom_file,
};

// Drives and disks in memory.
pub use crate::cpm::store::{FileId, RamDisk, TextView};
pub use crate::cpm::{Drive, Fault, Name, image::Image};
pub use crate::machine::floppy::{DRIVES as FLOPPY_DRIVES, IMAGE_SIZE, Medium};
pub use crate::rom::programs as built_in_programs;

// Debugging, and the tour.
pub use crate::debugger::{Debugger, Goal, program::MouseProgram};
pub use crate::interpreter::cell::Value;
pub use crate::tutorial::{Exercise, Lesson, Mismatch, lessons};

/// The dialect table. These are not methods of `Dialect`, where they would be promises.
pub mod dialects {
    use crate::Dialect;
    pub use crate::language::dialect::DialectSpec;

    pub const ALL: &[Dialect] = Dialect::ALL;

    pub fn spec(dialect: Dialect) -> &'static DialectSpec {
        dialect.spec()
    }

    pub fn of_file(name: &str) -> Option<Dialect> {
        Dialect::of_file(name.as_ref())
    }
}
