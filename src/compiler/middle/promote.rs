//! Turning variables into temps, where a program could never tell.
//!
//! Mouse keeps a variable in a cell, where an address can reach it and where the next call at that
//! depth finds it. A temp can live in a register, and need not be stored if it is not read again.
//! Frames are 26 cells apart, so a letter of one macro only ever shares a cell with the same letter
//! of another: each letter is promoted in all macros, or in none.

use std::collections::BTreeMap;

use super::liveness::Liveness;
use super::{Action, Aim, Expr, Place, Range, Routine, Statement};
use crate::compiler::facts::Facts;
use crate::compiler::front::{Kind, LETTERS, Letter, MAIN, Op, RoutineId, StackCode};

/// The places that must stay cells: one bit for each letter.
#[derive(Default)]
struct Pinned {
    globals: u32,
    locals: u32,
}

struct Variables<'a> {
    program: &'a StackCode,
    facts: &'a Facts,
    /// The cells of the main program, and those of all macros.
    globals: Range,
    frames: Range,
}

/// `last_variable` is the highest cell that a macro's variable can be.
pub fn apply(routines: &mut [Routine], program: &StackCode, facts: &Facts, last_variable: i32) {
    let globals = frame_at(program, 0);
    let variables =
        Variables { program, facts, globals, frames: Range::new(globals.high + 1, last_variable) };
    let mut pinned = Pinned::default();
    for (id, routine) in routines.iter().enumerate().filter(|&(id, _)| facts.graph.can_run[id]) {
        variables.pin_shared(id, routine, &mut pinned);
        variables.pin_stale(id, routine, &mut pinned);
    }
    routines.iter_mut().for_each(|routine| variables.promote(routine, &pinned));
}

/// The cells of the macro that runs at a depth.
pub fn frame_at(program: &StackCode, depth: i32) -> Range {
    let first = i32::from(program.first_cell()) + depth * i32::from(LETTERS);
    Range::new(first, first + i32::from(LETTERS) - 1)
}

impl Variables<'_> {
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
            Place::Cell(cell) => 1 << ((cell - self.program.first_cell()) % LETTERS),
            Place::Local(index) => 1 << (u16::from(index) % LETTERS),
            Place::Temp(_) => 0,
        }
    }

    /// How many frames above a routine's own a variable is. `None` if it is a caller's, or may be.
    fn level(&self, id: RoutineId, place: Place) -> Option<u16> {
        match place {
            Place::Local(index) => Some(u16::from(index) / LETTERS),
            Place::Cell(cell) => ((cell - self.program.first_cell()) / LETTERS)
                .checked_sub(self.facts.graph.depths[id]?),
            Place::Temp(_) => None,
        }
    }

    /// Pins the variables that a routine uses but does not own, and those that an address can reach.
    fn pin_shared(&self, id: RoutineId, routine: &Routine, pinned: &mut Pinned) {
        let original = &self.program.routines[id];
        let own_ops = || original.ops().filter(|_| original.kind == Kind::Text);
        // A text that is passed by value runs as part of the one that it is written in.
        let inner_texts = own_ops().flat_map(|op| match *op {
            Op::Call(call) => &self.program.calls[call].texts[..],
            _ => &[],
        });
        for op in own_ops().chain(inner_texts.flat_map(|&text| self.program.routines[text].ops())) {
            if let Op::Letter(Letter::Local(index)) = *op {
                pinned.locals |= self.letter_bit(Place::Local(index));
            }
        }
        for block in &routine.blocks {
            for place in block.places() {
                if self.is_global(place) && id != MAIN {
                    pinned.globals |= self.letter_bit(place);
                } else if self.is_local(place) && self.level(id, place).is_none() {
                    pinned.locals |= self.letter_bit(place);
                }
            }
            for address in block.addresses().filter(|address| address.aim == Aim::Anything) {
                let letters = |cells: Range| {
                    let Some(Range { low, high }) = address.reach.meet(cells) else { return 0 };
                    let cells = (low..=high).take(LETTERS.into());
                    cells.fold(0, |bits, cell| bits | self.letter_bit(Place::Cell(cell as u16)))
                };
                pinned.globals |= letters(self.globals);
                pinned.locals |= letters(self.frames);
            }
        }
    }

    /// Pins the variables that may be read while they hold what another call left in their cells.
    fn pin_stale(&self, id: RoutineId, routine: &Routine, pinned: &mut Pinned) {
        let liveness = Liveness::of(routine, |place| self.is_local(place));
        liveness.at_start(0).iter().for_each(|&place| pinned.locals |= self.letter_bit(place));
        for (index, block) in routine.blocks.iter().enumerate() {
            for (statement, live) in
                block.statements.iter().zip(&liveness.points(index, block)[1..])
            {
                let Action::Call(call) = &statement.action else { continue };
                for &place in live {
                    if self.level(id, place).is_none_or(|level| level > call.frames.into()) {
                        pinned.locals |= self.letter_bit(place);
                    }
                }
            }
        }
    }

    fn promote(&self, routine: &mut Routine, pinned: &Pinned) {
        let is_promoted = |&place: &Place| {
            self.is_global(place) && pinned.globals & self.letter_bit(place) == 0
                || self.is_local(place) && pinned.locals & self.letter_bit(place) == 0
        };
        let places: Vec<Place> =
            routine.blocks.iter().flat_map(|block| block.places()).filter(is_promoted).collect();
        let mut temps = BTreeMap::new();
        for place in places {
            temps.entry(place).or_insert_with(|| Place::Temp(routine.new_temp()));
        }
        routine.rename(|place| *temps.get(&place).unwrap_or(&place));
        let entry = &mut routine.blocks[0];
        let at = entry.statements.first().map_or(entry.exit_at, |statement| statement.at);
        let cleared = (temps.iter().filter(|(place, _)| self.is_global(**place)))
            .map(|(_, &temp)| Statement { action: Action::Set(temp, Expr::Number(0)), at });
        entry.statements.splice(..0, cleared);
    }
}
