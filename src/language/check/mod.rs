//! Finding mistakes without running the program.

pub mod beginner;
mod brackets;
mod capitals;
pub(super) mod symbols;

use super::diagnostic::{Code, Diagnostic, Severity};
use super::{Cells, Dialect, Source, settings_line};

/// Everything that `zmouse check` reports, in the order of the source. It is worked out only once.
pub fn check(source: &Source, dialect: Dialect, cells: Cells) -> &[Diagnostic] {
    source.cache(dialect).diagnostics[cells as usize].get_or_init(|| {
        let mut found = (dialect.spec().check)(source, dialect, cells);
        if dialect.spec().has_macros {
            beginner::advise(source, dialect, &mut found);
        }
        found.extend(about_file(source));
        found.sort_by_key(Diagnostic::at);
        found
    })
}

/// What is worth saying before a run. An error stops a program only if the program reaches it,
/// and some errors give a wrong answer instead, so here they are warnings.
pub fn before_run(source: &Source, dialect: Dialect, cells: Cells) -> Vec<Diagnostic> {
    let found = match dialect.spec().warns_as_it_runs {
        true => &Vec::from_iter(about_file(source)),
        false => check(source, dialect, cells),
    };
    // These are harmless, or are better said when the run is over.
    let is_minor = |code: Code| {
        use Code::{MissingReturn, NothingPrinted, NumberTooLarge, UndefinedMacro};
        matches!(code, MissingReturn | NothingPrinted | NumberTooLarge | UndefinedMacro)
    };
    let warnings = found.iter().filter(|one| !one.is_error() && !is_minor(one.code));
    let all = warnings.chain(found.iter().filter(|one| one.is_error()));
    all.map(|one| Diagnostic { severity: Severity::Warning, ..one.clone() }).collect()
}

/// The checks that are the same in every dialect.
fn about_file(source: &Source) -> impl Iterator<Item = Diagnostic> {
    let message = "a ^Z ends the program, and the text that follows it in the file is ignored";
    (source.has_text_after_end)
        .then(|| Diagnostic::of_file(Severity::Warning, Code::TextAfterEnd, message))
        .into_iter()
        .chain(settings_line::check(source))
}
