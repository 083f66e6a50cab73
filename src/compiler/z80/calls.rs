//! Code for calling a routine, entering it and leaving it.
//!
//! A macro at no fixed depth moves IX up a frame while it runs, and a routine at a fixed depth sets
//! IX to its own frame before it calls one. A text leaves IX alone, so what it calls takes cells
//! above all that are in use.

use std::collections::BTreeMap;

use super::instruction::Byte::*;
use super::instruction::Instruction::*;
use super::label::{CELLS, Label, runtime};
use super::{Generator, Pair, Role};
use crate::compiler::facts::Need;
use crate::compiler::front::{Kind, LETTERS, RoutineId};
use crate::compiler::middle::{self, Expr, Place, Target};

pub const FRAME_SIZE: u16 = 2 * LETTERS;
const ARGUMENT_PAIRS: [Pair; 2] = [Pair::Hl, Pair::De];

/// A closure on the stack: the address of a text's code, under the values that the text needs.
pub struct Closure {
    /// The bytes that its maker has on the stack, once it is there.
    depth: u16,
    /// From it to each of the text's inputs.
    offsets: Vec<u16>,
}

impl Generator<'_> {
    pub(super) fn enter(&mut self) {
        let inputs = self.routines[self.id].inputs.iter().map(|&temp| Place::Temp(temp));
        if self.program.routines[self.id].kind == Kind::Text {
            self.open_closure(inputs);
        } else {
            inputs.zip(ARGUMENT_PAIRS).for_each(|(input, pair)| self.save(input, pair));
        }
        if self.can_be_left_by_a_text() {
            self.push(Pair::Ix);
        }
        if self.moves_frame() {
            self.needs.has_moving_frames = true;
            self.emit([LdPair(Pair::Bc, FRAME_SIZE.into()), AddPair(Pair::Ix, Pair::Bc)]);
        }
    }

    /// HL points at the closure's second byte.
    fn open_closure(&mut self, inputs: impl Iterator<Item = Place>) {
        let offsets = self.closures.get(&self.id).into_iter().flat_map(|closure| &closure.offsets);
        let mut held: Vec<(u16, Place)> = offsets.copied().zip(inputs).collect();
        held.sort();
        let mut here = 1;
        for (offset, input) in held {
            self.add_number(Pair::Hl, offset.wrapping_sub(here).cast_signed());
            self.emit([Ld(E, AtHl), IncPair(Pair::Hl), Ld(D, AtHl)]);
            self.save(input, Pair::De);
            here = offset + 1;
        }
    }

    pub(super) fn leave(&mut self) {
        if self.can_be_left_by_a_text() {
            self.emit([Pop(Pair::Ix)]);
        } else if self.moves_frame() {
            self.emit([
                LdPair(Pair::Bc, FRAME_SIZE.wrapping_neg().into()),
                AddPair(Pair::Ix, Pair::Bc),
            ]);
        }
        self.emit([Ret]);
    }

    fn is_macro(&self) -> bool {
        matches!(self.program.routines[self.id].kind, Kind::Macro(_))
    }

    fn can_be_left_by_a_text(&self) -> bool {
        self.is_macro() && self.facts.needs.of_routine(self.id).contains(&Need::Return)
    }

    fn moves_frame(&self) -> bool {
        self.is_macro() && self.needs_frames[self.id] && self.facts.graph.depths[self.id].is_none()
    }

    pub(super) fn call(&mut self, call: &middle::Call) {
        call.saved.iter().for_each(|&temp| self.push_value(&Expr::temp(temp)));
        let under_closures = self.pushed;
        self.push_closures(call);
        let (name, role) = match &call.target {
            Target::Macro(callee, handed_on) => {
                self.wanted.insert(*callee);
                self.pass(*callee, &call.arguments);
                (self.routine_label(*callee).into(), Role::Calls { handed_on: handed_on.clone() })
            }
            Target::Parameter(number) => {
                self.value_in(Pair::Hl, &call.arguments[0]);
                (runtime!("run_closure"), Role::RunsParameter(*number))
            }
        };
        let depths = &self.facts.graph.depths;
        if let (Some(depth), None) = (depths[self.id], depths.get(call.node).copied().flatten())
            && self.needs_frames[call.node]
        {
            let frame = 2 * self.program.first_cell() + depth * FRAME_SIZE;
            self.emit([LdPair(Pair::Ix, CELLS.plus(frame))]);
        }
        self.emit([Call(name)]);
        self.add_site(self.at, role);
        while self.pushed > under_closures {
            self.pop(Pair::De);
        }
        for &temp in call.saved.iter().rev() {
            self.pop(Pair::De);
            self.save(Place::Temp(temp), Pair::De);
        }
        call.result.into_iter().for_each(|temp| self.save(Place::Temp(temp), Pair::Hl));
    }

    fn push_value(&mut self, value: &Expr) {
        let pair = self.value(value);
        self.push(pair);
    }

    /// Recursion is limited by the stack, so there the closures of a call share what they hold.
    fn push_closures(&mut self, call: &middle::Call) {
        let shares = self.facts.graph.can_reenter(self.id, call.node);
        // What `pushed` was after each value. All but the frame are temps.
        let mut depths: BTreeMap<Option<Place>, u16> = BTreeMap::new();
        for (text, held) in &call.closures {
            depths.retain(|_, _| shares);
            for value in held.iter().rev() {
                depths.entry(value.place()).or_insert_with(|| {
                    self.push_value(value);
                    self.pushed
                });
            }
            self.emit([LdPair(Pair::Hl, self.routine_label(*text).into())]);
            self.push(Pair::Hl);
            let offsets = held.iter().map(|value| self.pushed - depths[&value.place()]).collect();
            self.closures.insert(*text, Closure { depth: self.pushed, offsets });
        }
    }

    /// A macro that calls itself may still need its temps, so their new values wait on the stack.
    fn pass(&mut self, callee: RoutineId, arguments: &[Expr]) {
        let (in_pairs, rest) = arguments.split_at(arguments.len().min(ARGUMENT_PAIRS.len()));
        let temps = &self.routines[callee].inputs[in_pairs.len()..];
        for (value, &temp) in rest.iter().zip(temps) {
            let pair = self.value(value);
            if callee == self.id { self.push(pair) } else { self.save_temp(callee, temp, pair) }
        }
        match in_pairs {
            [first, second] => {
                let pairs = self.values(first, second);
                self.arrange(pairs);
            }
            _ => in_pairs.iter().for_each(|only| self.value_in(Pair::Hl, only)),
        }
        if callee == self.id {
            for &temp in temps.iter().rev() {
                self.pop(Pair::Bc);
                self.save_temp(callee, temp, Pair::Bc);
            }
        }
    }

    /// Makes HL point at a text's closure, which is on the stack if it holds anything.
    pub(super) fn closure(&mut self, text: Option<RoutineId>) -> Pair {
        self.wanted.extend(text);
        match text.map(|text| (text, self.closures.get(&text))) {
            Some((_, Some(closure))) => {
                let offset = self.pushed - closure.depth;
                self.emit([LdPair(Pair::Hl, offset.into()), AddPair(Pair::Hl, Pair::Sp)]);
            }
            Some((text, None)) => {
                self.fixed_closures.insert(text);
                self.emit([LdPair(Pair::Hl, Label::Closure(self.program.name_of(text)).into())]);
            }
            None => self.emit([LdPair(Pair::Hl, runtime!("missing_closure"))]),
        }
        Pair::Hl
    }
}
