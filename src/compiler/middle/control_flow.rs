//! Putting the blocks in order, with as few jumps and calls of the BDOS as there can be.

use super::{Action, Block, Exit, Expr, Routine};
use crate::compiler::front::Format;
use crate::compiler::graph;

/// Leaves out the blocks that only jump or cannot be reached, and joins those that always follow
/// each other. The entry stays a block that nothing leads to.
pub fn blocks(routine: &mut Routine) {
    put_in_order(routine);
    let mut ends: Vec<usize> = (0..routine.blocks.len()).collect();
    for (index, block) in routine.blocks.iter().enumerate().rev() {
        if let ([], &Exit::Jump(target)) = (&block.statements[..], &block.exit) {
            ends[index] = ends[target];
        }
    }
    routine.blocks.iter_mut().for_each(|block| block.exit.redirect(|target| ends[target]));
    put_in_order(routine);
    let predecessors = graph::predecessors(&routine.successors());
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

fn put_in_order(routine: &mut Routine) {
    let order = graph::reverse_postorder([0], &routine.successors());
    let mut rank = vec![0; routine.blocks.len()];
    order.iter().zip(0..).for_each(|(&block, place)| rank[block] = place);
    let mut old: Vec<Option<Block>> = routine.blocks.drain(..).map(Some).collect();
    routine.blocks = order.iter().filter_map(|&block| old[block].take()).collect();
    routine.blocks.iter_mut().for_each(|block| block.exit.redirect(|target| rank[target]));
}

/// Makes one text of what is printed in a row and never changes, such as an escape code.
pub fn join_texts(block: &mut Block) {
    for statement in &mut block.statements {
        if let Action::Print(format, Expr::Number(number)) = statement.action {
            statement.action = Action::Text(match format {
                Format::Character => vec![number as u8],
                Format::Number => number.to_string().into(),
            });
        }
    }
    block.statements.dedup_by(|later, earlier| match (&mut earlier.action, &later.action) {
        (Action::Text(text), Action::Text(more)) => {
            text.extend(more);
            true
        }
        _ => false,
    });
}

/// A loop that starts with a small test repeats it at the bottom, which saves a jump.
pub fn test_at_the_bottom(routine: &mut Routine) {
    const LARGEST_TEST: usize = 5;
    for index in 0..routine.blocks.len() {
        if let Exit::Jump(head) = routine.blocks[index].exit
            && head < index
            && routine.blocks[head].statements.is_empty()
            && let Exit::Branch(condition, ..) = &routine.blocks[head].exit
            && condition.nodes().count() <= LARGEST_TEST
        {
            routine.blocks[index].exit = routine.blocks[head].exit.clone();
        }
    }
}
