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

pub use expression::{Address, Aim, Expr, Place, Temp};
pub use guards::Floor;
pub use ir::{Action, Block, Call, Exit, Routine, Statement, Target};
pub use liveness::Liveness;
pub use loops::Loops;
pub use ranges::Range;

use super::facts::Facts;
use super::front::StackCode;
use super::{Trace, Version};
use crate::cpm::LARGEST_IMAGE;

/// An address below this needs no check: the program claims the memory for it when it starts.
pub const UNCHECKED_CELLS: i32 = 0x2000;
/// The same for a guarded program. If it then lacks room for its stack, it has a fallback.
pub const UNCHECKED_GUARDED_CELLS: i32 = 0x4F00;

pub struct Translation {
    /// In the order of the program's.
    pub routines: Vec<Routine>,
    pub floor: Option<Floor>,
    pub version: Version,
}

/// `None` if the facts are guarded, and an address is sure to be below the floor; or if the code is
/// sure to be too large.
pub fn translate(
    program: &StackCode,
    facts: &Facts,
    version: Version,
    trace: &mut Trace,
) -> Option<Translation> {
    let mut routines: Vec<Routine> =
        (0..program.routines.len()).map(|id| lower::routine(program, facts, id)).collect();
    let mut pass = |name: &str, routines: &mut [Routine], improve: &dyn Fn(&mut Routine)| {
        let can_run = &facts.graph.can_run;
        routines.iter_mut().zip(can_run).filter(|each| *each.1).for_each(|each| improve(each.0));
        trace.show(name, || print::routines(routines, program, can_run));
    };
    pass("lower", &mut routines, &control_flow::simplify);
    // The other passes work at 16 bits.
    if program.is_wide() {
        return Some(Translation { routines, floor: None, version });
    }

    let last_variable = match facts.is_guarded || facts.graph.has_recursion() {
        true => Range::ANY.high,
        false => guards::last_variable(program, facts),
    };
    // With no floor, only ranges can show which variables no address reaches.
    let blocks = routines.iter().flat_map(|routine| &routine.blocks);
    if !facts.is_guarded && blocks.flat_map(Block::addresses).next().is_some() {
        ranges::apply(&mut routines, program, facts, None, version)?;
        pass("ranges of cells", &mut routines, &control_flow::simplify);
    }
    promote::apply(&mut routines, program, facts, last_variable);
    pass("promote", &mut routines, &|_| {});
    pass("temps", &mut routines, &|routine| simplify_temps(routine, version));

    let floor = facts.is_guarded.then(|| guards::choose_floor(&routines, program, facts));
    ranges::apply(&mut routines, program, facts, floor, version)?;
    pass("ranges", &mut routines, &control_flow::simplify);
    if routines.iter().flat_map(|routine| &routine.blocks).map(least_code).sum::<usize>()
        > LARGEST_IMAGE
    {
        return None;
    }
    pass("common_values", &mut routines, &|routine| {
        if version != Version::Smallest {
            common_values::share(routine);
        }
        simplify_temps(routine, version);
    });
    pass("loops", &mut routines, &|routine| {
        loops::improve(routine, version.saves_room());
        temps::merge_copies(routine);
        // A fallback must be able to take over after any one of the original's prints.
        if version != Version::Fallback {
            routine.blocks.iter_mut().for_each(control_flow::join_texts);
        }
    });
    Some(Translation { routines, floor, version })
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
    let is_for_speed = version != Version::Smallest;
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

impl Translation {
    /// Whether it has a guard that may fail.
    pub fn needs_fallback(&self) -> bool {
        self.floor.is_some_and(|floor| floor.spare_frames.is_some())
            || self.addresses().any(|address| address.is_guarded)
    }

    pub fn addresses(&self) -> impl Iterator<Item = &Address> {
        self.routines.iter().flat_map(|routine| &routine.blocks).flat_map(Block::addresses)
    }
}
