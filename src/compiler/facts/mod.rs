//! What is true of the program as a whole. Each file finds one kind of fact, from those before it.

mod by_value;
mod calls;
mod needs;
mod print;
mod stack_effects;
mod writes;

pub use needs::{Need, Needs};
pub use stack_effects::StackEffect;
pub use writes::CellSet;

use std::ops::Range;

use super::front::{Op, RoutineId, StackCode};
use calls::CallGraph;

/// Something that can be run. The routines come first, and then the parameters that macros use.
pub type Node = usize;

struct Parameter {
    node: Node,
    owner: RoutineId,
    number: u8,
    /// What each call of the owner gives for it.
    texts: Vec<Option<RoutineId>>,
}

/// Each list of facts has one for every [`Node`].
pub struct Facts<'a> {
    pub program: &'a StackCode,
    pub needs: Needs,
    /// In the order of their owners, and then of their numbers.
    parameters: Vec<Parameter>,
    /// A text has the effect of the parameter that it is given for.
    pub effects: Vec<StackEffect>,
    /// Whether the later facts assume that no address which is worked out reaches a variable. The
    /// code must then make sure of that as it runs: see `middle/guards.rs`.
    pub is_guarded: bool,
    /// The cells that it may change, with all that it calls.
    pub writes: Vec<CellSet>,
    /// Whether it is a parameter that may be worked out once, before the call.
    pub is_by_value: Vec<bool>,
    pub graph: CallGraph,
}

impl<'a> Facts<'a> {
    pub fn of(program: &'a StackCode, may_guard: bool) -> Self {
        let (needs, mut parameters) = (Needs::of(program), Vec::new());
        for owner in (0..program.routines.len()).filter(|&id| program.routines[id].owner == id) {
            for number in needs.parameters(owner) {
                let node = program.routines.len() + parameters.len();
                let texts = program.calls_of(owner).map(|call| call.text(number)).collect();
                parameters.push(Parameter { node, owner, number, texts });
            }
        }
        let count = program.routines.len() + parameters.len();
        let mut facts = Self {
            program,
            needs,
            parameters,
            effects: vec![StackEffect::NeverReturns; count],
            is_guarded: false,
            writes: vec![CellSet::NONE; count],
            is_by_value: vec![false; count],
            graph: CallGraph::default(),
        };
        facts.find_stack_effects();
        facts.is_guarded = may_guard && facts.uses_letters_only_as_variables();
        facts.find_writes();
        facts.find_parameters_by_value();
        facts.graph = CallGraph::of(&facts);
        facts
    }

    /// `None` if the macro does not use that parameter.
    fn find_parameter(&self, owner: RoutineId, number: u8) -> Option<Node> {
        let found = self.parameters.binary_search_by_key(&(owner, number), |p| (p.owner, p.number));
        Some(self.parameters[found.ok()?].node)
    }

    pub fn parameter(&self, owner: RoutineId, number: u8) -> Node {
        self.find_parameter(owner, number).expect("the macro uses it")
    }

    /// What an op may run: a macro, one or more of its owner's parameters, or nothing.
    pub fn run_by(&self, owner: RoutineId, op: &Op) -> Range<Node> {
        let (first, count) = match *op {
            Op::Call(call) => (self.program.calls[call].callee, 1),
            Op::Parameter(number) => (self.parameter(owner, number), 1),
            Op::ComputedParameter => (self.parameter(owner, 1), self.program.last_choice(owner)),
            _ => (0, 0),
        };
        first..first + usize::from(count)
    }
}
