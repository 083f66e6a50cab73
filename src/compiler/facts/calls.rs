//! Which routines run which, and so where recursion is, and whose cells are at a fixed address.

use std::collections::{BTreeMap, BTreeSet};

use super::{Needs, Slot};
use crate::compiler::front::{Kind, MAIN, Op, RoutineId, StackCode};
use crate::compiler::graph;

pub struct CallGraph {
    /// The routines, and then a node for each parameter by name, which leads to its texts.
    callees: Vec<Vec<usize>>,
    slot_nodes: BTreeMap<Slot, usize>,
    /// Nodes that can lead to each other have the same number.
    cycles: Vec<usize>,
    /// The routines, each before those that it calls, recursion aside.
    pub order: Vec<RoutineId>,
    /// A text that is never used, or is passed by value, does not run as a routine.
    pub can_run: Vec<bool>,
    /// How many calls are under way while a macro runs, if that is always the same.
    pub depths: Vec<Option<u16>>,
}

impl CallGraph {
    pub fn of(program: &StackCode, needs: &Needs, by_value: &BTreeSet<Slot>) -> Self {
        let count = program.routines.len();
        let mut slots = needs.slots(program);
        slots.retain(|(slot, _)| !by_value.contains(slot));
        let slot_nodes: BTreeMap<Slot, usize> =
            slots.iter().map(|(slot, _)| *slot).zip(count..).collect();
        let of_op = |owner: RoutineId, op: &Op| match *op {
            Op::Call(call) => vec![program.calls[call].callee],
            _ => (Needs::run_by(program, owner, op).iter())
                .filter_map(|slot| slot_nodes.get(slot).copied())
                .collect(),
        };
        let callees: Vec<Vec<usize>> = (program.routines.iter())
            .map(|routine| routine.ops().flat_map(|op| of_op(routine.owner, op)).collect())
            .chain(slots.iter().map(|(_, texts)| texts.iter().flatten().copied().collect()))
            .collect();
        let components = graph::components(&callees);
        let mut cycles = vec![0; callees.len()];
        for (number, component) in components.iter().enumerate() {
            component.iter().for_each(|&node| cycles[node] = number);
        }
        let order = components.into_iter().flatten().filter(|&node| node < count).collect();
        let mut can_run = vec![false; callees.len()];
        graph::postorder(MAIN, &callees, &mut can_run);
        let depths = vec![None; count];
        let mut graph = Self { callees, slot_nodes, cycles, order, can_run, depths };
        graph.find_depths(program);
        graph
    }

    /// A text runs on top of whichever macro uses it, so what it calls has no fixed depth.
    fn find_depths(&mut self, program: &StackCode) {
        let callers = graph::predecessors(&self.callees);
        self.depths[MAIN] = Some(0);
        for &id in &self.order {
            let mut depths = callers[id].iter().map(|&caller| *self.depths.get(caller)?);
            if matches!(program.routines[id].kind, Kind::Macro(_))
                && let Some(Some(depth)) = depths.next()
                && depths.all(|other| other == Some(depth))
            {
                self.depths[id] = Some(depth + 1);
            }
        }
    }

    pub fn node_of(&self, slot: Slot) -> usize {
        self.slot_nodes[&slot]
    }

    /// Whether `caller` can start again while it waits for `callee`.
    pub fn can_reenter(&self, caller: RoutineId, callee: usize) -> bool {
        self.cycles[caller] == self.cycles[callee]
    }

    pub fn is_recursive(&self, id: RoutineId) -> bool {
        self.callees[id].iter().any(|&callee| self.can_reenter(id, callee))
    }

    /// Whether running a macro or a parameter runs no further one.
    pub fn is_leaf(&self, node: usize) -> bool {
        match node < self.depths.len() {
            true => self.callees[node].is_empty(),
            false => self.callees[node].iter().all(|&text| self.callees[text].is_empty()),
        }
    }

    /// For each node, whether it leads to one of `routines`, or is one.
    pub fn leading_to(&self, routines: impl Iterator<Item = RoutineId>) -> Vec<bool> {
        let (callers, mut seen) =
            (graph::predecessors(&self.callees), vec![false; self.callees.len()]);
        routines.for_each(|id| drop(graph::postorder(id, &callers, &mut seen)));
        seen
    }
}
