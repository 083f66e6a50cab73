//! `zmouse repl`.

use clap::Args;

use super::exit::CommandResult;
use super::options::{DialectOption, MachineOptions};
use super::terminal_run::TerminalRun;
use crate::computer::Guest;
use crate::cpm::{Cpm, Program};
use crate::interpreter::Interpreter;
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

/// An interpreter that is given no file opens its prompt.
pub fn repl(arguments: &Arguments) -> CommandResult {
    let dialect = arguments.dialect.dialect.unwrap_or(Dialect::Mouse83);
    let interpreter = Interpreter::of(dialect, arguments.dialect.cells_for(dialect)?);
    let switch = dialect.spec().switch_at_prompt();
    let program = Program::new(interpreter.rom.image, switch.as_slice())
        .expect("our interpreters fit in memory");
    let system = arguments.machine.drives.mount_all(Cpm::new(Some(program)))?;
    TerminalRun::new(system, Guest::mouse(dialect), &arguments.machine, false).run_and_conclude()
}
