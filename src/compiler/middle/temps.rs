//! Splitting, merging and removing temps.

use super::liveness::Liveness;
use super::{Action, Block, Exit, Expr, Place, Routine, Statement, Temp};
use crate::compiler::graph::Partition;

/// This bounds the recursion of later passes.
const LARGEST_EXPRESSION: usize = 40;
/// How many statements a value may be moved past.
const FURTHEST_MOVE: usize = 6;
/// This bounds the time that merging takes.
const MOST_CONFLICTS: usize = 2000;

/// Gives a temp of its own to each set of assignments and reads that reach each other, so that
/// two loops which use the same letter can treat it differently.
pub fn split(routine: &mut Routine) {
    let liveness = Liveness::of_temps(routine);
    let (mut webs, mut old_temps) = (Partition::new(0), Vec::new());
    let mut add = |webs: &mut Partition, temp: Temp| {
        old_temps.push(temp);
        webs.add()
    };
    let arriving: Vec<Vec<(Temp, Temp)>> = (0..routine.blocks.len())
        .map(|block| {
            let live = liveness.at_start(block).iter().filter_map(|place| place.temp());
            live.map(|temp| (temp, add(&mut webs, temp))).collect()
        })
        .collect();
    for input in &mut routine.inputs {
        let live = arriving[0].iter().find(|(temp, _)| temp == input);
        *input = live.map_or_else(|| add(&mut webs, *input), |&(_, web)| web);
    }
    let mut current = vec![0; routine.temp_ranges.len()];
    for (index, block) in routine.blocks.iter_mut().enumerate() {
        arriving[index].iter().for_each(|&(temp, web)| current[temp] = web);
        block.rename(&mut |place, is_set| {
            let Place::Temp(temp) = place else { return place };
            if is_set {
                current[temp] = add(&mut webs, temp);
            }
            Place::Temp(current[temp])
        });
        for target in block.exit.targets() {
            arriving[target].iter().for_each(|&(temp, web)| webs.merge(web, current[temp]));
        }
    }
    let old_ranges = std::mem::take(&mut routine.temp_ranges);
    let (mut numbers, mut ranges) = (vec![None; old_temps.len()], Vec::new());
    routine.rename_temps(|web| {
        *numbers[webs.find(web)].get_or_insert_with(|| {
            ranges.push(old_ranges[old_temps[web]]);
            ranges.len() - 1
        })
    });
    routine.temp_ranges = ranges;
}

fn copy_of(action: &Action) -> Option<(Temp, Temp)> {
    match *action {
        Action::Set(Place::Temp(to), Expr::Load(Place::Temp(from))) => Some((to, from)),
        _ => None,
    }
}

/// Makes one temp of a copy and its original, unless either is set while the other is live.
pub fn merge_copies(routine: &mut Routine) {
    let copies: Vec<(Temp, Temp)> =
        routine.blocks.iter().flat_map(Block::actions).filter_map(copy_of).collect();
    if copies.is_empty() {
        return;
    }
    let mut is_copied = vec![false; routine.temp_ranges.len()];
    copies.iter().for_each(|&(to, from)| (is_copied[to], is_copied[from]) = (true, true));
    let mut conflicts = find_conflicts(routine, &is_copied);
    let mut merged = Partition::new(is_copied.len());
    for (to, from) in copies {
        let (to, from, ranges) = (merged.find(to), merged.find(from), &mut routine.temp_ranges);
        if to != from
            && ranges[to].is_byte() == ranges[from].is_byte()
            && conflicts[to].len() + conflicts[from].len() < MOST_CONFLICTS
            && conflicts[to].iter().all(|&other| merged.find(other) != from)
        {
            merged.merge(to, from);
            ranges[from] = ranges[from].join(ranges[to]);
            let moved = std::mem::take(&mut conflicts[to]);
            conflicts[from].extend(moved);
        }
    }
    routine.rename_temps(|temp| merged.find(temp));
    for block in &mut routine.blocks {
        block.statements.retain(|each| copy_of(&each.action).is_none_or(|(to, from)| to != from));
    }
}

fn find_conflicts(routine: &Routine, is_copied: &[bool]) -> Vec<Vec<Temp>> {
    let liveness = Liveness::of(routine, &|place| place.temp().is_some_and(|temp| is_copied[temp]));
    let mut conflicts = vec![Vec::new(); is_copied.len()];
    let mut add = |one: Temp, other: Temp| {
        if one != other && is_copied[one] && is_copied[other] {
            conflicts[one].push(other);
            conflicts[other].push(one);
        }
    };
    routine.inputs.iter().for_each(|&one| routine.inputs.iter().for_each(|&other| add(one, other)));
    for (index, block) in routine.blocks.iter().enumerate() {
        for (action, live) in block.actions().zip(&liveness.points(index, block)[1..]) {
            let Some(Place::Temp(set)) = action.target() else { continue };
            let others = live.iter().filter_map(|place| place.temp());
            others.filter(|&other| copy_of(action) != Some((set, other))).for_each(|o| add(set, o));
        }
    }
    conflicts
}

/// Removes assignments that are never read, and moves a value that is read once to where it is
/// read.
pub fn substitute(routine: &mut Routine) {
    let mut reads = vec![0_usize; routine.temp_ranges.len()];
    let values = routine.blocks.iter().flat_map(Block::values);
    values.flat_map(Expr::places).filter_map(Place::temp).for_each(|temp| reads[temp] += 1);
    for block in routine.blocks.iter_mut().rev() {
        // The statements that are kept, last first.
        let mut later: Vec<Statement> = Vec::with_capacity(block.statements.len());
        while let Some(statement) = block.statements.pop() {
            if let Action::Set(Place::Temp(temp), value) = &statement.action {
                if reads[*temp] == 0 && !value.can_fail() {
                    value.places().filter_map(Place::temp).for_each(|read| reads[read] -= 1);
                    continue;
                }
                if reads[*temp] == 1 && move_value(*temp, value, &mut later, &mut block.exit) {
                    reads[*temp] = 0;
                    continue;
                }
            }
            later.push(statement);
        }
        later.reverse();
        block.statements = later;
    }
}

/// Whether it put the value in the place of its temp, in one of the `later` statements or the exit.
fn move_value(temp: Temp, value: &Expr, later: &mut [Statement], exit: &mut Exit) -> bool {
    let place = Place::Temp(temp);
    if matches!(value, Expr::Mark) {
        return false;
    }
    for (distance, Statement { action, .. }) in later.iter_mut().rev().enumerate() {
        if action.operands().iter().any(|operand| operand.reads(place)) {
            return match action {
                // Arguments are worked out in any order, and a closure holds only temps.
                Action::Call(call) => {
                    !(value.can_fail() && call.arguments.iter().any(Expr::can_fail))
                        && replace(place, value, call.arguments.iter_mut().collect())
                }
                _ => replace(place, value, action.operands_mut()),
            };
        }
        let is_unseen = match action {
            Action::Set(Place::Temp(_), other) => !other.can_fail(),
            _ => matches!(action, Action::Tick(_)),
        };
        if distance == FURTHEST_MOVE
            || action.target() == Some(place)
            || action.may_change(value)
            || value.can_fail() && !is_unseen
        {
            return false;
        }
    }
    replace(place, value, exit.operand_mut().into_iter().collect())
}

/// Puts a value where a place is read, and gives whether it did. It does not if the value would
/// then fail after something else that can.
fn replace(place: Place, value: &Expr, operands: Vec<&mut Expr>) -> bool {
    let mut comes_second = false;
    for operand in operands {
        let is_found = operand.any(&mut |node| {
            comes_second |= node.fails_itself();
            node.place() == Some(place)
        });
        if !is_found {
            continue;
        }
        if comes_second && value.can_fail() || operand.size() + value.size() > LARGEST_EXPRESSION {
            return false;
        }
        operand.rewrite(&mut |node| {
            if node.place() == Some(place) {
                *node = value.clone();
            }
        });
        return true;
    }
    false
}
