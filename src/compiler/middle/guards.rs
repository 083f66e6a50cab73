//! Keeping arrays and variables apart, by checks where there is no proof.
//!
//! In Mouse any address can reach any variable, and deep recursion runs into the arrays. Few programs
//! do either, but it can seldom be proved. So the fast version of a program assumes a *floor*: every
//! variable is below that cell, and every address that is worked out is at or above it. A *guard*
//! checks each address, and each recursive call, that might break the rule. If one would, the program
//! starts again as its *fallback*, which assumes nothing: see `z80/compiled/replay.asm`.

use super::promote::frame_at;
use super::{Action, Aim, Expr, Range, Routine};
use crate::compiler::facts::Facts;
use crate::compiler::front::{LETTERS, Letter, Op, Operator, StackCode};

/// A smaller number is more likely to be an index or a size than the start of an array.
const LIKELY_ARRAY_START: i32 = 100;

#[derive(Clone, Copy)]
pub struct Floor {
    pub cell: i32,
    /// How many frames recursive calls may add. `None` if they need not be counted.
    pub spare_frames: Option<u16>,
}

/// The highest cell that a variable can be, if no recursive call is under way.
pub fn last_variable(program: &StackCode, facts: &Facts) -> i32 {
    let ops = program.routines.iter().flat_map(|routine| routine.ops());
    let letters = ops.filter_map(|op| match *op {
        Op::Letter(Letter::Local(index)) => Some(i32::from(u16::from(index) % LETTERS)),
        _ => None,
    });
    let deepest = frame_at(program, facts.graph.deepest).low + letters.max().unwrap_or(0);
    deepest.max(frame_at(program, 0).high).min(Range::ANY.high - 1)
}

/// Any floor gives right results. A good one is just below the lowest array.
pub fn choose_floor(routines: &[Routine], program: &StackCode, facts: &Facts) -> Floor {
    let least = last_variable(program, facts) + 1;
    if !facts.graph.has_recursion() {
        return Floor { cell: least, spare_frames: None };
    }
    let blocks = || routines.iter().flat_map(|routine| &routine.blocks);
    let arrays = blocks().flat_map(|block| block.addresses()).filter(|a| a.aim == Aim::Array);
    let mut starts: Vec<i32> = arrays.map(|address| constant_part(&address.cell)).collect();
    if starts.is_empty() {
        return Floor { cell: Range::ANY.high, spare_frames: None };
    }
    // Where an array's start is in a variable or a parameter, any large number might be it.
    if starts.iter().any(|&start| start < LIKELY_ARRAY_START) {
        let actions = blocks().flat_map(|block| block.actions());
        let kept = actions.filter(|action| matches!(action, Action::Set(..) | Action::Call(_)));
        let returned = blocks().filter_map(|block| block.exit.operand());
        starts.extend(kept.flat_map(Action::operands).chain(returned).map(constant_part));
    }
    let lowest = starts.into_iter().filter(|&start| start >= LIKELY_ARRAY_START).min();
    // An index may be a little below 0.
    let cell = lowest.map_or(least, |start| start - start / 32).max(least);
    Floor { cell, spare_frames: Some((cell - least) as u16 / LETTERS) }
}

fn constant_part(value: &Expr) -> i32 {
    match value {
        Expr::Number(number) => (*number).into(),
        Expr::Binary(Operator::Add, ..) => value.offset().into(),
        _ => 0,
    }
}
