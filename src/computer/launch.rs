//! What to switch a machine on for. Every front end starts its [`Session`] from a [`Launch`].

use std::sync::LazyLock;

use super::{Drives, Guest, Session};
use crate::compiler::{self, Refusal};
use crate::cpm::store::SOURCE_TYPES;
use crate::cpm::{ComFile, Cpm, ProgramError};
use crate::interpreter::{Interpreter, Script};
use crate::language::{Cells, Dialect};
use crate::machine::Board;

const FITS: &str = "our own programs fit in memory";

/// The types of source files: those of period languages, and Mouse's.
static TEXT_TYPES: LazyLock<String> = LazyLock::new(|| {
    let of_mouse = Dialect::ALL.iter().map(|dialect| dialect.spec().file_type);
    std::iter::once(SOURCE_TYPES).chain(of_mouse).collect::<Vec<_>>().join(",")
});

enum Boot {
    /// Our CP/M. It runs the program and switches off, or with none gives its prompt.
    Cpm(Option<ComFile>),
    /// A board that has its own ROM or disks.
    Board(Board),
}

/// What to run, and how.
pub struct Launch {
    boot: Boot,
    pub guest: Guest,
}

impl Launch {
    /// Our CP/M's `A>`.
    pub fn prompt() -> Self {
        Self { boot: Boot::Cpm(None), guest: Guest::System }
    }

    /// A board that boots from its own ROM or disks.
    pub fn board(board: Board) -> Self {
        Self { boot: Boot::Board(board), guest: Guest::System }
    }

    /// A `.COM` file, with its command tail.
    pub fn com(image: &[u8], arguments: &[impl AsRef<str>]) -> Result<Self, ProgramError> {
        Ok(Self::of(ComFile::new(image, arguments)?, Guest::com(image)))
    }

    /// An interpreter's own prompt.
    pub fn mouse_prompt(dialect: Dialect, cells: Cells) -> Self {
        let (image, switch) =
            (Interpreter::of(dialect, cells).rom.image, dialect.spec().switch_at_prompt());
        let program = ComFile::new(image, switch.as_slice()).expect(FITS);
        Self::of(program, Guest::MousePrompt(dialect))
    }

    /// A Mouse program. It fails only if it is to be compiled, and the compiler refuses it.
    pub fn mouse(script: &Script, compile: bool) -> Result<Self, Refusal> {
        if !compile {
            return Ok(Self::interpreted(script));
        }
        let compiled = Box::new(compiler::compile(script)?);
        let program = ComFile::new(&compiled.image, &[] as &[&str]).expect(FITS);
        Ok(Self::of(program, Guest::Compiled(script.clone(), compiled)))
    }

    pub fn interpreted(script: &Script) -> Self {
        let tail = script.command_tail(script.dialect.spec().switch_with_file());
        let program = ComFile::new(script.interpreter().rom.image, &tail).expect(FITS);
        Self::of(program, Guest::Interpreted(script.clone()))
    }

    /// A Mouse program, with any CP/M program as its interpreter.
    pub fn interpreted_by(script: &Script, interpreter: &[u8]) -> Result<Self, ProgramError> {
        if interpreter == script.interpreter().rom.image {
            return Ok(Self::interpreted(script));
        }
        let tail = script.command_tail(script.dialect.spec().required_switch());
        Ok(Self::of(ComFile::new(interpreter, &tail)?, Guest::Foreign(script.clone())))
    }

    fn of(program: ComFile, guest: Guest) -> Self {
        Self { boot: Boot::Cpm(Some(program)), guest }
    }

    /// The file types whose LF line ends the guest should read as CR LF. A Mouse program sees
    /// files as they are.
    pub fn text_types(&self) -> &'static str {
        match self.guest {
            Guest::System | Guest::Com { .. } | Guest::MousePrompt(_) => &TEXT_TYPES,
            Guest::Interpreted(_) | Guest::Compiled(..) | Guest::Foreign(_) => "",
        }
    }

    /// Switches on. Only our CP/M uses `drives`.
    pub fn start(self, mut drives: Drives) -> Session {
        let Self { boot, guest } = self;
        if let Guest::Interpreted(script) | Guest::Foreign(script) = &guest {
            script.put_on(&mut drives.first);
        }
        let (board, system) = match boot {
            Boot::Cpm(program) => (Board::cpm(), Some(drives.into_system(program))),
            // A program on a floppy disk can still ask for the date, or set the exit status.
            Boot::Board(board) if board.has_host_adapter() => (board, Some(Cpm::new(None))),
            Boot::Board(board) => (board, None),
        };
        Session::new(board, system, guest)
    }
}
