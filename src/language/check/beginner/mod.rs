//! Mistakes that come from the habits of other languages, each with what to write instead.
//!
//! Most of them are legal Mouse, so they are warnings. A working program must get none, so each
//! check looks for text that can hardly have been meant.

mod layout;
mod stack;
mod words;

pub use stack::depth_at_end;

use std::collections::HashSet;
use std::ops::RangeInclusive;

use crate::language::diagnostic::{Code, Diagnostic, Note};
use crate::language::lexer::{Kind, Token};
use crate::language::section::Section;
use crate::language::{Dialect, Source};

/// Adds to the mistakes already `found`. Advice about a symbol that has an error becomes a note of
/// that error. One mistake often causes the next, so a line gets only its first piece of advice.
pub fn advise(source: &Source, dialect: Dialect, found: &mut Vec<Diagnostic>) {
    let line = |one: &Diagnostic| one.at().map(|at| source.line_of(at));
    let sections = Section::all(source, dialect);
    let mut advice = Vec::from_iter(layout::code_after_macros(&sections));
    for section in sections {
        advice.extend(section.indices().filter_map(|index| layout::check(section, index)));
        advice.extend(stack::check(section));
    }
    if found.is_empty() && advice.is_empty() {
        return found.extend(nothing_printed(source, dialect));
    }
    advice.sort_by_key(Diagnostic::at);
    advice.dedup_by_key(|one| line(one));
    found.sort_by_key(Diagnostic::at);
    let is_illegal = |one: &&Diagnostic| one.code == Code::IllegalCharacter;
    let garbled_lines: HashSet<_> = found.iter().filter(is_illegal).map(line).collect();
    let errors = found.len();
    for one in advice {
        match found[..errors].binary_search_by_key(&one.at(), Diagnostic::at) {
            Ok(index) => {
                found[index].notes.push(Note::plain(one.message.to_string()));
                found[index].fix = found[index].fix.take().or(one.fix);
            }
            Err(_) if garbled_lines.contains(&line(&one)) => {}
            Err(_) => found.push(one),
        }
    }
}

/// A warning if the program ends by working out a value, and nothing prints that.
pub fn nothing_printed(source: &Source, dialect: Dialect) -> Option<Diagnostic> {
    let main = Section::all(source, dialect)[0];
    let last = main.body().iter().rfind(|token| token.kind != Kind::Symbol('$'))?;
    let calculates = matches!(
        last.kind,
        Kind::Function | Kind::Symbol('+' | '-' | '*' | '/' | '\\' | '.' | ';')
    );
    if !calculates || !dialect.spec().has_macros {
        return None;
    }
    let may_print = |token: &Token| match token.kind {
        Kind::String { .. } | Kind::CharacterIo('!') | Kind::Symbol('!' | '{' | '&') => true,
        Kind::Function => {
            let name = source.printable(token.span.clone());
            name.contains('!') || name.eq_ignore_ascii_case("&BEEP")
        }
        _ => false,
    };
    let is_left = match depth_at_end(source, dialect) {
        Some(depth) => depth > 0,
        // Only a program that cannot print at all is sure to be wrong.
        None => !main.syntax.tokens.iter().any(may_print),
    };
    let message = "this result is never printed; write ! after it";
    let warning = Diagnostic::warning(Code::NothingPrinted, &last.span, message);
    is_left.then(|| warning.with_fix(last.span.end..last.span.end, " !"))
}

impl Section<'_> {
    /// A warning that gives the reason, and says what to write in place of these tokens.
    fn correction(
        &self,
        code: Code,
        old: RangeInclusive<usize>,
        why: &str,
        new: &str,
    ) -> Diagnostic {
        let span = self.span(old);
        Diagnostic::warning(code, &span, format!("{why}; write {new}")).with_fix(span, new)
    }

    /// A warning about another language's syntax, for which there is no exact replacement.
    fn foreign(&self, tokens: RangeInclusive<usize>, advice: &str) -> Diagnostic {
        Diagnostic::warning(Code::ForeignSyntax, &self.span(tokens), advice)
    }
}
