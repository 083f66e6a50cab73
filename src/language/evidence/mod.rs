//! Evidence in a text that it was written for a dialect. A new dialect needs an arm in [`find`].

mod equals;
mod mouse_16;
mod mouse_79;

use std::collections::HashSet;

use super::lexer::{Kind, Token};
use super::section::Section;
use super::{Dialect, Source, meaning};

/// How much a piece of evidence counts, for a dialect that finds no new errors in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    /// The dialect is chosen if that removes an error. Otherwise nothing is said.
    Weak,
    /// The dialect is suggested, but never chosen.
    Suggestive,
    /// The dialect is chosen if that removes an error, and otherwise suggested.
    Strong,
    /// The dialect is chosen: nobody who meant Mouse-83 would write this.
    Decisive,
}

#[derive(Clone, Copy)]
pub struct Evidence {
    pub weight: Weight,
    pub at: usize,
    /// The start of a warning: "this looks like ...".
    pub what: &'static str,
}

impl Weight {
    fn evidence(self, what: &'static str, at: Option<usize>) -> Option<Evidence> {
        at.map(|at| Evidence { weight: self, at, what })
    }
}

/// The strongest evidence that the text is in `dialect`, and not in the `assumed` one.
pub fn find(source: &Source, dialect: Dialect, assumed: Dialect) -> Option<Evidence> {
    match dialect {
        // Whatever points to an older dialect is also ordinary Mouse16.
        _ if assumed == Dialect::Mouse16 => None,
        Dialect::Mouse16 => mouse_16::find(source, assumed),
        Dialect::Mouse83 if assumed.is_1979() => mouse_79::Analysis::of(source).against(),
        Dialect::Mouse83 if assumed == Dialect::Mouse2002 => of_whole_numbers(source),
        Dialect::Mouse79 if !assumed.is_1979() => mouse_79::Analysis::of(source).in_favour(),
        Dialect::Mouse83 | Dialect::Mouse79 => None,
        Dialect::Mouse79Reversed => mouse_79::Analysis::of(source).reversed(assumed),
        Dialect::Cpm if assumed.is_1979() => of_chain(source),
        Dialect::Cpm => of_chain(source).or_else(|| of_layout(source)),
        Dialect::Mouse2002 => of_2002(source),
    }
}

/// The tokens that can run: the notes after a program are no evidence.
fn code(source: &Source, dialect: Dialect) -> Vec<Token> {
    Section::all(source, dialect).iter().flat_map(Section::body).cloned().collect()
}

fn start(token: &Token) -> usize {
    token.span.start
}

/// `&NAME&` runs another file. `3 &SQR 16 &SQRT` also has two `&`, but with blanks between them.
fn of_chain(source: &Source) -> Option<Evidence> {
    let at = code(source, Dialect::Cpm).iter().find(|t| t.kind == Kind::Symbol('&')).map(start)?;
    let mut word = source.text[at + 1..].iter().take_while(|c| !c.is_whitespace());
    let weight = if word.any(|&c| c == '&') { Weight::Strong } else { Weight::Weak };
    weight.evidence("this looks like the name of a file to run", Some(at))
}

/// A string that is laid out over several lines is meant to be printed so.
fn of_layout(source: &Source) -> Option<Evidence> {
    let is_laid_out = |token: &&Token| {
        let text = &source.text[token.span.clone()];
        token.kind == Kind::String { closed: true }
            && (text.iter().filter(|&&c| c == '\n').count() > 1
                || text.windows(3).any(|three| three == ['\n', ' ', ' ']))
    };
    let at = code(source, Dialect::Cpm).iter().find(is_laid_out).map(start);
    Weight::Suggestive.evidence("the line breaks of this string look meant to be printed", at)
}

/// A program that uses both `/` and a remainder expects whole quotients, unless it rounds them
/// with a function of Mouse-2002.
fn of_whole_numbers(source: &Source) -> Option<Evidence> {
    let code = code(source, Dialect::Mouse2002);
    // A remainder that is only tested, as by `\ 0 =`, guards a division that comes out even.
    let is_kept = |pair: &[Token]| {
        pair[0].kind == Kind::Symbol('\\')
            && !matches!(source.text[pair[1].span.clone()], ['0' | '[' | '^'])
    };
    let is_likely = code.windows(2).any(is_kept) && of_2002(source).is_none();
    let at = code.iter().find(|token| is_likely && token.kind == Kind::Symbol('/')).map(start);
    Weight::Suggestive.evidence("this / looks meant to give a whole number", at)
}

fn of_2002(source: &Source) -> Option<Evidence> {
    let code = code(source, Dialect::Mouse2002);
    let is_function = |token: &&Token| match token.kind {
        Kind::Function => meaning::function(&meaning::function_spelling(source, token)).is_some(),
        kind => kind == Kind::Symbol('_'),
    };
    // Elsewhere 100.5 fetches cell 100 and pushes 5, which makes sense if that cell is set.
    let text = |token: &Token| source.printable(token.span.clone());
    let is_store =
        |pair: &&[Token]| pair[0].kind == Kind::Number && pair[1].kind == Kind::Symbol(':');
    let cells: HashSet<_> = code.windows(2).filter(is_store).map(|pair| text(&pair[0])).collect();
    let is_fraction = |token: &&Token| {
        token.kind == Kind::Number
            && (text(token).split_once('.'))
                .is_some_and(|(whole, fraction)| !fraction.is_empty() && !cells.contains(whole))
    };
    let function = code.iter().find(is_function).map(start);
    let fraction = code.iter().find(is_fraction).map(start);
    (Weight::Decisive.evidence("this looks like a function of Mouse-2002", function))
        .or(Weight::Suggestive.evidence("this looks like a fraction", fraction))
}
