//! `zmouse check`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{Exit, complain, report};
use super::options::DialectOption;
use super::{files, lookup};
use crate::computer::pack;
use crate::interpreter::Script;
use crate::language::diagnostic::{Code, Diagnostic, Severity};
use crate::language::{self, report::MOST_FROM_CHECK};

#[derive(Args)]
#[command(
    after_help = "The exit status is 1 if there are errors, and 0 if there are only warnings.

Examples:
  zmouse check *.mou
  zmouse check --dialect 79 listing.txt"
)]
pub struct Arguments {
    /// The programs, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    dialect: DialectOption,
}

pub fn check(arguments: &Arguments) -> Exit {
    let exits = arguments.files.iter().map(|path| check_file(path, arguments.dialect));
    exits.max().unwrap_or(Exit::DONE)
}

fn check_file(path: &Path, dialect: DialectOption) -> Exit {
    match files::read_script(path, dialect) {
        Ok(script) => {
            let has_errors = report_mistakes(&script);
            if load(&script).is_none() || has_errors { Exit::FAILED } else { Exit::DONE }
        }
        Err(message) => {
            complain(&message);
            Exit::BAD_USAGE
        }
    }
}

/// Reads a program that is to be made into a file, and reports its mistakes. They are no reason to
/// stop, since a mistake stops a program only if it is reached. Also returns the file that was read.
pub fn read_input(typed: &Path, dialect: DialectOption) -> Result<(Script, PathBuf), String> {
    let input = lookup::mouse_program(typed)?;
    let script = files::read_script(&input, dialect)?;
    report_mistakes(&script);
    Ok((script, input))
}

/// Prints what the checks find. Returns whether they found an error.
fn report_mistakes(script: &Script) -> bool {
    let found = language::check::check(&script.source, script.dialect, script.cells);
    report(&language::report::render(found, &script.source, MOST_FROM_CHECK));
    found.iter().any(Diagnostic::is_error)
}

/// The interpreter with the program loaded. Only the loader knows what fits, so this is also the
/// check for size: if the program is too large, it says so and returns `None`.
pub fn load(script: &Script) -> Option<Vec<u8>> {
    pack(script).or_else(|| {
        let error = Diagnostic::of_file(Severity::Error, Code::TooLarge, "program too large");
        report(&error.render(&script.source));
        None
    })
}
