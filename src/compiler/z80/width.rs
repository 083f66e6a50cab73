//! The steps of blocks and calls that depend on the width of a cell.

use super::allocate::Home;
use super::instruction::Condition;
use super::instruction::Instruction::LdFromPair;
use super::label::Word;
use super::{Generator, Pair};
use crate::compiler::middle::{Expr, Place};

impl Generator<'_> {
    /// In bytes.
    pub(super) fn cell_size(&self) -> u16 {
        if self.is_wide { 4 } else { 2 }
    }

    /// The registers of a macro's first arguments.
    pub(super) fn argument_pairs(&self) -> &'static [Pair] {
        if self.is_wide { &[Pair::Hl] } else { &[Pair::Hl, Pair::De] }
    }

    /// Works out a value in HL, or in HLHL.
    pub(super) fn value(&mut self, value: &Expr) {
        if self.is_wide { self.wide_value(value) } else { self.word(value) }
    }

    /// Gives the condition that holds unless the value is 0.
    pub(super) fn condition(&mut self, value: &Expr) -> Condition {
        if self.is_wide { self.wide_test(value) } else { self.test(value) }
    }

    pub(super) fn push_value(&mut self, value: &Expr) {
        if self.is_wide {
            return self.wide_push(value);
        }
        let pair = self.in_any_pair(value);
        self.push(pair);
    }

    pub(super) fn pop_value(&mut self, pair: Pair) {
        if self.is_wide { self.wide_pop(pair) } else { self.pop(pair) }
    }

    pub(super) fn save_value(&mut self, place: Place, pair: Pair) {
        if self.is_wide { self.wide_save(place, pair) } else { self.save(place, Home::Pair(pair)) }
    }

    pub(super) fn write_value(&mut self, to: Word, pair: Pair) {
        if self.is_wide { self.wide_write(to, pair) } else { self.emit([LdFromPair(to, pair)]) }
    }
}
