//! Mistakes in the shape of a program: its order, its comments, its strings, loops and calls.

use super::Text;
use crate::language::Source;
use crate::language::diagnostic::{Code, Diagnostic, Fix};
use crate::language::lexer::{Kind, Token};
use crate::language::syntax::Syntax;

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
pub fn code_after_macros(source: &Source, syntax: &Syntax) -> Vec<Diagnostic> {
    let (macros, sections) = (syntax.macros(), syntax.sections().collect::<Vec<_>>());
    let mut uncalled: Vec<char> = ('A'..='Z').filter(|&name| syntax.defines(name)).collect();
    if !sections[0].body.is_empty() {
        for called in sections.iter().flat_map(|section| calls(section.body)) {
            uncalled.retain(|&name| name != called);
        }
    }
    let misplaced = macros.iter().zip(&sections[1..]).find_map(|(it, section)| {
        let rest = &syntax.tokens[section.first + section.body.len()..it.tokens.end];
        calls(rest).any(|name| uncalled.contains(&name)).then_some(rest)
    });
    let Some([first, .., last]) = misplaced else { return Vec::new() };
    let start = syntax.tokens[macros[0].definition].span.start;
    let text = |from: usize, to: usize| source.text[from..to].iter().collect::<String>();
    let (code, definitions) =
        (text(first.span.start, last.span.end), text(start, first.span.start));
    let has_end = sections[0].body.last().is_some_and(|token| token.kind == Kind::Symbol('$'));
    let fix = (!has_end).then(|| Fix {
        span: start..last.span.end,
        replacement: format!("{code}\n{}", definitions.trim_end()),
    });
    let message = format!(
        "this never runs, since the main program ends at the first macro; move it above ${}",
        macros[0].name
    );
    let span = first.span.start..last.span.end;
    vec![Diagnostic { fix, ..Diagnostic::warning(Code::TextAfterMacro, &span, message) }]
}

pub(super) fn check(text: Text, index: usize) -> Option<Diagnostic> {
    foreign_comment(text, index).or_else(|| match text.kind(index)? {
        Kind::String { closed: true } => escaped_line_end(text, index),
        Kind::Symbol('(') => endless_loop(text, index),
        Kind::Symbol('#') => parameter_without_comma(text, index),
        Kind::Symbol(symbol) => foreign_symbol(text, index, symbol),
        _ => None,
    })
}

/// `//`, `/*`, `--` or `#`, after a blank and before a word.
fn foreign_comment(text: Text, index: usize) -> Option<Diagnostic> {
    let last = match (text.symbol(index)?, text.symbol(index + 1)) {
        ('/', Some('/' | '*')) | ('-', Some('-')) if text.touches_next(index) => index + 1,
        ('#', None) if !text.touches_next(index) => index,
        _ => return None,
    };
    let is_letter = |at: usize| matches!(text.kind(at), Some(Kind::Letter(_)));
    let is_word = is_letter(last + 1) && is_letter(last + 2) && text.touches_next(last + 1);
    (is_word && text.follows_blank(index)).then(|| {
        let why = format!("{} does not start a comment", text.text(index, last));
        text.correction(Code::ForeignSyntax, (index, last), &why, &text.comment_mark().to_string())
    })
}

fn escaped_line_end(text: Text, index: usize) -> Option<Diagnostic> {
    let span = text.span(index, index);
    text.source.text[span.clone()].ends_with(&['\\', 'n', '"']).then(|| {
        let span = span.end - 3..span.end - 1;
        let message = "\\n is printed as it stands; write ! for a new line";
        let warning = Diagnostic::warning(Code::ForeignSyntax, &span, message);
        Diagnostic { fix: Some(Fix { span, replacement: "!".into() }), ..warning }
    })
}

/// A loop with no way out, which has code after it.
fn endless_loop(text: Text, index: usize) -> Option<Diagnostic> {
    let end = text.section.closer(index)?;
    // The search stops at an inner loop, so that each token is looked at only once.
    let may_leave = |at: usize| {
        matches!(
            text.kind(at),
            Some(Kind::Function | Kind::Symbol('^' | '@' | '$' | '&' | '%' | '#' | '('))
        )
    };
    let is_followed = matches!(
        text.kind(end + 1)?,
        Kind::Number
            | Kind::Letter(_)
            | Kind::String { .. }
            | Kind::Symbol('+' | '-' | '*' | '/' | '!' | '[')
    );
    (is_followed && !(index + 1..end).any(may_leave)).then(|| {
        let message = "( ) is a loop, and with no ^ this one never ends; Mouse needs no brackets \
                       round a sum or a test";
        text.warning(Code::EndlessLoop, index, end, message.into())
    })
}

/// `#S 7;` or `#S(7);`. The interpreter passes over whatever precedes the first comma.
fn parameter_without_comma(text: Text, index: usize) -> Option<Diagnostic> {
    let Kind::Letter(name) = text.kind(index + 1)? else { return None };
    let is_value = matches!(text.kind(index + 2)?, Kind::Number | Kind::Symbol('('))
        || text.variable(index + 2).is_some() && text.symbol(index + 3) == Some('.');
    is_value.then(|| {
        let message = format!("a parameter follows a comma, and ; ends the call: #{name},7;");
        text.warning(Code::ForeignSyntax, index, index + 1, message)
    })
}

/// A symbol that makes no sense where it stands, but would in other languages.
fn foreign_symbol(text: Text, index: usize, symbol: char) -> Option<Diagnostic> {
    let (syntax, token) = (text.syntax(), text.section.first + index);
    let is_doubled = text.touches_next(index) && text.symbol(index + 1) == Some(symbol);
    let before = index.checked_sub(1).and_then(|before| text.kind(before));
    let follows_operand = matches!(before, Some(Kind::Number | Kind::Symbol('.')));
    let follows_macro_name = || matches!(before, Some(Kind::Letter('A'..='Z')));
    let is_in_main = text.section.name().is_none();
    let advice = match symbol {
        '%' if is_in_main && follows_operand && !text.dialect().is_1979() => {
            "for a remainder, write \\ after both numbers: 7 2 \\"
        }
        '^' if follows_operand && !syntax.is_in_loop(token) => {
            "^ leaves a loop, and is no power; for a square, write n. n. *"
        }
        '&' if is_doubled => "for \"and\", write both tests and then *",
        '|' if is_doubled && syntax.opener(token).is_none() => {
            "for \"or\", write both tests and then +"
        }
        ',' | ';' if syntax.opener(token).is_none() && follows_macro_name() => {
            "a call starts with #, as in #S,7;"
        }
        ';' if syntax.opener(token).is_none() => "; only ends a call, and no other line needs one",
        '{' if matches!(before, Some(Kind::Symbol('<' | '=' | '>')))
            && !text.dialect().is_1979() =>
        {
            "{ only turns tracing on; a branch goes between [ and ]"
        }
        ',' if syntax.opener(token).is_none() => "a blank is enough to part two numbers",
        _ => return None,
    };
    Some(text.warning(Code::ForeignSyntax, index, index, advice.into()))
}
