//! Code for calling a routine, entering it and leaving it.
//!
//! A macro takes its first two arguments in HL and DE, and the rest in its own temps. It gives its
//! result in HL, and may use every register. At 32 bits, HLHL has the first argument and the
//! result.
//!
//! A macro at no fixed depth moves IX up a frame while it runs, and a routine at a fixed depth sets
//! IX to its own frame before it calls one. A text leaves IX alone, so what it calls takes cells
//! above all that are in use.

use std::collections::HashMap;

use super::allocate::{Home, is_live};
use super::instruction::Byte::*;
use super::instruction::Condition::NotZero;
use super::instruction::Instruction::*;
use super::label::{CELLS, Label, runtime};
use super::words::is_simple;
use super::{Generator, Pair};
use crate::compiler::facts::Need;
use crate::compiler::front::RoutineId;
use crate::compiler::middle::{self, Expr, Place, Target};

/// A closure on the stack: the address of a text's code, under the values that the text needs.
pub struct Closure {
    /// The bytes that its maker has on the stack, once it is there.
    depth: u16,
    /// The distance from its start to each of the text's inputs.
    offsets: Vec<u16>,
}

impl Generator<'_> {
    pub(super) fn enter(&mut self, live: &[Place]) {
        let inputs = self.routine.inputs.iter().map(|&temp| Place::Temp(temp));
        if let Some(closure) = self.closures.get(&self.id) {
            let held = closure.offsets.iter().copied().zip(inputs).collect();
            return if self.is_wide {
                self.wide_open_closure(held)
            } else {
                self.open_closure(held)
            };
        }
        if self.can_be_left_by_a_text() {
            self.push(Pair::Ix);
        }
        if self.moves_frame() {
            self.needs.has_moving_frames = true;
            self.move_frame(1);
        }
        // DE goes first, since it may be the home of what is in HL.
        for (input, &pair) in inputs.clone().zip(self.argument_pairs()).rev() {
            self.take_value(input, pair, live);
        }
        for input in inputs.skip(self.argument_pairs().len()).filter(|&it| is_live(it, live)) {
            self.home(input).into_iter().for_each(|home| self.read_memory(input, home));
        }
    }

    /// Gives a place the value of a pair. At 16 bits, it does so only if the place is `live`.
    pub(super) fn take_value(&mut self, place: Place, pair: Pair, live: &[Place]) {
        if is_live(place, live) || self.is_wide {
            self.save_value(place, pair);
        }
    }

    /// Copies a text's inputs from these offsets in its closure. HL points at the second byte of
    /// that.
    fn open_closure(&mut self, mut held: Vec<(u16, Place)>) {
        held.sort_unstable();
        self.busy = 0;
        let mut here = 1;
        for (offset, input) in held {
            self.add_word(offset.wrapping_sub(here).into());
            self.emit([Ld(E, AtHl), IncPair(Pair::Hl), Ld(D, AtHl)]);
            self.save(input, Home::Pair(Pair::De));
            here = offset + 1;
        }
    }

    pub(super) fn leave(&mut self) {
        if self.can_be_left_by_a_text() {
            self.emit([Pop(Pair::Ix)]);
        } else if self.moves_frame() {
            self.move_frame(-1);
        }
        self.emit([Ret]);
    }

    fn move_frame(&mut self, frames: i16) {
        let bytes = frames * self.frame_size().cast_signed();
        self.emit([LdPair(Pair::Bc, bytes.into()), AddPair(Pair::Ix, Pair::Bc)]);
    }

    pub(super) fn can_be_left_by_a_text(&self) -> bool {
        self.name().is_macro() && self.facts.needs.of_routine(self.id).contains(&Need::Return)
    }

    fn moves_frame(&self) -> bool {
        self.name().is_macro()
            && self.needs_frames[self.id]
            && self.facts.graph.depths[self.id].is_none()
    }

    /// `live` has the temps that are live after it.
    pub(super) fn call(&mut self, call: &middle::Call, live: &[Place]) {
        let kept: Vec<Place> =
            live.iter().copied().filter(|place| place.temp() != call.result).collect();
        let in_use = self.registers_of(&kept);
        let pairs =
            [Pair::Bc, Pair::De].into_iter().filter(|&pair| Home::Pair(pair).mask() & in_use != 0);
        // Temps have fixed addresses, so a call that can come back into the routine overwrites
        // them.
        let can_reenter = self.facts.graph.can_reenter(self.id, call.node);
        let in_memory: Vec<Place> =
            kept.into_iter().filter(|&place| can_reenter && self.home(place).is_none()).collect();
        pairs.clone().for_each(|pair| self.push(pair));
        in_memory.iter().for_each(|&place| self.push_value(&Expr::Load(place)));
        let under_closures = self.pushed;
        self.push_closures(call, can_reenter);
        self.pass(call);
        self.transfer(call, can_reenter);
        while self.pushed > under_closures {
            self.pop(Pair::De);
        }
        for &place in in_memory.iter().rev() {
            self.pop_value(Pair::De);
            self.save_value(place, Pair::De);
        }
        pairs.rev().for_each(|pair| self.pop(pair));
        call.result.into_iter().for_each(|temp| self.take_value(Place::Temp(temp), Pair::Hl, live));
    }

    /// The call itself, with what it needs of IX and of the guard on depth. Keeps HL and DE.
    fn transfer(&mut self, call: &middle::Call, can_reenter: bool) {
        let (routine, own_frames) = match call.target {
            Target::Macro(name, _) => {
                self.wanted.insert(call.node);
                (Label::Routine(name).into(), 1)
            }
            Target::Parameter(_) => (runtime!("run_closure"), 0),
        };
        let is_counted =
            can_reenter && self.floor.is_some_and(|floor| floor.spare_frames.is_some());
        let counted = if is_counted { usize::from(call.frames + own_frames) } else { 0 };
        if counted > 0 {
            self.emit([Exx].into_iter().chain(vec![DecPair(Pair::Hl); counted]));
            self.emit([Bit7(H), Exx, JpIf(NotZero, runtime!("replay_start"))]);
        }
        let depths = &self.facts.graph.depths;
        let needs_ix = self.needs_frames[call.node] && depths[call.node].is_none();
        let inlined =
            i16::from(if needs_ix && depths[self.id].is_none() { call.frames } else { 0 });
        if let Some(depth) = depths[self.id].filter(|_| needs_ix) {
            let frame = self.cell_size() * self.program.first_cell()
                + (depth + u16::from(call.frames)) * self.frame_size();
            self.emit([LdPair(Pair::Ix, CELLS.plus(frame))]);
        }
        if inlined > 0 {
            self.move_frame(inlined);
        }
        self.emit([Call(routine)]);
        self.add_site(self.at, Some(call.target.clone()));
        if inlined > 0 {
            self.move_frame(-inlined);
        }
        if counted > 0 {
            self.emit([Exx].into_iter().chain(vec![IncPair(Pair::Hl); counted]).chain([Exx]));
        }
    }

    /// Recursion is limited by the stack, so there the closures of a call share what they hold.
    fn push_closures(&mut self, call: &middle::Call, shares: bool) {
        // What `pushed` was after each value. All but the frame are temps.
        let mut depths: HashMap<Option<Place>, u16> = HashMap::new();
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
    fn pass(&mut self, call: &middle::Call) {
        let count = call.arguments.len().min(self.argument_pairs().len());
        let (in_pairs, rest) = call.arguments.split_at(count);
        let mut waiting = Vec::new();
        if let middle::Call { target: Target::Macro(..), node: callee, .. } = *call {
            for (value, &temp) in rest.iter().zip(&self.routines[callee].inputs[count..]) {
                let input = self.temp_label(callee, temp).into();
                if callee != self.id {
                    self.value(value);
                    self.write_value(input, Pair::Hl);
                } else {
                    self.push_value(value);
                    waiting.push(input);
                }
            }
        }
        let is_in_de = |value: &Expr| {
            let home = value.place().and_then(|place| self.home(place));
            home.is_some_and(|home| home.mask() & Home::Pair(Pair::De).mask() != 0)
        };
        match in_pairs {
            [first, second] if is_simple(second) => {
                self.word(first);
                self.load_pair(Pair::De, second);
            }
            [first, second] if self.is_free(Pair::De) || is_simple(first) && !is_in_de(first) => {
                self.word_in(Pair::De, second);
                self.holding(Home::Pair(Pair::De), |code| code.word(first));
            }
            [first, second] => {
                self.push_value(second);
                self.word(first);
                self.pop(Pair::De);
            }
            _ => in_pairs.iter().for_each(|only| self.value(only)),
        }
        let spare = if self.is_wide { Pair::De } else { Pair::Bc };
        for input in waiting.into_iter().rev() {
            self.pop_value(spare);
            self.write_value(input, spare);
        }
    }

    /// Makes HL point at a text's closure, which is on the stack if it holds anything.
    pub(super) fn closure(&mut self, text: Option<RoutineId>) {
        self.wanted.extend(text);
        match text.map(|text| (text, self.closures.get(&text))) {
            Some((_, Some(closure))) => {
                let offset = self.pushed - closure.depth;
                self.emit([LdPair(Pair::Hl, offset.into()), AddPair(Pair::Hl, Pair::Sp)]);
            }
            Some((text, None)) => {
                self.needs.fixed_closures.insert(text);
                self.emit([LdPair(Pair::Hl, Label::Closure(self.program.name_of(text)).into())]);
            }
            None => self.emit([LdPair(Pair::Hl, runtime!("missing_closure"))]),
        }
    }
}
