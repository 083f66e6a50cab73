//! A run's outcome in the command line's words: its messages, its statistics and its exit status.

use std::time::Duration;

use super::{StdioFrontend, TerminalRun};
use crate::cli::devices;
use crate::cli::exit::{self, CommandResult, Exit, report};
use crate::computer::{End, Outcome, Session};
use crate::machine::Machine;
use crate::tty::restore;

const IF_BUSY: &str = "if it was only busy, raise --patience";

impl TerminalRun<'_> {
    pub(super) fn conclude(
        &self,
        mut session: Session,
        frontend: StdioFrontend,
        end: End,
    ) -> CommandResult {
        let outcome = session.outcome(end, frontend.output.failure());
        self.report_on_script(&mut session, &outcome);
        if session.has_guessed {
            let polled = self.polled_for_long();
            exit::complain(&format!("warning: {polled}, so it was given a key; {IF_BUSY}"));
        }
        if let lost @ 1.. = session.machine.lost_keys() {
            exit::complain(&format!(
                "warning: the serial chip was overrun and lost {lost} of the bytes sent to it, as a \
                 real one would; --flow wait sends each only when the board waits"
            ));
        }
        let mut result = frontend.failure.unwrap_or_else(|| {
            self.message_for(end, &session).iter().for_each(|message| exit::complain(message));
            Ok(Exit(outcome.status))
        });
        if let Some(notice) = session.rescue_notice() {
            exit::complain(&notice);
        }
        if let Some(system) = &session.system {
            result = devices::review(&system.devices).and(result);
        }
        if self.options.stats {
            report_statistics(&session.machine, frontend.pacer.running_time());
        }
        if frontend.is_interactive && result == Ok(Exit::INTERRUPTED) {
            restore::die_interrupted();
        }
        result
    }

    /// A Mouse program's warnings, its error, the advice that follows from it, and its profile.
    fn report_on_script(&self, session: &mut Session, outcome: &Outcome) {
        let Some(script) = session.guest.script() else { return };
        outcome.warnings.iter().for_each(|warning| report(&warning.to_string()));
        if let Some(failure) = &outcome.failure {
            report(&failure.render_after(&self.warnings, &script.source));
        }
        if let Some(hint) = &outcome.hint {
            report(&hint.diagnostic.render_headline(&hint.source));
        }
        if let Some(profile) = session.profile() {
            report(&profile.to_string());
        }
    }

    /// Why the run was stopped, unless the program or the user ended it.
    fn message_for(&self, end: End, session: &Session) -> Option<String> {
        const ENDED: &str = "the input has ended";
        Some(match end {
            End::InputEnded | End::GaveUp { .. } if session.guest.is_mouse() => ENDED.into(),
            End::GaveUp { was_working: true } => {
                format!("{ENDED}, and {}, so it was stopped; {IF_BUSY}", self.polled_for_long())
            }
            End::GaveUp { was_working: false } => format!(
                "{ENDED}, and the program has done little but poll the keyboard for minutes of \
                 its time, so it was stopped"
            ),
            End::Stuck(stuck) => stuck.to_string(),
            End::LimitReached => {
                format!("stopped by --max-tstates after {} T-states", session.tstates())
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
}

fn report_statistics(machine: &Machine, running_time: Duration) {
    let tstates = machine.cpu().tstates();
    report(&format!(
        "T-states: {tstates}\nInstructions: {}\nTime at {} MHz: {:.3} s\nHost speed: {:.1} MHz\n",
        machine.cpu().instructions(),
        machine.hertz() / 1e6,
        machine.seconds(tstates),
        tstates as f64 / running_time.as_secs_f64() / 1e6,
    ));
}
