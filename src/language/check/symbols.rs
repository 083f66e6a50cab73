//! Checking each symbol of a dialect that has macros.

use super::{brackets, capitals};
use crate::language::diagnostic::{Code, Diagnostic, Message};
use crate::language::lexer::{Kind, letter_index};
use crate::language::section::Section;
use crate::language::{Cells, Dialect, Source, illegal, meaning};

/// In no order.
pub fn check(source: &Source, dialect: Dialect, cells: Cells) -> Vec<Diagnostic> {
    let (sections, mut found) = (Section::all(source, dialect), Vec::new());
    // For each letter, the line on which its macro is defined.
    let mut lines = [None; 26];
    for section in &sections {
        let Some(name) = section.name() else { continue };
        let definition = section.start - 1;
        let line = source.line_of(section.syntax.tokens[definition].span.start) + 1;
        if let Some(earlier) = lines[usize::from(letter_index(name))].replace(line) {
            let message =
                format!("macro {name} is defined twice: this hides the one on line {earlier}");
            found.push(section.error(Code::DuplicateMacro, definition, message));
        }
    }
    let is_defined = |name: char| lines[usize::from(letter_index(name))].is_some();
    for &section in &sections {
        let mut index = section.start;
        while let Some(kind) = section.kind(index) {
            let error = |code: Code, message: &str| Some(section.error(code, index, message));
            let token = &section.syntax.tokens[index];
            found.extend(illegal::check(token, dialect).or_else(|| match kind {
                Kind::Number if !dialect.spec().has_fractions => number(section, index, cells),
                Kind::Function => function(section, index),
                Kind::String { closed: false } => {
                    error(Code::NeverClosed, "this string is never closed")
                }
                Kind::Symbol('&') if section.syntax.closer(index).is_none() => {
                    error(Code::MissingName, "& needs a name of up to 8 characters, then &")
                }
                Kind::Symbol(symbol @ ('@' | '%')) if section.name().is_none() => {
                    error(Code::OutOfPlace, &format!("{symbol} is outside a macro"))
                }
                Kind::Symbol('%') => parameter(section, index),
                Kind::Symbol('#') => match section.kind(index + 1) {
                    Some(Kind::Letter(name)) if is_defined(name) => None,
                    Some(Kind::Letter(name)) => Some(undefined_macro(section, index, name)),
                    _ => error(Code::MissingName, "# needs a letter after it"),
                },
                _ => None,
            }));
            found.extend(brackets::check(section, index));
            // A file's name is not code.
            if kind == Kind::Symbol('&') {
                index = section.syntax.closer(index).unwrap_or(index);
            }
            index += 1;
        }
        found.extend(missing_return(section));
    }
    found.extend(capitals::warnings(&sections, dialect));
    found
}

fn number(section: Section, index: usize, cells: Cells) -> Option<Diagnostic> {
    let advised = |text: String| match cells {
        Cells::Bits16 if section.syntax.dialect.has_wide_cells() => {
            Message::suggesting(text + "; try ", Cells::Bits32, "")
        }
        Cells::Bits16 => {
            Message::suggesting(text + "; dialects 83 and 79 can have ", Cells::Bits32, "")
        }
        Cells::Bits32 => text.into(),
    };
    let largest = cells.largest();
    let Some(value) = section.spelling(index).parse::<u64>().ok().filter(|&value| value <= largest)
    else {
        let text = format!("this number is too large for a {}-bit cell", cells.bits());
        return Some(section.error(Code::NumberTooLarge, index, advised(text)));
    };
    // Exactly half the range is allowed, since `0 32768 -` is the most negative number.
    (value > largest.div_ceil(2)).then(|| {
        let size = largest - value + 1;
        let text = format!("{value} is too large for a signed cell, and reads as -{size}");
        section.warning(Code::NumberTooLarge, index, advised(text))
    })
}

fn function(section: Section, index: usize) -> Option<Diagnostic> {
    let name = meaning::function_spelling(section.source, &section.syntax.tokens[index]);
    if meaning::function(&name).is_none() {
        let message = format!("unknown function {name}");
        return Some(section.error(Code::UnknownFunction, index, message));
    }
    (name.eq_ignore_ascii_case("&CONT") && section.syntax.enclosing_loop(index).is_none())
        .then(|| section.error(Code::OutOfPlace, index, "&CONT is outside a loop"))
}

fn undefined_macro(section: Section, index: usize, name: char) -> Diagnostic {
    let text = format!("undefined macro {name}: ");
    if section.spec().skips_undefined_macros {
        return section.warning(Code::UndefinedMacro, index, text + "the call does nothing");
    }
    let message = Message::suggesting(text + "only ", Dialect::Cpm, " or 79 skips such a call");
    section.error(Code::UndefinedMacro, index, message)
}

/// A `%` that is written as another dialect has it.
fn parameter(section: Section, index: usize) -> Option<Diagnostic> {
    let may_follow_number = !matches!(
        section.kind_before(index),
        None | Some(Kind::Letter(_) | Kind::Symbol('[' | '(' | ',' | '^' | '!'))
    );
    let (text, dialect) = match (section.spec().is_1979, section.kind(index + 1)) {
        (true, Some(Kind::Letter(_))) => return None,
        (true, _) => ("% needs a letter after it: 1% belongs to ", Dialect::Mouse83),
        (false, Some(Kind::Letter('A'..='Z')))
            if section.touches_next(index) && !may_follow_number =>
        {
            ("% needs a number before it: %A belongs to ", Dialect::Mouse79)
        }
        (false, _) => return None,
    };
    Some(section.error(Code::ParameterSyntax, index, Message::suggesting(text, dialect, "")))
}

fn missing_return(section: Section) -> Option<Diagnostic> {
    let (name, definition) = (section.name()?, section.start - 1);
    let returns = section.body().iter().any(|token| token.kind == Kind::Symbol('@'));
    let text = match (returns, section.symbol_before(section.end)) {
        (true, Some('@' | ')')) => return None,
        (true, _) => "does not end with @; if it runs to its end, the program ends",
        (false, Some('$')) => "has no @: its $ ends the program",
        (false, _) => {
            let message = format!("macro {name} has no @, so it never returns");
            return Some(section.error(Code::MissingReturn, definition, message));
        }
    };
    Some(section.warning(Code::MissingReturn, definition, format!("macro {name} {text}")))
}
