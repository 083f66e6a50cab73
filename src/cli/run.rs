//! `zmouse run`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{CommandResult, report};
use super::options::{DialectOption, MachineOptions};
use super::terminal_run::TerminalRun;
use super::{compile, files};
use crate::computer::{End, Guest, Session};
use crate::cpm::{Cpm, Drive, Ending};
use crate::interpreter::mouse16::Warnings;
use crate::interpreter::profile::Profiler;
use crate::interpreter::{Script, failure};
use crate::language::numbers::NumberWatch;
use crate::language::report::{after_failure, before_run, without_repeat};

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
    #[arg(long, conflicts_with_all = ["interpreter", "profile"])]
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
    let drive = files::drive_for(&script, file, &options.machine.drives)?;
    run_script(&script, drive, options, is_real_time(&script))
}

/// A show runs at period speed when somebody is watching it.
pub fn run_script(
    script: &Script,
    drive: Drive,
    options: &Options,
    is_show: bool,
) -> CommandResult {
    if let Some(path) = &options.interpreter {
        let image = files::read_image(path)?;
        if image != script.interpreter().rom.image {
            return run_hosted(script, (path, &image), drive, &options.machine, is_show);
        }
    }
    report(&before_run(&script.source, script.dialect, script.cells));
    if options.compile {
        return compile::run(script, drive, &options.machine, is_show);
    }
    let mut terminal = start(script, script.system(drive), &options.machine, is_show)?;
    terminal.frontend.profiler = options.profile.then(|| Profiler::new(script));
    finish(terminal, script)
}

/// Whether it asks for the terminal's status, which is how a game reads keys without waiting.
fn is_real_time(script: &Script) -> bool {
    let text: String = script.source.text.iter().collect();
    text.contains("[5n\"") || text.contains("\"5n\"")
}

/// A run of a script, on a system that runs it interpreted or compiled.
pub fn start<'a>(
    script: &Script,
    system: Cpm,
    options: &'a MachineOptions,
    is_show: bool,
) -> Result<TerminalRun<'a>, String> {
    let system = options.drives.complete(system)?;
    let guest = Guest::mouse(script.dialect);
    let mut terminal = TerminalRun::new(system, guest, options, is_show);
    terminal.frontend.numbers = NumberWatch::of(&script.source, script.dialect);
    terminal.frontend.warnings = Warnings::of(script).filter(|_| !options.is_raw());
    Ok(terminal)
}

/// Runs such a run, and reports on it.
fn finish(mut terminal: TerminalRun, script: &Script) -> CommandResult {
    let end = terminal.run();
    let (Session { machine, system, .. }, frontend) =
        (&mut terminal.session, &mut terminal.frontend);
    if end == Some(End::PoweredOff) && system.iter().any(|it| it.ending() == Ending::Failed) {
        let failure = failure::report(frontend.output.failure(), script, machine.memory(), system);
        report_failure(&failure, script);
    }
    if let Some(profiler) = frontend.profiler.take() {
        report(&profiler.report(machine.cpu().tstates(), script, system));
    }
    terminal.conclude(end)
}

/// With any hint that the program is in another dialect.
pub fn report_failure(failure: &str, script: &Script) {
    report(&without_repeat(failure, &before_run(&script.source, script.dialect, script.cells)));
    report(&after_failure(&script.source, script.dialect, script.cells, failure));
}

fn run_hosted(
    script: &Script,
    (path, interpreter): (&Path, &[u8]),
    drive: Drive,
    options: &MachineOptions,
    is_show: bool,
) -> CommandResult {
    let system =
        script.system_with(interpreter, drive).map_err(|error| files::cannot_use(path, &error))?;
    let guest = Guest::Mouse { is_period: true, has_our_interpreter: false };
    TerminalRun::new(options.drives.complete(system)?, guest, options, is_show).run_and_conclude()
}
