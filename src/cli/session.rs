//! Running the machine against the process's own input and output, for every command that does.

use std::io::{self, IsTerminal, Stdout};

use super::exit::{self, Exit, Outcome, report};
use super::options::{MachineOptions, Speed};
use crate::cpm::{Cpm, Ending};
use crate::cpu::Cpu;
use crate::machine::clock::{self, NOMINAL_HERTZ, Pacer};
use crate::machine::{Machine, Memory, Stop, Wait};
use crate::terminal::restore::{self, RawMode};
use crate::terminal::{
    Arrows, AtEnd, Input, KeyStream, Keyboard, LineEnds, Model, Output, OutputStyle,
    TerminalKeyboard,
};

/// What the machine is switched on for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Guest {
    /// The CP/M prompt.
    Console,
    /// Any CP/M program.
    Program { at_end: AtEnd },
    /// A Mouse program. One of the CP/M era sends a period terminal's codes.
    Mouse { is_period: bool, has_our_interpreter: bool },
}

/// Why a session is over.
pub enum End {
    PoweredOff,
    Halted,
    InputEnded,
    LimitReached,
    Quit,
    InputFailed(io::Error),
    OutputFailed(io::Error),
}

pub struct Session<'a> {
    pub machine: Machine,
    pub system: Cpm,
    pub output: Output<Stdout>,
    options: &'a MachineOptions,
    guest: Guest,
    pacer: Pacer,
    is_interactive: bool,
    /// Whether to tidy the screen afterwards.
    owns_screen: bool,
}

impl<'a> Session<'a> {
    /// A show runs at period speed when somebody is watching it.
    pub fn new(system: Cpm, guest: Guest, options: &'a MachineOptions, is_show: bool) -> Self {
        let on_screen: bool = io::stdout().is_terminal();
        let is_interactive: bool = on_screen && io::stdin().is_terminal();
        let hertz: Option<f64> = match options.mhz {
            Some(Speed::Hertz(hertz)) => Some(hertz),
            None if options.baud.is_some() || is_show && on_screen => Some(NOMINAL_HERTZ),
            _ => None,
        };
        let mut machine: Machine = Machine::new();
        if let Some(baud) = options.baud {
            machine.set_baud(baud, hertz.unwrap_or(NOMINAL_HERTZ));
        }
        let style: OutputStyle = output_style(guest, options, on_screen, is_interactive);
        Self {
            machine,
            system,
            output: Output::new(io::stdout(), style),
            options,
            guest,
            pacer: Pacer::new(hertz),
            is_interactive,
            owns_screen: on_screen && !options.raw,
        }
    }

    pub fn run(&mut self) -> End {
        self.run_observed(|_: &Cpu, _: &Memory| {})
    }

    /// Runs to the end, and leaves the terminal as it was found.
    pub fn run_observed(&mut self, observe: impl FnMut(&Cpu, &Memory)) -> End {
        let raw_mode: io::Result<Option<RawMode>> = restore::exit_on_signals()
            .and_then(|()| self.is_interactive.then(RawMode::enter).transpose());
        let end: End = match raw_mode {
            Ok(_held) => self.drive(&mut *self.keyboard(), observe),
            Err(error) => End::InputFailed(error),
        };
        let finished: io::Result<()> = self.output.finish();
        if self.owns_screen {
            restore::restore();
            if self.output.is_mid_line() {
                let _ = io::Write::write_all(&mut io::stdout(), b"\n");
            }
        }
        finished.map_or_else(End::OutputFailed, |()| end)
    }

    fn keyboard(&self) -> Box<dyn Keyboard> {
        let is_mouse: bool = matches!(self.guest, Guest::Mouse { .. });
        let at_end: AtEnd = match self.guest {
            Guest::Console => AtEnd::Stop,
            Guest::Program { at_end } => at_end,
            Guest::Mouse { .. } => AtEnd::CtrlZ,
        };
        match self.is_interactive {
            true => Box::new(TerminalKeyboard::new(is_mouse, !self.pacer.is_paced())),
            false => Box::new(KeyStream::new(io::stdin(), at_end)),
        }
    }

    fn drive(
        &mut self,
        keyboard: &mut dyn Keyboard,
        mut observe: impl FnMut(&Cpu, &Memory),
    ) -> End {
        let limit: u64 = self.options.max_tstates.unwrap_or(u64::MAX);
        let mut burst_end: u64 = 0;
        loop {
            let now: u64 = self.machine.cpu().tstates();
            if now >= burst_end {
                burst_end = limit.min(now + self.pacer.burst_tstates());
            }
            let watch = |cpu: &Cpu, memory: &Memory| -> bool {
                observe(cpu, memory);
                false
            };
            let stop: Stop =
                self.machine.run_observed(&mut self.output, &mut self.system, burst_end, watch);
            let wait: Option<Wait> = match stop {
                // Our interpreters wait only by reading. Their endless loops just look like polling.
                Stop::Waiting(Wait::Polling | Wait::Likely { .. })
                    if matches!(self.guest, Guest::Mouse { has_our_interpreter: true, .. }) =>
                {
                    continue;
                }
                Stop::Waiting(wait) => Some(wait),
                _ => None,
            };
            if (wait.is_none() || !keyboard.is_ready())
                && let Err(error) = self.catch_up()
            {
                return End::OutputFailed(error);
            }
            keyboard.set_arrows(self.arrows());
            let input: io::Result<Input> = match (stop, wait) {
                (Stop::PoweredOff, _) => return End::PoweredOff,
                (Stop::Halted, _) => return End::Halted,
                _ if self.machine.cpu().tstates() >= limit => return End::LimitReached,
                (_, Some(wait)) => self.pacer.stopped_for(|| keyboard.wait(wait, &self.machine)),
                (_, None) => keyboard.glance(&self.machine),
            };
            match input {
                Ok(Input::Key(key)) => self.machine.press_key(key),
                Ok(Input::Nothing) => {}
                Ok(Input::Ended) => return End::InputEnded,
                Ok(Input::Quit) => return End::Quit,
                Err(error) => return End::InputFailed(error),
            }
        }
    }

    /// Lets the wall clock and the screen catch up with the machine.
    fn catch_up(&mut self) -> io::Result<()> {
        self.pacer.wait_for(self.machine.cpu().tstates());
        let result: io::Result<()> = self.output.flush();
        if self.owns_screen && self.output.has_sent_escape() {
            restore::reset_attributes_at_exit();
        }
        result
    }

    /// Most full-screen CP/M programs know WordStar's keys and not the terminal's: to WordStar
    /// itself, an ADM-3A's up arrow opens the block menu.
    fn arrows(&self) -> Arrows {
        let is_editor: bool = self.output.is_full_screen()
            && !self.machine.is_reading_line()
            && !matches!(self.guest, Guest::Mouse { .. });
        let usual: Arrows = if is_editor { Arrows::WordStar } else { Arrows::Adm3a };
        self.options.arrows.or(self.options.terminal.map(Arrows::from)).unwrap_or(usual)
    }

    /// Says why the session ended, if that needs saying, and gives the statistics.
    pub fn conclude(&self, end: End) -> Outcome {
        let cpu: &Cpu = self.machine.cpu();
        let stopped = |exit: Exit, message: String| -> Outcome {
            report(&format!("zmouse: {message}\n"));
            Ok(exit)
        };
        let outcome: Outcome = match (end, self.guest) {
            (End::InputEnded, Guest::Mouse { .. }) => {
                stopped(Exit::FAILED, "the input has ended".into())
            }
            (End::PoweredOff | End::InputEnded, guest) => Ok(match self.system.ending() {
                Ending::Code(code) => Exit(code),
                Ending::Failed => Exit::FAILED,
                // At the prompt, ^C is an everyday command.
                Ending::Interrupted if guest == Guest::Console => Exit::DONE,
                Ending::Interrupted => Exit::INTERRUPTED,
            }),
            (End::Halted, _) => {
                let address: u16 = cpu.pc().wrapping_sub(1);
                let message: String =
                    format!("HALT at {address:04X}h, and nothing can wake the CPU");
                stopped(Exit::FAILED, message)
            }
            (End::LimitReached, _) => {
                let message: String =
                    format!("stopped by --max-tstates after {} T-states", cpu.tstates());
                stopped(Exit::LIMIT_REACHED, message)
            }
            (End::Quit, _) => Ok(Exit::INTERRUPTED),
            (End::InputFailed(error), _) => {
                Err(format!("cannot read the input: {}", exit::reason(&error)))
            }
            (End::OutputFailed(error), _) => exit::after_output(Err(error)),
        };
        if self.options.stats {
            let megahertz: f64 =
                cpu.tstates() as f64 / self.pacer.running_time().as_secs_f64() / 1e6;
            report(&format!(
                "T-states: {}\nInstructions: {}\nTime at 4 MHz: {:.3} s\nHost speed: {megahertz:.1} MHz\n",
                cpu.tstates(),
                cpu.instructions(),
                clock::nominal_seconds(cpu.tstates()),
            ));
        }
        outcome
    }
}

fn output_style(
    guest: Guest,
    options: &MachineOptions,
    on_screen: bool,
    is_interactive: bool,
) -> OutputStyle {
    if options.raw {
        return OutputStyle::RAW;
    }
    let is_period: bool = !matches!(guest, Guest::Mouse { is_period: false, .. });
    OutputStyle {
        as_written: !is_interactive && guest != Guest::Console,
        withhold_failure: matches!(guest, Guest::Mouse { has_our_interpreter: true, .. }),
        line_ends: match guest {
            _ if on_screen && is_period => LineEnds::AsSent,
            _ if on_screen => LineEnds::NewLine,
            Guest::Console => LineEnds::Transcript,
            _ => LineEnds::Unix,
        },
        translate: options.terminal.or((on_screen && is_period).then_some(Model::Adm3a)),
    }
}
