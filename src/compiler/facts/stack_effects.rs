//! What each routine does to the calculation stack. Where the depth is known at every symbol, the
//! stack need not exist at run time, and cannot underflow.

use std::collections::BTreeMap;

use super::{Need, Needs, Slot};
use crate::compiler::front::{Exit, Op, Routine, RoutineId, StackCode};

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

pub struct StackEffects {
    /// A text has the effect of the parameter that it is given for.
    pub routines: Vec<StackEffect>,
    pub slots: BTreeMap<Slot, StackEffect>,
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

impl StackEffects {
    pub fn of(program: &StackCode, needs: &Needs) -> Self {
        let slots = needs.slots(program);
        let at_least =
            |varies: bool| if varies { StackEffect::Varies } else { StackEffect::NeverReturns };
        let mut effects = Self {
            routines: (0..program.routines.len())
                .map(|id| at_least(needs.of_routine(id).contains(&Need::Return)))
                .collect(),
            slots: (slots.iter())
                .map(|&(slot, _)| (slot, at_least(needs.computes_parameters(slot.0))))
                .collect(),
        };
        loop {
            let before = (effects.routines.clone(), effects.slots.clone());
            for (id, routine) in program.routines.iter().enumerate().rev() {
                let effect = effects.walk(program, routine).unwrap_or(StackEffect::Varies);
                effects.routines[id] = effects.routines[id].or(effect);
            }
            for (slot, texts) in &slots {
                let effect = (texts.iter())
                    .map(|text| text.map_or(StackEffect::Nothing, |text| effects.routines[text]))
                    .fold(effects.slots[slot], StackEffect::or);
                effects.slots.insert(*slot, effect);
                texts.iter().flatten().for_each(|&text| effects.routines[text] = effect);
            }
            if (&before.0, &before.1) == (&effects.routines, &effects.slots) {
                return effects;
            }
        }
    }

    /// For an op that runs another routine.
    pub fn of_op(&self, program: &StackCode, owner: RoutineId, op: &Op) -> StackEffect {
        match *op {
            Op::Call(call) => self.routines[program.calls[call].callee],
            Op::Parameter(number) => self.slots[&(owner, number)],
            _ => StackEffect::Varies,
        }
    }

    /// `None` as soon as the depth is in doubt.
    fn walk(&self, program: &StackCode, routine: &Routine) -> Option<StackEffect> {
        let mut depths: Vec<Option<usize>> = vec![None; routine.blocks.len()];
        depths[0] = Some(0);
        let mut effect = StackEffect::NeverReturns;
        'blocks: for (index, block) in routine.blocks.iter().enumerate() {
            let Some(mut depth) = depths[index] else { continue };
            for step in &block.steps {
                let (pops, pushes) = match step.op.effect() {
                    Some(counts) => counts,
                    None => match self.of_op(program, routine.owner, &step.op) {
                        StackEffect::NeverReturns => continue 'blocks,
                        StackEffect::Nothing => (0, 0),
                        StackEffect::OneValue => (0, 1),
                        StackEffect::Varies => return None,
                    },
                };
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
