//! Code that sets the flags.

use super::allocate::Home;
use super::instruction::Byte::{self, *};
use super::instruction::Condition::{self, *};
use super::instruction::Instruction::*;
use super::instruction::skip_if;
use super::words::{is_simple, power_of_two};
use super::{Generator, Pair};
use crate::compiler::front::{Operator, Order, Sign};
use crate::compiler::middle::{Expr, Range};

/// One side of a comparison.
#[derive(Clone, Copy)]
enum Side<'a> {
    Bytes([Byte; 2]),
    /// The cell that HL points at.
    Pointed,
    /// A place in memory. It can only be the side that is loaded into A.
    Stored(&'a Expr),
}

impl Generator<'_> {
    /// Gives the condition that holds unless the value is 0.
    pub(super) fn test(&mut self, value: &Expr) -> Condition {
        match value {
            Expr::Binary(Operator::Equal, sides, _) => self.test_equal(sides),
            Expr::Binary(Operator::Less(order), sides, _) => self.test_order(*order, sides, true),
            Expr::Binary(Operator::Greater(order), sides, _) => {
                self.test_order(*order, sides, false)
            }
            _ if self.range(value).is_within(Range::new(-255, 255)) => {
                self.byte(value);
                self.emit([Or(A)]);
                NotZero
            }
            _ => {
                let side = self.side(value);
                self.load_half(side, 0);
                let high = self.half(side, 1);
                self.emit([Or(high)]);
                NotZero
            }
        }
    }

    /// Works out one side of a comparison. Uses HL, unless the value is in registers.
    fn side(&mut self, value: &Expr) -> Side<'static> {
        match (self.operand_bytes(value), value) {
            (Some(bytes), _) if !self.is_in_hl(value) => Side::Bytes(bytes),
            (_, Expr::Fetch(address)) => {
                self.point_at(address);
                Side::Pointed
            }
            _ => {
                self.word(value);
                Side::Bytes(Pair::Hl.halves())
            }
        }
    }

    /// The operand for the low (0) byte, and then the high (1). The carry is kept.
    fn half(&mut self, side: Side, half: usize) -> Byte {
        match side {
            Side::Bytes(bytes) => bytes[half],
            _ => {
                self.emit((half == 1).then_some(Inc(L)));
                AtHl
            }
        }
    }

    fn load_half(&mut self, side: Side, half: usize) {
        if let Side::Stored(value) = side {
            return self.load_a(value, half);
        }
        let operand = self.half(side, half);
        self.emit([Ld(A, operand)]);
    }

    /// Works out both sides. `compare` is given first the one that it is to load into A: the left,
    /// unless `is_swapped`.
    fn with_sides(
        &mut self,
        sides: &[Expr; 2],
        is_swapped: bool,
        compare: impl FnOnce(&mut Self, Side, Side),
    ) {
        let [first, second] = if is_swapped { [&sides[1], &sides[0]] } else { sides.each_ref() };
        if let Some(bytes) = self.operand_bytes(second) {
            let first = self.side(first);
            compare(self, first, Side::Bytes(bytes));
        } else if let Some(bytes) = self.operand_bytes(first) {
            let second = self.side(second);
            compare(self, Side::Bytes(bytes), second);
        } else if is_simple(first) && !(self.is_in_hl(first) && self.free_pair().is_some()) {
            let second = self.side(second);
            compare(self, Side::Stored(first), second);
        } else if let (Expr::Fetch(_), Some(pair)) = (&sides[1], self.free_pair()) {
            self.word_in(pair, &sides[0]);
            let home = Home::Pair(pair);
            let [left, right] =
                [Side::Bytes(pair.halves()), self.holding(home, |code| code.side(&sides[1]))];
            if is_swapped { compare(self, right, left) } else { compare(self, left, right) }
        } else {
            self.with_operands(sides, |code, pairs| {
                let [left, right] = pairs.map(|pair| Side::Bytes(pair.halves()));
                if is_swapped { compare(code, right, left) } else { compare(code, left, right) }
            });
        }
    }

    fn test_equal(&mut self, sides: &[Expr; 2]) -> Condition {
        let [left, right] = sides;
        if right.number() == Some(0) {
            return match left {
                // A remainder is 0 or not, whatever the signs.
                Expr::Binary(Operator::Remainder(Sign::Dividend | Sign::Both), sides, at)
                    if power_of_two(&sides[1]).is_some() =>
                {
                    self.test(&Expr::Binary(Operator::Remainder(Sign::Neither), sides.clone(), *at))
                }
                _ => self.test(left),
            }
            .opposite();
        }
        if self.range(left).minus(self.range(right)).is_within(Range::new(-255, 255)) {
            let is_swapped =
                self.operand_bytes(left).is_some() && self.operand_bytes(right).is_none();
            let [first, second] = if is_swapped { [right, left] } else { [left, right] };
            let operand = self.byte_operands(first, second);
            self.emit([Cp(operand)]);
            return Zero;
        }
        let is_swapped =
            is_simple(right) && !is_simple(left) && self.operand_bytes(right).is_none();
        self.with_sides(sides, is_swapped, |code, first, second| {
            code.load_half(first, 0);
            let low = code.half(second, 0);
            if let Side::Bytes([_, Value(0)]) = second {
                code.emit([Sub(low)]);
                if !matches!(first, Side::Stored(_)) {
                    let high = code.half(first, 1);
                    return code.emit([Or(high)]);
                }
            } else {
                code.emit([Cp(low)]);
            }
            let decided = code.new_label();
            code.emit([JpIf(NotZero, decided.into())]);
            code.load_half(first, 1);
            let high = code.half(second, 1);
            code.emit([Cp(high)]);
            code.put_label(decided);
        });
        Zero
    }

    fn test_order(&mut self, order: Order, sides: &[Expr; 2], is_less: bool) -> Condition {
        let [left, right] = sides;
        // Above a number is the opposite of below the next.
        let bound = right.number().and_then(|number| number.checked_add((!is_less).into()));
        let unless_above = |below: Condition| if is_less { below } else { below.opposite() };
        match (order, bound.map(i16::to_le_bytes)) {
            (Order::Bytes, Some([bound, 0])) => {
                self.byte(left);
                self.emit([Cp(Value(bound))]);
                unless_above(Carry)
            }
            // The sides cannot be swapped if that would change which of them fails first.
            (Order::Bytes, _) if !is_less && left.can_fail() && right.can_fail() => {
                let operand = self.byte_operands(left, right);
                self.emit([Scf, Sbc(operand)]);
                NoCarry
            }
            (Order::Bytes, _) => {
                let [smaller, larger] = if is_less { [left, right] } else { [right, left] };
                let operand = self.byte_operands(smaller, larger);
                self.emit([Cp(operand)]);
                Carry
            }
            (Order::Exact | Order::Near, Some([0, 0])) => {
                let side = self.side(left);
                let high = self.half(side, 1);
                self.emit([Ld(A, high), Add(A)]);
                unless_above(Carry)
            }
            (Order::Exact | Order::Near, Some([low, high])) => {
                let side = self.side(left);
                if low != 0 {
                    self.load_half(side, 0);
                    self.emit([Sub(Value(low))]);
                }
                let own_high = self.half(side, 1);
                self.emit([Ld(A, own_high), if low == 0 { Sub } else { Sbc }(Value(high))]);
                // The difference can wrap only if the signs differ, and then the value's sign
                // decides.
                let range = self.range(left).minus(Range::only(i16::from_le_bytes([low, high])));
                if order == Order::Exact && !range.fits() {
                    self.emit([if high < 0x80 { Or } else { And }(own_high)]);
                }
                unless_above(Minus)
            }
            _ => {
                self.with_sides(sides, !is_less, |code, smaller, larger| {
                    for (half, subtract) in [Sub, Sbc].into_iter().enumerate() {
                        code.load_half(smaller, half);
                        let operand = code.half(larger, half);
                        code.emit([subtract(operand)]);
                    }
                });
                if order == Order::Exact {
                    self.emit([skip_if(NoOverflow, 2), Xor(Value(0x80))]);
                }
                Minus
            }
        }
    }
}
