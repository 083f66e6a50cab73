//! Mistakes that show in what a section does to the stack.
//!
//! The text is read once from left to right, noting only what kind of thing is on the stack. No
//! value is worked out. Wherever the depth depends on the run, as after a call, it becomes unknown,
//! and the checks that need it say nothing.

mod operands;

use std::collections::{BTreeSet, HashMap};
use std::ops::RangeInclusive;

use super::words;
use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::Kind;
use crate::language::section::Section;
use crate::language::{Dialect, Source, meaning};

/// A run of this many letters is a word, whatever becomes of their addresses.
const CERTAIN_WORD: usize = 4;

#[derive(Clone, Copy)]
struct Item {
    /// The first token of the text that computes it.
    first: usize,
    /// The token and the letter of a variable, if this is its address or an offset from that.
    address: Option<(usize, char)>,
}

struct Walk<'a> {
    section: Section<'a>,
    /// What has been pushed since the last bracket or call.
    items: Vec<Item>,
    /// How many values are under those, if that is known.
    below: Option<usize>,
    /// The depth at each `[` and `(` where it is known, by token.
    depths: HashMap<usize, usize>,
    /// The letters that the section stores in directly.
    stored: BTreeSet<char>,
    found: Vec<Diagnostic>,
}

pub(super) fn check(section: Section) -> Vec<Diagnostic> {
    Walk::through(section).found
}

/// How many values are on the stack when the main program ends, if the text shows that.
pub fn depth_at_end(source: &Source, dialect: Dialect) -> Option<usize> {
    Walk::through(Section::all(source, dialect)[0]).depth()
}

impl<'a> Walk<'a> {
    fn through(section: Section<'a>) -> Self {
        let (offset, store) = if section.spec().is_1979 { (2, '=') } else { (1, ':') };
        let stores =
            section.indices().filter(|index| section.symbol(index + offset) == Some(store));
        let mut walk = Self {
            section,
            items: Vec::new(),
            below: section.name().is_none().then_some(0),
            depths: HashMap::new(),
            stored: stores.filter_map(|index| section.variable(index)).collect(),
            found: Vec::new(),
        };
        let mut index = section.start;
        while index < section.end {
            index = walk.step(index);
        }
        let unused = walk.unused_address();
        walk.discard_items();
        walk.found.extend(unused);
        walk
    }

    fn depth(&self) -> Option<usize> {
        Some(self.below? + self.items.len())
    }

    fn correct(&mut self, code: Code, old: RangeInclusive<usize>, why: &str, new: &str) {
        self.found.push(self.section.correction(code, old, why, new));
    }

    /// Returns the next token to look at.
    fn step(&mut self, index: usize) -> usize {
        let section = self.section;
        self.found.extend(self.foreign_pair(index));
        match section.syntax.tokens[index].kind {
            _ if let Some(letter) = section.variable(index) => {
                let word = words::word_end(section, index).filter(|&last| {
                    last + 1 - index >= CERTAIN_WORD || words::is_keyword(section, index, last)
                });
                if let Some(last) = word {
                    self.found.push(words::advise(section, index, last));
                    self.forget();
                    return last + 1;
                }
                self.items.push(Item { first: index, address: Some((index, letter)) });
            }
            Kind::Number | Kind::Character(_) | Kind::CharacterIo('?') | Kind::Symbol('?') => {
                self.items.push(Item { first: index, address: None });
            }
            Kind::Symbol('=') if section.spec().is_1979 => _ = self.take::<2>(index),
            Kind::Symbol(':') => self.store(index),
            Kind::Symbol('.' | '_') => {
                let [item] = self.take(index);
                self.items.push(Item { address: None, ..item });
            }
            Kind::Symbol(symbol @ ('+' | '-' | '*' | '/' | '\\' | '<' | '=' | '>')) => {
                self.operate(index, symbol);
            }
            Kind::Symbol('!') | Kind::CharacterIo(_) => self.take_value(index),
            Kind::Symbol(symbol @ ('[' | '|' | ']' | '(' | '^' | ')')) => {
                self.bracket(index, symbol)
            }
            Kind::Function => self.call_function(index),
            Kind::Symbol('#') => {
                self.forget();
                // What precedes the first parameter is never run.
                return section.syntax.next_part(index).unwrap_or(index + 2);
            }
            Kind::Symbol('%') => {
                self.found.extend(self.reversed_parameter(index));
                self.forget();
            }
            Kind::Symbol('&') => {
                self.forget();
                let end = (index + 1..section.end).find(|&at| section.symbol(at) == Some('&'));
                return end.map_or(section.end, |end| end + 1);
            }
            Kind::Symbol('$') if index + 1 == section.end => {}
            Kind::Letter(_) | Kind::String { .. } | Kind::Symbol('{' | '}') => {}
            Kind::Symbol('@') => {
                self.discard_items();
                self.forget();
            }
            Kind::Symbol(_) | Kind::Definition(_) => self.forget(),
        }
        index + 1
    }

    /// A letter by itself, whose address is still on the stack when the main program ends.
    fn unused_address(&self) -> Option<Diagnostic> {
        let section = self.section;
        if self.below.is_none() || section.spec().is_1979 {
            return None;
        }
        let mut addresses = self.items.iter().filter_map(|item| item.address);
        let (at, letter) =
            addresses.find(|&(at, _)| section.follows_blank(at) && !section.touches_next(at))?;
        let message = format!(
            "{letter} alone is an address, which nothing uses; {letter}: stores and {letter}. fetches{}",
            if letter == 'x' { ", and * multiplies" } else { "" }
        );
        Some(section.warning(Code::MissingFetch, at, message))
    }

    /// From here on, the depth is unknown.
    fn forget(&mut self) {
        self.items.clear();
        self.below = None;
    }

    /// Keeps only the depth. A short run of letters is reported as a word here, if nothing has
    /// used the address of its first letter.
    fn discard_items(&mut self) {
        self.below = self.depth();
        for (first, _) in self.items.drain(..).filter_map(|item| item.address) {
            let last = words::word_end(self.section, first);
            self.found.extend(last.map(|last| words::advise(self.section, first, last)));
        }
    }

    /// Pops the operands of the symbol at `index`. The top of the stack comes last.
    fn take<const N: usize>(&mut self, index: usize) -> [Item; N] {
        if self.depth().is_some_and(|depth| depth < N) {
            self.found.extend(self.underflow(index, N));
            self.forget();
        }
        let mut taken = [Item { first: index, address: None }; N];
        for slot in taken.iter_mut().rev() {
            match self.items.pop() {
                Some(item) => *slot = item,
                None => self.below = self.below.map(|below| below - 1),
            }
        }
        taken
    }

    fn take_value(&mut self, index: usize) {
        let [item] = self.take(index);
        self.expect_value(item);
    }

    /// Warns if what is used as a number is the address of a variable that has been set.
    fn expect_value(&mut self, item: Item) {
        if let Some((at, letter)) = item.address.filter(|(_, it)| self.stored.contains(it)) {
            let why = format!("{letter} alone is an address, and a point fetches its value");
            self.correct(Code::MissingFetch, at..=at, &why, &format!("{letter}."));
        }
    }

    fn operate(&mut self, index: usize, symbol: char) {
        let ([left, right], section) = (self.take(index), self.section);
        let is_number = |item: Item| section.kind(item.first) == Some(Kind::Number);
        let is_result_used = matches!(
            section.symbol(index + 1),
            Some('[' | '^' | '!' | '*' | '+' | '@' | ',' | ';')
        );
        let mut address = None;
        match (symbol, left.address, right.address) {
            ('=', None, Some((at, letter))) if at + 1 == index && !is_result_used => {
                let why = "= only compares, and : stores";
                self.correct(Code::ForeignSyntax, at..=index, why, &format!("{letter}:"));
            }
            // An index into an array.
            ('+' | '-', Some(_), None) | ('+', None, Some(_)) => {
                address = left.address.or(right.address)
            }
            // A pointer that is compared with an array's address, or has that taken from it.
            ('<' | '=' | '>' | '-', None, Some(_)) if !is_number(left) => {}
            ('<' | '=' | '>', Some(_), None) if !is_number(right) => {}
            _ => [left, right].into_iter().for_each(|item| self.expect_value(item)),
        }
        self.items.push(Item { first: left.first, address });
    }

    fn store(&mut self, index: usize) {
        let ([value, target], section) = (self.take(index), self.section);
        let Some((_, letter)) = value.address else { return };
        let cell = section.spelling(target.first);
        let is_digit = section.kind(target.first) == Some(Kind::Number) && cell.len() == 1;
        if target.first + 1 == index && section.variable(target.first) == Some(letter) {
            // `n 1 + n:`
            self.expect_value(value);
        } else if value.first + 2 == index && is_digit {
            // `n 5 :`, where cell 5 is one of the letters and so no place for a pointer.
            let why = "the value comes first, and then the variable";
            self.correct(
                Code::OperandOrder,
                value.first..=index,
                why,
                &format!("{cell} {letter}:"),
            );
        }
    }

    fn call_function(&mut self, index: usize) {
        let Section { source, syntax, .. } = self.section;
        let spelling = meaning::function_spelling(source, &syntax.tokens[index]);
        let function = meaning::function(&spelling).filter(|it| it.effect != "→");
        let Some((taken, left)) = function.and_then(|it| it.effect.split_once('→')) else {
            return self.forget();
        };
        taken.split_whitespace().for_each(|_| _ = self.take::<1>(index));
        self.items.extend(left.split_whitespace().map(|_| Item { first: index, address: None }));
    }

    /// The depth stays known through a branch or a loop only if that leaves it unchanged.
    fn bracket(&mut self, index: usize, symbol: char) {
        if matches!(symbol, '[' | '^') {
            self.take_value(index);
        }
        self.discard_items();
        let syntax = self.section.syntax;
        let opener = match symbol {
            '[' | '(' => {
                self.depths.extend(self.below.map(|depth| (index, depth)));
                Some(index)
            }
            '^' => syntax.enclosing_loop(index),
            _ => syntax.opener(index),
        };
        let expected = opener.and_then(|opener| self.depths.get(&opener).copied());
        // A branch in a loop may first be taken when earlier rounds have pushed more.
        if self.below != expected || symbol == '[' && syntax.enclosing_loop(index).is_some() {
            self.below = None;
        }
    }
}
