//! Finding loops, and the passes that improve them.

mod invariants;
mod ticks;

use super::{Action, Block, Exit, Place, Routine, control_flow};
use crate::compiler::front::BlockId;
use crate::compiler::graph::Partition;

/// A loop with more levels of loops inside it is treated as plain code, which bounds the time
/// taken.
const MOST_LEVELS: usize = 5;
/// The most parts in the test at the top of a loop, if it is to be repeated at the bottom.
const LARGEST_REPEATED_TEST: usize = 14;

pub struct Loop {
    /// Its first block, which is the only way in.
    pub head: BlockId,
    /// The blocks that lead back to the head.
    ends: Vec<BlockId>,
    /// The block that runs just before it, after [`add_preheaders`].
    preheader: BlockId,
    /// The next loop out.
    outer: Option<usize>,
    /// In order, with those of the loops inside it.
    pub blocks: Vec<BlockId>,
}

pub struct Loops {
    /// Each comes before the loops that it is in.
    pub all: Vec<Loop>,
    /// For each block, the innermost loop that it is in.
    pub innermost: Vec<Option<usize>>,
}

pub fn improve(routine: &mut Routine, saves_room: bool) {
    add_preheaders(routine);
    ticks::reduce(routine, &Loops::of(routine));
    if saves_room {
        return control_flow::simplify(routine);
    }
    test_at_the_bottom(routine, &Loops::of(routine));
    control_flow::simplify(routine);
    add_preheaders(routine);
    Loops::of(routine).all.iter().for_each(|each| invariants::hoist(routine, each));
    control_flow::simplify(routine);
}

impl Loops {
    /// The blocks must be in order.
    pub fn of(routine: &Routine) -> Self {
        let count = routine.blocks.len();
        let predecessors = routine.predecessors();
        let mut loops = Self { all: Vec::new(), innermost: vec![None; count] };
        // Each loop that has been found is merged into its head.
        let (mut merged, mut levels) = (Partition::new(count), vec![0; count]);
        for head in (0..count).rev() {
            let ends: Vec<BlockId> =
                predecessors[head].iter().copied().filter(|&b| b >= head).collect();
            let (mut waiting, mut members) = (ends.clone(), vec![head]);
            while let Some(block) = waiting.pop() {
                let block = merged.find(block);
                if block != head {
                    merged.merge(block, head);
                    members.push(block);
                    waiting.extend(&predecessors[block]);
                }
            }
            if !ends.is_empty() {
                levels[head] = 1 + members.iter().map(|&block| levels[block]).max().unwrap_or(0);
                if levels[head] <= MOST_LEVELS {
                    let (preheader, blocks) = (predecessors[head][0], loops.gather(&members));
                    loops.all.push(Loop { head, ends, preheader, outer: None, blocks });
                }
            }
        }
        loops
    }

    /// The blocks of the next loop. Among its `members`, the head of an inner loop stands for all
    /// of it.
    fn gather(&mut self, members: &[BlockId]) -> Vec<BlockId> {
        let (id, mut blocks) = (Some(self.all.len()), Vec::new());
        for &member in members {
            match self.innermost[member] {
                Some(inner) => {
                    self.all[inner].outer = id;
                    blocks.extend(&self.all[inner].blocks);
                }
                None => {
                    self.innermost[member] = id;
                    blocks.push(member);
                }
            }
        }
        blocks.sort_unstable();
        blocks
    }
}

impl Loop {
    pub fn contains(&self, block: BlockId) -> bool {
        self.blocks.binary_search(&block).is_ok()
    }

    pub fn body<'a>(&self, routine: &'a Routine) -> impl Iterator<Item = &'a Block> {
        self.blocks.iter().map(|&block| &routine.blocks[block])
    }

    pub fn actions<'a>(&self, routine: &'a Routine) -> impl Iterator<Item = &'a Action> {
        self.body(routine).flat_map(Block::actions)
    }

    fn has_calls(&self, routine: &Routine) -> bool {
        self.actions(routine).any(|action| matches!(action, Action::Call(_)))
    }

    /// Whether nothing reaches a cell while the loop runs, except by the cell's own name.
    pub fn has_no_alias(&self, routine: &Routine, place: Place) -> bool {
        !self.has_calls(routine)
            && self.body(routine).all(|block| {
                block.addresses().all(|address| !address.may_be(place))
                    && block.places().all(|other| other == place || !other.may_be(place))
            })
    }
}

/// Gives each loop an empty block that runs just before it.
fn add_preheaders(routine: &mut Routine) {
    let (count, predecessors) = (routine.blocks.len(), routine.predecessors());
    let preheaders: Vec<BlockId> = (0..count)
        .map(|head| match predecessors[head].iter().any(|&block| block >= head) {
            true => routine.add_block(Vec::new(), Exit::Jump(head), routine.blocks[head].exit_at),
            false => head,
        })
        .collect();
    for (index, block) in routine.blocks[..count].iter_mut().enumerate() {
        block.exit.redirect(|target| if target > index { preheaders[target] } else { target });
    }
    control_flow::put_in_order(routine);
}

/// A loop that starts with a small test repeats it at the bottom, which saves a jump.
fn test_at_the_bottom(routine: &mut Routine, loops: &Loops) {
    for each in &loops.all {
        let head = routine.blocks[each.head].clone();
        if let ([end], &Exit::Branch(_, then, otherwise)) = (&each.ends[..], &head.exit)
            && each.contains(then) != each.contains(otherwise)
            && matches!(routine.blocks[*end].exit, Exit::Jump(_))
            && head.actions().all(|action| matches!(action, Action::Set(..)))
            && head.values().map(|value| value.size()).sum::<usize>() <= LARGEST_REPEATED_TEST
        {
            let end = &mut routine.blocks[*end];
            end.statements.extend(head.statements);
            (end.exit, end.exit_at) = (head.exit, head.exit_at);
        }
    }
}
