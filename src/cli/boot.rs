//! `zmouse boot`.

use clap::Args;

use super::boards::BoardOptions;
use super::exit::CommandResult;
use super::images::DiskOptions;
use super::options::{MachineOptions, Speed};
use super::terminal_run::TerminalRun;
use crate::computer::Launch;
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

pub fn boot(Arguments { disks, machine, board }: &Arguments) -> CommandResult {
    let hertz = if let Some(Speed::Hertz(hertz)) = machine.mhz { hertz } else { NOMINAL_HERTZ };
    let Some(board) = board.build(disks, &machine.drives, hertz)? else {
        return boot_our_system(machine);
    };
    TerminalRun { is_paced: true, folder: None, disks: Some(disks), ..TerminalRun::new(machine) }
        .run(Launch::board(board))
}

pub fn boot_our_system(options: &MachineOptions) -> CommandResult {
    TerminalRun { is_paced: true, ..TerminalRun::new(options) }.run(Launch::prompt())
}
