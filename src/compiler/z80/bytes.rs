//! Code that works out the low byte of a value, in A. That is all of it, where its range is a
//! byte's.

use super::allocate::Home;
use super::instruction::Byte::{self, *};
use super::instruction::Instruction::*;
use super::instruction::skip_if;
use super::words::{is_simple, power_of_two};
use super::{Generator, Pair};
use crate::compiler::front::{Operator, Sign};
use crate::compiler::middle::Expr;

impl Generator<'_> {
    /// Whether a value fits a byte, and is quicker to work out as one.
    pub(super) fn is_best_as_byte(&self, value: &Expr) -> bool {
        let Expr::Binary(operator, sides, _) = value else { return false };
        let is_small_step = *operator == Operator::Add
            && value.offset() != 0
            && value.offset().unsigned_abs() <= 2
            && (self.operand_pair(&sides[0]).is_some() || self.is_in_hl(&sides[0]));
        self.has_byte_form(value) && self.range(value).is_byte() && !is_small_step
    }

    /// Whether its last step can be done on low bytes alone.
    fn has_byte_form(&self, value: &Expr) -> bool {
        let Expr::Binary(operator, sides, _) = value else { return false };
        match (operator, power_of_two(&sides[1])) {
            (Operator::Add | Operator::Subtract | Operator::Both, _) => true,
            (Operator::Multiply, _) => matches!(sides[1].number(), Some(1..=255)),
            (Operator::Remainder(Sign::Neither), Some(..=8)) => true,
            (Operator::Quotient(Sign::Neither), Some(..8)) => self.range(&sides[0]).is_byte(),
            _ => false,
        }
    }

    /// Whether [`Generator::byte`] keeps HL. Such a value cannot fail.
    pub(super) fn needs_only_a(&self, value: &Expr) -> bool {
        match value {
            Expr::Binary(operator, sides, _) if self.has_byte_form(value) => {
                self.needs_only_a(&sides[0])
                    && self.operand_bytes(&sides[1]).is_some()
                    && (*operator != Operator::Multiply || power_of_two(&sides[1]).is_some())
            }
            _ => is_simple(value),
        }
    }

    pub(super) fn byte(&mut self, value: &Expr) {
        match value {
            Expr::Number(_) | Expr::Load(_) => self.load_a(value, 0),
            Expr::Fetch(address) => {
                self.point_at(address);
                self.emit([Ld(A, AtHl)]);
            }
            Expr::Binary(operator, ..) if operator.compares() => {
                let when = self.test(value).opposite();
                self.emit([Ld(A, Value(0)), skip_if(when, 1), Inc(A)]);
            }
            Expr::Binary(operator, sides, _) if self.has_byte_form(value) => {
                self.on_bytes(*operator, sides)
            }
            _ => {
                self.word(value);
                self.emit([Ld(A, L)]);
            }
        }
    }

    fn on_bytes(&mut self, operator: Operator, [left, right]: &[Expr; 2]) {
        // With only the left side simple, an operation that commutes is quicker the other way
        // round.
        let commutes = matches!(operator, Operator::Add | Operator::Both);
        let operand = match commutes && self.operand_bytes(left).is_some() && !is_simple(right) {
            true => self.byte_operands(right, left),
            false => self.byte_operands(left, right),
        };
        let number = right.number().unwrap_or(1).cast_unsigned();
        match (operator, operand) {
            (Operator::Add, Value(1)) => self.emit([Inc(A)]),
            (Operator::Add, Value(0xFF)) => self.emit([Dec(A)]),
            (Operator::Add, _) => self.emit([Add(operand)]),
            (Operator::Subtract, _) => self.emit([Sub(operand)]),
            (Operator::Both, _) => self.emit([And(operand)]),
            (Operator::Multiply, _) => {
                self.emit((!number.is_power_of_two()).then_some(Ld(L, A)));
                for bit in (0..number.ilog2()).rev() {
                    self.emit([Add(A)]);
                    self.emit((number >> bit & 1 == 1).then_some(Add(L)));
                }
            }
            (Operator::Remainder(_), _) => {
                self.emit((number < 0x100).then(|| And(Value(number as u8 - 1))))
            }
            _ if number == 2 => self.emit([Srl(A)]),
            _ => {
                let bits = number.ilog2() as usize;
                self.emit(if bits <= 4 { vec![Rrca; bits] } else { vec![Rlca; 8 - bits] });
                self.emit([And(Value(0xFF >> bits))]);
            }
        }
    }

    /// Puts the low byte of `left` in A, and gives an operand for that of `right`.
    pub(super) fn byte_operands(&mut self, left: &Expr, right: &Expr) -> Byte {
        if let Some([low, _]) = self.operand_bytes(right) {
            self.byte(left);
            return low;
        }
        if self.is_in_hl(right) && self.needs_only_a(left) {
            self.byte(left);
            return L;
        }
        if let Some(address) = right.place().and_then(|place| self.memory_of(place)) {
            self.byte(left);
            self.emit([LdPair(Pair::Hl, address)]);
            return AtHl;
        }
        if self.needs_only_a(left) {
            let operand = self.byte_through_hl(right);
            self.byte(left);
            return operand;
        }
        self.byte(left);
        self.keeping_a(self.needs_only_a(right).then_some(H), |code| code.byte_through_hl(right))
    }

    /// Gives L or `(hl)` as an operand for the low byte of a value.
    fn byte_through_hl(&mut self, value: &Expr) -> Byte {
        if let Expr::Fetch(address) = value {
            self.point_at(address);
            return AtHl;
        }
        self.byte(value);
        self.emit([Ld(L, A)]);
        L
    }

    /// Writes code after which A is as it was. It waits in `spare`, in a free register, or on the
    /// stack.
    pub(super) fn keeping_a<T>(
        &mut self,
        spare: Option<Byte>,
        write: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let is_free = |&register: &Byte| self.busy & Home::Byte(register).mask() == 0;
        let Some(register) = spare.or([B, C, D, E].into_iter().find(is_free)) else {
            self.push(Pair::Af);
            let result = write(self);
            self.pop(Pair::Af);
            return result;
        };
        self.emit([Ld(register, A)]);
        let result = self.holding(Home::Byte(register), write);
        self.emit([Ld(A, register)]);
        result
    }
}
