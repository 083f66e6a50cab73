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
        let guess = format!(
            "the program polled the keyboard with no output for {} min of its time",
            self.options.patience
        );
        let advice = "if it was only busy, raise --patience";
        if self.session.has_guessed {
            exit::complain(&format!("warning: {guess}, so it was given a key; {advice}"));
        }
        let outcome = match (self.frontend.host_error.take(), end) {
            (Some(HostError::Input(error)), _) => {
                Err(format!("cannot read the input: {}", exit::reason(&error)))
            }
            (Some(HostError::Output(error)), _) => exit::after_output(Err(error)),
            (_, Some(End::InputEnded | End::GaveUp { .. })) if guest.is_mouse() => {
                stopped(Exit::FAILED, "the input has ended".into())
            }
            (_, Some(End::GaveUp { was_working: true })) => stopped(
                Exit::FAILED,
                format!("the input has ended, and {guess}, so it was stopped; {advice}"),
            ),
            (_, Some(End::PoweredOff | End::InputEnded | End::GaveUp { .. })) => {
                if let Some(End::GaveUp { .. }) = end {
                    exit::complain(
                        "the input has ended, and the program has done little but poll the keyboard for minutes of its time, so it was stopped",
                    );
                }
                Ok(match self.session.ending() {
                    Ending::Code(code) => Exit(code),
                    Ending::Failed => Exit::FAILED,
                    // At the prompt, ^C is an everyday command.
                    Ending::Interrupted if guest == Guest::Console => Exit::DONE,
                    Ending::Interrupted => Exit::INTERRUPTED,
                })
            }
            (_, Some(End::Stuck(stuck))) => stopped(Exit::FAILED, stuck.to_string()),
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
