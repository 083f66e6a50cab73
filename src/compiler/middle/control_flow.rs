//! Putting the blocks in order, with as few jumps, tests and calls of the BDOS as there can be.

use super::{Action, Block, Exit, Expr, Routine};
use crate::compiler::front::{Format, Operator, Order};
use crate::compiler::graph;

/// The most parts in a test that is copied to save a jump.
const LARGEST_COPIED_TEST: usize = 5;

/// Leaves out the blocks that only jump or cannot be reached, and joins those that always follow
/// each other. The entry stays a block that nothing leads to.
pub fn simplify(routine: &mut Routine) {
    for block in &mut routine.blocks {
        if let Exit::Branch(Expr::Number(number), then, otherwise) = block.exit {
            block.exit = Exit::Jump(if number != 0 { then } else { otherwise });
        }
    }
    put_in_order(routine);
    let mut ends: Vec<usize> = (0..routine.blocks.len()).collect();
    for (index, block) in routine.blocks.iter().enumerate().rev() {
        if let ([], &Exit::Jump(target)) = (&block.statements[..], &block.exit) {
            ends[index] = ends[target];
        }
    }
    routine.blocks.iter_mut().for_each(|block| block.exit.redirect(|target| ends[target]));
    put_in_order(routine);
    let predecessors = routine.predecessors();
    for index in 0..routine.blocks.len() {
        while let Exit::Jump(next) = routine.blocks[index].exit
            && predecessors[next].len() == 1
        {
            let empty = Block { statements: Vec::new(), exit: Exit::End, exit_at: 0 };
            let next = std::mem::replace(&mut routine.blocks[next], empty);
            let block = &mut routine.blocks[index];
            block.statements.extend(next.statements);
            (block.exit, block.exit_at) = (next.exit, next.exit_at);
        }
    }
    put_in_order(routine);
}

/// Afterwards only the end of a loop leads backwards.
pub fn put_in_order(routine: &mut Routine) {
    let order = graph::reverse_postorder([0], &routine.successors());
    let rank = graph::rearrange(&mut routine.blocks, &order);
    routine.blocks.iter_mut().for_each(|block| block.exit.redirect(|target| rank[target]));
}

/// Where a block sets a temp and jumps to a test or a return of it, as an inlined macro does with
/// its result, the block gets its own copy of that exit. Gives whether any did.
pub fn copy_tests(routine: &mut Routine) -> bool {
    let predecessors = routine.predecessors();
    let mut has_copied = false;
    for index in (0..routine.blocks.len()).rev() {
        let block = &routine.blocks[index];
        if let (Exit::Jump(next), Some(Action::Set(set, _))) = (&block.exit, block.actions().last())
            && let Block { statements, exit, exit_at } = &routine.blocks[*next]
            && statements.is_empty()
            && predecessors[*next].iter().all(|way| way < next)
            && let Some(test) = exit.operand()
            && test.size() <= LARGEST_COPIED_TEST
            && test.reads(*set)
        {
            (routine.blocks[index].exit, routine.blocks[index].exit_at) = (exit.clone(), *exit_at);
            has_copied = true;
        }
    }
    has_copied
}

/// Turns a branch on a product or a sum of comparisons into a branch on each, so that the second
/// is made only if it matters.
pub fn split_conditions(routine: &mut Routine) {
    let mut waiting: Vec<usize> = (0..routine.blocks.len()).collect();
    while let Some(index) = waiting.pop() {
        let Exit::Branch(Expr::Binary(operator, sides, _), then, otherwise) =
            &routine.blocks[index].exit
        else {
            continue;
        };
        let ([left, right], then, otherwise) = (&**sides, *then, *otherwise);
        if !is_condition(left) {
            continue;
        }
        let (left, second) = (left.clone(), routine.blocks.len());
        let can_skip = is_condition(right) && !right.can_fail();
        let exit = match (operator, right.number()) {
            (Operator::Greater(Order::Exact | Order::Near | Order::Bytes), Some(0)) => {
                Exit::Branch(left, then, otherwise)
            }
            (Operator::Equal, Some(0)) => Exit::Branch(left, otherwise, then),
            (Operator::Multiply | Operator::Both, _) if can_skip => {
                Exit::Branch(left, second, otherwise)
            }
            (Operator::Add, _) if can_skip => Exit::Branch(left, then, second),
            _ => continue,
        };
        if can_skip {
            let test = Exit::Branch(right.clone(), then, otherwise);
            waiting.push(routine.add_block(Vec::new(), test, routine.blocks[index].exit_at));
        }
        routine.blocks[index].exit = exit;
        waiting.push(index);
    }
}

/// Whether it is made of comparisons, and so is 0 or a small positive number.
fn is_condition(value: &Expr) -> bool {
    match value {
        Expr::Binary(Operator::Both, ..) => true,
        Expr::Binary(Operator::Multiply | Operator::Add, sides, _) => {
            sides.iter().all(is_condition)
        }
        _ => value.is_comparison(),
    }
}

/// Makes one text of what is printed in a row and never changes, such as an escape code.
pub fn join_texts(block: &mut Block) {
    for statement in &mut block.statements {
        if let Action::Print(format, Expr::Number(number)) = statement.action {
            let text = match format {
                Format::Character => vec![number as u8],
                Format::Number => number.to_string().into(),
            };
            statement.action = Action::Text(text, 1);
        }
    }
    block.statements.dedup_by(|later, earlier| match (&mut earlier.action, &later.action) {
        (Action::Text(text, count), Action::Text(more, 1)) if *count < u8::MAX => {
            text.extend(more);
            *count += 1;
            true
        }
        _ => false,
    });
}
