//! Passing values of 32 bits. A macro takes its first argument in HLHL, and the rest in its own
//! temps. It gives its result in HLHL.

use crate::compiler::front::Kind;
use crate::compiler::middle::{self, Expr, Place, Target};
use crate::compiler::z80::instruction::Byte::*;
use crate::compiler::z80::instruction::Instruction::*;
use crate::compiler::z80::label::runtime;
use crate::compiler::z80::{Generator, Pair};

impl Generator<'_> {
    pub(super) fn wide_enter(&mut self) {
        let inputs = self.routine.inputs.iter().map(|&temp| Place::Temp(temp));
        if self.program.routines[self.id].kind != Kind::Text {
            self.enter_frame();
            return inputs.take(1).for_each(|first| self.wide_save(first, Pair::Hl));
        }
        // HL points at the closure's second byte.
        let Some(offsets) = self.closures.get(&self.id).map(|it| it.offsets.clone()) else {
            return;
        };
        self.emit([Ld(B, H), Ld(C, L)]);
        for (input, offset) in inputs.zip(offsets) {
            self.emit([LdPair(Pair::Hl, (offset - 1).into()), AddPair(Pair::Hl, Pair::Bc)]);
            self.emit([Call(runtime!("wide_fetch"))]);
            self.wide_save(input, Pair::Hl);
        }
    }

    /// `live` has the temps that are live after it.
    pub(super) fn wide_call(&mut self, call: &middle::Call, live: &[Place]) {
        // Temps have fixed addresses, so a call that can come back into the routine overwrites them.
        let can_reenter = self.facts.graph.can_reenter(self.id, call.node);
        let saved = live.iter().copied().filter(|place| can_reenter && place.temp() != call.result);
        saved.clone().for_each(|place| self.wide_push(&Expr::Load(place)));
        let under_closures = self.pushed;
        self.push_closures(call, can_reenter);
        self.wide_pass(call);
        self.transfer(call, can_reenter);
        while self.pushed > under_closures {
            self.pop(Pair::De);
        }
        for place in saved.rev() {
            self.wide_pop();
            self.wide_save(place, Pair::De);
        }
        call.result.into_iter().for_each(|temp| self.wide_save(Place::Temp(temp), Pair::Hl));
    }

    /// A macro that calls itself may still need its temps, so their new values wait on the stack.
    fn wide_pass(&mut self, call: &middle::Call) {
        let Some((first, rest)) = call.arguments.split_first() else { return };
        let Target::Macro(callee, _) = call.target else { return self.wide_value(first) };
        let temps = &self.routines[callee].inputs[1..];
        if callee == self.id {
            rest.iter().for_each(|value| self.wide_push(value));
            self.wide_value(first);
            for &temp in temps.iter().rev() {
                self.wide_pop();
                self.wide_save(Place::Temp(temp), Pair::De);
            }
            return;
        }
        for (value, &temp) in rest.iter().zip(temps) {
            let label = self.temp_label(callee, temp);
            self.wide_value(value);
            self.on_each_word([0, 2].map(|offset| [LdFromPair(label.plus(offset), Pair::Hl)]));
        }
        self.wide_value(first);
    }
}
