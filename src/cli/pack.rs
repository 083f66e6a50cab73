//! `zmouse pack`.

use std::path::PathBuf;

use clap::Args;

use super::exit::{CommandResult, Exit};
use super::options::DialectOption;
use super::output::OutputFile;
use super::{check, files, lookup};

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
    let input = &lookup::mouse_program(&arguments.file)?;
    let script = files::read_script(input, arguments.dialect)?;
    // A mistake stops a program only if it is reached, so it does not stop the packing.
    check::report_mistakes(&script);
    let Some(image) = check::load(&script) else { return Ok(Exit::FAILED) };
    OutputFile { path: &arguments.output, input, force: arguments.force }.write(&image)
}
