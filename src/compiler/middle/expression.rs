//! Expressions. One may fail, but it changes nothing. Its left side is worked out first.

use super::{Range, UNCHECKED_CELLS};
use crate::compiler::front::{At, LETTERS, Operator, Order, RoutineId, Sign};

/// A variable of the compiler's own, which no address can reach.
pub type Temp = usize;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    /// By its number.
    Cell(u16),
    /// A letter of a macro that runs at more than one depth.
    Local(u8),
    Temp(Temp),
    /// The register that the back end keeps for a loop's busiest variable.
    Register,
}

#[derive(Clone)]
pub enum Expr {
    Number(i16),
    Load(Place),
    Fetch(Box<Address>),
    Binary(Operator, Box<[Expr; 2]>, At),
    /// The number of the cell of a [`Place::Local`].
    Letter(u8),
    /// A text, to be passed by name. `None` is a missing one.
    Closure(Option<RoutineId>),
    /// What `@` in a text needs, to return from the running macro.
    Mark,
}

#[derive(Clone)]
pub struct Address {
    pub cell: Expr,
    /// Where it fails if there is no such cell; `None` if there is sure to be.
    pub check: Option<At>,
    /// The cells that it may be.
    pub reach: Range,
}

impl Place {
    pub fn of_cell(cell: &Expr) -> Option<Self> {
        match *cell {
            Expr::Number(number) if (0..UNCHECKED_CELLS).contains(&number.into()) => {
                Some(Self::Cell(number.cast_unsigned()))
            }
            Expr::Letter(index) => Some(Self::Local(index)),
            _ => None,
        }
    }

    pub fn is_within(self, cells: Range) -> bool {
        match self {
            Self::Cell(number) => cells.contains(number.into()),
            Self::Local(_) => cells.high >= LETTERS.into(),
            Self::Temp(_) | Self::Register => false,
        }
    }

    pub fn may_be(self, other: Self) -> bool {
        match (self, other) {
            (Self::Cell(number), Self::Local(_)) | (Self::Local(_), Self::Cell(number)) => {
                number >= LETTERS
            }
            _ => self == other,
        }
    }
}

impl Expr {
    pub fn temp(temp: Temp) -> Self {
        Self::Load(Place::Temp(temp))
    }

    /// In its simplest form, where a number that is added or multiplied by is last.
    pub fn binary(operator: Operator, left: Self, right: Self, at: At) -> Self {
        use Operator::{Add, Equal, Greater, Less, Multiply, Quotient, Subtract};
        let plus = |value: Self, n: i16| Self::binary(Add, value, Self::Number(n), at);
        match (operator, left, right) {
            (_, Self::Number(y), Self::Number(x)) if x != 0 || !operator.divides() => {
                Self::Number(calculate(operator, y, x))
            }
            (Add | Multiply | Equal, number @ Self::Number(_), other) => {
                Self::binary(operator, other, number, at)
            }
            (Less(order), number @ Self::Number(_), other) => {
                Self::binary(Greater(order), other, number, at)
            }
            (Greater(order), number @ Self::Number(_), other) => {
                Self::binary(Less(order), other, number, at)
            }
            (Add, value, Self::Number(0)) | (Multiply | Quotient(_), value, Self::Number(1)) => {
                value
            }
            (Greater(_), value, Self::Number(0)) if value.is_comparison() => value,
            (Subtract, value, Self::Number(x)) => plus(value, x.wrapping_neg()),
            (Add, value, Self::Number(x)) if value.offset() != 0 => {
                let sum = value.offset().wrapping_add(x);
                plus(value.base().clone(), sum)
            }
            (Add | Subtract, y, x) if y.offset() != 0 || x.offset() != 0 => {
                let offset = calculate(operator, y.offset(), x.offset());
                plus(Self::binary(operator, y.base().clone(), x.base().clone(), at), offset)
            }
            (_, left, right) => Self::Binary(operator, Box::new([left, right]), at),
        }
    }

    /// An expression is its base plus its offset.
    pub fn base(&self) -> &Self {
        match self {
            Self::Binary(_, operands, _) if self.offset() != 0 => &operands[0],
            _ => self,
        }
    }

    pub fn offset(&self) -> i16 {
        match self {
            Self::Binary(Operator::Add, operands, _) => operands[1].number().unwrap_or(0),
            _ => 0,
        }
    }

    pub fn number(&self) -> Option<i16> {
        if let Self::Number(number) = *self { Some(number) } else { None }
    }

    pub fn place(&self) -> Option<Place> {
        if let Self::Load(place) = *self { Some(place) } else { None }
    }

    pub fn fetched(&self) -> Option<&Address> {
        if let Self::Fetch(address) = self { Some(address) } else { None }
    }

    pub fn is_comparison(&self) -> bool {
        matches!(self, Self::Binary(operator, ..) if operator.compares())
    }

    /// Itself and all its parts.
    pub fn nodes(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            match node {
                Self::Fetch(address) => waiting.push(&address.cell),
                Self::Binary(_, operands, _) => waiting.extend(operands.iter()),
                _ => {}
            }
            Some(node)
        })
    }

    pub fn can_fail(&self) -> bool {
        self.nodes().any(|node| match node {
            Self::Fetch(address) => address.check.is_some(),
            Self::Binary(operator, operands, _) => {
                operator.divides() && operands[1].number().is_none_or(|divisor| divisor == 0)
            }
            _ => false,
        })
    }

    /// Whether setting `place` may change it.
    pub fn reads(&self, place: Place) -> bool {
        self.nodes().any(|node| {
            node.place().is_some_and(|read| read.may_be(place))
                || node.fetched().is_some_and(|address| place.is_within(address.reach))
        })
    }

    /// Whether a store to one of `cells` may change it.
    pub fn reads_any(&self, cells: Range) -> bool {
        self.nodes().any(|node| {
            node.place().is_some_and(|read| read.is_within(cells))
                || node.fetched().is_some_and(|address| address.reach.meet(cells).is_some())
        })
    }

    /// Whether the two give the same value, wherever they are written.
    pub fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Load(a), Self::Load(b)) => a == b,
            (Self::Fetch(a), Self::Fetch(b)) => a.cell.is_same(&b.cell),
            (Self::Binary(operator, a, _), Self::Binary(same, b, _)) => {
                operator == same && a[0].is_same(&b[0]) && a[1].is_same(&b[1])
            }
            _ => false,
        }
    }

    /// Lets each fetch reach the cells that it does in `same`, which was worked out on another path.
    pub fn join_reaches(&mut self, same: &Self) {
        match (self, same) {
            (Self::Fetch(a), Self::Fetch(b)) => {
                a.reach = a.reach.join(b.reach);
                a.cell.join_reaches(&b.cell);
            }
            (Self::Binary(_, a, _), Self::Binary(_, b, _)) => {
                a.iter_mut().zip(b.iter()).for_each(|(a, b)| a.join_reaches(b));
            }
            _ => {}
        }
    }

    pub(super) fn rename(&mut self, new: &impl Fn(Place) -> Place) {
        match self {
            Self::Load(place) => *place = new(*place),
            Self::Fetch(address) => address.cell.rename(new),
            Self::Binary(_, operands, _) => operands.iter_mut().for_each(|side| side.rename(new)),
            _ => {}
        }
    }
}

/// Folds two numbers that are written in the program. A divisor must not be 0.
fn calculate(operator: Operator, y: i16, x: i16) -> i16 {
    match operator {
        Operator::Add => y.wrapping_add(x),
        Operator::Subtract => y.wrapping_sub(x),
        Operator::Multiply | Operator::Both => y.wrapping_mul(x),
        Operator::Quotient(_) => y.wrapping_div(x),
        Operator::Remainder(Sign::Both) => y.wrapping_rem(x) * x.signum(),
        Operator::Remainder(_) => y.wrapping_rem(x),
        Operator::Less(Order::Wrapped) => (y.wrapping_sub(x) < 0).into(),
        Operator::Less(_) => (y < x).into(),
        Operator::Greater(order) => calculate(Operator::Less(order), x, y),
        Operator::Equal => (y == x).into(),
    }
}
