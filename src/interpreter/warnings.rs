//! The warnings that an interpreter prints, taken out of its output and placed in the user's file.

use super::Script;
use crate::language::diagnostic::{Code, Diagnostic, Severity};
use crate::language::report::Report;
use crate::language::{Source, printable};
use crate::machine::{Mark, Screen};

const HEADING: &str = "warning: ";

/// Reads warnings as the interpreter prints them. Each is two lines:
/// its message, and one that ends `line 3, column 14`.
pub struct Warnings {
    source: Source,
    line: Vec<u8>,
    message: Option<String>,
}

impl Warnings {
    /// `None` for a dialect whose interpreter prints no warnings.
    pub fn of(script: &Script) -> Option<Self> {
        let new = || Self { source: script.source.clone(), line: Vec::new(), message: None };
        script.dialect.spec().warns_as_it_runs.then(new)
    }

    /// Returns the warning that this byte completes.
    fn put(&mut self, byte: u8) -> Option<Report> {
        if byte != b'\n' {
            self.line.push(byte);
            return None;
        }
        let line = printable(String::from_utf8_lossy(&std::mem::take(&mut self.line)).trim());
        let Some(message) = self.message.take() else {
            self.message = line.strip_prefix(HEADING).map(str::to_owned);
            return None;
        };
        let span = self.index_of(&line).map(|at| at..at);
        let warning = Diagnostic::new(Severity::Warning, Code::RunTime, span, message);
        Some(Report::new(warning, &self.source))
    }

    fn index_of(&self, place: &str) -> Option<usize> {
        let (line, column) = place.rsplit_once("line ")?.1.split_once(", column ")?;
        let [line, column] = [line, column].map(|text| text.parse::<usize>().ok()?.checked_sub(1));
        let span = self.source.line_span(line.filter(|&line| line < self.source.line_count())?);
        Some(span.end.min(span.start + column?))
    }
}

/// A screen that passes on everything except the warnings, which go to `deliver`.
pub struct WarningFilter<'a, S, D> {
    pub screen: &'a mut S,
    /// `None` leaves them in the output.
    pub warnings: Option<&'a mut Warnings>,
    pub deliver: D,
}

impl<S: Screen, D: FnMut(&mut S, Report)> Screen for WarningFilter<'_, S, D> {
    fn put(&mut self, byte: u8, mark: Mark) {
        match &mut self.warnings {
            Some(warnings) if mark == Mark::Warning => {
                if let Some(warning) = warnings.put(byte) {
                    (self.deliver)(self.screen, warning);
                }
            }
            _ => self.screen.put(byte, mark),
        }
    }
}
