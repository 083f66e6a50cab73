//! A run's outcome in the command line's words: its messages, its statistics and its exit status.

use super::{HostError, TerminalRun};
use crate::cli::devices;
use crate::cli::exit::{self, CommandResult, Exit, report};
use crate::computer::{End, Outcome};
use crate::cpm::Cpm;
use crate::tty::restore;

const IF_BUSY: &str = "if it was only busy, raise --patience";

impl TerminalRun<'_> {
    pub fn conclude(mut self, end: End) -> CommandResult {
        let outcome = self.session.outcome(end, self.frontend.output.failure());
        self.report_on_script(&outcome);
        if self.session.has_guessed {
            let polled = self.polled_for_long();
            exit::complain(&format!("warning: {polled}, so it was given a key; {IF_BUSY}"));
        }
        if let lost @ 1.. = self.session.machine.lost_keys() {
            exit::complain(&format!(
                "warning: the serial chip was overrun and lost {lost} of the bytes sent to it, as a \
                 real one would; --flow wait sends each only when the board waits"
            ));
        }
        let result = match self.frontend.host_error.take() {
            Some(HostError::Input(error)) => {
                Err(format!("cannot read the input: {}", exit::reason(&error)))
            }
            Some(HostError::Output(error)) => exit::after_output(Err(error)),
            None => {
                self.message_for(outcome.end).iter().for_each(|message| exit::complain(message));
                Ok(Exit(outcome.status))
            }
        };
        if let Some(notice) = self.session.system.as_ref().and_then(Cpm::rescue_notice) {
            exit::complain(&notice);
        }
        let result = (self.session.system.iter())
            .try_for_each(|system| devices::review(&system.devices))
            .and(result);
        if self.options.stats {
            self.report_statistics();
        }
        if self.is_interactive && result == Ok(Exit::INTERRUPTED) {
            restore::die_interrupted();
        }
        result
    }

    /// A Mouse program's warnings, its error, the advice that follows from it, and its profile.
    fn report_on_script(&mut self, outcome: &Outcome) {
        let tstates = self.session.tstates();
        let Some(script) = self.session.subject.script() else { return };
        outcome.warnings.iter().for_each(|warning| report(&warning.to_string()));
        if let Some(failure) = &outcome.failure {
            report(&failure.render_after(&self.warnings, &script.source));
        }
        if let Some(hint) = &outcome.hint {
            report(&hint.diagnostic.render_headline(&hint.source));
        }
        if let Some(profiler) = self.frontend.profiler.take() {
            report(&profiler.profile(tstates, &mut self.session.system).to_string());
        }
    }

    /// Why the run was stopped, unless the program or the user ended it.
    fn message_for(&self, end: End) -> Option<String> {
        const ENDED: &str = "the input has ended";
        Some(match end {
            End::InputEnded | End::GaveUp { .. } if self.session.guest.is_mouse() => ENDED.into(),
            End::GaveUp { was_working: true } => {
                format!("{ENDED}, and {}, so it was stopped; {IF_BUSY}", self.polled_for_long())
            }
            End::GaveUp { was_working: false } => format!(
                "{ENDED}, and the program has done little but poll the keyboard for minutes of \
                 its time, so it was stopped"
            ),
            End::Stuck(stuck) => stuck.to_string(),
            End::LimitReached => {
                format!("stopped by --max-tstates after {} T-states", self.session.tstates())
            }
            End::Exited(_) | End::Failed | End::Interrupted | End::InputEnded | End::Quit => {
                return None;
            }
        })
    }

    fn polled_for_long(&self) -> String {
        let minutes = self.options.patience;
        format!("the program polled the keyboard with no output for {minutes} min of its time")
    }

    fn report_statistics(&self) {
        let (machine, cpu) = (&self.session.machine, self.session.machine.cpu());
        let seconds = self.frontend.pacer.running_time().as_secs_f64();
        report(&format!(
            "T-states: {}\nInstructions: {}\nTime at {} MHz: {:.3} s\nHost speed: {:.1} MHz\n",
            cpu.tstates(),
            cpu.instructions(),
            machine.hertz() / 1e6,
            machine.seconds(cpu.tstates()),
            cpu.tstates() as f64 / seconds / 1e6,
        ));
    }
}
