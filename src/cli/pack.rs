//! `zmouse pack`.

use std::path::PathBuf;

use clap::Args;

use super::check;
use super::exit::{CommandResult, Exit};
use super::options::DialectOption;
use super::output::OutputFile;

#[derive(Args)]
#[command(after_help = "Example:\n  zmouse pack hanoi.mou -o HANOI.COM && zmouse exec HANOI.COM")]
pub struct Arguments {
    /// The program, or - for standard input
    file: PathBuf,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "OUT.COM")]
    output: PathBuf,
    /// Replace the file even if it holds source text
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    dialect: DialectOption,
}

pub fn pack(arguments: &Arguments) -> CommandResult {
    let (script, input) = &check::read_input(&arguments.file, arguments.dialect)?;
    let Some(image) = check::load(script) else { return Ok(Exit::FAILED) };
    OutputFile { path: &arguments.output, input, force: arguments.force }.write(&image)
}
