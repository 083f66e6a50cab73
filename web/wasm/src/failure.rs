//! Why a program failed or could not start, and where that is in the editor.

use serde::Serialize;
use tsify::Tsify;
use zmouse::frontend::{Outcome, Report, Script};

use crate::text::{Finding, Offsets};

#[derive(Clone, Serialize, Tsify)]
pub struct Failure {
    /// As the command line prints it.
    report: String,
    /// `None` if the fault has no place in the editor's text.
    finding: Option<Finding>,
}

impl Failure {
    pub fn new(report: &Report, script: &Script) -> Self {
        // The error is in another file if the program has chained to one.
        let is_in_editor = report.source.name == script.source.name;
        let finding = (is_in_editor && report.diagnostic.span.is_some())
            .then(|| Finding::new(&report.diagnostic, script, &Offsets::of(&script.source)));
        Self { report: report.to_string(), finding }
    }

    pub fn of_run(outcome: &Outcome, script: &Script) -> Option<Self> {
        let mut failure = Self::new(outcome.failure.as_ref()?, script);
        if let Some(hint) = &outcome.hint {
            failure.report += &hint.diagnostic.render_headline(&hint.source);
        }
        Some(failure)
    }
}

impl From<String> for Failure {
    fn from(report: String) -> Self {
        Self { report, finding: None }
    }
}
