//! Working out before a loop what is the same in every round.
//!
//! A value is moved only if it cannot fail, so it does no harm in a run that never reaches it.

use std::collections::BTreeSet;

use super::Loop;
use crate::compiler::front::{At, BlockId, Operator};
use crate::compiler::middle::{Action, Address, Expr, Place, Range, Routine, Statement, Temp};

/// These bound the time that a long loop takes.
const MOST_HOISTED: usize = 24;
const MOST_STORES: usize = 64;

struct Hoisting<'a> {
    temp_ranges: &'a mut Vec<Range>,
    /// What the loop changes.
    set: BTreeSet<Place>,
    stores: Vec<Address>,
    hoisted: Vec<(Temp, Expr)>,
}

pub fn hoist(routine: &mut Routine, each: &Loop, preheader: BlockId) {
    let stores: Vec<Address> = each.actions(routine).filter_map(Action::stored).cloned().collect();
    // A value that waits through a call may have to be saved round it.
    if each.has_calls(routine) || stores.len() > MOST_STORES {
        return;
    }
    let set = each.actions(routine).filter_map(Action::target).collect();
    let mut hoisting =
        Hoisting { temp_ranges: &mut routine.temp_ranges, set, stores, hoisted: Vec::new() };
    for &block in &each.blocks {
        routine.blocks[block].values_mut().for_each(|value| hoisting.search(value));
    }
    let preheader = &mut routine.blocks[preheader];
    for (temp, value) in hoisting.hoisted {
        let action = Action::Set(Place::Temp(temp), value);
        preheader.statements.push(Statement { action, at: preheader.exit_at });
    }
}

impl Hoisting<'_> {
    fn is_invariant(&self, value: &Expr) -> bool {
        let set_cells = || self.set.iter().take_while(|place| !place.is_temp());
        !value.any(&mut |node| match node {
            Expr::Load(place @ Place::Temp(_)) => self.set.contains(place),
            Expr::Load(place) => {
                set_cells().any(|set| set.may_be(*place))
                    || self.stores.iter().any(|store| store.may_be(*place))
            }
            Expr::Fetch(address) => {
                !address.is_claimed
                    || address.check.is_some()
                    || set_cells().any(|&set| address.may_be(set))
                    || self.stores.iter().any(|store| store.reach.meet(address.reach).is_some())
            }
            _ => node.fails_itself(),
        })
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
