//! Which places hold a value that may yet be read.

use std::collections::BTreeSet;

use super::{Action, Block, Expr, Place, Routine};

type Live = BTreeSet<Place>;

/// At the start of each block, of the places that `is_wanted`.
pub fn at_starts(routine: &Routine, is_wanted: &impl Fn(Place) -> bool) -> Vec<Live> {
    let mut starts = vec![Live::new(); routine.blocks.len()];
    let mut is_settled = false;
    while !std::mem::replace(&mut is_settled, true) {
        for (index, block) in routine.blocks.iter().enumerate().rev() {
            let mut live = at_end(block, &starts, is_wanted);
            for statement in block.statements.iter().rev() {
                step_back(&statement.action, &mut live, is_wanted);
            }
            is_settled &= live == starts[index];
            starts[index] = live;
        }
    }
    starts
}

/// Temps have fixed addresses, so a call that can come back into the routine must save the live ones.
pub fn choose_saved(routine: &mut Routine, can_reenter: impl Fn(usize) -> bool) {
    let is_temp = |place: Place| matches!(place, Place::Temp(_));
    let starts = at_starts(routine, &is_temp);
    for block in &mut routine.blocks {
        let mut live = at_end(block, &starts, &is_temp);
        for statement in block.statements.iter_mut().rev() {
            if let Action::Call(call) = &mut statement.action
                && can_reenter(call.node)
            {
                call.saved = (live.iter())
                    .filter_map(|place| match *place {
                        Place::Temp(temp) if Some(temp) != call.result => Some(temp),
                        _ => None,
                    })
                    .collect();
            }
            step_back(&statement.action, &mut live, &is_temp);
        }
    }
}

fn at_end(block: &Block, starts: &[Live], is_wanted: &impl Fn(Place) -> bool) -> Live {
    let later = block.exit.targets().into_iter().flat_map(|target| starts[target].iter().copied());
    later.chain(read_by(block.exit.operand())).filter(|&place| is_wanted(place)).collect()
}

fn step_back(action: &Action, live: &mut Live, is_wanted: &impl Fn(Place) -> bool) {
    if let Some(place) = action.target() {
        live.remove(&place);
    }
    live.extend(read_by(action.operands()).filter(|&place| is_wanted(place)));
}

fn read_by<'a>(operands: impl IntoIterator<Item = &'a Expr>) -> impl Iterator<Item = Place> {
    operands.into_iter().flat_map(Expr::nodes).filter_map(Expr::place)
}
