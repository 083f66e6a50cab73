//! The library's public face. All of it is a promise to later releases.

use super::{Buffers, Drives, End, Guest, Launch, Pause, Session};
use crate::console::AtEnd;
use crate::cpm::store::{FileId, RamDisk};
use crate::cpm::{Drive, Name};
use crate::interpreter::Script;
use crate::language::{Cells, Dialect, Settings, Source};
use crate::machine::Stuck;

/// Why a program could not be loaded.
#[derive(Debug, thiserror::Error)]
#[error("cannot load the program: {0}")]
pub struct LoadError(String);

impl LoadError {
    fn from_cause(cause: impl std::error::Error) -> Self {
        Self(cause.to_string())
    }
}

/// Why a file could not be put on the drive.
#[derive(Debug, thiserror::Error)]
#[error("cannot add {0:?}: {1}")]
pub struct FileError(String, &'static str);

/// Where a [`Computer`] has got to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It has used the T-states that it was given, and can go on.
    Running,
    /// It can go on after [`Computer::type_keys`] or [`Computer::end_input`].
    WaitingForInput,
    /// The program has ended.
    Finished,
    /// The program has failed or was stopped, for the reason given. For Mouse, the reason starts
    /// with `program:line:column`.
    Failed(String),
}

/// A Z80 microcomputer that boots CP/M, runs one program and switches off.
///
/// It runs only when told to, as fast as it can, and it has no access to the host's files.
/// Its drive A is in memory: see [`Computer::add_file`] and [`Computer::file`].
pub struct Computer {
    session: Session,
    buffers: Buffers,
    disk: RamDisk,
}

impl Computer {
    /// A computer about to run a Mouse program, given as the contents of its file.
    pub fn with_mouse(source: impl AsRef<[u8]>, dialect: Dialect) -> Result<Self, LoadError> {
        Self::with_script(source.as_ref(), dialect, None, false)
    }

    /// The same, with cells of a chosen width. It fails if the dialect has no such cells.
    ///
    /// ```
    /// use zmouse::{Cells, Computer, Dialect};
    ///
    /// let mut computer = Computer::with_mouse_cells("999 999 * !", Dialect::Mouse83, Cells::Bits32)?;
    /// computer.run(u64::MAX);
    /// assert_eq!(computer.output(), b"998001");
    /// # Ok::<(), zmouse::LoadError>(())
    /// ```
    pub fn with_mouse_cells(
        source: impl AsRef<[u8]>,
        dialect: Dialect,
        cells: Cells,
    ) -> Result<Self, LoadError> {
        Self::with_script(source.as_ref(), dialect, Some(cells), false)
    }

    /// The same as [`Computer::with_mouse`], but the program is first translated to Z80 code. It fails
    /// for what only the interpreter can do, such as tracing.
    pub fn with_compiled_mouse(
        source: impl AsRef<[u8]>,
        dialect: Dialect,
    ) -> Result<Self, LoadError> {
        Self::with_script(source.as_ref(), dialect, None, true)
    }

    /// The same as [`Computer::with_compiled_mouse`], with cells of this width.
    pub fn with_compiled_mouse_cells(
        source: impl AsRef<[u8]>,
        dialect: Dialect,
        cells: Cells,
    ) -> Result<Self, LoadError> {
        Self::with_script(source.as_ref(), dialect, Some(cells), true)
    }

    fn with_script(
        source: &[u8],
        dialect: Dialect,
        cells: Option<Cells>,
        compile: bool,
    ) -> Result<Self, LoadError> {
        let source = Source::from_bytes("program", source).map_err(LoadError::from_cause)?;
        let asked = Settings { dialect: Some(dialect), cells };
        let (script, _) = Script::choose(source, asked, None).map_err(LoadError)?;
        Launch::mouse(&script, compile).map(Self::new).map_err(LoadError::from_cause)
    }

    /// A computer about to run a CP/M program, given as the contents of its `.COM` file.
    pub fn with_com(image: &[u8], arguments: &[&str]) -> Result<Self, LoadError> {
        let mut launch = Launch::com(image, arguments).map_err(LoadError::from_cause)?;
        // The run ends where the input does, even for a packed program, which would be sent ^Z.
        launch.guest = Guest::Com { at_end: AtEnd::Stop };
        Ok(Self::new(launch))
    }

    fn new(launch: Launch) -> Self {
        let disk = RamDisk::new(usize::MAX);
        let session = launch.start(Drives::only(Drive::on(disk.clone())));
        Self { buffers: Buffers::pipe(&session.guest), session, disk }
    }

    /// Puts a file on drive A, in place of any of that name. It fails for a name that is not 8.3,
    /// and for more than the drive's 4064K or 1024 files.
    ///
    /// ```
    /// use zmouse::{Computer, Dialect};
    ///
    /// let mut computer = Computer::with_mouse("6 A: &NEXT&", Dialect::Cpm)?;
    /// computer.add_file("next.mse", "A. 7 * !")?;
    /// computer.run(u64::MAX);
    /// assert_eq!(computer.output(), b"42");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn add_file(&mut self, name: &str, contents: impl AsRef<[u8]>) -> Result<(), FileError> {
        let refuse = |why| FileError(name.to_owned(), why);
        let file = on_drive(name).ok_or_else(|| refuse("it is not an 8.3 name"))?;
        self.disk.put(file, contents.as_ref()).map_err(|_| refuse("the drive is full"))
    }

    /// A file of drive A as it now is. A program writes whole records of 128 bytes.
    pub fn file(&self, name: &str) -> Option<Vec<u8>> {
        self.disk.contents(on_drive(name)?)
    }

    /// Adds to the input. A line end is the Enter key.
    pub fn type_keys(&mut self, keys: impl AsRef<[u8]>) {
        self.buffers.typed.push_text(keys.as_ref());
    }

    /// Says that no more keys will be typed, like the end of a pipe.
    pub fn end_input(&mut self) {
        self.buffers.typed.end();
    }

    /// Runs whole instructions until at least `tstates` more have passed, or the program stops.
    pub fn run(&mut self, tstates: u64) -> Status {
        let until = self.tstates().saturating_add(tstates);
        let status = match self.session.run(&mut self.buffers, until) {
            Pause::Running => Status::Running,
            Pause::Waiting(_) => Status::WaitingForInput,
            Pause::Over(end) => self.status_at(end),
        };
        self.buffers.flush(matches!(status, Status::Finished | Status::Failed(_)));
        status
    }

    /// Runs one Z80 instruction.
    pub fn step(&mut self) -> Status {
        self.run(1)
    }

    /// All that the program has printed, with LF line ends and without the echo of its input.
    pub fn output(&self) -> &[u8] {
        self.buffers.output.writer()
    }

    /// The warnings that a Mouse program has caused so far, each starting `program:`. They are no
    /// part of the output. Those about wrapped or misread numbers come when the program ends.
    pub fn warnings(&self) -> &str {
        &self.buffers.warned
    }

    /// The T-states spent since it was switched on.
    pub fn tstates(&self) -> u64 {
        self.session.tstates()
    }

    fn status_at(&mut self, end: End) -> Status {
        let outcome = self.session.outcome(end, self.buffers.output.failure());
        for warning in outcome.warnings.iter().map(ToString::to_string) {
            // A run that is over can be asked for its status again.
            if !self.buffers.warned.contains(&warning) {
                self.buffers.warned += &warning;
            }
        }
        Status::Failed(match (end, outcome.failure) {
            (_, Some(failure)) => failure.to_string(),
            (End::Exited(0), _) => return Status::Finished,
            (End::Exited(code), _) => format!("the program ended with code {code}"),
            (End::Failed, _) => "the program reported a failure".to_owned(),
            (End::Interrupted | End::Quit | End::LimitReached, _) => "interrupted".to_owned(),
            (End::Stuck(Stuck::Halted { .. }), _) => "the CPU halted".to_owned(),
            (End::Stuck(stuck), _) => stuck.to_string(),
            (End::InputEnded | End::GaveUp { .. }, _) => "the input has ended".to_owned(),
        })
    }
}

fn on_drive(name: &str) -> Option<FileId> {
    Name::from_host(name).map(|name| FileId { user: 0, name })
}
