//! A word where Mouse has only single letters.

use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::Kind;
use crate::language::meaning;
use crate::language::section::Section;

/// Words of other languages, and what Mouse has in their place.
const KEYWORDS: [(&str, &str); 13] = [
    (
        "print println printf puts echo write writeln",
        "\"hi\" prints text, and 42 ! prints a number",
    ),
    ("input read readln scanf", "? reads a number, and ? n: keeps it in n"),
    (
        "if then else elif endif",
        "write the test and then the branches: n. 5 < [ \"yes\" | \"no\" ]",
    ),
    (
        "while for do loop repeat until break",
        "write ( test ^ body ), which repeats while the test is above zero",
    ),
    ("def function func fn sub proc procedure", "$A ... @ defines the macro A, and #A; calls it"),
    ("return", "@ returns from a macro, and its result stays on the stack"),
    ("let var int set", "5 n: sets the variable n, which needs no declaring"),
    ("end exit stop", "$ ends the program, ] a condition and ) a loop"),
    ("and", "write both tests and then *"),
    ("or", "write both tests and then +"),
    ("not", "write the test and then 0 ="),
    ("mod", "7 2 \\ is the remainder of 7 divided by 2"),
    ("dup swap drop over", "keep the value in a variable: n: n. n."),
];

/// The last letter of the word that starts at `first`, if it has two or more.
pub(super) fn word_end(section: Section, first: usize) -> Option<usize> {
    let continues = |at: usize| {
        section.variable(at).is_some()
            && section.variable(at + 1).is_some()
            && section.touches_next(at)
    };
    let is_start = first.checked_sub(1).is_none_or(|before| !continues(before));
    (is_start && continues(first)).then(|| (first..).find(|&at| !continues(at))).flatten()
}

pub(super) fn is_keyword(section: Section, first: usize, last: usize) -> bool {
    keyword_advice(&section.text(first..=last)).is_some()
        && section.follows_blank(first)
        && !matches!(section.symbol(last + 1), Some('.' | ':'))
}

fn keyword_advice(word: &str) -> Option<&'static str> {
    let lists_it = |words: &str| words.split(' ').any(|it| it.eq_ignore_ascii_case(word));
    KEYWORDS.iter().find(|(words, _)| lists_it(words)).map(|(_, advice)| *advice)
}

pub(super) fn advise(section: Section, first: usize, last: usize) -> Diagnostic {
    let (word, span) = (section.text(first..=last), section.span(first..=last));
    let warning = |message: String| Diagnostic::warning(Code::Word, &span, message);
    let before = section.syntax.tokens[..first].last();
    let function = format!("&{}", word.to_ascii_uppercase());
    let is_variable =
        matches!(section.symbol(last + 1), Some('.' | ':')) && section.touches_next(last);
    match before.filter(|token| token.span.end == span.start).map(|token| token.kind) {
        Some(Kind::Definition(name)) => warning(format!(
            "a macro's name is one letter; write ${name}, and call it with #{name};"
        ))
        .with_fix(span.clone(), ""),
        Some(Kind::Character(_)) => {
            warning("' takes only one character; text goes in double quotes: \"hello\"".into())
        }
        _ if is_variable => {
            let why = format!("a name is one letter, so {word} is {} variables", word.len());
            section.correction(Code::Word, first..=last, &why, &word[..1])
        }
        _ if section.spec().has_functions && meaning::function(&function).is_some() => {
            let why = "a function starts with &, and follows its values";
            section.correction(Code::Word, first..=last, why, &function)
        }
        // The advice is in the symbols of Mouse-83.
        _ if let Some(advice) = keyword_advice(&word).filter(|_| !section.spec().is_1979) => {
            warning(format!("Mouse has no word {word}; {advice}"))
        }
        _ => warning(format!(
            "Mouse has no word {word}; a name is one letter, text goes in double quotes, and a \
             comment follows {}",
            section.spec().comment_mark
        )),
    }
}
