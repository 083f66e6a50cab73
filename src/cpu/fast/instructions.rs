//! Instructions with no prefix, and their IX and IY forms, in the order of Zilog's manual.
//!
//! A pattern is an opcode's three fields. Where the middle one names a pair, that is its top two
//! bits, `ss`. `operands.rs` has the codes.

use std::hint::black_box;
use std::mem::replace;

use super::operands::{HL, M, Pointer};
use super::{Run, alu};
use crate::cpu::hidden::wz_after_writing;
use crate::cpu::opcode::fields;
use crate::cpu::registers::holds;
use crate::cpu::timing;

impl Run<'_, '_> {
    /// Returns the T-states, less those of an index prefix and its displacement.
    #[inline(always)]
    pub(super) fn execute(&mut self, opcode: u8, hl: Pointer) -> u8 {
        let ss = opcode >> 4 & 3;
        let mut is_taken = false;
        match fields!(opcode) {
            // LD (HL),r. With (IX+d), r still means H or L, and not half of IX.
            (1, M, r) => {
                let address = self.address(hl);
                self.memory.write(address, self.register(r, Pointer::Hl));
            }
            // LD r,(HL)
            (1, r, M) => {
                let value = self.operand(M, hl);
                self.set_register(r, Pointer::Hl, value);
            }
            // LD r,r'
            (1, r, source) => self.set_register(r, hl, self.register(source, hl)),
            // LD (HL),n
            (0, M, 6) => {
                let (address, value) = (self.address(hl), self.fetch());
                self.memory.write(address, value);
            }
            // LD r,n
            (0, r, 6) => {
                let value = self.fetch();
                self.set_register(r, hl, value);
            }
            // LD A,(BC) and LD A,(DE)
            (0, 1 | 3, 2) => self.load_a(self.pair(ss, hl)),
            // LD (BC),A and LD (DE),A
            (0, 0 | 2, 2) => self.store_a(self.pair(ss, hl)),
            // LD A,(nn)
            (0, 7, 2) => {
                let address = self.fetch_word();
                self.load_a(address);
            }
            // LD (nn),A
            (0, 6, 2) => {
                let address = self.fetch_word();
                self.store_a(address);
            }

            // LD ss,nn
            (0, 0 | 2 | 4 | 6, 1) => {
                let value = self.fetch_word();
                self.set_pair(ss, hl, value);
            }
            // LD HL,(nn)
            (0, 5, 2) => self.load_pair(HL, hl),
            // LD (nn),HL
            (0, 4, 2) => self.store_pair(HL, hl),
            // LD SP,HL
            (3, 7, 1) => self.rest.sp.set(self.pair(HL, hl)),
            // PUSH BC, DE and HL
            (3, 0 | 2 | 4, 5) => self.push(self.pair(ss, hl)),
            // PUSH AF
            (3, 6, 5) => self.push(self.af()),
            // POP BC, DE and HL
            (3, 0 | 2 | 4, 1) => {
                let value = self.pop();
                self.set_pair(ss, hl, value);
            }
            // POP AF
            (3, 6, 1) => {
                let value = self.pop();
                self.set_af(value);
            }

            // EX DE,HL
            (3, 5, 3) => {
                let de = self.rest.de.get();
                self.rest.de.set(replace(&mut self.hl, de));
            }
            // EX AF,AF'
            (0, 1, 0) => {
                let af = self.af();
                self.set_af(self.rest.registers.alternate[0]);
                self.rest.registers.alternate[0] = af;
            }
            // EXX
            (3, 3, 1) => {
                let [_, bc, de, hl] = &mut self.rest.registers.alternate;
                self.rest.bc.set(replace(bc, self.rest.bc.get()));
                self.rest.de.set(replace(de, self.rest.de.get()));
                self.hl = replace(hl, self.hl);
            }
            // EX (SP),HL
            (3, 4, 3) => {
                let value = self.memory.read_word(self.rest.sp.get());
                self.memory.write_word(self.rest.sp.get(), self.pair(HL, hl));
                self.set_pair(HL, hl, value);
                self.rest.wz = value;
            }

            // ADD, ADC, SUB, SBC, AND, XOR, OR and CP, with r or (HL)
            (2, operation, r) => {
                let operand = self.operand(r, hl);
                self.a = self.flagged(alu::accumulate(operation, self.a, operand, self.rest.f));
            }
            // The same with n
            (3, operation, 6) => {
                let operand = self.fetch();
                self.a = self.flagged(alu::accumulate(operation, self.a, operand, self.rest.f));
            }
            // INC (HL) and DEC (HL)
            (0, M, way @ (4 | 5)) => {
                let address = self.address(hl);
                let value = self.memory.read(address);
                let value = self.flagged(alu::increment_or_decrement(value, way == 5, self.rest.f));
                self.memory.write(address, value);
            }
            // INC r and DEC r
            (0, r, way @ (4 | 5)) => {
                let value = self.register(r, hl);
                let value = self.flagged(alu::increment_or_decrement(value, way == 5, self.rest.f));
                self.set_register(r, hl, value);
            }

            // RLCA, RRCA, RLA, RRA, DAA, CPL, SCF and CCF
            (0, operation, 7) => {
                let has_q = self.counters.is_just_after(self.rest.flags_set_at);
                let q = if has_q { self.rest.f } else { 0 };
                self.a = self.flagged(alu::adjust(operation, self.a, self.rest.f, q));
            }
            // NOP
            (0, 0, 0) => {}
            // DI
            (3, 6, 3) => (self.rest.registers.iff1, self.rest.registers.iff2) = (false, false),

            // ADD HL,ss
            (0, 1 | 3 | 5 | 7, 1) => {
                let left = self.pair(HL, hl);
                self.rest.wz = left.wrapping_add(1);
                let sum = self.flagged(alu::add_words(left, self.pair(ss, hl), self.rest.f));
                self.set_pair(HL, hl, sum);
            }
            // INC ss
            (0, 0 | 2 | 4 | 6, 3) => self.set_pair(ss, hl, self.pair(ss, hl).wrapping_add(1)),
            // DEC ss
            (0, 1 | 3 | 5 | 7, 3) => self.set_pair(ss, hl, self.pair(ss, hl).wrapping_sub(1)),

            // JP nn
            (3, 0, 3) => self.pc = self.fetch_target(),
            // JP cc,nn
            (3, cc, 2) => {
                let target = self.fetch_target();
                self.jump_if(holds(cc, self.rest.f), target);
            }
            // JR e
            (0, 3, 0) => _ = self.jump_relative(true),
            // JR cc,e, which has only the first four conditions
            (0, cc @ 4..=7, 0) => is_taken = self.jump_relative(holds(cc - 4, self.rest.f)),
            // JP (HL)
            (3, 5, 1) => self.pc = self.pair(HL, hl),
            // DJNZ e
            (0, 2, 0) => {
                self.rest.bc.set(self.rest.bc.get().wrapping_sub(0x100));
                is_taken = self.jump_relative(self.rest.bc.get() >= 0x100);
            }

            // CALL nn
            (3, 1, 5) => _ = self.call(true),
            // CALL cc,nn
            (3, cc, 4) => is_taken = self.call(holds(cc, self.rest.f)),
            // RET
            (3, 1, 1) => self.return_from_call(),
            // RET cc
            (3, cc, 0) => {
                is_taken = holds(cc, self.rest.f);
                if is_taken {
                    self.return_from_call();
                }
            }
            // RST p
            (3, p, 7) => {
                self.push(self.pc);
                self.jump(u16::from(p) * 8);
            }

            _ => unreachable!("prefixes, ports, HALT and EI are dealt with first"),
        }
        match timing::when_taken(opcode) {
            Some(tstates) if is_taken => tstates,
            _ => timing::UNPREFIXED[usize::from(opcode)],
        }
    }

    #[inline(always)]
    fn load_a(&mut self, address: u16) {
        self.a = self.memory.read(address);
        self.rest.wz = address.wrapping_add(1);
    }

    #[inline(always)]
    fn store_a(&mut self, address: u16) {
        self.memory.write(address, self.a);
        self.rest.wz = wz_after_writing(self.a, address);
    }

    /// LD ss,(nn)
    #[inline(always)]
    pub(super) fn load_pair(&mut self, ss: u8, hl: Pointer) {
        let address = self.fetch_word();
        self.set_pair(ss, hl, self.memory.read_word(address));
        self.rest.wz = address.wrapping_add(1);
    }

    /// LD (nn),ss
    #[inline(always)]
    pub(super) fn store_pair(&mut self, ss: u8, hl: Pointer) {
        let address = self.fetch_word();
        self.memory.write_word(address, self.pair(ss, hl));
        self.rest.wz = address.wrapping_add(1);
    }

    /// The address in a JP or a CALL, which goes to WZ whether it is taken or not.
    #[inline(always)]
    fn fetch_target(&mut self) -> u16 {
        self.rest.wz = self.fetch_word();
        self.rest.wz
    }

    #[inline(always)]
    fn jump(&mut self, target: u16) {
        (self.pc, self.rest.wz) = (target, target);
    }

    #[inline(always)]
    fn return_from_call(&mut self) {
        let target = self.pop();
        self.jump(target);
    }

    #[inline(always)]
    fn jump_if(&mut self, is_taken: bool, target: u16) {
        if is_taken {
            // Keeps this a branch, which the host predicts. A conditional move would make the next
            // fetch wait for the flags.
            black_box(());
            self.jump(target);
        }
    }

    #[inline(always)]
    fn jump_relative(&mut self, is_taken: bool) -> bool {
        let offset = self.fetch_offset();
        self.jump_if(is_taken, self.pc.wrapping_add(offset));
        is_taken
    }

    #[inline(always)]
    fn call(&mut self, is_taken: bool) -> bool {
        let target = self.fetch_target();
        if is_taken {
            self.push(self.pc);
            self.pc = target;
        }
        is_taken
    }
}
