//! Statements for cells of 32 bits. `z80/compiled/wide/` has the routines that they call.
//!
//! A value is worked out in HLHL, with DEDE beside it: the low word is in HL or DE, and the high
//! word in its alternate. No variable lives in a register. Blocks, calls, ticks, errors and the
//! layout of the program are those of 16 bits: see `width.rs`.

mod conditions;
mod values;

use super::instruction::Byte::{B, C, H, L};
use super::instruction::Instruction::*;
use super::label::runtime;
use super::{Generator, Pair};
use crate::compiler::front::Format;
use crate::compiler::middle::{Action, Place};

impl Generator<'_> {
    /// `live` has the temps that are live after it.
    pub(super) fn wide_action(&mut self, action: &Action, live: &[Place]) {
        match action {
            Action::Set(place, value) => {
                self.wide_value(value);
                self.wide_save(*place, Pair::Hl);
            }
            Action::Store(value, address) => {
                if self.wide_values(value, &address.cell) == [Pair::Hl, Pair::De] {
                    self.wide_exchange();
                }
                self.wide_find_cell(address);
                self.emit([Call(runtime!("wide_store"))]);
            }
            Action::Push(value) => {
                self.needs.has_calculation_stack = true;
                self.wide_value(value);
                self.call_that_may_fail(Call(runtime!("wide_push")), self.at);
            }
            Action::Pop(temp) => {
                self.call_that_may_fail(Call(runtime!("wide_pop")), self.at);
                self.wide_save(Place::Temp(*temp), Pair::De);
            }
            Action::Read(format, temp) => {
                self.read(*format);
                self.on_high_words(&[match format {
                    Format::Number => LdPairFrom(Pair::Hl, runtime!("wide_read_high")),
                    Format::Character => LdPair(Pair::Hl, 0_u16.into()),
                }]);
                self.wide_save(Place::Temp(*temp), Pair::Hl);
            }
            Action::Print(format, value) => {
                self.wide_value(value);
                self.emit([Call(match format {
                    Format::Number => runtime!("wide_print_number"),
                    Format::Character => runtime!("console_print_character"),
                })]);
            }
            Action::Text(..) | Action::Tick(_) | Action::Call(_) => self.action(action, live),
        }
    }

    /// As [`Generator::open_closure`].
    pub(super) fn wide_open_closure(&mut self, held: Vec<(u16, Place)>) {
        self.emit([Ld(B, H), Ld(C, L)]);
        for (offset, input) in held {
            self.emit([LdPair(Pair::Hl, (offset - 1).into()), AddPair(Pair::Hl, Pair::Bc)]);
            self.emit([Call(runtime!("wide_fetch"))]);
            self.wide_save(input, Pair::Hl);
        }
    }
}
