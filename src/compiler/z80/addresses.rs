//! Code that makes HL point at a cell, after checking that there is one.
//!
//! The cells start a page, so a cell never lies across two.

use super::instruction::Byte::*;
use super::instruction::Condition::{Carry, NoCarry};
use super::instruction::Instruction::*;
use super::label::{CELLS, runtime};
use super::{Generator, Pair};
use crate::compiler::front::{At, Operator};
use crate::compiler::middle::{Address, CellKind, Expr, UNCHECKED_GUARDED_CELLS};

/// How much of an array is claimed at the start, and so has a quick check, if its end is not known.
const QUICK_CELLS: i32 = 0x1000;
const CELLS_IN_A_PAGE: i32 = 0x80;

impl Generator<'_> {
    pub(super) fn point_at(&mut self, address: &Address) {
        match address.check {
            Some(at) if address.kind == CellKind::Array => self.point_with_guard(address, at),
            Some(at) => {
                self.word(&address.cell);
                self.emit([LdAFrom(runtime!("memory_last_cell_high")), Cp(H)]);
                self.call_that_may_fail(CallIf(Carry, runtime!("memory_reach")), at);
                self.scale(Pair::Hl, 0);
            }
            None => self.point_unchecked(address),
        }
    }

    fn point_unchecked(&mut self, &Address { ref cell, reach, is_claimed, .. }: &Address) {
        let (index, offset) = (cell.base(), cell.offset());
        if is_claimed {
            self.needs.note_cell(reach.high as u16);
        }
        if let Some(number) = cell.number() {
            self.emit([LdPair(Pair::Hl, CELLS.plus(number.cast_unsigned().wrapping_mul(2)))]);
        } else if reach.low / CELLS_IN_A_PAGE == reach.high / CELLS_IN_A_PAGE {
            self.byte(index);
            let low = (offset as u8).wrapping_mul(2);
            self.emit([Add(A)].into_iter().chain((low != 0).then_some(Add(Value(low)))));
            self.copy(Pair::Hl, [A, HighOf(CELLS.plus(2 * reach.low as u16))]);
        } else {
            let pair = self.in_any_pair(index);
            self.scale(pair, offset);
        }
    }

    /// Makes HL point at the cell whose number is a pair's value plus `offset`.
    fn scale(&mut self, index: Pair, offset: i16) {
        let origin = CELLS.plus(offset.cast_unsigned().wrapping_mul(2));
        if index == Pair::Hl {
            self.emit([AddPair(Pair::Hl, Pair::Hl)]);
            self.add_word(origin);
        } else {
            self.emit([LdPair(Pair::Hl, origin)]);
            self.emit([AddPair(Pair::Hl, index); 2]);
        }
    }

    /// One test of an index's high byte shows that it is neither negative nor beyond the cells that
    /// are claimed at the start. Any other index is given the whole check, out of line.
    fn point_with_guard(&mut self, address: &Address, at: At) {
        let floor = self.floor.map_or(0, |floor| floor.cell);
        let offset = i32::from(address.cell.offset());
        let start = if address.is_guarded { offset.max(floor) } else { offset.max(0) };
        let end = (start.max(address.reach.low) + QUICK_CELLS).min(address.reach.high + 0x100);
        let pages = (end.min(UNCHECKED_GUARDED_CELLS) - start).max(0) / 0x100;
        if pages > 0 {
            self.needs.note_cell((start + pages * 0x100 - 1) as u16);
        }
        let (start, rest) = (start as i16, Expr::Number((offset - start) as i16));
        let index = Expr::binary(Operator::Add, address.cell.base().clone(), rest, at);
        let pair = self.in_any_pair(&index);
        let (slow, back) = (self.new_label(), self.new_label());
        self.emit([Ld(A, pair.halves()[1]), Cp(Value(pages as u8)), JpIf(NoCarry, slow.into())]);
        self.put_label(back);
        self.out_of_line(slow, |code| {
            code.push(Pair::Hl);
            code.copy(Pair::Hl, pair.halves());
            code.add_word(start.into());
            code.call_that_may_fail(Call(runtime!("memory_guard")), at);
            code.pop(Pair::Hl);
            code.emit([Jp(back.into())]);
        });
        self.scale(pair, start);
    }
}
