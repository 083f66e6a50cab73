//! `zmouse debug`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::Args;
use crossterm::event;
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::boards::BoardOptions;
use super::exit::{CommandResult, Exit, reason, report};
use super::files::{self, current_folder};
use super::images::DiskOptions;
use super::options::{DialectOption, DriveOptions};
use crate::computer::{Drives, Launch, Session};
use crate::console::Model;
use crate::debugger::Debugger;
use crate::machine::Board;
use crate::machine::clock::NOMINAL_HERTZ;
use crate::tty::debugger::DebuggerUi;
use crate::tty::restore::{self, RawMode};

/// A run draws no more often than this.
const FRAME: Duration = Duration::from_millis(40);

#[derive(Args)]
#[command(after_help = "Press ? in the debugger for its keys.

Examples:
  zmouse debug examples/fib.mou
  zmouse debug gcd.mou < numbers.txt
  zmouse debug DUMP.COM README.TXT
  zmouse debug --disk CPM22.DSK
  zmouse debug --board rc2014")]
pub struct Arguments {
    /// A Mouse program, or a .COM file to debug at the Z80 level
    #[arg(required_unless_present_any = ["disk", "board"], conflicts_with_all = ["disk", "board"])]
    file: Option<PathBuf>,
    /// A .COM file's command tail
    #[arg(value_name = "ARG")]
    tail: Vec<String>,
    #[command(flatten)]
    dialect: DialectOption,
    /// The terminal whose codes the guest sends [default: adm3a for .COM and .mse files]
    #[arg(long, value_name = "MODEL")]
    terminal: Option<Model>,
    #[command(flatten)]
    drives: DriveOptions,
    #[command(flatten)]
    disks: DiskOptions,
    #[command(flatten)]
    board: BoardOptions,
}

pub fn debug(arguments: &Arguments) -> CommandResult {
    match Debugger::new(start(arguments)?) {
        Ok(debugger) => watch(debugger, arguments),
        Err(failure) => {
            report(&failure.to_string());
            Ok(Exit::FAILED)
        }
    }
}

fn start(arguments: &Arguments) -> Result<Session, String> {
    let Arguments { file, tail, drives, .. } = arguments;
    match file {
        None => {
            let board = match arguments.board.build()? {
                Some(board) => board,
                None => Board::tarbell(arguments.disks.open(drives)?, NOMINAL_HERTZ),
            };
            Ok(Launch::board(board).start(Drives::default()))
        }
        Some(file) if files::is_com(file) => {
            drives.start(files::read_com(file, tail)?, Some(current_folder()))
        }
        Some(file) if tail.is_empty() => {
            let script = files::read_script(file, arguments.dialect)?;
            drives.start(Launch::interpreted(&script), Some(files::folder_for(&script, file)))
        }
        Some(_) => Err("only a .COM file takes arguments".to_owned()),
    }
}

fn watch(mut debugger: Debugger, arguments: &Arguments) -> CommandResult {
    if !io::stdout().is_terminal() {
        return Err(
            "the debugger needs a terminal; in a pipe, try `zmouse run --profile`".to_owned()
        );
    }
    let guest = debugger.timeline.session.guest;
    if !io::stdin().is_terminal() {
        debugger.take_input_from(Box::new(io::stdin()));
    }
    let mut ui = DebuggerUi::new(debugger);
    ui.terminal = arguments.terminal.or(guest.is_period().then_some(Model::Adm3a));
    ui.uses_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    interact(&mut ui).map_err(|error| format!("cannot use the terminal: {}", reason(&error)))?;
    arguments.disks.check_stored(&ui.debugger.timeline.session.machine)?;
    Ok(Exit::DONE)
}

fn interact(ui: &mut DebuggerUi) -> io::Result<()> {
    restore::exit_on_signals(true)?;
    let _held = RawMode::enter_full_screen()?;
    let mut terminal = Terminal::new(CrosstermBackend::new(io::stdout()))?;
    let mut last_frame = Instant::now();
    while !ui.has_quit {
        let next_work = ui.next_work();
        if next_work != Some(Duration::ZERO) || last_frame.elapsed() >= FRAME {
            terminal.draw(|frame| ui.draw(frame))?;
            last_frame = Instant::now();
        }
        match next_work {
            Some(pause) if !event::poll(pause)? => ui.work(),
            // Any other event, such as a resize, needs only the next draw.
            _ => event::read()?.as_key_press_event().into_iter().for_each(|key| ui.press(key)),
        }
    }
    Ok(())
}
