//! Code for each action.

use super::allocate::{Home, is_live};
use super::instruction::Byte::{self, *};
use super::instruction::Condition::{Carry, Minus, NotZero, Zero};
use super::instruction::Instruction::*;
use super::label::{Label, runtime};
use super::words::is_simple;
use super::{Generator, LONGEST_PERIOD, Pair};
use crate::compiler::Version;
use crate::compiler::front::{Format, Operator};
use crate::compiler::middle::{Action, Address, Expr, Place};
use crate::language::Dialect;

impl Generator<'_> {
    /// `live` has the temps that are live after it.
    pub(super) fn action(&mut self, action: &Action, live: &[Place]) {
        match action {
            Action::Set(place, value) if is_live(*place, live) => self.set(*place, value),
            Action::Set(_, value) => self.word(value),
            Action::Store(value, address) => {
                self.store(value, address);
                self.copies.forget(|place| address.may_be(place));
            }
            Action::Push(value) => {
                self.needs.has_calculation_stack = true;
                self.word(value);
                self.borrowing(Pair::De, |code| {
                    code.emit([ExDeHl]);
                    code.call_that_may_fail(Call(runtime!("stack_push")), code.at);
                });
            }
            Action::Pop(temp) => {
                self.borrowing(Pair::De, |code| {
                    code.call_that_may_fail(Call(runtime!("stack_pop")), code.at);
                    code.emit([ExDeHl]);
                });
                self.take_value(Place::Temp(*temp), Pair::Hl, live);
            }
            Action::Read(format, temp) => {
                self.borrowing(Pair::De, |code| code.read(*format));
                self.take_value(Place::Temp(*temp), Pair::Hl, live);
            }
            Action::Print(format, value) => self.print(*format, value, live),
            Action::Text(text, count) => self.printing(*count, live, |code| code.text(text)),
            Action::Tick(count) => self.tick(*count),
            Action::Call(call) => self.call(call, live),
        }
    }

    fn tick(&mut self, count: usize) {
        let (count, copies) = (count.min(LONGEST_PERIOD.into()) as u8, self.copies);
        self.emit([ExAf, if count == 1 { Dec(A) } else { Sub(Value(count)) }]);
        self.call_that_may_fail(CallIf(Minus, runtime!("memory_tick")), self.at);
        self.emit([ExAf]);
        self.copies = copies;
    }

    pub(super) fn read(&mut self, format: Format) {
        let (again, log) = match format {
            Format::Character => (runtime!("replay_character"), runtime!("replay_log_character")),
            Format::Number => (runtime!("replay_number"), runtime!("replay_log_number")),
        };
        let routine = match (format, self.program.dialect) {
            (Format::Character, _) => runtime!("console_read_character"),
            (Format::Number, Dialect::Cpm) => runtime!("console_read_number_cpm"),
            (Format::Number, _) => runtime!("console_read_number"),
        };
        self.needs.reads = true;
        if self.version == Version::Fallback {
            self.emit([Call(again)]);
            return self.call_that_may_fail(CallIf(Zero, routine), self.at);
        }
        self.call_that_may_fail(Call(routine), self.at);
        self.emit(self.has_fallback.then_some(Call(log)));
    }

    fn print(&mut self, format: Format, value: &Expr, live: &[Place]) {
        let routine = match format {
            Format::Number => runtime!("console_print_number"),
            Format::Character => runtime!("console_print_character"),
        };
        if format == Format::Character && !self.is_in_hl(value) {
            self.byte(value);
            self.emit([Ld(L, A)]);
        } else {
            self.word(value);
        }
        self.printing(1, live, |code| code.emit([Call(routine)]));
    }

    /// Writes code for `count` of the source's prints, which a fallback must not show twice.
    fn printing(&mut self, count: u8, live: &[Place], write: impl FnOnce(&mut Self)) {
        self.busy = self.registers_of(live);
        let done = self.new_label();
        if self.version == Version::Fallback {
            self.emit([Call(runtime!("replay_was_printed")), JpIf(NotZero, done.into())]);
        }
        self.borrowing(Pair::De, write);
        self.put_label(done);
        self.copies = Default::default();
        if self.has_fallback {
            self.emit([LdPair(Pair::Hl, runtime!("replay_prints")), Ld(A, Value(count))]);
            self.emit([Add(AtHl), Ld(AtHl, A), CallIf(Carry, runtime!("replay_carry"))]);
        }
    }

    /// The BDOS prints a string sooner than its characters one by one, but `$` ends it.
    fn text(&mut self, text: &[u8]) {
        for piece in text.chunk_by(|a, b| ![a, b].contains(&&b'$')) {
            let last = piece[piece.len() - 1];
            if piece.len() == 1 {
                self.emit([Ld(L, Value(last)), Call(runtime!("console_print_character"))]);
            } else {
                let count = self.needs.strings.len();
                let number = *self.needs.strings.entry(piece.to_vec()).or_insert(count);
                self.emit([LdPair(Pair::De, Label::String(number).into()), Ld(A, Value(last))]);
                self.emit([Call(runtime!("console_print_string"))]);
            }
        }
    }

    fn set(&mut self, place: Place, value: &Expr) {
        let is_byte_step = value.base().place() == Some(place) && self.is_byte(place);
        match (self.home(place), self.operand_bytes(value), value) {
            (Some(home), ..) if is_byte_step && value.offset().unsigned_abs() == 1 => {
                self.emit([if value.offset() == 1 { Inc } else { Dec }(home.bytes()[0])]);
            }
            (Some(Home::Pair(pair)), ..) => self.word_in(pair, value),
            (Some(Home::Byte(register)), Some([low, _]), _) => self.emit([Ld(register, low)]),
            (Some(Home::Byte(register)), _, Expr::Fetch(address)) => {
                self.point_at(address);
                self.emit([Ld(register, AtHl)]);
            }
            _ if self.is_byte(place) && !self.is_in_hl(value) => {
                self.byte(value);
                return self.save(place, Home::Byte(A));
            }
            _ => {
                let pair = self.in_any_pair(value);
                return self.save(place, Home::Pair(pair));
            }
        }
        self.copies.forget(|held| held.may_be(place));
    }

    /// Where an array only ever holds bytes, the high bytes of its cells stay 0.
    fn store(&mut self, value: &Expr, address: &Address) {
        let halves = if address.contents.is_byte() { 1 } else { 2 };
        let write = |code: &mut Self, source: &dyn Fn(&mut Self, usize)| {
            for half in 0..halves {
                code.emit((half == 1).then_some(Inc(L)));
                source(code, half);
            }
        };
        let is_direct = |bytes: &[Byte; 2]| !matches!(bytes[0], AtIx(_));
        if let Some(bytes) = self.operand_bytes(value).filter(is_direct) {
            self.point_at(address);
            write(self, &|code, half| code.emit([Ld(AtHl, bytes[half])]));
        } else if let Expr::Binary(operator @ (Operator::Add | Operator::Subtract), sides, _) =
            value
            && let Some(same) = sides[0].fetched().filter(|old| old.cell.is_same(&address.cell))
            && let Some(bytes) = self.operand_bytes(&sides[1])
        {
            // The fetch's check is the one that would fail first.
            self.point_at(same);
            write(self, &|code, half| {
                code.emit([Ld(A, AtHl)]);
                code.combine(*operator, half, bytes[half], AtHl);
            });
        } else if halves == 1 && self.needs_only_a(value) && !self.is_in_hl(value) {
            self.point_at(address);
            self.byte(value);
            self.emit([Ld(AtHl, A)]);
        } else if halves == 1 {
            self.byte(value);
            self.keeping_a(None, |code| code.point_at(address));
            self.emit([Ld(AtHl, A)]);
        } else if is_simple(value) && !(self.is_in_hl(value) && self.free_pair().is_some()) {
            self.point_at(address);
            write(self, &|code, half| {
                code.load_a(value, half);
                code.emit([Ld(AtHl, A)]);
            });
        } else if let Some(pair) = self.free_pair() {
            self.word_in(pair, value);
            self.holding(Home::Pair(pair), |code| code.point_at(address));
            write(self, &|code, half| code.emit([Ld(AtHl, pair.halves()[half])]));
        } else {
            self.word(value);
            self.push(Pair::Hl);
            self.point_at(address);
            // What DE held takes the value's place on the stack.
            self.emit([ExDeHl, ExSpHl, ExDeHl, Ld(AtHl, E), Inc(L), Ld(AtHl, D)]);
            self.pop(Pair::De);
        }
    }
}
