//! How a run ended, as data. Each front end puts an [`Outcome`] into its own words.

use super::{Guest, Session};
use crate::cpm::Cpm;
use crate::interpreter::{Script, failure, numbers};
use crate::language::report::{self, Report};
use crate::machine::Stuck;
use crate::rom::system_constants;

system_constants!(u16: CODE_INTERRUPTED);

/// Why a session is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The program ended by itself, with this return code; 0 if it gave none.
    Exited(u8),
    /// The program said that it had failed.
    Failed,
    /// The program was stopped by ^C.
    Interrupted,
    Stuck(Stuck),
    /// The input has ended, and the guest is known to wait for more.
    InputEnded,
    /// The input has ended, and the guest has polled for so long that it is taken to be waiting.
    GaveUp {
        /// Whether it worked between its polls, and so may only have been busy.
        was_working: bool,
    },
    /// It has used all the T-states that the user allowed.
    LimitReached,
    /// The user left the emulator.
    Quit,
}

pub struct Outcome {
    /// The status that a command exits with: 0 for success.
    pub status: u8,
    /// Numbers in a Mouse program that wrapped, or that were misread from its input.
    pub warnings: Vec<Report>,
    /// A Mouse program's error, with its place and the calls that led to it.
    pub failure: Option<Report>,
    /// Advice that follows from the run, such as to try another dialect, or to print a result.
    pub hint: Option<Report>,
}

impl Outcome {
    pub const FAILED: u8 = 1;
    pub const LIMIT_REACHED: u8 = 3;
    pub const INTERRUPTED: u8 = 130;
}

impl Session {
    /// `printed` is what the program printed after it said that it had failed.
    pub fn outcome(&mut self, end: End, printed: &[u8]) -> Outcome {
        let failure = (end == End::Failed).then(|| self.failure(printed)).flatten();
        let hint = self.hint(end, failure.as_ref());
        Outcome { status: self.status_after(end), warnings: self.warnings(end), failure, hint }
    }

    fn hint(&self, end: End, failure: Option<&Report>) -> Option<Report> {
        let script @ Script { source, dialect, cells, .. } = self.guest.script()?;
        let is_interpreted = matches!(self.guest, Guest::Interpreted(_));
        match end {
            End::Exited(0) => {
                numbers::unprinted_result(script, is_interpreted.then_some(&self.machine))
            }
            End::Failed => report::hint_after(failure?, source, *dialect, *cells),
            End::Interrupted | End::LimitReached | End::Quit => {
                report::hint_after_stop(source, *dialect, *cells)
            }
            End::Exited(_) | End::Stuck(_) | End::InputEnded | End::GaveUp { .. } => None,
        }
    }

    fn warnings(&mut self, end: End) -> Vec<Report> {
        let memory = self.machine.memory();
        let (script, rom, overflow) = match &self.guest {
            Guest::Interpreted(script) => (
                script,
                script.interpreter().rom,
                numbers::overflow(script, memory, &mut self.system),
            ),
            Guest::Compiled(script, compiled) => (script, compiled.runtime(), None),
            _ => return Vec::new(),
        };
        // A run that failed has already said what was wrong with its input.
        let input = (end == End::Exited(0)).then(|| numbers::misread_input(script, rom, memory));
        input.flatten().into_iter().chain(overflow).collect()
    }

    fn failure(&mut self, printed: &[u8]) -> Option<Report> {
        let memory = self.machine.memory();
        Some(match &self.guest {
            Guest::Interpreted(script) => {
                failure::report(printed, script, &self.machine, &mut self.system)
            }
            Guest::Compiled(script, compiled) => compiled.report(printed, script, memory),
            _ => return None,
        })
    }

    fn status_after(&self, end: End) -> u8 {
        match end {
            End::Exited(code) => code,
            // At the prompt, ^C is an everyday command.
            End::Interrupted if self.guest.is_system() => 0,
            End::Interrupted | End::Quit => Outcome::INTERRUPTED,
            // A script of commands is done when it has all been read.
            End::InputEnded | End::GaveUp { was_working: false } if !self.guest.is_mouse() => {
                self.status_after(self.last_program_end())
            }
            End::Failed | End::Stuck(_) | End::InputEnded | End::GaveUp { .. } => Outcome::FAILED,
            End::LimitReached => Outcome::LIMIT_REACHED,
        }
    }

    /// How the last program ended, by what it told BDOS function 108. Only our CP/M has that.
    pub fn last_program_end(&self) -> End {
        match self.system.as_ref().map_or(0, Cpm::return_code) {
            CODE_INTERRUPTED => End::Interrupted,
            0xFF00.. => End::Failed,
            code => End::Exited(code as u8),
        }
    }
}
