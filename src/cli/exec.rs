//! `zmouse exec`.

use std::path::PathBuf;

use clap::Args;

use super::exit::CommandResult;
use super::files;
use super::options::MachineOptions;
use super::terminal_run::TerminalRun;

#[derive(Args)]
#[command(after_help = "Examples:
  zmouse exec MBASIC.COM
  zmouse exec --drive C=src ASM.COM C:HELLO
  zmouse exec CC.COM -- -O HELLO.C")]
pub struct Arguments {
    /// The program; .COM is assumed if it is not there as typed
    #[arg(value_name = "PROG.COM")]
    program: PathBuf,
    /// Its command tail; put -- before an argument that starts with -
    #[arg(value_name = "ARG")]
    tail: Vec<String>,
    #[command(flatten)]
    machine: MachineOptions,
}

pub fn exec(arguments: &Arguments) -> CommandResult {
    TerminalRun::new(&arguments.machine).run(files::read_com(&arguments.program, &arguments.tail)?)
}
