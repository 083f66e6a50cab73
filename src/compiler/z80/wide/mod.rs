//! Statements for cells of 32 bits. `z80/compiled/wide/` has the routines that they call.
//!
//! A value is worked out in HLHL, with DEDE beside it: the low word is in HL or DE, and the high
//! word in its alternate. No variable lives in a register. Frames, closures, ticks, errors and the
//! layout of the program are those of 16 bits.

mod calls;
mod conditions;
mod values;

use super::instruction::Instruction::*;
use super::label::runtime;
use super::{Generator, Pair};
use crate::compiler::front::{BlockId, Format};
use crate::compiler::middle::{Action, Exit, Place};

impl Generator<'_> {
    pub(super) fn wide_block(&mut self, index: BlockId) {
        let (block, survey) = (&self.routine.blocks[index], self.survey);
        self.pushed = if index > 0 && self.can_be_left_by_a_text() { 2 } else { 0 };
        if index == 0 {
            self.wide_enter();
        }
        self.put_label(self.block_label(index));
        self.copies = Default::default();
        for (statement, live) in block.statements.iter().zip(&survey.live[index][1..]) {
            self.move_to(statement.at);
            self.wide_action(&statement.action, live);
        }
        if !matches!(block.exit, Exit::Jump(next) if next == index + 1) {
            self.move_to(block.exit_at);
            self.wide_exit(&block.exit, index);
        }
    }

    /// `live` has the temps that are live after it.
    fn wide_action(&mut self, action: &Action, live: &[Place]) {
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
            Action::Text(text, _) => self.text(text),
            Action::Tick(count) => self.tick(*count),
            Action::Call(call) => self.wide_call(call, live),
        }
    }

    fn wide_exit(&mut self, exit: &Exit, index: BlockId) {
        match *exit {
            Exit::Jump(target) => self.emit([Jp(self.block_label(target).into())]),
            Exit::Branch(ref condition, then, otherwise) => {
                let when = self.wide_test(condition);
                let (when, taken, last) = match then == index + 1 {
                    true => (when.opposite(), otherwise, then),
                    false => (when, then, otherwise),
                };
                self.emit([JpIf(when, self.block_label(taken).into())]);
                self.emit((last != index + 1).then(|| Jp(self.block_label(last).into())));
            }
            Exit::Return(ref value) => {
                value.iter().for_each(|value| self.wide_value(value));
                self.leave();
            }
            Exit::Leave(ref mark) => {
                self.wide_value(mark);
                self.emit([LdSpHl, Pop(Pair::Ix), Ret]);
            }
            Exit::End | Exit::Fail(_) => self.exit(exit, index),
        }
    }
}
