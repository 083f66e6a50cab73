//! What to switch a machine on for. Every front end starts its [`Session`] from a [`Launch`].

use std::sync::LazyLock;

use super::{Drives, Guest, Session};
use crate::compiler::{self, Compiled, Refusal};
use crate::console::AtEnd;
use crate::cpm::store::SOURCE_TYPES;
use crate::cpm::{ComFile, Cpm, ProgramError};
use crate::interpreter::profile::Profiler;
use crate::interpreter::{Interpreter, Script};
use crate::language::{Cells, Dialect};
use crate::machine::Board;

const FITS: &str = "our own programs fit in memory";

/// The types of source files: those of period languages, and Mouse's.
static TEXT_TYPES: LazyLock<String> = LazyLock::new(|| {
    let of_mouse = Dialect::ALL.iter().map(|dialect| dialect.spec().file_type);
    std::iter::once(SOURCE_TYPES).chain(of_mouse).collect::<Vec<_>>().join(",")
});

/// What a session runs, in as much detail as it takes to debug it and to report on it.
pub enum Subject {
    /// An operating system or a ROM, with its own prompt.
    System,
    /// A `.COM` file.
    Com,
    Interpreted(Script),
    Compiled(Script, Box<Compiled>),
    /// A Mouse program under somebody else's interpreter, whose memory we cannot read.
    Foreign(Script),
}

impl Subject {
    /// The Mouse program, if it is our interpreter or our compiler that runs it.
    pub fn script(&self) -> Option<&Script> {
        match self {
            Self::Interpreted(script) | Self::Compiled(script, _) => Some(script),
            Self::System | Self::Com | Self::Foreign(_) => None,
        }
    }

    /// An observer that finds where the Mouse program's T-states go.
    pub fn profiler(&self) -> Option<Profiler> {
        match self {
            Self::Interpreted(script) => Some(Profiler::interpreted(script)),
            Self::Compiled(script, code) => Some(Profiler::compiled(script, code.code_map())),
            Self::System | Self::Com | Self::Foreign(_) => None,
        }
    }
}

enum Boot {
    /// Our CP/M. It runs the program and switches off, or with none gives its prompt.
    Cpm(Option<ComFile>),
    /// A board that has its own ROM or disks.
    Board(Board),
}

/// What to run, and how.
pub struct Launch {
    boot: Boot,
    subject: Subject,
    guest: Guest,
}

impl Launch {
    /// Our CP/M's `A>`.
    pub fn prompt() -> Self {
        Self { boot: Boot::Cpm(None), subject: Subject::System, guest: Guest::Console }
    }

    /// A board that boots from its own ROM or disks.
    pub fn board(board: Board) -> Self {
        Self { boot: Boot::Board(board), ..Self::prompt() }
    }

    /// A `.COM` file, with its command tail.
    pub fn com(image: &[u8], arguments: &[impl AsRef<str>]) -> Result<Self, ProgramError> {
        Ok(Self::of(ComFile::new(image, arguments)?, Subject::Com, Guest::program(image)))
    }

    /// Ends the run where the input ends, even for a packed program, which would be sent ^Z.
    pub fn stopping_at_end_of_input(self) -> Self {
        Self { guest: Guest::Program { at_end: AtEnd::Stop }, ..self }
    }

    /// An interpreter's own prompt.
    pub fn mouse_prompt(dialect: Dialect, cells: Cells) -> Self {
        let (image, switch) =
            (Interpreter::of(dialect, cells).rom.image, dialect.spec().switch_at_prompt());
        let program = ComFile::new(image, switch.as_slice()).expect(FITS);
        Self::of(program, Subject::Com, Guest::mouse(dialect))
    }

    /// A Mouse program. It fails only if it is to be compiled, and the compiler refuses it.
    pub fn mouse(script: &Script, compile: bool) -> Result<Self, Refusal> {
        if !compile {
            return Ok(Self::interpreted(script));
        }
        let compiled = Box::new(compiler::compile(script)?);
        let program = ComFile::new(&compiled.image, &[] as &[&str]).expect(FITS);
        let subject = Subject::Compiled(script.clone(), compiled);
        Ok(Self::of(program, subject, Guest::mouse(script.dialect)))
    }

    pub fn interpreted(script: &Script) -> Self {
        let tail = script.command_tail(script.dialect.spec().switch_with_file());
        let program = ComFile::new(script.interpreter().rom.image, &tail).expect(FITS);
        Self::of(program, Subject::Interpreted(script.clone()), Guest::mouse(script.dialect))
    }

    /// A Mouse program, with any CP/M program as its interpreter.
    pub fn interpreted_by(script: &Script, interpreter: &[u8]) -> Result<Self, ProgramError> {
        if interpreter == script.interpreter().rom.image {
            return Ok(Self::interpreted(script));
        }
        let tail = script.command_tail(script.dialect.spec().required_switch());
        let guest = Guest::Mouse { is_period: true, has_our_interpreter: false };
        Ok(Self::of(ComFile::new(interpreter, &tail)?, Subject::Foreign(script.clone()), guest))
    }

    fn of(program: ComFile, subject: Subject, guest: Guest) -> Self {
        Self { boot: Boot::Cpm(Some(program)), subject, guest }
    }

    pub fn is_foreign(&self) -> bool {
        matches!(self.subject, Subject::Foreign(_))
    }

    /// The file types whose LF line ends the guest should read as CR LF. A Mouse program sees
    /// files as they are.
    pub fn text_types(&self) -> &'static str {
        if matches!(self.subject, Subject::System | Subject::Com) { &TEXT_TYPES } else { "" }
    }

    /// Switches on. Only our CP/M uses `drives`.
    pub fn start(self, mut drives: Drives) -> Session {
        let Self { boot, subject, guest } = self;
        if let Subject::Interpreted(script) | Subject::Foreign(script) = &subject {
            script.put_on(&mut drives.first);
        }
        let (board, system) = match boot {
            Boot::Cpm(program) => (Board::cpm(), Some(drives.into_system(program))),
            // A program on a floppy disk can still ask for the date, or set the exit status.
            Boot::Board(board) if board.has_host_adapter() => (board, Some(Cpm::new(None))),
            Boot::Board(board) => (board, None),
        };
        Session::new(board, system, guest, subject)
    }
}
