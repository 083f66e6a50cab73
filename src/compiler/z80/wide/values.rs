//! Code that works out an expression of 32 bits, and moves such values.

use crate::compiler::front::{At, Operator};
use crate::compiler::middle::{Address, Expr, Place};
use crate::compiler::z80::assembly::Line;
use crate::compiler::z80::instruction::Byte::*;
use crate::compiler::z80::instruction::Instruction::{self, *};
use crate::compiler::z80::instruction::skip_if;
use crate::compiler::z80::label::{Word, runtime};
use crate::compiler::z80::words::is_simple;
use crate::compiler::z80::{Generator, Pair};

/// Multiplying by a power of two up to this is done by doubling.
const MOST_DOUBLED: i32 = 16;

/// Its value, if it is a number of either size.
pub fn number(value: &Expr) -> Option<i32> {
    match *value {
        Expr::Number(number) => Some(number.into()),
        Expr::WideNumber(number) => Some(number),
        _ => None,
    }
}

impl Generator<'_> {
    /// Works out a value in HLHL. May change DEDE.
    pub fn wide_value(&mut self, value: &Expr) {
        match value {
            Expr::Number(_) | Expr::WideNumber(_) | Expr::Load(_) => {
                self.wide_load(Pair::Hl, value)
            }
            Expr::Fetch(address) => {
                self.wide_value(&address.cell);
                self.wide_find_cell(address);
                self.emit([Call(runtime!("wide_fetch"))]);
            }
            Expr::Binary(operator, ..) if operator.compares() => {
                let when = self.wide_test(value).opposite();
                self.on_both_words(LdPair(Pair::Hl, 0_u16.into()));
                self.emit([skip_if(when, 1), Inc(L)]);
            }
            Expr::Binary(operator, operands, at) => self.wide_calculate(*operator, operands, *at),
            Expr::Letter(index) => {
                self.emit([Ld(C, Value(*index)), Call(runtime!("wide_letter"))]);
            }
            // These two are addresses, so their high words are never used.
            Expr::Closure(_) | Expr::Mark => self.word(value),
        }
    }

    /// Gives the pair of each: one is HL, and the other DE.
    pub(super) fn wide_values(&mut self, left: &Expr, right: &Expr) -> [Pair; 2] {
        if is_simple(left) && (!is_simple(right) || number(left).is_some()) {
            self.wide_value(right);
            self.wide_load(Pair::De, left);
        } else if is_simple(right) {
            self.wide_value(left);
            self.wide_load(Pair::De, right);
            return [Pair::Hl, Pair::De];
        } else {
            self.wide_push(left);
            self.wide_value(right);
            self.wide_pop(Pair::De);
        }
        [Pair::De, Pair::Hl]
    }

    fn wide_calculate(&mut self, operator: Operator, [left, right]: &[Expr; 2], at: At) {
        let power = number(right).filter(|&number| number > 1 && number.count_ones() == 1);
        match (operator, power) {
            (Operator::Multiply, Some(power @ ..=MOST_DOUBLED)) => {
                self.wide_value(left);
                (0..power.ilog2()).for_each(|_| self.wide_add(Pair::Hl));
            }
            (Operator::Quotient(_), Some(power)) => {
                self.wide_value(left);
                self.emit([Ld(B, Value(power.ilog2() as u8)), Call(runtime!("wide_shift"))]);
            }
            (Operator::Remainder(_), Some(power @ ..=0x1_0000)) => {
                self.wide_value(left);
                let mask = (power - 1) as u16;
                self.emit([LdPair(Pair::De, mask.into()), Call(runtime!("wide_mask"))]);
            }
            _ => {
                let is_reversed = self.wide_values(left, right) == [Pair::De, Pair::Hl];
                if is_reversed && (operator == Operator::Subtract || operator.divides()) {
                    self.wide_exchange();
                }
                self.on_hlhl_and_dede(operator, at);
            }
        }
    }

    fn on_hlhl_and_dede(&mut self, operator: Operator, at: At) {
        match operator {
            Operator::Add => self.wide_add(Pair::De),
            Operator::Subtract => {
                self.emit([Or(A), SbcHl(Pair::De)]);
                self.on_high_words(&[SbcHl(Pair::De)]);
            }
            Operator::Quotient(_) => self.call_that_may_fail(Call(runtime!("wide_quotient")), at),
            Operator::Remainder(_) => self.call_that_may_fail(Call(runtime!("wide_remainder")), at),
            _ => self.emit([Call(runtime!("wide_multiply"))]),
        }
    }

    fn wide_add(&mut self, pair: Pair) {
        self.emit([AddPair(Pair::Hl, pair)]);
        self.on_high_words(&[AdcHl(pair)]);
    }

    /// Turns a cell's number in HLHL into its address in HL. Keeps DEDE.
    pub(super) fn wide_find_cell(&mut self, address: &Address) {
        self.call_that_may_fail(Call(runtime!("wide_find_cell")), address.check.unwrap_or(self.at));
    }

    /// Loads a number or a place's value. Changes no other pair.
    fn wide_load(&mut self, pair: Pair, value: &Expr) {
        let [low, high] = pair.halves();
        match value.place() {
            None => {
                let number = number(value).unwrap_or_default();
                let words = [number as u16, (number >> 16) as u16];
                self.on_each_word(words.map(|word| [LdPair(pair, word.into())]));
            }
            Some(Place::Local(index)) => self.on_each_word(
                [4 * index, 4 * index + 2].map(|at| [Ld(low, AtIx(at)), Ld(high, AtIx(at + 1))]),
            ),
            Some(place) => {
                let from = self.memory_of(place).expect("only a local has no fixed address");
                self.on_each_word([from, from.plus(2)].map(|word| [LdPairFrom(pair, word)]));
            }
        }
    }

    pub fn wide_save(&mut self, place: Place, pair: Pair) {
        let [low, high] = pair.halves();
        if let Place::Local(index) = place {
            return self.on_each_word(
                [4 * index, 4 * index + 2].map(|at| [Ld(AtIx(at), low), Ld(AtIx(at + 1), high)]),
            );
        }
        let to = self.memory_of(place).expect("only a local has no fixed address");
        self.wide_write(to, pair);
    }

    pub fn wide_write(&mut self, to: Word, pair: Pair) {
        self.on_each_word([to, to.plus(2)].map(|word| [LdFromPair(word, pair)]));
    }

    /// The high word goes first, so that the value lies on the stack as it would in a cell.
    pub fn wide_push(&mut self, value: &Expr) {
        self.wide_value(value);
        self.exchange_banks();
        self.push(Pair::Hl);
        self.exchange_banks();
        self.push(Pair::Hl);
    }

    pub fn wide_pop(&mut self, pair: Pair) {
        self.pop(pair);
        self.exchange_banks();
        self.pop(pair);
        self.exchange_banks();
    }

    pub(super) fn wide_exchange(&mut self) {
        self.on_both_words(ExDeHl);
    }

    fn on_both_words(&mut self, instruction: Instruction) {
        self.on_each_word([[instruction]; 2]);
    }

    /// Writes code for the low words and the high words, in whichever order saves an `exx`.
    fn on_each_word<const COUNT: usize>(&mut self, [low, high]: [[Instruction; COUNT]; 2]) {
        if self.has_just_exchanged() {
            self.on_high_words(&high);
            self.emit(low);
        } else {
            self.emit(low);
            self.on_high_words(&high);
        }
    }

    pub(super) fn on_high_words(&mut self, instructions: &[Instruction]) {
        self.exchange_banks();
        self.emit(instructions.iter().copied());
        self.exchange_banks();
    }

    /// Writes `exx`. Two in a row would undo each other, so then neither is written.
    fn exchange_banks(&mut self) {
        match self.has_just_exchanged() {
            true => drop(self.code.lines.pop()),
            false => self.emit([Exx]),
        }
    }

    fn has_just_exchanged(&self) -> bool {
        matches!(self.code.lines.last(), Some(Line::Instruction(Exx)))
    }
}
