//! Keeping arrays and variables apart, by checks where there is no proof.
//!
//! In Mouse any address can reach any variable, and deep recursion runs into the arrays. Few
//! programs do either, but it can seldom be proved. So the fast version of a program assumes a
//! *floor*: every variable is below that cell, and every address that is worked out is at or above
//! it. A *guard* checks each address, and each recursive call, that might break the rule. If one
//! would, the program starts again as its *fallback*, which assumes nothing: see
//! `z80/compiled/replay.asm`.

use std::collections::BTreeMap;

use super::promote::frame_at;
use super::{
    Action, Block, Call, CellKind, Exit, Expr, Place, Range, Routine, Target, Translation,
};
use crate::compiler::facts::Facts;
use crate::compiler::front::{LETTERS, MAIN, Operator, RoutineId};

/// A smaller number is more likely to be an index or a size than the start of an array.
const LIKELY_ARRAY_START: i32 = 100;
const USUAL_ARRAY_START: i32 = 1000;

#[derive(Clone, Copy)]
pub struct Floor {
    pub cell: i32,
    /// How many frames recursive calls may add. `None` if they need not be counted.
    pub spare_frames: Option<u16>,
}

/// The highest cell that a variable can be, if no recursive call is under way.
pub fn last_variable(Facts { program, graph, .. }: &Facts) -> i32 {
    let letters = program.routines.iter().flat_map(|routine| routine.locals());
    let last_letter = letters.map(|index| index % LETTERS).max().unwrap_or(0);
    let deepest = frame_at(program, graph.deepest).low + i32::from(last_letter);
    deepest.max(frame_at(program, 0).high).min(Range::ANY.high - 1)
}

/// Any floor gives right results. A good one is just below the lowest array.
pub fn choose_floor(Translation { routines, facts, .. }: &Translation) -> Floor {
    let least = last_variable(facts) + 1;
    if !facts.graph.has_recursion() {
        return Floor { cell: least, spare_frames: None };
    }
    let starts = Starts::of(routines);
    let mut arrays = Vec::new();
    for (id, routine) in routines.iter().enumerate() {
        let addresses = routine.blocks.iter().flat_map(Block::addresses);
        arrays.extend(
            addresses
                .filter(|each| each.kind == CellKind::Array)
                .map(|each| starts.of_value(id, &each.cell)),
        );
    }
    if arrays.is_empty() {
        return Floor { cell: Range::ANY.high, spare_frames: None };
    }
    let lowest =
        arrays.into_iter().flatten().filter(|&start| start > 0).min().unwrap_or(USUAL_ARRAY_START);
    // An index may be a little below 0.
    let cell = (lowest - lowest / 32).max(least);
    Floor { cell, spare_frames: Some((cell - least) as u16 / LETTERS) }
}

/// A guess at the start of the lowest array that each place, or result of a macro, points into.
/// It is 0 for a value that does not look like an address.
#[derive(Default)]
struct Starts(BTreeMap<(RoutineId, Option<Place>), i32>);

impl Starts {
    fn of(routines: &[Routine]) -> Self {
        const ROUNDS: usize = 6;
        let mut starts = Self::default();
        for (id, routine) in std::iter::repeat_n(routines.iter().enumerate(), ROUNDS).flatten() {
            for block in &routine.blocks {
                block.actions().for_each(|action| starts.follow(id, action, routines));
                if let Exit::Return(Some(value)) = &block.exit {
                    starts.note(id, None, starts.of_value(id, value));
                }
            }
        }
        starts
    }

    fn follow(&mut self, id: RoutineId, action: &Action, routines: &[Routine]) {
        let start = match action {
            Action::Set(_, value) => self.of_value(id, value),
            Action::Call(Call { target: Target::Macro(..), node: callee, arguments, .. }) => {
                for (&input, value) in routines[*callee].inputs.iter().zip(arguments) {
                    self.note(*callee, Some(Place::Temp(input)), self.of_value(id, value));
                }
                self.0.get(&(*callee, None)).copied()
            }
            _ => Some(0),
        };
        action.target().into_iter().for_each(|place| self.note(id, Some(place), start));
    }

    /// A temp or a result belongs to its routine, but every routine shares the cells.
    fn key(id: RoutineId, place: Option<Place>) -> (RoutineId, Option<Place>) {
        (if place.is_none_or(Place::is_temp) { id } else { MAIN }, place)
    }

    fn note(&mut self, id: RoutineId, place: Option<Place>, start: Option<i32>) {
        if let Some(start) = start {
            let known = self.0.entry(Self::key(id, place)).or_insert(start);
            *known = start.min(*known);
        }
    }

    /// `None` if it depends on a place that no assignment has been seen for.
    fn of_value(&self, id: RoutineId, value: &Expr) -> Option<i32> {
        match (value, i32::from(value.number().unwrap_or(value.offset()))) {
            (_, start @ LIKELY_ARRAY_START..) => Some(start),
            (Expr::Load(place), _) => self.0.get(&Self::key(id, Some(*place))).copied(),
            (Expr::Binary(Operator::Add, sides, _), _) => {
                Some(self.of_value(id, &sides[0])?.max(self.of_value(id, &sides[1])?))
            }
            (Expr::Binary(Operator::Subtract, sides, _), _) => self.of_value(id, &sides[0]),
            _ => Some(0),
        }
    }
}
