//! The middle of the compiler: the passes that make stack code into statements, and improve those.

mod common_values;
mod control_flow;
mod expression;
mod guards;
mod ir;
mod liveness;
mod loops;
mod lower;
mod print;
mod promote;
mod ranges;
mod temps;

pub use expression::{Address, CellKind, Expr, Place, Temp};
pub use guards::Floor;
pub use ir::{Action, Block, Call, Exit, Routine, Statement, Target};
pub use liveness::Liveness;
pub use loops::Loops;
pub use ranges::Range;

use super::facts::Facts;
use super::{Trace, Version};
use crate::cpm::LARGEST_IMAGE;

/// An address below this needs no check: the program claims the memory for it when it starts.
pub const UNCHECKED_CELLS: i32 = 0x2000;
/// The same for a guarded program. If it then lacks room for its stack, it has a fallback.
pub const UNCHECKED_GUARDED_CELLS: i32 = 0x4F00;
/// Every program claims these, so no version need check them.
const ALWAYS_CLAIMED_CELLS: i32 = 0x100;

pub struct Translation<'a> {
    pub facts: &'a Facts<'a>,
    pub version: Version,
    /// In the order of the program's.
    pub routines: Vec<Routine>,
    pub floor: Option<Floor>,
}

/// `None` if the facts are guarded, and an address is sure to be below the floor; or if the code is
/// sure to be too large.
pub fn translate<'a>(
    facts: &'a Facts,
    version: Version,
    trace: &mut Trace,
) -> Option<Translation<'a>> {
    let routines = (0..facts.program.routines.len()).map(|id| lower::routine(facts, id)).collect();
    let mut code = Translation { facts, version, routines, floor: None };
    let mut pass = |name: &str, code: &mut Translation, improve: &dyn Fn(&mut Routine)| {
        let routines = code.routines.iter_mut().zip(&facts.graph.can_run);
        routines.filter(|&(_, &can_run)| can_run).for_each(|(routine, _)| improve(routine));
        trace.show(name, || code.to_string());
    };
    pass("lower", &mut code, &control_flow::simplify);
    // The other passes work at 16 bits.
    if facts.program.is_wide() {
        return Some(code);
    }

    // With no floor, only ranges can show which variables no address reaches.
    if !facts.is_guarded && code.addresses().next().is_some() {
        ranges::apply(&mut code)?;
        pass("ranges of cells", &mut code, &control_flow::simplify);
    }
    promote::apply(&mut code.routines, facts);
    pass("promote", &mut code, &|_| {});
    pass("temps", &mut code, &|routine| simplify_temps(routine, version));

    code.floor = facts.is_guarded.then(|| guards::choose_floor(&code));
    ranges::apply(&mut code)?;
    pass("ranges", &mut code, &control_flow::simplify);
    if code.blocks().map(least_code).sum::<usize>() > LARGEST_IMAGE {
        return None;
    }
    pass("common_values", &mut code, &|routine| {
        if !version.is_smallest() {
            common_values::share(routine);
        }
        simplify_temps(routine, version);
    });
    pass("loops", &mut code, &|routine| {
        loops::improve(routine, version.saves_room());
        temps::merge_copies(routine);
        // A fallback must be able to take over after any one of the original's prints.
        if version != Version::Fallback {
            routine.blocks.iter_mut().for_each(control_flow::join_texts);
        }
    });
    Some(code)
}

/// The fewest bytes of code that a block can take.
fn least_code(block: &Block) -> usize {
    const CALL: usize = 3;
    let calls =
        block.actions().filter(|action| matches!(action, Action::Pop(_) | Action::Read(..)));
    let message = if let Exit::Fail(message) = &block.exit { message.len() } else { 0 };
    CALL * calls.count() + message
}

fn simplify_temps(routine: &mut Routine, version: Version) {
    // Code can be outlined only if it uses the same temps each time.
    let is_for_speed = !version.is_smallest();
    if is_for_speed {
        temps::split(routine);
    }
    temps::substitute(routine);
    temps::merge_copies(routine);
    control_flow::simplify(routine);
    if is_for_speed && control_flow::copy_tests(routine) {
        control_flow::put_in_order(routine);
        temps::split(routine);
        temps::substitute(routine);
    }
    control_flow::split_conditions(routine);
    control_flow::simplify(routine);
}

impl Translation<'_> {
    /// Whether it has a guard that may fail.
    pub fn needs_fallback(&self) -> bool {
        self.floor.is_some_and(|floor| floor.spare_frames.is_some())
            || self.addresses().any(|address| address.is_guarded)
    }

    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.routines.iter().flat_map(|routine| &routine.blocks)
    }

    pub fn addresses(&self) -> impl Iterator<Item = &Address> {
        self.blocks().flat_map(Block::addresses)
    }
}
