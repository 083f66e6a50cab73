//! Code that works out a 16-bit value. It may use HL, A, and any register that is not busy.

use super::allocate::Home;
use super::instruction::Byte::{self, *};
use super::instruction::Condition::Zero;
use super::instruction::Instruction::*;
use super::instruction::skip_if;
use super::label::{Word, runtime};
use super::{Generator, Pair};
use crate::compiler::front::{At, Operator, Sign};
use crate::compiler::middle::{Expr, Range};

/// Up to this many INCs are quicker than an ADD.
const MOST_STEPS: u16 = 3;

/// Whether it can be loaded with no calculation.
pub fn is_simple(value: &Expr) -> bool {
    matches!(value, Expr::Number(_) | Expr::WideNumber(_) | Expr::Load(_))
}

pub fn power_of_two(value: &Expr) -> Option<u32> {
    value.number().filter(|&number| number > 0 && number.count_ones() == 1).map(i16::trailing_zeros)
}

impl Generator<'_> {
    pub(super) fn range(&self, value: &Expr) -> Range {
        value.range(&self.routine.temp_ranges)
    }

    /// Works out a value in HL.
    pub(super) fn word(&mut self, value: &Expr) {
        match value {
            Expr::Number(_) | Expr::Load(_) => self.load_pair(Pair::Hl, value),
            Expr::Fetch(address) => {
                self.point_at(address);
                match address.contents.is_byte() {
                    true => self.emit([Ld(L, AtHl), Ld(H, Value(0))]),
                    false => self.emit([Ld(A, AtHl), Inc(L), Ld(H, AtHl), Ld(L, A)]),
                }
            }
            Expr::Binary(operator, ..) if operator.compares() => {
                let when = self.test(value).opposite();
                self.emit([LdPair(Pair::Hl, 0_u16.into()), skip_if(when, 1), Inc(L)]);
            }
            _ if self.is_best_as_byte(value) => {
                self.byte(value);
                self.copy(Pair::Hl, [A, Value(0)]);
            }
            Expr::Binary(operator, sides, at) => self.calculate(*operator, sides, *at),
            Expr::Letter(index) => {
                self.emit([Call(runtime!("memory_frame_number"))]);
                self.add_word(u16::from(*index).into());
            }
            Expr::Closure(text) => self.closure(*text),
            Expr::WideNumber(_) => unreachable!("only `wide/` meets such a number"),
            Expr::Mark => self.emit([LdPair(Pair::Hl, 0_u16.into()), AddPair(Pair::Hl, Pair::Sp)]),
        }
    }

    /// Works out a value in BC or DE, which is overwritten only once the operands have been read.
    pub(super) fn word_in(&mut self, pair: Pair, value: &Expr) {
        let [low, high] = pair.halves();
        match value {
            _ if is_simple(value) => self.load_pair(pair, value),
            Expr::Fetch(address) => {
                self.point_at(address);
                match address.contents.is_byte() {
                    true => self.emit([Ld(low, AtHl), Ld(high, Value(0))]),
                    false => self.emit([Ld(low, AtHl), Inc(L), Ld(high, AtHl)]),
                }
            }
            _ if value.offset().unsigned_abs() <= MOST_STEPS && is_simple(value.base()) => {
                self.load_pair(pair, value.base());
                self.step(pair, value.offset());
            }
            _ if self.is_best_as_byte(value) => {
                self.byte(value);
                self.copy(pair, [A, Value(0)]);
            }
            Expr::Binary(operator @ (Operator::Add | Operator::Subtract), sides, _)
                if let [Some(y), Some(x)] =
                    sides.each_ref().map(|side| self.operand_bytes(side)) =>
            {
                self.combine_into(pair, *operator, y, x);
            }
            _ => {
                self.word(value);
                if pair == Pair::De {
                    self.emit([ExDeHl])
                } else {
                    self.copy(pair, Pair::Hl.halves())
                }
            }
        }
    }

    /// Adds an operand to A or subtracts it, for the low (0) or high (1) byte of a result.
    pub(super) fn combine(&mut self, operator: Operator, half: usize, operand: Byte, result: Byte) {
        let operations = if operator == Operator::Add { [Add, Adc] } else { [Sub, Sbc] };
        self.emit([operations[half](operand), Ld(result, A)]);
    }

    /// Works out two values, left first unless that makes no difference. `finish` is given the pair
    /// that each is in: one is HL, and it must not change the other if that is busy.
    pub(super) fn with_operands<T>(
        &mut self,
        [left, right]: &[Expr; 2],
        finish: impl FnOnce(&mut Self, [Pair; 2]) -> T,
    ) -> T {
        let spare = self.free_pair().unwrap_or(Pair::De);
        if let Some(pair) = self.operand_pair(right) {
            self.word(left);
            finish(self, [Pair::Hl, pair])
        } else if let Some(pair) = self.operand_pair(left) {
            self.word(right);
            finish(self, [pair, Pair::Hl])
        } else if is_simple(left) && (!is_simple(right) || self.is_in_hl(right)) {
            self.word(right);
            self.borrowing(spare, |code| {
                code.load_pair(spare, left);
                finish(code, [spare, Pair::Hl])
            })
        } else if is_simple(right) {
            self.word(left);
            self.borrowing(spare, |code| {
                code.load_pair(spare, right);
                finish(code, [Pair::Hl, spare])
            })
        } else if self.is_free(spare) && self.needs_few_pairs(right) {
            self.word_in(spare, left);
            self.holding(Home::Pair(spare), |code| code.word(right));
            finish(self, [spare, Pair::Hl])
        } else {
            self.word(left);
            self.push(Pair::Hl);
            self.word(right);
            if self.is_free(spare) {
                self.pop(spare);
                return finish(self, [spare, Pair::Hl]);
            }
            // What DE held takes the left value's place on the stack.
            self.emit([ExDeHl, ExSpHl]);
            let busy = self.busy & !Home::Pair(Pair::De).mask();
            let result = self.with_busy(busy, |code| finish(code, [Pair::Hl, Pair::De]));
            self.pop(Pair::De);
            result
        }
    }

    /// Whether a value can be worked out with no pair but HL, at little extra cost.
    fn needs_few_pairs(&self, value: &Expr) -> bool {
        !value.any(&mut |node| match node {
            Expr::Binary(Operator::Add | Operator::Subtract, sides, _) => {
                sides.iter().all(|side| self.operand_bytes(side).is_none())
            }
            Expr::Binary(_, sides, _) => power_of_two(&sides[1]).is_none(),
            _ => false,
        })
    }

    fn calculate(&mut self, operator: Operator, sides: &[Expr; 2], at: At) {
        let [left, right] = sides;
        match (operator, right.number(), power_of_two(right)) {
            (Operator::Add, Some(number), _) => self.add_number(left, number),
            (Operator::Add | Operator::Subtract, ..) => self.add_or_subtract(operator, sides),
            (Operator::Multiply, Some(number), _) if number != 0 => self.multiply_by(left, number),
            (Operator::Remainder(Sign::Neither), Some(number), Some(_)) => {
                self.word(left);
                match (number - 1).to_le_bytes() {
                    [low, 0] => self.emit([Ld(A, L), And(Value(low)), Ld(L, A), Ld(H, Value(0))]),
                    [_, high] => self.emit([Ld(A, H), And(Value(high)), Ld(H, A)]),
                }
            }
            (Operator::Quotient(Sign::Neither), _, Some(bits)) => {
                self.word(left);
                self.emit(match (bits as usize).checked_sub(8) {
                    Some(more) => [vec![Ld(L, H), Ld(H, Value(0))], vec![Srl(L); more]].concat(),
                    None => [Srl(H), Rr(L)].repeat(bits as usize),
                });
            }
            (Operator::Quotient(_), Some(2), _) => {
                self.word(left);
                // A negative number is rounded up, toward zero.
                self.emit([Bit7(H), skip_if(Zero, 1), IncPair(Pair::Hl), Sra(H), Rr(L)]);
            }
            (Operator::Remainder(_), Some(2), _) => {
                self.word(left);
                self.emit([Call(runtime!("divide_remainder_of_two"))]);
            }
            _ => self.with_operands(sides, |code, pairs| {
                code.borrowing(Pair::De, |code| code.call_arithmetic(operator, pairs, at));
            }),
        }
    }

    fn call_arithmetic(&mut self, operator: Operator, pairs: [Pair; 2], at: At) {
        if pairs.contains(&Pair::Bc) {
            self.copy(Pair::De, Pair::Bc.halves());
        }
        let routine = match operator {
            Operator::Quotient(Sign::Neither) | Operator::Remainder(Sign::Neither) => {
                runtime!("divide_natural")
            }
            Operator::Remainder(Sign::Both) => runtime!("divide_signed_cpm"),
            Operator::Quotient(_) | Operator::Remainder(_) => runtime!("divide_signed"),
            _ => return self.emit([Call(runtime!("multiply"))]),
        };
        self.emit((pairs[1] == Pair::Hl).then_some(ExDeHl));
        self.call_that_may_fail(Call(routine), at);
        self.emit(matches!(operator, Operator::Quotient(_)).then_some(ExDeHl));
    }

    fn add_or_subtract(&mut self, operator: Operator, sides: &[Expr; 2]) {
        let [left, right] = sides;
        let is_add = operator == Operator::Add;
        let lacks_pair =
            |side: &Expr| self.operand_pair(side).is_none() && self.free_pair().is_none();
        if let Some(bytes) = self.operand_bytes(right)
            && lacks_pair(right)
            && self.operand_pair(left).is_none()
        {
            self.word(left);
            return self.combine_into(Pair::Hl, operator, Pair::Hl.halves(), bytes);
        }
        let is_quicker_in_a = match is_add {
            true => lacks_pair(left) && self.operand_pair(right).is_none(),
            false => !is_simple(right) && self.operand_bytes(left).is_some() || lacks_pair(right),
        };
        if is_simple(left) && is_quicker_in_a {
            self.word(right);
            self.copies.hl = None;
            for (half, register) in [L, H].into_iter().enumerate() {
                self.load_a(left, half);
                self.combine(operator, half, register, register);
            }
            return;
        }
        self.with_operands(sides, |code, pairs| match pairs {
            [Pair::Hl, other] | [other, Pair::Hl] if is_add => {
                code.emit([AddPair(Pair::Hl, other)])
            }
            [Pair::Hl, other] => code.emit([Or(A), SbcHl(other)]),
            [Pair::De, _] if code.is_free(Pair::De) => code.emit([ExDeHl, Or(A), SbcHl(Pair::De)]),
            [first, _] => code.combine_into(Pair::Hl, operator, first.halves(), Pair::Hl.halves()),
        });
    }

    /// Adds or subtracts a byte at a time.
    fn combine_into(&mut self, pair: Pair, operator: Operator, left: [Byte; 2], right: [Byte; 2]) {
        for (half, register) in pair.halves().into_iter().enumerate() {
            self.emit([Ld(A, left[half])]);
            self.combine(operator, half, right[half], register);
        }
    }

    fn add_number(&mut self, value: &Expr, number: i16) {
        match self.operand_pair(value).filter(|_| number.unsigned_abs() > 2) {
            Some(pair) => self.emit([LdPair(Pair::Hl, number.into()), AddPair(Pair::Hl, pair)]),
            None => {
                self.word(value);
                self.add_word(number.into());
            }
        }
    }

    /// Adds a number or an address to HL. The only label that it is given is at the start of a
    /// page.
    pub(super) fn add_word(&mut self, word: Word) {
        let (number, [low, high]) = (word.offset.cast_signed(), word.bytes());
        if word.label.is_none() && number.unsigned_abs() <= MOST_STEPS {
            self.step(Pair::Hl, number);
        } else if word.offset.is_multiple_of(0x100) {
            self.emit([Ld(A, H), Add(high), Ld(H, A)]);
        } else if let Some(pair) = self.free_pair() {
            self.emit([LdPair(pair, word), AddPair(Pair::Hl, pair)]);
        } else {
            self.combine_into(Pair::Hl, Operator::Add, Pair::Hl.halves(), [low, high]);
        }
    }

    fn step(&mut self, pair: Pair, number: i16) {
        let step = if number < 0 { DecPair } else { IncPair };
        self.emit((0..number.abs()).map(|_| step(pair)));
    }

    /// Multiplies by shifting and adding.
    fn multiply_by(&mut self, left: &Expr, number: i16) {
        let size = number.unsigned_abs();
        let double = AddPair(Pair::Hl, Pair::Hl);
        let shift_and_add = |code: &mut Self, factor: Pair| {
            if size >= 7 && (size + 1).is_power_of_two() {
                code.emit(vec![double; size.count_ones() as usize]);
                return code.emit([Or(A), SbcHl(factor)]);
            }
            for bit in (0..size.ilog2()).rev() {
                code.emit([double]);
                code.emit((size >> bit & 1 == 1).then_some(AddPair(Pair::Hl, factor)));
            }
        };
        self.word(left);
        if let Some(pair) = self.operand_pair(left).or(size.is_power_of_two().then_some(Pair::Hl)) {
            shift_and_add(self, pair);
        } else {
            let spare = self.free_pair().unwrap_or(Pair::De);
            self.borrowing(spare, |code| {
                code.copy(spare, Pair::Hl.halves());
                shift_and_add(code, spare);
            });
        }
        if number < 0 {
            self.emit([Xor(A), Sub(L), Ld(L, A), Sbc(A), Sub(H), Ld(H, A)]);
        }
    }
}
