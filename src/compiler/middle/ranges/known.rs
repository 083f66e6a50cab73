//! What is known at one point of a routine, and what that makes of an expression or a test.

use std::collections::{BTreeMap, BTreeSet};

use super::Range;
use crate::compiler::front::{CELL_COUNT, LETTERS, Operator, Order};
use crate::compiler::middle::{Address, Expr, Place, UNCHECKED_CELLS};

const MOST_FACTS: usize = 160;

/// For each place, the values that tests have compared it with. A loop most likely stops at one.
pub type Thresholds = BTreeMap<Place, BTreeSet<i32>>;

#[derive(Clone, Default, PartialEq, Eq)]
pub struct KnownRanges {
    /// A place that is not here may hold anything.
    ranges: BTreeMap<Place, Range>,
    /// The places whose value has passed as an address. Cells are never given back.
    checked: BTreeSet<Place>,
}

impl KnownRanges {
    pub fn get(&self, place: Place) -> Range {
        self.ranges.get(&place).copied().unwrap_or(Range::ANY)
    }

    pub fn set(&mut self, place: Place, range: Range) {
        match place {
            Place::Temp(_) => drop((self.ranges.remove(&place), self.checked.remove(&place))),
            _ => self.forget(|other| other.may_be(place)),
        }
        // Cells beyond any fixed frame are tables, which are not worth following.
        let is_table = matches!(place, Place::Cell(number) if number > LETTERS * (LETTERS + 1));
        if range != Range::ANY && !is_table {
            self.ranges.insert(place, range);
        }
    }

    pub fn forget(&mut self, is_changed: impl Fn(Place) -> bool) {
        self.ranges.retain(|&place, _| !is_changed(place));
        self.checked.retain(|&place| !is_changed(place));
    }

    /// Bounds the memory that a long routine takes, since one of these is kept for every block.
    pub fn keep_small(&mut self) {
        if self.ranges.len() + self.checked.len() > MOST_FACTS {
            self.forget(|place| !matches!(place, Place::Local(_) | Place::Cell(..=LETTERS)));
        }
    }

    pub fn join(&self, other: &Self) -> Self {
        let ranges = (self.ranges.iter())
            .filter_map(|(place, range)| Some((*place, range.join(*other.ranges.get(place)?))));
        Self { ranges: ranges.collect(), checked: &self.checked & &other.checked }
    }

    /// Moves each bound that has grown since `old` out to the next threshold, so that loops settle.
    pub fn widen(&mut self, old: &Self, thresholds: &Thresholds) {
        let none = BTreeSet::new();
        for (&place, range) in &mut self.ranges {
            let (old, marks) = (old.get(place), thresholds.get(&place).unwrap_or(&none));
            if range.low < old.low {
                range.low = *marks.range(..=range.low).next_back().unwrap_or(&Range::ANY.low);
            }
            if range.high > old.high {
                range.high = *marks.range(range.high..).next().unwrap_or(&Range::ANY.high);
            }
        }
    }

    /// Notes what a condition compares each place with, whether by `<`, `=`, `>` or `-`.
    pub fn note_thresholds(&self, condition: &Expr, thresholds: &mut Thresholds) {
        for node in condition.nodes() {
            let Expr::Binary(operator, operands, _) = node else { continue };
            let [y, x] = &**operands;
            for (side, other) in [(y, x), (x, y)] {
                if let Some(place) = side.base().place()
                    && (operator.compares() || *operator == Operator::Subtract)
                {
                    let Range { low, high } =
                        self.range_of(other).minus(Range::only(side.offset()));
                    let near = [low, high].into_iter().flat_map(|end| end - 1..=end + 1);
                    thresholds
                        .entry(place)
                        .or_default()
                        .extend(near.filter(|&n| Range::ANY.contains(n)));
                }
            }
        }
    }

    /// Rewrites an expression as what is known allows, and gives its range.
    pub fn simplify(&mut self, value: &mut Expr) -> Range {
        let range = match value {
            Expr::Number(number) => Range::only(*number),
            Expr::Load(place) => self.get(*place),
            Expr::Letter(_) => Range::new(LETTERS.into(), i32::from(CELL_COUNT) - 1),
            Expr::Closure(_) | Expr::Mark => Range::ANY,
            Expr::Fetch(address) => self.locate(address).map_or(Range::ANY, |place| {
                *value = Expr::Load(place);
                self.get(place)
            }),
            Expr::Binary(operator, operands, at) => {
                let [y, x] = operands.each_mut().map(|operand| self.simplify(operand));
                let (operator, [left, right]) =
                    (Range::cheapest(*operator, y, x), *operands.clone());
                *value = Expr::binary(operator, left, right, *at);
                value.number().map_or(Range::of(operator, y, x), Range::only)
            }
        };
        if range.low == range.high && !value.can_fail() {
            *value = Expr::Number(range.low as i16);
        }
        range
    }

    /// Finds an address's reach, and drops its check if it can. Gives its place, if it has but one.
    pub fn locate(&mut self, address: &mut Address) -> Option<Place> {
        let range = self.simplify(&mut address.cell);
        let valid = Range::new(0, i32::from(CELL_COUNT) - 1);
        address.reach = range.meet(valid).unwrap_or(valid);
        if range.is_within(Range::new(0, UNCHECKED_CELLS - 1))
            || address.cell.place().is_some_and(|place| !self.checked.insert(place))
        {
            address.check = None;
        }
        // If the address is sure to fail, what is known after it does not matter.
        self.narrow(&address.cell, valid);
        Place::of_cell(&address.cell)
    }

    pub fn range_of(&self, value: &Expr) -> Range {
        match value {
            Expr::Number(number) => Range::only(*number),
            Expr::Load(place) => self.get(*place),
            Expr::Binary(operator, operands, _) => {
                Range::of(*operator, self.range_of(&operands[0]), self.range_of(&operands[1]))
            }
            _ => Range::ANY,
        }
    }

    /// Rewrites `x > 0` in the form that is cheapest to branch on.
    pub fn simplify_condition(&mut self, condition: &mut Expr) {
        self.simplify(condition);
        let Expr::Binary(Operator::Greater(_), operands, at) = condition else { return };
        let [value, Expr::Number(0)] = &**operands else { return };
        if let Expr::Binary(Operator::Subtract, sides, _) = value
            && let [y, x] = sides.each_ref().map(|side| self.range_of(side))
            && let near @ Operator::Greater(Order::Near | Order::Bytes) =
                Range::cheapest(Operator::Greater(Order::Exact), y, x)
        {
            *condition = Expr::binary(near, sides[0].clone(), sides[1].clone(), *at);
        } else if self.range_of(value).low >= 0 {
            *condition = value.clone();
        }
    }

    /// Learns that a condition is 0, or is not. `None` if that cannot be.
    pub fn assume(&mut self, condition: &Expr, is_true: bool) -> Option<()> {
        let Expr::Binary(operator, operands, _) = condition else {
            return self.assume_equal(condition, &Expr::Number(0), !is_true);
        };
        let [y, x] = &**operands;
        match (*operator, is_true) {
            (Operator::Less(Order::Wrapped) | Operator::Greater(Order::Wrapped), _) => Some(()),
            (Operator::Less(_), true) => self.assume_below(y, x, 1),
            (Operator::Less(_), false) => self.assume_below(x, y, 0),
            (Operator::Greater(_), true) => self.assume_below(x, y, 1),
            (Operator::Greater(_), false) => self.assume_below(y, x, 0),
            (Operator::Equal, _) if x.number() == Some(0) => self.assume(y, !is_true),
            (Operator::Equal, _) => self.assume_equal(y, x, is_true),
            (Operator::Both, true) => self.assume(y, true).and(self.assume(x, true)),
            _ => self.assume_equal(condition, &Expr::Number(0), !is_true),
        }
    }

    /// `y + gap <= x`.
    fn assume_below(&mut self, y: &Expr, x: &Expr, gap: i32) -> Option<()> {
        self.narrow(y, Range::new(Range::ANY.low, self.range_of(x).high - gap))?;
        self.narrow(x, Range::new(self.range_of(y).low + gap, Range::ANY.high))
    }

    fn assume_equal(&mut self, y: &Expr, x: &Expr, is: bool) -> Option<()> {
        match (is, x.number()) {
            (true, _) => self.narrow(y, self.range_of(x)),
            (false, Some(number)) => self.narrow(y, self.range_of(y).without(number.into())),
            (false, None) => Some(()),
        }
    }

    /// Learns that a value is within `bounds`. `None` if that cannot be.
    fn narrow(&mut self, value: &Expr, bounds: Range) -> Option<()> {
        let narrowed = self.range_of(value).meet(bounds);
        let offset = Range::only(value.offset());
        if let Some(place) = value.place() {
            self.ranges.insert(place, narrowed?);
        } else if value.offset() != 0 && self.range_of(value.base()).plus(offset).fits() {
            self.narrow(value.base(), bounds.minus(offset))?;
        }
        narrowed.map(drop)
    }
}
