//! `zmouse exec`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Outcome;
use super::files;
use super::options::MachineOptions;
use super::session::{End, Guest, Session};
use crate::cpm::{Cpm, Program};
use crate::mouse::interpreter::Interpreter;
use crate::terminal::AtEnd;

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

pub fn exec(arguments: &Arguments) -> Outcome {
    let image: Vec<u8> = files::read_image(&arguments.program)?;
    let program: Program = Program::new(&image, &arguments.tail)
        .map_err(|error| files::cannot_use(&arguments.program, &error))?;
    let system: Cpm = arguments.machine.drives.mount_all(Cpm::new(Some(program)))?;
    // A packed program should meet the end of its input as it does under `run`.
    let at_end: AtEnd = Interpreter::found_in(&image).map_or(AtEnd::Stop, |_| AtEnd::CtrlZ);
    let mut session: Session =
        Session::new(system, Guest::Program { at_end }, &arguments.machine, false);
    let end: End = session.run(None);
    session.conclude(end)
}
