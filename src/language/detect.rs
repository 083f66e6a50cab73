//! Choosing a program's dialect.
//!
//! Much text is valid in several dialects, so parsing without errors proves nothing. One dialect is
//! assumed at first. Each other is a candidate if the text has evidence for it, and is judged by
//! the weight of that evidence, and by how its errors compare with those of the assumed dialect.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::diagnostic::{Code, Diagnostic, Message, Severity};
use super::evidence::{self, Evidence, Weight};
use super::{Cells, Dialect, Source, settings_line};

pub struct Choice {
    pub dialect: Dialect,
    /// For the user: that the dialect was chosen by the text, or that the text suggests another.
    pub remarks: Vec<Diagnostic>,
}

/// `asked` is the user's own choice, and `by_name` the dialect of the file's extension. The file's
/// settings line ranks between them.
pub fn choose(source: &Source, asked: Option<Dialect>, by_name: Option<Dialect>) -> Choice {
    if let Some(dialect) = asked.or(settings_line::settings(source).dialect) {
        return Choice { dialect, remarks: Vec::new() };
    }
    // People save every dialect as .mou.
    let by_name = by_name.filter(|&dialect| dialect != Dialect::Mouse83);
    let certain = || Some(best(source, Dialect::Mouse83, |it| it.is_certain)?.dialect);
    let by_text = by_name.is_none().then(certain).flatten();
    let dialect = by_name.or(by_text).unwrap_or(Dialect::Mouse83);
    let note = by_text.map(|dialect| {
        let message = Message::suggesting("this is not Mouse-83; using ", dialect, "");
        Diagnostic::of_file(Severity::Note, Code::DialectDetected, message)
    });
    Choice { dialect, remarks: note.into_iter().chain(doubt(source, dialect)).collect() }
}

/// A warning that names the dialect to try, if the text suggests another.
pub fn doubt(source: &Source, dialect: Dialect) -> Option<Diagnostic> {
    let &Candidate { dialect: other, evidence: Evidence { at, what, .. }, .. } =
        likeliest(source, dialect)?;
    let message =
        Message::suggesting(format!("{what}, but this is read as {dialect}; try "), other, "");
    Some(Diagnostic::warning(Code::DialectInDoubt, &(at..at), message))
}

/// The dialect that [`doubt`] would name.
pub fn suggested(source: &Source, dialect: Dialect) -> Option<Dialect> {
    likeliest(source, dialect).map(|it| it.dialect)
}

/// Whether the text has a function or a fraction, which need Mouse-2002.
pub fn needs_2002(source: &Source) -> bool {
    evidence::find(source, Dialect::Mouse2002, Dialect::Mouse83).is_some()
}

fn likeliest(source: &Source, assumed: Dialect) -> Option<&Candidate> {
    if settings_line::settings(source).dialect == Some(assumed) {
        return None;
    }
    best(source, assumed, |it| it.is_likely)
}

/// Of the candidates that pass a test, the one with the fewest errors, and then the most evidence.
fn best(source: &Source, assumed: Dialect, test: fn(&&Candidate) -> bool) -> Option<&Candidate> {
    let passed = candidates(source, assumed).iter().filter(test);
    passed.min_by_key(|it| (it.errors, Reverse(it.evidence.weight)))
}

pub(super) struct Candidate {
    dialect: Dialect,
    evidence: Evidence,
    errors: usize,
    /// Whether to choose it without being asked.
    is_certain: bool,
    /// Whether to suggest it in a warning.
    is_likely: bool,
}

/// Every other dialect that the text has evidence for.
fn candidates(source: &Source, assumed: Dialect) -> &[Candidate] {
    let errors_in = |dialect: Dialect| -> HashSet<Option<usize>> {
        let found = (dialect.spec().check)(source, dialect, Cells::default());
        found.iter().filter(|one| one.is_error()).map(Diagnostic::at).collect()
    };
    let assumed_errors = std::cell::LazyCell::new(|| errors_in(assumed));
    let weigh = |dialect: Dialect| {
        let evidence = evidence::find(source, dialect, assumed)?;
        let errors = errors_in(dialect);
        let has_fewer_errors = errors.len() < assumed_errors.len();
        let is_enough = match evidence.weight {
            Weight::Decisive => true,
            Weight::Strong | Weight::Weak => has_fewer_errors,
            Weight::Suggestive => false,
        };
        let is_certain = is_enough && errors.is_subset(&assumed_errors);
        let is_likely = has_fewer_errors || errors.is_empty() && evidence.weight > Weight::Weak;
        Some(Candidate { dialect, evidence, errors: errors.len(), is_certain, is_likely })
    };
    source.cache(assumed).candidates.get_or_init(|| {
        let others = Dialect::ALL.iter().copied().filter(|&dialect| dialect != assumed);
        others.filter_map(weigh).collect()
    })
}
