//! Telling whether `=` stores, as in 1979, or compares, by what becomes of its result.
//!
//! The text is walked once, from left to right, noting only what kind of thing is on the stack. A
//! call or a parameter is taken to push one value.

use std::collections::HashMap;

use crate::language::lexer::Kind;
use crate::language::section::Section;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Item {
    Value,
    Address,
    /// What the `=` at this place would push, if it compared.
    Result {
        at: usize,
        is_of_address: bool,
    },
}

#[derive(Default)]
pub struct Equals {
    /// Each `=` whose result is used.
    pub comparisons: Vec<usize>,
    /// Each `=` that has a variable's address on its left, and whose result is not used.
    pub stores: Vec<usize>,
    /// Whether a section takes a value that it did not push, which may be another's result.
    pub takes_from_outside: bool,
}

impl Equals {
    /// The section is read as Mouse-79.
    pub fn follow(&mut self, section: Section) {
        let mut stack = Vec::new();
        // How deep the stack was at each `#`.
        let mut depths = HashMap::new();
        let mut indices = section.indices();
        while let Some(index) = indices.next() {
            let token = &section.syntax.tokens[index];
            match token.kind {
                Kind::Number | Kind::Symbol('?') => stack.push(Item::Value),
                Kind::Letter(_) => stack.push(Item::Address),
                Kind::Symbol('%') => stack.extend(indices.next().map(|_name| Item::Value)),
                Kind::Symbol('#') => {
                    depths.extend(indices.next().map(|_name| (index, stack.len())))
                }
                Kind::Symbol(';') => {
                    let depth = section.syntax.opener(index).and_then(|call| depths.get(&call));
                    stack.truncate(depth.copied().unwrap_or(usize::MAX));
                    stack.push(Item::Value);
                }
                Kind::Symbol('!' | '[' | '^') => drop(self.take(&mut stack)),
                Kind::Symbol('.') => {
                    self.take(&mut stack);
                    stack.push(Item::Value);
                }
                Kind::Symbol(symbol @ ('+' | '-' | '*' | '/' | '=')) => {
                    let (right, left) = (self.take(&mut stack), self.take(&mut stack));
                    let is_of_address = left == Item::Address;
                    stack.push(match symbol {
                        '=' => Item::Result { at: token.span.start, is_of_address },
                        '+' if is_of_address || right == Item::Address => Item::Address,
                        _ => Item::Value,
                    });
                }
                _ => {}
            }
        }
        self.stores.extend(stack.iter().filter_map(|item| match *item {
            Item::Result { at, is_of_address } => is_of_address.then_some(at),
            _ => None,
        }));
    }

    fn take(&mut self, stack: &mut Vec<Item>) -> Item {
        let item = stack.pop();
        self.takes_from_outside |= item.is_none();
        if let Some(Item::Result { at, .. }) = item {
            self.comparisons.push(at);
        }
        item.unwrap_or(Item::Value)
    }
}
