//! `zmouse repl`.

use clap::Args;

use super::exit::CommandResult;
use super::options::{DialectOption, MachineOptions};
use super::terminal_run::TerminalRun;
use crate::computer::Launch;

#[derive(Args)]
#[command(after_help = "Type help at the prompt. Its files are those of the current folder.

Examples:
  zmouse repl
  zmouse repl --dialect 2002")]
#[command(mut_arg("dialect", |flag| flag.help("The dialect of Mouse [default: 83]")))]
pub struct Arguments {
    #[command(flatten)]
    dialect: DialectOption,
    #[command(flatten)]
    machine: MachineOptions,
}

pub fn repl(arguments: &Arguments) -> CommandResult {
    let (dialect, cells) = arguments.dialect.for_prompt()?;
    TerminalRun::new(&arguments.machine).run(Launch::mouse_prompt(dialect, cells))
}
