//! Mistakes that come from the habits of other languages, each with what to write instead.
//!
//! Most of them are legal Mouse, so they are warnings. A working program must get none, so each
//! check looks for text that can hardly have been meant.

mod layout;
mod stack;
mod words;

pub use stack::depth_at_end;

use std::collections::BTreeSet;

use crate::language::diagnostic::{Code, Diagnostic, Fix, Note};
use crate::language::lexer::Kind;
use crate::language::syntax::{Section, Syntax};
use crate::language::{Dialect, Source, Span};

/// Adds to the mistakes already `found`. Advice about a symbol that has an error becomes a note of
/// that error. One mistake often causes the next, so a line gets only its first piece of advice.
pub fn advise(source: &Source, dialect: Dialect, found: &mut Vec<Diagnostic>) {
    let syntax = source.syntax(dialect);
    let mut advice = layout::code_after_macros(source, syntax);
    for section in syntax.sections() {
        let text = Text { source, section };
        advice.extend((0..section.body.len()).filter_map(|index| layout::check(text, index)));
        advice.extend(stack::check(text));
    }
    advice.sort_by_key(Diagnostic::at);
    advice.dedup_by_key(|one| one.at().map(|at| source.line_of(at)));
    found.sort_by_key(Diagnostic::at);
    let (errors, is_faultless) = (found.len(), found.is_empty() && advice.is_empty());
    let line = |one: &Diagnostic| one.at().map(|at| source.line_of(at));
    let is_garbled = |one: &&Diagnostic| one.code == Code::IllegalCharacter;
    let garbled_lines: BTreeSet<_> = found.iter().filter(is_garbled).map(line).collect();
    for one in advice {
        match found[..errors].binary_search_by_key(&one.at(), Diagnostic::at) {
            Ok(index) => {
                found[index].notes.push(Note {
                    text: one.message.to_string(),
                    span: None,
                    times: 1,
                });
                found[index].fix = found[index].fix.take().or(one.fix);
            }
            Err(_) if garbled_lines.contains(&line(&one)) => {}
            Err(_) => found.push(one),
        }
    }
    found.extend(is_faultless.then(|| nothing_printed(source, dialect)).flatten());
}

/// A warning if the program ends by working out a value, and nothing prints that.
pub fn nothing_printed(source: &Source, dialect: Dialect) -> Option<Diagnostic> {
    let syntax = source.syntax(dialect);
    let may_print = |kind: Kind| {
        matches!(kind, Kind::String { .. } | Kind::CharacterIo('!') | Kind::Symbol('!' | '{' | '&'))
    };
    let is_output_function = |span: &Span| {
        let name = source.printable(span.clone()).to_ascii_uppercase();
        name.contains('!') || name == "&BEEP"
    };
    let prints = syntax.tokens.iter().any(|token| {
        may_print(token.kind) || token.kind == Kind::Function && is_output_function(&token.span)
    });
    let main = syntax.sections().next().filter(|_| dialect.spec().has_macros())?;
    let last = main.body.iter().rfind(|token| token.kind != Kind::Symbol('$'))?;
    let calculates = matches!(
        last.kind,
        Kind::Function | Kind::Symbol('+' | '-' | '*' | '/' | '\\' | '.' | ';')
    );
    // Where the depth is unknown, only a program that cannot print at all is sure to be wrong.
    let is_left = depth_at_end(source, dialect).map_or(!prints, |depth| depth > 0);
    (calculates && is_left).then(|| {
        let message = "this result is never printed; write ! after it";
        let fix = Fix { span: last.span.end..last.span.end, replacement: " !".into() };
        Diagnostic {
            fix: Some(fix),
            ..Diagnostic::warning(Code::NothingPrinted, &last.span, message)
        }
    })
}

/// One section, and its source. Indices count tokens from the start of its body.
#[derive(Clone, Copy)]
struct Text<'a> {
    source: &'a Source,
    section: Section<'a>,
}

impl Text<'_> {
    fn syntax(&self) -> &Syntax {
        self.section.syntax
    }

    fn dialect(&self) -> Dialect {
        self.syntax().dialect
    }

    fn kind(&self, index: usize) -> Option<Kind> {
        self.section.body.get(index).map(|token| token.kind)
    }

    fn symbol(&self, index: usize) -> Option<char> {
        match self.kind(index)? {
            Kind::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    /// The letter of a token that is a variable.
    fn variable(&self, index: usize) -> Option<char> {
        match self.kind(index)? {
            Kind::Letter(letter) if !self.syntax().is_name(self.section.first + index) => {
                Some(letter)
            }
            _ => None,
        }
    }

    /// Whether the next token follows this one with no blank between.
    fn touches_next(&self, index: usize) -> bool {
        let body = self.section.body;
        body.get(index + 1).is_some_and(|next| next.span.start == body[index].span.end)
    }

    fn follows_blank(&self, index: usize) -> bool {
        index == 0 || !self.touches_next(index - 1)
    }

    fn span(&self, first: usize, last: usize) -> Span {
        self.section.body[first].span.start..self.section.body[last].span.end
    }

    fn text(&self, first: usize, last: usize) -> String {
        self.source.printable(self.span(first, last))
    }

    fn warning(&self, code: Code, first: usize, last: usize, message: String) -> Diagnostic {
        Diagnostic::warning(code, &self.span(first, last), message)
    }

    /// A warning that gives the reason, and says what to write in place of these tokens.
    fn correction(&self, code: Code, tokens: (usize, usize), why: &str, new: &str) -> Diagnostic {
        let warning = self.warning(code, tokens.0, tokens.1, format!("{why}; write {new}"));
        let fix = Fix { span: self.span(tokens.0, tokens.1), replacement: new.to_owned() };
        Diagnostic { fix: Some(fix), ..warning }
    }

    fn comment_mark(&self) -> char {
        self.dialect().spec().comment_mark
    }
}
