//! Turning variables into temps, where a program could never tell.
//!
//! Mouse keeps a variable in a cell, where an address can reach it and where the next call at that
//! depth finds it. A temp can live in a register, and need not be stored if it is not read again.
//! Frames are 26 cells apart, so a letter of one macro only ever shares a cell with the same letter
//! of another: each letter is promoted in all macros, or in none.

use std::collections::HashMap;

use super::guards::last_variable;
use super::liveness::Liveness;
use super::{Action, CellKind, Expr, Place, Range, Routine, Statement};
use crate::compiler::facts::Facts;
use crate::compiler::front::{LETTERS, MAIN, Op, RoutineId, StackCode};

struct Promotion<'a> {
    facts: &'a Facts<'a>,
    /// The cells of the main program, and those of all macros.
    globals: Range,
    frames: Range,
    /// The variables that must stay in cells: one bit for each letter.
    pinned_globals: u32,
    pinned_locals: u32,
}

pub fn apply(routines: &mut [Routine], facts: &Facts) {
    let is_unbounded = facts.is_guarded || facts.graph.has_recursion();
    let last = if is_unbounded { Range::ANY.high } else { last_variable(facts) };
    let globals = frame_at(facts.program, 0);
    let frames = Range::new(globals.high + 1, last);
    let mut promotion = Promotion { facts, globals, frames, pinned_globals: 0, pinned_locals: 0 };
    for (id, routine) in routines.iter().enumerate().filter(|&(id, _)| facts.graph.can_run[id]) {
        promotion.pin_named_in_text(id);
        promotion.pin_shared(id, routine);
        promotion.pin_stale(id, routine);
    }
    routines.iter_mut().for_each(|routine| promotion.promote(routine));
}

/// The cells of the macro that runs at a depth.
pub fn frame_at(program: &StackCode, depth: i32) -> Range {
    let first = i32::from(program.first_cell()) + depth * i32::from(LETTERS);
    Range::new(first, first + i32::from(LETTERS) - 1)
}

impl Promotion<'_> {
    fn is_global(&self, place: Place) -> bool {
        matches!(place, Place::Cell(cell) if self.globals.contains(cell.into()))
    }

    fn is_local(&self, place: Place) -> bool {
        match place {
            Place::Cell(cell) => self.frames.contains(cell.into()),
            Place::Local(_) => true,
            Place::Temp(_) => false,
        }
    }

    fn letter_bit(&self, place: Place) -> u32 {
        match place {
            Place::Cell(cell) => 1 << ((cell - self.facts.program.first_cell()) % LETTERS),
            Place::Local(index) => 1 << (u16::from(index) % LETTERS),
            Place::Temp(_) => 0,
        }
    }

    fn letter_bits(&self, cells: Option<Range>) -> u32 {
        let cells = cells.into_iter().flat_map(|it| it.low..=it.high).take(LETTERS.into());
        cells.fold(0, |bits, cell| bits | self.letter_bit(Place::Cell(cell as u16)))
    }

    /// How many frames above a routine's own a variable is. `None` if it is a caller's, or may be.
    fn level(&self, id: RoutineId, place: Place) -> Option<u16> {
        match place {
            Place::Local(index) => Some(u16::from(index) / LETTERS),
            Place::Cell(cell) => ((cell - self.facts.program.first_cell()) / LETTERS)
                .checked_sub(self.facts.graph.depths[id]?),
            Place::Temp(_) => None,
        }
    }

    fn pin_named_in_text(&mut self, id: RoutineId) {
        let StackCode { routines, calls, .. } = self.facts.program;
        if !routines[id].name.is_text() {
            return;
        }
        // A text that is passed by value runs as part of the one that it is written in.
        let inner_texts = routines[id].ops().flat_map(|op| match *op {
            Op::Call(call) => &calls[call].texts[..],
            _ => &[],
        });
        for index in inner_texts.chain([&id]).flat_map(|&text| routines[text].locals()) {
            self.pinned_locals |= 1 << (index % LETTERS);
        }
    }

    /// Pins the variables that a routine uses but does not own, and those that an address can
    /// reach.
    fn pin_shared(&mut self, id: RoutineId, routine: &Routine) {
        for block in &routine.blocks {
            for place in block.places() {
                if self.is_global(place) && id != MAIN {
                    self.pinned_globals |= self.letter_bit(place);
                } else if self.is_local(place) && self.level(id, place).is_none() {
                    self.pinned_locals |= self.letter_bit(place);
                }
            }
            for address in block.addresses().filter(|address| address.kind == CellKind::Anything) {
                self.pinned_globals |= self.letter_bits(address.reach.meet(self.globals));
                self.pinned_locals |= self.letter_bits(address.reach.meet(self.frames));
            }
        }
    }

    /// Pins the variables that may be read while they hold what another call left in their cells.
    fn pin_stale(&mut self, id: RoutineId, routine: &Routine) {
        let liveness = Liveness::of(routine, &|place| self.is_local(place));
        liveness.at_start(0).iter().for_each(|&place| self.pinned_locals |= self.letter_bit(place));
        for (index, block) in routine.blocks.iter().enumerate() {
            for (action, live) in block.actions().zip(&liveness.points(index, block)[1..]) {
                let Action::Call(call) = action else { continue };
                for &place in live {
                    if self.level(id, place).is_none_or(|level| level > call.frames.into()) {
                        self.pinned_locals |= self.letter_bit(place);
                    }
                }
            }
        }
    }

    fn promote(&self, routine: &mut Routine) {
        let is_promoted = |&place: &Place| {
            self.is_global(place) && self.pinned_globals & self.letter_bit(place) == 0
                || self.is_local(place) && self.pinned_locals & self.letter_bit(place) == 0
        };
        let places: Vec<Place> =
            routine.blocks.iter().flat_map(|block| block.places()).filter(is_promoted).collect();
        let mut temps = HashMap::new();
        for place in places {
            temps.entry(place).or_insert_with(|| Place::Temp(routine.new_temp()));
        }
        routine.rename(|place| *temps.get(&place).unwrap_or(&place));
        let at = routine.blocks[0].start_at();
        let cleared = (self.globals.low..=self.globals.high)
            .filter_map(|cell| temps.get(&Place::Cell(cell as u16)))
            .map(|&temp| Statement { action: Action::Set(temp, Expr::Number(0)), at });
        routine.blocks[0].statements.splice(..0, cleared);
    }
}
