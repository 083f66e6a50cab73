//! Code that works out an expression.

use super::instruction::Byte::{self, *};
use super::instruction::Condition::Carry;
use super::instruction::Instruction::*;
use super::label::{CELLS, Label, runtime};
use super::{Generator, Pair};
use crate::compiler::front::{At, Operator, Sign};
use crate::compiler::middle::{Address, Expr, UNCHECKED_CELLS};

/// Up to this many INCs are quicker than an ADD.
const MOST_STEPS: u16 = 3;

/// Whether it can be loaded into one pair, with no help from another.
pub fn is_simple(value: &Expr) -> bool {
    matches!(value, Expr::Number(_) | Expr::Load(_))
}

impl Generator<'_> {
    /// Gives whichever pair it ends up in. May change HL and DE.
    pub(super) fn value(&mut self, value: &Expr) -> Pair {
        if let Some(pair) = self.known.holder(value) {
            return pair;
        }
        let pair = match value {
            Expr::Fetch(address) => {
                self.point_at(address, false);
                self.emit([Ld(E, AtHl), Inc(L), Ld(D, AtHl)]);
                Pair::De
            }
            Expr::Binary(operator, ..) if operator.compares() => {
                let when = self.test(value).opposite();
                self.emit([
                    LdPair(Pair::Hl, 0_u16.into()),
                    JpIf(when, Label::Here.plus(4)),
                    Inc(L),
                ]);
                Pair::Hl
            }
            Expr::Binary(operator, operands, at) => self.calculate(*operator, operands, *at),
            Expr::Letter(index) => {
                self.emit([Call(runtime!("memory_frame_number"))]);
                self.add_number(Pair::Hl, (*index).into())
            }
            Expr::Closure(text) => self.closure(*text),
            Expr::Mark => {
                self.emit([LdPair(Pair::Hl, 0_u16.into()), AddPair(Pair::Hl, Pair::Sp)]);
                Pair::Hl
            }
            Expr::Number(_) | Expr::Load(_) => {
                self.load(Pair::Hl, value);
                Pair::Hl
            }
        };
        self.known.learn(pair, value);
        pair
    }

    pub(super) fn value_in(&mut self, pair: Pair, value: &Expr) {
        if is_simple(value) && self.known.holder(value).is_none() || self.known.is_in(pair, value) {
            return self.load(pair, value);
        }
        let holder = self.value(value);
        self.shift(pair, holder);
    }

    /// Gives the pair of each, which may be the same one.
    pub(super) fn values(&mut self, left: &Expr, right: &Expr) -> [Pair; 2] {
        let left_is_at_hand = is_simple(left) || self.known.holder(left).is_some();
        if is_simple(right) && !(left_is_at_hand && self.known.holder(right).is_some()) {
            let first = self.value(left);
            [first, self.beside(first, right)]
        } else if is_simple(left) || left_is_at_hand && self.known.holder(right).is_some() {
            let second = self.value(right);
            [self.beside(second, left), second]
        } else {
            let first = self.value(left);
            self.push(first);
            let second = self.value(right);
            self.pop(second.other());
            [second.other(), second]
        }
    }

    /// Loads a value that is at hand, and leaves `busy` as it is.
    fn beside(&mut self, busy: Pair, value: &Expr) -> Pair {
        self.known.holder(value).unwrap_or_else(|| {
            self.load(busy.other(), value);
            busy.other()
        })
    }

    fn calculate(&mut self, operator: Operator, [left, right]: &[Expr; 2], at: At) -> Pair {
        if let Some(pair) =
            right.number().and_then(|number| self.with_number(operator, left, number))
        {
            return pair;
        }
        let pairs = self.values(left, right);
        match (operator, pairs) {
            (Operator::Add, [Pair::Hl, other] | [other, Pair::Hl]) => {
                self.emit([AddPair(Pair::Hl, other)])
            }
            (Operator::Add, [first, second]) => {
                self.copy(Pair::Hl, first);
                self.emit([AddPair(Pair::Hl, second)]);
            }
            (Operator::Subtract, [first, Pair::Bc]) => {
                self.shift(Pair::Hl, first);
                self.emit([Or(A), SbcHl(Pair::Bc)]);
            }
            (Operator::Multiply | Operator::Both, [Pair::De, Pair::Hl]) => {
                return self.on_hl_and_de(operator, at);
            }
            _ => {
                self.arrange(pairs);
                return self.on_hl_and_de(operator, at);
            }
        }
        Pair::Hl
    }

    fn on_hl_and_de(&mut self, operator: Operator, at: At) -> Pair {
        match operator {
            Operator::Quotient(Sign::Neither) | Operator::Remainder(Sign::Neither) => {
                self.call_that_may_fail(Call(runtime!("divide_natural")), at);
            }
            Operator::Remainder(Sign::Both) => {
                self.call_that_may_fail(Call(runtime!("divide_signed_cpm")), at)
            }
            _ if operator.divides() => self.call_that_may_fail(Call(runtime!("divide_signed")), at),
            Operator::Multiply => self.emit([Call(runtime!("multiply"))]),
            Operator::Both => self.emit([Ld(A, L), And(E), Ld(L, A)]),
            _ => self.emit([Or(A), SbcHl(Pair::De)]),
        }
        if matches!(operator, Operator::Quotient(_)) { Pair::De } else { Pair::Hl }
    }

    /// `None` if there is no short way.
    fn with_number(&mut self, operator: Operator, left: &Expr, number: i16) -> Option<Pair> {
        let is_power = number > 0 && number.count_ones() == 1;
        match operator {
            Operator::Add => {
                let pair = self.value(left);
                return Some(self.add_number(pair, number));
            }
            Operator::Multiply if number != 0 => self.multiply_by(left, number),
            Operator::Remainder(Sign::Neither) if is_power => {
                self.value_in(Pair::Hl, left);
                match (number - 1).to_le_bytes() {
                    [0xFF, 0] => self.emit([Ld(H, Value(0))]),
                    [low, 0] => self.emit([Ld(A, L), And(Value(low)), Ld(L, A), Ld(H, Value(0))]),
                    [_, high] => self.emit([Ld(A, H), And(Value(high)), Ld(H, A)]),
                }
            }
            Operator::Quotient(Sign::Neither) if is_power => {
                self.value_in(Pair::Hl, left);
                let (bytes, bits) = (number.trailing_zeros() / 8, number.trailing_zeros() % 8);
                (0..bytes).for_each(|_| self.emit([Ld(L, H), Ld(H, Value(0))]));
                let halve = if bytes == 0 { vec![Srl(H), Rr(L)] } else { vec![Srl(L)] };
                self.emit(halve.repeat(bits as usize));
            }
            _ => return None,
        }
        Some(Pair::Hl)
    }

    pub(super) fn add_number(&mut self, pair: Pair, number: i16) -> Pair {
        if pair != Pair::Bc && self.step(pair, number) {
            return pair;
        }
        self.load(pair.other(), &Expr::Number(number));
        self.emit([AddPair(Pair::Hl, if pair == Pair::Hl { Pair::De } else { pair })]);
        Pair::Hl
    }

    /// Adds a number in place, if it is small enough.
    pub(super) fn step(&mut self, pair: Pair, number: i16) -> bool {
        let (is_small, step) =
            (number.unsigned_abs() <= MOST_STEPS, if number < 0 { DecPair } else { IncPair });
        if is_small {
            (0..number.abs()).for_each(|_| self.emit([step(pair)]));
        }
        is_small
    }

    /// Shifts and adds, into HL.
    fn multiply_by(&mut self, left: &Expr, number: i16) {
        let (size, mut factor) = (number.unsigned_abs(), self.value(left));
        self.copy(Pair::Hl, factor);
        if factor == Pair::Hl && size.count_ones() > 1 {
            factor = Pair::De;
            self.copy(factor, Pair::Hl);
        }
        for bit in (0..size.ilog2()).rev() {
            self.emit([AddPair(Pair::Hl, Pair::Hl)]);
            if size >> bit & 1 == 1 {
                self.emit([AddPair(Pair::Hl, factor)]);
            }
        }
        if number < 0 {
            self.emit([Xor(A), Sub(L), Ld(L, A), Sbc(A), Sub(H), Ld(H, A)]);
        }
    }

    /// Makes HL point at a cell. DE can be kept only if the address's base is simple.
    pub(super) fn point_at(&mut self, address: &Address, keeps_de: bool) {
        let (base, offset) = (address.cell.base(), address.cell.offset());
        if let Some(at) = address.check {
            if keeps_de && !self.known.is_in(Pair::Hl, &address.cell) {
                self.load(Pair::Hl, base);
                if !self.step(Pair::Hl, offset) {
                    let [low, high] = offset.to_le_bytes();
                    self.add_bytes(Value(low), Value(high));
                }
            } else {
                self.value_in(Pair::Hl, &address.cell);
            }
            self.emit([LdAFrom(runtime!("memory_last_cell_high")), Cp(H)]);
            self.call_that_may_fail(CallIf(Carry, runtime!("memory_reach")), at);
            return self.emit([
                AddPair(Pair::Hl, Pair::Hl),
                Ld(A, H),
                Add(HighOf(CELLS.into())),
                Ld(H, A),
            ]);
        }
        if address.reach.high < UNCHECKED_CELLS {
            self.needs.note_cell(address.reach.high as u16);
        }
        let origin = CELLS.plus(offset.cast_unsigned().wrapping_mul(2));
        let double = AddPair(Pair::Hl, Pair::Hl);
        match self.value(base) {
            Pair::Hl if offset % 0x80 == 0 => {
                self.emit([double, Ld(A, H), Add(HighOf(origin)), Ld(H, A)]);
            }
            Pair::Hl if keeps_de => {
                self.emit([double]);
                self.add_bytes(LowOf(origin), HighOf(origin));
            }
            Pair::Hl => self.emit([double, LdPair(Pair::De, origin), AddPair(Pair::Hl, Pair::De)]),
            pair => {
                self.emit([
                    LdPair(Pair::Hl, origin),
                    AddPair(Pair::Hl, pair),
                    AddPair(Pair::Hl, pair),
                ]);
            }
        }
    }

    /// Adds to HL by way of A, so that DE is kept.
    fn add_bytes(&mut self, low: Byte, high: Byte) {
        self.emit([Ld(A, L), Add(low), Ld(L, A), Ld(A, H), Adc(high), Ld(H, A)]);
    }
}
