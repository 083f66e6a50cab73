//! Which places hold a value that may yet be read.

use std::collections::BTreeMap;

use super::{Block, Expr, Place, Routine};
use crate::compiler::front::BlockId;

/// Each list of places is sorted.
pub struct Liveness {
    starts: Vec<Vec<Place>>,
    followed: Vec<Place>,
}

/// The blocks that read a place before they set it, and those that set it.
#[derive(Default)]
struct Mentions {
    reading: Vec<BlockId>,
    setting: Vec<BlockId>,
}

impl Liveness {
    pub fn of_temps(routine: &Routine) -> Self {
        Self::of(routine, &Place::is_temp)
    }

    /// Follows each place back from where it is read, so the cost is in proportion to the result.
    pub fn of(routine: &Routine, is_followed: &dyn Fn(Place) -> bool) -> Self {
        let mut mentions: BTreeMap<Place, Mentions> = BTreeMap::new();
        for (index, block) in routine.blocks.iter().enumerate() {
            for (place, is_set) in block.mentions().into_iter().filter(|it| is_followed(it.0)) {
                let Mentions { reading, setting } = mentions.entry(place).or_default();
                if setting.last() != Some(&index) {
                    if is_set { setting } else { reading }.push(index);
                }
            }
        }
        let predecessors = routine.predecessors();
        let mut starts: Vec<Vec<Place>> = vec![Vec::new(); routine.blocks.len()];
        for (&place, Mentions { reading: waiting, setting }) in &mut mentions {
            while let Some(block) = waiting.pop() {
                if starts[block].last() != Some(&place) {
                    starts[block].push(place);
                    let before = predecessors[block].iter();
                    waiting.extend(before.filter(|it| setting.binary_search(it).is_err()));
                }
            }
        }
        Self { starts, followed: mentions.into_keys().collect() }
    }

    pub fn at_start(&self, block: BlockId) -> &[Place] {
        &self.starts[block]
    }

    /// What is live before each statement of a block, before its exit, and after that.
    pub fn points(&self, index: BlockId, block: &Block) -> Vec<Vec<Place>> {
        let mut live: Vec<Place> =
            block.exit.targets().into_iter().flat_map(|next| &self.starts[next]).copied().collect();
        live.sort_unstable();
        live.dedup();
        let mut points = vec![live.clone()];
        block.exit.operand().into_iter().for_each(|value| self.add_reads(value, &mut live));
        for action in block.actions().rev() {
            points.push(live.clone());
            live.retain(|&place| Some(place) != action.target());
            action.operands().into_iter().for_each(|value| self.add_reads(value, &mut live));
        }
        debug_assert!(live == self.starts[index]);
        points.push(live);
        points.reverse();
        points
    }

    fn add_reads(&self, value: &Expr, live: &mut Vec<Place>) {
        for place in value.places().filter(|place| self.followed.binary_search(place).is_ok()) {
            if let Err(index) = live.binary_search(&place) {
                live.insert(index, place);
            }
        }
    }
}
