//! `zmouse boot`.

use clap::Args;

use super::exit::CommandResult;
use super::images::DiskOptions;
use super::options::{MachineOptions, Speed};
use super::terminal_run::TerminalRun;
use crate::computer::{Guest, Session};
use crate::cpm::Cpm;
use crate::machine::Board;
use crate::machine::clock::NOMINAL_HERTZ;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  zmouse boot --drive C=games\n  zmouse boot --disk CPM22.DSK --disk B.DSK"
)]
pub struct Arguments {
    #[command(flatten)]
    disks: DiskOptions,
    #[command(flatten)]
    machine: MachineOptions,
}

pub fn boot_as_asked(arguments: &Arguments) -> CommandResult {
    match arguments.disks.disk.is_empty() {
        true => boot(&arguments.machine),
        false => boot_from_disk(&arguments.disks, &arguments.machine),
    }
}

pub fn boot(options: &MachineOptions) -> CommandResult {
    let system = options.drives.mount_all(Cpm::new(None))?;
    TerminalRun::new(system, Guest::Console, options, true).run_and_conclude()
}

fn boot_from_disk(disks: &DiskOptions, options: &MachineOptions) -> CommandResult {
    let media = disks.open(&options.drives)?;
    let hertz = match options.mhz {
        Some(Speed::Hertz(hertz)) => hertz,
        _ => NOMINAL_HERTZ,
    };
    let session = Session::new(Board::tarbell(media, hertz), None, Guest::Console);
    let mut terminal = TerminalRun::of(session, options, true);
    let end = terminal.run();
    disks.check_stored(&terminal.session.machine)?;
    terminal.conclude(end)
}
