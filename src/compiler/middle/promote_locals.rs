//! Doing without frames, where a program could never tell.
//!
//! Mouse keeps a macro's variables in cells, where an address can reach them and where the next
//! call at that depth finds them. If no address can, and every macro sets each variable before it
//! reads it, they may as well be temps.

use super::{Expr, Place, Range, Routine, liveness};
use crate::compiler::facts::Facts;
use crate::compiler::front::{Kind, LETTERS, RoutineId, StackCode};

pub fn promote_locals(routines: &mut [Routine], program: &StackCode, facts: &Facts) {
    let frames = all_frames(program, facts);
    let keeps_to_its_own = |(id, routine): (RoutineId, &Routine)| {
        let own = (facts.graph.depths[id].filter(|&depth| depth > 0))
            .map(|depth| frame_at(program, depth.into()));
        let is_variable = |place: Place| place.is_within(frames);
        let is_own = |place: Place| {
            matches!(place, Place::Local(_)) || own.is_some_and(|own| place.is_within(own))
        };
        routine.blocks.iter().all(|block| {
            block.places().all(|place| is_own(place) || !is_variable(place))
                && block.addresses().all(|address| address.reach.meet(frames).is_none())
                && !block.nodes().any(|node| matches!(node, Expr::Letter(_)))
        }) && liveness::at_starts(routine, &is_variable)[0].is_empty()
    };
    if !routines.iter().enumerate().all(keeps_to_its_own) {
        return;
    }
    for routine in routines.iter_mut().filter(|routine| routine.uses_its_frame()) {
        let first = routine.temp_count;
        routine.temp_count += usize::from(LETTERS);
        let hidden = |place: Place| match place {
            Place::Local(index) => Place::Temp(first + usize::from(index)),
            _ => place,
        };
        routine.blocks.iter_mut().for_each(|block| block.rename(&hidden));
    }
}

/// The cells of the macro that runs at a depth.
pub fn frame_at(program: &StackCode, depth: i32) -> Range {
    let first = i32::from(program.first_cell()) + depth * i32::from(LETTERS);
    Range::new(first, first + i32::from(LETTERS) - 1)
}

/// Without recursion, no macro is called while it runs.
fn all_frames(program: &StackCode, facts: &Facts) -> Range {
    let macros = program.routines.iter().filter(|routine| matches!(routine.kind, Kind::Macro(_)));
    let deepest = frame_at(program, macros.count().max(1) as i32);
    let recurses = (0..program.routines.len()).any(|id| facts.graph.is_recursive(id));
    Range::new(frame_at(program, 1).low, if recurses { Range::ANY.high } else { deepest.high })
}
