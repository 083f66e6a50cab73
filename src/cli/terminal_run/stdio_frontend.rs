//! The front end of a run: the process's own input and output, and the wall clock.

use std::io::{self, IsTerminal, Stdout, Write};

use crate::cli::exit::{self, CommandResult, report};
use crate::cli::options::{MachineOptions, Speed};
use crate::computer::{Attachment, End, Frontend, Pause, Session};
use crate::console::{Arrows, Input, KeyQueue, Output, OutputStyle};
use crate::interpreter::warnings::{WarningFilter, Warnings};
use crate::language::printable;
use crate::language::report::Report;
use crate::machine::{Machine, Stop, TSTATES_PER_MINUTE, Wait};
use crate::tty::restore::{self, RawMode};
use crate::tty::{self, Keyboard, Pacer, Source};

pub struct StdioFrontend {
    pub output: Output<Stdout>,
    pub pacer: Pacer,
    pub is_interactive: bool,
    /// The command's result, if standard input or output has failed. That ends the run.
    pub failure: Option<CommandResult>,
    keyboard: Keyboard,
    /// What the user chose for the arrow keys to send, if anything.
    arrows: Option<Arrows>,
    warnings: Option<Warnings>,
    /// Whether to run at the machine's own speed during a game, and otherwise at the host's.
    paces_games: bool,
    /// Whether to tidy the screen afterwards.
    owns_screen: bool,
}

impl StdioFrontend {
    /// Also sets the machine's line speed and its rules for waiting, to suit.
    pub fn attach(session: &mut Session, options: &MachineOptions, is_paced: bool) -> Self {
        let Session { machine, guest, .. } = session;
        let (on_screen, is_raw) = (io::stdout().is_terminal(), options.raw || options.binary);
        let is_interactive = (on_screen || options.binary) && io::stdin().is_terminal();
        let hertz = match options.mhz {
            Some(Speed::Hertz(hertz)) => Some(hertz),
            None if options.baud.is_some() || is_paced && on_screen => Some(machine.hertz()),
            _ => None,
        };
        if let Some(baud) = options.baud {
            machine.set_baud(baud, hertz.unwrap_or(machine.hertz()));
        }
        let source = match is_interactive {
            _ if options.binary => Source::Binary,
            true => Source::Terminal,
            false => Source::Text,
        };
        machine.wait_rules.is_eager = options.binary;
        // On a terminal, a busy guest sees what is typed anyway.
        machine.wait_rules.reports_possible &= source != Source::Terminal;
        machine.wait_rules.patience = options.patience * TSTATES_PER_MINUTE;
        let attachment = Attachment { on_screen, is_interactive, terminal: options.terminal };
        let style = if is_raw { OutputStyle::RAW } else { guest.output_style(attachment) };
        Self {
            output: Output::new(io::stdout(), style),
            pacer: Pacer::new(hertz),
            is_interactive,
            failure: None,
            keyboard: Keyboard::new(KeyQueue::new(guest.key_rules()), source, hertz.is_some()),
            arrows: options.arrows.or(options.terminal.map(Arrows::from)),
            warnings: guest.script().and_then(Warnings::of).filter(|_| !is_raw),
            paces_games: on_screen && guest.is_mouse() && options.mhz.is_none() && hertz.is_none(),
            owns_screen: on_screen && !is_raw,
        }
    }

    /// Runs to the end or to the T-state `limit`, and leaves the terminal as it was found.
    pub fn run(&mut self, session: &mut Session, limit: u64) -> End {
        if self.owns_screen {
            tty::enable_escape_codes();
            self.output.fit_window(tty::window_size());
        }
        let end = self.run_in_raw_mode(session, limit).unwrap_or_else(|error| {
            self.input_failed(error);
            End::Quit
        });
        if let Err(error) = self.output.finish() {
            self.failure = Some(exit::after_output(Err(error)));
        }
        if self.owns_screen {
            restore::restore();
            if self.output.is_mid_line() {
                let _ = io::stdout().write_all(b"\n");
            }
        }
        end
    }

    fn run_in_raw_mode(&mut self, session: &mut Session, limit: u64) -> io::Result<End> {
        restore::exit_on_signals(io::stdout().is_terminal() || self.is_interactive)?;
        let _raw_mode = self.is_interactive.then(RawMode::enter).transpose()?;
        let end = loop {
            let until = limit.min(session.tstates() + self.pacer.burst_tstates());
            let pause = session.run(self, until);
            match (self.catch_up(&session.machine), pause) {
                (false, _) => break End::Quit,
                (_, Pause::Over(end)) => break end,
                _ if session.tstates() >= limit => break End::LimitReached,
                _ => self.prepare_keyboard(session),
            }
            // The guest is busy, but ^C and ^S must still reach it.
            match self.keyboard.poll(&session.machine).unwrap_or_else(|it| self.input_failed(it)) {
                Input::Key(key) => session.press_key(key),
                Input::Quit => break End::Quit,
                Input::Nothing | Input::Ended => {}
            }
        };
        // The output sends them itself as it finishes.
        restore::at_exit().closing_codes.clear();
        Ok(end)
    }

    /// Lets the wall clock and the screen catch up with the machine. Returns whether they could.
    fn catch_up(&mut self, machine: &Machine) -> bool {
        if self.paces_games {
            let hertz = self.output.is_game().then(|| machine.hertz());
            self.pacer.set_hertz(hertz, machine.cpu().tstates());
        }
        self.pacer.wait_for(machine.cpu().tstates());
        if self.owns_screen {
            self.output.fit_window(tty::window_size());
        }
        if self.owns_screen && self.output.has_sent_escape() {
            restore::at_exit().needs_reset = true;
            restore::at_exit().closing_codes = self.output.closing_codes();
        }
        if let Err(error) = self.output.flush() {
            self.failure = Some(exit::after_output(Err(error)));
        }
        self.failure.is_none()
    }

    fn prepare_keyboard(&mut self, Session { guest, machine, .. }: &Session) {
        self.keyboard.arrows = guest.arrows(self.arrows, self.output.is_full_screen(), machine);
        self.keyboard.reply(&self.output.take_replies());
    }

    fn input_failed(&mut self, error: io::Error) -> Input {
        self.failure = Some(Err(format!("cannot read the input: {}", exit::reason(&error))));
        Input::Quit
    }
}

/// Reports a warning after the output that came before it.
fn warn(output: &mut Output<Stdout>, warning: Report) {
    let warning = warning.to_string();
    // The next flush will meet the same failure, and end the run.
    let _ = output.flush();
    if !io::stderr().is_terminal() {
        return report(&warning);
    }
    // The terminal may be in raw mode, and `report` lets no CR through. The text is printable.
    let fresh_line = if io::stdout().is_terminal() && output.leave_line() { "\n" } else { "" };
    let lines = (fresh_line.to_owned() + &warning).replace('\n', "\r\n");
    let _ = io::stderr().write_all(lines.as_bytes());
}

impl Frontend for StdioFrontend {
    fn advance(&mut self, session: &mut Session, until: u64) -> Stop {
        let (screen, warnings) = (&mut self.output, self.warnings.as_mut());
        let stop =
            session.run_machine(&mut WarningFilter { screen, warnings, deliver: warn }, until);
        restore::at_exit().last_message = session.rescue_notice().as_deref().map(printable);
        stop
    }

    fn answer(&mut self, wait: Wait, session: &Session) -> Input {
        if !self.keyboard.is_ready() && !self.catch_up(&session.machine) {
            return Input::Quit;
        }
        self.prepare_keyboard(session);
        let input = self.pacer.stopped_for(|| self.keyboard.wait(wait, &session.machine));
        // No key can come, so there is nothing to watch while the guest counts to its time-out.
        if let (Ok(Input::Ended), Wait::Likely { tstates, .. }) = (&input, wait) {
            self.pacer.skip(tstates);
        }
        input.unwrap_or_else(|error| self.input_failed(error))
    }
}
