//! Code that sets the flags from values of 32 bits.

use super::values::number;
use crate::compiler::front::Operator;
use crate::compiler::middle::Expr;
use crate::compiler::z80::instruction::Byte::{self, *};
use crate::compiler::z80::instruction::Condition::{self, *};
use crate::compiler::z80::instruction::Instruction::*;
use crate::compiler::z80::instruction::skip_if;
use crate::compiler::z80::{Generator, Pair};

/// An operand for each byte of a value, from the lowest. The last two are in the alternate
/// registers.
type Bytes = [Byte; 4];

impl Generator<'_> {
    /// Gives the condition that holds unless the value is 0.
    pub fn wide_test(&mut self, value: &Expr) -> Condition {
        match value {
            Expr::Binary(Operator::Equal, sides, _) if number(&sides[1]) == Some(0) => {
                self.wide_test(&sides[0]).opposite()
            }
            Expr::Binary(Operator::Equal, sides, at) => {
                self.wide_test(&Expr::Binary(Operator::Subtract, sides.clone(), *at)).opposite()
            }
            Expr::Binary(Operator::Less(_), sides, _) => {
                let [left, right] = self.wide_bytes(sides);
                self.wide_test_less(left, right)
            }
            Expr::Binary(Operator::Greater(_), sides, _) => {
                let [left, right] = self.wide_bytes(sides);
                self.wide_test_less(right, left)
            }
            _ => {
                self.wide_value(value);
                self.emit([Ld(A, H), Or(L)]);
                self.on_high_words(&[Or(H), Or(L)]);
                NotZero
            }
        }
    }

    fn wide_bytes(&mut self, [left, right]: &[Expr; 2]) -> [Bytes; 2] {
        let bytes = |pair: Pair| {
            let [low, high] = pair.halves();
            [low, high, low, high]
        };
        let Some(number) = number(right) else { return self.wide_values(left, right).map(bytes) };
        self.wide_value(left);
        [bytes(Pair::Hl), number.to_le_bytes().map(Value)]
    }

    fn wide_test_less(&mut self, y: Bytes, x: Bytes) -> Condition {
        self.emit([Ld(A, y[0]), Sub(x[0]), Ld(A, y[1]), Sbc(x[1])]);
        self.on_high_words(&[Ld(A, y[2]), Sbc(x[2]), Ld(A, y[3]), Sbc(x[3])]);
        // If the difference overflowed, its sign is wrong.
        self.emit([skip_if(NoOverflow, 2), Xor(Value(0x80))]);
        Minus
    }
}
