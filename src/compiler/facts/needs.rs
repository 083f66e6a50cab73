//! What each routine, with the texts written in it, needs of the call of its owner.

use crate::compiler::front::{Exit, Letter, Op, RoutineId, StackCode};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Parameter(u8),
    /// Where its variables are.
    Frame,
    /// A way to return from it.
    Return,
}

/// For each routine, in order.
pub struct Needs(Vec<Vec<Need>>);

impl Needs {
    pub fn of(program: &StackCode) -> Self {
        let mut by_routine = vec![Vec::new(); program.routines.len()];
        for (id, routine) in program.routines.iter().enumerate().rev() {
            let mut needs = Vec::new();
            for op in routine.ops() {
                match *op {
                    Op::Letter(Letter::Local(_)) => needs.push(Need::Frame),
                    Op::Parameter(number) => needs.push(Need::Parameter(number)),
                    Op::ComputedParameter => {
                        needs.extend((1..=program.last_choice(routine.owner)).map(Need::Parameter));
                    }
                    Op::Call(call) => {
                        needs.extend(program.calls[call].all_texts().flat_map(|t| &by_routine[t]));
                    }
                    _ => {}
                }
            }
            if routine.blocks.iter().any(|block| block.exit == Exit::Leave) {
                needs.push(Need::Return);
            }
            needs.sort_unstable();
            needs.dedup();
            by_routine[id] = needs;
        }
        Self(by_routine)
    }

    pub fn of_routine(&self, id: RoutineId) -> &[Need] {
        &self.0[id]
    }

    pub fn parameters(&self, id: RoutineId) -> impl Iterator<Item = u8> {
        self.0[id].iter().filter_map(|need| match *need {
            Need::Parameter(number) => Some(number),
            _ => None,
        })
    }

    /// The bytes of Z80 code that passing and choosing parameters will take, at the least. One
    /// symbol can stand for 255 of them, so a short text could otherwise fill the host's memory.
    pub fn least_code(&self, program: &StackCode) -> usize {
        const FOR_A_VALUE: usize = 3;
        const FOR_A_CHOICE: usize = 12;
        let count = |id: RoutineId| self.parameters(id).count();
        let mut bytes = 0;
        for (id, routine) in program.routines.iter().enumerate() {
            for op in routine.ops() {
                bytes += match *op {
                    Op::Call(call) => FOR_A_VALUE * count(program.calls[call].callee),
                    Op::ComputedParameter => FOR_A_CHOICE * count(id),
                    _ => 0,
                };
            }
            bytes += count(id);
        }
        bytes
    }
}
