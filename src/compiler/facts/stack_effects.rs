//! What each routine does to the calculation stack. Where the depth is known at every symbol, the
//! stack need not exist at run time, and cannot underflow.

use super::{Facts, Need, Parameter};
use crate::compiler::front::{Exit, Op, Routine, RoutineId};

/// A deeper stack is left to run time, where it takes less code.
const DEEPEST: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StackEffect {
    /// It is not known to return at all.
    NeverReturns,
    /// It leaves the stack as it found it.
    Nothing,
    /// It adds one value.
    OneValue,
    /// Anything else. Such a routine, and all that call it, use a real stack, and check it.
    Varies,
}

impl StackEffect {
    fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::NeverReturns, effect) | (effect, Self::NeverReturns) => effect,
            _ if self == other => self,
            _ => Self::Varies,
        }
    }
}

impl Facts<'_> {
    pub(super) fn find_stack_effects(&mut self) {
        let routines = &self.program.routines;
        for (id, routine) in routines.iter().enumerate() {
            if self.needs.of_routine(id).contains(&Need::Return) {
                self.effects[id] = StackEffect::Varies;
            }
            if routine.ops().any(|op| *op == Op::ComputedParameter) {
                let own = self.parameters.iter().filter(|each| each.owner == routine.owner);
                own.for_each(|each| self.effects[each.node] = StackEffect::Varies);
            }
        }
        loop {
            let before = self.effects.clone();
            for (id, routine) in routines.iter().enumerate().rev() {
                let effect = self.follow_depth(routine).unwrap_or(StackEffect::Varies);
                self.effects[id] = self.effects[id].or(effect);
            }
            for &Parameter { node, ref texts, .. } in &self.parameters {
                let effect = (texts.iter())
                    .map(|text| text.map_or(StackEffect::Nothing, |text| self.effects[text]))
                    .fold(self.effects[node], StackEffect::or);
                self.effects[node] = effect;
                texts.iter().flatten().for_each(|&text| self.effects[text] = effect);
            }
            if before == self.effects {
                return;
            }
        }
    }

    pub fn never_returns(&self, owner: RoutineId, op: &Op) -> bool {
        self.run_by(owner, op).any(|node| self.effects[node] == StackEffect::NeverReturns)
    }

    /// How many values an op pops, and then pushes. `None` if that varies, or it never returns.
    pub(super) fn pops_and_pushes(&self, owner: RoutineId, op: &Op) -> Option<(usize, usize)> {
        Some(match op {
            Op::Number(_) | Op::Letter(_) | Op::Read(_) => (0, 1),
            Op::Binary(_) => (2, 1),
            Op::Swap => (2, 2),
            Op::Drop | Op::Print(_) => (1, 0),
            Op::Fetch => (1, 1),
            Op::Store => (2, 0),
            Op::Text(_) => (0, 0),
            _ => match self.effects[self.run_by(owner, op).start] {
                StackEffect::Nothing => (0, 0),
                StackEffect::OneValue => (0, 1),
                StackEffect::NeverReturns | StackEffect::Varies => return None,
            },
        })
    }

    /// `None` as soon as the depth is in doubt.
    fn follow_depth(&self, routine: &Routine) -> Option<StackEffect> {
        let mut depths: Vec<Option<usize>> = vec![None; routine.blocks.len()];
        depths[0] = Some(0);
        let mut effect = StackEffect::NeverReturns;
        'blocks: for (index, block) in routine.blocks.iter().enumerate() {
            let Some(mut depth) = depths[index] else { continue };
            for step in &block.steps {
                if self.never_returns(routine.owner, &step.op) {
                    continue 'blocks;
                }
                let (pops, pushes) = self.pops_and_pushes(routine.owner, &step.op)?;
                depth = Some(depth.checked_sub(pops)? + pushes).filter(|&d| d <= DEEPEST)?;
            }
            match block.exit {
                Exit::Branch(..) => depth = depth.checked_sub(1)?,
                Exit::Return => {
                    effect = effect.or(*[StackEffect::Nothing, StackEffect::OneValue].get(depth)?)
                }
                _ => {}
            }
            for target in block.exit.targets() {
                if *depths[target].get_or_insert(depth) != depth {
                    return None;
                }
            }
        }
        Some(effect)
    }
}
