//! How a run ends: its message, its statistics and its exit status.

use super::{HostError, TerminalRun};
use crate::cli::devices;
use crate::cli::exit::{self, CommandResult, Exit, report};
use crate::computer::{End, Guest};
use crate::cpm::Ending;
use crate::language::numbers::NumberWatch;
use crate::machine::clock;
use crate::tty::restore;

impl TerminalRun<'_> {
    /// For a guest that needs no report of its own.
    pub fn run_and_conclude(mut self) -> CommandResult {
        let end = self.run();
        self.conclude(end)
    }

    /// Says why the run ended, if that needs saying, and gives the statistics.
    pub fn conclude(&mut self, end: Option<End>) -> CommandResult {
        let (cpu, guest) = (self.session.machine.cpu(), self.session.guest);
        let stopped = |exit: Exit, message: String| -> CommandResult {
            exit::complain(&message);
            Ok(exit)
        };
        let outcome = match (self.frontend.host_error.take(), end) {
            (Some(HostError::Input(error)), _) => {
                Err(format!("cannot read the input: {}", exit::reason(&error)))
            }
            (Some(HostError::Output(error)), _) => exit::after_output(Err(error)),
            (_, Some(End::InputEnded)) if guest.is_mouse() => {
                stopped(Exit::FAILED, "the input has ended".into())
            }
            (_, Some(End::PoweredOff | End::InputEnded)) => {
                Ok(match self.session.ending() {
                    Ending::Code(code) => Exit(code),
                    Ending::Failed => Exit::FAILED,
                    // At the prompt, ^C is an everyday command.
                    Ending::Interrupted if guest == Guest::Console => Exit::DONE,
                    Ending::Interrupted => Exit::INTERRUPTED,
                })
            }
            (_, Some(End::Halted)) => {
                let address = cpu.pc().wrapping_sub(1);
                let message = format!("HALT at {address:04X}h, and nothing can wake the CPU");
                stopped(Exit::FAILED, message)
            }
            (_, None) => {
                let message = format!("stopped by --max-tstates after {} T-states", cpu.tstates());
                stopped(Exit::LIMIT_REACHED, message)
            }
            (_, Some(End::Quit)) => Ok(Exit::INTERRUPTED),
        };
        // A run that failed has said what it found.
        if let Some(warning) = self.frontend.numbers.take().and_then(NumberWatch::warning)
            && outcome == Ok(Exit::DONE)
        {
            exit::complain(&format!("warning: {warning}"));
        }
        let outcome = (self.session.system.iter())
            .try_for_each(|system| devices::review(&system.devices))
            .and(outcome);
        if self.options.stats {
            let megahertz =
                cpu.tstates() as f64 / self.frontend.pacer.running_time().as_secs_f64() / 1e6;
            report(&format!(
                "T-states: {}\nInstructions: {}\nTime at 4 MHz: {:.3} s\nHost speed: {megahertz:.1} MHz\n",
                cpu.tstates(),
                cpu.instructions(),
                clock::nominal_seconds(cpu.tstates()),
            ));
        }
        if self.is_interactive && outcome == Ok(Exit::INTERRUPTED) {
            restore::die_interrupted();
        }
        outcome
    }
}
