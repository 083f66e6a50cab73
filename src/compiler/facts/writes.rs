//! Which cells each routine may change, with all that it calls.

use std::ops::{BitOr, BitOrAssign};

use super::Facts;
use crate::compiler::front::{Block, Call, LETTERS, Letter, Op, RoutineId};

/// A set of cells, as a routine sees them. The low bits are the main program's letters.
#[derive(Clone, Copy, PartialEq, Eq)]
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

impl Facts<'_> {
    pub(super) fn find_writes(&mut self) {
        loop {
            let before = self.writes.clone();
            for (id, routine) in self.program.routines.iter().enumerate().rev() {
                for block in &routine.blocks {
                    for (op, letter) in self.with_letters(routine.owner, block) {
                        let cells = self.written_by(routine.owner, op, letter);
                        self.writes[id] |= cells;
                    }
                }
            }
            for parameter in &self.parameters {
                let texts = parameter.texts.iter().flatten();
                let cells = texts.map(|&text| self.writes[text].seen_by_callee());
                self.writes[parameter.node] = cells.fold(CellSet::NONE, CellSet::bitor);
            }
            if before == self.writes {
                return;
            }
        }
    }

    /// The cells that a fetch or a store may use. `None` stands for an address that is worked out.
    pub(super) fn reached_by(&self, letter: Option<Letter>) -> CellSet {
        letter.map_or(if self.is_guarded { CellSet::ARRAYS } else { CellSet::ALL }, CellSet::of)
    }

    pub fn written_by_call(&self, call: &Call) -> CellSet {
        let by_callee = self.writes[call.callee].seen_by_caller();
        call.all_texts().fold(by_callee, |cells, text| cells | self.writes[text])
    }

    pub(super) fn written_by(&self, owner: RoutineId, op: &Op, letter: Option<Letter>) -> CellSet {
        match *op {
            Op::Store => self.reached_by(letter),
            Op::Call(call) => self.written_by_call(&self.program.calls[call]),
            _ => self.run_by(owner, op).fold(CellSet::NONE, |cells, it| cells | self.writes[it]),
        }
    }

    /// Whether every letter is followed by its own fetch or store, and so no variable's address is
    /// kept.
    pub(super) fn uses_letters_only_as_variables(&self) -> bool {
        self.program.routines.iter().all(|routine| {
            routine.blocks.iter().all(|block| {
                let ops = self.with_letters(routine.owner, block);
                let letters = ops.iter().filter(|(op, _)| matches!(op, Op::Letter(_)));
                let uses = ops.iter().filter(|it| matches!(it, (Op::Fetch | Op::Store, Some(_))));
                letters.count() == uses.count()
            })
        })
    }

    /// Each op of a block, with the letter that is on top of the stack before it, if that is
    /// certain.
    pub(super) fn with_letters<'b>(
        &self,
        owner: RoutineId,
        block: &'b Block,
    ) -> Vec<(&'b Op, Option<Letter>)> {
        let mut stack: Vec<Option<Letter>> = Vec::new();
        let mut step = |op: &'b Op| {
            let (top, depth) = (stack.last().copied().flatten(), stack.len());
            match (op, self.pops_and_pushes(owner, op)) {
                (&Op::Letter(letter), _) => stack.push(Some(letter)),
                (Op::Swap, _) if depth >= 2 => stack.swap(depth - 2, depth - 1),
                (_, Some((pops, pushes))) => {
                    stack.truncate(depth.saturating_sub(pops));
                    stack.extend(vec![None; pushes]);
                }
                (_, None) => stack.clear(),
            }
            (op, top)
        };
        block.steps.iter().map(|each| step(&each.op)).collect()
    }
}
