//! Mistakes in the shape of a program: its order, its comments, its strings, loops and calls.

use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::{Kind, Token};
use crate::language::section::Section;

/// The macros that some tokens call.
fn calls(tokens: &[Token]) -> impl Iterator<Item = char> {
    tokens.windows(3).filter_map(|three| match [three[0].kind, three[1].kind, three[2].kind] {
        [Kind::Symbol('#'), Kind::Letter(name), Kind::Symbol(',' | ';')] => {
            Some(name.to_ascii_uppercase())
        }
        _ => None,
    })
}

/// Text after a macro's `@` never runs. It is taken for a note, unless it has a macro's only call.
pub fn code_after_macros(sections: &[Section]) -> Option<Diagnostic> {
    let main @ Section { source, syntax, .. } = sections[0];
    let macros = syntax.macros();
    let mut uncalled: Vec<char> = ('A'..='Z').filter(|&name| syntax.defines(name)).collect();
    if !main.body().is_empty() {
        for called in sections.iter().flat_map(|section| calls(section.body())) {
            uncalled.retain(|&name| name != called);
        }
    }
    let misplaced = macros.iter().zip(&sections[1..]).find_map(|(it, section)| {
        let rest = &syntax.tokens[section.end..it.tokens.end];
        calls(rest).any(|name| uncalled.contains(&name)).then_some(rest)
    });
    let Some([first, .., last]) = misplaced else { return None };
    let span = first.span.start..last.span.end;
    let message = format!(
        "this never runs, since the main program ends at the first macro; move it above ${}",
        macros[0].name
    );
    let warning = Diagnostic::warning(Code::TextAfterMacro, &span, message);
    // Moved to after a `$`, it would still never run.
    if main.symbol_before(main.end) == Some('$') {
        return Some(warning);
    }
    let start = syntax.tokens[macros[0].definition].span.start;
    let code = String::from_iter(&source.text[span.clone()]);
    let definitions = String::from_iter(&source.text[start..span.start]);
    Some(warning.with_fix(start..span.end, format!("{code}\n{}", definitions.trim_end())))
}

pub(super) fn check(section: Section, index: usize) -> Option<Diagnostic> {
    foreign_comment(section, index).or_else(|| match section.kind(index)? {
        Kind::String { closed: true } => escaped_line_end(section, index),
        Kind::Symbol('(') => endless_loop(section, index),
        Kind::Symbol('#') => parameter_without_comma(section, index),
        Kind::Symbol(symbol) => foreign_symbol(section, index, symbol),
        _ => None,
    })
}

/// `//`, `/*`, `--` or `#`, after a blank and before a word.
fn foreign_comment(section: Section, index: usize) -> Option<Diagnostic> {
    let last = match (section.symbol(index)?, section.symbol(index + 1)) {
        ('/', Some('/' | '*')) | ('-', Some('-')) if section.touches_next(index) => index + 1,
        ('#', None) if !section.touches_next(index) => index,
        _ => return None,
    };
    let is_letter = |at: usize| matches!(section.kind(at), Some(Kind::Letter(_)));
    let is_word = is_letter(last + 1) && is_letter(last + 2) && section.touches_next(last + 1);
    (is_word && section.follows_blank(index)).then(|| {
        let mark = section.spec().comment_mark.to_string();
        let why = format!("{} does not start a comment", section.text(index..=last));
        section.correction(Code::ForeignSyntax, index..=last, &why, &mark)
    })
}

fn escaped_line_end(section: Section, index: usize) -> Option<Diagnostic> {
    let span = section.span(index..=index);
    section.source.text[span.clone()].ends_with(&['\\', 'n', '"']).then(|| {
        let span = span.end - 3..span.end - 1;
        let message = "\\n is printed as it stands; write ! for a new line";
        Diagnostic::warning(Code::ForeignSyntax, &span, message).with_fix(span, "!")
    })
}

/// A loop with no way out, which has code after it.
fn endless_loop(section: Section, index: usize) -> Option<Diagnostic> {
    let end = section.syntax.closer(index)?;
    // The search stops at an inner loop, so that each token is looked at only once.
    let may_leave = |at: usize| {
        matches!(
            section.kind(at),
            Some(Kind::Function | Kind::Symbol('^' | '@' | '$' | '&' | '%' | '#' | '('))
        )
    };
    let is_followed = matches!(
        section.kind(end + 1)?,
        Kind::Number
            | Kind::Letter(_)
            | Kind::String { .. }
            | Kind::Symbol('+' | '-' | '*' | '/' | '!' | '[')
    );
    (is_followed && !(index + 1..end).any(may_leave)).then(|| {
        let message = "( ) is a loop, and with no ^ this one never ends; Mouse needs no brackets \
                       round a sum or a test";
        Diagnostic::warning(Code::EndlessLoop, &section.span(index..=end), message)
    })
}

/// `#S 7;` or `#S(7);`. The interpreter passes over whatever precedes the first comma.
fn parameter_without_comma(section: Section, index: usize) -> Option<Diagnostic> {
    let Kind::Letter(name) = section.kind(index + 1)? else { return None };
    let is_value = matches!(section.kind(index + 2)?, Kind::Number | Kind::Symbol('('))
        || section.variable(index + 2).is_some() && section.symbol(index + 3) == Some('.');
    is_value.then(|| {
        let message = format!("a parameter follows a comma, and ; ends the call: #{name},7;");
        section.foreign(index..=index + 1, &message)
    })
}

/// A symbol that makes no sense where it stands, but would in other languages.
fn foreign_symbol(section: Section, index: usize, symbol: char) -> Option<Diagnostic> {
    let is_stray = section.syntax.opener(index).is_none();
    let is_doubled = section.touches_next(index) && section.symbol(index + 1) == Some(symbol);
    let before = section.kind_before(index);
    let follows_operand = matches!(before, Some(Kind::Number | Kind::Symbol('.')));
    let follows_macro_name = matches!(before, Some(Kind::Letter('A'..='Z')));
    let is_in_main = section.name().is_none();
    let advice = match symbol {
        '%' if is_in_main && follows_operand && !section.spec().is_1979 => {
            "for a remainder, write \\ after both numbers: 7 2 \\"
        }
        '^' if follows_operand && section.syntax.enclosing_loop(index).is_none() => {
            "^ leaves a loop, and is no power; for a square, write n. n. *"
        }
        '&' if is_doubled => "for \"and\", write both tests and then *",
        '|' if is_doubled && is_stray => "for \"or\", write both tests and then +",
        ',' | ';' if is_stray && follows_macro_name => "a call starts with #, as in #S,7;",
        ';' if is_stray => "; only ends a call, and no other line needs one",
        '{' if matches!(before, Some(Kind::Symbol('<' | '=' | '>'))) && !section.spec().is_1979 => {
            "{ only turns tracing on; a branch goes between [ and ]"
        }
        ',' if is_stray => "a blank is enough to part two numbers",
        _ => return None,
    };
    Some(section.foreign(index..=index, advice))
}
