//! Which routines run which, and so where recursion is, and whose cells are at a fixed address.

use super::{Facts, Node};
use crate::compiler::front::{LETTERS, MAIN, Op, RoutineId, StackCode};
use crate::compiler::graph;

/// A node that is called, and how many more frames are in use while it runs.
type Edge = (Node, u16);

#[derive(Default)]
pub struct CallGraph {
    /// A parameter by name leads to its texts. One by value is left out.
    callees: Vec<Vec<Node>>,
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
    pub fn of(facts: &Facts) -> Self {
        let (program, edges) = (facts.program, edges(facts));
        let callees: Vec<Vec<Node>> =
            edges.iter().map(|edges| edges.iter().map(|&(callee, _)| callee).collect()).collect();
        let components = graph::components(&callees);
        let mut cycles = vec![0; callees.len()];
        for (number, component) in components.iter().enumerate() {
            component.iter().for_each(|&node| cycles[node] = number);
        }
        let nodes = components.concat();
        let order = nodes.iter().copied().filter(|&node| node < program.routines.len()).collect();
        let (can_run, depths) = (graph::reached_from(&[MAIN], &callees), vec![None; nodes.len()]);
        let mut graph = Self { callees, cycles, order, can_run, depths, deepest: 0 };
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
            let mut depths = callers[id].iter().map(|&(by, more)| Some(self.depths[by]? + more));
            if program.routines[id].name.is_macro()
                && let Some(Some(depth)) = depths.next()
                && depths.all(|other| other == Some(depth))
            {
                self.depths[id] = Some(depth);
            }
        }
    }

    /// `nodes` has each before those that it calls, recursion aside.
    fn find_deepest(&mut self, program: &StackCode, edges: &[Vec<Edge>], nodes: &[Node]) {
        let mut depths = vec![0; edges.len()];
        for &node in nodes.iter().filter(|&&node| self.can_run[node]) {
            let depth = depths[self.cycles[node]];
            for &(callee, frames) in &edges[node] {
                if !self.can_reenter(node, callee) {
                    let known = &mut depths[self.cycles[callee]];
                    *known = (*known).max(depth + i32::from(frames));
                }
            }
            let routine = program.routines.get(node).filter(|routine| !routine.name.is_text());
            let last_letter = routine.and_then(|routine| routine.locals().max()).unwrap_or(0);
            self.deepest = self.deepest.max(depth + i32::from(last_letter / LETTERS));
        }
    }

    /// Whether `caller` can start again while it waits for `callee`.
    pub fn can_reenter(&self, caller: RoutineId, callee: Node) -> bool {
        self.cycles[caller] == self.cycles[callee]
    }

    pub fn is_recursive(&self, id: RoutineId) -> bool {
        self.callees[id].iter().any(|&callee| self.can_reenter(id, callee))
    }

    pub fn has_recursion(&self) -> bool {
        self.order.iter().any(|&id| self.can_run[id] && self.is_recursive(id))
    }

    /// Whether running a macro or a parameter runs no further one.
    pub fn is_leaf(&self, node: Node) -> bool {
        match node < self.order.len() {
            true => self.callees[node].is_empty(),
            false => self.callees[node].iter().all(|&text| self.callees[text].is_empty()),
        }
    }

    /// For each node, whether it leads to one of `routines`, or is one.
    pub fn leading_to(&self, routines: &[RoutineId]) -> Vec<bool> {
        graph::reached_from(routines, &graph::predecessors(&self.callees))
    }
}

fn edges(facts: &Facts) -> Vec<Vec<Edge>> {
    let mut edges = vec![Vec::new(); facts.effects.len()];
    for (id, routine) in facts.program.routines.iter().enumerate() {
        for step in routine.blocks.iter().flat_map(|block| &block.steps) {
            let inlined = u16::from(facts.program.origin(step.at).frames);
            let frames = inlined + u16::from(matches!(step.op, Op::Call(_)));
            let run = facts.run_by(routine.owner, &step.op).filter(|&it| !facts.is_by_value[it]);
            edges[id].extend(run.map(|node| (node, frames)));
        }
    }
    for parameter in facts.parameters.iter().filter(|it| !facts.is_by_value[it.node]) {
        edges[parameter.node].extend(parameter.texts.iter().flatten().map(|&text| (text, 0)));
    }
    edges
}
