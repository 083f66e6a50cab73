//! Which parameters may be passed by value.
//!
//! A text may be run once, before the call, if nobody could tell: it only calculates one value, and
//! nothing that it reads can change before the macro's last use of it. If it can fail, the macro
//! must also begin by using it. A parameter is passed by value if every call gives such a text.

use super::{CellSet, Facts, Parameter, StackEffect};
use crate::compiler::front::{Exit, Op, RoutineId};

impl Facts<'_> {
    /// Starts with every parameter that gives one value, and removes those that break the rule
    /// until none does.
    pub(super) fn find_parameters_by_value(&mut self) {
        for &Parameter { node, .. } in &self.parameters {
            self.is_by_value[node] = self.effects[node] == StackEffect::OneValue;
        }
        loop {
            let (changed, mut kept) = (self.changed_before_use(), self.is_by_value.clone());
            for parameter in &self.parameters {
                let (changed, may_fail) = (changed[parameter.node], self.is_used_first(parameter));
                let is_safe =
                    |text| self.reads(text, may_fail).is_some_and(|it| !it.meets(changed));
                kept[parameter.node] &= parameter.texts.iter().all(|it| it.is_some_and(is_safe));
            }
            if kept == self.is_by_value {
                return;
            }
            self.is_by_value = kept;
        }
    }

    /// The cells that a text reads, as the callee sees them. `None` if it does more than calculate.
    fn reads(&self, text: RoutineId, may_fail: bool) -> Option<CellSet> {
        let routine = &self.program.routines[text];
        let [block] = &routine.blocks[..] else { return None };
        let (mut reads, mut previous) = (CellSet::NONE, None);
        for (op, letter) in self.with_letters(routine.owner, block) {
            match *op {
                Op::Number(_) | Op::Letter(_) | Op::Swap => {}
                Op::Parameter(number)
                    if self.is_by_value[self.parameter(routine.owner, number)] => {}
                Op::Binary(operator) if may_fail || !operator.divides() => {}
                Op::Binary(_) if matches!(previous, Some(&Op::Number(by)) if by != 0) => {}
                Op::Fetch if may_fail || letter.is_some() => reads |= self.reached_by(letter),
                _ => return None,
            }
            previous = Some(op);
        }
        (block.exit == Exit::Return).then(|| reads.seen_by_callee())
    }

    fn is_used_first(&self, &Parameter { owner, number, .. }: &Parameter) -> bool {
        let mut ops = self.program.routines[owner].blocks[0].steps.iter().map(|step| &step.op);
        ops.find(|op| !matches!(op, Op::Number(_) | Op::Letter(_))) == Some(&Op::Parameter(number))
    }

    /// For each parameter's node, the cells that may change between the call and a use of it.
    fn changed_before_use(&self) -> Vec<CellSet> {
        let mut before_use = vec![CellSet::NONE; self.writes.len()];
        loop {
            let known = before_use.clone();
            for (id, routine) in self.program.routines.iter().enumerate().rev() {
                if routine.name.is_macro() {
                    self.follow_changes(id, &mut before_use);
                }
            }
            if before_use == known {
                return before_use;
            }
        }
    }

    fn follow_changes(&self, id: RoutineId, before_use: &mut [CellSet]) {
        let routine = &self.program.routines[id];
        let mut at_start = vec![CellSet::NONE; routine.blocks.len()];
        let mut is_settled = false;
        while !std::mem::replace(&mut is_settled, true) {
            for (index, block) in routine.blocks.iter().enumerate() {
                let mut changed = at_start[index];
                for (op, letter) in self.with_letters(id, block) {
                    for (number, meanwhile) in self.uses(op, before_use) {
                        before_use[self.parameter(id, number)] |= changed | meanwhile;
                    }
                    changed |= self.written_by(id, op, letter);
                }
                for target in block.exit.targets() {
                    let joined = at_start[target] | changed;
                    is_settled &= target > index || joined == at_start[target];
                    at_start[target] = joined;
                }
            }
        }
    }

    /// The parameters that an op uses, each with the cells that the op may change before it does
    /// so. A parameter that is handed on is used whenever the callee uses the text that holds it.
    fn uses(&self, op: &Op, before_use: &[CellSet]) -> Vec<(u8, CellSet)> {
        match *op {
            Op::Parameter(number) => vec![(number, CellSet::NONE)],
            Op::Call(index) => {
                let call = &self.program.calls[index];
                let in_text = |(&text, number): (&RoutineId, u8)| {
                    let meanwhile = match self.find_parameter(call.callee, number) {
                        Some(node) if self.is_by_value[node] => before_use[node].seen_by_caller(),
                        _ => self.written_by_call(call),
                    };
                    self.needs.parameters(text).map(move |used| (used, meanwhile))
                };
                call.texts.iter().zip(1..=u8::MAX).flat_map(in_text).collect()
            }
            _ => Vec::new(),
        }
    }
}
