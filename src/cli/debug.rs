//! `zmouse debug`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::Args;

use super::boards::BoardOptions;
use super::exit::{CommandResult, Exit, fail, unusable_terminal};
use super::files::{self, current_folder};
use super::images::DiskOptions;
use super::options::{DialectOption, DriveOptions, MODELS, one_of};
use crate::computer::{Launch, Session};
use crate::console::Model;
use crate::debugger::Debugger;
use crate::machine::clock::NOMINAL_HERTZ;
use crate::tty::debugger::DebuggerUi;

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
    #[arg(long, value_name = "MODEL", value_parser = one_of(MODELS))]
    terminal: Option<Model>,
    #[command(flatten)]
    drives: DriveOptions,
    #[command(flatten)]
    disks: DiskOptions,
    #[command(flatten)]
    board: BoardOptions,
}

pub fn debug(arguments: &Arguments) -> CommandResult {
    let mut debugger = match Debugger::new(start(arguments)?) {
        Ok(debugger) => debugger,
        Err(failure) => return fail(&failure),
    };
    if !io::stdout().is_terminal() {
        return Err("the debugger needs a terminal; in a pipe, try `zmouse run --profile`".into());
    }
    if !io::stdin().is_terminal() {
        debugger.take_input_from(Box::new(io::stdin()));
    }
    let is_period = debugger.timeline.session.guest.is_period();
    let mut ui = DebuggerUi::new(debugger);
    ui.terminal = arguments.terminal.or(is_period.then_some(Model::Adm3a));
    ui.uses_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    ui.interact().map_err(unusable_terminal)?;
    arguments.disks.check_stored(ui.debugger.machine())?;
    Ok(Exit::DONE)
}

fn start(arguments: &Arguments) -> Result<Session, String> {
    let Arguments { file, tail, drives, disks, board, .. } = arguments;
    let Some(file) = file else {
        let board = board.build(disks, drives, NOMINAL_HERTZ)?.ok_or("give a file to debug")?;
        return drives.start(Launch::board(board), None);
    };
    if files::is_com(file) {
        return drives.start(files::read_com(file, tail)?, Some(current_folder()));
    }
    if !tail.is_empty() {
        return Err("only a .COM file takes arguments".to_owned());
    }
    let script = files::read_script(file, arguments.dialect)?;
    drives.start(Launch::interpreted(&script), Some(files::folder_for(&script, file)))
}
