//! What is true of the program as a whole. Each file finds one kind of fact, from those before it.

mod by_value;
mod calls;
mod needs;
mod print;
mod stack_effects;
mod writes;

pub use calls::CallGraph;
pub use needs::{Need, Needs};
pub use stack_effects::{StackEffect, StackEffects};
pub use writes::{CellSet, Writes};

use std::collections::BTreeSet;

use super::front::{RoutineId, StackCode};

/// A parameter of a macro, by its number.
pub type Slot = (RoutineId, u8);

pub struct Facts {
    /// Whether these facts assume that no address which is worked out reaches a variable. The code
    /// must then make sure of that as it runs: see `middle/guards.rs`.
    pub is_guarded: bool,
    pub needs: Needs,
    pub effects: StackEffects,
    pub writes: Writes,
    /// The parameters that may be worked out once, before the call.
    pub by_value: BTreeSet<Slot>,
    pub graph: CallGraph,
}

impl Facts {
    pub fn of(program: &StackCode, may_guard: bool) -> Self {
        let needs = Needs::of(program);
        let effects = StackEffects::of(program, &needs);
        let is_guarded = may_guard && writes::uses_letters_only_as_variables(program, &effects);
        let writes = Writes::of(program, &needs, &effects, is_guarded);
        let by_value = by_value::slots(program, &needs, &effects, &writes);
        let graph = CallGraph::of(program, &needs, &by_value);
        Self { is_guarded, needs, effects, writes, by_value, graph }
    }
}
