//! Finding mistakes without running the program.

pub mod beginner;
mod brackets;
mod capitals;

use std::collections::BTreeMap;

use super::diagnostic::{Code, Diagnostic, Message, Setting, Severity};
use super::lexer::{Kind, Token};
use super::syntax::Section;
use super::{Cells, Dialect, Source, illegal, meaning, mouse16, settings_line};

const LONGEST_FILE_NAME: usize = 8;

/// Everything that `zmouse check` reports, in the order of the source.
pub fn check(source: &Source, dialect: Dialect, cells: Cells) -> Vec<Diagnostic> {
    let mut found = without_advice(source, dialect, cells);
    if dialect.spec().has_macros() {
        beginner::advise(source, dialect, &mut found);
    }
    found.extend(about_file(source));
    found.sort_by_key(Diagnostic::at);
    found
}

/// The mistakes in the code, in no order. It is much quicker than [`check`], and finds every error.
pub fn without_advice(source: &Source, dialect: Dialect, cells: Cells) -> Vec<Diagnostic> {
    match dialect.spec().has_macros() {
        true => {
            Checker { source, dialect, cells, macros: BTreeMap::new(), found: Vec::new() }.run()
        }
        false => mouse16::check(source),
    }
}

/// What is worth saying before a run. An error stops a program only if the program reaches it,
/// and some errors give a wrong answer instead, so here they are warnings.
pub fn before_run(source: &Source, dialect: Dialect, cells: Cells) -> Vec<Diagnostic> {
    let mut found = match dialect.spec().warns_as_it_runs {
        true => about_file(source).collect(),
        false => check(source, dialect, cells),
    };
    // The rest are harmless, or are better said when the run is over.
    let is_minor = |code: Code| {
        use Code::{MissingReturn, NothingPrinted, NumberTooLarge, UndefinedMacro};
        matches!(code, MissingReturn | NothingPrinted | NumberTooLarge | UndefinedMacro)
    };
    found.retain(|one| one.is_error() || !is_minor(one.code));
    found.sort_by_key(Diagnostic::is_error);
    found.into_iter().map(|one| Diagnostic { severity: Severity::Warning, ..one }).collect()
}

/// The checks that are the same in every dialect.
fn about_file(source: &Source) -> impl Iterator<Item = Diagnostic> {
    let message = "a ^Z ends the program, and the text that follows it in the file is ignored";
    (source.has_text_after_end)
        .then(|| Diagnostic::of_file(Severity::Warning, Code::TextAfterEnd, message))
        .into_iter()
        .chain(settings_line::check(source))
}

/// Whether the `%` at `index` is Mouse-79's `%A`: a letter touches it, and what comes before it
/// cannot be its number.
fn is_1979_parameter(body: &[Token], index: usize) -> bool {
    let names_parameter = matches!(
        &body[index..],
        [Token { kind: Kind::Symbol('%'), span }, Token { kind: Kind::Letter('A'..='Z'), span: next }, ..]
            if span.end == next.start
    );
    let before = body[..index].last().map(|token| token.kind);
    names_parameter
        && matches!(
            before,
            None | Some(Kind::Letter(_) | Kind::Symbol('[' | '(' | ',' | '^' | '!'))
        )
}

/// The checks of every dialect but Mouse16.
struct Checker<'a> {
    source: &'a Source,
    dialect: Dialect,
    cells: Cells,
    /// Where in the source each macro is defined.
    macros: BTreeMap<char, usize>,
    found: Vec<Diagnostic>,
}

impl Checker<'_> {
    fn run(mut self) -> Vec<Diagnostic> {
        let sections: Vec<_> = self.source.syntax(self.dialect).sections().collect();
        for (name, token) in sections.iter().filter_map(|section| section.definition) {
            self.define(name, token);
        }
        for section in &sections {
            self.check_symbols(section);
            self.check_return(section);
        }
        self.found.extend(capitals::warnings(&sections, self.dialect));
        self.found
    }

    fn error(&mut self, code: Code, token: &Token, message: impl Into<Message>) {
        self.found.push(Diagnostic::error(code, &token.span, message));
    }

    fn warning(&mut self, code: Code, token: &Token, message: impl Into<Message>) {
        self.found.push(Diagnostic::warning(code, &token.span, message));
    }

    fn define(&mut self, name: char, token: &Token) {
        if let Some(earlier) = self.macros.insert(name, token.span.start) {
            let line = self.source.line_of(earlier) + 1;
            let message =
                format!("macro {name} is defined twice: this hides the one on line {line}");
            self.error(Code::DuplicateMacro, token, message);
        }
    }

    fn check_symbols(&mut self, section: &Section) {
        let mut index = 0;
        while let Some(token) = section.body.get(index) {
            let after = &section.body[index + 1..];
            match (token.kind, illegal::explain(token, self.dialect)) {
                (_, Some(message)) => self.found.push(Diagnostic {
                    fix: illegal::fix(token),
                    ..Diagnostic::error(Code::IllegalCharacter, &token.span, message)
                }),
                (Kind::Number, _) if !self.dialect.spec().has_fractions => self.check_number(token),
                (Kind::Function, _) => {
                    self.check_function(token, section.syntax.is_in_loop(section.first + index));
                }
                (Kind::String { closed: false }, _) => {
                    self.error(Code::NeverClosed, token, "this string is never closed");
                }
                (Kind::Symbol('&'), _) => index += self.check_chain(token, after),
                (Kind::Symbol(symbol), _) => {
                    match symbol {
                        '#' => self.check_call(token, after),
                        '%' => self.check_parameter(section, index),
                        '@' if section.name().is_none() => {
                            self.error(Code::OutOfPlace, token, "@ is outside a macro");
                        }
                        _ => {}
                    }
                    self.found.extend(brackets::check(section, index, symbol));
                }
                _ => {}
            }
            index += 1;
        }
    }

    fn check_number(&mut self, token: &Token) {
        let (cells, dialect) = (self.cells, self.dialect);
        let advised = |text: String| {
            let advice = match cells {
                Cells::Bits16 if dialect.has_wide_cells() => "try",
                Cells::Bits16 => "dialects 83 and 79 can have",
                Cells::Bits32 => return Message::from(text),
            };
            Message::from(format!("{text}; {advice} ")).suggest(Setting::Cells(Cells::Bits32), "")
        };
        let (digits, largest) = (self.source.printable(token.span.clone()), cells.largest());
        match digits.parse::<u64>().ok().filter(|&value| value <= largest) {
            None => {
                let text = format!("this number is too large for a {}-bit cell", cells.bits());
                self.error(Code::NumberTooLarge, token, advised(text));
            }
            // Exactly half the range is allowed, since `0 32768 -` is the most negative number.
            Some(value) if value > largest.div_ceil(2) => {
                let size = largest - value + 1;
                let text = format!("{value} is too large for a signed cell, and reads as -{size}");
                self.warning(Code::NumberTooLarge, token, advised(text));
            }
            Some(_) => {}
        }
    }

    fn check_function(&mut self, token: &Token, is_in_loop: bool) {
        let name = meaning::function_spelling(self.source, &token.span);
        if meaning::function(&name).is_none() {
            self.error(Code::UnknownFunction, token, format!("unknown function {name}"));
        } else if name.eq_ignore_ascii_case("&CONT") && !is_in_loop {
            self.error(Code::OutOfPlace, token, "&CONT is outside a loop");
        }
    }

    fn check_call(&mut self, token: &Token, after: &[Token]) {
        let Some(&Token { kind: Kind::Letter(letter), .. }) = after.first() else {
            return self.error(Code::MissingName, token, "# needs a letter after it");
        };
        if self.macros.contains_key(&letter.to_ascii_uppercase()) {
            return;
        }
        if self.dialect.spec().skips_undefined_macros {
            let message = format!("undefined macro {letter}: the call does nothing");
            self.warning(Code::UndefinedMacro, token, message);
        } else {
            let message = Message::from(format!("undefined macro {letter}: only "))
                .suggest(Setting::Dialect(Dialect::Cpm), " or 79 skips such a call");
            self.error(Code::UndefinedMacro, token, message);
        }
    }

    fn check_parameter(&mut self, section: &Section, index: usize) {
        let token = &section.body[index];
        let next = section.body.get(index + 1).map(|token| token.kind);
        if section.name().is_none() {
            self.error(Code::OutOfPlace, token, "% is outside a macro");
        } else if self.dialect.is_1979() {
            if !matches!(next, Some(Kind::Letter(_))) {
                let message = Message::from("% needs a letter after it: 1% belongs to ")
                    .suggest(Setting::Dialect(Dialect::Mouse83), "");
                self.error(Code::ParameterSyntax, token, message);
            }
        } else if is_1979_parameter(section.body, index) {
            let message = Message::from("% needs a number before it: %A belongs to ")
                .suggest(Setting::Dialect(Dialect::Mouse79), "");
            self.error(Code::ParameterSyntax, token, message);
        }
    }

    /// Checks `&NAME&`, which runs another file. Returns how many tokens follow its first `&`.
    fn check_chain(&mut self, ampersand: &Token, after: &[Token]) -> usize {
        let mut length = 0;
        for (count, token) in after.iter().enumerate() {
            if token.kind == Kind::Symbol('&') && length > 0 {
                return count + 1;
            }
            length += token.span.len();
            if length > LONGEST_FILE_NAME {
                break;
            }
        }
        self.error(Code::MissingName, ampersand, "& needs a name of up to 8 characters, then &");
        0
    }

    fn check_return(&mut self, section: &Section) {
        let Some((name, definition)) = section.definition else { return };
        let returns = section.body.iter().any(|token| token.kind == Kind::Symbol('@'));
        let last = section.body.last().map(|token| token.kind);
        if !returns && last == Some(Kind::Symbol('$')) {
            let message = format!("macro {name} has no @: its $ ends the program");
            self.warning(Code::MissingReturn, definition, message);
        } else if !returns {
            let message = format!("macro {name} has no @, so it never returns");
            self.error(Code::MissingReturn, definition, message);
        } else if !matches!(last, Some(Kind::Symbol('@' | ')'))) {
            let message = format!(
                "macro {name} does not end with @; if it runs to its end, the program ends"
            );
            self.warning(Code::MissingReturn, definition, message);
        }
    }
}
