//! `zmouse boot`.

use clap::Args;

use super::boards::BoardOptions;
use super::exit::CommandResult;
use super::files::current_folder;
use super::images::DiskOptions;
use super::options::{MachineOptions, Speed};
use super::terminal_run::{self, TerminalRun};
use crate::computer::{Drives, Launch};
use crate::machine::Board;
use crate::machine::clock::NOMINAL_HERTZ;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  zmouse boot --drive C=games\n  zmouse boot --disk CPM22.DSK --disk B.DSK\n  zmouse boot --board rc2014\n  zmouse boot --board rc2014 --rom R0000009.BIN --bank 0"
)]
pub struct Arguments {
    #[command(flatten)]
    disks: DiskOptions,
    #[command(flatten)]
    machine: MachineOptions,
    #[command(flatten)]
    board: BoardOptions,
}

pub fn boot_as_asked(arguments: &Arguments) -> CommandResult {
    if let Some(board) = arguments.board.build()? {
        let session = Launch::board(board).start(Drives::default());
        return terminal_run::run(session, &arguments.machine, true);
    }
    match arguments.disks.disk.is_empty() {
        true => boot(&arguments.machine),
        false => boot_from_disk(&arguments.disks, &arguments.machine),
    }
}

pub fn boot(options: &MachineOptions) -> CommandResult {
    terminal_run::run(
        options.drives.start(Launch::prompt(), Some(current_folder()))?,
        options,
        true,
    )
}

fn boot_from_disk(disks: &DiskOptions, options: &MachineOptions) -> CommandResult {
    let media = disks.open(&options.drives)?;
    let hertz = match options.mhz {
        Some(Speed::Hertz(hertz)) => hertz,
        _ => NOMINAL_HERTZ,
    };
    let session = Launch::board(Board::tarbell(media, hertz)).start(Drives::default());
    let mut terminal = TerminalRun::new(session, options, true);
    let end = terminal.run();
    disks.check_stored(&terminal.session.machine)?;
    terminal.conclude(end)
}
