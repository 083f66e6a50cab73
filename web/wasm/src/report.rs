//! What the page says of a run: why it failed or could not start, and any warnings and advice.

use serde::Serialize;
use tsify::Tsify;
use zmouse::frontend::{Diagnostic, MOST_BEFORE_RUN, Outcome, Report, Script, before_run};

use crate::refusal::Refusal;
use crate::text::{Finding, Offsets};

#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RunReport {
    finding: Finding,
    /// `FILE:LINE:COLUMN`, or `None` if it is about no one place.
    place: Option<String>,
    /// False if the program had chained to another file.
    is_in_editor: bool,
}

impl RunReport {
    pub fn new(Report { diagnostic, source }: &Report, script: &Script) -> Self {
        Self {
            finding: Finding::new(diagnostic, source, script.dialect, &Offsets::of(source)),
            place: diagnostic.at().map(|at| source.place(at)),
            is_in_editor: source.name == script.source.name,
        }
    }

    /// The error comes first. Last come the warnings that the command line gives before a run.
    pub fn all_of(outcome: &Outcome, script: &Script) -> Vec<Self> {
        let of_run = || outcome.failure.iter().chain(&outcome.hint).chain(&outcome.warnings);
        let is_new = |found: &Diagnostic| of_run().all(|it| it.diagnostic.message != found.message);
        let of_text =
            before_run(&script.source, script.dialect, script.cells).into_iter().filter(is_new);
        let of_text = of_text.take(MOST_BEFORE_RUN).map(|found| Report::new(found, &script.source));
        of_run().cloned().chain(of_text).map(|report| Self::new(&report, script)).collect()
    }
}

impl From<Refusal> for RunReport {
    fn from(Refusal(message): Refusal) -> Self {
        let finding = Finding { severity: "error".to_owned(), message, ..Finding::default() };
        Self { finding, place: None, is_in_editor: false }
    }
}
