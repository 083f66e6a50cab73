//! What each symbol and function means, for help, hovering and stepping.
//!
//! The words are in two tables, `symbols.txt` and `functions.txt`, whose columns are two or more
//! blanks apart. In a sentence, `{X}` is the top of the stack, `{Y}` and `{Z}` are the values under
//! it, and `{it}` is the number, name or text that the program has at that place. Tests run every
//! example, and hold the functions to the interpreter's own list.

use std::sync::LazyLock;

use super::lexer::{Kind, Token};
use super::{Dialect, Source, Span};

/// How much of a long string a sentence quotes.
const LONGEST_QUOTE: usize = 30;

#[derive(Debug)]
#[cfg_attr(not(feature = "playground"), allow(dead_code, reason = "its help shows every field"))]
pub struct Meaning {
    /// Their names, with commas between.
    dialects: &'static str,
    /// A heading for it in a list, such as "Arithmetic".
    pub group: &'static str,
    /// As it is written: `+` or `&SQRT`, or a sample such as `12`, `a` or `#M`.
    pub spelling: &'static str,
    /// A word or two, such as "add". A function's is its spelling.
    pub name: &'static str,
    /// What it takes from the stack and what it leaves, as in `Y X → N`.
    pub effect: &'static str,
    /// A whole program that uses it. Functions have none.
    pub example: Option<&'static str>,
    /// What the example prints, if that is short and needs no input.
    pub prints: Option<&'static str>,
    template: &'static str,
}

impl Meaning {
    /// What it does, with X, Y and Z for its operands.
    pub fn summary(&self) -> String {
        self.sentence(subject(self.spelling), &[] as &[&str])
    }

    /// `stack` starts at its top. A value that it lacks is called X, Y or Z.
    fn sentence(&self, subject: &str, stack: &[impl AsRef<str>]) -> String {
        let value = |depth: usize, name| stack.get(depth).map_or(name, AsRef::as_ref);
        // One pass, so that braces in a value are never taken for a placeholder.
        let fill = |piece: &'static str| match piece.split_once('}') {
            Some(("it", rest)) => format!("{subject}{rest}"),
            Some(("X", rest)) => format!("{}{rest}", value(0, "X")),
            Some(("Y", rest)) => format!("{}{rest}", value(1, "Y")),
            Some(("Z", rest)) => format!("{}{rest}", value(2, "Z")),
            _ => piece.to_owned(),
        };
        self.template.split('{').map(fill).collect()
    }
}

/// A symbol at one place in a program.
pub struct Occurrence {
    pub span: Span,
    pub meaning: &'static Meaning,
    text: String,
}

impl Occurrence {
    /// What it will do with the values of `stack`, which starts at its top and may be empty.
    pub fn sentence(&self, stack: &[impl AsRef<str>]) -> String {
        self.meaning.sentence(subject(&self.text), stack)
    }
}

/// What `{it}` stands for: a symbol without the sign that marks a name or a character.
fn subject(text: &str) -> &str {
    let bound = || Some(text.strip_suffix(':')?.trim_end());
    bound().or(text.strip_prefix(['#', '$', '%', '\''])).filter(|it| !it.is_empty()).unwrap_or(text)
}

/// Each row of a table, after its heading: its group, and its columns.
fn rows(table: &'static str) -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    let mut group = "";
    table.lines().skip(1).filter(|line| !line.is_empty()).filter_map(move |line| {
        let heading = line.strip_prefix("== ");
        group = heading.unwrap_or(group);
        let columns = line.split("  ").map(str::trim).filter(|column| !column.is_empty());
        heading.is_none().then(|| (group, columns.collect()))
    })
}

static SYMBOLS: LazyLock<Vec<Meaning>> = LazyLock::new(|| {
    let meaning = |(group, columns): (_, Vec<_>)| {
        let [dialects, spelling, name, effect, example, prints, template] =
            columns.try_into().expect("a symbol's row has seven columns");
        let (example, prints) = (Some(example), Some(prints).filter(|&text| text != "-"));
        Meaning { dialects, group, spelling, name, effect, example, prints, template }
    };
    rows(include_str!("symbols.txt")).map(meaning).collect()
});

static FUNCTIONS: LazyLock<Vec<Meaning>> = LazyLock::new(|| {
    let meaning = |(group, columns): (_, Vec<_>)| {
        let [name, effect, template] = columns.try_into().expect("a function's row has three");
        let (dialects, example, prints) = (Dialect::Mouse2002.spec().name, None, None);
        Meaning { dialects, group, spelling: name, name, effect, example, prints, template }
    };
    rows(include_str!("functions.txt")).map(meaning).collect()
});

/// Everything that a dialect has, group by group.
pub fn all(dialect: Dialect) -> impl Iterator<Item = &'static Meaning> {
    let has =
        move |meaning: &&Meaning| meaning.dialects.split(',').any(|it| it == dialect.spec().name);
    SYMBOLS.iter().chain(FUNCTIONS.iter()).filter(has)
}

/// The functions of Mouse-2002.
pub fn functions() -> &'static [Meaning] {
    &FUNCTIONS
}

/// The function of Mouse-2002 that is spelt so, with its `&`, in any case.
pub fn function(spelling: &str) -> Option<&'static Meaning> {
    FUNCTIONS.iter().find(|meaning| meaning.spelling.eq_ignore_ascii_case(spelling))
}

/// How a function is spelt in the source. A quote that touches it is part of its name.
pub fn function_spelling(source: &Source, Token { span, .. }: &Token) -> String {
    source.printable(span.start..span.end + usize::from(source.text.get(span.end) == Some(&'"')))
}

/// The symbol that holds the character at an index. `#A` and `%A` count as one symbol.
pub fn at(source: &Source, dialect: Dialect, character: usize) -> Option<Occurrence> {
    let syntax = source.syntax(dialect);
    let is_name =
        |index| matches!(syntax.kind(index), Some(Kind::Letter(_))) && syntax.is_name(index);
    let index = syntax.token_at(character).map(|index| index - usize::from(is_name(index)))?;
    let token = &syntax.tokens[index];
    let span = token.span.start..syntax.tokens[index + usize::from(is_name(index + 1))].span.end;
    let has_macros = dialect.spec().has_macros;
    let spelling = match token.kind {
        Kind::Number => "12".to_owned(),
        Kind::Letter(_) => "a".to_owned(),
        Kind::String { .. } => "\"text\"".to_owned(),
        Kind::Character(_) => "'c".to_owned(),
        Kind::CharacterIo(first) => format!("{first}'"),
        Kind::Definition(_) => if has_macros { "$M" } else { "a:" }.to_owned(),
        Kind::Function => function_spelling(source, token),
        Kind::Symbol('#') if has_macros => "#M".to_owned(),
        Kind::Symbol('%') if dialect.is_1979() => "%A".to_owned(),
        // The program has given the character a meaning of its own.
        Kind::Symbol(symbol) if !has_macros && syntax.defines(symbol) => "a".to_owned(),
        Kind::Symbol(symbol) => symbol.to_string(),
    };
    let meaning = all(dialect).find(|meaning| meaning.spelling.eq_ignore_ascii_case(&spelling))?;
    let shown = span.start..span.end.min(span.start + LONGEST_QUOTE);
    let ellipsis = if shown == span { "" } else { "…" };
    Some(Occurrence { text: source.printable(shown) + ellipsis, span, meaning })
}
