//! Mistakes that show in what a section does to the stack.
//!
//! The text is read once from left to right, noting only what kind of thing is on the stack. No
//! value is worked out. Wherever the depth depends on the run, as after a call, it becomes unknown,
//! and the checks that need it say nothing.

mod operands;

use super::{Text, words};
use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::Kind;
use crate::language::{Dialect, Source, meaning};

/// A run of this many letters is a word, whatever becomes of their addresses.
const CERTAIN_WORD: usize = 4;

#[derive(Clone, Copy)]
struct Item {
    /// The first token of the text that computes it.
    first: usize,
    /// The token of a variable, if this is its address, or that plus or minus something.
    address: Option<usize>,
}

struct Walk<'a> {
    text: Text<'a>,
    /// What has been pushed since the last bracket or call.
    items: Vec<Item>,
    /// How many values are under those, if that is known.
    below: Option<usize>,
    /// The depth at each `[` and `(`, by token.
    depths: Vec<Option<usize>>,
    /// The depth at the latest `(`, which each of its `^` should leave.
    loop_depths: Vec<Option<usize>>,
    /// The letters that the section stores in directly.
    stored: Vec<char>,
    found: Vec<Diagnostic>,
}

pub(super) fn check(text: Text) -> Vec<Diagnostic> {
    Walk::through(text).found
}

/// How many values are on the stack when the main program ends, if the text shows that.
pub fn depth_at_end(source: &Source, dialect: Dialect) -> Option<usize> {
    Walk::through(Text { source, section: source.syntax(dialect).sections().next()? }).depth()
}

impl<'a> Walk<'a> {
    fn through(text: Text<'a>) -> Self {
        let length = text.section.body.len();
        let (offset, store) = if text.dialect().is_1979() { (2, '=') } else { (1, ':') };
        let is_stored = |&index: &usize| text.symbol(index + offset) == Some(store);
        let mut stored: Vec<_> =
            (0..length).filter(is_stored).filter_map(|at| text.variable(at)).collect();
        stored.sort_unstable();
        stored.dedup();
        let mut walk = Self {
            text,
            items: Vec::new(),
            below: text.section.name().is_none().then_some(0),
            depths: vec![None; length],
            loop_depths: Vec::new(),
            stored,
            found: Vec::new(),
        };
        let mut index = 0;
        while index < length {
            index = walk.step(index);
        }
        let unused = walk.unused_address();
        walk.settle();
        walk.found.extend(unused);
        walk
    }

    fn depth(&self) -> Option<usize> {
        Some(self.below? + self.items.len())
    }

    /// Returns the next token to look at.
    fn step(&mut self, index: usize) -> usize {
        let (text, is_1979) = (self.text, self.text.dialect().is_1979());
        self.found.extend(self.foreign_pair(index));
        match text.section.body[index].kind {
            Kind::Letter(_) if text.variable(index).is_some() => {
                let word = words::word_end(text, index).filter(|&last| {
                    last + 1 - index >= CERTAIN_WORD || words::is_keyword(text, index, last)
                });
                if let Some(last) = word {
                    self.found.push(words::advise(text, index, last));
                    self.forget();
                    return last + 1;
                }
                self.items.push(Item { first: index, address: Some(index) });
            }
            Kind::Number | Kind::Character(_) | Kind::CharacterIo('?') | Kind::Symbol('?') => {
                self.items.push(Item { first: index, address: None });
            }
            Kind::Symbol('=') if is_1979 => _ = self.take::<2>(index),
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
                let next = text.syntax().next_part(text.section.first + index);
                return next.map_or(index + 2, |next| next - text.section.first);
            }
            Kind::Symbol('%') => {
                self.found.extend(self.reversed_parameter(index));
                self.forget();
            }
            Kind::Symbol('&') => {
                self.forget();
                let end =
                    (index + 1..text.section.body.len()).find(|&at| text.symbol(at) == Some('&'));
                return end.map_or(text.section.body.len(), |end| end + 1);
            }
            Kind::Symbol('$') if index + 1 == text.section.body.len() => {}
            Kind::Letter(_) | Kind::String { .. } | Kind::Symbol('{' | '}') => {}
            Kind::Symbol('@') => {
                self.settle();
                self.forget();
            }
            Kind::Symbol(_) | Kind::Definition(_) => self.forget(),
        }
        index + 1
    }

    /// A letter by itself, whose address is still on the stack when the main program ends.
    fn unused_address(&self) -> Option<Diagnostic> {
        let text = self.text;
        let is_alone = |&at: &usize| text.follows_blank(at) && !text.touches_next(at);
        let mut addresses =
            self.below.and(Some(self.items.iter().filter_map(|item| item.address)))?;
        let at = addresses.find(is_alone)?;
        let letter = text.variable(at).filter(|_| !text.dialect().is_1979())?;
        let message = format!(
            "{letter} alone is an address, which nothing uses; {letter}: stores and {letter}. fetches{}",
            if letter == 'x' { ", and * multiplies" } else { "" }
        );
        Some(text.warning(Code::MissingFetch, at, at, message))
    }

    fn forget(&mut self) {
        self.items.clear();
        self.below = None;
    }

    /// Keeps only the depth. A short word is told from a row of addresses here, by its first
    /// letter's address being still unused.
    fn settle(&mut self) {
        self.below = self.depth();
        for item in std::mem::take(&mut self.items) {
            let word =
                item.address.and_then(|first| Some((first, words::word_end(self.text, first)?)));
            self.found.extend(word.map(|(first, last)| words::advise(self.text, first, last)));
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
        let letter = item.address.and_then(|at| self.text.variable(at));
        if let Some((at, letter)) =
            item.address.zip(letter).filter(|it| self.stored.contains(&it.1))
        {
            let why = format!("{letter} alone is an address, and a point fetches its value");
            self.found.push(self.text.correction(
                Code::MissingFetch,
                (at, at),
                &why,
                &format!("{letter}."),
            ));
        }
    }

    fn operate(&mut self, index: usize, symbol: char) {
        let [left, right] = self.take(index);
        let is_number = |item: Item| self.text.kind(item.first) == Some(Kind::Number);
        let mut address = None;
        match (symbol, left.address, right.address) {
            ('=', None, Some(at)) if at + 1 == index && !self.is_tested(index) => {
                let store = format!("{}:", self.text.text(at, at));
                let why = "= only compares, and : stores";
                self.found.push(self.text.correction(
                    Code::ForeignSyntax,
                    (at, index),
                    why,
                    &store,
                ));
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

    /// Whether the result of the comparison at `index` is plainly used.
    fn is_tested(&self, index: usize) -> bool {
        matches!(self.text.symbol(index + 1), Some('[' | '^' | '!' | '*' | '+' | '@' | ',' | ';'))
    }

    fn store(&mut self, index: usize) {
        let ([value, target], text) = (self.take(index), self.text);
        let letter = |item: Item| item.address.and_then(|at| text.variable(at));
        let is_backwards =
            value.first + 2 == index && text.kind(target.first) == Some(Kind::Number);
        match letter(value) {
            // `n 1 + n:`
            Some(own) if letter(target) == Some(own) && target.first + 1 == index => {
                self.expect_value(value)
            }
            // `n 5 :`, where cell 5 is one of the letters and so no place for a pointer.
            Some(own) if is_backwards && text.text(target.first, target.first).len() == 1 => {
                let new = format!("{} {own}:", text.text(target.first, target.first));
                let why = "the value comes first, and then the variable";
                self.found.push(text.correction(
                    Code::OperandOrder,
                    (value.first, index),
                    why,
                    &new,
                ));
            }
            _ => {}
        }
    }

    fn call_function(&mut self, index: usize) {
        let spelling = meaning::function_spelling(self.text.source, &self.text.span(index, index));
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
        self.settle();
        let section = self.text.section;
        let opener = section.syntax.opener(section.first + index).map(|it| it - section.first);
        let expected = match symbol {
            '[' | '(' => self.below,
            '^' => self.loop_depths.last().copied().flatten(),
            _ => opener.and_then(|opener| self.depths[opener]),
        };
        self.below = self.below.filter(|_| self.below == expected);
        self.depths[index] = self.below;
        match symbol {
            '(' => self.loop_depths.push(self.below),
            ')' => drop(self.loop_depths.pop()),
            // A branch in a loop may first be taken when earlier rounds have pushed more.
            '[' if !self.loop_depths.is_empty() => self.below = None,
            _ => {}
        }
    }
}
