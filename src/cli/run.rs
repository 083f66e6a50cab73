//! `zmouse run`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{CommandResult, fail, report};
use super::files;
use super::options::{DialectOption, MachineOptions};
use super::terminal_run::TerminalRun;
use crate::computer::{Guest, Launch};
use crate::interpreter::Script;
use crate::language::check;
use crate::language::report::{self, MOST_BEFORE_RUN};

#[derive(Args)]
#[command(after_help = "Exit status: 0 done, 1 the program failed, 2 bad usage or unreadable file,
3 --max-tstates reached, 130 interrupted.

Examples:
  zmouse run hanoi.mou
  zmouse run -e '6 7 * !'
  zmouse run --interpreter MOUSE.COM --stats TEST.MSE")]
pub struct Arguments {
    /// The program, or - for standard input; another case and each dialect's extension are tried too
    #[arg(required_unless_present = "text")]
    pub file: Option<PathBuf>,
    /// Run this text in place of a file
    #[arg(short = 'e', long = "eval", conflicts_with = "file", allow_hyphen_values = true)]
    pub text: Option<String>,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    pub dialect: DialectOption,
    /// Use this CP/M program as the interpreter, such as the 1986 MOUSE.COM
    #[arg(long, value_name = "X.COM")]
    interpreter: Option<PathBuf>,
    /// Report the T-states of each line and macro on standard error
    #[arg(long, conflicts_with = "interpreter")]
    profile: bool,
    /// Translate the program to Z80 code first, which runs many times faster
    #[arg(long, conflicts_with = "interpreter")]
    pub compile: bool,
    #[command(flatten)]
    pub machine: MachineOptions,
}

impl Options {
    /// The options that mean something when there is no program to run.
    pub fn without_file(&self) -> Result<&MachineOptions, String> {
        match self.dialect.is_given() || self.interpreter.is_some() || self.profile {
            true => {
                Err("--dialect, --cells, --interpreter and --profile need a FILE to run".to_owned())
            }
            false if self.compile => Err("--compile needs a FILE to run".to_owned()),
            false => Ok(&self.machine),
        }
    }
}

pub fn run(arguments: &Arguments) -> CommandResult {
    let options = &arguments.options;
    let file = arguments.file.as_deref().unwrap_or(Path::new(""));
    let script = match &arguments.text {
        Some(text) => files::script_of_text(text, options.dialect)?,
        None => files::read_script(file, options.dialect)?,
    };
    run_script(&script, Some(files::folder_for(&script, file)), options, false)
}

/// `folder` and `is_paced` are as in [`TerminalRun`].
pub fn run_script(
    script: &Script,
    folder: Option<&Path>,
    options: &Options,
    is_paced: bool,
) -> CommandResult {
    let launch = match &options.interpreter {
        Some(path) => Ok(Launch::interpreted_by(script, &files::read_image(path)?)
            .map_err(|error| files::cannot_use(path, &error))?),
        None => Launch::mouse(script, options.compile),
    };
    // Our checks know nothing of what another interpreter accepts.
    let warnings = match &launch {
        Ok(Launch { guest: Guest::Foreign(_), .. }) => Vec::new(),
        _ => check::before_run(&script.source, script.dialect, script.cells),
    };
    report(&report::render(&warnings, &script.source, MOST_BEFORE_RUN));
    let (is_profiled, usual) = (options.profile, TerminalRun::new(&options.machine));
    match launch {
        Ok(launch) => TerminalRun { folder, is_paced, is_profiled, warnings, ..usual }.run(launch),
        Err(refusal) => fail(&refusal.report(script)),
    }
}
