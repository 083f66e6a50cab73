//! Expressions. One may fail, but it changes nothing. Its left side is worked out first.

use super::{Range, UNCHECKED_CELLS};
use crate::compiler::front::{At, LETTERS, Operator, Order, RoutineId, Sign};

/// A variable of the compiler's own, which no address can reach.
pub type Temp = usize;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    /// The cell of this number.
    Cell(u16),
    /// A letter of a macro that runs at more than one depth.
    Local(u8),
    Temp(Temp),
}

#[derive(Clone)]
pub enum Expr {
    Number(i16),
    /// One that needs 32 bits. No pass after `lower` meets it.
    WideNumber(i32),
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
    pub kind: CellKind,
    /// Where it fails if there is no such cell; `None` if there is sure to be.
    pub check: Option<At>,
    /// Whether the check must also guard against a cell below the floor.
    pub is_guarded: bool,
    /// The cells that it may be, and whether the program claims them all when it starts.
    pub reach: Range,
    pub is_claimed: bool,
    /// The values that those cells ever hold.
    pub contents: Range,
}

/// What an address is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CellKind {
    /// A variable that a text names, in the frame of the macro that the text is written in.
    Variable,
    /// A cell at or above the floor: see `guards.rs`.
    Array,
    Anything,
}

impl Address {
    pub fn may_be(&self, place: Place) -> bool {
        match place {
            Place::Cell(number) => self.reach.contains(number.into()),
            Place::Local(_) => self.kind != CellKind::Array && self.reach.high >= LETTERS.into(),
            Place::Temp(_) => false,
        }
    }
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

    pub fn temp(self) -> Option<Temp> {
        if let Self::Temp(temp) = self { Some(temp) } else { None }
    }

    pub fn is_temp(self) -> bool {
        self.temp().is_some()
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

    /// Its operands, or its address.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Fetch(address) => std::slice::from_ref(&address.cell),
            Self::Binary(_, operands, _) => &operands[..],
            _ => &[],
        }
    }

    pub fn parts_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Fetch(address) => std::slice::from_mut(&mut address.cell),
            Self::Binary(_, operands, _) => &mut operands[..],
            _ => &mut [],
        }
    }

    /// Itself, and then all its parts, from the left.
    pub fn nodes(&self) -> impl Iterator<Item = &Self> {
        let (mut next, mut waiting) = (Some(self), Vec::new());
        std::iter::from_fn(move || {
            let node = next.take().or_else(|| waiting.pop())?;
            waiting.extend(node.parts().iter().rev());
            Some(node)
        })
    }

    /// Tries each node, in the order that they are worked out, until one passes.
    pub fn any(&self, test: &mut dyn FnMut(&Self) -> bool) -> bool {
        self.parts().iter().any(|part| part.any(test)) || test(self)
    }

    /// Lets `change` replace each node, in the order that they are worked out.
    pub fn rewrite(&mut self, change: &mut dyn FnMut(&mut Self)) {
        self.parts_mut().iter_mut().for_each(|part| part.rewrite(change));
        self.fold();
        change(self);
    }

    /// Puts it back in its simplest form, after a change to its operands.
    pub fn fold(&mut self) {
        if let Self::Binary(operator, operands, at) = self {
            let [left, right] = std::mem::replace(&mut **operands, [Self::Mark, Self::Mark]);
            *self = Self::binary(*operator, left, right, *at);
        }
    }

    pub fn size(&self) -> usize {
        1 + self.parts().iter().map(Self::size).sum::<usize>()
    }

    /// Once for each time that it is read.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        self.nodes().filter_map(Self::place)
    }

    /// Whether it can fail after its parts have been worked out.
    pub fn fails_itself(&self) -> bool {
        match self {
            Self::Fetch(address) => address.check.is_some(),
            Self::Binary(operator, operands, _) => {
                operator.divides() && operands[1].number().is_none_or(|divisor| divisor == 0)
            }
            _ => false,
        }
    }

    pub fn can_fail(&self) -> bool {
        self.any(&mut |node| node.fails_itself())
    }

    /// Whether setting `place` may change it.
    pub fn reads(&self, place: Place) -> bool {
        self.any(&mut |node| match node {
            Self::Load(read) => read.may_be(place),
            Self::Fetch(address) => address.may_be(place),
            _ => false,
        })
    }

    /// Whether a store may change it.
    pub fn reads_at(&self, stored: &Address) -> bool {
        self.any(&mut |node| match node {
            Self::Load(read) => stored.may_be(*read),
            Self::Fetch(address) => address.reach.meet(stored.reach).is_some(),
            _ => false,
        })
    }

    pub fn reads_cells(&self) -> bool {
        self.any(&mut |node| node.fetched().is_some() || node.place().is_some_and(|p| !p.is_temp()))
    }

    /// The values that it may have, given those that each temp ever has.
    pub fn range(&self, temps: &[Range]) -> Range {
        self.range_given(&|place| place.temp().map_or(Range::ANY, |temp| temps[temp]))
    }

    pub(super) fn range_given(&self, of_place: &dyn Fn(Place) -> Range) -> Range {
        match self {
            Self::Number(number) => Range::only(*number),
            Self::Load(place) => of_place(*place),
            Self::Fetch(address) => address.contents,
            Self::Binary(operator, sides, _) => {
                Range::of(*operator, sides[0].range_given(of_place), sides[1].range_given(of_place))
            }
            _ => Range::ANY,
        }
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

    pub(super) fn rename(&mut self, new: &mut dyn FnMut(Place) -> Place) {
        match self {
            Self::Load(place) => *place = new(*place),
            _ => self.parts_mut().iter_mut().for_each(|part| part.rename(new)),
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
