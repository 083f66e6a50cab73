//! What a user is told of a program's mistakes, by `check` and before and after a run.

use std::fmt;

use super::diagnostic::{Code, Diagnostic, Message, Setting, Severity};
use super::{Cells, Dialect, Source, check, detect};

/// How many diagnostics `check` shows in full.
pub const MOST_FROM_CHECK: usize = 50;
/// Fewer diagnostics are shown before a run, so that they do not bury the program's own output.
pub const MOST_BEFORE_RUN: usize = 10;

/// A diagnostic, with the text that it is about. A run can end in another file than it began in.
#[derive(Clone)]
pub struct Report {
    pub diagnostic: Diagnostic,
    pub source: Source,
}

impl Report {
    pub fn new(diagnostic: Diagnostic, source: &Source) -> Self {
        Self { diagnostic, source: source.clone() }
    }

    /// Whether it is at the same place in the same file as `other`, which is about `source`.
    fn is_at(&self, other: &Diagnostic, source: &Source) -> bool {
        self.source.name == source.name
            && other.at().is_some()
            && other.at() == self.diagnostic.at()
    }

    /// Leaves out the source line and caret if one of the `warnings` about `source` showed them.
    pub fn render_after(&self, warnings: &[Diagnostic], source: &Source) -> String {
        let Self { diagnostic, source: own } = self;
        match warnings.iter().take(MOST_BEFORE_RUN).any(|warning| self.is_at(warning, source)) {
            true => diagnostic.render_headline(own) + &diagnostic.render_notes(own),
            false => self.to_string(),
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.diagnostic.render(&self.source))
    }
}

/// The first `most` in full, and a count of the rest.
pub fn render(found: &[Diagnostic], source: &Source, most: usize) -> String {
    let (shown, rest) = found.split_at(found.len().min(most));
    let mut text: String = shown.iter().map(|one| one.render(source)).collect();
    let errors = rest.iter().filter(|one| one.is_error()).count();
    let counts: Vec<_> = [(errors, "error"), (rest.len() - errors, "warning")]
        .into_iter()
        .filter(|&(count, _)| count > 0)
        .map(|(count, kind)| format!("{count} more {kind}{}", if count == 1 { "" } else { "s" }))
        .collect();
    if !rest.is_empty() {
        text += &format!("{}: and {}\n", source.name, counts.join(" and "));
    }
    text
}

/// A note that names another dialect, if that may be why the program in `source` failed.
pub fn hint_after(
    failure: &Report,
    source: &Source,
    dialect: Dialect,
    cells: Cells,
) -> Option<Report> {
    let note = |span, message| {
        Report::new(Diagnostic::new(Severity::Note, Code::Hint, span, message), source)
    };
    if let Some(message) = hint_from(failure.diagnostic.code, source, dialect) {
        return Some(note(None, message));
    }
    let names_dialect = |one: &Diagnostic| matches!(one.suggests(), Some(Setting::Dialect(_)));
    let hint = detect::doubt(source, dialect).or_else(|| {
        // The failure may have given the same advice already.
        let is_news = |one: &&Diagnostic| {
            names_dialect(one) && !names_dialect(&failure.diagnostic) && !failure.is_at(one, source)
        };
        check::check(source, dialect, cells).iter().find(is_news).cloned()
    })?;
    Some(note(Some(hint.span?), hint.message))
}

/// Advice that may explain why a program had to be stopped. It was given before the run, but a
/// loop such as `print("hi")` soon pushes that off the screen.
pub fn hint_after_stop(source: &Source, dialect: Dialect, cells: Cells) -> Option<Report> {
    let mut found = check::check(source, dialect, cells).iter();
    let advice = found.find(|one| matches!(one.code, Code::EndlessLoop | Code::Word))?;
    Some(Report::new(Diagnostic { severity: Severity::Note, ..advice.clone() }, source))
}

/// The advice that follows from the kind of a run-time error, and not from the program's text.
fn hint_from(code: Code, source: &Source, dialect: Dialect) -> Option<Message> {
    match (code, dialect == Dialect::Mouse2002) {
        (Code::FractionInInput, false) => {
            Some(Message::suggesting("only ", Dialect::Mouse2002, " reads fractions"))
        }
        (Code::OutOfRoom, true) if !detect::needs_2002(source) => {
            let text = "this has no function or fraction, and ";
            Some(Message::suggesting(text, Dialect::Mouse83, " has more cells"))
        }
        _ => None,
    }
}
