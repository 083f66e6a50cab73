//! What is known at one point of a routine, and what that makes of an expression or a test.

use std::collections::{BTreeSet, HashMap};

use super::Range;
use crate::compiler::front::{LETTERS, Operator, Order};
use crate::compiler::middle::{Expr, Place};

/// This bounds the memory that a long routine takes, since every block keeps its own.
const MOST_FACTS: usize = 64;
const MOST_CHECKED: usize = 8;
/// Cells beyond any fixed frame are tables, which are not worth following.
const LAST_FOLLOWED_CELL: u16 = LETTERS * (LETTERS + 1);

/// For each place, the values that tests have compared it with. A loop most likely stops at one.
pub type Thresholds = HashMap<Place, BTreeSet<i32>>;

#[derive(Clone, Default, PartialEq, Eq)]
pub struct KnownRanges {
    /// Sorted. A place that is not here may hold anything.
    ranges: Vec<(Place, Range)>,
    /// The places that have passed as an address, each with an offset. Cells are never given back.
    checked: Vec<(Place, i16)>,
}

impl KnownRanges {
    fn find(&self, place: Place) -> Result<usize, usize> {
        self.ranges.binary_search_by_key(&place, |&(each, _)| each)
    }

    pub fn get(&self, place: Place) -> Range {
        self.find(place).map_or(Range::ANY, |index| self.ranges[index].1)
    }

    /// Notes an assignment to a place.
    pub fn set(&mut self, place: Place, range: Range) {
        self.forget(|other| other.may_be(place));
        self.learn(place, range);
    }

    fn learn(&mut self, place: Place, range: Range) {
        let is_table = matches!(place, Place::Cell(number) if number > LAST_FOLLOWED_CELL);
        match self.find(place) {
            Ok(index) => self.ranges[index].1 = range,
            Err(_) if range == Range::ANY || is_table => {}
            Err(index) => self.ranges.insert(index, (place, range)),
        }
        if self.ranges.len() > 4 * MOST_FACTS {
            self.keep_small();
        }
    }

    pub fn forget(&mut self, is_changed: impl Fn(Place) -> bool) {
        self.ranges.retain(|&(place, _)| !is_changed(place));
        self.checked.retain(|&(place, _)| !is_changed(place));
    }

    pub fn keep_small(&mut self) {
        self.ranges.truncate(MOST_FACTS);
    }

    /// Notes that an address is being checked, and gives whether it has been already.
    pub fn note_check(&mut self, cell: &Expr) -> bool {
        let Some(place) = cell.base().place() else { return false };
        let is_known = self.checked.contains(&(place, cell.offset()));
        if !is_known {
            self.checked.truncate(MOST_CHECKED - 1);
            self.checked.insert(0, (place, cell.offset()));
        }
        is_known
    }

    /// What holds in both.
    pub fn join(&self, other: &Self) -> Self {
        let ranges =
            self.ranges.iter().map(|&(place, range)| (place, range.join(other.get(place))));
        let checked = self.checked.iter().filter(|each| other.checked.contains(each));
        Self {
            ranges: ranges.filter(|&(_, range)| range != Range::ANY).collect(),
            checked: checked.copied().collect(),
        }
    }

    /// Moves each bound that has grown since `old` out to the next threshold, so that loops settle.
    pub fn widen(&mut self, old: &Self, thresholds: &Thresholds) {
        let none = BTreeSet::new();
        for (place, range) in &mut self.ranges {
            *range = range.widened(old.get(*place), thresholds.get(place).unwrap_or(&none));
        }
        self.ranges.retain(|&(_, range)| range != Range::ANY);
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
                    let bounds = self.range_of(other).minus(Range::only(side.offset()));
                    let near = [bounds.low, bounds.high].into_iter().flat_map(|it| it - 1..=it + 1);
                    let near = near.filter(|&number| Range::ANY.contains(number));
                    thresholds.entry(place).or_default().extend(near);
                }
            }
        }
    }

    pub fn range_of(&self, value: &Expr) -> Range {
        value.range_given(&|place| self.get(place))
    }

    /// Rewrites `x > 0` in the form that is cheapest to branch on.
    pub fn simplify_condition(&self, condition: &mut Expr) {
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
            (Operator::Equal, _) => {
                self.assume_equal(y, x, is_true).and(self.assume_equal(x, y, is_true))
            }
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
        let other = self.range_of(x);
        match (is, (other.low == other.high).then_some(other.low)) {
            (true, _) => self.narrow(y, other),
            (false, Some(number)) => self.narrow(y, self.range_of(y).without(number)),
            (false, None) => Some(()),
        }
    }

    /// Learns that a value is within `bounds`. `None` if that cannot be.
    pub fn narrow(&mut self, value: &Expr, bounds: Range) -> Option<()> {
        let narrowed = self.range_of(value).meet(bounds);
        let offset = Range::only(value.offset());
        if let Some(place) = value.place() {
            self.learn(place, narrowed?);
        } else if value.offset() != 0 && self.range_of(value.base()).plus(offset).fits() {
            self.narrow(value.base(), bounds.minus(offset))?;
        }
        narrowed.map(drop)
    }
}
