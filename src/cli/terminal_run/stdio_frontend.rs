//! The front end of a run: the process's own input and output, and the wall clock.

use std::io::{self, IsTerminal, Stdout, Write};

use crate::cli::exit::report;
use crate::cli::options::MachineOptions;
use crate::computer::{Frontend, Guest};
use crate::console::{Arrows, Input, Output};
use crate::cpm::Cpm;
use crate::interpreter::profile::Profiler;
use crate::interpreter::warnings::{WarningFilter, Warnings};
use crate::language::printable;
use crate::language::report::Report;
use crate::machine::{Machine, Stop, Wait};
use crate::tty::{self, Keyboard, Pacer, restore};

/// A failure of standard input or output. It ends a run as if the user had left.
pub enum HostError {
    Input(io::Error),
    Output(io::Error),
}

pub struct StdioFrontend {
    pub output: Output<Stdout>,
    pub keyboard: Keyboard,
    pub pacer: Pacer,
    /// Whether to run at the machine's own speed during a game, and otherwise at the host's.
    pub paces_games: bool,
    pub profiler: Option<Profiler>,
    pub warnings: Option<Warnings>,
    pub host_error: Option<HostError>,
    /// Whether to tidy the screen afterwards.
    pub owns_screen: bool,
    pub guest: Guest,
    /// What the user chose for the arrow keys to send, if anything.
    pub arrows: Option<Arrows>,
}

impl StdioFrontend {
    pub fn chosen_arrows(options: &MachineOptions) -> Option<Arrows> {
        options.arrows.or(options.terminal.map(Arrows::from))
    }

    /// Lets the wall clock and the screen catch up with the machine. Returns whether they could.
    pub fn catch_up(&mut self, machine: &Machine) -> bool {
        if self.paces_games {
            let hertz = self.output.is_game().then(|| machine.hertz());
            self.pacer.set_hertz(hertz, machine.cpu().tstates());
        }
        self.pacer.wait_for(machine.cpu().tstates());
        if self.owns_screen {
            self.output.fit_window(tty::window_size());
        }
        if self.owns_screen && self.output.has_sent_escape() {
            restore::reset_attributes_at_exit();
            restore::send_at_exit(self.output.closing_codes());
        }
        if let Err(error) = self.output.flush() {
            self.host_error = Some(HostError::Output(error));
        }
        self.host_error.is_none()
    }

    /// A key for a guest that is busy.
    pub fn poll(&mut self, machine: &Machine) -> Input {
        self.prepare_keyboard(machine);
        let input = self.keyboard.poll(machine);
        self.or_quit(input)
    }

    fn prepare_keyboard(&mut self, machine: &Machine) {
        let arrows = self.guest.arrows(self.arrows, self.output.is_full_screen(), machine);
        self.keyboard.arrows = arrows;
        self.keyboard.reply(&self.output.take_replies());
    }

    fn or_quit(&mut self, input: io::Result<Input>) -> Input {
        input.unwrap_or_else(|error| {
            self.host_error = Some(HostError::Input(error));
            Input::Quit
        })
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
    fn advance(&mut self, machine: &mut Machine, system: &mut Option<Cpm>, until: u64) -> Stop {
        let (screen, warnings) = (&mut self.output, self.warnings.as_mut());
        let screen = &mut WarningFilter { screen, warnings, deliver: warn };
        let Some(profiler) = &mut self.profiler else {
            let stop = machine.run(screen, system, until);
            let notice = system.as_ref().and_then(Cpm::rescue_notice);
            restore::say_on_signal(notice.as_deref().map(printable));
            return stop;
        };
        machine.run_observed(screen, system, until, |cpu, memory| {
            profiler.observe(cpu, memory);
            false
        })
    }

    fn answer(&mut self, wait: Wait, machine: &Machine) -> Input {
        if !self.keyboard.is_ready() && !self.catch_up(machine) {
            return Input::Quit;
        }
        self.prepare_keyboard(machine);
        let input = self.pacer.stopped_for(|| self.keyboard.wait(wait, machine));
        // No key can come, so there is nothing to watch while the guest counts to its time-out.
        if let (Ok(Input::Ended), Wait::Likely { tstates, .. }) = (&input, wait) {
            self.pacer.skip(tstates);
        }
        self.or_quit(input)
    }
}
