//! Working out before a loop what is the same in every round.
//!
//! A value is moved only if it cannot fail, so it does no harm in a run that never reaches it.

use super::Loop;
use crate::compiler::front::{At, Operator};
use crate::compiler::middle::{Action, Address, Expr, Place, Range, Routine, Temp};

/// These bound the time that a long loop takes.
const MOST_HOISTED: usize = 24;
const MOST_STORES: usize = 64;

struct Hoisting<'a> {
    temp_ranges: &'a mut Vec<Range>,
    /// What the loop changes. The places are sorted, so cells come before temps.
    set: Vec<Place>,
    stores: Vec<Address>,
    hoisted: Vec<(Temp, Expr)>,
}

pub fn hoist(routine: &mut Routine, each: &Loop) {
    let stores: Vec<Address> = each.actions(routine).filter_map(Action::stored).cloned().collect();
    // A value that waits through a call may have to be saved round it.
    if each.has_calls(routine) || stores.len() > MOST_STORES {
        return;
    }
    let mut set: Vec<Place> = each.actions(routine).filter_map(Action::target).collect();
    set.sort_unstable();
    set.dedup();
    let mut hoisting =
        Hoisting { temp_ranges: &mut routine.temp_ranges, set, stores, hoisted: Vec::new() };
    for &block in &each.blocks {
        routine.blocks[block].values_mut().for_each(|value| hoisting.search(value));
    }
    for (temp, value) in hoisting.hoisted {
        routine.blocks[each.preheader].append(Action::Set(Place::Temp(temp), value));
    }
}

impl Hoisting<'_> {
    fn is_invariant(&self, value: &Expr) -> bool {
        let mut cells_set = self.set.iter().take_while(|place| !place.is_temp());
        let is_unclaimed = |node: &Expr| node.fetched().is_some_and(|address| !address.is_claimed);
        !(value.can_fail()
            || value.nodes().any(is_unclaimed)
            || value.places().any(|place| self.set.binary_search(&place).is_ok())
            || cells_set.any(|&cell| value.reads(cell))
            || self.stores.iter().any(|store| value.reads_at(store)))
    }

    fn search(&mut self, value: &mut Expr) {
        if self.is_invariant(value) {
            // An offset is cheap to add, and in an address it costs nothing.
            let base = value.base();
            if base.size() > 1 && !base.is_comparison() && self.hoisted.len() < MOST_HOISTED {
                let (temp, offset) = (self.temp_for(base), Expr::Number(value.offset()));
                *value = Expr::binary(Operator::Add, Expr::temp(temp), offset, 0);
            } else if base.is_comparison() {
                value.parts_mut().iter_mut().for_each(|part| self.search(part));
            }
            return;
        }
        self.regroup(value);
        value.parts_mut().iter_mut().for_each(|part| self.search(part));
    }

    /// Turns `(a + i) + b` into `(a + b) + i`, where only `i` varies.
    fn regroup(&self, value: &mut Expr) {
        let Expr::Binary(Operator::Add, sides, at) = value else { return };
        let Expr::Binary(Operator::Add, inner, _) = &sides[0] else { return };
        let Some(fixed) = inner.iter().position(|side| self.is_invariant(side)) else { return };
        if sides[1].number().is_none()
            && inner[fixed].number().is_none()
            && self.is_invariant(&sides[1])
        {
            let sum = |y: Expr, x: &Expr, at: At| Expr::binary(Operator::Add, y, x.clone(), at);
            *value = sum(sum(inner[fixed].clone(), &sides[1], *at), &inner[1 - fixed], *at);
        }
    }

    /// Two fetches that look alike may be known to give different ranges, so each has its own temp.
    fn temp_for(&mut self, value: &Expr) -> Temp {
        if let Some(&(temp, _)) = self.hoisted.iter().find(|(_, known)| known.is_same(value))
            && !value.any(&mut |node| node.fetched().is_some())
        {
            return temp;
        }
        self.temp_ranges.push(value.range(self.temp_ranges));
        self.hoisted.push((self.temp_ranges.len() - 1, value.clone()));
        self.temp_ranges.len() - 1
    }
}
