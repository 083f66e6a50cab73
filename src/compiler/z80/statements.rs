//! Code for each action.

use super::instruction::Byte::*;
use super::instruction::Condition::Minus;
use super::instruction::Instruction::*;
use super::label::{Label, runtime};
use super::values::is_simple;
use super::{Generator, LONGEST_PERIOD, Pair};
use crate::compiler::front::Format;
use crate::compiler::middle::{Action, Address, Expr, Place};
use crate::language::Dialect;

impl Generator<'_> {
    pub(super) fn action(&mut self, action: &Action) {
        match action {
            Action::Set(place, value) => self.set(*place, value),
            Action::Store(value, address) => self.store(value, address),
            Action::Push(value) => {
                self.needs.has_calculation_stack = true;
                self.value_in(Pair::De, value);
                self.call_that_may_fail(Call(runtime!("stack_push")), self.at);
            }
            Action::Pop(temp) => {
                self.call_that_may_fail(Call(runtime!("stack_pop")), self.at);
                self.save(Place::Temp(*temp), Pair::De);
            }
            Action::Read(format, temp) => {
                let call = match (format, self.program.dialect) {
                    (Format::Character, _) => Call(runtime!("console_read_character")),
                    (Format::Number, Dialect::Cpm) => Call(runtime!("console_read_number_cpm")),
                    (Format::Number, _) => Call(runtime!("console_read_number")),
                };
                self.call_that_may_fail(call, self.at);
                self.save(Place::Temp(*temp), Pair::Hl);
            }
            Action::Print(format, value) => {
                self.value_in(Pair::Hl, value);
                self.emit([match format {
                    Format::Number => Call(runtime!("console_print_number")),
                    Format::Character => Call(runtime!("console_print_character")),
                }]);
            }
            Action::Text(text) => self.text(text),
            Action::Tick(count) => {
                self.emit([ExAf]);
                let count = (*count).min(LONGEST_PERIOD.into()) as u8;
                self.emit([if count == 1 { Dec(A) } else { Sub(Value(count)) }]);
                self.call_that_may_fail(CallIf(Minus, runtime!("memory_tick")), self.at);
                self.emit([ExAf]);
            }
            Action::Call(call) => self.call(call),
        }
    }

    /// The BDOS prints a string sooner than its characters one by one, but `$` ends it.
    fn text(&mut self, text: &[u8]) {
        for piece in text.chunk_by(|a, b| ![a, b].contains(&&b'$')) {
            let last = piece[piece.len() - 1];
            if piece.len() == 1 {
                self.emit([Ld(L, Value(last)), Call(runtime!("console_print_character"))]);
            } else {
                let count = self.strings.len();
                let number = *self.strings.entry(piece.to_vec()).or_insert(count);
                self.emit([LdPair(Pair::De, Label::String(number).into()), Ld(A, Value(last))]);
                self.emit([Call(runtime!("console_print_string"))]);
            }
        }
    }

    fn set(&mut self, place: Place, value: &Expr) {
        match (place, value) {
            (Place::Register, _) if is_simple(value) => self.load(Pair::Bc, value),
            (Place::Register, _)
                if value.base().place() == Some(place) && self.step(Pair::Bc, value.offset()) => {}
            (Place::Local(index), Expr::Number(number)) => {
                let ([low, high], offset) = (number.to_le_bytes(), 2 * index);
                self.emit([Ld(AtIx(offset), Value(low)), Ld(AtIx(offset + 1), Value(high))]);
            }
            _ => {
                let pair = self.value(value);
                return self.save(place, pair);
            }
        }
        self.known.forget(|held| held.reads(place));
    }

    fn store(&mut self, value: &Expr, address: &Address) {
        let holder = self.known.holder(value);
        let [low, high] = if let Some(number) = value.number() {
            self.point_at(address, false);
            number.to_le_bytes().map(Value)
        } else if holder == Some(Pair::Bc) {
            self.point_at(address, false);
            Pair::Bc.halves()
        } else {
            if is_simple(address.cell.base()) && (holder.is_some() || !is_simple(value)) {
                self.value_in(Pair::De, value);
                self.point_at(address, true);
            } else if is_simple(value) {
                self.point_at(address, false);
                self.load(Pair::De, value);
            } else {
                let pair = self.value(value);
                self.push(pair);
                self.point_at(address, false);
                self.pop(Pair::De);
            }
            Pair::De.halves()
        };
        self.emit([Ld(AtHl, low), Inc(L), Ld(AtHl, high)]);
        self.known.forget(|held| held.reads_any(address.reach));
    }
}
