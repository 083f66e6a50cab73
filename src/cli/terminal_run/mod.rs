//! A session run against the process's own input and output, for every command that has one.

mod conclusion;
mod stdio_frontend;

use std::io::{self, IsTerminal};

use stdio_frontend::{HostError, StdioFrontend};

use super::exit::CommandResult;
use super::options::{MachineOptions, Speed};
use crate::computer::{Attachment, End, Pause, Session};
use crate::console::{Input, KeyQueue, Output, OutputStyle};
use crate::interpreter::warnings::Warnings;
use crate::language::diagnostic::Diagnostic;
use crate::machine::TSTATES_PER_MINUTE;
use crate::tty::restore::{self, RawMode};
use crate::tty::{self, Keyboard, Pacer, Source};

/// Runs a session to its end, and reports on it.
pub fn run(session: Session, options: &MachineOptions, is_show: bool) -> CommandResult {
    let mut terminal = TerminalRun::new(session, options, is_show);
    let end = terminal.run();
    terminal.conclude(end)
}

pub struct TerminalRun<'a> {
    pub session: Session,
    pub frontend: StdioFrontend,
    /// What the user has already been told about the Mouse program.
    pub warnings: Vec<Diagnostic>,
    options: &'a MachineOptions,
    is_interactive: bool,
}

impl<'a> TerminalRun<'a> {
    /// A show runs at period speed when somebody is watching it.
    pub fn new(mut session: Session, options: &'a MachineOptions, is_show: bool) -> Self {
        let (guest, nominal) = (session.guest, session.machine.hertz());
        let on_screen = io::stdout().is_terminal();
        let is_interactive = (on_screen || options.binary) && io::stdin().is_terminal();
        let hertz = match options.mhz {
            Some(Speed::Hertz(hertz)) => Some(hertz),
            None if options.baud.is_some() || is_show && on_screen => Some(nominal),
            _ => None,
        };
        if let Some(baud) = options.baud {
            session.machine.set_baud(baud, hertz.unwrap_or(nominal));
        }
        let attachment = Attachment { on_screen, is_interactive, terminal: options.terminal };
        let style =
            if options.is_raw() { OutputStyle::RAW } else { guest.output_style(attachment) };
        let source = match is_interactive {
            _ if options.binary => Source::Binary,
            true => Source::Terminal,
            false => Source::Text,
        };
        let rules = &mut session.machine.wait_rules;
        rules.is_eager = options.binary;
        // On a terminal, a busy guest sees what is typed anyway.
        rules.reports_possible &= source != Source::Terminal;
        rules.patience = options.patience * TSTATES_PER_MINUTE;
        let script = session.subject.script();
        let frontend = StdioFrontend {
            output: Output::new(io::stdout(), style),
            keyboard: Keyboard::new(KeyQueue::new(guest.key_rules()), source, hertz.is_some()),
            pacer: Pacer::new(hertz),
            paces_games: on_screen && guest.is_mouse() && options.mhz.is_none() && hertz.is_none(),
            profiler: None,
            warnings: script.and_then(Warnings::of).filter(|_| !options.is_raw()),
            host_error: None,
            owns_screen: on_screen && !options.is_raw(),
            guest,
            arrows: StdioFrontend::chosen_arrows(options),
        };
        Self { session, frontend, warnings: Vec::new(), options, is_interactive }
    }

    /// Runs to the end, and leaves the terminal as it was found.
    pub fn run(&mut self) -> End {
        if self.frontend.owns_screen {
            tty::enable_escape_codes();
            self.frontend.output.fit_window(tty::window_size());
        }
        let raw_mode = restore::exit_on_signals(io::stdout().is_terminal() || self.is_interactive)
            .and_then(|()| self.is_interactive.then(RawMode::enter).transpose());
        let end = match raw_mode {
            Ok(_held) => {
                let end = self.run_in_bursts();
                // The output sends them itself as it finishes.
                restore::send_at_exit(String::new());
                end
            }
            Err(error) => {
                self.frontend.host_error = Some(HostError::Input(error));
                End::Quit
            }
        };
        if let Err(error) = self.frontend.output.finish() {
            self.frontend.host_error = Some(HostError::Output(error));
        }
        if self.frontend.owns_screen {
            restore::restore();
            if self.frontend.output.is_mid_line() {
                let _ = io::Write::write_all(&mut io::stdout(), b"\n");
            }
        }
        end
    }

    fn run_in_bursts(&mut self) -> End {
        let Self { session, frontend, .. } = self;
        let limit = self.options.max_tstates.unwrap_or(u64::MAX);
        loop {
            let pause = session
                .run(frontend, limit.min(session.tstates() + frontend.pacer.burst_tstates()));
            match (frontend.catch_up(&session.machine), pause) {
                (false, _) => return End::Quit,
                (_, Pause::Over(end)) => return end,
                _ if session.tstates() >= limit => return End::LimitReached,
                _ => {}
            }
            match frontend.poll(&session.machine) {
                Input::Key(key) => session.press_key(key),
                Input::Quit => return End::Quit,
                Input::Nothing | Input::Ended => {}
            }
        }
    }
}
