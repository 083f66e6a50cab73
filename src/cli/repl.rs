//! `zmouse repl`.

use clap::Args;

use super::exit::CommandResult;
use super::files::current_folder;
use super::options::{DialectOption, MachineOptions};
use super::terminal_run;
use crate::computer::Launch;
use crate::language::Dialect;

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
    let dialect = arguments.dialect.dialect.unwrap_or(Dialect::Mouse83);
    let launch = Launch::mouse_prompt(dialect, arguments.dialect.cells_for(dialect)?);
    let options = &arguments.machine;
    terminal_run::run(options.drives.start(launch, Some(current_folder()))?, options, false)
}
