//! The reference path: iz80 executes one instruction, and its results are corrected.

use iz80::Machine;

use super::hidden::{self, Previous};
use super::iz80_core::{self, Iz80Bus};
use super::opcode::{BIT_PREFIX, CCF, EXTENDED_PREFIX, IX_PREFIX, IY_PREFIX, SCF};
use super::registers::{CARRY, COPIED, HALF_CARRY, PARITY, SIGN, SUBTRACT, ZERO, when};
use super::{Bus, Cpu, Registers, timing};

/// The flags that [`result_flags`] gives.
const RESULT: u8 = SIGN | ZERO | COPIED;

impl Cpu {
    /// Executes the instruction at PC, or the one that an interrupting device has `supplied`.
    pub(super) fn execute_on_iz80(&mut self, bus: &mut dyn Bus, supplied: &[u8]) {
        let Registers { pc, ix, iy, .. } = self.registers;
        let bus = &mut Iz80Bus { bus, supplied, pc };
        let [first, second, third, fourth] = [0, 1, 2, 3].map(|at| bus.peek(pc.wrapping_add(at)));
        let after_prefix = (second, u16::from_le_bytes([third, fourth]));
        let index = if first == IX_PREFIX { ix } else { iy };
        match (first, second) {
            // A prefix before another prefix has no effect. It counts as an instruction, so that a
            // memory full of prefixes cannot keep one step from ever ending.
            (IX_PREFIX | IY_PREFIX, IX_PREFIX | IY_PREFIX | EXTENDED_PREFIX) => {
                self.count(1, 0, timing::INDEX_PREFIX.into());
                self.registers.pc = pc.wrapping_add(1);
                self.hidden.previous = Previous::Prefix;
            }
            (IX_PREFIX | IY_PREFIX, BIT_PREFIX) => {
                self.count(1, 1, timing::indexed_bit_operation(fourth).into());
                self.hidden.wz = index.wrapping_add(third as i8 as u16);
                self.execute_indexed_bit_operation(bus, fourth);
            }
            (IX_PREFIX | IY_PREFIX, _) => {
                let extra = timing::INDEX_PREFIX + timing::displacement(second);
                self.count(1, 1, (timing::unprefixed(second, &self.registers) + extra).into());
                self.execute_plain(bus, after_prefix, Some(index));
            }
            (BIT_PREFIX, _) => {
                self.count(1, 1, timing::bit_operation(second).into());
                self.execute_bit_operation(bus, second);
            }
            (EXTENDED_PREFIX, _) => {
                self.count(1, 1, timing::extended(second).into());
                self.execute_extended(bus, after_prefix);
            }
            _ => {
                self.count(1, 0, timing::unprefixed(first, &self.registers).into());
                self.execute_plain(bus, (first, u16::from_le_bytes([second, third])), None);
            }
        }
    }

    /// An opcode and the word after it. `index` is IX or IY, if a prefix puts one in HL's place.
    fn execute_plain(&mut self, bus: &mut Iz80Bus, (opcode, nn): (u8, u16), index: Option<u16>) {
        let before = self.registers;
        let wz = hidden::unprefixed_wz((opcode, nn), index, &before, bus);
        iz80_core::execute(&mut self.registers, bus);
        if matches!(opcode, SCF | CCF) && !self.hidden.previous.has_q() {
            self.registers.set_flags(COPIED, before.a() | before.f());
        }
        self.hidden.wz = wz.unwrap_or(self.hidden.wz);
        self.hidden.previous = Previous::unprefixed(opcode);
    }

    fn execute_bit_operation(&mut self, bus: &mut Iz80Bus, opcode: u8) {
        iz80_core::execute(&mut self.registers, bus);
        // BIT n,(HL)
        if opcode & 0xC7 == 0x46 {
            self.registers.set_flags(COPIED, (self.hidden.wz >> 8) as u8);
        }
        self.hidden.previous = Previous::bit_operation(opcode);
    }

    /// WZ must hold the operand's address.
    fn execute_indexed_bit_operation(&mut self, bus: &mut Iz80Bus, opcode: u8) {
        let Registers { hl, ix, iy, .. } = self.registers;
        self.execute_bit_operation(bus, opcode);
        let (registers, operand) = (&mut self.registers, bus.peek(self.hidden.wz));
        // iz80 copies a result to half of the index register, where a Z80 copies it to H or L.
        (registers.ix, registers.iy) = (ix, iy);
        match (opcode, opcode & 7) {
            // Every BIT form tests memory; iz80 tests the register that the opcode names.
            (0x40..=0x7F, _) => {
                let bit = operand & 1 << (opcode >> 3 & 7);
                registers.set_flags(RESULT | PARITY, result_flags(bit) | when(bit == 0, PARITY));
                registers.set_flags(COPIED, (self.hidden.wz >> 8) as u8);
            }
            (_, 4) => registers.hl = hl & 0x00FF | u16::from(operand) << 8,
            (_, 5) => registers.hl = hl & 0xFF00 | u16::from(operand),
            _ => {}
        }
    }

    fn execute_extended(&mut self, bus: &mut Iz80Bus, (opcode, nn): (u8, u16)) {
        let (registers, start) = (&mut self.registers, bus.pc);
        let wz = hidden::extended_wz((opcode, nn), self.hidden.wz, registers, bus);
        self.hidden.wz = wz.unwrap_or(self.hidden.wz);
        self.hidden.previous = Previous::extended(opcode);
        match opcode {
            // INI, IND, OUTI, OUTD and their repeating forms.
            0xA2 | 0xA3 | 0xAA | 0xAB | 0xB2 | 0xB3 | 0xBA | 0xBB => {
                transfer_block_byte(registers, bus, opcode);
            }
            _ => iz80_core::execute(registers, bus),
        }
        match opcode {
            // RETI restores IFF1, as RETN does.
            0x4D => registers.iff1 = registers.iff2,
            // LD A,I and LD A,R: iz80 sets only P/V.
            0x57 | 0x5F => {
                registers.set_flags(RESULT | HALF_CARRY | SUBTRACT, result_flags(registers.a()));
            }
            // A block instruction that repeats takes PC back through WZ.
            0xB0.. if registers.pc == start => {
                self.tstates += u64::from(timing::REPEAT);
                self.hidden.wz = start.wrapping_add(1);
                registers.set_flags(COPIED, (start >> 8) as u8);
            }
            _ => {}
        }
    }
}

fn result_flags(result: u8) -> u8 {
    result & (SIGN | COPIED) | when(result == 0, ZERO)
}

/// One round of block I/O.
///
/// A Z80 decrements B after it addresses the port for an input, and before it does for an output.
/// iz80 does the reverse, which cannot be mended afterwards.
fn transfer_block_byte(registers: &mut Registers, bus: &mut Iz80Bus, opcode: u8) {
    let step = if opcode & 0x08 == 0 { 1 } else { -1 };
    let Registers { bc, hl, .. } = *registers;
    (registers.bc, registers.hl) = (bc.wrapping_sub(0x100), hl.wrapping_add_signed(step));
    let (byte, addend) = if opcode & 0x01 == 0 {
        let byte = bus.port_in(bc);
        bus.poke(hl, byte);
        (byte, bc)
    } else {
        let byte = bus.peek(hl);
        bus.port_out(registers.bc, byte);
        (byte, hl)
    };
    let b = (registers.bc >> 8) as u8;
    let (sum, carry) = byte.overflowing_add(addend.wrapping_add_signed(step) as u8);
    let (mut half_carry, mut parity) = (carry, sum & 7 ^ b);

    if opcode & 0x10 != 0 && b != 0 {
        // The five extra T-states pass B through the ALU again, one up or down after a carry.
        let again = b.wrapping_add_signed(i8::from(carry) * if byte < 0x80 { 1 } else { -1 });
        (half_carry, parity) = ((again ^ b) & 0x10 != 0, parity ^ again & 7);
    } else {
        registers.pc = registers.pc.wrapping_add(2);
    }
    let f = result_flags(b)
        | when(half_carry, HALF_CARRY)
        | when(parity.count_ones().is_multiple_of(2), PARITY)
        | when(byte >= 0x80, SUBTRACT)
        | when(carry, CARRY);
    registers.set_flags(0xFF, f);
}
