//! Which parameters may be passed by value.
//!
//! A text may be run once, before the call, if nobody could tell: it only calculates one value, and
//! nothing that it reads can change before the macro's last use of it. If it can fail, the macro
//! must also begin by using it. A parameter is passed by value if every call gives such a text.

use std::collections::{BTreeMap, BTreeSet};

use super::writes::with_letters;
use super::{CellSet, Needs, Slot, StackEffect, StackEffects, Writes};
use crate::compiler::front::{Exit, Kind, Op, RoutineId, StackCode};

struct Search<'a> {
    program: &'a StackCode,
    needs: &'a Needs,
    effects: &'a StackEffects,
    writes: &'a Writes,
    by_value: BTreeSet<Slot>,
}

/// Starts with every parameter that gives one value, and removes those that break the rule until none does.
pub fn slots(
    program: &StackCode,
    needs: &Needs,
    effects: &StackEffects,
    writes: &Writes,
) -> BTreeSet<Slot> {
    let given = needs.slots(program);
    let by_value = (effects.slots.iter())
        .filter_map(|(&slot, &effect)| (effect == StackEffect::OneValue).then_some(slot))
        .collect();
    let mut search = Search { program, needs, effects, writes, by_value };
    loop {
        let changed = search.changed_before_use();
        let holds = |(slot, texts): &&(Slot, Vec<Option<RoutineId>>)| {
            let (changed, may_fail) =
                (changed.get(slot).copied().unwrap_or_default(), search.is_used_first(*slot));
            let is_safe = |text: RoutineId| {
                search.reads(text, may_fail).is_some_and(|reads| !reads.meets(changed))
            };
            search.by_value.contains(slot) && texts.iter().all(|text| text.is_some_and(is_safe))
        };
        let kept: BTreeSet<Slot> = given.iter().filter(holds).map(|&(slot, _)| slot).collect();
        if kept == search.by_value {
            return kept;
        }
        search.by_value = kept;
    }
}

impl Search<'_> {
    /// The cells that a text reads, as the callee sees them. `None` if it does more than calculate.
    fn reads(&self, text: RoutineId, may_fail: bool) -> Option<CellSet> {
        let routine = &self.program.routines[text];
        let [block] = &routine.blocks[..] else { return None };
        let (mut reads, mut previous) = (CellSet::NONE, None);
        for (op, letter) in with_letters(self.program, self.effects, routine.owner, block) {
            match *op {
                Op::Number(_) | Op::Letter(_) | Op::Swap => {}
                Op::Parameter(number) if self.by_value.contains(&(routine.owner, number)) => {}
                Op::Binary(operator) if may_fail || !operator.divides() => {}
                Op::Binary(_) if matches!(previous, Some(&Op::Number(by)) if by != 0) => {}
                Op::Fetch if may_fail || letter.is_some() => {
                    reads |= self.writes.reached_by(letter)
                }
                _ => return None,
            }
            previous = Some(op);
        }
        (block.exit == Exit::Return).then(|| reads.seen_by_callee())
    }

    fn is_used_first(&self, (id, number): Slot) -> bool {
        let mut ops = self.program.routines[id].blocks[0].steps.iter().map(|step| &step.op);
        ops.find(|op| !matches!(op, Op::Number(_) | Op::Letter(_))) == Some(&Op::Parameter(number))
    }

    /// For each parameter, the cells that may change between the call and a use of it.
    fn changed_before_use(&self) -> BTreeMap<Slot, CellSet> {
        let mut before_use = BTreeMap::new();
        loop {
            let known = before_use.clone();
            for (id, routine) in self.program.routines.iter().enumerate().rev() {
                if matches!(routine.kind, Kind::Macro(_)) {
                    self.follow_changes(id, &mut before_use);
                }
            }
            if before_use == known {
                return before_use;
            }
        }
    }

    fn follow_changes(&self, id: RoutineId, before_use: &mut BTreeMap<Slot, CellSet>) {
        let routine = &self.program.routines[id];
        let mut at_start = vec![CellSet::NONE; routine.blocks.len()];
        let mut is_settled = false;
        while !std::mem::replace(&mut is_settled, true) {
            for (index, block) in routine.blocks.iter().enumerate() {
                let mut changed = at_start[index];
                for (op, letter) in with_letters(self.program, self.effects, id, block) {
                    for (number, meanwhile) in self.uses(op, before_use) {
                        *before_use.entry((id, number)).or_default() |= changed | meanwhile;
                    }
                    changed |= self.writes.of_op(self.program, id, op, letter);
                }
                for target in block.exit.targets() {
                    let joined = at_start[target] | changed;
                    is_settled &= target > index || joined == at_start[target];
                    at_start[target] = joined;
                }
            }
        }
    }

    /// The parameters that an op uses, each with the cells that the op may change before it does so.
    /// A parameter that is handed on is used whenever the callee uses the text that holds it.
    fn uses(&self, op: &Op, before_use: &BTreeMap<Slot, CellSet>) -> Vec<(u8, CellSet)> {
        match *op {
            Op::Parameter(number) => vec![(number, CellSet::NONE)],
            Op::Call(index) => {
                let call = &self.program.calls[index];
                let in_text = |(&text, number): (&RoutineId, u8)| {
                    let slot = (call.callee, number);
                    let meanwhile = match self.by_value.contains(&slot) {
                        true => before_use.get(&slot).copied().unwrap_or_default().seen_by_caller(),
                        false => self.writes.of_call(self.program, index),
                    };
                    self.needs.parameters(text).map(move |used| (used, meanwhile))
                };
                call.texts.iter().zip(1..=u8::MAX).flat_map(in_text).collect()
            }
            _ => Vec::new(),
        }
    }
}
