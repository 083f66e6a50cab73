//! What each routine, with the texts written in it, needs of the call of its owner.

use std::collections::BTreeSet;

use super::Slot;
use crate::compiler::front::{Exit, Letter, Op, RoutineId, StackCode};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Parameter(u8),
    /// Where its variables are.
    Frame,
    /// A way to return from it.
    Return,
}

pub struct Needs {
    by_routine: Vec<BTreeSet<Need>>,
    /// The macros that compute the number of a parameter. They need every one that is ever given,
    /// and then one more, which stands for all the rest.
    computing: BTreeSet<RoutineId>,
}

impl Needs {
    pub fn of(program: &StackCode) -> Self {
        let computing: BTreeSet<RoutineId> = (program.routines.iter())
            .filter(|routine| routine.ops().any(|op| *op == Op::ComputedParameter))
            .map(|routine| routine.owner)
            .collect();
        let mut by_routine = vec![BTreeSet::new(); program.routines.len()];
        for (id, routine) in program.routines.iter().enumerate().rev() {
            let mut needs = BTreeSet::new();
            for op in routine.ops() {
                match *op {
                    Op::Letter(Letter::Local(_)) => needs.extend([Need::Frame]),
                    Op::Parameter(number) => needs.extend([Need::Parameter(number)]),
                    Op::ComputedParameter => {
                        needs.extend((1..=last_slot(program, routine.owner)).map(Need::Parameter));
                    }
                    Op::Call(call) => {
                        needs.extend(program.calls[call].all_texts().flat_map(|t| &by_routine[t]));
                    }
                    _ => {}
                }
            }
            if routine.blocks.iter().any(|block| block.exit == Exit::Leave) {
                needs.insert(Need::Return);
            }
            by_routine[id] = needs;
        }
        Self { by_routine, computing }
    }

    pub fn of_routine(&self, id: RoutineId) -> &BTreeSet<Need> {
        &self.by_routine[id]
    }

    pub fn parameters(&self, id: RoutineId) -> impl Iterator<Item = u8> {
        self.by_routine[id].iter().filter_map(|need| match *need {
            Need::Parameter(number) => Some(number),
            _ => None,
        })
    }

    pub fn computes_parameters(&self, id: RoutineId) -> bool {
        self.computing.contains(&id)
    }

    /// The bytes of Z80 code that passing and choosing parameters will take, at the least. One symbol
    /// can stand for 255 of them, so a short text could otherwise fill the host's memory.
    pub fn least_code(&self, program: &StackCode) -> usize {
        const FOR_A_VALUE: usize = 3;
        const FOR_A_CHOICE: usize = 12;
        let mut bytes = 0;
        for (id, routine) in program.routines.iter().enumerate() {
            for op in routine.ops() {
                bytes += match *op {
                    Op::Call(call) => {
                        FOR_A_VALUE * self.parameters(program.calls[call].callee).count()
                    }
                    Op::ComputedParameter => FOR_A_CHOICE * self.parameters(id).count(),
                    _ => 0,
                };
            }
            bytes += self.parameters(id).count();
        }
        bytes
    }

    /// Every parameter that is used, with what each call gives for it.
    pub fn slots(&self, program: &StackCode) -> Vec<(Slot, Vec<Option<RoutineId>>)> {
        let macros = (0..program.routines.len()).filter(|&id| program.routines[id].owner == id);
        (macros.flat_map(|id| self.parameters(id).map(move |number| (id, number))))
            .map(|slot| (slot, program.calls_of(slot.0).map(|call| call.text(slot.1)).collect()))
            .collect()
    }

    /// The parameters that an op may run.
    pub fn run_by(program: &StackCode, owner: RoutineId, op: &Op) -> Vec<Slot> {
        match *op {
            Op::Parameter(number) => vec![(owner, number)],
            Op::ComputedParameter => (1..=last_slot(program, owner)).map(|n| (owner, n)).collect(),
            _ => Vec::new(),
        }
    }
}

fn last_slot(program: &StackCode, id: RoutineId) -> u8 {
    let most = program.calls_of(id).map(|call| call.texts.len()).max().unwrap_or(0);
    u8::try_from(most + 1).unwrap_or(u8::MAX)
}
