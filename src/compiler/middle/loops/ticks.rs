//! Ticking less often. A loop that is sure to end soon ticks once, before it starts, for all the
//! work that it may do; and a tick is left out if another has come just before it.

use super::{Loop, Loops};
use crate::compiler::front::{BlockId, Operator};
use crate::compiler::middle::{Action, Block, Expr, Place, Range, Routine};

/// Work is counted in parts of expressions. This much takes about a millisecond at 4 MHz.
const WORK_IN_A_TICK: usize = 400;
const MOST_UNTICKED_WORK: usize = 56 * WORK_IN_A_TICK;
/// A search seldom makes all its rounds, and ticking for them all would cost more than it saves.
const MOST_UNTICKED_SEARCH: usize = 12 * WORK_IN_A_TICK;
/// A loop this short counts as plain code.
const NEGLIGIBLE_WORK: usize = WORK_IN_A_TICK / 3;
const LONG_ARITHMETIC_WORK: usize = 30;

pub fn reduce(routine: &mut Routine, loops: &Loops) {
    let predecessors = routine.predecessors();
    // For each loop, the most work in a round. `None` if that is too much.
    let mut in_a_round: Vec<Option<usize>> = vec![Some(0); loops.all.len()];
    for (block, inner) in routine.blocks.iter().zip(&loops.innermost) {
        inner.iter().for_each(|&id| in_a_round[id] = add(in_a_round[id], work_of(block)));
    }
    for (id, each) in loops.all.iter().enumerate() {
        let most = if is_search(routine, each) { MOST_UNTICKED_SEARCH } else { MOST_UNTICKED_WORK };
        let work = in_a_round[id]
            .and_then(|work| Some(work.saturating_mul(most_rounds(routine, each, &predecessors)?)))
            .filter(|&work| work <= most);
        each.outer.iter().for_each(|&outer| in_a_round[outer] = add(in_a_round[outer], work));
        let Some(work) = work else { continue };
        for &block in &each.blocks {
            routine.blocks[block].statements.retain(|each| !matches!(each.action, Action::Tick(_)));
        }
        if work > NEGLIGIBLE_WORK {
            routine.blocks[each.preheader].append(Action::Tick(work.div_ceil(WORK_IN_A_TICK)));
        }
    }
    drop_repeated(routine, &predecessors);
}

/// Whether it has several ways out, or one that depends on an array.
fn is_search(routine: &Routine, each: &Loop) -> bool {
    let leaves = |block: &&Block| block.exit.targets().iter().any(|&target| !each.contains(target));
    let mut tests = each.body(routine).filter(leaves).filter_map(|block| block.exit.operand());
    tests.next().is_some_and(|test| test.any(&mut |node| node.fetched().is_some()))
        || tests.next().is_some()
}

fn add(one: Option<usize>, other: Option<usize>) -> Option<usize> {
    Some(one? + other?)
}

/// `None` if it calls or prints, which may take any time.
fn work_of(block: &Block) -> Option<usize> {
    let work = |node: &Expr| match node {
        Expr::Binary(Operator::Multiply, sides, _) if sides[1].number().is_none() => {
            LONG_ARITHMETIC_WORK
        }
        Expr::Binary(operator, ..) if operator.divides() => LONG_ARITHMETIC_WORK,
        _ => 1,
    };
    let is_open_ended =
        |action: &Action| matches!(action, Action::Print(..) | Action::Text(..) | Action::Call(_));
    (!block.actions().any(is_open_ended)).then(|| block.nodes().map(work).sum())
}

/// The most rounds that a loop can make. It is known if every round moves a temp the same way, and
/// that temp's range shows that it does not wrap.
fn most_rounds(routine: &Routine, each: &Loop, predecessors: &[Vec<BlockId>]) -> Option<usize> {
    let [end] = each.ends[..] else { return None };
    let only_predecessor = |&block: &BlockId| match predecessors[block][..] {
        [only] if block != each.head => Some(only),
        _ => None,
    };
    let rounds = |action: &Action| {
        let Action::Set(place @ Place::Temp(temp), Expr::Binary(Operator::Add, sides, _)) = action
        else {
            return None;
        };
        let side = sides.iter().position(|side| side.place() == Some(*place))?;
        let (step, range) =
            (sides[1 - side].range(&routine.temp_ranges), routine.temp_ranges[*temp]);
        let least_step = if step.low > 0 { step.low } else { -step.high };
        let is_set_once =
            || each.actions(routine).filter(|a| a.target() == Some(*place)).count() == 1;
        (least_step > 0 && range != Range::ANY && is_set_once())
            .then(|| ((range.high - range.low) / least_step + 1) as usize)
    };
    let in_every_round = std::iter::successors(Some(end), only_predecessor);
    in_every_round.flat_map(|block| routine.blocks[block].actions()).filter_map(rounds).min()
}

/// One tick is enough for a round of a loop, or for a run of a routine outside its loops.
fn drop_repeated(routine: &mut Routine, predecessors: &[Vec<BlockId>]) {
    let mut has_ticked_by_end: Vec<bool> = Vec::new();
    for (block, ways) in routine.blocks.iter_mut().zip(predecessors) {
        let mut has_ticked =
            !ways.is_empty() && ways.iter().all(|&way| has_ticked_by_end.get(way) == Some(&true));
        block.statements.retain(|statement| match statement.action {
            Action::Tick(count) => !std::mem::replace(&mut has_ticked, true) || count > 1,
            _ => true,
        });
        has_ticked_by_end.push(has_ticked);
    }
}
