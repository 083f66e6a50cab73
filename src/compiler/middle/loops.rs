//! Improving the innermost loops that call nothing.
//!
//! The busiest variable lives in a register while such a loop runs, unless an address could reach it. And a
//! loop that is sure to end soon ticks once, before it starts, and not on every round.

use std::collections::{BTreeMap, BTreeSet};

use super::ranges::Counter;
use super::{Action, Block, Exit, Expr, Place, Routine};
use crate::compiler::front::{BlockId, Operator};
use crate::compiler::graph;

/// Rounds times work: about a tenth of a second at 4 MHz, which ^C can wait for.
const MOST_UNTICKED_WORK: usize = 20_000;
/// Of a product or a division, where any other part of an expression counts as 1.
const LONG_ARITHMETIC_WORK: usize = 30;

struct Loop {
    head: BlockId,
    /// The blocks that lead back to the head.
    ends: Vec<BlockId>,
    blocks: BTreeSet<BlockId>,
}

/// `counters` are those of the routine's blocks, as they are numbered now.
pub fn improve(routine: &mut Routine, counters: &[Vec<Counter>]) {
    let successors = routine.successors();
    let reached = graph::reverse_postorder([0], &successors);
    let mut live_edges = vec![Vec::new(); successors.len()];
    reached.iter().for_each(|&block| live_edges[block].clone_from(&successors[block]));
    let predecessors = graph::predecessors(&live_edges);
    let mut entries = BTreeMap::new();
    for &head in &reached {
        let Some(inner) = Loop::innermost_at(head, routine, &predecessors) else { continue };
        let mut before = inner.tick_once(routine, counters, &predecessors);
        before.extend(inner.use_register(routine));
        let entry = routine.add_block(before, Exit::Jump(head), routine.blocks[head].exit_at);
        entries.insert(head, (entry, inner.blocks));
    }
    for (index, block) in routine.blocks.iter_mut().enumerate() {
        block.exit.redirect(|target| match entries.get(&target) {
            Some((entry, inside)) if index != *entry && !inside.contains(&index) => *entry,
            _ => target,
        });
    }
}

impl Loop {
    fn innermost_at(
        head: BlockId,
        routine: &Routine,
        predecessors: &[Vec<BlockId>],
    ) -> Option<Self> {
        let ends_of =
            |head: BlockId| predecessors[head].iter().copied().filter(move |&b| b >= head);
        let ends: Vec<BlockId> = ends_of(head).collect();
        let (mut blocks, mut waiting) = (BTreeSet::from([head]), ends.clone());
        while let Some(block) = waiting.pop() {
            if blocks.insert(block) {
                if ends_of(block).next().is_some() {
                    return None;
                }
                waiting.extend(&predecessors[block]);
            }
        }
        let found = Self { head, ends, blocks };
        let calls = found.actions(routine).any(|action| matches!(action, Action::Call(_)));
        (!found.ends.is_empty() && !calls).then_some(found)
    }

    fn body<'a>(&self, routine: &'a Routine) -> impl Iterator<Item = &'a Block> {
        self.blocks.iter().map(|&block| &routine.blocks[block])
    }

    fn actions<'a>(&self, routine: &'a Routine) -> impl Iterator<Item = &'a Action> {
        self.body(routine).flat_map(Block::actions)
    }

    /// Whether the loop reaches a place only by its name.
    fn has_alone(&self, routine: &Routine, place: Place) -> bool {
        self.body(routine).all(|block| {
            block.addresses().all(|address| !place.is_within(address.reach))
                && block.places().all(|other| other == place || !other.may_be(place))
        })
    }

    fn times_set(&self, routine: &Routine, place: Place) -> usize {
        self.actions(routine).filter(|action| action.target() == Some(place)).count()
    }

    /// `None` if it prints, which takes as long as the console likes.
    fn work_in_a_round(&self, routine: &Routine) -> Option<usize> {
        let work = |node: &Expr| match node {
            Expr::Binary(Operator::Multiply, operands, _) if operands[1].number().is_none() => {
                LONG_ARITHMETIC_WORK
            }
            Expr::Binary(operator, ..) if operator.divides() => LONG_ARITHMETIC_WORK,
            _ => 1,
        };
        let prints = |action: &Action| matches!(action, Action::Print(..) | Action::Text(_));
        (!self.actions(routine).any(prints))
            .then(|| self.body(routine).flat_map(Block::nodes).map(work).sum())
    }

    /// Gives what must be done before the loop.
    fn tick_once(
        &self,
        routine: &mut Routine,
        counters: &[Vec<Counter>],
        predecessors: &[Vec<BlockId>],
    ) -> Vec<Action> {
        let [end] = self.ends[..] else { return Vec::new() };
        let only_predecessor = |&block: &BlockId| match predecessors[block][..] {
            [only] if block != self.head => Some(only),
            _ => None,
        };
        let Some(work) = self.work_in_a_round(routine) else { return Vec::new() };
        let rounds = std::iter::successors(Some(end), only_predecessor)
            .flat_map(|block| &counters[block])
            .filter(|counter| counter.most_steps.saturating_mul(work) <= MOST_UNTICKED_WORK)
            .filter(|counter| self.times_set(routine, counter.place) == 1)
            .filter(|counter| self.has_alone(routine, counter.place))
            .map(|counter| counter.most_steps)
            .min();
        let Some(rounds) = rounds else { return Vec::new() };
        for &block in &self.blocks {
            let statements = &mut routine.blocks[block].statements;
            statements.retain(|statement| !matches!(statement.action, Action::Tick(_)));
        }
        vec![Action::Tick(rounds)]
    }

    /// Gives what must be done before the loop.
    fn use_register(&self, routine: &mut Routine) -> Option<Action> {
        const CANDIDATES: usize = 8;
        let mut uses: BTreeMap<Place, usize> = BTreeMap::new();
        for place in self.body(routine).flat_map(Block::places) {
            *uses.entry(place).or_default() += 1;
        }
        // A temp that is set and used at once stays in HL or DE anyway.
        for action in self.actions(routine) {
            match (action, action.target()) {
                (Action::Set(place, value), _) if value.reads(*place) => {
                    *uses.entry(*place).or_default() += 1;
                }
                (Action::Set(..), Some(place @ Place::Temp(_))) if uses[&place] <= 2 => {
                    uses.insert(place, 0);
                }
                (Action::Pop(_) | Action::Read(..), Some(place)) => drop(uses.remove(&place)),
                _ => {}
            }
        }
        let mut ranked: Vec<(Place, usize)> = uses.into_iter().filter(|use_| use_.1 > 1).collect();
        ranked.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let (chosen, _) = (ranked.into_iter().take(CANDIDATES))
            .find(|&(place, _)| self.has_alone(routine, place))?;
        let is_changed = self.times_set(routine, chosen) > 0;
        for &block in &self.blocks {
            routine.blocks[block]
                .rename(&|place| if place == chosen { Place::Register } else { place });
            let (mut exit, at) =
                (routine.blocks[block].exit.clone(), routine.blocks[block].exit_at);
            exit.redirect(|target| match is_changed && !self.blocks.contains(&target) {
                true => {
                    let put_back = Action::Set(chosen, Expr::Load(Place::Register));
                    routine.add_block(vec![put_back], Exit::Jump(target), at)
                }
                false => target,
            });
            routine.blocks[block].exit = exit;
        }
        Some(Action::Set(Place::Register, Expr::Load(chosen)))
    }
}
