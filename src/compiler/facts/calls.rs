//! Which routines run which, and so where recursion is, and whose cells are at a fixed address.

use std::collections::{BTreeMap, BTreeSet};

use super::{Needs, Slot};
use crate::compiler::front::{
    Kind, LETTERS, Letter, MAIN, Op, Routine, RoutineId, StackCode, Step,
};
use crate::compiler::graph;

/// A node that is called, and how many more frames are in use while it runs.
type Edge = (usize, u16);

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
    /// The most frames that can be in use, not counting those that recursive calls add.
    pub deepest: i32,
}

impl CallGraph {
    pub fn of(program: &StackCode, needs: &Needs, by_value: &BTreeSet<Slot>) -> Self {
        let count = program.routines.len();
        let mut slots = needs.slots(program);
        slots.retain(|(slot, _)| !by_value.contains(slot));
        let slot_nodes: BTreeMap<Slot, usize> =
            slots.iter().map(|(slot, _)| *slot).zip(count..).collect();
        let of_step = |owner: RoutineId, step: &Step| {
            let inlined = u16::from(program.origin(step.at).frames);
            match step.op {
                Op::Call(call) => vec![(program.calls[call].callee, inlined + 1)],
                ref op => (Needs::run_by(program, owner, op).iter())
                    .filter_map(|slot| Some((*slot_nodes.get(slot)?, inlined)))
                    .collect(),
            }
        };
        let edges: Vec<Vec<Edge>> = (program.routines.iter())
            .map(|routine| {
                let steps = routine.blocks.iter().flat_map(|block| &block.steps);
                steps.flat_map(|step| of_step(routine.owner, step)).collect()
            })
            .chain(slots.iter().map(|(_, texts)| texts.iter().flatten().map(|&t| (t, 0)).collect()))
            .collect();
        let callees: Vec<Vec<usize>> =
            edges.iter().map(|edges| edges.iter().map(|&(callee, _)| callee).collect()).collect();
        let components = graph::components(&callees);
        let mut cycles = vec![0; callees.len()];
        for (number, component) in components.iter().enumerate() {
            component.iter().for_each(|&node| cycles[node] = number);
        }
        let nodes = components.concat();
        let order = nodes.iter().copied().filter(|&node| node < count).collect();
        let mut can_run = vec![false; callees.len()];
        graph::postorder(MAIN, &callees, &mut can_run);
        let depths = vec![None; count];
        let mut graph = Self { callees, slot_nodes, cycles, order, can_run, depths, deepest: 0 };
        graph.find_depths(program, &edges);
        graph.find_deepest(program, &edges, &nodes);
        graph
    }

    /// A text runs on top of whichever macro uses it, so what it calls has no fixed depth.
    fn find_depths(&mut self, program: &StackCode, edges: &[Vec<Edge>]) {
        let mut callers = vec![Vec::new(); edges.len()];
        for (caller, edges) in edges.iter().enumerate().filter(|&(node, _)| self.can_run[node]) {
            edges.iter().for_each(|&(callee, frames)| callers[callee].push((caller, frames)));
        }
        self.depths[MAIN] = Some(0);
        for &id in &self.order {
            let mut depths = (callers[id].iter())
                .map(|&(caller, frames)| Some((*self.depths.get(caller)?)? + frames));
            if matches!(program.routines[id].kind, Kind::Macro(_))
                && let Some(Some(depth)) = depths.next()
                && depths.all(|other| other == Some(depth))
            {
                self.depths[id] = Some(depth);
            }
        }
    }

    /// `nodes` has each before those that it calls, recursion aside.
    fn find_deepest(&mut self, program: &StackCode, edges: &[Vec<Edge>], nodes: &[usize]) {
        let mut depths = vec![0; edges.len()];
        for &node in nodes.iter().filter(|&&node| self.can_run[node]) {
            let depth = depths[self.cycles[node]];
            for &(callee, frames) in &edges[node] {
                if !self.can_reenter(node, callee) {
                    let known = &mut depths[self.cycles[callee]];
                    *known = (*known).max(depth + i32::from(frames));
                }
            }
            let routine = program.routines.get(node).filter(|routine| routine.kind != Kind::Text);
            let inlined = routine.into_iter().flat_map(Routine::ops).filter_map(|op| match *op {
                Op::Letter(Letter::Local(index)) => Some(i32::from(u16::from(index) / LETTERS)),
                _ => None,
            });
            self.deepest = self.deepest.max(depth + inlined.max().unwrap_or(0));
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

    pub fn has_recursion(&self) -> bool {
        self.order.iter().any(|&id| self.can_run[id] && self.is_recursive(id))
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
