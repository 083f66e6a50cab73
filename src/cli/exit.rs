//! How a command ends.

use std::io::{self, Write};

use crate::computer::Outcome;
use crate::language::printable;
use crate::language::report::Report;

/// An error is a message for bad usage or a file that cannot be used.
pub type CommandResult = Result<Exit, String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exit(pub u8);

impl Exit {
    pub const DONE: Self = Self(0);
    pub const FAILED: Self = Self(Outcome::FAILED);
    pub const BAD_USAGE: Self = Self(2);
    pub const INTERRUPTED: Self = Self(Outcome::INTERRUPTED);
}

/// Writes to standard error, with no escape codes. Unlike `eprint!`, it does not panic if that is
/// closed.
pub fn report(text: &str) {
    let lines: Vec<_> = text.split('\n').map(printable).collect();
    let _ = io::stderr().write_all(lines.join("\n").as_bytes());
}

/// Reports a message that is about no place in a program, on one line whatever names are in it.
pub fn complain(message: &str) {
    report(&format!("zmouse: {}\n", printable(message)));
}

/// Ends a command with an error in the user's program.
pub fn fail(error: &Report) -> CommandResult {
    report(&error.to_string());
    Ok(Exit::FAILED)
}

/// Turns the result of writing to standard output into a command's. A closed pipe is no error.
pub fn after_output(result: io::Result<()>) -> CommandResult {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {}", reason(&error)))
        }
        _ => Ok(Exit::DONE),
    }
}

pub fn unusable_terminal(error: io::Error) -> String {
    format!("cannot use the terminal: {}", reason(&error))
}

/// An error's message without the operating system's number for it.
pub fn reason(error: &dyn std::error::Error) -> String {
    let message = error.to_string();
    message.split(" (os error").next().unwrap_or_default().to_owned()
}
