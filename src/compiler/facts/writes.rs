//! Which cells each routine may change, with all that it calls.

use std::collections::BTreeMap;
use std::ops::{BitOr, BitOrAssign};

use super::{Needs, Slot, StackEffect, StackEffects};
use crate::compiler::front::{Block, LETTERS, Letter, Op, RoutineId, StackCode};

/// A set of cells, as a routine sees them. The low bits are the main program's letters.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct CellSet(u32);

impl CellSet {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u32::MAX);
    /// The variables of the routine's owner.
    pub const OWN: Self = Self(1 << LETTERS);
    /// Those of the macros that it calls, and of those that called it.
    const CALLEES: Self = Self(2 << LETTERS);
    const CALLERS: Self = Self(4 << LETTERS);

    /// Those above all the variables.
    const ARRAYS: Self = Self(8 << LETTERS);

    pub fn of(letter: Letter) -> Self {
        match letter {
            Letter::Global(index) => Self(1 << index),
            Letter::Local(_) => Self::OWN,
        }
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The cells of a macro, as its caller sees them.
    pub fn seen_by_caller(self) -> Self {
        match self {
            _ if self.meets(Self::CALLERS) => Self::ALL,
            _ if self.meets(Self::OWN) => Self(self.0 & !Self::OWN.0) | Self::CALLEES,
            _ => self,
        }
    }

    /// The cells of a text, as the macro that runs it sees them.
    pub fn seen_by_callee(self) -> Self {
        match self.meets(Self::OWN) && self != Self::ALL {
            true => Self(self.0 & !Self::OWN.0) | Self::CALLERS,
            false => self,
        }
    }
}

impl BitOr for CellSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for CellSet {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

pub struct Writes {
    /// The cells that an address which is worked out may be.
    computed: CellSet,
    routines: Vec<CellSet>,
    pub slots: BTreeMap<Slot, CellSet>,
}

impl Writes {
    pub fn of(
        program: &StackCode,
        needs: &Needs,
        effects: &StackEffects,
        is_guarded: bool,
    ) -> Self {
        let slots = needs.slots(program);
        let mut writes = Self {
            computed: if is_guarded { CellSet::ARRAYS } else { CellSet::ALL },
            routines: vec![CellSet::NONE; program.routines.len()],
            slots: slots.iter().map(|&(slot, _)| (slot, CellSet::NONE)).collect(),
        };
        loop {
            let before = (writes.routines.clone(), writes.slots.clone());
            for (id, routine) in program.routines.iter().enumerate().rev() {
                for block in &routine.blocks {
                    for (op, letter) in with_letters(program, effects, routine.owner, block) {
                        let cells = writes.of_op(program, routine.owner, op, letter);
                        writes.routines[id] |= cells;
                    }
                }
            }
            for (slot, texts) in &slots {
                let cells = texts.iter().flatten().map(|&t| writes.routines[t].seen_by_callee());
                writes.slots.insert(*slot, cells.fold(CellSet::NONE, CellSet::bitor));
            }
            if (&before.0, &before.1) == (&writes.routines, &writes.slots) {
                return writes;
            }
        }
    }

    /// The cells that a fetch or a store may use. `None` stands for an address that is worked out.
    pub fn reached_by(&self, letter: Option<Letter>) -> CellSet {
        letter.map_or(self.computed, CellSet::of)
    }

    pub fn of_call(&self, program: &StackCode, call: usize) -> CellSet {
        let call = &program.calls[call];
        (call.all_texts().map(|text| self.routines[text]))
            .fold(self.routines[call.callee].seen_by_caller(), CellSet::bitor)
    }

    pub fn of_op(
        &self,
        program: &StackCode,
        owner: RoutineId,
        op: &Op,
        letter: Option<Letter>,
    ) -> CellSet {
        match *op {
            Op::Store => self.reached_by(letter),
            Op::Call(call) => self.of_call(program, call),
            _ => (Needs::run_by(program, owner, op).iter())
                .fold(CellSet::NONE, |cells, slot| cells | self.slots[slot]),
        }
    }
}

/// Whether every letter is followed by its own fetch or store, and so no variable's address is kept.
pub fn uses_letters_only_as_variables(program: &StackCode, effects: &StackEffects) -> bool {
    program.routines.iter().all(|routine| {
        routine.blocks.iter().all(|block| {
            let ops = with_letters(program, effects, routine.owner, block);
            let letters = ops.iter().filter(|(op, _)| matches!(op, Op::Letter(_)));
            let uses = ops.iter().filter(|each| matches!(each, (Op::Fetch | Op::Store, Some(_))));
            letters.count() == uses.count()
        })
    })
}

/// Each op of a block, with the letter that is on top of the stack before it, if that is certain.
pub fn with_letters<'a>(
    program: &StackCode,
    effects: &StackEffects,
    owner: RoutineId,
    block: &'a Block,
) -> Vec<(&'a Op, Option<Letter>)> {
    let mut stack: Vec<Option<Letter>> = Vec::new();
    let mut step = |op: &'a Op| {
        let (top, depth) = (stack.last().copied().flatten(), stack.len());
        match (op, op.effect()) {
            (&Op::Letter(letter), _) => stack.push(Some(letter)),
            (Op::Swap, _) if depth >= 2 => stack.swap(depth - 2, depth - 1),
            (_, Some((pops, pushes))) => {
                stack.truncate(depth.saturating_sub(pops));
                stack.extend(vec![None; pushes]);
            }
            (_, None) => match effects.of_op(program, owner, op) {
                StackEffect::Nothing => {}
                StackEffect::OneValue => stack.push(None),
                StackEffect::NeverReturns | StackEffect::Varies => stack.clear(),
            },
        }
        (op, top)
    };
    block.steps.iter().map(|each| step(&each.op)).collect()
}
