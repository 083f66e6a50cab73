//! What follows the prefixes CB, DD, ED and FD.

use super::dispatch::after_prefix;
use super::operands::{M, Pointer};
use super::{Run, Step, alu};
use crate::cpu::opcode::{BIT_PREFIX, fields};
use crate::cpu::timing;

/// Whether an index prefix changes what an opcode does: it has HL, H, L or (HL) in it.
#[inline(always)]
const fn can_be_indexed(opcode: u8) -> bool {
    match fields!(opcode) {
        (1, M, M) => false,                            // HALT
        (1, 4..=M, _) | (1 | 2, _, 4..=M) => true,     // LD r,r' and arithmetic
        (0, 4..=M, 4..=6) => true,                     // INC r, DEC r and LD r,n
        (0, 4 | 5, 1..=3) | (0, 1 | 3 | 7, 1) => true, // 16-bit loads and arithmetic
        (3, 4, 1 | 3 | 5) | (3, 5 | 7, 1) => true,     // POP, EX (SP), PUSH, JP and LD SP
        _ => false,
    }
}

impl Run<'_, '_> {
    #[inline(always)]
    pub(super) fn after_index_prefix(&mut self, index: Pointer) -> Step {
        after_prefix!(self, |opcode| self.indexed(opcode, index))
    }

    #[inline(always)]
    pub(super) fn after_bit_prefix(&mut self) -> Step {
        after_prefix!(self, |opcode| self.bit_operation(opcode))
    }

    #[inline(always)]
    pub(super) fn after_extended_prefix(&mut self) -> Step {
        after_prefix!(self, |opcode| self.extended(opcode))
    }

    #[inline(always)]
    fn done(&mut self, tstates: u8) -> Step {
        self.counters.count_prefixed(tstates);
        Step::Done
    }

    /// `DD opcode` and `FD opcode`
    #[cfg_attr(not(unoptimised), inline(always))]
    fn indexed(&mut self, opcode: u8, index: Pointer) -> Step {
        if opcode == BIT_PREFIX {
            return self.indexed_bit_operation(index);
        }
        if !can_be_indexed(opcode) {
            return self.decline(2);
        }
        let tstates = self.execute(opcode, index);
        self.done(timing::INDEX_PREFIX + timing::displacement(opcode) + tstates)
    }

    /// `DD CB d opcode`, which is rare enough to decode as it runs.
    #[inline(always)]
    fn indexed_bit_operation(&mut self, index: Pointer) -> Step {
        if self.memory.read(self.pc.wrapping_add(1)) & 7 != M {
            return self.decline(2);
        }
        let (address, opcode) = (self.address(index), self.fetch());
        self.operate_on_memory(opcode, address);
        self.done(timing::indexed_bit_operation(opcode))
    }

    /// `CB opcode`
    #[cfg_attr(not(unoptimised), inline(always))]
    fn bit_operation(&mut self, opcode: u8) -> Step {
        match opcode & 7 {
            M => self.operate_on_memory(opcode, self.hl),
            r => {
                let value = self.register(r, Pointer::Hl);
                let result = self.operate_on_bits(opcode, value, value);
                self.set_register(r, Pointer::Hl, result);
            }
        }
        self.done(timing::bit_operation(opcode))
    }

    #[inline(always)]
    fn operate_on_memory(&mut self, opcode: u8, address: u16) {
        let result =
            self.operate_on_bits(opcode, self.memory.read(address), (self.rest.wz >> 8) as u8);
        // BIT only reads. A write would reach the RAM beneath a ROM.
        if opcode >> 6 != 1 {
            self.memory.write(address, result);
        }
    }

    /// Returns the operand's new value. BIT takes flag bits 5 and 3 from `leaked`.
    #[inline(always)]
    fn operate_on_bits(&mut self, opcode: u8, value: u8, leaked: u8) -> u8 {
        match fields!(opcode) {
            // RLC to SRL
            (0, operation, _) => self.flagged(alu::shift(operation, value, self.rest.f)),
            // BIT
            (1, bit, _) => self.flagged((value, alu::test_bit(bit, value, leaked, self.rest.f))),
            // RES
            (2, bit, _) => value & !(1 << bit),
            // SET
            (_, bit, _) => value | 1 << bit,
        }
    }

    /// `ED opcode`
    #[cfg_attr(not(unoptimised), inline(always))]
    fn extended(&mut self, opcode: u8) -> Step {
        let ss = opcode >> 4 & 3;
        match fields!(opcode) {
            // LD ss,(nn)
            (1, 1 | 3 | 5 | 7, 3) => self.load_pair(ss, Pointer::Hl),
            // LD (nn),ss
            (1, _, 3) => self.store_pair(ss, Pointer::Hl),
            // LDI, LDD, LDIR, LDDR, CPI, CPD, CPIR and CPDR
            (2, 4..=7, 0 | 1) => return self.block_round(opcode),
            // NEG
            (1, 0, 4) => self.a = self.flagged(alu::subtract(0, self.a, 0)),
            // SBC HL,ss and ADC HL,ss
            (1, way, 2) => {
                let (operand, down) = (self.pair(ss, Pointer::Hl), way & 1 == 0);
                self.rest.wz = self.hl.wrapping_add(1);
                self.hl =
                    self.flagged(alu::add_words_with_carry(self.hl, operand, down, self.rest.f));
            }
            // RLD
            (1, 5, 7) => {
                let digits = self.memory.read(self.hl);
                self.memory.write(self.hl, digits << 4 | self.a & 0x0F);
                self.a = self.flagged(alu::take_digit(self.a, digits >> 4, self.rest.f));
                self.rest.wz = self.hl.wrapping_add(1);
            }
            // RRD
            (1, 4, 7) => {
                let digits = self.memory.read(self.hl);
                self.memory.write(self.hl, self.a << 4 | digits >> 4);
                self.a = self.flagged(alu::take_digit(self.a, digits, self.rest.f));
                self.rest.wz = self.hl.wrapping_add(1);
            }
            _ => return self.decline(2),
        }
        self.done(timing::extended(opcode))
    }

    /// One round of a block move or search: `101 repeat down 00 search`. As on a Z80, the next round
    /// is fetched afresh, so a move may overwrite itself.
    #[inline(always)]
    fn block_round(&mut self, opcode: u8) -> Step {
        let (repeats, searches) = (opcode & 0x10 != 0, opcode & 0x01 != 0);
        let step = if opcode & 0x08 == 0 { 1 } else { -1 };
        let byte = self.memory.read(self.hl);
        self.hl = self.hl.wrapping_add_signed(step);
        self.rest.bc.set(self.rest.bc.get().wrapping_sub(1));
        if searches {
            self.set_flags(alu::block_compare(self.a, byte, self.rest.bc.get(), self.rest.f));
            self.rest.wz = self.rest.wz.wrapping_add_signed(step);
        } else {
            self.memory.write(self.rest.de.get(), byte);
            self.rest.de.set(self.rest.de.get().wrapping_add_signed(step));
            self.set_flags(alu::block_move(self.a, byte, self.rest.bc.get(), self.rest.f));
        }
        if repeats && self.rest.bc.get() != 0 && !(searches && byte == self.a) {
            self.pc = self.pc.wrapping_sub(2);
            self.rest.wz = self.pc.wrapping_add(1);
            self.rest.f = alu::block_repeat(self.pc, self.rest.f);
            return self.done(timing::extended(opcode) + timing::REPEAT);
        }
        self.done(timing::extended(opcode))
    }
}
