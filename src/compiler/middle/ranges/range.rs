//! Arithmetic on ranges of values.

use std::collections::BTreeSet;

use crate::compiler::front::{Operator, Order, Sign};

/// Both ends are included. The default holds only 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Range {
    pub low: i32,
    pub high: i32,
}

impl Range {
    pub const ANY: Self = Self::new(i16::MIN as i32, i16::MAX as i32);
    pub const TRUTH: Self = Self::new(0, 1);
    const NATURAL: Self = Self::new(0, Self::ANY.high);
    pub const BYTE: Self = Self::new(0, u8::MAX as i32);

    pub const fn new(low: i32, high: i32) -> Self {
        Self { low, high }
    }

    pub fn only(value: impl Into<i32>) -> Self {
        let value = value.into();
        Self::new(value, value)
    }

    pub fn contains(self, value: i32) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub fn is_within(self, other: Self) -> bool {
        other.low <= self.low && self.high <= other.high
    }

    pub fn is_byte(self) -> bool {
        self.is_within(Self::BYTE)
    }

    pub fn meet(self, other: Self) -> Option<Self> {
        Some(Self::new(self.low.max(other.low), self.high.min(other.high)))
            .filter(|range| range.low <= range.high)
    }

    pub fn join(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// With each bound that has grown since `old` moved out to a threshold, or the end of a byte.
    pub fn widened(self, old: Self, thresholds: &BTreeSet<i32>) -> Self {
        let low = thresholds.range(..=self.low).next_back().copied();
        let high = thresholds.range(self.high..).next().copied();
        let low = low.or((self.low >= 0).then_some(0)).unwrap_or(Self::ANY.low);
        let high = high.or((self.high <= Self::BYTE.high).then_some(Self::BYTE.high));
        Self::new(
            if self.low < old.low { low } else { self.low },
            if self.high > old.high { high.unwrap_or(Self::ANY.high) } else { self.high },
        )
    }

    /// Without `value`, if that is at an end.
    pub fn without(self, value: i32) -> Self {
        Self::new(
            self.low + i32::from(self.low == value),
            self.high - i32::from(self.high == value),
        )
    }

    /// `plus` and `minus` do not wrap, so their results may not fit a cell.
    pub fn plus(self, other: Self) -> Self {
        Self::new(self.low + other.low, self.high + other.high)
    }

    pub fn minus(self, other: Self) -> Self {
        Self::new(self.low - other.high, self.high - other.low)
    }

    pub fn fits(self) -> bool {
        self.is_within(Self::ANY)
    }

    fn largest_size(self) -> i32 {
        self.low.abs().max(self.high.abs())
    }

    fn corners(y: Self, x: Self, operation: fn(i32, i32) -> i32) -> Self {
        let row = |y: i32| Self::only(operation(y, x.low)).join(Self::only(operation(y, x.high)));
        row(y.low).join(row(y.high))
    }

    /// The range of `y operator x`, if that does not fail.
    pub fn of(operator: Operator, y: Self, x: Self) -> Self {
        let truth = |always: bool, never: bool| Self::new(always.into(), (!never).into());
        let exact = match operator {
            Operator::Add => y.plus(x),
            Operator::Subtract => y.minus(x),
            Operator::Multiply => Self::corners(y, x, |y, x| y * x),
            Operator::Both => truth(y.low == 1 && x.low == 1, y.high == 0 || x.high == 0),
            Operator::Quotient(_) if !x.contains(0) => Self::corners(y, x, |y, x| y / x),
            Operator::Quotient(Sign::Neither) => Self::new(0, y.high.max(0)),
            Operator::Quotient(_) => Self::new(-y.largest_size(), y.largest_size()),
            Operator::Remainder(sign) => {
                let size = y.largest_size().min(x.largest_size() - 1).max(0);
                let can_be_negative = match sign {
                    Sign::Dividend => y.low < 0,
                    Sign::Both => y.low < 0 || x.low < 0,
                    Sign::Neither => false,
                };
                Self::new(if can_be_negative { -size } else { 0 }, size)
            }
            Operator::Less(Order::Wrapped) => Self::TRUTH,
            Operator::Less(_) => truth(y.high < x.low, y.low >= x.high),
            Operator::Greater(order) => Self::of(Operator::Less(order), x, y),
            Operator::Equal => truth(y == x && y.low == y.high, y.meet(x).is_none()),
        };
        if exact.fits() { exact } else { Self::ANY }
    }

    /// The cheapest operator that gives the same results on these operands.
    pub fn cheapest(operator: Operator, y: Self, x: Self) -> Operator {
        let both = |range: Self| y.is_within(range) && x.is_within(range);
        let order = |order: Order| match order {
            _ if both(Self::BYTE) => Order::Bytes,
            _ if y.minus(x).fits() && x.minus(y).fits() => Order::Near,
            _ => order,
        };
        match operator {
            Operator::Multiply if both(Self::TRUTH) => Operator::Both,
            Operator::Quotient(_) if both(Self::NATURAL) => Operator::Quotient(Sign::Neither),
            Operator::Remainder(_) if both(Self::NATURAL) => Operator::Remainder(Sign::Neither),
            Operator::Less(old) => Operator::Less(order(old)),
            Operator::Greater(old) => Operator::Greater(order(old)),
            _ => operator,
        }
    }
}
