//! Code that sets the flags. It works in A, so the pairs keep their values.

use super::Generator;
use super::instruction::Byte::{self, *};
use super::instruction::Condition::{self, *};
use super::instruction::Instruction::*;
use super::label::Label;
use crate::compiler::front::{Operator, Order};
use crate::compiler::middle::Expr;

/// An operand of an 8-bit instruction for each byte of a value: the low one, then the high one.
type Bytes = [Byte; 2];

impl Generator<'_> {
    /// Gives the condition that holds unless the value is 0.
    pub(super) fn test(&mut self, value: &Expr) -> Condition {
        match value {
            Expr::Binary(Operator::Equal, operands, _) => self.test_equal(operands),
            Expr::Binary(Operator::Less(order), operands, _) => {
                self.test_order(*order, operands, true)
            }
            Expr::Binary(Operator::Greater(order), operands, _) => {
                self.test_order(*order, operands, false)
            }
            _ => {
                let [low, high] = self.value(value).halves();
                self.emit([Ld(A, high), Or(low)]);
                NotZero
            }
        }
    }

    fn bytes_of(&mut self, [left, right]: &[Expr; 2]) -> [Bytes; 2] {
        match right.number() {
            Some(number) => [self.value(left).halves(), number.to_le_bytes().map(Value)],
            None => self.values(left, right).map(super::Pair::halves),
        }
    }

    fn test_equal(&mut self, operands: &[Expr; 2]) -> Condition {
        if operands[1].number() == Some(0) {
            return self.test(&operands[0]).opposite();
        }
        let [[low, high], [other_low, other_high]] = self.bytes_of(operands);
        let past = if operands[1].number().is_some() { 6 } else { 5 };
        if other_high == Value(0) {
            self.emit([Ld(A, low), Sub(other_low), Or(high)]);
        } else {
            self.emit([Ld(A, low), Cp(other_low), JpIf(NotZero, Label::Here.plus(past))]);
            self.emit([Ld(A, high), Cp(other_high)]);
        }
        Zero
    }

    fn test_order(&mut self, order: Order, operands: &[Expr; 2], is_less: bool) -> Condition {
        let [left, right] = self.bytes_of(operands);
        // Above a number is the opposite of below the next.
        let bound = operands[1].number().and_then(|number| number.checked_add((!is_less).into()));
        let [[low, high], [other_low, other_high]] = match (order, bound.map(i16::to_le_bytes)) {
            (_, Some([0, 0])) if is_less => {
                self.emit([Bit(7, left[1])]);
                return NotZero;
            }
            (Order::Bytes, Some([bound, 0])) => {
                self.emit([Ld(A, left[0]), Cp(Value(bound))]);
                return if is_less { Carry } else { NoCarry };
            }
            (Order::Exact, Some([1, 0])) => {
                // A value is above zero if its negation is negative and it is not.
                let [low, high] = left;
                self.emit([Xor(A), Cp(low), Sbc(high), Cpl, Or(high)]);
                return if is_less { Minus } else { Plus };
            }
            (Order::Exact, Some([bound_low, bound_high])) => {
                // The difference can wrap only if the signs differ, and then the value's sign decides.
                let ([low, high], join) = (left, if bound_high < 0x80 { Or } else { And });
                self.emit([Ld(A, low), Sub(Value(bound_low)), Ld(A, high), Sbc(Value(bound_high))]);
                self.emit([join(high)]);
                return if is_less { Minus } else { Plus };
            }
            _ if is_less => [left, right],
            _ => [right, left],
        };
        self.emit([Ld(A, low), Sub(other_low)]);
        if order == Order::Bytes {
            return Carry;
        }
        self.emit([Ld(A, high), Sbc(other_high)]);
        if order == Order::Exact {
            self.emit([JpIf(NoOverflow, Label::Here.plus(5)), Xor(Value(0x80))]);
        }
        Minus
    }
}
