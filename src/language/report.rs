//! What a user is told of a program's mistakes, by `check` and round a run.

use super::diagnostic::{Code, Diagnostic, Message, Setting, Severity};
use super::{Cells, Dialect, Source, check, detect};

pub const MOST_FROM_CHECK: usize = 50;
/// Fewer, so that they do not bury the program's own output.
const MOST_BEFORE_RUN: usize = 10;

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

pub fn before_run(source: &Source, dialect: Dialect, cells: Cells) -> String {
    render(&check::before_run(source, dialect, cells), source, MOST_BEFORE_RUN)
}

/// A `failure` without its source line and caret, if one of the `warnings` has shown them.
pub fn without_repeat(failure: &str, warnings: &str) -> String {
    let parts: Vec<_> = failure.splitn(4, '\n').collect();
    let [headline, _, _, calls] = parts[..] else { return failure.into() };
    let was_shown = headline.split_once(": error: ").is_some_and(|(place, _)| {
        warnings.lines().any(|line| line.starts_with(&format!("{place}: warning: ")))
    });
    if was_shown { format!("{headline}\n{calls}") } else { failure.into() }
}

/// One line that names another dialect, unless the `failure` is at that very place and says it all.
pub fn after_failure(source: &Source, dialect: Dialect, cells: Cells, failure: &str) -> String {
    if let Some(hint) = hint_from(failure, source, dialect) {
        return Diagnostic::of_file(Severity::Note, Code::Hint, hint).render(source);
    }
    let is_news = |one: &Diagnostic| {
        matches!(one.suggests(), Some(Setting::Dialect(_)))
            && !one.at().is_some_and(|at| failure.starts_with(&format!("{}:", source.place(at))))
    };
    let hint = detect::doubt(source, dialect).or_else(|| {
        let found = check::check(source, dialect, cells).into_iter();
        found.filter(|_| !failure.contains("--dialect")).find(is_news)
    });
    let line =
        |hint: Diagnostic| Some(format!("{}: note: {}\n", source.place(hint.at()?), hint.message));
    hint.and_then(line).unwrap_or_default()
}

/// What only running can show.
fn hint_from(failure: &str, source: &Source, dialect: Dialect) -> Option<Message> {
    let headline = failure.lines().next()?;
    if dialect != Dialect::Mouse2002 {
        let met_point = headline.contains("the input is not a number: .");
        return met_point.then(|| {
            Message::from("only ").suggest(Setting::Dialect(Dialect::Mouse2002), " reads fractions")
        });
    }
    let lacks_room =
        ["address out of range", "nesting too deep"].iter().any(|end| headline.ends_with(end));
    (lacks_room && !detect::needs_2002(source)).then(|| {
        Message::from("this has no function or fraction, and ")
            .suggest(Setting::Dialect(Dialect::Mouse83), " has more cells")
    })
}
